// The trait solver: proves goals and normalises types, binding inference variables on the way.
import { error, Failure, unsupported } from "../../diagnostics/mod.ts";
import type { TraitDef, TypeDef } from "../defs.ts";
import { isNeverSized, lastField } from "./builtin_impls.ts";
import { displayPredicate } from "./display.ts";
import {
  ancestry,
  type BodyInProgress,
  type Cause,
  type Environment,
  type Goal,
  goalFor,
  type Selection,
  type SolverContext,
} from "./goal.ts";
import { traitOfMember } from "./library_items.ts";
import {
  mapPredicate,
  type Predicate,
  predicateFlags,
  type ProjectionPredicate,
  projectionPredicate,
  type RefinementPredicate,
  sizedPredicate,
  type TraitPredicate,
} from "./predicate.ts";
import { evaluateConstArg, owningPredicate, project, refine, reveal } from "./project.ts";
import { Reductions } from "./reductions.ts";
import { confirm, matchingAssumptions, select } from "./select.ts";
import {
  dynBound,
  findInParts,
  flagsOf,
  HAS_ALIAS,
  HAS_CLOSURE,
  HAS_ERROR,
  HAS_INFER,
  HAS_OPAQUE,
  HAS_PARAM,
  mapArgs,
  type OpaqueTy,
  type ProjectionTy,
  Seen,
  substitute,
  type Ty,
} from "./ty.ts";
import { hasUnboundVariables, isUnknown, numberVariables, resolve, shallow, Unifier } from "./unify.ts";

/** `stalled` waits for a variable; a goal is the one that cannot hold. */
export type Progress = "done" | "stalled" | Goal;

/** rustc counts about one level for each impl; we also count each associated type. */
const DEPTH_PER_RECURSION_LEVEL = 4;
/** Trials within trials multiply. Those for ever smaller types come to an end, and do not count. */
const MAX_GROWING_TRIALS = 6;

/** How deep the solver is in trials of impls. */
interface Trials {
  readonly growing: number;
  /** Of the goal whose impls are being tried. */
  readonly weight: number;
}

const NO_TRIALS: Trials = { growing: 0, weight: Infinity };

export class Solver implements SolverContext {
  readonly table: Unifier;
  /** Whether a trial was cut short, so that an answer may be more vague than rustc's. */
  hasGivenUp = false;
  readonly #proving = new Set<Ty>();
  readonly #selecting = new Set<Ty>();
  readonly #sizing = new Set<Ty>();
  /** Counts the answers that were taken on trust, in a cycle or past a limit. What rests on one is not cached. */
  #guesses = 0;
  #trials = NO_TRIALS;
  #reductions: Reductions | null = null;

  constructor(readonly environment: Environment, readonly body: BodyInProgress | null = null) {
    this.table = new Unifier(environment.session.types, body?.defineOpaque);
  }

