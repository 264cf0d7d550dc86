// A profile as text.
import { type Paint, printable } from "../../diagnostics/mod.ts";
import { type Named, type Profile, shortPath } from "./summary.ts";

const MOST_ROWS = 20;

const count = (value: number): string => value.toLocaleString("en-US");

function nameAndPlace({ name, file, line }: Named, paint: Paint): string {
  return printable(name) + (file ? paint("dim", `  ${printable(shortPath(file))}:${line}`) : "");
}

/** Every column but the last is aligned to the right. */
function table<T>(
  paint: Paint,
  head: readonly string[],
  entries: readonly T[],
  cellsOf: (entry: T) => string[],
): string[] {
  if (entries.length === 0) return [];
  const rows = [head, ...entries.slice(0, MOST_ROWS).map(cellsOf)];
  const widths = head.map((_, column) =>
    column < head.length - 1 ? Math.max(...rows.map((row) => row[column]!.length)) : 0
  );
  const lines = rows.map((row) => row.map((cell, column) => cell.padStart(widths[column]!)).join("  "));
  const rest = entries.length > MOST_ROWS ? [`and ${count(entries.length - MOST_ROWS)} more`] : [];
  return [paint("bold", lines[0]!), ...lines.slice(1), ...rest, ""];
}

export function profileText({ constants, functions, lintSteps, isSampled }: Profile, paint: Paint): string {
  if (constants.length === 0) return "no constant took a step: a call or a loop turn";
  const total = constants.reduce((sum, { steps }) => sum + steps, 0);
  return [
    ...table(paint, ["steps", "ms", "headroom (estimate)", "constant"], constants, (constant) => {
      const { steps, milliseconds, estimatedHeadroom: left, isLowerBound } = constant;
      const headroom = left > 0
        ? `${isLowerBound ? "at most " : ""}${count(left)} (${Math.floor(100 * left / lintSteps)}%)`
        : `none: ${(steps / lintSteps).toFixed(1)}x the limit`;
      return [
        (isLowerBound ? "at least " : "") + count(steps),
        milliseconds.toFixed(2),
        headroom,
        nameAndPlace(constant, paint),
      ];
    }),
    ...table(paint, ["own steps", "share", "own ms", "with callees", "ms", "function"], functions, (cost) => [
      count(cost.selfSteps),
      `${(100 * cost.selfSteps / total).toFixed(1)}%`,
      cost.selfMilliseconds.toFixed(2),
      count(cost.steps),
      cost.milliseconds.toFixed(2),
      nameAndPlace(cost, paint),
    ]),
    `A step is a call or a loop turn. rustc's \`long_running_const_eval\` stops a constant at ${count(lintSteps)};`,
    "a call of std counts what it was measured to take in rustc, which can be up to half as much again.",
    ...constants.some(({ isLowerBound }) => isLowerBound)
      ? ["`at least` marks a lower bound: the constant calls a function of std whose cost in rustc is not known."]
      : [],
    ...isSampled ? ["The figures of functions are sampled; the steps of constants are counted."] : [],
  ].join("\n");
}
