// Chooses what to compile together, and when: once it has been interpreted for about as long as compiling it takes.
// However soon the program ends after that, compiling has then cost no more than a few times the time spent before.
import { blocksInLoops, type Callee, type Instruction } from "../bytecode/instruction.ts";
import { compileBatch } from "../compile/batch.ts";
import { countInstructions, markEntries, type Plan, planFor } from "../compile/plan.ts";
import type { Program, Routine } from "./program.ts";

/** In instructions. Callees that do not fit are compiled once they are seen to be hot themselves. */
const LARGEST_BATCH = 1000;

/** In milliseconds. A large module is dearer than its parts, since V8 takes long to give it fast code. */
function costOfCompiling(instructions: number): number {
  return 0.4 + instructions / 250 + (instructions / 220) ** 2;
}

/** Its size as compiled, and the calls that it repeats when it is hot: those in its loops, or all if it has none. */
function outline({ procedure: { blocks }, callee }: Routine): { size: number; callees: Callee[] } {
  const inLoops = [...blocksInLoops(blocks)];
  const callees: Callee[] = [];
  for (const { instructions } of inLoops.length > 0 ? inLoops : blocks) {
    for (const { detail } of instructions) if (detail?.kind === "call") callees.push(detail.callee);
  }
  return { size: countInstructions(callee ? blocks : inLoops), callees };
}

/** The routine, and what it calls that is still interpreted. Null if it has not yet earned the compiling of them. */
function batchFor(program: Program, hot: Routine): Routine[] | null {
  const batch: Routine[] = [];
  const wanted = new Set([hot]);
  let total = 0;
  for (const routine of wanted) {
    if (!routine.unseenCallees) {
      program.optimize(routine);
      program.interpretOptimized(routine);
    }
    const { size, callees } = outline(routine);
    if (total > 0 && total + size > LARGEST_BATCH) continue;
    if (costOfCompiling(total += size) > hot.heat) return null;
    batch.push(routine);
    for (const callee of callees) {
      const called = program.functionOf(callee);
      if (called && !called.isCompiled && called.heat >= 0) wanted.add(called);
    }
  }
  return batch;
}

function install(program: Program, plans: readonly (readonly [Routine, Plan])[]): void {
  if (plans.length === 0) return;
  compileBatch(program.memory.machine, plans.length, (index, slot) => {
    const [routine, plan] = plans[index]!;
    const starts = new Map<Instruction, number>();
    markEntries(plan, slot);
    routine.isCompiled = true;
    return { ...plan, callee: routine.callee, starts, code: program.addVersion(routine, plan.procedure, starts) };
  });
}

/** Compiles all of a routine as it is, whether or not that pays. */
export function compileAtOnce(program: Program, routine: Routine): void {
  const plan = planFor(routine.procedure, false);
  if (plan) program.runtime.clock.during("interpreterMs", () => install(program, [[routine, plan]]));
}

export function compileIfItPays(program: Program, hot: Routine): boolean {
  return hot.heat >= costOfCompiling(0) && program.runtime.clock.during("interpreterMs", () => {
    const plans = (batchFor(program, hot) ?? []).flatMap((routine): [Routine, Plan][] => {
      const plan = planFor(routine.procedure, routine.callee === null);
      routine.heat = plan ? 0 : -Infinity;
      return plan ? [[routine, plan]] : [];
    });
    install(program, plans);
    return plans.length > 0;
  });
}
