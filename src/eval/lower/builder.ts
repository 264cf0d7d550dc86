// The state of lowering one body, and the ways to add instructions to it.
import type { Span } from "../../diagnostics/mod.ts";
import { type Layout, layoutOf } from "../../rust/layout/mod.ts";
import type { Body } from "../../rust/mir/mod.ts";
import type { ConstOwner, Target } from "../../rust/mod.ts";
import { type FnItemTy, monomorphize, type Ty } from "../../rust/types/mod.ts";
import {
  type Block,
  type Callee,
  type CallScope,
  type Detail,
  type HostCall,
  type Instruction,
  instruction,
  newBlock,
  NONE,
  type Position,
  type Register,
  type Value,
} from "../bytecode/instruction.ts";
import { Op, type Opcode } from "../bytecode/opcodes.ts";
import type { Comparison } from "../inspect/comparisons.ts";
import type { Allocation } from "../machine/allocation.ts";
import { type ErrorKind, EvaluationError } from "../machine/evaluation_error.ts";
import type { Memory, Origin } from "../machine/memory.ts";
import type { EvaluatorOptions } from "../options.ts";
import { type RegisterShape, shapeOf } from "./shape.ts";

/** What lowering needs from the evaluator. */
export interface Environment {
  readonly memory: Memory;
  readonly options: EvaluatorOptions;
  /** Whether registers may hold more than immediates. */
  readonly splitsAggregates: boolean;
  callee(ty: FnItemTy): Callee;
  constant(def: ConstOwner, args: readonly Ty[]): Allocation;
  promoted(body: Body, args: readonly Ty[]): Allocation;
}

/** A value split by its shape. Its constants are not assignable. */
export interface InRegisters {
  readonly kind: "registers";
  readonly layout: Layout;
  readonly values: readonly Value[];
}

/** The bytes at `pointer + index * stride + offset`. */
export interface InMemory {
  readonly kind: "memory";
  readonly layout: Layout;
  readonly pointer: Value;
  readonly offset: number;
  readonly index: Value | null;
  readonly stride: number;
  /** The low bits that must be clear in `pointer` for any access. */
  readonly mask: number;
  /** The length or vtable of an unsized value. */
  readonly metadata: Value | null;
  /** A whole allocation to which no other code can write. */
  readonly isPrivate: boolean;
  /** The operand that a fault in reading is blamed on; null for the current statement. */
  readonly readAt: Span | null;
}

export type Location = InRegisters | InMemory;

export function inRegisters(layout: Layout, values: readonly Value[]): InRegisters {
  return { kind: "registers", layout, values };
}

export function inMemory(layout: Layout, pointer: Value, isPrivate: boolean, mask = 0): InMemory {
  return {
    kind: "memory",
    layout,
    pointer,
    offset: 0,
    index: null,
    stride: 0,
    mask,
    metadata: null,
    isPrivate,
    readAt: null,
  };
}

/** Memory that a frame has from its start or until its end, or both. */
export interface FrameAllocation {
  readonly register: Register;
  readonly site: number;
  readonly span: Span;
  readonly isMadeOnEntry: boolean;
  readonly isFreedOnReturn: boolean;
}

export class Builder {
  block: Block = newBlock();
  position: Position;
  registerCount = 0;
  visible: Position["visible"];
  /** Null if the last binary operation was no comparison. */
  lastComparison: Comparison | null = null;
  /** Given to every instruction that has no detail of its own. */
  defaultDetail: Detail | null = null;
  /** Registers that may be assigned more than once. All others keep their value, so they can be shared. */
  readonly variables = new Set<Register>();
  /** Registers known to hold 0 or 1. */
  readonly flags = new Set<Register>();
  readonly allocations: FrameAllocation[] = [];

  constructor(readonly environment: Environment, readonly body: Body, readonly scope: CallScope) {
    this.position = { span: body.span, scope };
  }

