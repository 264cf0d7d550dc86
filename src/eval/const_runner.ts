// Evaluates bodies for one crate: runs them, makes their results permanent and validates them. Every result is cached.
// Each crate has a runner of its own, because its `recursion_limit` and lint levels also govern the constants that it
// takes from its dependencies, and because compiled code has the values of constants built in.
import { error, Failure, type Span } from "../diagnostics/mod.ts";
import { executableMir } from "../rust/checks/mod.ts";
import { type Layout, layoutOf, TooBig } from "../rust/layout/mod.ts";
import { type Body, RETURN_LOCAL } from "../rust/mir/mod.ts";
import { type ConstOwner, type Crate, query, TooGeneric } from "../rust/mod.ts";
import { monomorphize, resolveConst, traitOfMember, type Ty } from "../rust/types/mod.ts";
import { Control } from "./bytecode/abi.ts";
import type { Clock } from "./clock.ts";
import { type Interning, internReachable } from "./finish/reachable.ts";
import { Invalid, Validator } from "./finish/validation.ts";
import { Allocation, pointerTo } from "./machine/allocation.ts";
import { EvaluationError } from "./machine/evaluation_error.ts";
import { Machine } from "./machine/machine.ts";
import { isMutableStatic, Memory } from "./machine/memory.ts";
import type { EvaluatorOptions } from "./options.ts";
import { CodeTable } from "./run/code_table.ts";
import { Execution, Restart } from "./run/execution.ts";
import { historyNotes, outOfMemory } from "./run/faults.ts";
import { Program, type Runtime, type Strategy } from "./run/program.ts";
import { describeOwner, headSpan, reportError } from "./run/report.ts";
import { Sampler } from "./run/sampler.ts";
import { StepLimits } from "./run/step_limits.ts";
import { Transcript } from "./run/transcript.ts";
import { ValueView } from "./value_view.ts";

/** A failed evaluation's memory is worth a search for only above this many bytes. */
const LEAK_TOLERATED = 1 << 20;

interface Key {
  readonly crate: Crate;
  readonly source: ConstOwner | Body;
  readonly owner: Body["owner"];
  readonly args: readonly Ty[];
}

export class ConstRunner implements Runtime {
  readonly memory: Memory;
  readonly codes: CodeTable;
  readonly programs: Program[] = [];
  /** Of the values that took any. */
  readonly steps: Map<ValueView, number> = new Map();
  readonly #sampler: Sampler;
  readonly #keys = new Map<Key["source"], Map<Ty | null, Key>>();
  readonly #proven = { forStatics: new Set<string>(), forConstants: new Set<string>() };
  #nesting = 0;
  /** How many instances of each generic constant are being evaluated. */
  readonly #instancesUnderWay = new Map<Key["source"], number>();

