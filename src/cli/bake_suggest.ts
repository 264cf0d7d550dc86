// `kiln bake --suggest`: the ranking, and a command for each constant.
import { counted, NO_SPAN, printable } from "../diagnostics/mod.ts";
import { suggestBakes, type Suggestion } from "../jobs/bake/mod.ts";
import { shortPath } from "../jobs/profile/mod.ts";
import { shellWord } from "../paths/mod.ts";
import { type BakeFlags, configurationWords } from "./bake_flags.ts";
import type { JobContext } from "./rust_job.ts";
import { stdout } from "./terminal.ts";

const MOST_ROWS = 20;
const MOST_NAMED = 5;
/** Less than this is lost in the noise of a build. */
const LEAST_SECONDS = 0.01;

const PRECONDITIONS = {
  foreign: "after naming a copy of the package under `[patch]` in Cargo.toml",
  macro: "a macro wrote it, so include the file by hand",
  generic: "it is generic, so include the file by hand",
} as const;

function commandFor(constant: Suggestion, flags: BakeFlags, path: string | undefined): string {
  const { isDependency, obstacle, crate } = constant;
  const chosen = isDependency ? constant.package : null;
  // Cargo takes features and targets to mean those of the package that `-p` names.
  const options = configurationWords(flags).filter((word) =>
    !chosen || /^--(target|release|cargo-profile|cfg)\b/.test(word)
  );
  const isByHand = obstacle === "macro" || obstacle === "generic" || (isDependency && !chosen);
  const item = isDependency && !chosen ? `${crate}::${constant.path}` : constant.path;
  const action = isByHand ? ["-o", `${constant.path.split("::").at(-1)!.toLowerCase()}.rs`] : ["--apply"];
  return ["kiln", "bake", ...path ? [path] : [], ...chosen ? ["-p", chosen] : [], item, ...action, ...options]
    .map(shellWord).join(" ");
}

export function printSuggestions({ session, reporter }: JobContext, flags: BakeFlags, path: string | undefined): void {
  const { constants, unranked } = suggestBakes(session);
  const costly = constants.filter(({ estimatedSeconds }) => estimatedSeconds >= LEAST_SECONDS)
    .map((constant) => ({ ...constant, command: commandFor(constant, flags, path) }));
  const { paint } = stdout;
  if (flags.json) stdout.json({ constants: costly, unranked });
  else if (costly.length === 0) {
    stdout.line(`no constant is estimated to cost rustc ${1000 * LEAST_SECONDS} ms or more`);
  } else {
    stdout.line(paint("bold", `${"rustc (estimate)".padStart(16)}  ${"steps".padStart(13)}  constant`));
    for (const { estimatedSeconds, steps, crate, path, file, line, command, obstacle } of costly.slice(0, MOST_ROWS)) {
      const figures = `${`~${estimatedSeconds} s`.padStart(16)}  ${steps.toLocaleString("en-US").padStart(13)}  `;
      const place = file ? paint("dim", `  ${printable(shortPath(file))}:${line}`) : "";
      const remark = obstacle ? paint("dim", `  # ${PRECONDITIONS[obstacle]}`) : "";
      stdout.line(figures + printable(`${crate}::${path}`) + place);
      stdout.line(" ".repeat(figures.length + 2) + paint("cyan", printable(command)) + remark);
    }
    if (costly.length > MOST_ROWS) stdout.line(`and ${costly.length - MOST_ROWS} more, which \`--json\` lists`);
    stdout.line("\nThe times are estimates from kiln's count of steps, not measurements of rustc.");
  }
  if (unranked.length === 0) return;
  const names = [
    ...unranked.slice(0, MOST_NAMED).map((name) => `\`${name}\``),
    ...unranked.length > MOST_NAMED ? ["…"] : [],
  ];
  const message = `the ranking lacks ${counted(unranked.length, "constant")} that kiln could not evaluate: ${
    names.join(", ")
  }`;
  const notes = [{ level: "help", message: "`kiln eval` on one of them says why" }] as const;
  reporter.print([{ level: "unsupported", code: null, span: NO_SPAN, message, notes }]);
}
