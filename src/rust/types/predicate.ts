import type { TraitDef, TypeDef } from "../defs.ts";
import { flagsOf, HAS_INFER, substitute, type Ty } from "./ty.ts";

/** `args[0]: Trait<args[1..]>`. */
export interface TraitPredicate {
  readonly kind: "trait";
  readonly def: TraitDef;
  readonly args: readonly Ty[];
  readonly term: null;
}

/** `<args[0] as Trait<…>>::Name == term`. */
export interface ProjectionPredicate {
  readonly kind: "projection";
  readonly def: TypeDef;
  readonly args: readonly Ty[];
  readonly term: Ty;
}

/** Apart from other traits because nearly every parameter has it, and it needs nothing from the library. */
export interface SizedPredicate {
  readonly kind: "sized";
  readonly def: null;
  readonly args: readonly Ty[];
  readonly term: null;
}

/** `term` is what the impl in question returns for `args[0]`, the `impl Trait` of a trait's method. */
export interface RefinementPredicate {
  readonly kind: "refinement";
  readonly def: null;
  readonly args: readonly Ty[];
  readonly term: Ty;
}

export type Predicate = TraitPredicate | ProjectionPredicate | SizedPredicate | RefinementPredicate;

export interface TraitRef {
  readonly trait: TraitDef;
  /** `Self` first. */
  readonly args: readonly Ty[];
}

export function sizedPredicate(ty: Ty): SizedPredicate {
  return { kind: "sized", def: null, args: [ty], term: null };
}

export function traitPredicate(def: TraitDef, args: readonly Ty[]): TraitPredicate | SizedPredicate {
  if (def.name === "Sized" && def.crate.isLibrary) return sizedPredicate(args[0]!);
  return { kind: "trait", def, args, term: null };
}

export function projectionPredicate(def: TypeDef, args: readonly Ty[], term: Ty): ProjectionPredicate {
  return { kind: "projection", def, args, term };
}

export function mapPredicate<P extends Predicate>(predicate: P, transform: (ty: Ty) => Ty): P {
  const { kind, def, args, term } = predicate;
  return { kind, def, args: args.map((arg) => transform(arg)), term: term && transform(term) } as unknown as P;
}

export function substitutePredicate(predicate: Predicate, args: readonly Ty[]): Predicate {
  return mapPredicate(predicate, (ty) => substitute(ty, args));
}

export function predicateFlags(predicate: Predicate): number {
  return flagsOf(predicate.args) | (predicate.term?.flags ?? 0);
}

/** Types with variables are not interned, so each substitution makes its own copy of one. */
function isCopyOf(a: Ty | null, b: Ty | null | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || !(a.flags & b.flags & HAS_INFER) || a.kind === "infer") return false;
  return a.kind === b.kind && a.def === b.def && a.data === b.data && a.args.length === b.args.length &&
    a.args.every((arg, index) => isCopyOf(arg, b.args[index]));
}

export function samePredicate(a: Predicate, b: Predicate): boolean {
  return a.def === b.def && isCopyOf(a.term, b.term) && a.args.every((arg, index) => isCopyOf(arg, b.args[index]));
}
