// The trait solver: proves goals and normalises types, binding inference variables on the way.
import { error, Failure } from "../../diagnostics/mod.ts";
import type { TraitDef } from "../defs.ts";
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
import {
  mapPredicate,
  type Predicate,
  predicateFlags,
  type ProjectionPredicate,
  projectionPredicate,
  sizedPredicate,
  type TraitPredicate,
} from "./predicate.ts";
import { evaluateConstArg, owningPredicate, project, reveal } from "./project.ts";
import { confirm, matchingAssumptions, select } from "./select.ts";
import {
  dynBound,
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
  substitute,
  type Ty,
} from "./ty.ts";
import { isUnknown, numberVariables, resolve, shallow, Unifier } from "./unify.ts";

/** `stalled` waits for a variable; a goal is the one that cannot hold. */
export type Progress = "done" | "stalled" | Goal;

/** rustc counts about one level for each impl; we also count each associated type. */
const DEPTH_PER_RECURSION_LEVEL = 4;
/** Trials within trials multiply, and with variables there is no cache to stop that. */
const MAX_NESTED_TRIALS = 6;

export class Solver implements SolverContext {
  readonly table: Unifier;
  readonly #proving = new Set<Ty>();
  readonly #selecting = new Set<Ty>();
  #cyclesMet = 0;
  #nestedTrials = 0;

  constructor(readonly environment: Environment, readonly body: BodyInProgress | null = null) {
    this.table = new Unifier(environment.session.types);
  }

  normalize(ty: Ty, cause: Cause, out: Goal[]): Ty {
    if (!(ty.flags & (HAS_ALIAS | HAS_OPAQUE))) return ty;
    ty = mapArgs(ty, (arg) => this.normalize(arg, cause, out));
    switch (ty.kind) {
      case "projection":
        return this.#normalizeProjection(resolve(ty) as ProjectionTy, cause, out);
      case "unevaluated":
        return evaluateConstArg(ty.def);
      case "opaque":
        return this.#normalizeOpaque(ty, cause, out);
      default:
        return ty;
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
    const key = dynBound(predicate.def, numberVariables(predicate.args));
    const known = this.environment.selections.get(key);
    if (known !== undefined) return known;
    // With variables, a goal that comes round again in the same shape has learnt nothing, and never will.
    if (this.#selecting.has(key)) return "ambiguous";
    const isProvisional = this.#selecting.size > 0 || this.#proving.size > 1 || this.#nestedTrials > 1;
    if (flagsOf(predicate.args.map(resolve)) & HAS_INFER) this.#selecting.add(key);
    try {
      const selection = select(this, predicate, cause);
      const mentionsNoVariable = selection === null || selection === "ambiguous" || selection.kind === "impl";
      if (mentionsNoVariable && !isProvisional && this.#isSettled(key.flags)) {
        this.environment.selections.set(key, selection);
      }
      return selection;
    } finally {
      this.#selecting.delete(key);
    }
  }

  mayHold(goals: Goal[]): boolean {
    if (goals.length === 0 || this.#nestedTrials >= MAX_NESTED_TRIALS) return true;
    this.#nestedTrials++;
    try {
      return this.table.probe(() => this.solve(goals) === null);
    } finally {
      this.#nestedTrials--;
    }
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
      case "trait":
        if (this.#isSettled(predicateFlags(predicate))) return this.#proveSettled(predicate, goal);
        return this.#stepTrait(predicate, goal, out);
    }
  }

  /** Whether inference can no longer change the answer, so that it may be cached. */
  #isSettled(flags: number): boolean {
    return !(flags & (this.body ? HAS_INFER | HAS_CLOSURE | HAS_OPAQUE : HAS_INFER));
  }

  #deeper(cause: Cause, predicate: TraitPredicate): Cause {
    if (this.environment.isTooDeep(cause.depth / DEPTH_PER_RECURSION_LEVEL)) {
      const shown = displayPredicate(ancestry(goalFor(predicate, cause))[0]!);
      throw new Failure(error("E0275", cause.span, `proving \`${shown}\` exceeds the recursion limit`));
    }
    return this.#below(goalFor(predicate, cause));
  }

  #below(parent: Goal): Cause {
    return { span: parent.span, depth: parent.depth + 1, parent };
  }

  #stepSized(ty: Ty, goal: Goal, out: Goal[]): Progress {
    const seen: Ty[] = [];
    // A type that contains itself is reported with its layout.
    for (let last = lastField(ty); last && !seen.includes(ty); last = lastField(ty)) {
      if (ty.flags & HAS_PARAM && matchingAssumptions(this, null, [ty], goal).length > 0) return "done";
      seen.push(ty);
      if (seen.length > 256) return "done";
      ty = shallow(this.normalize(last, goal, out));
    }
    if (isUnknown(ty)) {
      if (seen.length === 0) return "stalled";
      out.push(goalFor(sizedPredicate(ty), goal));
      return "done";
    }
    const isAbstract = ty.kind === "param" || ty.kind === "projection" || ty.kind === "opaque";
    if (!isNeverSized(ty) && (!isAbstract || !this.environment.assumptions)) return "done";
    return matchingAssumptions(this, null, [ty], goal).length > 0 && ty.kind !== "dyn" ? "done" : goal;
  }

  #stepTrait(predicate: TraitPredicate, goal: Goal, out: Goal[]): Progress {
    const cause = this.#deeper(goal, predicate);
    const candidate = this.select(predicate, cause);
    if (candidate === "ambiguous") return "stalled";
    return candidate && confirm(this, candidate, predicate, cause, out) ? "done" : goal;
  }

  #proveSettled(predicate: TraitPredicate, goal: Goal): Progress {
    const key = dynBound(predicate.def, predicate.args);
    let proof = this.environment.proofs.get(key);
    if (!proof) {
      if (this.#proving.has(key)) {
        this.#cyclesMet++;
        return predicate.def.item.isAuto ? "done" : goal;
      }
      const cyclesBefore = this.#cyclesMet;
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
      if (cyclesBefore === this.#cyclesMet || this.#proving.size === 0) this.environment.proofs.set(key, proof);
    }
    return proof.length === 0
      ? "done"
      : proof.slice(1).reduce((parent, step) => goalFor(step, this.#below(parent)), goal);
  }

  /** Runs a computation that shares no variables with the one around it. */
  #apart<T>(action: () => T): T {
    const outerTrials = this.#nestedTrials;
    this.#nestedTrials = 0;
    try {
      return this.table.probe(action);
    } finally {
      this.#nestedTrials = outerTrials;
    }
  }

  #stepProjection({ def, args, term }: ProjectionPredicate, goal: Goal, out: Goal[]): Progress {
    const owner = owningPredicate(def.parent as TraitDef, args);
    const value = project(this, def, args, this.#deeper(goal, owner), out);
    if (value === "ambiguous") return "stalled";
    if (value !== null) return this.table.unify(value, term) ? "done" : goal;
    return goalFor(owner, goal);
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

  #projectOpen(ty: ProjectionTy, cause: Cause, out: Goal[]): Ty | null {
    const value = project(this, ty.def, ty.args, cause, out);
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
    if (!this.environment.revealsOpaque) return this.body?.hiddenType(ty) ?? ty;
    if (cause.depth > ty.def.crate.recursionLimit * DEPTH_PER_RECURSION_LEVEL) {
      throw new Failure(error("E0720", ty.data.node.span, "this `impl Trait` stands for a type that contains itself"));
    }
    const hidden = reveal(this, ty, cause, out);
    return hidden ? this.normalize(hidden, { ...cause, depth: cause.depth + 1 }, out) : ty;
  }
}
