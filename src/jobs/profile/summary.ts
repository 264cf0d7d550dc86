// A profile as plain data: a tree of names for the graphs, and rankings for the tables.
import { outermostCallSite } from "../../diagnostics/mod.ts";
import { type CallNode, LINT_STEPS, type Profiler, type Site, stepCostOf } from "../../eval/mod.ts";
import { defPath } from "../../rust/types/mod.ts";
import type { JobSession } from "../job_session.ts";

export interface Named {
  readonly name: string;
  /** Null in the library, and for an expression. */
  readonly file: string | null;
  readonly line: number | null;
}

/** `steps` and `milliseconds` include the callees'. */
export interface Cost extends Named {
  steps: number;
  milliseconds: number;
  selfSteps: number;
  selfMilliseconds: number;
}

export interface CallTree extends Cost {
  /** Equal for all calls of one function. */
  readonly id: number;
  readonly isLibrary: boolean;
  readonly isLowerBound: boolean;
  /** The most steps first. */
  readonly callees: readonly CallTree[];
}

export interface ConstantCost extends Named {
  readonly steps: number;
  readonly milliseconds: number;
  /** The steps left under rustc's lint; negative if it is passed. */
  readonly estimatedHeadroom: number;
  /** It calls a function of std for which rustc may count far more steps. */
  readonly isLowerBound: boolean;
}

export interface Profile {
  readonly lintSteps: number;
  readonly isSampled: boolean;
  readonly constants: readonly ConstantCost[];
  readonly functions: readonly Cost[];
}

/** A file of a package that Cargo fetched starts at the package's folder, as in `serde-1.0.200/src/lib.rs`. */
export function shortPath(path: string): string {
  return path.replace(/^.*[/\\](registry[/\\]src[/\\][^/\\]+|git[/\\]checkouts)[/\\]/, "");
}

const bySteps = (a: Cost, b: Cost): number => b.steps - a.steps;
const rounded = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;

/** The constants that took any step, the most first. */
export function callTrees(profiler: Profiler, session: JobSession): CallTree[] {
  const known = new Map<Site, Named & { id: number }>();
  const describe = ({ def, args }: Site): Named & { id: number } => {
    const { lo } = outermostCallSite(def.span);
    const file = session.sources.fileAt(lo);
    const expression = session.expressionTexts.get(def);
    const place = file && !file.isLibrary && expression === undefined
      ? { file: session.displayPath(file.path), line: file.lineColumn(lo).line }
      : { file: null, line: null };
    return { id: known.size, name: expression ?? defPath(def, args), ...place };
  };
  const convert = (node: CallNode): CallTree => {
    const callees = Array.from(node.callees.values(), convert).sort(bySteps);
    const { isLibrary } = node.site.def.crate;
    return {
      ...known.getOrInsertComputed(node.site, describe),
      isLibrary,
      isLowerBound: isLibrary ? stepCostOf(node.site.def).isLowerBound : callees.some((callee) => callee.isLowerBound),
      steps: callees.reduce((sum, { steps }) => sum + steps, node.steps),
      milliseconds: callees.reduce((sum, { milliseconds }) => sum + milliseconds, node.milliseconds),
      selfSteps: node.steps,
      selfMilliseconds: node.milliseconds,
      callees,
    };
  };
  return profiler.constants.filter(({ steps, callees }) => steps + callees.size > 0).map(convert).sort(bySteps);
}

function functionCosts(constants: readonly CallTree[]): Cost[] {
  const costs = new Map<number, Cost>();
  const running = new Set<number>();
  const visit = (tree: CallTree): void => {
    const { id, name, file, line } = tree;
    const cost = costs.getOrInsert(id, {
      name,
      file,
      line,
      steps: 0,
      milliseconds: 0,
      selfSteps: 0,
      selfMilliseconds: 0,
    });
    cost.selfSteps += tree.selfSteps;
    cost.selfMilliseconds += tree.selfMilliseconds;
    // The outermost call of a recursion already includes the others.
    if (running.has(id)) return tree.callees.forEach(visit);
    cost.steps += tree.steps;
    cost.milliseconds += tree.milliseconds;
    running.add(id);
    tree.callees.forEach(visit);
    running.delete(id);
  };
  for (const { callees } of constants) callees.forEach(visit);
  return Array.from(costs.values(), (cost) => (
    { ...cost, milliseconds: rounded(cost.milliseconds), selfMilliseconds: rounded(cost.selfMilliseconds) }
  )).sort((a, b) => b.selfSteps - a.selfSteps || bySteps(a, b));
}

export function summarize(profiler: Profiler, session: JobSession): Profile {
  const trees = callTrees(profiler, session);
  const constants = trees.map(({ name, file, line, steps, milliseconds, isLowerBound }) => {
    const estimatedHeadroom = LINT_STEPS - steps;
    return { name, file, line, steps, milliseconds: rounded(milliseconds), estimatedHeadroom, isLowerBound };
  });
  return { lintSteps: LINT_STEPS, isSampled: profiler.isSampled, constants, functions: functionCosts(trees) };
}
