import { attempt, Failure } from "../../diagnostics/mod.ts";
import type { Def, ImplDef } from "../defs.ts";
import type { Crate } from "../session.ts";
import { displayOwnArgs, displayTy } from "./display.ts";
import { identityArgs } from "./generics.ts";
import { declaredTypeOf, implTraitRef } from "./signatures.ts";
import { substitute, type Ty } from "./ty.ts";

const ANONYMOUS: Partial<Record<Def["kind"], string>> = {
  closure: "{closure}",
  inlineConst: "{const}",
  anonConst: "{const}",
};

/** `tables::CRC`, or with arguments `Pairs::<5>::COUNT`. Seen `from` a selected crate, its own name is left out. */
export function defPath(def: Def, args: readonly Ty[] = [], from: Crate = def.crate): string {
  const { parent, crate } = def;
  if (!parent) return crate === from && crate.isSelected ? "" : crate.isLibrary ? "std" : crate.name;
  // The library's own modules are not std's, so their names would mislead.
  if (def.kind === "module" && crate.isLibrary) return parent.parent ? defPath(parent) : `std::${def.name}`;
  if (def.kind === "impl") {
    const path = attempt(() => implPath(def, args, from));
    return path instanceof Failure ? "{impl}" : path;
  }
  const anonymous = ANONYMOUS[def.kind];
  if (def.kind === "trait" && args.length > 0) {
    return `<${displayTy(args[0]!)} as ${defPath(def, [], from)}${displayOwnArgs(def, args)}>`;
  }
  const sharesArgs = anonymous || def.kind === "variant" || parent.kind === "impl" || parent.kind === "trait";
  const ownArgs = args.length > 0 && !anonymous && def.kind !== "variant" ? displayOwnArgs(def, args) : "";
  return [defPath(parent, sharesArgs ? args : [], from), anonymous ?? def.name, ownArgs].filter(Boolean).join("::");
}

function implPath(def: ImplDef, given: readonly Ty[], from: Crate): string {
  const args = given.length > 0 ? given : identityArgs(def);
  const self = substitute(declaredTypeOf(def), args);
  const traitRef = implTraitRef(def);
  if (traitRef) {
    const traitArgs = traitRef.args.map((arg) => substitute(arg, args));
    return `<${displayTy(self)} as ${traitRef.trait.name}${displayOwnArgs(traitRef.trait, traitArgs)}>`;
  }
  if (self.kind === "adt") return defPath(self.def, self.args, from);
  return self.args.length === 0 ? displayTy(self) : `<${displayTy(self)}>`;
}
