// Loads, stores and pointer arithmetic, written out. They follow the fast handlers in core-wasm/interp/, and exit
// where those decline.
import { Allocation, ByteState, Handle } from "../bytecode/abi.ts";
import { ALL_BITS, type Instruction, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { highHalf, lowHalf, swapBytes } from "./arithmetic.ts";
import { isCopy, isForeignPointerAccess, isViewedAccess, maskIn, recordAt, type Views } from "./views.ts";
import { either, Flow, I32, i32, I64, i64, load, loadWord, store, Type, type Wasm, when } from "./wasm.ts";
import type { Writer } from "./writer.ts";

/** Keeps an element's offset from overflowing. */
const LARGEST_INDEX = 0x7fff_ffff;
const EVERY_BYTE = 0x0101_0101_0101_0101n;
const HASH_FACTOR = 0x9e37_79b9_7f4a_7c15n;

/** Bytes that have been checked to lie within a live allocation. */
interface Span {
  readonly data: Wasm;
  readonly hasStates: Wasm;
  readonly states: Wasm;
  /** Where the handle plane has their handles, if pointers have `pointerSize` bytes. */
  handles(pointerSize: number): Wasm;
}

/** `role` keeps apart the spans of one instruction. */
function checkSpan(
  views: Views,
  role: "read" | "write",
  pointer: Value,
  offset: Wasm,
  size: number,
  mask: number,
): Span {
  const { writer } = views;
  const { limit, writeLimit, data, states, align } = views.of(pointer);
  const start = writer.keep(role, lowHalf(writer.get(pointer)) + offset + I64.add);
  const end = (role === "write" ? writeLimit! : limit).get;
  writer.exitIf(size === 1 ? start + end + I64.geU : start + i64(size) + I64.add + end + I64.gtU);
  if (mask) writer.exitIf(writer.get(pointer) + I32.wrap + align!.get + I32.or + i32(mask) + I32.and);
  const at = start + I32.wrap + I32.add;
  const handles = (pointerSize: number): Wasm =>
    states!.get + start + i64(4 / pointerSize) + I64.mul + end + I64.add + I32.wrap + I32.add;
  return { data: data!.get + at, hasStates: states!.get, states: states!.get + at, handles };
}

function checkFactor(writer: Writer, factor: Value): void {
  if (typeof factor === "bigint" && factor <= LARGEST_INDEX) return;
  writer.exitIf(writer.get(factor) + i64(LARGEST_INDEX) + I64.gtU);
}

function scaled(writer: Writer, index: Value, stride: Value, offset: number): Wasm {
  const product = stride === 1n ? writer.get(index) : writer.get(index) + writer.get(stride) + I64.mul;
  return offset === 0 ? product : product + i64(offset) + I64.add;
}

/** Checks an element's index, and gives its offset from the pointer. */
function elementOffset(writer: Writer, { uses, imms }: Instruction): Wasm {
  const [, index, length] = uses as [Value, Value, Value];
  if (length !== ALL_BITS) writer.exitIf(writer.get(index) + writer.get(length) + I64.geU);
  if (typeof length === "number" || length > LARGEST_INDEX) checkFactor(writer, index);
  return scaled(writer, index, BigInt(imms[0]!), imms[1]!);
}

function project(views: Views, { defs, uses }: Instruction, offset: Wasm): void {
  const { writer } = views;
  const { limit } = views.of(uses[0]!);
  const [pointer, delta] = [writer.get(uses[0]!), writer.keep("delta", offset)];
  writer.exitIf(lowHalf(pointer) + delta + I64.add + limit.get + I64.gtU);
  writer.assign(defs[0]!, pointer + delta + I64.add);
}

/** The states of the bytes of a stored pointer or plain address. */
function statesOf(writer: Writer, pointer: Wasm): Wasm {
  const hash = writer.keep("hash", pointer + highHalf(pointer) + I64.xor + i64(HASH_FACTOR) + I64.mul);
  const states = hash + highHalf(hash) + I64.xor + i64(EVERY_BYTE * BigInt(ByteState.Pointer)) + I64.or;
  return states + i64(0) + highHalf(pointer) + I32.wrap + Flow.select;
}

function isAlias(pointer: Wasm): Wasm {
  return highHalf(pointer) + I32.wrap + i32(Handle.GenerationMask) + I32.and + i32(Handle.GenerationMask) + I32.eq;
}

function loadStates({ hasStates, states }: Span, size: number, offset = 0): Wasm {
  return either(hasStates, Type.i64, states + load(size, false, offset), i64(0));
}

function loadForeignPointer(writer: Writer, { defs, imms }: Instruction, span: Span, size: number): void {
  const value = writer.temporary("pointer");
  const states = writer.keep("states", loadStates(span, size));
  writer.emit(span.data + load(size) + value.set + states + I64.eqz);
  writer.open(Flow.if);
  if (imms[2]) writer.emit(swapBytes(writer, value.get, 64 - 8 * size, false) + value.set);
  if (size === 8) writer.exitIf(highHalf(value.get) + I32.wrap);
  writer.emit(Flow.else);
  if (size < 8) writer.emit(span.handles(size) + load(4) + i64(32) + I64.shl + value.get + I64.or + value.set);
  writer.exitIf(statesOf(writer, value.get) + i64(BigInt.asUintN(8 * size, ALL_BITS)) + I64.and + states + I64.ne);
  writer.close();
  writer.assign(defs[0]!, value.get);
}

function storeForeignPointer(writer: Writer, { uses, imms }: Instruction, span: Span, size: number): void {
  const value = writer.get(uses[1]!);
  writer.exitIf(span.hasStates + I32.eqz + isAlias(value) + I32.or);
  const states = statesOf(writer, value);
  const swapped = imms[2] && swapBytes(writer, value, 64 - 8 * size, false);
  const data = swapped ? value + swapped + highHalf(value) + I32.wrap + Flow.select : value;
  writer.emit(span.data + data + store(size) + span.states + states + store(size));
  if (size < 8) writer.emit(span.handles(size) + highHalf(value) + store(4));
}

function loadOrStore(views: Views, item: Instruction): void {
  const { writer } = views;
  const { op, defs: [result], uses, imms } = item;
  const size = op.name.includes("8") ? 1 : op.name.includes("16") ? 2 : op.name.includes("32") ? 4 : 8;
  const offset = uses.length > 2 ? elementOffset(writer, item) : i64(imms[0]!);
  const span = checkSpan(views, result === undefined ? "write" : "read", uses[0]!, offset, size, maskIn(item));
  if (isForeignPointerAccess(op)) {
    (result === undefined ? storeForeignPointer : loadForeignPointer)(writer, item, span, size);
  } else if (op === Op.LoadPointer) {
    const value = writer.keep("result", span.data + load(8));
    writer.exitIf(statesOf(writer, value) + loadStates(span, 8) + I64.ne);
    writer.assign(result!, value);
  } else if (op === Op.StorePointer) {
    const value = writer.get(uses[1]!);
    writer.exitIf(span.hasStates + I32.eqz + isAlias(value) + I32.or);
    const states = statesOf(writer, value);
    writer.emit(span.data + value + store(8) + span.states + states + store(8));
  } else if (result === undefined) {
    writer.emit(span.data + writer.get(uses.at(-1)!) + store(size));
    writer.emit(when(span.hasStates, span.states + i64(ByteState.Data) + store(size)));
  } else {
    writer.emit(span.hasStates);
    writer.open(Flow.if);
    writer.exitIf(span.states + load(size) + i64(ByteState.Data) + I64.ne);
    writer.close();
    writer.assign(result, span.data + load(size, op.name.endsWith("S")));
  }
}

/** Covers `total` bytes with words of one size, of which the last two may overlap. */
function wordsOf(total: number): { size: number; offsets: number[] } {
  const size = Math.min(8, 2 ** Math.floor(Math.log2(total)));
  return {
    size,
    offsets: Array.from({ length: Math.ceil(total / size) }, (_, at) => Math.min(at * size, total - size)),
  };
}

function storeOrExpectUninit(views: Views, { op, uses, imms }: Instruction): void {
  const { writer } = views;
  const isStore = op === Op.StoreUninit;
  const span = checkSpan(views, isStore ? "write" : "read", uses[0]!, i64(imms[0]!), imms[1]!, imms[2] ?? 0);
  writer.exitIf(span.hasStates + I32.eqz);
  const { size, offsets } = wordsOf(imms[1]!);
  const uninit = i64(BigInt.asUintN(8 * size, EVERY_BYTE * BigInt(ByteState.Uninit)));
  for (const offset of offsets) {
    if (isStore) writer.emit(span.states + uninit + store(size, offset));
    else writer.exitIf(span.states + load(size, false, offset) + uninit + I64.ne);
  }
}

function copyHandles(writer: Writer, to: Wasm, from: Wasm, total: number): void {
  const { size, offsets } = wordsOf(total);
  const words = offsets.map((offset, at) => writer.keep(`handles ${at}`, from + load(size, false, offset)));
  words.forEach((word, at) => writer.emit(to + word + store(size, offsets[at])));
}

/** Reads everything before it writes, since the two may overlap. */
function copy(views: Views, { op, uses, imms, position }: Instruction): void {
  const { writer } = views;
  const total = Number(uses[2]);
  // Making the target's view must not overwrite one that the source has been found to share.
  views.of(uses[0]!);
  const from = checkSpan(views, "read", uses[1]!, i64(imms[1]!), total, imms[3]!);
  const to = checkSpan(views, "write", uses[0]!, i64(imms[0]!), total, imms[2]!);
  const { size, offsets } = wordsOf(total);
  const data = offsets.map((offset, at) => writer.keep(`data ${at}`, from.data + load(size, false, offset)));
  const states = offsets.map((offset, at) => writer.keep(`states ${at}`, loadStates(from, size, offset)));
  const storeAll = (address: Wasm, words: Wasm[]): Wasm =>
    words.map((word, at) => address + word + store(size, offsets[at])).join("");
  writer.emit(to.hasStates);
  writer.open(Flow.if);
  writer.emit(storeAll(to.states, states));
  const allStates = states.reduce((all, word) => all + word + I64.or);
  if (op === Op.CopyNarrow) {
    const { pointerSize } = position.scope.owner.crate.session.target;
    writer.emit(allStates + i64(EVERY_BYTE * BigInt(ByteState.Pointer)) + I64.and + i64(0) + I64.ne);
    writer.open(Flow.if);
    copyHandles(writer, to.handles(pointerSize), from.handles(pointerSize), total * 4 / pointerSize);
    writer.close();
  }
  writer.emit(Flow.else);
  writer.exitIf(allStates + i64(ByteState.Data) + I64.ne);
  writer.close();
  writer.emit(storeAll(to.data, data));
}

function isNull(writer: Writer, { defs, uses }: Instruction): void {
  const pointer = writer.get(uses[0]!);
  const size = recordAt(pointer + i64(32 + Handle.IndexShift) + I64.shrU + I32.wrap) + loadWord(Allocation.Size);
  writer.emit(highHalf(pointer) + I32.wrap);
  writer.open(Flow.if);
  writer.exitIf(isAlias(pointer) + pointer + I32.wrap + size + I32.gtU + I32.or);
  writer.close();
  writer.assign(defs[0]!, pointer + I64.eqz + I64.fromU32);
}

/** False if the instruction is not one that is written out here. */
export function emitAccess(views: Views, item: Instruction): boolean {
  const { writer } = views;
  const { op, defs, uses, imms } = item;
  if (op === Op.Freeze) {
    const pointer = writer.get(uses[0]!);
    const frozen = pointer + i64(Handle.Frozen * 2 ** 32) + I64.or;
    writer.assign(defs[0]!, frozen + pointer + highHalf(pointer) + I32.wrap + Flow.select);
  } else if (op === Op.Project) {
    checkFactor(writer, uses[1]!);
    checkFactor(writer, uses[2]!);
    project(views, item, scaled(writer, uses[1]!, uses[2]!, imms[0]!));
  } else if (op === Op.ProjectElement) project(views, item, elementOffset(writer, item));
  else if (op === Op.IsNull) isNull(writer, item);
  else if (!isViewedAccess(item)) return false;
  else if (isCopy(op)) copy(views, item);
  else if (op === Op.StoreUninit || op === Op.ExpectUninit) storeOrExpectUninit(views, item);
  else loadOrStore(views, item);
  return true;
}
