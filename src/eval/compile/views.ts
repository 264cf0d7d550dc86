// A view is what an access needs from its pointer's record, held in locals, so that the record is looked up and the
// pointer's generation checked once for many accesses. Making one cannot fail: a pointer that may not be used gets a
// limit of zero. So views can be made ahead of a loop, and a stale one can only be too strict, as long as all are
// dropped wherever an allocation may be freed or get other memory.
import { Allocation, Control, Handle } from "../bytecode/abi.ts";
import type { Block, Instruction, Value } from "../bytecode/instruction.ts";
import { isRepeatable, Op, type Opcode } from "../bytecode/opcodes.ts";
import { highHalf } from "./arithmetic.ts";
import { Flow, I32, i32, i64, load, loadWord, type Local, Type, type Wasm, wordAt } from "./wasm.ts";
import type { Writer } from "./writer.ts";

/** The parts of a view that some access uses, beside the limit for reading. */
const Need = { limit: 1, bytes: 2, writing: 4, align: 8 } as const;
const LARGEST_WRITTEN_OUT = 32;

export interface View {
  readonly limit: Local;
  readonly writeLimit: Local | null;
  readonly data: Local | null;
  readonly states: Local | null;
  readonly align: Local | null;
}

export function isCopy(op: Opcode): boolean {
  return op === Op.Copy || op === Op.CopyNarrow;
}

/** The loads and stores of pointers on targets other than 64-bit little-endian ones. */
export function isForeignPointerAccess({ name }: Opcode): boolean {
  return /Pointer\d/.test(name);
}

/** The alignment mask of a load or store. */
export function maskIn({ op, imms }: Instruction): number {
  return imms.at(isForeignPointerAccess(op) ? -2 : -1)!;
}

/** Whether it reads or writes memory through the views of its pointers, rather than by calling a handler. */
export function isViewedAccess({ op, uses, imms }: Instruction): boolean {
  if (op === Op.StoreUninit || op === Op.ExpectUninit) return imms[1]! > 0 && imms[1]! <= 16;
  if (isCopy(op)) return typeof uses[2] === "bigint" && uses[2] > 0 && uses[2] <= LARGEST_WRITTEN_OUT && !!imms[4];
  return op.kind === "guarded" && /^(Load|Store)/.test(op.name);
}

/** Whether its result points into the same allocation as its first operand. */
export function isDerivation({ op }: Instruction): boolean {
  return op === Op.Move || op === Op.Freeze || op === Op.Project || op === Op.ProjectElement;
}

export function changesRecords(item: Instruction): boolean {
  const { op } = item;
  if (op === Op.Call) return true;
  const isEffect = (op.kind === "guarded" || op.kind === "checked") && !isRepeatable(op);
  return isEffect && op !== Op.Step && op !== Op.Allocate && !isViewedAccess(item);
}

/** The pointers that these blocks want a view of, with the parts that they need. */
export function needsOf(blocks: readonly Block[]): Map<Value, number> {
  const needs = new Map<Value, number>();
  const sources = new Map<Value, Value[]>();
  const add = (pointer: Value, need: number): void => {
    const old = needs.get(pointer) ?? 0;
    if ((old | need) === old) return;
    needs.set(pointer, old | need);
    for (const source of sources.get(pointer) ?? []) add(source, need);
  };
  const items = blocks.flatMap((block) => block.instructions);
  for (const item of items) if (isDerivation(item)) sources.getOrInsert(item.defs[0]!, []).push(item.uses[0]!);
  const access = (mask: number | undefined): number => Need.limit | Need.bytes | (mask ? Need.align : 0);
  for (const item of items) {
    const { op, uses, imms } = item;
    if (op === Op.Project || op === Op.ProjectElement) add(uses[0]!, Need.limit);
    else if (!isViewedAccess(item)) continue;
    else if (op === Op.ExpectUninit) add(uses[0]!, access(0));
    else if (!isCopy(op)) add(uses[0]!, access(maskIn(item)) | (isRepeatable(op) ? 0 : Need.writing));
    else {
      add(uses[0]!, access(imms[2]) | Need.writing);
      add(uses[1]!, access(imms[3]));
    }
  }
  return needs;
}

/** The address of the record at an index. */
export function recordAt(index: Wasm): Wasm {
  return wordAt(Control.Records) + index + i32(Math.log2(Allocation.Bytes)) + I32.shl + I32.add;
}

export class Views {
  /** The pointers whose views hold at the place that is being written. */
  current = new Set<Value>();
  readonly #views = new Map<Value, View>();

  constructor(readonly writer: Writer, readonly needs: ReadonlyMap<Value, number>) {}

  /** Makes the view, unless it holds already. */
  of(pointer: Value): View {
    if (!this.current.has(pointer)) this.make(pointer, false);
    this.current.add(pointer);
    return this.#locals(pointer);
  }

  /** With `isSpeculative` the program has not yet used it as a pointer, so it may be any number. */
  make(pointer: Value, isSpeculative: boolean): void {
    const { writer } = this;
    const { limit, writeLimit, data, states, align } = this.#locals(pointer);
    const handle = writer.keep("handle", highHalf(writer.get(pointer)) + I32.wrap, Type.i32);
    const index = handle + i32(Handle.IndexShift) + I32.shrU;
    const known = isSpeculative ? index + i32(0) + index + wordAt(Control.RecordCount) + I32.ltU + Flow.select : index;
    const record = writer.keep("record", recordAt(known), Type.i32);
    const mismatch = writer.keep("mismatch", record + loadWord(Allocation.Handle) + handle + I32.xor, Type.i32);
    const mayRead = mismatch + i32(Handle.Frozen) + I32.leU;
    writer.emit(record + load(4, false, Allocation.Limit) + i64(0) + mayRead + Flow.select + limit.set);
    if (writeLimit) {
      const mayNotWrite = mismatch + handle + i32(Handle.Frozen) + I32.and + I32.or;
      writer.emit(i64(0) + limit.get + mayNotWrite + Flow.select + writeLimit.set);
    }
    if (data) writer.emit(record + loadWord(Allocation.Data) + data.set);
    if (states) writer.emit(record + loadWord(Allocation.States) + states.set);
    if (align) writer.emit(record + load(2, false, Allocation.Align) + I32.wrap + align.set);
  }

  /** Follows an instruction that has just been written. */
  update(item: Instruction): void {
    const { current } = this;
    const { op, defs, uses } = item;
    if (changesRecords(item)) return current.clear();
    if (!isDerivation(item) || !current.has(uses[0]!) || !this.needs.has(defs[0]!)) {
      for (let at = 0; at < defs.length; at++) current.delete(defs[at]!);
      return;
    }
    const [from, to] = [this.#locals(uses[0]!), this.#locals(defs[0]!)];
    for (const part of ["limit", "writeLimit", "data", "states", "align"] as const) {
      if (to[part]) {
        this.writer.emit((op === Op.Freeze && part === "writeLimit" ? i64(0) : from[part]!.get) + to[part].set);
      }
    }
    current.add(defs[0]!);
  }

  #locals(pointer: Value): View {
    return this.#views.getOrInsertComputed(pointer, () => {
      const local = (need: number, type: Wasm): Local | null =>
        this.needs.get(pointer)! & need ? this.writer.local(type) : null;
      return {
        limit: this.writer.local(Type.i64),
        writeLimit: local(Need.writing, Type.i64),
        data: local(Need.bytes, Type.i32),
        states: local(Need.bytes, Type.i32),
        align: local(Need.align, Type.i32),
      };
    });
  }
}
