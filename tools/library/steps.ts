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
const HEAVIEST_TURN = 80;

interface Sample extends Course {
  readonly steps: number;
}

interface Fit {
  readonly call: number;
  /** For each sample, rustc's count over kiln's. */
  readonly ratios: number[];
}

/** Errs on the low side, since too high a count would be a false error. */
function fit(samples: readonly Sample[], weights: ReadonlyMap<Def, number>): Fit {
  const inLoops = samples.map(({ turns }) =>
    turns.entries().reduce((sum, [owner, count]) => sum + count * weights.get(owner)!, 0)
  );
  const call = Math.max(0, Math.min(...samples.map(({ steps }, index) => steps - inLoops[index]!)));
  return { call, ratios: samples.map(({ steps }, index) => steps === 0 ? 1 : steps / (call + inLoops[index]!)) };
}

function misfit({ ratios }: Fit): number {
  if (Math.min(...ratios) < 1) return Infinity;
  return ratios.reduce((sum, ratio) => sum + Math.min(ratio, 1e3) - 1 + (ratio > TOLERANCE ? 1 : 0), 0);
}

type Functions = readonly (readonly Sample[])[];

function totalMisfit(functions: Functions, weights: ReadonlyMap<Def, number>): number {
  return functions.reduce((sum, samples) => sum + misfit(fit(samples, weights)), 0);
}

/** Tries every pair of weights for each two loops that one function runs, until no pair improves. */
function turnWeights(functions: Functions): Map<Def, number> {
  const ownersOf = (
    samples: readonly Sample[],
  ): Def[] => [...new Set(samples.flatMap(({ turns }) => [...turns.keys()]))];
  const users = new Map<Def, (readonly Sample[])[]>();
  for (const samples of functions) for (const owner of ownersOf(samples)) users.getOrInsert(owner, []).push(samples);
  const weights = new Map(users.keys().map((owner) => [owner, 0]));
  const pairs = functions.map(ownersOf).flatMap((owners) =>
    owners.flatMap((first, index) =>
      owners.slice(owners.length === 1 ? 0 : index + 1).map((second) => [first, second] as const)
    )
  );
  const improve = ([first, second]: readonly [Def, Def]): boolean => {
    const affected = [...new Set([...users.get(first)!, ...users.get(second)!])];
    const start = { misfit: totalMisfit(affected, weights), a: weights.get(first)!, b: weights.get(second)! };
    let best = start;
    for (let a = 0; a <= HEAVIEST_TURN; a++) {
      for (let b = 0; b <= HEAVIEST_TURN; b++) {
        const misfit = totalMisfit(affected, weights.set(first, a).set(second, b));
        if (misfit < best.misfit - 1e-9) best = { misfit, a, b };
        // A heavier turn would only count more.
        if (misfit === Infinity) break;
      }
      if (first === second) break;
    }
    weights.set(first, best.a).set(second, best.b);
    return best !== start;
  };
  while (pairs.filter(improve).length > 0);
  return weights;
}

function tableText(costs: ReadonlyMap<Def, StepCost>): string {
  const lines = Array.from(Map.groupBy(costs, ([{ name }]) => name), ([name, entries]) => {
    const rows = Map.groupBy(
      entries,
      ([, { call, turn, isLowerBound }]) => `${call}${isLowerBound ? "+" : ""} ${turn}`,
    );
    const texts = Array.from(rows, ([cost, owners]) => `${cost} ${owners.map(([def]) => stepOwner(def)).join(" ")}`);
    return `${name} ${texts.sort().join(" | ")}`;
  });
  return "// Written by `deno task library steps`.\n\n" +
    "/** A name, then groups: the steps of a call (`+` for a lower bound), those of a loop turn, and the owners. */\n" +
    `export const STEP_TABLE = \`\n${lines.sort().join("\n")}\n\`;\n`;
}

export async function writeSteps(): Promise<void> {
  const probes = stepProbes(referenceFolder());
  const inRustc = await stepsInRustc(probes);
  const courses = coursesInKiln([...inRustc.keys()]);
  const samples = Array.from(courses, ([probe, course]): Sample => ({ ...course, steps: inRustc.get(probe)! }));
  const functions = Map.groupBy(samples, ({ entry }) => entry);
  const weights = turnWeights([...functions.values()]);
  const costs = new Map<Def, StepCost>(
    Array.from(weights, ([def, turn]) => [def, { call: 1, turn, isLowerBound: true }]),
  );
  let within = 0;
  for (const [def, group] of functions) {
    const { call, ratios } = fit(group, weights);
    const isLowerBound = Math.max(...ratios) > TOLERANCE;
    costs.set(def, { call, turn: weights.get(def) ?? 1, isLowerBound });
    if (!isLowerBound) within++;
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
