// The predicates that items demand, and those that follow from a bound.
import type { ItemDef, TraitDef, TypeDef } from "../defs.ts";
import { query, sessionCache } from "../query.ts";
import { genericsOf, identityArgs, type ImplTraitNode, relaxesSized, writtenGenerics } from "./generics.ts";
import { lowerBounds, lowerSizedBounds, plainTarget, supertraitBounds } from "./lower_bounds.ts";
import { boundsOn } from "./lower_paths.ts";
import {
  type Predicate,
  projectionPredicate,
  samePredicate,
  sizedPredicate,
  substitutePredicate,
  traitPredicate,
} from "./predicate.ts";
import { describeSignature, ItemLowering } from "./signatures.ts";
import { type DynTy, type OpaqueTy, opaqueTy, type ProjectionTy, projectionTy, type Ty } from "./ty.ts";

/** Supertraits that mention ever larger types would never end. */
const MAX_IMPLIED = 2000;

/** What a use of `def` must prove, its impl's or trait's demands included. For a trait that is `Self: Trait`. */
export const predicatesOf: (def: ItemDef) => readonly Predicate[] = query(describeSignature, (def: ItemDef) => {
  const generics = genericsOf(def);
  const predicates = generics.parent ? [...predicatesOf(generics.parent)] : [];
  const lowering = new ItemLowering(def);
  if (def.kind === "trait") predicates.push(traitPredicate(def, generics.identity));
  for (const { ty, source } of generics.own) {
    if (!source || source.kind === "const") continue;
    if (!relaxesSized(boundsOn(def, ty, false))) predicates.push(sizedPredicate(ty));
    lowerBounds(lowering, ty, source.bounds, predicates);
  }
  for (const { type, bounds } of writtenGenerics(def)?.predicates ?? []) {
    lowerBounds(lowering, lowering.type(type), bounds, predicates);
  }
  return predicates;
});

/** Supertraits, and a trait's `where` clauses on its own associated types. */
const impliedByTrait: (def: TraitDef) => readonly Predicate[] = query(describeSignature, (def: TraitDef) => {
  const lowering = new ItemLowering(def);
  const self = identityArgs(def)[0]!;
  const predicates: Predicate[] = [];
  lowerBounds(lowering, self, supertraitBounds(def), predicates);
  for (const { type, bounds } of def.item.generics.predicates) {
    if (plainTarget(type)) continue;
    const ty = lowering.type(type);
    let base = ty;
    while (base.kind === "projection") base = base.args[0]!;
    if (base === self) lowerBounds(lowering, ty, bounds, predicates);
  }
  return predicates;
});

/** `predicates` with all that they imply, each once. */
export function elaborate(predicates: readonly Predicate[]): Predicate[] {
  const all: Predicate[] = [];
  const add = (predicate: Predicate): void => {
    if (all.length > MAX_IMPLIED || all.some((known) => samePredicate(known, predicate))) return;
    all.push(predicate);
    if (predicate.kind !== "trait") return;
    for (const implied of impliedByTrait(predicate.def)) add(substitutePredicate(implied, predicate.args));
  };
  predicates.forEach(add);
  return all;
}

const associatedTypeBounds: (def: TypeDef) => readonly Predicate[] = query(
  describeSignature,
  (def: TypeDef) => lowerSizedBounds(new ItemLowering(def), projectionTy(def, identityArgs(def)), def.item.bounds),
);

const opaqueBounds = sessionCache<ImplTraitNode, readonly Predicate[]>();

/** The bounds written on an associated type or an `impl Trait`, for these arguments. */
export function declaredBounds(ty: ProjectionTy | OpaqueTy): Predicate[] {
  const bounds = ty.kind === "projection" ? associatedTypeBounds(ty.def) : genericOpaqueBounds(ty);
  return bounds.map((bound) => substitutePredicate(bound, ty.args));
}

function genericOpaqueBounds({ def, data }: OpaqueTy): readonly Predicate[] {
  let bounds = opaqueBounds(def.crate.session).get(data.node);
  if (!bounds) {
    bounds = lowerSizedBounds(new ItemLowering(def), opaqueTy(def, data, identityArgs(def)), data.node.bounds);
    opaqueBounds(def.crate.session).set(data.node, bounds);
  }
  return bounds;
}

/** The bounds of a trait object, as predicates on `self`. */
export function dynPredicates(ty: DynTy, self: Ty): Predicate[] {
  return ty.args.map(({ def, args }) =>
    def.kind === "trait"
      ? traitPredicate(def, [self, ...args])
      : projectionPredicate(def, [self, ...args.slice(0, -1)], args.at(-1)!)
  );
}

/** The trait of a trait object that is not an auto trait. */
export function principalOf(ty: DynTy): TraitDef | null {
  const def = ty.args[0]?.def;
  return def?.kind === "trait" && !def.item.isAuto ? def : null;
}
