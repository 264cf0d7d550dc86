// The checks on what an item declares, apart from any body.
import { attempt, type Diagnostic, Failure, type Span } from "../../diagnostics/mod.ts";
import { type AdtDef, findAttribute, type ItemDef, type StaticDef } from "../defs.ts";
import {
  declaredFieldTypes,
  declaredTypeOf,
  discriminantOf,
  discriminantsOf,
  evaluateConstArg,
  explainUnmet,
  fail,
  findInParts,
  findUnmet,
  fnSigOf,
  HAS_ALIAS,
  instantiate,
  libraryTrait,
  NO_ARGS,
  predicatesOf,
  reprOf,
  traitPredicate,
  type Ty,
} from "../types/mod.ts";
import { requireAllMembers, requireTraitsConstType, requireTraitsFnShape } from "./impl_checks.ts";

/** Lowers everything in the item's header and fields, and evaluates the constants there. Throws all that fails. */
export function checkItemSignature(def: ItemDef): void {
  const found = new Set<Diagnostic>();
  for (const check of checksFor(def)) {
    const outcome = attempt(check);
    if (outcome instanceof Failure) outcome.diagnostics.forEach((diagnostic) => found.add(diagnostic));
  }
  if (found.size > 0) throw new Failure(...found);
}

function evaluateConstArgs(ty: Ty): void {
  findInParts(ty, (part) => void (part.kind === "unevaluated" && evaluateConstArg(part.def)), HAS_ALIAS);
}

function checksFor(def: ItemDef): (() => unknown)[] {
  const clauses = (): unknown => predicatesOf(def);
  switch (def.kind) {
    case "adt": {
      const fields = def.variants.map((variant) => () => declaredFieldTypes(variant).forEach(evaluateConstArgs));
      if (def.item.kind !== "enum") return [clauses, () => reprOf(def), ...fields];
      const written = def.variants.filter((variant) => variant.item.discriminant);
      const discriminants = written.map((variant) => () => discriminantOf(def, variant.index));
      return [clauses, ...fields, ...discriminants, () => discriminantsOf(def), () => requireFittingRepr(def)];
    }
    case "fn":
      return [
        clauses,
        () => [...fnSigOf(def).inputs, fnSigOf(def).output].forEach(evaluateConstArgs),
        () => requireTraitsFnShape(def),
      ];
    case "const":
      return def.item.type.kind === "infer"
        ? []
        : [() => evaluateConstArgs(declaredTypeOf(def)), () => requireTraitsConstType(def)];
    case "static":
      return [() => requireSync(def, instantiate(declaredTypeOf(def), NO_ARGS, def), def.item.type.span)];
    case "type":
      // As in rustc, the constants of a free alias wait until it is used.
      return def.item.type ? [clauses, () => declaredTypeOf(def)] : [clauses];
    case "trait":
      return [clauses];
    case "impl":
      return [clauses, () => evaluateConstArgs(declaredTypeOf(def)), () => requireAllMembers(def)];
  }
}

function requireSync(def: StaticDef, ty: Ty, span: Span): void {
  if (def.item.isMut || def.isForeign) return;
  const unmet = findUnmet(traitPredicate(libraryTrait(def.crate.session, "marker::Sync"), [ty]), null);
  if (!unmet) return;
  const diagnostic = explainUnmet({ ...unmet, span });
  const reason = { level: "note", message: "every thread can reach a static, so its type must be `Sync`" } as const;
  throw new Failure({ ...diagnostic, notes: [...diagnostic.notes ?? [], reason] });
}

function requireFittingRepr(def: AdtDef): void {
  const { int, isC } = reprOf(def);
  const variants = def.variants.map(({ item }) => item);
  if (variants.length === 0 && (int || isC)) {
    fail("E0084", findAttribute(def.attrs, "repr")!.span, "an enum without variants cannot have this representation");
  }
  if (!int && variants.some(({ discriminant }) => discriminant) && variants.some(({ shape }) => shape !== "unit")) {
    fail("E0732", def.span, "an enum with fields needs an integer `repr` to have discriminants of its own");
  }
}
