// A view is what an access needs from its pointer's record, held in locals, so that the record is looked up and the
// pointer's generation checked once for many accesses. Making one cannot fail: a pointer that may not be used gets a
// limit of zero. So views can be made ahead of a loop, and one that is older than its allocation's memory is merely too
// strict. Three things could make a view too lenient:
//
// - `Free`, which zeroes the limits of the views of what it frees.
// - Calls, and writes that may replace all of a large allocation. They drop all views.
// - Giving states to bytes that had none. The handlers refuse that while compiled code runs.
import { Allocation, Control, Handle } from "../bytecode/abi.ts";
import type { Block, Instruction, Value } from "../bytecode/instruction.ts";
import { isRepeatable, Op, type Opcode } from "../bytecode/opcodes.ts";
import { highHalf } from "./arithmetic.ts";
import { only, type Registers } from "./structure.ts";
import { Flow, I32, i32, I64, i64, load, loadWord, type Local, Type, type Wasm, wordAt } from "./wasm.ts";
import type { Writer } from "./writer.ts";

/** The parts of a view that some access uses, beside the limit for reading. */
const Need = { limit: 1, bytes: 2, writing: 4, align: 8 } as const;
const PARTS = ["limit", "writeLimit", "data", "states", "align"] as const;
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
  return name.includes("Pointer") && !name.endsWith("Pointer");
}

/** The alignment mask of a load or store. */
export function maskIn({ op, imms }: Instruction): number {
  return imms.at(isForeignPointerAccess(op) ? -2 : -1)!;
}

/** Whether it reads or writes memory through the views of its pointers, rather than by calling a handler. */
export function isViewedAccess({ op, uses, imms }: Instruction): boolean {
  if (op === Op.StoreUninit || op === Op.ExpectUninit) return imms[1]! > 0 && imms[1]! <= 16;
  if (isCopy(op)) return typeof uses[2] === "bigint" && uses[2] > 0 && uses[2] <= LARGEST_WRITTEN_OUT && !!imms[4];
  return op.kind === "guarded" && (op.name.startsWith("Load") || op.name.startsWith("Store"));
}

/** Whether its result points into the same allocation as its first operand. */
export function isDerivation({ op }: Instruction): boolean {
  return op === Op.Move || op === Op.Freeze || op === Op.Project || op === Op.ProjectElement;
}

/** The bytes that a write of many covers; infinite if that is not known. */
function bulkSize({ op, uses, imms }: Instruction): number {
  const known = (size: Value | undefined): number => typeof size === "bigint" ? Number(size) : Infinity;
  if (op === Op.StoreUninit) return imms[1]!;
  if (op === Op.Repeat) return known(uses[2]) * known(uses[3]);
  return op === Op.Copy || op === Op.CopyNarrow || op === Op.Fill ? known(uses[2]) : 0;
}

export function dropsViews(item: Instruction): boolean {
  return item.op === Op.Call || !(bulkSize(item) <= Allocation.LargestSmall);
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

/** The views that hold at some place. A pointer may use the locals of the one that it was derived from. */
export type HeldViews = ReadonlyMap<Value, View>;

export function commonViews(some: HeldViews, others: HeldViews): HeldViews {
  const common = new Map(some);
  for (const [pointer, { limit, writeLimit }] of some) {
    const other = others.get(pointer);
    if (other?.limit !== limit || other.writeLimit !== writeLimit) common.delete(pointer);
  }
  return common;
}

export class Views {
  /** At the place that is being written. */
  held = new Map<Value, View>();
  readonly #own = new Map<Value, View>();
  /** The limit for writing through a frozen pointer. It is never assigned. */
  readonly #zero: Local;

  constructor(readonly writer: Writer, readonly needs: ReadonlyMap<Value, number>) {
    this.#zero = writer.local(Type.i64);
  }

  /** Makes the view, unless it holds already. */
  of(pointer: Value): View {
    const known = this.held.get(pointer);
    if (known) return known;
    const view = this.own(pointer);
    for (const [other, { limit }] of this.held) if (limit === view.limit) this.held.delete(other);
    this.#make(pointer, false);
    this.held.set(pointer, view);
    return view;
  }

  own(pointer: Value): View {
    return this.#own.getOrInsertComputed(pointer, () => {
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

  /** Puts the views into the locals that a loop's head expects, on one way there. */
  provide(wanted: HeldViews): void {
    let [reads, writes] = ["", ""];
    for (const [pointer, to] of wanted) {
      const from = this.held.get(pointer);
      if (!from || from === to) continue;
      for (const part of PARTS) {
        if (!to[part] || to[part] === from[part]) continue;
        reads += from[part]!.get;
        writes = to[part].set + writes;
      }
    }
    this.writer.emit(reads + writes);
    for (const pointer of wanted.keys()) if (!this.held.has(pointer)) this.#make(pointer, true);
  }

  /** Follows an instruction that has just been written, after which `live` are live. */
  update(item: Instruction, live: Registers): void {
    const { held } = this;
    const { op, defs, uses } = item;
    if (dropsViews(item)) return held.clear();
    if (op === Op.Free) return this.#end(uses[0]!, live);
    const source = isDerivation(item) && this.needs.has(defs[0]!) ? held.get(uses[0]!) : undefined;
    if (source) held.set(defs[0]!, op === Op.Freeze ? { ...source, writeLimit: this.#zero } : source);
    else for (let at = 0; at < defs.length; at++) held.delete(defs[at]!);
  }

  #end(freed: Value, live: Registers): void {
    const { writer, held } = this;
    const ended = new Set([this.#zero]);
    for (const [pointer, { limit, writeLimit }] of held) {
      // A constant points at a global, which is never freed.
      if (typeof pointer === "bigint") continue;
      if (pointer === freed || !(live & only(pointer))) {
        held.delete(pointer);
        continue;
      }
      const limits = [limit, writeLimit ?? this.#zero].filter((local) => !ended.has(local));
      if (limits.length === 0) continue;
      for (const local of limits) ended.add(local);
      const isSame = writer.get(pointer) + writer.get(freed) + I64.xor + i64(32 + Handle.IndexShift) + I64.shrU +
        I64.eqz;
      writer.openUnlikely(isSame);
      writer.emit(limits.map(({ set }) => i64(0) + set).join(""));
      writer.close();
    }
  }

  /** With `isSpeculative` the program has not yet used it as a pointer, so it may be any number. */
  #make(pointer: Value, isSpeculative: boolean): void {
    const { writer } = this;
    const { limit, writeLimit, data, states, align } = this.own(pointer);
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
}
