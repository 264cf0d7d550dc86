// The heavy constants of fixtures/bench beside rustc, as whole processes and in the interpreter alone.
import { basename, join } from "@std/path";
import { filesUnder, ROOT } from "../build_steps/step.ts";
import { formatSeconds, geometricMean, median, printTable, rustcSeconds, timed } from "./measure.ts";

/** Those that take rustc longest, and in which kiln's start-up therefore weighs least. */
const LONGEST = ["bigint", "calls", "mix", "sieve", "sort"];

interface Output {
  readonly items: readonly { path: string; value: string }[];
  readonly timings: { interpreter: number };
}

function checkValues(path: string, { items }: Output): void {
  for (const [, name, expected] of Deno.readTextFileSync(path).matchAll(/^\/\/@ value (\w+) = (.*)$/gm)) {
    const value = items.find((item) => item.path === name)?.value;
    if (value !== expected) throw new Error(`${path}: ${name} is ${value}, but rustc gives ${expected}`);
  }
}

export default function (kiln: string): void {
  const results = filesUnder("fixtures/bench").map((file) => {
    const path = join(ROOT, file);
    const runs = Array.from({ length: 15 }, () => timed([kiln, "eval", path, "--json", "--timings"]));
    const outputs = runs.map(({ stdout }): Output => JSON.parse(stdout));
    checkValues(path, outputs[0]!);
    const ours = [runs.map(({ seconds }) => seconds), outputs.map(({ timings }) => timings.interpreter / 1000)].map(
      median,
    );
    const rustc = rustcSeconds(path);
    return { name: basename(file, ".rs"), rustc, ours, ratios: ours.map((seconds) => rustc / seconds) };
  });
  const times = (ratio: number): string => `${ratio.toFixed(0)}x`;
  const meanRow = (label: string, rows: typeof results): string[] => {
    const mean = (column: number): string => times(geometricMean(rows.map(({ ratios }) => ratios[column]!)));
    return [label, "", "", mean(0), "", mean(1)];
  };
  printTable(["Workload", "rustc", "kiln", "Faster by", "Interpreter alone", "Faster by"], [
    ...results.map(({ name, rustc, ours, ratios }) => [
      name,
      formatSeconds(rustc),
      ...ours.flatMap((seconds, column) => [formatSeconds(seconds), times(ratios[column]!)]),
    ]),
    meanRow("geometric mean", results),
    meanRow("of the five longest", results.filter(({ name }) => LONGEST.includes(name))),
  ]);
}
