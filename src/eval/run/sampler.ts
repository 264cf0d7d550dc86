// Decides what to optimise and what to compile, by looking at what is running each time the fuel runs out. Code that
// runs briefly, as most does, costs neither anything.
import { Control } from "../bytecode/abi.ts";
import { finalize } from "../optimize/finalize.ts";
import { loopHeads, sizeOf } from "../optimize/graph.ts";
import { LARGEST_INLINED } from "../optimize/inline.ts";
import type { Frame } from "./code_table.ts";
import { compileAtOnce, compileWithCallees } from "./compiling.ts";
import type { Program, Routine } from "./program.ts";

const FIRST_SAMPLE = 20_000;
const SHORTEST_INTERVAL = 5_000;
const LONGEST_INTERVAL = 250_000;
const MOST_OPTIMIZATIONS = 8;
const FRAMES_CONSIDERED = 8;
/**
 * A routine is compiled once it has been interpreted for about as long as compiling takes: this many steps. At first
 * a step is slow, since V8 has not optimised the interpreter yet, so the cost starts low and doubles with each module.
 */
const COMPILING_COST = { first: 8_000, most: 64_000, perInstruction: 40 } as const;
/** Compiled code that is entered more often than once in this many steps keeps exiting, as at a call it cannot make. */
const STEPS_PER_ENTRY = 200;

function canImprove(program: Program, { unseenCallees, optimizations }: Routine): boolean {
  return optimizations < MOST_OPTIMIZATIONS && (unseenCallees?.some((callee) => program.functionOf(callee)) ?? true);
}

/** The running routine, and then the callers that would absorb it by inlining. */
function runningChain(program: Program, top: Frame): Routine[] {
  const chain: Routine[] = [];
  for (let frame: Frame | null = top; frame; frame = program.runtime.codes.callerOf(frame)) {
    const routine = program.routineOf(frame.code);
    const hasLoop = loopHeads(routine.procedure.blocks).size > 0;
    if (chain.includes(routine) || (!routine.callee && !hasLoop)) break;
    chain.push(routine);
    if (hasLoop || chain.length === FRAMES_CONSIDERED || sizeOf(routine.procedure) > LARGEST_INLINED) break;
  }
  return chain;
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
  /** The steps since the last sample. */
  #steps = 0;
  #compilingCost: number = COMPILING_COST.first;

  constructor(readonly fixedInterval: number | undefined) {
    this.fuel = fixedInterval ?? FIRST_SAMPLE;
  }

  charge(steps: number): void {
    this.#steps += steps;
  }

  sample(program: Program, frame: Frame): void {
    const hasChanged = program.strategy.optimizes && this.#improve(program, frame);
    // The intervals vary, so that they do not keep step with a loop.
    const longer = this.#interval < LONGEST_INTERVAL ? Math.ceil(this.#interval * 1.25) : this.#interval * 3 >> 2;
    this.#interval = hasChanged ? SHORTEST_INTERVAL : longer;
    this.fuel = (this.fixedInterval ?? this.#interval) + frame.instruction.steps.length;
    this.#steps = 0;
  }

  #improve(program: Program, frame: Frame): boolean {
    const { machine } = program.memory;
    const { compiles = "hot" } = program.options;
    const keepsExiting = machine.word(Control.Entered) * STEPS_PER_ENTRY > this.#steps;
    machine.setWord(Control.Entered, 0);
    const running = program.routineOf(frame.code);
    if (running.isCompiled && !keepsExiting && compiles === "hot") return false;

    const chain = runningChain(program, frame);
    const improvable = chain.findLast((routine) => canImprove(program, routine));
    if (improvable) program.optimize(improvable);
    if (improvable && compiles === "always") compileAtOnce(program, improvable);
    const hasCompiled = compiles === "hot" && this.#warm(program, chain, frame);
    if (improvable && !improvable.isCompiled) {
      program.runtime.clock.during("loweringMs", () => program.addVersion(improvable, finalize(improvable.procedure)));
    }
    return hasCompiled || improvable !== undefined;
  }

  /** Credits the steps to the routine that has most to gain, and compiles it if it has had enough. */
  #warm(program: Program, chain: readonly Routine[], { instruction: { detail } }: Frame): boolean {
    const called = detail?.kind === "call" ? program.functionOf(detail.callee) : undefined;
    const routine = [called, ...chain].findLast((routine) => routine && !routine.isCompiled && routine.heat >= 0);
    if (!routine) return false;
    routine.heat += this.#steps;
    if (routine.heat < this.#compilingCost + COMPILING_COST.perInstruction * sizeOf(routine.procedure)) return false;
    compileWithCallees(program, routine);
    this.#compilingCost = Math.min(2 * this.#compilingCost, COMPILING_COST.most);
    return true;
  }
}
