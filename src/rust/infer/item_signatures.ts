// The checks on what an item declares, apart from any body.
import { attempt, type Diagnostic, Failure, type Span } from "../../diagnostics/mod.ts";
import {
  type AdtDef,
  type ConstDef,
  findAttribute,
  type FnDef,
  type ImplDef,
  type ItemDef,
  libraryName,
  type StaticDef,
  type TypeDef,
} from "../defs.ts";
import {
  declaredBounds,
  declaredFieldTypes,
  declaredTypeOf,
  discriminantOf,
  discriminantsOf,
  displayTy,
  elaborate,
  explainUnmet,
  fail,
  fieldTypes,
  findInParts,
  findUnmet,
  fnSigOf,
  genericsOf,
  HAS_OPAQUE,
  identityArgs,
  implTraitRef,
  instantiate,
  isCopy,
  libraryTrait,
  NO_ARGS,
  type Predicate,
  predicatesOf,
  projectionTy,
  reprOf,
  traitPredicate,
  type Ty,
} from "../types/mod.ts";
import {
  requireAllMembers,
  requireTraitsBounds,
  requireTraitsConstType,
  requireTraitsFnShape,
  requireTraitsGenerics,
} from "./impl_checks.ts";
import { parameterChecks, requireConstrainedConsts, requireUsedParameters } from "./parameter_checks.ts";
import { sizedTypeOf } from "./value_types.ts";
import {
  checkWrittenBounds,
  checkWrittenType,
  evaluateConstArgs,
  requireConcreteClauses,
  requireWellFormed,
} from "./written_types.ts";

type Check = () => unknown;

/** Lowers everything in the item's header and fields, and evaluates the constants there. Throws all that fails. */
export function checkItemSignature(def: ItemDef): void {
  const found = new Set<Diagnostic>();
  for (const check of checksFor(def)) {
    const outcome = attempt(check);
    if (outcome instanceof Failure) outcome.diagnostics.forEach((diagnostic) => found.add(diagnostic));
  }
  // A member stays in view under an attribute macro that cannot be run, which might have rewritten any of it.
  const gaps = def.parent?.kind === "module" ? [] : [...found].filter(({ level }) => level === "unsupported");
  if (found.size > 0) throw new Failure(...gaps.length > 0 ? gaps : found);
}

function checksFor(def: ItemDef): Check[] {
  if (def.kind === "const" || def.kind === "static") return def.item.type.kind === "infer" ? [] : valueChecks(def);
  const isFreeAlias = def.kind === "type" && def.parent?.kind === "module";
  // As in rustc, the constants of a free alias wait until it is used.
  const clauses: Check = () => isFreeAlias ? predicatesOf(def) : checkWrittenBounds(ownClauses(def), def.span);
  const common = [clauses, ...parameterChecks(def), ...isFreeAlias ? [] : [() => requireConcreteClauses(def)]];
  switch (def.kind) {
    case "adt":
      return [...common, ...adtChecks(def)];
    case "fn":
      return [...common, ...fnChecks(def)];
    case "type":
      return [...common, ...isFreeAlias ? [() => def.item.type && declaredTypeOf(def)] : associatedTypeChecks(def)];
    case "trait":
      return [...common, () => checkWrittenBounds(elaborate(predicatesOf(def)), def.span)];
    case "impl":
      return [...common, () => checkImplHeader(def), () => requireConstrainedConsts(def), () => requireAllMembers(def)];
  }
}

/** Without those of its impl or trait. */
function ownClauses(def: ItemDef): readonly Predicate[] {
  const { parent } = genericsOf(def);
  return predicatesOf(def).slice(parent ? predicatesOf(parent).length : 0);
}

function requireDefinition(def: FnDef | ConstDef | StaticDef | TypeDef, definition: unknown): void {
  const isForeign = def.kind === "fn" ? def.foreignAbi !== null : def.kind === "static" && def.isForeign;
  // The library's intrinsics have no bodies.
  if (definition || isForeign || def.parent?.kind === "trait" || def.crate.isLibrary) return;
  fail(null, def.span, `\`${def.name}\` needs ${def.kind === "fn" ? "a body" : "a definition after `=`"}`);
}

