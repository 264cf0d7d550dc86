// Decides what to optimise and what to compile, by looking at what is running each time the fuel runs out. Code that
// runs briefly, as most does, costs neither anything.
import { Control } from "../bytecode/abi.ts";
import { loopHeads, sizeOf } from "../optimize/graph.ts";
import { LARGEST_INLINED } from "../optimize/inline.ts";
import type { Frame } from "./code_table.ts";
import { compileAtOnce, compileIfItPays } from "./compiling.ts";
import type { Program, Routine } from "./program.ts";

/** Nothing is looked at before this many steps, or this much time if the steps are heavy. */
const UNWATCHED = { steps: 20_000, milliseconds: 3 } as const;
const SHORTEST_INTERVAL = 5_000;
const LONGEST_INTERVAL = 250_000;
const MOST_OPTIMIZATIONS = 8;
const FRAMES_CONSIDERED = 8;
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
  #isWatching: boolean;
  /** Since the last look. */
  #steps = 0;
  #milliseconds = 0;

  constructor(readonly fixedInterval: number | undefined) {
    this.fuel = fixedInterval ?? SHORTEST_INTERVAL;
    this.#isWatching = fixedInterval !== undefined;
  }

  charge(steps: number, milliseconds: number): void {
    // Before the first step, the time goes into V8's compiling of the interpreter itself.
    if (this.#isWatching || this.#steps > 0) this.#milliseconds += milliseconds;
    this.#steps += steps;
  }

  sample(program: Program, frame: Frame): void {
    this.#isWatching ||= this.#steps >= UNWATCHED.steps || this.#milliseconds >= UNWATCHED.milliseconds;
    if (!this.#isWatching) {
      this.fuel = SHORTEST_INTERVAL + frame.instruction.steps.length;
      return;
    }
    const hasChanged = program.strategy.optimizes && this.#improve(program, frame);
    // The intervals vary, so that they do not keep step with a loop.
    const longer = this.#interval < LONGEST_INTERVAL ? Math.ceil(this.#interval * 1.25) : this.#interval * 3 >> 2;
    this.#interval = hasChanged ? SHORTEST_INTERVAL : longer;
    this.fuel = (this.fixedInterval ?? this.#interval) + frame.instruction.steps.length;
    this.#steps = this.#milliseconds = 0;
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
    if (improvable && !improvable.isCompiled) program.interpretOptimized(improvable);
    return hasCompiled || improvable !== undefined;
  }

  /** Credits the time to the routine that has most to gain, and compiles it if it has had enough. */
  #warm(program: Program, chain: readonly Routine[], { instruction: { detail } }: Frame): boolean {
    const called = detail?.kind === "call" ? program.functionOf(detail.callee) : undefined;
    const routine = [called, ...chain].findLast((routine) => routine && !routine.isCompiled && routine.heat >= 0);
    if (!routine) return false;
    routine.heat += this.#milliseconds;
    return compileIfItPays(program, routine);
  }
}
