// Which types can be made from their bytes, and on what about the machine those bytes depend.
import { libraryTypeName } from "../../eval/mod.ts";
import type { Layout } from "../../rust/layout/mod.ts";
import { reprOf } from "../../rust/types/mod.ts";

const TRANSPARENT_IN_LIBRARY = /^(NonZero|Wrapping|Saturating)$/;

/**
 * Whether every byte of the type is data whose place Rust promises. A struct with one field that has a size needs no
 * `repr` for that: `transmute` checks that the whole is no larger than the field, which leaves the field one place.
 */
export function hasFixedLayout(layout: Layout): boolean {
  const { ty, size, element, variants } = layout;
  if (size === 0) return true;
  if (ty.kind === "array") return hasFixedLayout(element!);
  if (ty.kind !== "adt") return ["int", "float", "bool", "char"].includes(ty.kind);
  if (ty.def.crate.isLibrary) return TRANSPARENT_IN_LIBRARY.test(libraryTypeName(ty)!);
  const { isC, int } = reprOf(ty.def);
  if (ty.def.item.kind === "enum") return int !== null && variants.every(({ fields }) => fields.length === 0);
  const fields = variants[0]!.fields.map((field) => field.layout).filter((field) => field.size > 0);
  return ty.def.item.kind === "struct" && (isC || fields.length === 1) && fields.every(hasFixedLayout) &&
    fields.reduce((sum, field) => sum + field.size, 0) === size;
}

/** Gathers the `cfg` keys on which the data that an expression spells as bytes depends. */
export class ByteUse {
  readonly keys = new Set<string>();
  readonly #seen = new Set<Layout>();

  add(layout: Layout): void {
    if (this.#seen.has(layout)) return;
    this.#seen.add(layout);
    const { ty, scalar, element, variants } = layout;
    if (scalar && scalar.size > 1) this.keys.add("target_endian");
    if (ty.kind === "int" && ty.data.name.endsWith("size")) this.keys.add("target_pointer_width");
    if (element) this.add(element);
    for (const field of variants[0]?.fields ?? []) this.add(field.layout);
  }
}
