// Building tuples, structs, enums, unions and arrays, and asking an enum for its variant.
import { type FieldLayout, type Layout, layoutOf } from "../../rust/layout/mod.ts";
import type { Operand, Rvalue } from "../../rust/mir/mod.ts";
import { type AdtTy, type ConstTy, displayTy } from "../../rust/types/mod.ts";
import { NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { resize, widthOf } from "./arithmetic.ts";
import { type Builder, type InMemory, inRegisters, type Location } from "./builder.ts";
import type { Locals } from "./locals.ts";
import { lowerOperand, scalarValues } from "./places.ts";
import { type Leaf, leafIndex, scalarLeaves, shapeOf } from "./shape.ts";
import { checkDiscriminant, discriminantsIn, rawDiscriminant, tagValues } from "./tags.ts";
import {
  assign,
  clamped,
  gapsIn,
  inPrivateMemory,
  leavesAt,
  loadLeaf,
  partOf,
  read,
  storeLeaf,
  storeUninit,
  withoutIndex,
} from "./transfer.ts";

type Aggregate = Extract<Rvalue, { kind: "aggregate" }>;

const HUGE = 1 << 20;

/** A tuple, struct or variant as registers. Its type must have a shape. */
export function gather(builder: Builder, layout: Layout, variant: number, parts: readonly Location[]): Location {
  const { leaves } = shapeOf(layout)!;
  const values = new Array<Value>(leaves.length).fill(0n);
  const put = (part: readonly Leaf[], offset: number, contents: readonly Value[]): void =>
    part.forEach((leaf, index) => values[leafIndex(leaves, leaf, offset)] = contents[index]!);
  if (leaves.length === 0) return inRegisters(layout, NONE);
  layout.variants[variant]!.fields.forEach((field, index) => {
    put(shapeOf(field.layout)!.leaves, field.offset, read(builder, parts[index]!));
  });
  const tag = tagValues(layout, variant);
  if (tag && layout.encoding.kind !== "single") put(scalarLeaves(layout, layout.encoding.tag), 0, tag);
  return inRegisters(layout, values);
}

function storeFields(
  builder: Builder,
  to: InMemory,
  variant: number,
  fields: readonly FieldLayout[],
  parts: readonly Location[],
): void {
  const { layout } = to;
  // Zeros take no memory, so a huge array of them stays cheap inside a struct that starts as zeros too.
  if (to.isPrivate && layout.size >= HUGE) builder.emit(Op.Fill, NONE, [to.pointer, 0n, layout.exactSize]);
  fields.forEach((field, index) => assign(builder, partOf(to, field), parts[index]!));
  for (const gap of gapsIn(layout, fields)) storeUninit(builder, to, gap);
  const tag = tagValues(layout, variant);
  if (!tag || layout.encoding.kind === "single") return;
  scalarLeaves(layout, layout.encoding.tag).forEach((leaf, index) => storeLeaf(builder, to, leaf, tag[index]!));
}

function storeElements(locals: Locals, to: InMemory, operands: readonly Operand[]): void {
  const { builder } = locals;
  const layout = to.layout.element!;
  operands.forEach((operand, index) => {
    assign(builder, partOf(to, { layout, offset: index * layout.size }), lowerOperand(locals, operand));
  });
}

export function storeAggregate(locals: Locals, place: InMemory, { variant, unionField, operands }: Aggregate): void {
  const { builder } = locals;
  const to = withoutIndex(builder, place);
  if (to.layout.element) return storeElements(locals, to, operands);
  const index = variant?.index ?? 0;
  const { fields } = to.layout.variants[index]!;
  const parts = operands.map((operand) => lowerOperand(locals, operand));
  storeFields(builder, to, index, unionField === null ? fields : [fields[unionField]!], parts);
}

export function storeRepeated(builder: Builder, place: InMemory, element: Location): void {
  const { pointer, offset, mask, layout } = withoutIndex(builder, place);
  const count = (layout.ty.args[1] as ConstTy).data;
  const uses = [pointer, inPrivateMemory(builder, element).pointer, element.layout.exactSize, count];
  builder.emit(Op.Repeat, NONE, uses, [clamped(offset), mask]);
}

/** A transmuted field may hold the very bits that stand for another variant. */
export function checkNicheIsFree(builder: Builder, value: Location, variant: number): void {
  const { encoding, ty } = value.layout;
  if (encoding.kind !== "niche" || encoding.untagged !== variant) return;
  const [found] = discriminantOf(builder, value, layoutOf(value.layout.ty.types.usize));
  const message = `the contents of this \`${displayTy(ty)}\` are invalid, and read as another variant`;
  const isOther = builder.compute(Op.Xor, [found!, BigInt(variant)]);
  builder.emit(Op.CheckBelow, NONE, [isOther, 1n], NONE, { kind: "invalid", message });
}

/** The discriminant of any value, as the integer type of `result`. */
export function discriminantOf(builder: Builder, value: Location, result: Layout): readonly Value[] {
  const { layout } = value;
  const { encoding, ty } = layout;
  if (layout.isUninhabited) builder.fail("undefined", `no value of type \`${displayTy(ty)}\` can exist`);
  if (layout.isUninhabited || ty.kind !== "adt" || (ty as AdtTy).def.item.kind !== "enum") {
    return scalarValues(builder, result, 0n);
  }
  if (encoding.kind === "single") return scalarValues(builder, result, discriminantsIn(layout)[encoding.variant]!);
  const leaves = scalarLeaves(layout, encoding.tag);
  const tag = value.kind === "registers"
    ? leavesAt(layout, value.values, leaves, 0)
    : leaves.map((leaf) => loadLeaf(builder, value, leaf, builder.register()));
  const discriminant = rawDiscriminant(builder, layout, tag);
  // A split enum was built here or checked when it was loaded.
  if (value.kind === "memory" || !shapeOf(layout)!.hasVariants) checkDiscriminant(builder, layout, discriminant);
  const { size, isSigned } = encoding.tag.scalar;
  const width = encoding.kind === "direct" ? { bits: 8 * size, isSigned } : { bits: 32, isSigned: false };
  return resize(builder, discriminant, width, widthOf(result.ty));
}
