// Some library types, and `async` blocks, are modelled well enough to check code but not with rustc's layout.
import { findAttribute, libraryName } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { Ty } from "../types/mod.ts";
import type { Layout } from "./layout.ts";

const known = sessionCache<Layout, string | null>();

function nameOfStandIn(ty: Ty): string | null {
  if (ty.kind !== "adt" || !ty.def.crate.isLibrary) return null;
  if (libraryName(ty.def) === "AsyncBlock") return "a future";
  return findAttribute(ty.def.attrs, "stand_in") ? `\`${ty.def.name}\`` : null;
}

/** Names a stand-in that the value holds in place, and for which its size must not be shown; null if there is none. */
export function standInWithin(layout: Layout): string | null {
  let name = known(layout.ty.types.session).get(layout);
  if (name !== undefined) return name;
  name = nameOfStandIn(layout.ty) ?? (layout.element && standInWithin(layout.element));
  for (const { fields } of layout.variants) for (const field of fields) name ??= standInWithin(field.layout);
  known(layout.ty.types.session).set(layout, name);
  return name;
}
