// What the parts of the trait solver share.
import type { Span } from "../../diagnostics/mod.ts";
import type { ClosureDef, ImplDef } from "../defs.ts";
import { type Crate, DEFAULT_RECURSION_LIMIT, type Session } from "../session.ts";
import type { Predicate, TraitPredicate } from "./predicate.ts";
import type { FnPtrTy, Ty } from "./ty.ts";
import type { OpaqueDefiner, Unifier } from "./unify.ts";

/** Why something has to be proved. */
export interface Cause {
  readonly span: Span;
  /** How many impls were entered on the way here. */
  readonly depth: number;
  /** The goal that this one serves; null if the program asked for it. */
  readonly parent: Goal | null;
}

/** A normalised predicate that is still to be proved. */
export interface Goal extends Cause {
  readonly predicate: Predicate;
}

export function causeAt(span: Span): Cause {
  return { span, depth: 0, parent: null };
}

export function goalFor(predicate: Predicate, { span, depth, parent }: Cause): Goal {
  return { span, depth, parent, predicate };
}

/** The predicates from the goal at `depth`, by default the one the program asked for, down to that of `goal`. */
export function ancestry(goal: Goal, depth = 0): Predicate[] {
  const predicates: Predicate[] = [];
  for (let step: Goal | null = goal; step && step.depth >= depth; step = step.parent) predicates.push(step.predicate);
  return predicates.reverse();
}

export type Candidate =
  | { readonly kind: "assumed"; readonly predicate: Predicate }
  | { readonly kind: "builtin"; readonly parts: readonly Ty[] }
  | { readonly kind: "impl"; readonly def: ImplDef };

/** How a trait predicate is proved; null if nothing can prove it. */
export type Selection = Candidate | "ambiguous" | null;

/** What may be assumed where a goal arises, with the answers found so far there. */
export class Environment {
  /** For each trait predicate, the chain from it to one that fails; empty if it holds. */
  readonly proofs: WeakMap<Ty, readonly Predicate[]> = new WeakMap();
  /** By trait predicate, with its variables numbered. */
  readonly selections: WeakMap<Ty, Selection> = new WeakMap();
  readonly projections: WeakMap<Ty, Ty> = new WeakMap();

  constructor(
    readonly session: Session,
    /** Whose code this is. Null for fully instantiated code, which all crates share. */
    readonly crate: Crate | null,
    /** Elaborated. Null outside any generic item: a parameter met there counts as sized, and as nothing else. */
    readonly assumptions: readonly Predicate[] | null,
  ) {}

  /** Whether `impl Trait` types are replaced by the types behind them. */
  get revealsOpaque(): boolean {
    return this.crate === null;
  }

  /** Instantiated code may be that of any selected crate, so it is too deep only if it is so for them all. */
  isTooDeep(levels: number): boolean {
    if (this.crate) return levels > this.crate.recursionLimit;
    const { selected, resolver } = this.session;
    return levels > DEFAULT_RECURSION_LIMIT &&
      selected.every((input) => levels > resolver.crateOf(input).recursionLimit);
  }
}

/** What the body under inference knows about its own closures and `impl Trait`. */
export interface BodyInProgress {
  closureSignature(def: ClosureDef): FnPtrTy | undefined;
  readonly defineOpaque: OpaqueDefiner | null;
}

/** The solver, as its parts see it. Each method adds what remains to be proved to `out`. */
export interface SolverContext {
  readonly table: Unifier;
  readonly environment: Environment;
  readonly body: BodyInProgress | null;
  normalize(ty: Ty, cause: Cause, out: Goal[]): Ty;
  /** Adds `predicates` under `args` as goals. */
  require(predicates: readonly Predicate[], args: readonly Ty[], cause: Cause, out: Goal[]): void;
  select(predicate: TraitPredicate, cause: Cause): Selection;
  /** Null unless the goals cannot all hold. `explain` sees the one that fails before the trial is undone. */
  tryOut<T>(goals: Goal[], explain: (unmet: Goal) => T): T | null;
}
