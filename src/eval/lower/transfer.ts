// Moving values between registers and memory.
import type { FieldLayout, Layout } from "../../rust/layout/mod.ts";
import { Allocation } from "../bytecode/abi.ts";
import { ALL_BITS, type Detail, NONE, type Register, type Value } from "../bytecode/instruction.ts";
import { Op, type Opcode } from "../bytecode/opcodes.ts";
import { BEYOND_MEMORY } from "../machine/memory.ts";
import { type Builder, type InMemory, inRegisters, type Location } from "./builder.ts";
import { type Leaf, leafIndex, scalarLeaves, shapeOf } from "./shape.ts";
import { checkDiscriminant, forEachVariant, rawDiscriminant } from "./tags.ts";

const SPECULATIVE: Detail = { kind: "speculative" };

// By the logarithm of the size.
const LOADS = {
  unsigned: [Op.Load8U, Op.Load16U, Op.Load32U, Op.Load64],
  signed: [Op.Load8S, Op.Load16S, Op.Load32S],
};
const ELEMENT_LOADS = {
  unsigned: [Op.LoadElement8U, Op.LoadElement16U, Op.LoadElement32U, Op.LoadElement64],
  signed: [Op.LoadElement8S, Op.LoadElement16S, Op.LoadElement32S],
};
const STORES = [Op.Store8, Op.Store16, Op.Store32, Op.Store64];
const ELEMENT_STORES = [Op.StoreElement8, Op.StoreElement16, Op.StoreElement32, Op.StoreElement64];
// No pointer has one byte, so that place goes to the instruction for 64-bit little-endian targets.
const POINTER_LOADS = [Op.LoadPointer, Op.LoadPointer16, Op.LoadPointer32, Op.LoadPointer64];
const POINTER_STORES = [Op.StorePointer, Op.StorePointer16, Op.StorePointer32, Op.StorePointer64];

const bySize = (ops: readonly Opcode[], leaf: Leaf): Opcode => ops[31 - Math.clz32(leaf.size)]!;

export const clamped = (offset: number): number => Math.min(offset, BEYOND_MEMORY);

export function maskOf(layout: Layout): number {
  return Math.min(layout.align, Allocation.MaxAlign) - 1;
}

/** The pointer to a place, which must lie within its allocation. */
export function addressOf(builder: Builder, { pointer, index, stride, offset }: InMemory): Value {
  if (index === null) return offset === 0 ? pointer : builder.compute(Op.Project, [pointer, 0n, 0n], [clamped(offset)]);
  return builder.compute(Op.ProjectElement, [pointer, index, ALL_BITS], [clamped(stride), clamped(offset)]);
}

/** The same place, with its index folded into the pointer. */
export function withoutIndex(builder: Builder, place: InMemory): InMemory {
  if (place.index === null) return place;
  const mask = place.mask & ((place.stride & -place.stride) - 1);
  return { ...place, pointer: addressOf(builder, { ...place, offset: 0 }), index: null, mask };
}

/** The values of a part's leaves, among those of the whole. */
export function leavesAt(whole: Layout, values: readonly Value[], leaves: readonly Leaf[], offset: number): Value[] {
  const all = shapeOf(whole)!.leaves;
  return leaves.map((leaf) => values[leafIndex(all, leaf, offset)]!);
}

/** A sized part of a value, at a known offset. */
export function partOf(whole: Location, { offset, layout }: FieldLayout): Location {
  if (whole.kind === "memory") {
    return { ...whole, layout, offset: whole.offset + offset, metadata: null, isPrivate: false };
  }
  return inRegisters(layout, leavesAt(whole.layout, whole.values, shapeOf(layout)?.leaves ?? NONE, offset));
}

/** The instruction of `POINTER_LOADS` or `POINTER_STORES` for the target, and what it takes after its mask. */
function pointerAccess({ target }: Builder, ops: readonly Opcode[], leaf: Leaf): [Opcode, ...number[]] {
  return leaf.size === 8 && !target.isBigEndian ? [ops[0]!] : [bySize(ops, leaf), Number(target.isBigEndian)];
}

/** Registers hold numbers, and memory holds them in the target's byte order. */
function needsSwap({ target }: Builder, leaf: Leaf): boolean {
  return target.isBigEndian && leaf.size > 1 && leaf.kind !== "pointer";
}

