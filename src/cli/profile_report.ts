// `--profile` and `--profile-out`. Loaded only when one of them is given.
import { printable, printableJson } from "../diagnostics/mod.ts";
import { Profiler } from "../eval/mod.ts";
import { writeAtomically } from "../host/mod.ts";
import type { JobSession } from "../jobs/mod.ts";
import {
  callTrees,
  flameGraph,
  type Named,
  type Profile,
  shortPath,
  speedscopeFile,
  summarize,
} from "../jobs/profile/mod.ts";
import { stderr } from "./terminal.ts";

const MOST_ROWS = 20;

const count = (value: number): string => value.toLocaleString("en-US");

function nameAndPlace({ name, file, line }: Named): string {
  return printable(name) + (file ? stderr.paint("dim", `  ${printable(shortPath(file))}:${line}`) : "");
}

/** Every column but the last is aligned to the right. */
function table<T>(head: readonly string[], entries: readonly T[], cellsOf: (entry: T) => string[]): string[] {
  if (entries.length === 0) return [];
  const rows = [head, ...entries.slice(0, MOST_ROWS).map(cellsOf)];
  const widths = head.map((_, column) =>
    column < head.length - 1 ? Math.max(...rows.map((row) => row[column]!.length)) : 0
  );
  const lines = rows.map((row) => row.map((cell, column) => cell.padStart(widths[column]!)).join("  "));
  const rest = entries.length > MOST_ROWS ? [`and ${count(entries.length - MOST_ROWS)} more`] : [];
  return [stderr.paint("bold", lines[0]!), ...lines.slice(1), ...rest, ""];
}

function profileText({ constants, functions, lintSteps, isSampled }: Profile): string {
  if (constants.length === 0) return "no constant took a step: a call or a loop turn";
  const total = constants.reduce((sum, { steps }) => sum + steps, 0);
  return [
    ...table(["steps", "ms", "headroom (estimate)", "constant"], constants, (constant) => {
      const { steps, milliseconds, estimatedHeadroom: left, isLowerBound } = constant;
      const headroom = left > 0
        ? `${isLowerBound ? "at most " : ""}${count(left)} (${Math.floor(100 * left / lintSteps)}%)`
        : `none: ${(steps / lintSteps).toFixed(1)}x the limit`;
      return [
        (isLowerBound ? "at least " : "") + count(steps),
        milliseconds.toFixed(2),
        headroom,
        nameAndPlace(constant),
      ];
    }),
    ...table(["own steps", "share", "own ms", "with callees", "ms", "function"], functions, (cost) => [
      count(cost.selfSteps),
      `${(100 * cost.selfSteps / total).toFixed(1)}%`,
      cost.selfMilliseconds.toFixed(2),
      count(cost.steps),
      cost.milliseconds.toFixed(2),
      nameAndPlace(cost),
    ]),
    `A step is a call or a loop turn. rustc's \`long_running_const_eval\` stops a constant at ${count(lintSteps)};`,
    "a call of std counts what it was measured to take in rustc, which can be up to half as much again.",
    ...constants.some(({ isLowerBound }) => isLowerBound)
      ? ["`at least` marks a lower bound: the constant calls a function of std whose cost in rustc is not known."]
      : [],
    ...isSampled ? ["The figures of functions are sampled; the steps of constants are counted."] : [],
  ].join("\n");
}

export class ProfileReport {
  readonly profiler: Profiler = new Profiler();

  summary(session: JobSession): Profile {
    return summarize(this.profiler, session);
  }

  print(session: JobSession): void {
    stderr.line(`\n${profileText(this.summary(session))}`);
  }

  write(session: JobSession, path: string): void {
    const trees = callTrees(this.profiler, session);
    const text = /\.svg$/i.test(path) ? flameGraph(trees) : `${printableJson(speedscopeFile(trees))}\n`;
    writeAtomically(path, new TextEncoder().encode(text));
  }
}