function valueChecks(def: ConstDef | StaticDef): Check[] {
  const { span } = def.item.type;
  const checkType = (): void => {
    const ty = sizedTypeOf(def);
    checkWrittenType(ty, span);
    requireWellFormed(def, ty, span);
    if (def.kind === "const") requireTraitsConstType(def);
    else requireSync(def, instantiate(ty, NO_ARGS, def), span);
  };
  return [() => requireDefinition(def, def.item.value), checkType];
}

function adtChecks(def: AdtDef): Check[] {
  const fields = def.variants.map((variant) => () =>
    declaredFieldTypes(variant).forEach((ty, index) => checkWrittenType(ty, variant.item.fields[index]!.type.span))
  );
  const common = [...fields, () => requireUsedParameters(def)];
  if (def.item.kind === "struct") return [() => reprOf(def), ...common];
  if (def.item.kind === "union") return [() => reprOf(def), ...common, () => requirePlainFields(def)];
  const written = def.variants.filter((variant) => variant.item.discriminant);
  const discriminants = written.map((variant) => () => discriminantOf(def, variant.index));
  return [...common, ...discriminants, () => discriminantsOf(def), () => requireFittingRepr(def)];
}

/** A union cannot tell which of its fields to drop. */
function requirePlainFields(def: AdtDef): void {
  const isPlain = (ty: Ty): boolean => {
    if (ty.kind === "tuple") return ty.args.every(isPlain);
    if (ty.kind === "array") return isPlain(ty.args[0]);
    return ty.kind === "ref" || (ty.kind === "adt" && libraryName(ty.def) === "ManuallyDrop") || isCopy(ty, def);
  };
  const variant = def.variants[0]!;
  const types = fieldTypes(variant, identityArgs(def), def);
  const index = types.findIndex((ty) => !isPlain(ty));
  if (index < 0) return;
  const message = `a union cannot hold \`${displayTy(types[index]!)}\`, which is not \`Copy\`; use \`ManuallyDrop\``;
  fail("E0740", variant.item.fields[index]!.span, message);
}

function fnChecks(def: FnDef): Check[] {
  const { params, output: written, body } = def.item;
  const checkSignature = (): void => {
    const { inputs, output } = fnSigOf(def);
    inputs.forEach((ty, index) => checkWrittenType(ty, params[index]!.type.span));
    checkWrittenType(output, written?.span ?? def.span);
    findInParts(
      output,
      (part) => void (part.kind === "opaque" && checkWrittenBounds(declaredBounds(part), part.data.node.span)),
      HAS_OPAQUE,
    );
  };
  return [
    checkSignature,
    () => requireDefinition(def, body),
    () => requireTraitsFnShape(def),
    () => requireTraitsGenerics(def),
  ];
}

function associatedTypeChecks(def: TypeDef): Check[] {
  const { type } = def.item;
  if (def.parent?.kind === "trait") {
    return [() => checkWrittenBounds(declaredBounds(projectionTy(def, identityArgs(def))), def.span)];
  }
  const checkValue = (): void => {
    requireDefinition(def, type);
    checkWrittenType(declaredTypeOf(def), type!.span);
    requireTraitsBounds(def);
  };
  return [checkValue, () => requireTraitsGenerics(def)];
}

function checkImplHeader(def: ImplDef): void {
  const self = declaredTypeOf(def);
  const { span } = def.item.selfType;
  checkWrittenType(self, span);
  const traitRef = implTraitRef(def);
  traitRef?.args.forEach(evaluateConstArgs);
  if (!traitRef && (self.kind === "param" || self.kind === "projection")) {
    fail("E0118", span, "an impl without a trait must name a struct, enum, union or trait object directly");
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
