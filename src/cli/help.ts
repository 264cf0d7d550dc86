import type { Command, CommandTable } from "./command.ts";
import { COMMON_FLAGS, type FlagSpec, placeholders } from "./flags.ts";
import { stdout } from "./terminal.ts";

const WIDEST_TERM = 32;

type Row = readonly [term: string, meaning: string];

function section(title: string, lines: readonly string[]): string {
  return `${stdout.paint("bold", `${title}:`)}\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

function columns(rows: readonly Row[]): string[] {
  const width = Math.max(...rows.map(([term]) => term.length).filter((length) => length <= WIDEST_TERM));
  return rows.flatMap(([term, meaning]) =>
    term.length > width ? [term, `${" ".repeat(width)}  ${meaning}`] : [`${term.padEnd(width)}  ${meaning}`]
  );
}

function flagRow([name, spec]: [string, FlagSpec]): Row {
  const values = spec.choices ? [spec.choices.join("|")] : placeholders(spec);
  const term = [spec.short ? `-${spec.short},` : "   ", `--${name}`, ...values].join(" ");
  return [term, spec.repeats ? `${spec.help} (repeatable)` : spec.help];
}

export function commandHelp(name: string, command: Command): string {
  return [
    command.summary,
    section("Usage", command.usage.map((form) => `kiln ${name} ${form}`)),
    ...command.description ? [command.description] : [],
    section("Flags", columns(Object.entries({ ...command.flags, ...COMMON_FLAGS }).map(flagRow))),
    section("Examples", command.examples.flatMap(([line, purpose]) => [stdout.paint("dim", `# ${purpose}`), line])),
  ].join("\n\n");
}

export async function overview(commands: CommandTable): Promise<string> {
  const rows: Row[] = [];
  for (const [name, load] of Object.entries(commands)) rows.push([name, (await load()).default.summary]);
  return [
    "kiln shows and controls what a build bakes into a binary: Rust constants, and build paths.",
    section("Usage", ["kiln COMMAND [ARGUMENT...]", "kiln COMMAND --help", "kiln --version"]),
    section("Commands", columns(rows)),
    section("Examples", ["kiln eval -e 'u64::MAX.ilog10()'", "kiln eval TABLE", "kiln scan target/release"]),
    section(
      "Exit status",
      columns([
        ["0", "Done, nothing wrong"],
        ["1", "A finding: an error in the program, a leak, a stale baked file, builds that differ"],
        ["2", "Could not do it: usage, I/O, malformed file, refused patch, internal error"],
        ["3", "No finding, but part of the input is beyond kiln"],
      ]),
    ),
  ].join("\n\n");
}