  get target(): Target {
    return this.environment.memory.machine.target;
  }

  at(span: Span): void {
    const { scope, visible } = this;
    this.position = visible ? { span, scope, visible } : { span, scope };
  }

  /** Emits at `span`, if there is one. */
  within<T>(span: Span | null, emit: () => T): T {
    const { position } = this;
    if (span) this.at(span);
    const result = emit();
    this.position = position;
    return result;
  }

  ty(generic: Ty): Ty {
    return generic.flags === 0 ? generic : monomorphize(generic, this.scope.args);
  }

  layout(generic: Ty): Layout {
    return layoutOf(this.ty(generic));
  }

  /** The shape in which values of a type are kept and passed; null if that is memory. */
  shape(layout: Layout): RegisterShape | null {
    const shape = shapeOf(layout);
    return shape && (shape.isImmediate || this.environment.splitsAggregates) ? shape : null;
  }

  register(): Register {
    return this.registerCount++;
  }

  variable(): Register {
    this.variables.add(this.registerCount);
    return this.registerCount++;
  }

  emit(
    op: Opcode,
    defs: readonly Register[],
    uses: readonly Value[],
    imms: readonly number[] = NONE,
    detail: Detail | null = null,
  ): Instruction {
    const item = instruction(op, this.position, defs, uses, imms, NONE, this.defaultDetail ?? detail);
    this.block.instructions.push(item);
    return item;
  }

  /** Emits an instruction with one result, in a new register. */
  compute(op: Opcode, uses: readonly Value[], imms: readonly number[] = NONE, detail: Detail | null = null): Register {
    const result = this.register();
    this.emit(op, [result], uses, imms, detail);
    return result;
  }

  computePair(
    op: Opcode,
    uses: readonly Value[],
    imms: readonly number[] = NONE,
    detail: Detail | null = null,
  ): Value[] {
    const results = [this.register(), this.register()];
    this.emit(op, results, uses, imms, detail);
    return results;
  }

  computeFlag(op: Opcode, uses: readonly Value[], imms: readonly number[] = NONE): Register {
    const result = this.compute(op, uses, imms);
    this.flags.add(result);
    return result;
  }

  /** Ends the current block. */
  branch(op: Opcode, uses: readonly Value[], targets: readonly Block[], imms: readonly number[] = NONE): Instruction {
    const item = this.emit(op, NONE, uses, imms);
    item.targets = targets;
    return item;
  }

  jump(target: Block): void {
    this.branch(Op.Jump, NONE, [target]);
  }

  /** Has the host compute one register. */
  ask(name: string, uses: readonly Value[], action: (call: HostCall) => bigint): Register {
    return this.compute(Op.Host, uses, NONE, { kind: "host", name, action });
  }

  /** Has the host act on some values. */
  tell(name: string, uses: readonly Value[], action: (call: HostCall) => void): void {
    this.emit(Op.Host, NONE, uses, NONE, { kind: "host", name, action });
  }

  /** Ends the evaluation. Whatever is emitted next goes to a block that nothing reaches. */
  stop(name: string, uses: readonly Value[], action: (call: HostCall) => never): void {
    this.tell(name, uses, action);
    this.block = newBlock();
  }

  fail(kind: ErrorKind, message: string): void {
    this.stop(kind, NONE, () => {
      throw new EvaluationError(kind, message);
    });
  }

  allocate(origin: Origin, isMadeOnEntry: boolean, isFreedOnReturn: boolean): FrameAllocation {
    const register = isMadeOnEntry ? this.register() : this.variable();
    const site = this.environment.memory.createSite(origin);
    const allocation = { register, site, span: origin.made, isMadeOnEntry, isFreedOnReturn };
    this.allocations.push(allocation);
    return allocation;
  }

  temporary(layout: Layout): InMemory {
    const origin = { layout, name: null, made: this.position.span, ended: null };
    return inMemory(layout, this.allocate(origin, true, true).register, true);
  }
}
