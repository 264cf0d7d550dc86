// The one interface through which the front end gets values. `eval` implements it.
import type { AnonConstDef, ConstDef, InlineConstDef, StaticDef, VariantDef } from "./defs.ts";
import type { Body } from "./mir/mod.ts";
import type { Crate } from "./session.ts";
import type { Ty } from "./types/mod.ts";

export type ConstOwner = ConstDef | StaticDef | AnonConstDef | InlineConstDef;

/** An evaluated and validated constant. Its memory belongs to the evaluator. */
export interface ConstValue {
  readonly ty: Ty;
}

/** A value taken apart, as patterns need it. */
export type ValueTree =
  /** An integer (negative if its type says so), bool, char, a float's bits, or a pointer that is a plain number. */
  | { readonly kind: "scalar"; readonly ty: Ty; readonly value: bigint }
  /** A struct, enum, tuple, array or slice. */
  | { readonly kind: "aggregate"; readonly ty: Ty; readonly variant: VariantDef | null; readonly fields: ValueTree[] }
  | { readonly kind: "str"; readonly ty: Ty; readonly value: string }
  | { readonly kind: "ref"; readonly ty: Ty; readonly pointee: ValueTree }
  /** A union, function pointer, trait object, or pointer into memory. */
  | { readonly kind: "opaque"; readonly ty: Ty };

/** What the pointers in a value lead to, through any anonymous memory. */
export type ValueReferent =
  /** A function item or closure type. */
  | { readonly kind: "function"; readonly ty: Ty }
  | { readonly kind: "vtable"; readonly concrete: Ty; readonly dyn: Ty }
  | { readonly kind: "static"; readonly def: StaticDef };

export interface ConstEvaluator {
  /**
   * Silent and cached; throws a `Failure`. `def` may be a trait's constant. `args` hold no parameters, except for an
   * inline const that is tried in a generic parent: `TooGeneric` is thrown if its value needs one. As in rustc,
   * the limits on depth and steps are those of `user`, the crate that wants the value.
   */
  evaluate(def: ConstOwner, args: readonly Ty[], user: Crate): ConstValue;
  /** Throws a `Failure` if the value of one of a body's `promoteds` is invalid. */
  validatePromoted(promoted: Body, args: readonly Ty[], user: Crate): void;
  valueTree(value: ConstValue): ValueTree;
  referents(value: ConstValue): readonly ValueReferent[];
}

/** Thrown when a layout, instance or value is asked for that depends on a generic parameter. */
export class TooGeneric {}
