// A profile in the file format of speedscope.
import type { CallTree } from "./summary.ts";

/** Two views of the same stacks: by steps, and by time. */
export function speedscopeFile(constants: readonly CallTree[]): object {
  const indices = new Map<number, number>();
  const frames: object[] = [];
  const samples: number[][] = [];
  const trees: CallTree[] = [];
  const visit = (tree: CallTree, callers: readonly number[]): void => {
    const { id, name, file, line } = tree;
    const index = indices.getOrInsertComputed(id, () => frames.push(file ? { name, file, line } : { name }) - 1);
    const stack = [...callers, index];
    samples.push(stack);
    trees.push(tree);
    for (const callee of tree.callees) visit(callee, stack);
  };
  for (const constant of constants) visit(constant, []);
  const profile = (name: string, unit: string, weights: number[]): object => {
    const endValue = weights.reduce((sum, weight) => sum + weight, 0);
    return { type: "sampled", name, unit, startValue: 0, endValue, samples, weights };
  };
  return {
    $schema: "https://www.speedscope.app/file-format-schema.json",
    exporter: "kiln",
    name: "Compile-time evaluation",
    activeProfileIndex: 0,
    shared: { frames },
    profiles: [
      profile("steps", "none", trees.map(({ selfSteps }) => selfSteps)),
      profile("time", "milliseconds", trees.map(({ selfMilliseconds }) => selfMilliseconds)),
    ],
  };
}
