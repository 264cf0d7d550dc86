// Whether an impl gives what its trait asks for.
import { counted, error, Failure } from "../../diagnostics/mod.ts";
import type { AssocDef, ConstDef, FnDef, ImplDef, TypeDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import {
  declaredBounds,
  declaredTypeOf,
  displayTy,
  fail,
  findMember,
  genericsOf,
  implTraitRef,
  instantiate,
  ItemLowering,
  NO_ARGS,
  predicatesOf,
  projectionTy,
} from "../types/mod.ts";
import { requireProvable } from "./written_types.ts";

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

/** `a type`, or the type of a const parameter. */
function describeParameter(owner: AssocDef, param: ast.GenericParam): string {
  if (param.kind === "type") return "a type";
  return `a \`${displayTy(instantiate(new ItemLowering(owner).type(param.type), NO_ARGS, owner))}\``;
}

/** Callers give the arguments that the trait asks for, and the impl's code is instantiated with them. */
export function requireTraitsGenerics(def: FnDef | TypeDef): void {
  const trait = def.parent?.kind === "impl" ? implTraitRef(def.parent)?.trait : null;
  const declared = trait && !trait.crate.isLibrary && findMember(trait, def.kind, def.name);
  if (!declared) return;
  const [wanted, given] = [declared.item.generics.params, def.item.generics.params];
  if (wanted.length !== given.length) {
    // `impl Trait` on one side may stand for a parameter on the other, which is a different mistake.
    const code = genericsOf(declared).own.length === genericsOf(def).own.length ? "E0643" : "E0049";
    const message = `the trait's \`${def.name}\` has ${counted(wanted.length, "generic parameter")}`;
    fail(code, (given[0]?.name ?? def.item.name).span, message);
  }
  given.forEach((param, index) => {
    const [expected, found] = [describeParameter(declared, wanted[index]!), describeParameter(def, param)];
    if (expected !== found) fail("E0053", param.name.span, `the trait makes this parameter ${expected}, not ${found}`);
  });
}

/** Only a concrete type is held against the trait's bounds, so that no clause of the impl plays a part. */
export function requireTraitsBounds(def: TypeDef): void {
  const traitRef = def.parent?.kind === "impl" && genericsOf(def).own.length === 0 ? implTraitRef(def.parent) : null;
  const declared = traitRef && !traitRef.trait.crate.isLibrary && findMember(traitRef.trait, "type", def.name);
  if (!declared || !def.item.type || declaredTypeOf(def).flags !== 0 || genericsOf(declared).own.length > 0) return;
  if (predicatesOf(def).some(({ kind }) => kind !== "sized")) return;
  const bounds = declaredBounds(projectionTy(declared, traitRef.args));
  requireProvable(def, bounds.filter(({ kind }) => kind === "trait"), def.item.type.span);
}