  normalize(ty: Ty, cause: Cause, out: Goal[], seen?: Seen<Ty>): Ty {
    if (!(ty.flags & (HAS_ALIAS | HAS_OPAQUE))) return ty;
    const known = (seen ??= new Seen()).get(ty);
    if (known) return known;
    const outer = mapArgs(ty, (arg) => this.normalize(arg, cause, out, seen));
    switch (outer.kind) {
      case "projection":
        return seen.set(ty, this.#normalizeProjection(resolve(outer) as ProjectionTy, cause, out));
      case "unevaluated":
        return evaluateConstArg(outer.def);
      case "opaque":
        return seen.set(ty, this.#normalizeOpaque(outer, cause, out));
      default:
        return seen.set(ty, outer);
    }
  }

  require(predicates: readonly Predicate[], args: readonly Ty[], cause: Cause, out: Goal[]): void {
    for (const predicate of predicates) {
      const normalized = mapPredicate(predicate, (ty) => this.normalize(substitute(ty, args), cause, out));
      out.push(goalFor(normalized, cause));
    }
  }

  select(predicate: TraitPredicate, cause: Cause): Selection {
    if (isUnknown(predicate.args[0]!)) return "ambiguous";
    const key = dynBound(predicate.def, numberVariables(this.#withClosureSignatures(predicate.args)));
    const known = this.environment.selections.get(key);
    if (known !== undefined) return known;
    // With variables, a goal that comes round again in the same shape has learnt nothing, and never will.
    if (this.#selecting.has(key)) {
      this.#guesses++;
      return "ambiguous";
    }
    const [guessesBefore, outer] = [this.#guesses, this.#trials];
    const isOutermost = outer === NO_TRIALS && cause.depth <= 1 && this.#proving.size <= 1;
    if (key.flags & HAS_CLOSURE || hasUnboundVariables(predicate.args)) this.#selecting.add(key);
    this.#trials = { growing: outer.growing + (key.weight < outer.weight ? 0 : 1), weight: key.weight };
    try {
      const selection = select(this, predicate, cause);
      const mentionsNoVariable = selection === null || selection === "ambiguous" || selection.kind === "impl";
      if (mentionsNoVariable && (guessesBefore === this.#guesses || (isOutermost && !this.hasGivenUp))) {
        this.environment.selections.set(key, selection);
      }
      return selection;
    } finally {
      this.#trials = outer;
      this.#selecting.delete(key);
    }
  }

  /** The type of a closure does not show its signature, which inference may not have finished. */
  #withClosureSignatures(args: readonly Ty[]): readonly Ty[] {
    const { body } = this;
    if (!body || !(flagsOf(args) & (HAS_INFER | HAS_CLOSURE))) return args;
    const all = [...args];
    const closures = new Set<Ty>();
    for (const ty of all) {
      findInParts(resolve(ty), (part) => {
        const signature = part.kind === "closure" && !closures.has(part) && body.closureSignature(part.def);
        if (signature && closures.add(part)) all.push(signature);
      }, HAS_CLOSURE);
    }
    return all;
  }

  /** False only if the goals cannot all hold. Binds nothing. */
  mayHold(goals: Goal[]): boolean {
    return this.tryOut(goals, () => true) === null;
  }

  tryOut<T>(goals: Goal[], explain: (unmet: Goal) => T): T | null {
    if (goals.length === 0) return null;
    if (this.#trials.growing >= MAX_GROWING_TRIALS) {
      this.#guesses++;
      this.hasGivenUp = true;
      return null;
    }
    return this.table.probe(() => {
      const unmet = this.solve(goals);
      return unmet && explain(unmet);
    });
  }

  /** Works on `goals` until nothing moves, and leaves the stalled ones in it. Returns a goal that cannot hold. */
  solve(goals: Goal[]): Goal | null {
    for (let bound = -1; goals.length > 0 && bound !== this.table.trail.length;) {
      bound = this.table.trail.length;
      // Depth first, so that endless recursion meets the depth limit before it has spread.
      const pending = goals.splice(0).reverse();
      for (let goal = pending.pop(); goal; goal = pending.pop()) {
        const nested: Goal[] = [];
        const progress = this.step(goal, nested);
        if (progress === "stalled") goals.push(goal);
        else if (progress !== "done") return progress;
        else while (nested.length > 0) pending.push(nested.pop()!);
      }
    }
    return null;
  }

  /** Reduces one goal to those in `out`. */
  step(goal: Goal, out: Goal[]): Progress {
    const predicate = predicateFlags(goal.predicate) & HAS_INFER
      ? mapPredicate(goal.predicate, resolve)
      : goal.predicate;
    if (predicateFlags(predicate) & HAS_ERROR) {
      if (predicate.term) this.table.unify(predicate.term, this.table.types.error);
      return "done";
    }
    switch (predicate.kind) {
      case "sized":
        return this.#stepSized(predicate.args[0]!, goal, out);
      case "projection":
        return this.#stepProjection(predicate, goal, out);
      case "refinement":
        return this.#stepRefinement(predicate, goal, out);
      case "trait":
        if (this.#isSettled(predicateFlags(predicate))) return this.#proveSettled(predicate, goal);
        return this.#stepOpenTrait(predicate, goal, out);
    }
  }

  /** Whether inference can no longer change the answer, so that it may be cached. */
  #isSettled(flags: number): boolean {
    return !(flags & (this.body ? HAS_INFER | HAS_CLOSURE : HAS_INFER));
  }

  #deeper(cause: Cause, predicate: TraitPredicate): Cause {
    if (this.environment.isTooDeep(cause.depth / DEPTH_PER_RECURSION_LEVEL)) {
      const shown = displayPredicate(ancestry(goalFor(predicate, cause))[0]!);
      const label = `proving \`${shown}\` exceeds the recursion limit`;
      throw new Failure(unsupported(cause.span, "trait bounds that recurse this deeply", { label }));
    }
    return this.#below(goalFor(predicate, cause));
  }

  #below(parent: Goal): Cause {
    return { span: parent.span, depth: parent.depth + 1, parent };
  }

  #stepSized(ty: Ty, goal: Goal, out: Goal[]): Progress {
    const seen = new Set<Ty>();
    // A type that contains itself is reported with its layout.
    for (let last = lastField(ty); last && !seen.has(ty); last = lastField(ty)) {
      const mayBeAssumed = ty.flags & (HAS_PARAM | HAS_INFER) && matchingAssumptions(this, null, [ty], goal).length > 0;
      if (mayBeAssumed) return seen.size === 0 && hasUnboundVariables([ty]) ? "stalled" : "done";
      if (seen.add(ty).size > 256 || this.#sizing.has(ty)) return "done";
      ty = shallow(this.#normalizeTail(ty, last, goal, out));
    }
    if (isUnknown(ty)) {
      if (seen.size === 0) return "stalled";
      out.push(goalFor(sizedPredicate(ty), goal));
      return "done";
    }
    const isAbstract = ty.kind === "param" || ty.kind === "projection" || ty.kind === "opaque";
    if (!isNeverSized(ty) && (!isAbstract || !this.environment.assumptions)) return "done";
    // A trait object's own bounds may say `Sized`, but only a `where` clause is believed.
    const isBelieved = (assumed: Predicate): boolean =>
      ty.kind !== "dyn" || (this.environment.assumptions?.includes(assumed) ?? false);
    return matchingAssumptions(this, null, [ty], goal).some(isBelieved) ? "done" : goal;
  }

  /** The last field may be an associated type whose impl asks, in turn, that `whole` be sized. That is granted. */
  #normalizeTail(whole: Ty, tail: Ty, cause: Cause, out: Goal[]): Ty {
    if (!(tail.flags & (HAS_ALIAS | HAS_OPAQUE))) return tail;
    this.#sizing.add(whole);
    try {
      return this.normalize(tail, cause, out);
    } finally {
      this.#sizing.delete(whole);
    }
  }

  #stepTrait(predicate: TraitPredicate, goal: Goal, out: Goal[]): Progress {
    const cause = this.#deeper(goal, predicate);
    const candidate = this.select(predicate, cause);
    if (candidate === "ambiguous") return "stalled";
    return candidate && confirm(this, candidate, predicate, cause, out) ? "done" : goal;
  }

  #stepOpenTrait(predicate: TraitPredicate, goal: Goal, out: Goal[]): Progress {
    if (isUnknown(predicate.args[0]!)) return "stalled";
    const reductions = this.#reductions ??= new Reductions(this.table);
    const key = reductions.keyOf(predicate.def, predicate.args);
    const earlier = reductions.trait(key);
    if (earlier) {
      if (goal.parent && ancestry(goal.parent).includes(earlier)) this.#guesses++;
      return "done";
    }
    const progress = this.#stepTrait(predicate, goal, out);
    if (progress === "done") reductions.addTrait(key, predicate);
    return progress;
  }

  #proveSettled(predicate: TraitPredicate, goal: Goal): Progress {
    const key = dynBound(predicate.def, predicate.args);
    let proof = this.environment.proofs.get(key);
    if (!proof) {
      if (this.#proving.has(key)) {
        this.#guesses++;
        return predicate.def.item.isAuto ? "done" : goal;
      }
      const guessesBefore = this.#guesses;
      this.#proving.add(key);
      try {
        proof = this.#apart(() => {
          const nested: Goal[] = [];
          const progress = this.#stepTrait(predicate, goal, nested);
          const unmet = typeof progress === "string" ? this.solve(nested) : progress;
          return unmet ? ancestry(unmet, goal.depth).map((step) => mapPredicate(step, resolve)) : [];
        });
      } finally {
        this.#proving.delete(key);
      }
      // An answer that leant on an unfinished one holds only once that is finished.
      if (guessesBefore === this.#guesses || this.#proving.size === 0) this.environment.proofs.set(key, proof);
    }
    return proof.length === 0
      ? "done"
      : proof.slice(1).reduce((parent, step) => goalFor(step, this.#below(parent)), goal);
  }

  /** Runs a computation that shares no variables with the one around it. */
  #apart<T>(action: () => T): T {
    const [trials, reductions] = [this.#trials, this.#reductions];
    this.#trials = NO_TRIALS;
    this.#reductions = null;
    try {
      return this.table.probe(action);
    } finally {
      this.#trials = trials;
      this.#reductions = reductions;
    }
  }

  #stepProjection({ def, args, term }: ProjectionPredicate, goal: Goal, out: Goal[]): Progress {
    const owner = owningPredicate(def.parent as TraitDef, args);
    const value = this.#project(def, args, this.#deeper(goal, owner), out);
    if (value === "ambiguous") return "stalled";
    if (value !== null) return this.table.unify(value, term) ? "done" : goal;
    return goalFor(owner, goal);
  }

