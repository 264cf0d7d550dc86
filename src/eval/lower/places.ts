// Places and operands, as locations.
import type { Layout } from "../../rust/layout/mod.ts";
import type { Constant, Operand, Place, Projection } from "../../rust/mir/mod.ts";
import { TooGeneric } from "../../rust/mod.ts";
import type { ConstTy } from "../../rust/types/mod.ts";
import { NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { type Allocation, pointerTo } from "../machine/allocation.ts";
import { type Builder, type InMemory, inMemory, inRegisters, type Location } from "./builder.ts";
import { requireStatic } from "./host_intrinsics.ts";
import type { Locals } from "./locals.ts";
import { leafValue, shapeOf } from "./shape.ts";
import { storeTable } from "./tables.ts";
import { maskOf, partOf, read, withoutIndex } from "./transfer.ts";
import { tailOffset } from "./unsized.ts";

/** What the registers of a thin or wide pointer point at. */
export function pointee(layout: Layout, [pointer, metadata]: readonly Value[]): InMemory {
  const place = inMemory(layout, pointer!, false, maskOf(layout));
  return metadata === undefined ? place : { ...place, metadata };
}

export function lengthOf(place: Location): Value {
  const { ty } = place.layout;
  return ty.kind === "array" ? (ty.args[1] as ConstTy).data : (place as InMemory).metadata!;
}

function element(builder: Builder, base: InMemory, layout: Layout, index: Value, stride = layout.size): InMemory {
  const isKnown = typeof index === "bigint";
  const start = isKnown ? base : withoutIndex(builder, base);
  const place = { ...start, layout, metadata: null, isPrivate: false };
  return isKnown ? { ...place, offset: base.offset + Number(index) * stride } : { ...place, index, stride };
}

function field(builder: Builder, base: Location, variant: number, index: number): Location {
  const part = base.layout.variants[variant]!.fields[index]!;
  if (part.layout.metadata === "none" || base.kind === "registers") return partOf(base, part);
  const { metadata } = base;
  return { ...element(builder, base, part.layout, tailOffset(builder, base.layout, metadata!), 1), metadata };
}

function less(builder: Builder, length: Value, amount: number): Value {
  if (typeof length === "bigint") return BigInt.asUintN(64, length - BigInt(amount));
  return builder.compute(Op.SubU, [length, BigInt(amount)], [0]);
}

function project(locals: Locals, base: Location, projection: Projection): Location {
  const { builder } = locals;
  if (projection.kind === "field") return field(builder, base, projection.variant?.index ?? 0, projection.index);
  const layout = builder.layout(projection.ty);
  if (projection.kind === "deref") return pointee(layout, read(builder, base));
  const array = base as InMemory;
  switch (projection.kind) {
    case "index":
      return element(builder, array, layout, read(builder, locals.locationOf(projection.index))[0]!);
    case "constantIndex": {
      const { offset, fromEnd } = projection;
      return element(builder, array, layout, fromEnd ? less(builder, lengthOf(array), offset) : BigInt(offset));
    }
    case "subslice": {
      const { from, fromEnd } = projection;
      const metadata = layout.metadata === "none" ? null : less(builder, lengthOf(array), from + fromEnd);
      return { ...element(builder, array, layout, BigInt(from), layout.element!.size), metadata };
    }
  }
}

export function lowerPlace(locals: Locals, { local, projections }: Place): Location {
  let location = locals.locationOf(local);
  for (let index = 0; index < projections.length; index++) location = project(locals, location, projections[index]!);
  return location;
}

export function scalarValues(builder: Builder, layout: Layout, bits: bigint): Value[] {
  const leaf = shapeOf(layout)!.leaves[0]!;
  const low = leafValue(leaf, bits);
  if (leaf.kind === "pointer" && low >> 32n) return [builder.compute(Op.FromAddress, [low])];
  return layout.size === 16 ? [low, BigInt.asUintN(64, bits >> 64n)] : [low];
}

/** An evaluated constant. Validation has made sure that an immediate is well-formed. */
function storedConstant(layout: Layout, value: Allocation): Location {
  const shape = shapeOf(layout);
  if (!shape?.isImmediate) return inMemory(layout, pointerTo(value.handle), true);
  const values = shape.leaves.map((leaf) =>
    leaf.kind === "pointer" ? value.pointerAt(leaf.offset)! : leafValue(leaf, value.bits(leaf.offset, leaf.size))
  );
  return inRegisters(layout, values);
}

function lowerConstant(builder: Builder, constant: Constant): Location {
  const { environment, body, scope } = builder;
  const layout = builder.layout(constant.ty);
  switch (constant.kind) {
    case "scalar":
      return inRegisters(layout, scalarValues(builder, layout, constant.value));
    case "zeroSized":
      return inRegisters(layout, NONE);
    case "table":
      return inMemory(layout, storeTable(environment.memory, layout, constant.cells), true);
    case "bytes": {
      const pointer = environment.memory.literal(constant.value);
      return inRegisters(layout, layout.scalar ? [pointer] : [pointer, BigInt(constant.value.length)]);
    }
    case "param": {
      const argument = builder.ty(constant.param);
      if (argument.kind !== "const") throw new TooGeneric();
      return inRegisters(layout, scalarValues(builder, layout, argument.data));
    }
    case "static":
      return inRegisters(layout, [environment.memory.staticPointer(constant.def)]);
    case "promoted":
      return storedConstant(layout, environment.promoted(body.promoteds[constant.index]!, scope.args));
    case "item":
      return storedConstant(layout, environment.constant(constant.def, constant.args.map((arg) => builder.ty(arg))));
  }
}

export function lowerOperand(locals: Locals, operand: Operand): Location {
  if (!("place" in operand)) return lowerConstant(locals.builder, operand);
  const { place, span } = operand;
  const isPlain = place.projections.length === 0;
  const location = isPlain
    ? locals.locationOf(place.local)
    : locals.builder.within(span, () => lowerPlace(locals, place));
  if (location.kind !== "memory" || location.isPrivate) return location;
  const { layout, pointer } = location;
  if (layout.size === 0 && layout.metadata === "none" && typeof pointer === "bigint") {
    locals.builder.within(span, () => requireStatic(locals.builder, pointer));
  }
  return { ...location, readAt: span };
}

export function readOperand(locals: Locals, operand: Operand): readonly Value[] {
  return read(locals.builder, lowerOperand(locals, operand));
}
