// The members of traits and impls.
import { type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import type { AssocDef, ImplDef, TraitDef } from "../defs.ts";
import { type ast, type Group, parseItems } from "../syntax/mod.ts";
import { configureItem } from "./attributes.ts";
import { expandAttribute, mayHaveAttributeMacro } from "./item_macros.ts";
import { createDef, type Members, type Place, stateOf } from "./items.ts";
import { expandCall } from "./macros.ts";
import { append } from "./modules.ts";

const NO_MEMBERS: readonly AssocDef[] = [];

export function membersOf(owner: TraitDef | ImplDef): Members {
  const state = stateOf(owner);
  if (!state.members) {
    state.members = { all: [], byName: new Map(), brokenByName: new Map(), blindedBy: null, diagnostics: [] };
    collectMembers(owner, state, itemsIn(owner.item.body, owner), state.members);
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

function itemsIn(body: Group, owner: TraitDef | ImplDef): ast.Item[] {
  return parseItems(body.trees, body, owner.kind).items;
}

function collectMembers(owner: TraitDef | ImplDef, place: Place, items: readonly ast.Item[], members: Members): void {
  const { crate } = place.rib.module;
  const blind = (diagnostic: Diagnostic): void => {
    members.diagnostics.push(diagnostic);
    members.blindedBy ??= diagnostic;
    crate.blindedBy ??= diagnostic;
  };
  const collectOutput = (output: readonly ast.Item[]): void =>
    collectMembers(owner, { ...place, depth: place.depth + 1 }, output, members);
  for (const item of items) {
    const active = configureItem(crate, item);
    if (active === false) continue;
    const replacement = active === true && mayHaveAttributeMacro(crate, item) &&
      expandAttribute(place, item, owner.kind);
    const taint = replacement && replacement.kind === "fault" ? replacement.diagnostic : null;
    if (taint) blind(taint);
    if (active !== true) blind(active);
    else if (replacement && replacement.kind === "items") collectOutput(replacement.items);
    else if (item.kind === "macro") {
      const expanded = taint ?? expandCall(place, item.call);
      if ("level" in expanded) blind(expanded);
      else collectOutput(itemsIn(expanded.output, owner));
    } else if (item.kind === "broken") {
      if (!item.name) blind(item.diagnostic);
      else {
        members.diagnostics.push(item.diagnostic);
        members.brokenByName.set(item.name.name, item.diagnostic);
      }
    } else {
      const def = createDef<AssocDef>(item as ast.FnItem | ast.ConstItem | ast.TypeItem, owner, place);
      stateOf(def).taint = taint;
      members.all.push(def);
      append(members.byName, def.name, def);
    }
  }
}
