// Aggregates whose parts are all constants. However large or nested, one becomes a block of bytes and no code.
import type { Layout } from "../../rust/layout/mod.ts";
import type { Constant, Operand, Rvalue } from "../../rust/mir/mod.ts";
import { Image } from "../machine/image.ts";
import { gather } from "./aggregates.ts";
import { type Builder, inMemory, type InRegisters, inRegisters, type Location } from "./builder.ts";
import type { Locals } from "./locals.ts";
import { lowerOperand, scalarValues } from "./places.ts";
import { type Leaf, scalarLeaves, shapeOf } from "./shape.ts";
import { tagValues } from "./tags.ts";

/** A variant much smaller than its enum is cheaper to build where it is needed. */
const MOST_UNUSED_BYTES = 256;

export interface Literal {
  readonly kind: "literal";
  readonly layout: Layout;
  readonly variant: number;
  readonly parts: readonly Part[];
}

type Part = Literal | InRegisters | Extract<Constant, { kind: "scalar" }>;

function partOf(locals: Locals, operand: Operand): Part | null {
  if (operand.kind === "scalar" && operand.ty.kind !== "ptr") return operand;
  if ("place" in operand) {
    const { local, projections } = operand.place;
    if (projections.length > 0) return null;
    if (!locals.isPlaced(local)) return locals.literalIn(local);
  }
  const location = lowerOperand(locals, operand);
  if (location.kind === "memory" || shapeOf(location.layout)!.hasVariants) return null;
  return location.values.every((value) => typeof value === "bigint") ? location : null;
}

export function literalOf(
  locals: Locals,
  rvalue: Extract<Rvalue, { kind: "aggregate" }>,
  layout: Layout,
): Literal | null {
  const variant = rvalue.variant?.index ?? 0;
  const used = layout.variants[variant]?.fields.reduce((sum, field) => sum + field.layout.size, 0) ?? layout.size;
  if (rvalue.unionField !== null || layout.isUninhabited || layout.size - used > MOST_UNUSED_BYTES) return null;
  const parts: Part[] = [];
  for (const operand of rvalue.operands) {
    const part = partOf(locals, operand);
    if (!part) return null;
    parts.push(part);
  }
  return { kind: "literal", layout, variant, parts };
}

function drawLeaves(image: Image, offset: number, leaves: readonly Leaf[], values: readonly bigint[]): void {
  leaves.forEach((leaf, index) => {
    if (leaf.kind === "pointer") image.putPointer(offset + leaf.offset, values[index]!);
    else image.putNumber(offset + leaf.offset, leaf.size, values[index]!);
  });
}

function draw(image: Image, offset: number, layout: Layout, part: Part): void {
  if (part.kind === "scalar") {
    image.putNumber(offset, layout.size, part.value);
  } else if (part.kind === "registers") {
    drawLeaves(image, offset, shapeOf(layout)!.leaves, part.values as bigint[]);
  } else if (layout.element) {
    const { element } = layout;
    part.parts.forEach((inner, index) => draw(image, offset + index * element.size, element, inner));
  } else {
    const { encoding, variants } = layout;
    variants[part.variant]!.fields.forEach((field, index) =>
      draw(image, offset + field.offset, field.layout, part.parts[index]!)
    );
    const tag = tagValues(layout, part.variant);
    if (tag && encoding.kind !== "single") drawLeaves(image, offset, scalarLeaves(layout, encoding.tag), tag);
  }
}

export function literalInMemory(builder: Builder, literal: Literal): Location {
  const { memory } = builder.environment;
  const { layout } = literal;
  const image = new Image(memory.machine, layout.size);
  draw(image, 0, layout, literal);
  return inMemory(layout, memory.constant(image, layout.align), true);
}

/** Its type must have a shape. */
export function literalInRegisters(builder: Builder, { layout, variant, parts }: Literal): Location {
  if (layout.size === 0) return inRegisters(layout, []);
  const { fields } = layout.variants[variant]!;
  return gather(
    builder,
    layout,
    variant,
    parts.map((part, index) => {
      if (part.kind !== "scalar") return part.kind === "literal" ? literalInRegisters(builder, part) : part;
      return inRegisters(fields[index]!.layout, scalarValues(builder, fields[index]!.layout, part.value));
    }),
  );
}
