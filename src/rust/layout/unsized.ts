// Unsized tails, and what pointers to them carry.
import { TooGeneric } from "../const_value.ts";
import { type AdtTy, fieldTypes, lastField, monomorphize, NO_ARGS, reprOf, type Ty } from "../types/mod.ts";
import type { Layout } from "./layout.ts";
import { checkRepresentable } from "./representable.ts";

export interface Extent {
  readonly size: number;
  readonly align: number;
}

function isStruct(ty: Ty): ty is AdtTy {
  return ty.kind === "adt" && ty.def.item.kind === "struct";
}

function structFields(ty: AdtTy): readonly Ty[] {
  checkRepresentable(ty.def);
  return fieldTypes(ty.def.variants[0]!, ty.args, null);
}

/** The innermost last field, through structs and tuples. */
export function unsizedTail(ty: Ty): Ty {
  for (;;) {
    if (isStruct(ty)) checkRepresentable(ty.def);
    const field = lastField(ty);
    if (!field) return ty;
    // An array's length is left alone: it may be the size of a pointer to this very struct.
    ty = field.kind === "array" ? field : monomorphize(field, NO_ARGS);
  }
}

/** What a pointer to `pointee` carries besides the address. Needs no layout, so it is safe on recursive types. */
export function metadataOf(pointee: Ty): Layout["metadata"] {
  const tail = unsizedTail(pointee);
  const { kind } = tail;
  if ((kind === "param" && !tail.data.isSized) || kind === "projection" || kind === "opaque") throw new TooGeneric();
  return kind === "dyn" ? "vtable" : kind === "slice" || kind === "str" ? "length" : "none";
}

/** The parts in which two pointees differ when one is unsized to the other, such as `[T; N]` and `[T]`. */
function unsizingTails(from: Ty, to: Ty): [Ty, Ty] {
  while (isStruct(from) && isStruct(to) && from.def === to.def && from !== to) {
    [from, to] = [structFields(from).at(-1)!, structFields(to).at(-1)!];
  }
  return [from, to];
}

/** `unsizingTails` for the two sides of an unsizing cast, which may be smart pointers. */
export function unsizingPointees(from: Ty, to: Ty): [Ty, Ty] {
  if (!isStruct(from) || !isStruct(to)) return unsizingTails(from.args[0]!, to.args[0]!);
  const targets = structFields(to);
  const sources = structFields(from);
  const index = sources.findIndex((field, i) => field !== targets[i] && field.def?.name !== "PhantomData");
  return index < 0 ? [from, to] : unsizingPointees(sources[index]!, targets[index]!);
}

function roundUp(offset: number, align: number): number {
  return Math.ceil(offset / align) * align;
}

/** The extent of an unsized value whose innermost tail has the extent `tail`, and where its own last field starts. */
export function dynamicSize(layout: Layout, tail: Extent): Extent & { readonly tailOffset: number } {
  const last = layout.variants[0]?.fields.at(-1);
  if (!last) return { ...tail, tailOffset: 0 };
  const inner = dynamicSize(last.layout, tail);
  const pack = layout.ty.kind === "adt" ? reprOf(layout.ty.def).pack : null;
  const innerAlign = Math.min(inner.align, pack ?? Infinity);
  const tailOffset = roundUp(last.offset, innerAlign);
  const align = Math.max(layout.align, innerAlign);
  return { size: roundUp(tailOffset + inner.size, align), align, tailOffset };
}
