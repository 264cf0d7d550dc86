// Finding the library items that the language itself refers to, and members by name.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import type { AdtDef, AssocDef, Def, FnDef, ImplDef, TraitDef, TypeDef } from "../defs.ts";
import type { Session } from "../session.ts";

export function libraryTrait(session: Session, path: string): TraitDef {
  return session.resolver.libraryItem(path) as TraitDef;
}

export function libraryAdt(session: Session, path: string): AdtDef {
  return session.resolver.libraryItem(path) as AdtDef;
}

export function findMember<Kind extends AssocDef["kind"]>(
  owner: TraitDef | ImplDef,
  kind: Kind,
  name: string,
): Extract<AssocDef, { kind: Kind }> | undefined {
  const members = owner.crate.session.resolver.membersNamed(owner, name);
  return members.find((member) => member.kind === kind) as Extract<AssocDef, { kind: Kind }> | undefined;
}

function missingMember(owner: TraitDef | ImplDef, name: string): never {
  throw new Failure(unsupported(owner.span, `\`${owner.name}::${name}\``));
}

export function requireFn(owner: TraitDef | ImplDef, name: string): FnDef {
  return findMember(owner, "fn", name) ?? missingMember(owner, name);
}

export function requireType(owner: TraitDef, name: string): TypeDef {
  return findMember(owner, "type", name) ?? missingMember(owner, name);
}

/** The trait that declares this function, constant or type; null for an impl's members and for free items. */
export function traitOfMember(def: Def): TraitDef | null {
  return def.parent?.kind === "trait" && def.kind !== "anonConst" ? def.parent : null;
}

export type FnTraitName = "Fn" | "FnMut" | "FnOnce";

export function fnTraitName(def: TraitDef): FnTraitName | null {
  return def.crate.isLibrary && (def.name === "Fn" || def.name === "FnMut" || def.name === "FnOnce") ? def.name : null;
}
