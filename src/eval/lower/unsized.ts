// Sizes and offsets that depend on a pointer's length or vtable.
import type { Layout } from "../../rust/layout/mod.ts";
import { reprOf } from "../../rust/types/mod.ts";
import { type Detail, NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Builder } from "./builder.ts";

const TOO_LARGE: Detail = { kind: "invalid", message: "the size in bytes does not fit in `isize`" };

/** `count * stride`, which must be a possible size. */
export function byteCount(builder: Builder, count: Value, stride: bigint): Value {
  const size = builder.compute(Op.CheckedMulU, [count, stride], [0], TOO_LARGE);
  builder.emit(Op.CheckBelow, NONE, [size, 1n << BigInt(8 * builder.target.pointerSize - 1)], NONE, TOO_LARGE);
  return size;
}

function roundUp(builder: Builder, value: Value, align: Value): Value {
  const raised = builder.compute(Op.AddU, [value, builder.compute(Op.SubU, [align, 1n], [0])], [0]);
  return builder.compute(Op.And, [raised, builder.compute(Op.SubU, [0n, align], [0])]);
}

function choose(builder: Builder, which: "smaller" | "larger", a: Value, b: Value): Value {
  const isBelow = builder.compute(Op.LtU, [a, b]);
  return builder.compute(Op.Select, which === "smaller" ? [isBelow, a, b] : [isBelow, b, a]);
}

/** The alignment of a struct's unsized last field within it. */
function tailAlign(builder: Builder, layout: Layout, metadata: Value): Value {
  const align = dynamicAlign(builder, layout.variants[0]!.fields.at(-1)!.layout, metadata);
  const pack = layout.ty.kind === "adt" ? reprOf(layout.ty.def).pack : null;
  return pack === null ? align : choose(builder, "smaller", align, BigInt(pack));
}

export function tailOffset(builder: Builder, layout: Layout, metadata: Value): Value {
  return roundUp(builder, BigInt(layout.variants[0]!.fields.at(-1)!.offset), tailAlign(builder, layout, metadata));
}

export function dynamicAlign(builder: Builder, layout: Layout, metadata: Value): Value {
  if (layout.metadata !== "vtable") return BigInt(layout.align);
  if (layout.ty.kind === "dyn") return builder.computePair(Op.VtableLayout, [metadata])[1]!;
  return choose(builder, "larger", BigInt(layout.align), tailAlign(builder, layout, metadata));
}

export function dynamicSize(builder: Builder, layout: Layout, metadata: Value): Value {
  if (layout.metadata === "none") return layout.exactSize;
  if (layout.element) return byteCount(builder, metadata, layout.element.exactSize);
  if (layout.ty.kind === "dyn") return builder.computePair(Op.VtableLayout, [metadata])[0]!;
  const tail = dynamicSize(builder, layout.variants[0]!.fields.at(-1)!.layout, metadata);
  const end = builder.compute(Op.AddU, [tailOffset(builder, layout, metadata), tail], [0]);
  return byteCount(builder, roundUp(builder, end, dynamicAlign(builder, layout, metadata)), 1n);
}
