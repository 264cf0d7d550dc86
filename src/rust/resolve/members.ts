// The members of traits and impls.
import { type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import type { AssocDef, ImplDef, TraitDef } from "../defs.ts";
import { type ast, type Group, parseItems } from "../syntax/mod.ts";
import { attributeMacroGap, configureItem, isInert } from "./attributes.ts";
import { createDef, type Members, type Place, stateOf } from "./items.ts";
import { expandCall } from "./macros.ts";
import { append } from "./modules.ts";

const NO_MEMBERS: readonly AssocDef[] = [];

export function membersOf(owner: TraitDef | ImplDef): Members {
  const state = stateOf(owner);
  if (!state.members) {
    state.members = { all: [], byName: new Map(), brokenByName: new Map(), blindedBy: null, diagnostics: [] };
    collectMembers(owner, state, owner.item.body, state.members);
  }
  return state.members;
}

export function declares(owner: TraitDef | ImplDef, name: string): boolean {
  const members = membersOf(owner);
  return members.byName.has(name) || members.brokenByName.has(name);
}

export function membersNamed(owner: TraitDef | ImplDef, name: string): readonly AssocDef[] {
  const members = membersOf(owner);
  const found = members.byName.get(name);
  if (found) return found;
  // A member lost from a trait's impl must not let the trait's default stand in.
  const isInherent = owner.kind === "impl" && !owner.item.trait;
  const fault = members.brokenByName.get(name) ?? (isInherent ? null : members.blindedBy);
  if (fault) throw new Failure(fault);
  return NO_MEMBERS;
}

function collectMembers(owner: TraitDef | ImplDef, place: Place, body: Group, members: Members): void {
  const { crate } = place.rib.module;
  const blind = (diagnostic: Diagnostic): void => {
    members.diagnostics.push(diagnostic);
    members.blindedBy ??= diagnostic;
    crate.blindedBy ??= diagnostic;
  };
  for (const item of parseItems(body.trees, body, owner.kind).items) {
    const active = configureItem(crate, item);
    if (active === false) continue;
    if (active !== true) blind(active);
    else if (item.kind === "macro") {
      const expanded = expandCall(place, item.call);
      if ("level" in expanded) blind(expanded);
      else collectMembers(owner, { ...place, depth: place.depth + 1 }, expanded.output, members);
    } else if (item.kind === "broken") {
      if (!item.name) blind(item.diagnostic);
      else {
        members.diagnostics.push(item.diagnostic);
        members.brokenByName.set(item.name.name, item.diagnostic);
      }
    } else {
      const def = createDef<AssocDef>(item as ast.FnItem | ast.ConstItem | ast.TypeItem, owner, place);
      const attributeMacro = crate.isLibrary ? undefined : item.attrs.find((attribute) => !isInert(attribute));
      if (attributeMacro) blind(stateOf(def).taint = attributeMacroGap(attributeMacro));
      members.all.push(def);
      append(members.byName, def.name, def);
    }
  }
}
