import type { Layout } from "../../rust/layout/mod.ts";
import type { Place } from "../../rust/mir/mod.ts";
import { displayTy } from "../../rust/types/mod.ts";
import type { Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { type Builder, inRegisters, type Location } from "./builder.ts";
import type { Locals } from "./locals.ts";
import { lowerPlace } from "./places.ts";
import { initialize } from "./rvalues.ts";
import { type Leaf, shapeOf } from "./shape.ts";
import { assign, inPrivateMemory, read, speculatively } from "./transfer.ts";

function convertLeaf(builder: Builder, value: Value, from: Leaf, to: Leaf): Value {
  if (from.kind === to.kind) return value;
  if (to.kind === "pointer" && to.size === 8) return builder.compute(Op.FromAddress, [value]);
  // A narrow address is a pointer with no handle.
  return builder.compute(to.kind === "signed" ? Op.ExtendS : Op.ExtendU, [value], [64 - 8 * to.size]);
}

/** The value's registers under the new type, if both types are the same scalars with no padding; else null. */
function reinterpret(builder: Builder, value: Location, layout: Layout): Value[] | null {
  const [from, to] = [shapeOf(value.layout), shapeOf(layout)];
  if (!from || !to || from.hasVariants || to.hasVariants || (value.kind === "memory" && !from.isImmediate)) return null;
  const sources = to.leaves.map(({ offset, size, kind }) =>
    from.leaves.findIndex((leaf) =>
      leaf.offset === offset && leaf.size === size && (leaf.kind !== "pointer" || kind === "pointer")
    )
  );
  if (sources.includes(-1) || to.leaves.reduce((sum, { size }) => sum + size, 0) !== layout.size) return null;
  const values = read(builder, value);
  return sources.map((source, index) => convertLeaf(builder, values[source]!, from.leaves[source]!, to.leaves[index]!));
}

export function transmute(locals: Locals, destination: Place, value: Location, layout: Layout): void {
  const { builder } = locals;
  const firstNew = builder.registerCount;
  if (value.layout.size !== layout.size) {
    const [from, to] = [value.layout, layout].map(({ ty, size }) => `\`${displayTy(ty)}\` (${size} bytes)`);
    return builder.fail("undefined", `${from} cannot be transmuted to ${to}`);
  }
  const values = layout.isUninhabited ? [] : reinterpret(builder, value, layout);
  if (values) return initialize(locals, destination, inRegisters(layout, values), firstNew);
  const isIndirect = destination.projections.some(({ kind }) => kind === "deref");
  if (isIndirect || locals.needsMemory(destination.local)) {
    return assign(builder, lowerPlace(locals, destination), value);
  }
  const bytes = { ...inPrivateMemory(builder, value), layout };
  const loaded = speculatively(builder, () => read(builder, bytes));
  initialize(locals, destination, inRegisters(layout, loaded), builder.registerCount);
}
