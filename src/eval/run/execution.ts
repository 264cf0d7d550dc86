// Runs one constant's code, and serves the interpreter whenever it stops.
import { error, Failure, type Note } from "../../diagnostics/mod.ts";
import { TooBig } from "../../rust/layout/mod.ts";
import type { BodyOwner } from "../../rust/mod.ts";
import { defPath, NO_ARGS } from "../../rust/types/mod.ts";
import { Control, Frame as FrameField, Stop } from "../bytecode/abi.ts";
import { type HostCall, inlinedStack, type Position } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { conditionNotes } from "../inspect/conditions.ts";
import { variableNotes } from "../inspect/frame_variables.ts";
import { readOfItself } from "../lower/host_intrinsics.ts";
import { EvaluationError } from "../machine/evaluation_error.ts";
import type { Machine } from "../machine/machine.ts";
import { Interrupted } from "../options.ts";
import type { Frame } from "./code_table.ts";
import { blamedPosition, failedCheck, faultTarget, memoryFault } from "./faults.ts";
import type { Program, Routine, Runtime, Strategy } from "./program.ts";
import { describeOwner, innermostUserPosition, reportError, stackNotes } from "./report.ts";
import type { Pacer } from "./sampler.ts";
import type { StepLimits } from "./step_limits.ts";
import type { Transcript } from "./transcript.ts";

const PROGRESS_INTERVAL_MS = 50;

/** Thrown when faster code meets a case that only plainer code gets exactly right. */
export class Restart {
  constructor(readonly strategy: Strategy) {}
}

export class Execution {
  readonly #runtime: Runtime;
  readonly #machine: Machine;
  readonly #owner: BodyOwner;
  #steps = 0;
  #lastProgress = 0;
  #panicNote: Note | null = null;

  constructor(
    readonly program: Program,
    readonly routine: Routine,
    readonly limits: StepLimits,
    readonly sampler: Pacer,
    readonly transcript: Transcript,
  ) {
    this.#runtime = program.runtime;
    this.#machine = program.memory.machine;
    this.#owner = routine.procedure.scope.owner;
  }

  /** Leaves the value where `result` points, and returns the steps that it took. */
  run(result: bigint): number {
    const machine = this.#machine;
    const { launcher, stackTop: base } = machine;
    machine.prepareLaunch(this.routine.versions.at(-1)!.header, result);
    let [pc, offset] = [launcher.start, base];
    try {
      while (true) {
        const stop = this.#resume(pc, offset);
        [pc, offset] = [machine.word(Control.Pc), machine.word(Control.Frame)];
        if (pc === launcher.end) return this.#steps;
        if (pc === launcher.start) {
          this.#serveLaunch(stop);
          continue;
        }
        const frame = this.#runtime.codes.frameAt(pc, offset);
        machine.stackTop = offset + frame.code.frameSize;
        this.#serve(frame, stop);
        if (frame.instruction.op === Op.Host) pc += 4;
      }
    } finally {
      machine.stackTop = base;
      this.#runtime.clock.steps += this.#steps;
    }
  }

  #resume(pc: number, offset: number): number {
    const machine = this.#machine;
    const fuel = Math.min(this.sampler.fuel, this.limits.next - 1 - this.#steps);
    machine.setWord(Control.Fuel, fuel);
    machine.setWord(Control.Withheld, 0);
    machine.setWord(Control.FrameLimit, Math.min(this.#frameLimit, 2 ** 31));
    const owner = this.#owner;
    machine.setWord(Control.MayReadMutable, Number(owner.kind === "static"));
    machine.setWord(
      Control.OwnStatic,
      owner.kind === "static" ? Number(this.program.memory.staticPointer(owner) >> 32n) : 0,
    );
    const { clock } = this.#runtime;
    const timeBefore = clock.interpreterMs;
    const stop = clock.during("interpreterMs", () => machine.run(pc, offset));
    const withheld = machine.word(Control.Withheld);
    const spent = fuel - withheld - machine.word(Control.Fuel);
    this.#steps += spent;
    this.sampler.charge?.(spent, clock.interpreterMs - timeBefore);
    this.sampler.fuel = withheld > 0 ? 0 : this.sampler.fuel - spent;
    return stop;
  }

  get #frameLimit(): number {
    return this.limits.frames;
  }

  #serveLaunch(stop: number): void {
    if (stop === Stop.StackFull) this.#growStack();
    else throw this.#tooDeep();
  }

