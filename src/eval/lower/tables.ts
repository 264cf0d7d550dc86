// Lays out the cells of a table, which come in the order in which they were written.
import { type Layout, tagOfVariant } from "../../rust/layout/mod.ts";
import type { TableCell } from "../../rust/types/mod.ts";
import { Image } from "../machine/image.ts";
import type { Memory } from "../machine/memory.ts";

/** A pointer to an immutable array. Its padding stays uninitialised. */
export function storeTable(memory: Memory, table: Layout, cells: readonly TableCell[]): bigint {
  const image = new Image(memory.machine, table.size);
  const { pointerSize } = memory.machine.target;
  let next = 0;
  const draw = (offset: number, layout: Layout): void => {
    const { ty, encoding } = layout;
    if (ty.kind === "array") {
      const { element } = layout;
      const count = Number(ty.args[1].data);
      for (let index = 0; index < count; index++) draw(offset + index * element!.size, element!);
    } else if (ty.kind === "tuple") {
      for (const field of layout.variants[0]?.fields ?? []) draw(offset + field.offset, field.layout);
    } else {
      const cell = cells[next++]!;
      if (typeof cell !== "bigint") {
        image.putPointer(offset, memory.literal(cell));
        image.putNumber(offset + pointerSize, pointerSize, BigInt(cell.length));
      } else if (ty.kind !== "adt") image.putNumber(offset, layout.size, cell);
      else if (encoding.kind !== "single") {
        image.putNumber(offset + encoding.tag.offset, encoding.tag.scalar.size, tagOfVariant(layout, Number(cell))!);
      }
    }
  };
  draw(0, table);
  return memory.constant(image, table.align);
}
