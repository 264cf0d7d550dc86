// The inherent const functions of a type that a place may call.
import { attempt } from "../../diagnostics/mod.ts";
import { type AdtDef, findAttribute, type FnDef } from "../../rust/mod.ts";
import { declaredTypeOf } from "../../rust/types/mod.ts";
import type { Names } from "./names.ts";

/** Safe, not generic and not deprecated. `inBodies` also finds impls that macros hide in `const _`, but is slow. */
export function constFunctionsOf(adt: AdtDef, names: Names, inBodies: boolean): FnDef[] {
  return adt.crate.session.resolver.items(adt.crate, inBodies).filter((def): def is FnDef => {
    const { parent } = def;
    if (def.kind !== "fn" || parent?.kind !== "impl" || parent.item.trait) return false;
    const { isConst, isUnsafe, generics, visibility } = def.item;
    return isConst && !isUnsafe && generics.params.length === 0 && !findAttribute(def.attrs, "deprecated") &&
      names.canAccess(visibility, def) && attempt(() => declaredTypeOf(parent).def) === adt;
  });
}
