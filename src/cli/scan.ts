import { scan, type ScanResult, toSarif } from "../binary/mod.ts";
import { counted } from "../diagnostics/mod.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import { reportFileMessages, searchProgress } from "./scan_progress.ts";
import { renderLeaks } from "./scan_report.ts";
import { report, stdout } from "./terminal.ts";

const HOME_VARIABLES = ["HOME", "CARGO_HOME", "RUSTUP_HOME"];
const NOTES_SHOWN = 3;

export default defineCommand({
  summary: "Find build paths leaked into binaries",
  usage: ["PATH... [--prefix DIR]..."],
  description: "Without --prefix it looks under home directories, Cargo and rustup homes, and the usual CI and " +
    "temporary build folders, and wherever debug information says that the build ran. It looks inside archives " +
    "and packages. It exits with 1 on a leak, with 2 if a file cannot be read, and with 3 if it found no leak but " +
    "could not open everything. A clean scan is evidence, not proof: compilers can " +
    "split a path into instructions or pack it into bitcode.",
  flags: {
    prefix: { value: "DIR", repeats: true, help: "Report the paths under DIR, and no others" },
    allow: { value: "GLOB", repeats: true, help: "Do not report such paths, or those under such folders" },
    all: { help: "List every leak, not only the first few of each kind" },
    json: { help: "Print the leaks as JSON" },
    sarif: { help: "Print the leaks as SARIF 2.1.0" },
  },
  examples: [
    ["kiln scan target/release/app", "Look for the usual build paths"],
    ["kiln scan app.whl app.tar.gz app.deb", "Look inside what you ship"],
    ['kiln scan dist --prefix "$PWD" --prefix "$HOME"', "Look below a folder for paths of this machine"],
    ["kiln scan dist --allow '/build/vendor/*' --sarif > leaks.sarif", "Report to a code-scanning service"],
  ],
  run({ flags, operands }): number {
    if (operands.length === 0) throw new UsageError("name the files or folders to scan");
    if (flags.json && flags.sarif) throw new UsageError("choose one of `--json` and `--sarif`");
    const homes = HOME_VARIABLES.flatMap((name) => Deno.env.get(name)?.replace(/[\\/]+$/, "") || []);
    const result = scan(operands, { prefixes: flags.prefix, homes, allow: flags.allow, onProgress: searchProgress() });
    reportFileMessages("error", result.errors);
    const unexamined = result.unexamined.map((each) => ({ ...each, message: `not examined: ${each.message}` }));
    reportFileMessages("warning", unexamined);
    if (flags.json) stdout.json(result);
    else if (flags.sarif) stdout.json(toSarif(result));
    else {
      reportNotes(result, flags.all);
      stdout.write(`${renderLeaks(result.leaks, stdout.paint, flags.all)}${summaryOf(result)}\n`);
    }
    if (result.errors.length) return EXIT.failed;
    return result.leaks.length ? EXIT.finding : result.unexamined.length ? EXIT.unsupported : EXIT.ok;
  },
});

function reportNotes({ notes }: ScanResult, showsAll: boolean): void {
  const shown = showsAll ? notes : notes.slice(0, NOTES_SHOWN);
  reportFileMessages("note", shown);
  if (shown.length < notes.length) report("note", `and ${notes.length - shown.length} more that can hide a path`);
}

function summaryOf({ leaks, files, allowed, errors, unexamined }: ScanResult): string {
  const leaking = new Set(leaks.map((leak) => leak.file)).size;
  const parts = [
    leaks.length
      ? `${counted(leaks.length, "leak")} in ${leaking} of ${counted(files, "file")}`
      : `no build paths found in ${unexamined.length ? "what could be opened of " : ""}${counted(files, "file")}`,
  ];
  if (allowed) parts.push(`${allowed} allowed`);
  if (unexamined.length) parts.push(`${counted(unexamined.length, "part")} not examined`);
  if (errors.length) parts.push(counted(errors.length, "error"));
  return parts.join(", ");
}
