import { didYouMean, InputError, isSystemError, printable, printableLines } from "../diagnostics/mod.ts";
import { VERSION } from "../version.ts";
import { type CommandTable, EXIT, UsageError } from "./command.ts";
import { COMMON_FLAGS, parseArguments } from "./flags.ts";
import { clearProgress, report, setColorChoice, stderr, stdout } from "./terminal.ts";

/** For `cargo kiln check`, Cargo runs `cargo-kiln kiln check`. */
export function commandWords(args: readonly string[]): readonly string[] {
  return args[0] === "kiln" ? args.slice(1) : args;
}

/** `kiln help X` and, as with rustc, `kiln --print X` are short for a command. */
function withCommand(words: readonly string[]): readonly string[] {
  if (words[0] === "help") return [...words.slice(1, 2), "--help"];
  return /^--print(=|$)/.test(words[0] ?? "") ? ["eval", ...words] : words;
}

/** Runs one command line, and returns its exit status. */
export async function dispatch(commands: CommandTable, args: readonly string[]): Promise<number> {
  const words = commandWords(args);
  const [name = "", ...rest] = withCommand(words);
  const isCommand = Object.hasOwn(commands, name);
  try {
    return await (isCommand ? runCommand(commands, name, rest) : runWithoutCommand(commands, name));
  } catch (thrown) {
    reportThrown(thrown, isCommand ? `kiln ${name} --help` : "kiln --help");
    return EXIT.failed;
  } finally {
    clearProgress();
  }
}

async function runCommand(commands: CommandTable, name: string, words: readonly string[]): Promise<number> {
  const command = (await commands[name]!()).default;
  const args = parseArguments({ ...command.flags, ...COMMON_FLAGS }, words);
  setColorChoice(args.flags.color ?? "auto");
  if (!args.flags.help) return command.run(args);
  stdout.line((await import("./help.ts")).commandHelp(name, command));
  return EXIT.ok;
}

async function runWithoutCommand(commands: CommandTable, word: string): Promise<number> {
  if (word === "--version" || word === "-V") {
    stdout.line(`kiln ${VERSION}`);
    return EXIT.ok;
  }
  if (word === "" || word === "--help" || word === "-h") {
    (word ? stdout : stderr).line(await (await import("./help.ts")).overview(commands));
    return word ? EXIT.ok : EXIT.failed;
  }
  const hint = didYouMean(word, [...Object.keys(commands), "--help", "--version"]);
  throw new UsageError(`unknown ${word.startsWith("-") ? "flag" : "command"} \`${word}\``, hint);
}

export function reportThrown(thrown: unknown, helpCommand = "kiln --help"): void {
  if (thrown instanceof UsageError || thrown instanceof InputError) {
    report("error", thrown.message);
    const hint = thrown.hint ?? (thrown instanceof UsageError ? `see \`${helpCommand}\`` : undefined);
    if (hint) report("help", hint);
  } else if (isSystemError(thrown)) report("error", thrown.message);
  else reportInternalError(thrown);
}

/** `doing` reads like "evaluating `A`". */
export function reportInternalError(thrown: unknown, doing?: string): void {
  const reason = printable(thrown instanceof Error ? thrown.message : String(thrown));
  report(
    "error",
    `internal error${doing ? ` while ${doing}` : ""}: ${reason}. This is a bug in kiln ${VERSION}: ` +
      "please report it, with the output of the same command under KILN_DEBUG=1",
  );
  if (Deno.env.get("KILN_DEBUG") && thrown instanceof Error) stderr.line(printableLines(thrown.stack ?? ""));
}
