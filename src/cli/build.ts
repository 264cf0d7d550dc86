import { join } from "@std/path";
import { unlessRefused } from "../host/mod.ts";
import { newPlaceholder, PathRuleError, shellWord } from "../paths/mod.ts";
import {
  type Built,
  type Job,
  REVERSE_MAP_NAME,
  runTrimmed,
  scanArtifacts,
  UnsupportedBuild,
  updateReverseMap,
  writeReverseMap,
} from "../trim/mod.ts";
import { gravest, reportComparisons, reportLeaks, shownPath } from "./build_report.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import type { FlagSpecs, FlagValues } from "./flags.ts";
import { PATH_FLAGS, readPathChoices } from "./path_flags.ts";
import { report } from "./terminal.ts";

const PLACEHOLDER_LENGTH = 160;
const ARTIFACTS_NAMED = 4;

interface LeakPolicy {
  readonly denies: boolean;
  readonly allow: readonly string[];
}

const FLAGS = {
  ...PATH_FLAGS,
  "deny-leaks": { help: "Exit with 1 if a build path is left in an artifact, and 3 if kiln cannot tell" },
  allow: { value: "GLOB", repeats: true, help: "Do not report such paths, or those under such folders" },
  artifact: { value: "PATH", repeats: true, help: "Scan and compare this, in place of what kiln finds" },
  "map-file": { value: "FILE", help: "Also write the reverse map here" },
  placeholder: { help: "Map the sources to a fixed-size prefix, for `kiln refix`" },
  "placeholder-length": { value: "BYTES", help: `Its size (default ${PLACEHOLDER_LENGTH}); implies --placeholder` },
  verify: { help: "Build two copies in different folders, and compare them" },
  "keep-copies": { help: "With --verify: do not delete the copies" },
} as const satisfies FlagSpecs;

export default defineCommand({
  summary: "Run cargo, make or a compiler with paths trimmed, then scan the result",
  usage: ["[--trim-paths SCOPES] -- COMMAND..."],
  description: "The scopes are `object` by default, but `none` for Cargo's dev and test profiles. Artifacts go where " +
    "the command puts them, and a failing command's status is passed on.",
  flags: FLAGS,
  examples: [
    ["kiln build -- cargo build --release", "Build a program that names no folder of this machine"],
    ["kiln build --deny-leaks -- make -j8", "Fail if a path is left"],
    ["kiln build --verify -- cargo build --release", "Check that the folder does not change the result"],
    ["kiln build --placeholder -- ninja -C build", "Build for a shared cache"],
  ],
  async run({ flags, operands, afterDashes, inOrder }): Promise<number> {
    if (afterDashes.length === 0 || afterDashes.length < operands.length) {
      throw new UsageError("the command to run must follow `--`", "as in `kiln build -- cargo build --release`");
    }
    if (flags["keep-copies"] && !flags.verify) throw new UsageError("`--keep-copies` needs `--verify`");
    if (flags["map-file"] && flags.verify) throw new UsageError("`--verify` keeps no artifact, and so no `--map-file`");
    if (Deno.build.os === "windows") {
      report("unsupported", "`kiln build` needs a POSIX shell; `kiln map --emit` prints flags for the compilers");
      return EXIT.unsupported;
    }
    refuseMangled(afterDashes);
    const job: Job = {
      ...readPathChoices(inOrder),
      command: afterDashes,
      cwd: Deno.cwd(),
      env: {},
      placeholder: placeholderOf(flags),
      artifacts: flags.artifact,
      report,
    };
    const policy = { denies: flags["deny-leaks"], allow: flags.allow };
    try {
      return await (flags.verify ? verify(job, policy, flags["keep-copies"]) : build(job, policy, flags["map-file"]));
    } catch (thrown) {
      if (!(thrown instanceof UnsupportedBuild)) throw thrown;
      report("unsupported", thrown.message);
      return EXIT.unsupported;
    }
  },
});

/** Deno puts U+FFFD in place of the bytes of an argument that are not UTF-8. Only Linux shows the real ones. */
function refuseMangled(command: readonly string[]): void {
  const word = command.find((word) => word.includes("\ufffd"));
  if (word === undefined) return;
  const bytes = unlessRefused(() => Deno.readFileSync("/proc/self/cmdline"));
  if (bytes && new TextEncoder().encode(new TextDecoder().decode(bytes)).toHex() === bytes.toHex()) return;
  throw new UsageError(
    `the argument \`${word}\` is not valid UTF-8, so kiln cannot pass it on unchanged`,
    "put the command in a script, or the value in a variable",
  );
}

function placeholderOf({ placeholder, "placeholder-length": length }: FlagValues<typeof FLAGS>): string | undefined {
  try {
    return placeholder || length !== undefined ? newPlaceholder(Number(length ?? PLACEHOLDER_LENGTH)) : undefined;
  } catch (thrown) {
    throw thrown instanceof PathRuleError ? new UsageError(thrown.message) : thrown;
  }
}

async function build(job: Job, policy: LeakPolicy, mapFile: string | undefined): Promise<number> {
  const built = await runTrimmed(job, policy.denies);
  // Also after a failure: `cargo run` and `cargo test` fail with the backtraces that the map is for.
  if (built.rules.length) updateReverseMap(join(built.state, REVERSE_MAP_NAME), built.rules);
  if (mapFile !== undefined) writeReverseMap(mapFile, built.rules);
  if (built.status !== 0) return built.status;
  const status = reportLeaks(job, built, scanArtifacts(job, built, policy.allow, []), policy.denies);
  if (job.placeholder && built.site.scopes.size && built.artifacts.length) suggestRefix(job, job.placeholder, built);
  return status;
}

function suggestRefix(job: Job, placeholder: string, { site, artifacts }: Built): void {
  if (new TextEncoder().encode(site.home).length > placeholder.length) {
    return report("warning", `\`${site.home}\` does not fit in the placeholder; raise \`--placeholder-length\``);
  }
  const files = artifacts.length > ARTIFACTS_NAMED ? ["PATH..."] : artifacts.map((path) => shownPath(path, job.cwd));
  const command = ["kiln", "refix", "--from", placeholder, "--to", site.home, ...files].map(shellWord).join(" ");
  report("note", `to debug in this checkout, run: ${command}`);
}

async function verify(job: Job, policy: LeakPolicy, keepsCopies: boolean): Promise<number> {
  const { buildCopies, compareCopies, removeCopies, withNamedSources } = await import("../trim/verify.ts");
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "kiln-verify-" }));
  try {
    const copies = await buildCopies(job, folder);
    const last = copies.builds.at(-1)!;
    if (last.built.status !== 0) {
      report(
        "note",
        "the command failed in a copy, which lacks untracked binaries, and the files outside the project that no build file names",
      );
      return last.built.status;
    }
    const comparisons = compareCopies(copies.builds);
    const scanned = scanArtifacts(last.job, last.built, policy.allow, copies.originals);
    const ofLeaks = comparisons.length ? reportLeaks(last.job, last.built, scanned, policy.denies) : EXIT.ok;
    const unmoved = withNamedSources(job, copies, scanned.leaks, folder);
    return gravest(ofLeaks, reportComparisons(comparisons, unmoved, job.cwd));
  } finally {
    if (keepsCopies) report("note", `the copies are in ${folder}`);
    else removeCopies(folder);
  }
}
