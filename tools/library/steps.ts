// Measures what std's `const fn`s cost in rustc, and writes the table by which kiln charges its own.
import { join } from "@std/path";
import { type StepCost, stepOwner } from "../../src/eval/lower/step_costs.ts";
import type { Def } from "../../src/rust/mod.ts";
import { ROOT } from "../build_steps/step.ts";
import { referenceFolder } from "./reference.ts";
import { type Course, coursesInKiln, stepsInRustc } from "./step_counts.ts";
import { stepProbes } from "./step_probes.ts";

const OUTPUT = "src/eval/lower/step_table.ts";
const TOLERANCE = 1.5;

interface Sample extends Course {
  readonly steps: number;
}

function allTurns({ turns }: Course): number {
  return turns.values().reduce((sum, count) => sum + count, 0);
}

/** For each loop, the least that a turn was seen to add, from the shortest call of a function to its longest. */
function turnWeights(functions: Iterable<readonly Sample[]>): Map<Def, number> {
  const weights = new Map<Def, number>();
  for (const samples of functions) {
    const sorted = samples.toSorted((a, b) => allTurns(a) - allTurns(b) || a.steps - b.steps);
    const shortest = sorted[0]!;
    for (const sample of sorted.filter((other) => allTurns(other) > allTurns(shortest) + 1)) {
      const slope = (sample.steps - shortest.steps) / (allTurns(sample) - allTurns(shortest));
      const [busiest] = [...sample.turns].sort((a, b) => b[1] - a[1])[0]!;
      weights.set(busiest, Math.min(weights.get(busiest) ?? Infinity, Math.max(1, Math.floor(slope))));
    }
  }
  return weights;
}

/** Errs on the low side, since too high a count would be a false error. */
function fit(samples: readonly Sample[], weights: ReadonlyMap<Def, number>): { call: number; ratios: number[] } {
  const inLoops = samples.map(({ turns }) =>
    turns.entries().reduce((sum, [owner, count]) => sum + count * (weights.get(owner) ?? 1), 0)
  );
  const call = Math.max(0, Math.min(...samples.map(({ steps }, index) => steps - inLoops[index]!)));
  return { call, ratios: samples.map(({ steps }, index) => steps === 0 ? 1 : steps / (call + inLoops[index]!)) };
}

function tableText(costs: ReadonlyMap<Def, StepCost>): string {
  const rows = Map.groupBy(
    costs,
    ([{ name }, { call, turn, isLowerBound }]) => `${name} ${call}${isLowerBound ? "+" : ""} ${turn}`,
  );
  const lines = Array.from(rows, ([row, entries]) => `${row} ${entries.map(([def]) => stepOwner(def)).join(" ")}`);
  return "// Written by `deno task library steps`.\n\n" +
    "/** On each line: a name, the steps of a call (`+` for a lower bound), those of a loop turn, and the owners. */\n" +
    `export const STEP_TABLE = \`\n${lines.sort().join("\n")}\n\`;\n`;
}

export async function writeSteps(): Promise<void> {
  const probes = stepProbes(referenceFolder());
  const inRustc = await stepsInRustc(probes);
  const courses = coursesInKiln([...inRustc.keys()]);
  const samples = Array.from(courses, ([probe, course]): Sample => ({ ...course, steps: inRustc.get(probe)! }));
  const functions = Map.groupBy(samples, ({ entry }) => entry);
  const weights = turnWeights(functions.values());
  const costs = new Map<Def, StepCost>(
    Array.from(weights, ([def, turn]) => [def, { call: 1, turn, isLowerBound: true }]),
  );
  let within = 0;
  for (const [def, group] of functions) {
    const { call, ratios } = fit(group, weights);
    const isLowerBound = Math.max(...ratios) > TOLERANCE;
    costs.set(def, { call, turn: weights.get(def) ?? 1, isLowerBound });
    if (!isLowerBound && Math.min(...ratios) >= 1) within++;
    else {
      const seen = group.map((sample, index) => `${sample.steps}/${Math.round(sample.steps / ratios[index]!)}`);
      console.log(`${stepOwner(def)}::${def.name}: rustc/kiln ${seen.join(" ")}`);
    }
  }
  const unmeasured = new Set(probes.map(({ path }) => path)).difference(
    new Set(courses.keys().map(({ path }) => path)),
  );
  console.log(`not measured: ${[...unmeasured].join(" ")}`);
  console.log(`${samples.length} calls of ${functions.size} functions; ${within} are within a factor of ${TOLERANCE}`);
  Deno.writeTextFileSync(join(ROOT, OUTPUT), tableText(costs));
}