export function loadLeaf(builder: Builder, from: InMemory, leaf: Leaf, result: Register): Register {
  const offset = clamped(from.offset + leaf.offset);
  const loaded = needsSwap(builder, leaf) ? builder.register() : result;
  if (leaf.kind === "pointer") {
    const { pointer, mask } = withoutIndex(builder, from);
    const [op, ...order] = pointerAccess(builder, POINTER_LOADS, leaf);
    builder.emit(op, [loaded], [pointer], [offset, mask, ...order]);
  } else if (from.index !== null) {
    const imms = [clamped(from.stride), offset, from.mask];
    builder.emit(bySize(ELEMENT_LOADS[leaf.kind], leaf), [loaded], [from.pointer, from.index, ALL_BITS], imms);
  } else {
    builder.emit(bySize(LOADS[leaf.kind], leaf), [loaded], [from.pointer], [offset, from.mask]);
  }
  if (loaded !== result) {
    builder.emit(leaf.kind === "signed" ? Op.SwapBytesS : Op.SwapBytes, [result], [loaded], [64 - 8 * leaf.size]);
  }
  return result;
}

export function storeLeaf(builder: Builder, to: InMemory, leaf: Leaf, value: Value): void {
  const offset = clamped(to.offset + leaf.offset);
  if (needsSwap(builder, leaf)) value = builder.compute(Op.SwapBytes, [value], [64 - 8 * leaf.size]);
  if (leaf.kind === "pointer") {
    const { pointer, mask } = withoutIndex(builder, to);
    const [op, ...order] = pointerAccess(builder, POINTER_STORES, leaf);
    builder.emit(op, NONE, [pointer, value], [offset, mask, ...order]);
  } else if (to.index !== null) {
    const imms = [clamped(to.stride), offset, to.mask];
    builder.emit(bySize(ELEMENT_STORES, leaf), NONE, [to.pointer, to.index, ALL_BITS, value], imms);
  } else {
    builder.emit(bySize(STORES, leaf), NONE, [to.pointer, value], [offset, to.mask]);
  }
}

export function copyOp({ target }: Builder): Opcode {
  return target.pointerSize < 8 ? Op.CopyNarrow : Op.Copy;
}

interface Range {
  readonly offset: number;
  readonly size: number;
}

/** The bytes of a value that are neither in its tag nor in one of `fields`. */
export function gapsIn({ size, encoding }: Layout, fields: readonly FieldLayout[]): Range[] {
  const used: Range[] = fields.map(({ offset, layout }) => ({ offset, size: layout.size }));
  if (encoding.kind !== "single") used.push({ offset: encoding.tag.offset, size: encoding.tag.scalar.size });
  return gapsBetween(used, size);
}

function gapsBetween(used: Range[], size: number): Range[] {
  used.sort((a, b) => a.offset - b.offset).push({ offset: size, size: 1 });
  const gaps: Range[] = [];
  let end = 0;
  for (const range of used) {
    if (range.size === 0) continue;
    if (range.offset > end) gaps.push({ offset: end, size: range.offset - end });
    end = Math.max(end, range.offset + range.size);
  }
  return gaps;
}

export function storeUninit(builder: Builder, to: InMemory, gap: Range): void {
  const { pointer, offset, mask } = withoutIndex(builder, to);
  builder.emit(Op.StoreUninit, NONE, [pointer], [clamped(offset + gap.offset), clamped(gap.size), mask]);
}

/** One direction of moving a split value. */
interface Mover {
  leaf(place: InMemory, leaf: Leaf, value: Value): void;
  gap(place: InMemory, gap: Range): void;
  discriminant(layout: Layout, discriminant: readonly Value[]): void;
}

