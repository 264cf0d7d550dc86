// Trait references, bounds and `dyn` types.
import { Failure, type Span } from "../../diagnostics/mod.ts";
import type { PathTarget, TraitDef, TypeDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { identityArgs, relaxesSized } from "./generics.ts";
import { findMember } from "./library_items.ts";
import { lowerArgs } from "./lower_args.ts";
import { fail, type Lowering } from "./lowering.ts";
import { type Predicate, projectionPredicate, sizedPredicate, traitPredicate, type TraitRef } from "./predicate.ts";
import { type DynBound, dynBound, projectionTy, substitute, type Ty } from "./ty.ts";

/** What a path without a qualifier starts with. Throws if it did not resolve. */
export function targetOf(path: ast.Path): Exclude<PathTarget, ast.Broken> {
  const { target } = path.resolution!;
  if (target.kind === "broken") throw new Failure(target.diagnostic);
  return target;
}

/** The last segment that name resolution could follow. */
export function resolvedSegment(path: ast.Path): ast.PathSegment {
  return path.segments[path.resolution!.length - 1]!;
}

export function traitOf(path: ast.Path): TraitDef {
  const target = path.resolution && targetOf(path);
  if (target?.kind === "trait") return target;
  return fail("E0404", path.span, `\`${path.segments.at(-1)!.name}\` is not a trait`);
}

export function lowerTraitRef(lowering: Lowering, path: ast.Path, self: Ty, infers = false): TraitRef {
  const trait = traitOf(path);
  return { trait, args: lowerArgs(lowering, trait, resolvedSegment(path), [self], infers) };
}

/** The target of a type that is a single name, such as `T` or `Self`. */
export function plainTarget(type: ast.Type): PathTarget | null {
  return type.kind === "path" && type.path.segments.length === 1 ? type.path.resolution?.target ?? null : null;
}

export function supertraitBounds(trait: TraitDef): ast.Bound[] {
  trait.crate.session.resolver.resolveSignature(trait);
  const onSelf = trait.item.generics.predicates.filter(({ type }) => plainTarget(type)?.kind === "selfType");
  return [...trait.item.supertraits, ...onSelf.flatMap(({ bounds }) => bounds)];
}

function declaresType(trait: TraitDef, name: string, seen: Set<TraitDef>): boolean {
  if (seen.has(trait)) return false;
  seen.add(trait);
  return findMember(trait, "type", name) !== undefined ||
    supertraitBounds(trait).some((bound) => bound.kind === "trait" && declaresType(traitOf(bound.path), name, seen));
}

export interface FoundType {
  readonly def: TypeDef;
  /** Of the trait that declares it. */
  readonly args: readonly Ty[];
}

/** Lowers only the bound that leads to `name`, since the others may themselves mention that associated type. */
export function findTypeInBounds(
  lowering: Lowering,
  self: Ty,
  bounds: readonly ast.Bound[],
  name: string,
): FoundType | null {
  for (const bound of bounds) {
    if (bound.kind !== "trait" || !declaresType(traitOf(bound.path), name, new Set())) continue;
    return findTypeInTrait(lowering, lowerTraitRef(lowering, bound.path, self), name);
  }
  return null;
}

/** The associated type `name` of a trait or of one of its supertraits. */
export function findTypeInTrait(lowering: Lowering, { trait, args }: TraitRef, name: string): FoundType | null {
  const def = findMember(trait, "type", name);
  if (def) return { def, args };
  const found = findTypeInBounds(lowering.within(trait), identityArgs(trait)[0]!, supertraitBounds(trait), name);
  return found && { def: found.def, args: found.args.map((arg) => substitute(arg, args)) };
}

export function noSuchType(trait: TraitDef, name: ast.Ident, code: string): never {
  return fail(code, name.span, `the trait \`${trait.name}\` has no associated type \`${name.name}\``);
}

export function lowerBounds(lowering: Lowering, self: Ty, bounds: readonly ast.Bound[], out: Predicate[]): void {
  for (const bound of bounds) {
    if (bound.kind !== "trait" || bound.isMaybe) continue;
    const traitRef = lowerTraitRef(lowering, bound.path, self);
    out.push(traitPredicate(traitRef.trait, traitRef.args));
    for (const { name, type, bounds } of resolvedSegment(bound.path).args?.constraints ?? []) {
      const found = findTypeInTrait(lowering, traitRef, name.name) ?? noSuchType(traitRef.trait, name, "E0220");
      const args = lowerArgs(lowering, found.def, name, found.args, false);
      if (type) out.push(projectionPredicate(found.def, args, lowering.type(type)));
      lowerBounds(lowering, projectionTy(found.def, args), bounds, out);
    }
  }
}

/** `bounds`, and the `Sized` that goes without saying. */
export function lowerSizedBounds(lowering: Lowering, self: Ty, bounds: readonly ast.Bound[]): Predicate[] {
  const predicates: Predicate[] = relaxesSized(bounds) ? [] : [sizedPredicate(self)];
  lowerBounds(lowering, self, bounds, predicates);
  return predicates;
}

export function lowerDyn(lowering: Lowering, bounds: readonly ast.Bound[], span: Span): Ty {
  const predicates: Predicate[] = [];
  // A trait object has no `Self`; any type will do, since it is left out of the result.
  lowerBounds(lowering, lowering.types.never, bounds, predicates);
  const principals: DynBound[] = [];
  const values = new Set<DynBound>();
  const autos = new Set<DynBound>();
  for (const { kind, def, args, term } of predicates) {
    if (!def) fail("E0038", span, "`Sized` cannot be part of a trait object");
    else if (kind === "projection") values.add(dynBound(def, [...args.slice(1), term]));
    else if (def.item.isAuto) autos.add(dynBound(def, []));
    else principals.push(dynBound(def, args.slice(1)));
  }
  if (principals.length > 1) fail("E0225", span, "a trait object can have only one trait that is not an auto trait");
  const ordered = (group: Set<DynBound>): DynBound[] => [...group].sort((a, b) => a.def.name < b.def.name ? -1 : 1);
  return lowering.types.dyn([...principals, ...ordered(values), ...ordered(autos)]);
}
