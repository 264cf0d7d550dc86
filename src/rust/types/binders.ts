// Where types that are one to kiln may be several to rustc, since lifetimes are dropped.
import { findInParts, type Ty } from "./ty.ts";
import { resolve } from "./unify.ts";

/** Completes "kiln does not support …". */
export const BINDERS = "types that may differ only in their lifetimes";

export function hasLifetimes({ kind, def }: Ty): boolean {
  return kind === "ref" || ((kind === "adt" || kind === "dynBound") && def.item.generics.lifetimes.length > 0);
}

/** Such as `fn(&u8)`: rustc tells it from `fn(&'static u8)`, and kiln does not. */
export function mayBindLifetimes(ty: Ty): boolean {
  const isBinder = ({ kind }: Ty): boolean => kind === "fnPtr" || kind === "dynBound";
  return Boolean(findInParts(resolve(ty), (part) => isBinder(part) && findInParts(part, hasLifetimes)));
}