  #stepRefinement({ args, term }: RefinementPredicate, goal: Goal, out: Goal[]): Progress {
    const value = refine(this, args[0] as OpaqueTy, goal, out);
    return value === "ambiguous" ? "stalled" : this.table.unify(value, term) ? "done" : goal;
  }

  #normalizeProjection(ty: ProjectionTy, outer: Cause, out: Goal[]): Ty {
    if (ty.flags & HAS_ERROR) return this.table.types.error;
    const known = this.environment.projections.get(ty);
    if (known) return known;
    const cause = this.#deeper(outer, owningPredicate(ty.def.parent as TraitDef, ty.args));
    const value = this.#isSettled(ty.flags) ? this.#projectSettled(ty, cause) : this.#projectOpen(ty, cause, out);
    if (value) return value;
    // Outside its item, nothing is known of a parameter.
    if (ty.flags & HAS_PARAM && !this.environment.assumptions) return ty;
    const variable = this.table.fresh();
    out.push(goalFor(projectionPredicate(ty.def, ty.args, variable), outer));
    return variable;
  }

  /** `args` are resolved. */
  #project(def: TypeDef, args: readonly Ty[], cause: Cause, out: Goal[]): Ty | "ambiguous" | null {
    if (isUnknown(args[0]!)) return "ambiguous";
    const reductions = this.#reductions ??= new Reductions(this.table);
    const key = reductions.keyOf(def, args);
    const earlier = reductions.projection(key);
    if (earlier) return earlier;
    const value = project(this, def, args, cause, out);
    if (value && value !== "ambiguous") reductions.addProjection(key, value);
    return value;
  }

  #projectOpen(ty: ProjectionTy, cause: Cause, out: Goal[]): Ty | null {
    const value = this.#project(ty.def, ty.args, cause, out);
    return value === "ambiguous" ? null : value;
  }

  #projectSettled(ty: ProjectionTy, cause: Cause): Ty | null {
    const value = this.#apart(() => {
      const nested: Goal[] = [];
      const value = this.#projectOpen(ty, cause, nested);
      return value && this.solve(nested) === null ? resolve(value) : null;
    });
    if (!value || value.flags & HAS_INFER) return null;
    this.environment.projections.set(ty, value);
    return value;
  }

  #normalizeOpaque(ty: OpaqueTy, cause: Cause, out: Goal[]): Ty {
    if (!this.environment.revealsOpaque) return traitOfMember(ty.def) ? this.#refine(ty, cause, out) : ty;
    if (cause.depth > ty.def.crate.recursionLimit * DEPTH_PER_RECURSION_LEVEL) {
      throw new Failure(error("E0720", ty.data.node.span, "this `impl Trait` stands for a type that contains itself"));
    }
    const known = this.environment.projections.get(ty);
    if (known) return known;
    const hidden = reveal(this, ty, cause, out);
    const value = hidden ? this.normalize(hidden, { ...cause, depth: cause.depth + 1 }, out) : ty;
    if (!((ty.flags | value.flags) & HAS_INFER)) this.environment.projections.set(ty, value);
    return value;
  }

  #refine(ty: OpaqueTy, cause: Cause, out: Goal[]): Ty {
    const value = refine(this, ty, this.#deeper(cause, owningPredicate(ty.def.parent as TraitDef, ty.args)), out);
    if (value !== "ambiguous") return value;
    const term = this.table.fresh();
    out.push(goalFor({ kind: "refinement", def: null, args: [ty], term }, cause));
    return term;
  }
}
