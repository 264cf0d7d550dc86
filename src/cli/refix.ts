import { refix, type RefixResult } from "../binary/mod.ts";
import { counted, InputError, printable } from "../diagnostics/mod.ts";
import { reasonOf } from "../host/mod.ts";
import { newPlaceholder, PathRuleError } from "../paths/mod.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import type { FlagValues } from "./flags.ts";
import { reportFileMessages, searchProgress } from "./scan_progress.ts";
import { report, stdout } from "./terminal.ts";

const FLAGS = {
  from: { value: "OLD", help: "The prefix to replace" },
  to: { value: "NEW", help: "Its replacement; a shorter one is padded with slashes" },
  only: { value: "GLOB", repeats: true, help: "Search only the sections with such a name" },
  section: { value: ["NAME", "DATA"], repeats: true, help: "Replace a whole section with the contents of file DATA" },
  pad: { help: "Fill up DATA that is shorter than its section with zeros" },
  output: { short: "o", value: "FILE", help: "Write the result to FILE and leave the input as it is" },
  "dry-run": { short: "n", help: "Count the matches and write nothing" },
  "require-match": { help: "Write nothing, and exit with 1, if OLD is not found or would stay somewhere" },
  "keep-going": { help: "Patch the other files even if one is refused" },
  force: { help: "Patch even if that does damage, such as breaking a signature" },
  json: { help: "Print the number of replacements in each file as JSON" },
  "new-placeholder": { value: "LENGTH", help: "Print a prefix of LENGTH bytes to build with, and do nothing else" },
} as const;

type Flags = FlagValues<typeof FLAGS>;

export default defineCommand({
  summary: "Replace a fixed-size path prefix, or whole sections, in binaries",
  usage: ["FILE OLD NEW [--section NAME DATA]...", "--from OLD --to NEW PATH...", "--new-placeholder LENGTH"],
  description: "Every file is read and checked before any is written, so a refusal changes nothing.",
  flags: FLAGS,
  examples: [
    ["kiln refix --new-placeholder 120", "Print a prefix for -ffile-prefix-map or --remap-path-prefix"],
    ['kiln refix app "$PLACEHOLDER" "$PWD"', "Point a binary at the sources in this folder"],
    ['kiln refix --from "$PLACEHOLDER" --to "$PWD" build', "The same for every file below a folder"],
    ["kiln refix app /old/root /new/root --section .version v.bin --pad", "Also replace a section"],
  ],
  run({ flags, operands }): number {
    if (flags["new-placeholder"] !== undefined) {
      if (operands.length) throw new UsageError("`--new-placeholder` takes a length and no files");
      stdout.line(placeholderOf(flags["new-placeholder"]));
      return EXIT.ok;
    }
    const { paths, from, to } = splitOperands(flags, operands);
    const result = refix(paths, {
      from,
      to,
      only: flags.only,
      sections: readSections(flags.section),
      pad: flags.pad,
      force: flags.force,
      output: flags.output,
      dryRun: flags["dry-run"],
      requireMatch: flags["require-match"],
      keepGoing: flags["keep-going"],
      onProgress: searchProgress(),
    });
    return conclude(result, from, flags);
  },
});

function placeholderOf(length: string): string {
  try {
    return newPlaceholder(Number(length));
  } catch (thrown) {
    throw thrown instanceof PathRuleError ? new UsageError(thrown.message) : thrown;
  }
}

function splitOperands(
  { from, to }: Flags,
  operands: readonly string[],
): { paths: readonly string[]; from: string; to: string } {
  if (from === undefined && to === undefined) {
    if (operands.length === 3) return { paths: operands.slice(0, 1), from: operands[1]!, to: operands[2]! };
    throw new UsageError(
      `expected FILE OLD NEW, but got ${counted(operands.length, "argument")}`,
      "for several files, write `--from OLD --to NEW PATH...`",
    );
  }
  if (from === undefined || to === undefined) throw new UsageError("`--from` and `--to` need each other");
  if (operands.length === 0) throw new UsageError("name the files or folders to patch");
  return { paths: operands, from, to };
}

function readSections(pairs: readonly (readonly string[])[]): Map<string, Uint8Array> {
  const sections = new Map<string, Uint8Array>();
  for (const [name = "", path = ""] of pairs) {
    if (sections.has(name)) throw new UsageError(`section ${name} is given twice`);
    try {
      sections.set(name, Deno.readFileSync(path));
    } catch (thrown) {
      throw new InputError(`${path}: ${reasonOf(thrown)}`);
    }
  }
  return sections;
}

function conclude({ files, warnings, errors, remnants, isRefused }: RefixResult, from: string, flags: Flags): number {
  reportFileMessages("warning", warnings);
  reportFileMessages("error", errors);
  if (isRefused) report("note", "no file was changed");
  const matched = files.filter(({ replaced }) => replaced > 0);
  if (flags.json) stdout.json({ files, warnings, errors, remnants });
  else if (flags["dry-run"]) {
    const lines = matched.map(({ file, replaced }) =>
      `${printable(file)}: would replace ${counted(replaced, "match")}\n`
    );
    stdout.write(lines.join(""));
  }
  if (errors.length) return EXIT.failed;
  if (remnants && flags["require-match"]) {
    report("error", printable(`\`${from}\` would stay in ${counted(remnants, "place")}, so no file was changed`));
    return EXIT.finding;
  }
  if (matched.length || remnants) return EXIT.ok;
  const where = files.length === 1 ? files[0]!.file : counted(files.length, "file");
  const among = flags.only.length ? ", in the sections that `--only` selects" : "";
  report(flags["require-match"] ? "error" : "warning", printable(`no match for \`${from}\` in ${where}${among}`));
  return flags["require-match"] ? EXIT.finding : EXIT.ok;
}
