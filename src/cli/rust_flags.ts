// The flags that `eval`, `check` and `bake` share.
import { didYouMean, type Edition } from "../diagnostics/mod.ts";
import type { Settings } from "../jobs/mod.ts";
import { looksLikePath, type ProjectOptions } from "../project/mod.ts";
import { CARGO_FLAGS, cargoOptions } from "./cargo_flags.ts";
import { UsageError } from "./command.ts";
import { type FlagSpecs, type FlagValues, parseQuantity } from "./flags.ts";
import { PATH_FLAGS } from "./path_flags.ts";
import { showStatus } from "./terminal.ts";

export const RUST_FLAGS = {
  ...CARGO_FLAGS,
  target: { value: "TRIPLE", repeats: true, help: "Compute for this target or target file; repeat it to compare" },
  print: { value: "WHAT", choices: ["target-list"], help: "List the targets that kiln knows, and do nothing else" },
  edition: { value: "YEAR", choices: ["2015", "2018", "2021", "2024"], help: "Of a lone file (default 2021)" },
  "crate-type": { value: "TYPE", help: "Of a lone file: lib (default), bin, or another of rustc's" },
  "crate-name": { value: "NAME", help: "Of a lone file (default: its name)" },
  cfg: { value: "SPEC", repeats: true, help: 'Set `name` or `name="value"`' },
  extern: { value: "NAME=FILE.rs", repeats: true, help: "A dependency, by its root source file" },
  codegen: { short: "C", value: "OPTION", repeats: true, help: "overflow-checks=on|off or debug-assertions=on|off" },
  "opt-level": { short: "O", value: "LEVEL", choices: ["0", "2"], help: "kiln's own optimiser: -O0 or -O2 (default)" },
  "max-steps": { value: "COUNT", help: "Give up on a constant after this many calls and loop turns" },
  "max-memory": { value: "BYTES", help: "Give up when evaluation needs more memory, such as 512M" },
  ...PATH_FLAGS,
  "error-format": { value: "FORMAT", choices: ["human", "short", "json"], help: "How to print diagnostics" },
  timings: { help: "Show where the time went" },
  profile: {
    help: "Rank constants and functions by steps and time",
    mistakenFor: { flag: "cargo-profile", isValue: looksLikeCargoProfile },
  },
  "profile-out": { value: "FILE", help: "Write the profile as a flame graph (.svg) or for speedscope (.json)" },
  trace: { value: "FUNCTION", repeats: true, help: "Log each call of a function, with its arguments and result" },
  locals: { help: "Show each frame's variables when an evaluation fails" },
  watch: { help: "Run again whenever a source file changes" },
} as const satisfies FlagSpecs;

export type RustFlags = FlagValues<typeof RUST_FLAGS>;

const SWITCHES = ["overflow-checks", "debug-assertions"] as const;
const LIBRARY_TYPES = ["lib", "rlib", "dylib", "cdylib", "staticlib"];

function looksLikeCargoProfile(word: string): boolean {
  return /^(dev|debug|release|test|bench|dist|profiling|[a-z]\w*(-\w+)+)$/.test(word) && !looksLikePath(word);
}

/** The first operand is the PATH if it looks like one; the rest are ITEMs. */
export function splitOperands(operands: readonly string[]): { path: string | undefined; items: readonly string[] } {
  const hasPath = operands.length > 0 && looksLikePath(operands[0]!);
  return { path: hasPath ? operands[0] : undefined, items: operands.slice(Number(hasPath)) };
}

function codegenSwitches(options: readonly string[]): Partial<Record<typeof SWITCHES[number], boolean>> {
  return Object.fromEntries(options.map((option) => {
    const [spelled, value = "on"] = option.split("=");
    const name = spelled!.replaceAll("_", "-");
    if (!SWITCHES.some((known) => known === name)) {
      throw new UsageError(`\`-C\` takes ${SWITCHES.join(" or ")}, not \`${name}\``, didYouMean(name, SWITCHES, "-C "));
    }
    if (!/^(y|yes|on|true|n|no|off|false)$/.test(value)) throw new UsageError(`\`-C ${name}\` must be on or off`);
    return [name, /^(y|on|t)/.test(value)];
  }));
}

function crateType(name: string | undefined): ProjectOptions["crateType"] {
  if (name === undefined || name === "bin" || name === "proc-macro") return name;
  if (name.split(",").every((part) => LIBRARY_TYPES.includes(part))) return "lib";
  throw new UsageError(`unknown crate type \`${name}\``, didYouMean(name, ["bin", "proc-macro", ...LIBRARY_TYPES]));
}

function externEntry(text: string): [string, string] {
  const match = /^([^=]+)=(.+)$/s.exec(text);
  if (!match) throw new UsageError(`\`--extern\` needs NAME=FILE.rs, not \`${text}\``);
  return [match[1]!.replaceAll("-", "_"), match[2]!];
}

export function projectOptions(flags: RustFlags, path: string | undefined): ProjectOptions {
  return {
    path,
    edition: flags.edition && Number(flags.edition) as Edition,
    crateType: crateType(flags["crate-type"]),
    crateName: flags["crate-name"],
    cfg: flags.cfg,
    externs: Object.fromEntries(flags.extern.map(externEntry)),
    debugAssertions: codegenSwitches(flags.codegen)["debug-assertions"],
    ...cargoOptions(flags),
    onStatus: showStatus,
  };
}

export function sessionSettings(flags: RustFlags): Settings {
  const { "max-steps": steps, "max-memory": memory } = flags;
  if (!/\.(svg|json)$/i.test(flags["profile-out"] ?? ".svg")) {
    throw new UsageError("`--profile-out` needs a FILE that ends in .svg or .json");
  }
  return {
    showsLocals: flags.locals,
    overflowChecks: codegenSwitches(flags.codegen)["overflow-checks"],
    optimizationLevel: flags["opt-level"] === "0" ? 0 : 2,
    maxSteps: steps === undefined ? undefined : parseQuantity("max-steps", steps),
    maxMemory: memory === undefined ? undefined : parseQuantity("max-memory", memory, 1024),
  };
}
