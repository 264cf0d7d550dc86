import { kindOfPath, workingFolderPairs } from "../host/mod.ts";
import {
  emitRules,
  type Emitted,
  type PrefixRule,
  remapPath,
  rulesOfScope,
  shellWord,
  type Tool,
  Unmapper,
} from "../paths/mod.ts";
import { findReverseMap, readReverseMap } from "../trim/mod.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import type { Arguments, FlagSpecs } from "./flags.ts";
import { filterLines, writeText } from "./map_filter.ts";
import { allRules, PATH_FLAGS, readPathChoices } from "./path_flags.ts";
import { report, stdout } from "./terminal.ts";

const ENV_FORMATS = ["standard", "colon", "escaped", "counted"] as const;

const FLAGS = {
  ...PATH_FLAGS,
  reverse: { help: "Undo the rules, also in the middle of lines such as a backtrace's" },
  scope: { value: "SCOPE", choices: ["macro", "diagnostics", "debuginfo", "coverage"], help: "Use only its rules" },
  emit: {
    value: "FORMAT",
    choices: ["rustc", "gcc", "clang", "env", "gdb", "lldb"],
    help: "Print the rules for a tool",
  },
  json: { help: "With --emit: print them unquoted, as one JSON object" },
  "map-file": { value: "FILE", help: "Take rules from this reverse map of `kiln build`" },
  "from-env-format": { value: "FORMAT", choices: ENV_FORMATS, help: "Read SOURCE_PREFIX_MAP, in this format" },
  "to-env-format": { value: "FORMAT", choices: ENV_FORMATS, help: "The format that --emit env writes" },
} as const satisfies FlagSpecs;

export default defineCommand({
  summary: "Apply prefix maps to paths, or print them in another tool's format",
  usage: ["[PATH...] [--reverse]", "--emit FORMAT"],
  description: "Without a PATH it maps each line of stdin. Rules come from BUILD_PATH_PREFIX_MAP, then --trim-paths, " +
    "then the other flags; the last match wins, by whole components. When no flag gives a rule, --reverse and the " +
    "debuggers' formats use those of the last `kiln build` in this folder.",
  flags: FLAGS,
  examples: [
    ['kiln map --remap-path-prefix "$HOME=~" "$PWD/src/main.rs"', "See what a rule does"],
    ["./app 2>&1 | kiln map --reverse", "Give a trimmed backtrace its real paths"],
    ["kiln map --emit gdb > paths.gdb", "Let `gdb -x paths.gdb` find trimmed sources"],
    ["gcc $(kiln map --trim-paths object --emit gcc) -g main.c", "Pass the rules to a compiler"],
  ],
  run(args): number {
    const { flags, operands } = args;
    if (flags.emit && (operands.length || flags.reverse)) {
      throw new UsageError("`--emit` prints the rules, so it takes neither a PATH nor `--reverse`");
    }
    if (flags.json && !flags.emit) throw new UsageError("`--json` needs `--emit`");
    if (flags["to-env-format"] && flags.emit !== "env") throw new UsageError("`--to-env-format` needs `--emit env`");
    const rules = rulesOfScope(chooseRules(args), flags.scope);
    if (flags.emit) return printRules(emitRules(rules, flags.emit, flags["to-env-format"]), flags.emit, flags.json);

    const unmapper = flags.reverse ? new Unmapper(rules, (path) => kindOfPath(path) !== null) : undefined;
    const mapPath = (path: string): string => unmapper?.path(path) ?? remapPath(rules, path);
    const mapLine = (line: string): string => unmapper?.line(line) ?? remapPath(rules, line);
    // An operand with a line number is a piece of a backtrace.
    const mapOperand = (text: string): string => /:\d/.test(text) ? mapLine(text) : mapPath(text);
    if (operands.length) writeText(operands.map((operand) => `${mapOperand(operand)}\n`).join(""));
    else filterLines(mapLine);
    return EXIT.ok;
  },
});

function chooseRules({ flags, inOrder }: Arguments<typeof FLAGS>): PrefixRule[] {
  const choices = readPathChoices(inOrder, flags["from-env-format"]);
  const { inherited, own } = choices.rules();
  const goesBack = flags.reverse || flags.emit === "gdb" || flags.emit === "lldb";
  const file = flags["map-file"] ?? (goesBack && !choices.trim && !own.length ? findReverseMap(Deno.cwd()) : undefined);
  const rules = allRules(choices, workingFolderPairs)
    .toSpliced(inherited.length, 0, ...file === undefined ? [] : readReverseMap(file));
  if (goesBack && rules.length === 0) {
    report("warning", "there are no rules to undo: give some, or run this in a folder that `kiln build` has built");
  }
  return rules;
}

/** In an @file a backslash escapes within quotes too. Outside them, the shell, gcc and clang all read it alike. */
function quotedArgument(argument: string): string {
  return argument.split("\\").map((piece) => piece && shellWord(piece)).join("\\\\");
}

function printRules({ items, refused }: Emitted, tool: Tool, isJson: boolean): number {
  const areArguments = tool === "rustc" || tool === "gcc" || tool === "clang";
  if (isJson) stdout.json({ items, refused });
  else writeText(items.map((item) => `${areArguments ? quotedArgument(item) : item}\n`).join(""));
  for (const { from, to, reason } of refused) {
    report("unsupported", `the rule from \`${from}\` to \`${to}\` cannot be expressed for ${tool}: ${reason}`);
  }
  return refused.length ? EXIT.unsupported : EXIT.ok;
}
