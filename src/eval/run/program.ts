// The functions compiled in one way: lowered when first called, and optimised once they are seen running.
import { executableMir } from "../../rust/checks/mod.ts";
import { hasBody } from "../../rust/infer/mod.ts";
import type { Body } from "../../rust/mir/mod.ts";
import type { ConstOwner } from "../../rust/mod.ts";
import { defPath, type FnItemTy, monomorphize, resolveInstance, type Ty } from "../../rust/types/mod.ts";
import { Cell } from "../bytecode/abi.ts";
import { type Code, encode } from "../bytecode/encode.ts";
import { type Callee, type Instruction, loopHead, type Procedure, terminatorOf } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Clock } from "../clock.ts";
import { lowerBody } from "../lower/body.ts";
import type { Environment } from "../lower/builder.ts";
import type { Allocation } from "../machine/allocation.ts";
import { EvaluationError } from "../machine/evaluation_error.ts";
import type { Machine } from "../machine/machine.ts";
import type { Memory } from "../machine/memory.ts";
import { finalize } from "../optimize/finalize.ts";
import { loopHeads } from "../optimize/graph.ts";
import { optimize } from "../optimize/optimize.ts";
import type { EvaluatorOptions } from "../options.ts";
import type { CodeTable } from "./code_table.ts";
import { compileAtOnce } from "./compiling.ts";

/** What all programs of one evaluator share. */
export interface Runtime {
  readonly options: EvaluatorOptions;
  readonly memory: Memory;
  readonly codes: CodeTable;
  readonly clock: Clock;
  constant(def: ConstOwner, args: readonly Ty[]): Allocation;
  promoted(body: Body, args: readonly Ty[]): Allocation;
}

export interface Strategy {
  readonly splitsAggregates: boolean;
  readonly optimizes: boolean;
}

/** A function or constant, with every version of its code. */
export interface Routine {
  /** Null for a constant, which nothing calls. */
  readonly callee: Callee | null;
  /** The newest version as the optimiser takes it: before steps are merged. */
  procedure: Procedure;
  /** The callees that had not been called when it was last optimised; null if it never was. */
  unseenCallees: readonly Callee[] | null;
  optimizations: number;
  /** The milliseconds that it has been seen in the interpreter since it was last compiled; negative if it cannot be compiled. */
  heat: number;
  /** Whether `procedure` runs as compiled code. */
  isCompiled: boolean;
  /** Oldest first. */
  readonly versions: Code[];
}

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

export class Program implements Environment {
  readonly memory: Memory;
  readonly options: EvaluatorOptions;
  readonly splitsAggregates: boolean;
  /** Every routine, if the options ask for a listing. */
  readonly listed: Routine[] = [];
  readonly #callees = new Map<FnItemTy, Callee>();
  readonly #functions = new Map<Callee, Routine>();
  readonly #routines = new Map<Code, Routine>();

  constructor(readonly runtime: Runtime, readonly strategy: Strategy) {
    this.memory = runtime.memory;
    this.options = runtime.options;
    this.splitsAggregates = strategy.splitsAggregates;
  }

  constant(def: ConstOwner, args: readonly Ty[]): Allocation {
    return this.runtime.clock.during("otherMs", () => this.runtime.constant(def, args));
  }

  promoted(body: Body, args: readonly Ty[]): Allocation {
    return this.runtime.clock.during("otherMs", () => this.runtime.promoted(body, args));
  }

  callee(ty: FnItemTy): Callee {
    return this.#callees.getOrInsertComputed(ty, () => {
      const cell = this.memory.machine.allocateBlock(Cell.Bytes);
      this.memory.machine.setWord(cell + Cell.Header, 0);
      this.memory.machine.setWord(cell + Cell.Signature, 0);
      return { ty, cell };
    });
  }

  /** Undefined until it has been called. */
  functionOf(callee: Callee): Routine | undefined {
    return this.#functions.get(callee);
  }

  routineOf(code: Code): Routine {
    return this.#routines.get(code)!;
  }

  loadFunction(callee: Callee): void {
    const instance = resolveInstance(callee.ty);
    if (instance.kind !== "item" || !hasBody(instance.def)) {
      throw new EvaluationError("unsupported", `calling \`${defPath(callee.ty.def, callee.ty.args)}\` at compile time`);
    }
    const body = executableMir(instance.def);
    this.#evaluateRequired(body, instance.args);
    // A constant that the function needs may have called it.
    if (!this.#functions.has(callee)) this.#functions.set(callee, this.#load(body, instance.args, callee));
  }

  loadConstant(body: Body, args: readonly Ty[]): Routine {
    this.#evaluateRequired(body, args);
    return this.#load(body, args, null);
  }

  release(routine: Routine): void {
    for (const code of routine.versions) {
      this.runtime.codes.release(code);
      this.#routines.delete(code);
    }
  }

  /** The result runs once it has been made a version. */
  optimize(routine: Routine): void {
    const optimized = this.runtime.clock.during("loweringMs", () => optimize(this, routine.procedure, !routine.callee));
    Object.assign(routine, optimized, { optimizations: routine.optimizations + 1, isCompiled: false });
  }

  interpretOptimized(routine: Routine): void {
    this.runtime.clock.during("loweringMs", () => this.addVersion(routine, finalize(routine.procedure)));
  }

  /** From now on, calls of the routine and its running loops go to this code. See `encode` for `starts`. */
  addVersion(routine: Routine, procedure: Procedure, starts?: Map<Instruction, number>): Code {
    const { machine } = this.memory;
    const code = encode(machine, procedure, routine.callee === null, starts);
    const old = routine.versions.at(-1);
    if (old) redirectLoops(machine, old, code);
    routine.versions.push(code);
    this.#routines.set(code, routine);
    this.runtime.codes.add(code);
    if (routine.callee) machine.setWord(routine.callee.cell, code.header);
    return code;
  }

  #evaluateRequired(body: Body, args: readonly Ty[]): void {
    for (const required of body.requiredConsts) {
      this.runtime.constant(required.def, required.args.map((arg) => monomorphize(arg, args)));
    }
  }

  #load(body: Body, args: readonly Ty[], callee: Callee | null): Routine {
    return this.runtime.clock.during("loweringMs", () => {
      const procedure = lowerBody(this, body, args, callee === null);
      const routine: Routine = {
        callee,
        procedure,
        unseenCallees: null,
        optimizations: 0,
        heat: 0,
        isCompiled: false,
        versions: [],
      };
      this.addVersion(routine, procedure);
      if (procedure.blocks.some((block) => loopHead(terminatorOf(block)))) this.memory.machine.warmUp();
      if (this.options.compiles === "always" && this.strategy.optimizes) compileAtOnce(this, routine);
      if (this.options.keepsListing) this.listed.push(routine);
      return routine;
    });
  }
}