  /** Returns if the evaluation can go on. */
  #serve(frame: Frame, stop: number): void {
    const { steps } = frame.instruction;
    while (this.#steps + steps.length >= this.limits.next) {
      this.limits.reach(this.#stack(frame, steps[this.limits.next - this.#steps - 1]!));
    }
    try {
      this.#handle(frame, stop);
    } catch (thrown) {
      const problem = thrown instanceof TooBig
        ? new EvaluationError("refused", thrown.diagnostics[0]!.message)
        : thrown;
      if (!(problem instanceof EvaluationError)) throw thrown;
      const stack = this.#stack(frame, blamedPosition(frame, stop));
      const diagnostic = reportError(problem, stack);
      const conditions = problem.kind === "panic" && !this.#panicNote ? conditionNotes(stack) : [];
      throw new Failure({ ...diagnostic, notes: [...diagnostic.notes!, ...conditions, ...this.#valueNotes(frame)] });
    }
  }

  #valueNotes(frame: Frame): Note[] {
    const { options, memory, codes } = this.#runtime;
    const variables = options.showsLocals ? variableNotes(memory, codes.framesFrom(frame)) : [];
    return this.#panicNote ? [this.#panicNote, ...variables] : variables;
  }

  #hostCall(frame: Frame): HostCall {
    return {
      operand: (index) => frame.operand(index),
      stack: () => this.#stack(frame),
      print: (produce) => {
        this.transcript.print(produce);
        // Printing is slow enough that the next pause may be far off.
        this.#reportProgress(frame);
      },
      explainPanic: (note) => this.#panicNote ??= note,
    };
  }

  #handle(frame: Frame, stop: number): void {
    const { detail, defs } = frame.instruction;
    if (detail?.kind === "host") {
      const result = detail.action(this.#hostCall(frame));
      if (typeof result === "bigint") frame.write(defs[0]!, result);
    } else if (stop === Stop.Fuel) {
      this.#pause(frame);
    } else if (stop === Stop.NotLowered && detail?.kind === "call") {
      this.#checkDepth(frame);
      this.program.loadFunction(detail.callee);
    } else if (stop === Stop.StackFull) {
      this.#growStack();
    } else if (stop === Stop.FrameLimit) {
      this.#checkDepth(frame);
      // Calls that were inlined might pass the limit, and only real ones would notice.
      throw new Restart({ ...this.program.strategy, optimizes: false });
    } else if (frame.instruction.isEarly && stop !== Stop.Check) {
      throw new Restart({ ...this.program.strategy, optimizes: false });
    } else if (stop === Stop.PendingStatic) {
      this.#evaluateStatic();
    } else if (detail?.kind === "speculative") {
      throw new Restart({ ...this.program.strategy, splitsAggregates: false });
    } else {
      throw stop === Stop.Check ? failedCheck(frame) : memoryFault(this.program.memory, stop);
    }
  }

  #checkDepth(frame: Frame): void {
    const { op, position } = frame.instruction;
    if (op === Op.Call && frame.field(FrameField.Depth) + position.scope.depth >= this.#frameLimit) {
      throw this.#tooDeep();
    }
  }

  #tooDeep(): EvaluationError {
    const help: Note = { level: "help", message: "if the recursion does end, raise the crate's `recursion_limit`" };
    return new EvaluationError("refused", `calls are nested more than ${this.#frameLimit} deep`, [help]);
  }

  #growStack(): void {
    if (this.#machine.growStack()) return;
    const message = `the call stack needs more than ${this.#machine.stackSize} bytes, which passes the memory limit`;
    throw new EvaluationError("limit", message);
  }

  #evaluateStatic(): void {
    const { memory } = this.program;
    const referent = memory.referentOf(faultTarget(memory).allocation!);
    if (referent?.kind !== "static") throw new Error("pending memory belongs to no static");
    const { def } = referent;
    const name = `\`${defPath(def)}\``;
    if (def.isForeign) {
      throw new EvaluationError("refused", `${name} is an extern static, so its value is not known yet`);
    }
    if (def === this.#owner) throw readOfItself(def);
    this.#runtime.constant(def, NO_ARGS);
  }

  #pause(frame: Frame): void {
    if (this.sampler.fuel >= frame.instruction.steps.length) return;
    this.sampler.sample(this.program, frame);
    this.#reportProgress(frame);
  }

  #reportProgress(frame: Frame): void {
    const { onProgress } = this.#runtime.options;
    if (!onProgress) return;
    const now = performance.now();
    this.#lastProgress ||= now;
    if (now - this.#lastProgress < PROGRESS_INTERVAL_MS) return;
    this.#lastProgress = now;
    const name = (position: Position): string => defPath(position.scope.owner, position.scope.args);
    const { owner, args } = this.routine.procedure.scope;
    const memory = this.#machine.word(Control.LiveBytes);
    const where = (): string => name(innermostUserPosition(this.#stack(frame)));
    if (!onProgress({ constant: defPath(owner, args), steps: this.#steps, memory, where })) return;
    const stack = this.#stack(frame);
    const message = `interrupted while computing ${describeOwner(owner, args)}, after ${this.#steps} steps`;
    throw new Interrupted(error(null, stack.at(-1)!.span, message, { notes: stackNotes(stack) }));
  }

  /** The source-level stack, innermost first. */
  #stack(frame: Frame, position: Position = frame.instruction.position): Position[] {
    const stack = inlinedStack(position);
    const { codes } = this.#runtime;
    for (let caller = codes.callerOf(frame); caller; caller = codes.callerOf(caller)) {
      stack.push(...inlinedStack(caller.instruction.position));
    }
    return stack;
  }
}
