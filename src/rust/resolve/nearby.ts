// Finds what stands at a place in the source, for an editor, without resolving the rest of the crate.
import type { Span } from "../../diagnostics/mod.ts";
import type { Def, ItemDef } from "../defs.ts";
import type { Crate } from "../session.ts";
import { type CrateState, ensureLoaded } from "./crate_state.ts";
import { stateOf } from "./items.ts";
import { importedBinding } from "./lookup.ts";
import { membersOf } from "./members.ts";
import { leaves, Module, TYPES, VALUES } from "./modules.ts";
import { resolveBodyApart, resolveSignature } from "./signatures.ts";

/**
 * The modules, and the items that are `isNear`, each before those inside it. Only the bodies that `isEntered` are
 * resolved, and no waiting procedural macro is run for the sake of the list.
 */
export function* itemsNear(
  crate: Crate,
  isNear: (def: ItemDef) => boolean,
  isEntered = isNear,
): Generator<ItemDef | Module> {
  const pending: (ItemDef | Module)[] = [(crate as CrateState).root];
  for (let def = pending.pop(); def; def = pending.pop()) {
    let inner: readonly (ItemDef | Module)[] = [];
    if (def instanceof Module) {
      ensureLoaded(def);
      inner = leaves(def.contents);
    } else if (!isNear(def)) continue;
    else if (def.kind === "impl" || def.kind === "trait") inner = membersOf(def).all;
    else if (isEntered(def)) {
      if (def.kind === "adt" || def.kind === "type") resolveSignature(def);
      else resolveBodyApart(def);
      inner = stateOf(def).blocks ?? [];
    }
    yield def;
    for (const each of inner.toReversed()) pending.push(each);
  }
}

/** What a `use` of `module` imports by a name that `isWanted`, with that name's place. */
export function importedAt(module: Module, isWanted: (name: Span) => boolean): { def: Def; span: Span } | null {
  for (const entries of module.imports.values()) {
    for (const entry of entries) {
      const span = entry.segments.at(-1)?.span;
      if (!span || !isWanted(span)) continue;
      const target = (importedBinding(entry, TYPES) ?? importedBinding(entry, VALUES))?.target;
      if (target && "id" in target) return { def: target, span };
    }
  }
  return null;
}
