// A quick way through large arrays whose elements are numbers and tags at fixed places.
import type { Layout } from "../../rust/layout/mod.ts";
import { libraryName } from "../../rust/mod.ts";
import { discriminantsOf } from "../../rust/types/mod.ts";
import type { ValueView } from "../value_view.ts";

/** Bytes that must be plain data and, if `accepts` is set, a number that it accepts. */
interface Check {
  readonly offset: number;
  readonly size: number;
  readonly accepts: ((bits: number) => boolean) | null;
}

export const isBool = (bits: number): boolean => bits < 2;
export const isChar = (bits: number): boolean => bits < 0xd800 || (bits > 0xdfff && bits < 0x110000);

/** Null if the type needs more than such checks. */
function checksOf(layout: Layout, offset: number): Check[] | null {
  const { ty, size, variants, encoding } = layout;
  if (ty.kind === "int" || ty.kind === "float") return [{ offset, size, accepts: null }];
  if (ty.kind === "bool" || ty.kind === "char") {
    return [{ offset, size, accepts: ty.kind === "bool" ? isBool : isChar }];
  }
  if (layout.isUninhabited || (ty.kind !== "tuple" && (ty.kind !== "adt" || libraryName(ty.def)))) return null;
  if (ty.kind === "tuple" || ty.def.item.kind === "struct") {
    const parts = variants[0]!.fields.map((field) => checksOf(field.layout, offset + field.offset));
    return parts.includes(null) ? null : (parts as Check[][]).flat();
  }
  if (encoding.kind !== "direct" || encoding.tag.scalar.size > 4 || variants.some(({ fields }) => fields.length > 0)) {
    return null;
  }
  const tagSize = encoding.tag.scalar.size;
  const tags = new Set(discriminantsOf(ty.def).map((value) => Number(BigInt.asUintN(8 * tagSize, value))));
  return [{ offset: offset + encoding.tag.offset, size: tagSize, accepts: (bits) => tags.has(bits) }];
}

/** How many of an array's first elements are surely valid. */
export function countValidElements(array: ValueView): number {
  const element = array.layout.element!;
  const checks = checksOf(element, 0);
  if (!checks) return 0;
  const { bytes, states } = array.rawBytes();
  const { isBigEndian } = array.target;
  for (let start = 0; start < bytes.length; start += element.size) {
    for (const { offset, size, accepts } of checks) {
      let [bits, state] = [0, 0];
      for (let index = 0; index < size; index++) {
        const at = start + offset + (isBigEndian ? index : size - 1 - index);
        bits = bits << 8 | bytes[at]!;
        state |= states[at]!;
      }
      if (state !== 0 || (accepts && !accepts(bits >>> 0))) return start / element.size;
    }
  }
  return array.length;
}