  readonly #valueOf = query(
    ({ owner, args }: Key) => ({ action: `evaluating ${describeOwner(owner, args)}`, span: headSpan(owner) }),
    (key) => key.args.length > 0 ? this.#computeInstance(key) : this.#compute(key),
  );

  constructor(readonly user: Crate, readonly options: EvaluatorOptions, readonly clock: Clock) {
    this.memory = new Memory(new Machine(user.session.target, options.maxMemory), user);
    this.codes = new CodeTable(this.memory.machine);
    this.#sampler = new Sampler(options.samplingSteps);
  }

  value(def: ConstOwner, args: readonly Ty[]): ValueView {
    const resolved = def.kind === "const" && traitOfMember(def) ? resolveConst(def, args) : { def, args };
    if (!resolved) throw new TooGeneric();
    return this.#valueOf(this.#key(resolved.def, resolved.def, resolved.args));
  }

  constant(def: ConstOwner, args: readonly Ty[]): Allocation {
    return this.value(def, args).allocation!;
  }

  promoted(body: Body, args: readonly Ty[]): Allocation {
    return this.#valueOf(this.#key(body, body.owner, args)).allocation!;
  }

  validatePromoted(body: Body, args: readonly Ty[]): void {
    const view = this.#valueOf(this.#key(body, body.owner, args));
    const subject = (): string => `a value that ${describeOwner(body.owner, args)} borrows`;
    this.#requireValid(view, false, headSpan(body.owner), subject);
  }

  #key(source: Key["source"], owner: Key["owner"], args: readonly Ty[]): Key {
    const byArgs = this.#keys.getOrInsertComputed(source, () => new Map());
    return byArgs.getOrInsertComputed(
      args.length > 0 ? owner.crate.session.types.tuple(args) : null,
      () => ({ crate: this.user, source, owner, args }),
    );
  }

  #program({ splitsAggregates, optimizes }: Strategy): Program {
    const index = 2 * Number(!splitsAggregates) + Number(!optimizes);
    return this.programs[index] ??= new Program(this, { splitsAggregates, optimizes });
  }

  /** A generic constant can need ever new instances of itself without ever forming a cycle. */
  #computeInstance(key: Key): ValueView {
    const depth = this.#instancesUnderWay.get(key.source) ?? 0;
    const { recursionLimit } = this.user;
    if (depth > recursionLimit) {
      const message = `this constant needs instances of itself deeper than the recursion limit of ${recursionLimit}`;
      throw new Failure(error(null, headSpan(key.owner), message));
    }
    this.#instancesUnderWay.set(key.source, depth + 1);
    try {
      return this.#compute(key);
    } finally {
      this.#instancesUnderWay.set(key.source, depth);
    }
  }

  #compute({ source, owner, args }: Key): ValueView {
    const isPromoted = "blocks" in source;
    const body = isPromoted ? source : executableMir(source);
    try {
      const layout = layoutOf(monomorphize(body.locals[RETURN_LOCAL]!.ty, args));
      const { result, steps } = this.#run(body, args, layout);
      const view = this.#finish(isPromoted ? null : source, args, result, layout);
      if (steps > 0) this.steps.set(view, steps);
      return view;
    } catch (thrown) {
      const problem = thrown instanceof TooBig
        ? new EvaluationError("refused", thrown.diagnostics[0]!.message)
        : thrown;
      if (!(problem instanceof EvaluationError)) throw thrown;
      throw new Failure(
        reportError(problem, [{ span: headSpan(owner), scope: { owner, args, call: null, depth: 0 } }]),
      );
    }
  }

  #run(body: Body, args: readonly Ty[], layout: Layout): { result: Allocation; steps: number } {
    const { memory, memory: { machine } } = this;
    const { optimizationLevel, profiler, showsLocals, onPrint } = this.options;
    const isOptimizing = optimizationLevel > 0 && !profiler && !showsLocals;
    const transcript = new Transcript(onPrint);
    const limits = new StepLimits(this.options, body.owner, this.user);
    const site = memory.createSite({ layout, name: null, made: headSpan(body.owner), ended: null });
    for (let strategy: Strategy = { splitsAggregates: isOptimizing, optimizes: isOptimizing };;) {
      const program = this.#program(strategy);
      const routine = program.loadConstant(body, args);
      const liveBefore = machine.word(Control.LiveBytes);
      this.#nesting++;
      try {
        const handle = machine.allocateAt(site);
        if (!handle) throw outOfMemory(memory, site);
        const pacer = profiler?.begin(body.owner, args) ?? this.#sampler;
        const steps = new Execution(program, routine, limits, pacer, transcript).run(pointerTo(handle));
        return { result: new Allocation(machine, handle), steps };
      } catch (thrown) {
        const leaked = machine.word(Control.LiveBytes) - liveBefore;
        if (this.#nesting === 1 && leaked > Math.min(LEAK_TOLERATED, machine.maxMemory / 16)) {
          machine.releaseLargeLocals();
        }
        if (!(thrown instanceof Restart)) throw thrown;
        strategy = thrown.strategy;
        transcript.rewind();
      } finally {
        this.#nesting--;
        program.release(routine);
      }
    }
  }

  /** `def` is null for a promoted value, which is validated as part of whatever ends up pointing at it. */
  #finish(def: ConstOwner | null, args: readonly Ty[], result: Allocation, layout: Layout): ValueView {
    const { memory } = this;
    const isStatic = def?.kind === "static";
    memory.makeGlobal(result, isStatic && isMutableStatic(def));
    const interning = internReachable(memory, result, isStatic && def.item.isMut);
    const view = new ValueView(this, new Allocation(memory.machine, result.handle), 0, layout);
    if (def) this.#validate(def, args, view, interning);
    return isStatic ? new ValueView(this, memory.defineStatic(def, result), 0, layout) : view;
  }

  #requireValid(view: ValueView, isStatic: boolean, span: Span, subject: () => string): void {
    try {
      new Validator(isStatic, isStatic ? this.#proven.forStatics : this.#proven.forConstants).validate(view);
    } catch (thrown) {
      if (!(thrown instanceof Invalid)) throw thrown;
      const message = `${subject()} is invalid${thrown.path && ` at \`${thrown.path}\``}: ${thrown.reason}`;
      throw new Failure(error("E0080", span, message, { notes: thrown.notes }));
    }
  }

  #validate(def: ConstOwner, args: readonly Ty[], view: ValueView, { dangling, hasPartialPointer }: Interning): void {
    const isStatic = def.kind === "static";
    const subject = (): string => `the value of ${describeOwner(def, args)}`;
    this.#requireValid(view, isStatic, headSpan(def), subject);
    if (dangling) {
      const notes = historyNotes(this.memory, dangling);
      throw new Failure(
        error(null, headSpan(def), `${subject()} holds a pointer to storage that has ended`, { notes }),
      );
    }
    if (hasPartialPointer) throw new Failure(error(null, headSpan(def), `${subject()} holds only part of a pointer`));
  }
}