function moveParts(builder: Builder, mover: Mover, place: InMemory, values: readonly Value[]): void {
  const { layout } = place;
  const { encoding } = layout;
  const { leaves, hasVariants } = shapeOf(layout)!;
  if (!hasVariants) {
    leaves.forEach((leaf, index) => mover.leaf(place, leaf, values[index]!));
    if (!layout.scalar) { for (const gap of gapsBetween([...leaves], layout.size)) mover.gap(place, gap); }
    return;
  }
  const moveVariant = (variant: number | null): void => {
    const fields = variant === null ? NONE : layout.variants[variant]?.fields ?? NONE;
    for (const field of fields) {
      const part = leavesAt(layout, values, shapeOf(field.layout)!.leaves, field.offset);
      moveParts(builder, mover, partOf(place, field) as InMemory, part);
    }
    for (const gap of gapsIn(layout, fields)) mover.gap(place, gap);
  };
  if (encoding.kind === "single") return moveVariant(encoding.variant);
  const tagLeaves = scalarLeaves(layout, encoding.tag);
  const tag = leavesAt(layout, values, tagLeaves, 0);
  tagLeaves.forEach((leaf, index) => mover.leaf(place, leaf, tag[index]!));
  const discriminant = rawDiscriminant(builder, layout, tag);
  mover.discriminant(layout, discriminant);
  forEachVariant(builder, layout, discriminant, moveVariant);
}

/** Emits code that may fail where exact code would not. */
export function speculatively<T>(builder: Builder, emit: () => T): T {
  const outer = builder.defaultDetail;
  builder.defaultDetail = SPECULATIVE;
  try {
    return emit();
  } finally {
    builder.defaultDetail = outer;
  }
}

function moveSplit(builder: Builder, mover: Mover, place: InMemory, values: readonly Value[]): void {
  if (shapeOf(place.layout)!.isImmediate) moveParts(builder, mover, place, values);
  else speculatively(builder, () => moveParts(builder, mover, withoutIndex(builder, place), values));
}

function checkAlignment(builder: Builder, { pointer, mask }: InMemory): void {
  if (mask > 0) builder.emit(Op.CheckAlign, NONE, [pointer], [mask]);
}

/** The value's leaves, loaded if need be. Its type must have a shape. */
export function read(builder: Builder, from: Location): readonly Value[] {
  return from.kind === "registers" ? from.values : builder.within(from.readAt, () => load(builder, from));
}

function load(builder: Builder, from: InMemory): readonly Value[] {
  const { leaves } = shapeOf(from.layout)!;
  if (leaves.length === 0) checkAlignment(builder, from);
  if (from.layout.scalar) return leaves.map((leaf) => loadLeaf(builder, from, leaf, builder.register()));
  const values = leaves.map(() => builder.register());
  const mover: Mover = {
    leaf: (place, leaf, value) => loadLeaf(builder, place, leaf, value as Register),
    gap(place, { offset, size }): void {
      builder.emit(Op.ExpectUninit, NONE, [place.pointer], [clamped(place.offset + offset), size]);
    },
    discriminant: (layout, discriminant) => checkDiscriminant(builder, layout, discriminant),
  };
  moveSplit(builder, mover, from, values);
  return values;
}

function store(builder: Builder, to: InMemory, values: readonly Value[]): void {
  if (values.length === 0) return checkAlignment(builder, to);
  const mover: Mover = {
    leaf: (place, leaf, value) => storeLeaf(builder, place, leaf, value),
    gap: (place, gap) => storeUninit(builder, place, gap),
    discriminant(): void {},
  };
  moveSplit(builder, mover, to, values);
}

function copy(builder: Builder, to: InMemory, from: InMemory): void {
  const source = builder.within(from.readAt, () => withoutIndex(builder, from));
  const target = withoutIndex(builder, to);
  const detail: Detail | null = from.readAt &&
    { kind: "source", position: { span: from.readAt, scope: builder.scope } };
  const imms = [clamped(target.offset), clamped(source.offset), target.mask, source.mask, 1];
  builder.emit(copyOp(builder), NONE, [target.pointer, source.pointer, from.layout.exactSize], imms, detail);
}

/** Writes a value, as its own type, to a place of that type or to memory of its size. */
export function assign(builder: Builder, to: Location, from: Location): void {
  if (to.kind === "registers") {
    read(builder, from).forEach((value, index) => {
      const register = to.values[index] as Register;
      if (register !== value) builder.emit(Op.Move, [register], [value]);
    });
  } else if (from.kind === "registers" || shapeOf(from.layout)?.isImmediate) {
    store(builder, to.layout === from.layout ? to : { ...to, layout: from.layout }, read(builder, from));
  } else {
    copy(builder, to, from);
  }
}

/** The value in an allocation of its own that nothing else writes to. */
export function inPrivateMemory(builder: Builder, value: Location): InMemory {
  if (value.kind === "memory" && value.isPrivate) return value;
  const temporary = builder.temporary(value.layout);
  assign(builder, temporary, value);
  return temporary;
}
