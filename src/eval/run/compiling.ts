// Chooses what to compile together, and moves running code over to it.
import type { Callee, Instruction } from "../bytecode/instruction.ts";
import { compileBatch } from "../compile/batch.ts";
import { countInstructions, markEntries, type Plan, planFor } from "../compile/plan.ts";
import { Region } from "../compile/structure.ts";
import { finalize } from "../optimize/finalize.ts";
import type { Program, Routine } from "./program.ts";

/** In instructions. Callees that do not fit are compiled once they are seen to be hot themselves. */
const LARGEST_BATCH = 1000;

/** The calls that are repeated whenever the procedure is hot: those in its loops, or all if it has none. */
function busyCallees({ structure: { root, loops }, blocks }: Plan): Callee[] {
  const busy = loops.size > 0 ? root.parts.flatMap((part) => part instanceof Region ? part.blocks : []) : blocks;
  return busy.flatMap(({ instructions }) =>
    instructions.flatMap(({ detail }) => detail?.kind === "call" ? [detail.callee] : [])
  );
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

/** Compiles a hot routine with what it calls, optimising those callees that have not been. */
export function compileWithCallees(program: Program, hot: Routine): void {
  program.runtime.clock.during("interpreterMs", () => {
    const plans: [Routine, Plan][] = [];
    const wanted = new Set([hot]);
    let size = 0;
    for (const routine of wanted) {
      if (size > 0 && size + countInstructions(routine.procedure.blocks) > LARGEST_BATCH) continue;
      const isFresh = !routine.unseenCallees;
      if (isFresh) program.optimize(routine);
      const plan = planFor(routine.procedure, routine.callee === null);
      if (!plan) {
        routine.heat = -Infinity;
        if (isFresh) program.addVersion(routine, finalize(routine.procedure));
        continue;
      }
      plans.push([routine, plan]);
      size += countInstructions(plan.blocks);
      for (const callee of busyCallees(plan)) {
        const called = program.functionOf(callee);
        if (called && !called.isCompiled && called.heat >= 0) wanted.add(called);
      }
    }
    install(program, plans);
  });
}
