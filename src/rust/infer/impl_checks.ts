// Whether an impl gives what its trait asks for.
import { counted, error, Failure } from "../../diagnostics/mod.ts";
import type { AssocDef, ConstDef, FnDef, ImplDef } from "../defs.ts";
import { declaredTypeOf, displayTy, fail, findMember, implTraitRef, instantiate, NO_ARGS } from "../types/mod.ts";

function hasDefault(member: AssocDef): boolean {
  return (member.kind === "type" ? member.item.type : member.kind === "fn" ? member.item.body : member.item.value) !==
    null;
}

/** A member with `where Self: Sized` may be left out for an unsized type. */
function mayBeLeftOut(member: AssocDef): boolean {
  return hasDefault(member) || (member.kind !== "const" && member.item.generics.predicates.length > 0);
}

export function requireAllMembers(def: ImplDef): void {
  const trait = implTraitRef(def)?.trait;
  if (!trait || def.item.isNegative || def.isDerived) return;
  const missing = def.crate.session.resolver.members(trait)
    .filter((member) => !mayBeLeftOut(member) && !findMember(def, member.kind, member.name))
    .map(({ name }) => `\`${name}\``);
  if (missing.length > 0) fail("E0046", def.span, `this impl lacks ${missing.join(", ")}`);
}

/** Users of a trait's constant rely on the type that the trait gives it. */
export function requireTraitsConstType(def: ConstDef): void {
  const traitRef = def.parent?.kind === "impl" ? implTraitRef(def.parent) : null;
  const declared = traitRef && findMember(traitRef.trait, "const", def.name);
  if (!declared) return;
  const wanted = instantiate(declaredTypeOf(declared), traitRef.args, def);
  const given = instantiate(declaredTypeOf(def), NO_ARGS, def);
  if (wanted === given) return;
  const message = `the trait makes \`${def.name}\` a \`${displayTy(wanted)}\`, not a \`${displayTy(given)}\``;
  const labels = [{ span: declared.span, text: "declared here" }];
  throw new Failure(error("E0326", def.item.type.span, message, { labels }));
}

export function requireTraitsFnShape(def: FnDef): void {
  const traitRef = def.parent?.kind === "impl" ? implTraitRef(def.parent) : null;
  if (!traitRef && def.parent?.kind !== "trait") return;
  const { name, isConst, hasSelf, params } = def.item;
  if (isConst) fail("E0379", name.span, "the functions of a trait cannot be `const`");
  const declared = traitRef && findMember(traitRef.trait, "fn", def.name)?.item;
  if (!declared) return;
  if (declared.hasSelf !== hasSelf) {
    fail(hasSelf ? "E0185" : "E0186", name.span, `the trait's \`${def.name}\` takes ${hasSelf ? "no " : ""}\`self\``);
  }
  if (declared.params.length !== params.length) {
    fail("E0050", name.span, `the trait's \`${def.name}\` has ${counted(declared.params.length, "parameter")}`);
  }
}
