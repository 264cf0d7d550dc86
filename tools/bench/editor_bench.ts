// How long after an edit the language server answers, beside a warm `cargo check` of the same edit.
import { outputOf, run } from "../corpus/packages.ts";
import { rowsFor, type Sitting } from "../lsp/projects.ts";
import { formatSeconds, median, printTable } from "./measure.ts";

const RUNS = 9;

async function seconds(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}

async function measure(sitting: Sitting): Promise<string[]> {
  const cargoCheck = (): string => (sitting.editOnDisk(), outputOf(run("cargo", ["check", "--quiet"], sitting.folder)));
  cargoCheck();
  const rounds: number[][] = [];
  for (let round = 0; round < RUNS; round++) {
    sitting.edit();
    const [hover, diagnostics] = await Promise.all([
      seconds(() => sitting.hover()),
      seconds(() => sitting.diagnostics()),
    ]);
    rounds.push([await seconds(cargoCheck), hover, diagnostics]);
  }
  const [cargo, ...own] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column]!)));
  return [formatSeconds(cargo!), ...own.map((time) => `${formatSeconds(time)} (${(time / cargo!).toFixed(2)}x)`)];
}

export default async function (kiln: string): Promise<void> {
  printTable(["Application", "Warm `cargo check`", "Hover", "Complete diagnostics"], await rowsFor(kiln, measure));
}
