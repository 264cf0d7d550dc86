// Decides what to optimise, by looking at what is running each time the fuel runs out. Code that runs briefly, as
// most does, costs the optimiser nothing.
import type { Code } from "../bytecode/encode.ts";
import { loopHead } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Machine } from "../machine/machine.ts";
import { finalize } from "../optimize/finalize.ts";
import { loopHeads, sizeOf } from "../optimize/graph.ts";
import { LARGEST_INLINED } from "../optimize/inline.ts";
import { optimize } from "../optimize/optimize.ts";
import type { Frame } from "./code_table.ts";
import type { Program, Routine } from "./program.ts";

const FIRST_SAMPLE = 20_000;
const SHORTEST_INTERVAL = 5_000;
const LONGEST_INTERVAL = 250_000;
const MOST_VERSIONS = 8;
const FRAMES_CONSIDERED = 8;

/** Sends the frames that are in the old code to the new, each at its next back edge. */
function redirectLoops(machine: Machine, old: Code, code: Code): void {
  const heads = new Map(
    [...loopHeads(code.procedure.blocks)].map((head) => [head.label, code.blockAddresses.get(head)!]),
  );
  old.instructions.forEach((item, index) => {
    const target = heads.get(loopHead(item)?.label ?? item);
    if (target === undefined) return;
    const entrance = machine.allocateBlock(8);
    machine.words.set([code.header, target], entrance / 4);
    machine.words.set([Op.Upgrade.code, item.steps.length, entrance], old.addresses[index]! / 4);
  });
}

function promote(program: Program, routine: Routine): void {
  const old = routine.versions.at(-1)!;
  Object.assign(routine, optimize(program, routine.procedure, routine.callee === null));
  redirectLoops(program.memory.machine, old, program.addVersion(routine, finalize(routine.procedure)));
}

function canImprove(program: Program, { unseenCallees, versions }: Routine): boolean {
  return versions.length < MOST_VERSIONS && (unseenCallees?.some((callee) => program.functionOf(callee)) ?? true);
}

/** The outermost routine that can still gain, of those that would absorb the running one by inlining. */
function choose(program: Program, top: Frame): Routine | undefined {
  const chain: Routine[] = [];
  for (let frame: Frame | null = top; frame; frame = program.runtime.codes.callerOf(frame)) {
    const routine = program.routineOf(frame.code);
    const hasLoop = loopHeads(routine.procedure.blocks).size > 0;
    if (chain.includes(routine) || (!routine.callee && !hasLoop)) break;
    chain.push(routine);
    if (hasLoop || chain.length === FRAMES_CONSIDERED || sizeOf(routine.procedure) > LARGEST_INLINED) break;
  }
  return chain.findLast((routine) => canImprove(program, routine));
}

/** Decides how far the interpreter runs between pauses, and uses them. */
export interface Pacer {
  /** The steps until the next sample. */
  fuel: number;
  sample(program: Program, frame: Frame): void;
  /** Hears what each stretch of the run has cost. */
  charge?(steps: number, milliseconds: number): void;
}

/** Shared by all constants, so that a function that many of them call is noticed too. */
export class Sampler implements Pacer {
  fuel: number;
  #interval = SHORTEST_INTERVAL;

  constructor(readonly fixedInterval: number | undefined) {
    this.fuel = fixedInterval ?? FIRST_SAMPLE;
  }

  sample(program: Program, frame: Frame): void {
    const routine = program.strategy.optimizes ? choose(program, frame) : undefined;
    if (routine) program.runtime.clock.during("loweringMs", () => promote(program, routine));
    // The intervals vary, so that they do not keep step with a loop.
    const longer = this.#interval < LONGEST_INTERVAL ? Math.ceil(this.#interval * 1.25) : this.#interval * 3 >> 2;
    this.#interval = routine ? SHORTEST_INTERVAL : longer;
    this.fuel = (this.fixedInterval ?? this.#interval) + frame.instruction.steps.length;
  }
}
