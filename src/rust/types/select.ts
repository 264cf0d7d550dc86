// Choosing how a trait predicate is proved: by an assumption, a built-in rule or an impl.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import type { AdtDef, ImplDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { TypeHead } from "../session.ts";
import { BINDERS, mayBindLifetimes } from "./binders.ts";
import { autoTraitParts, builtinParts, callSignature } from "./builtin_impls.ts";
import { identityArgs } from "./generics.ts";
import { type Candidate, type Cause, type Goal, goalFor, type Selection, type SolverContext } from "./goal.ts";
import { fnTraitName } from "./library_items.ts";
import { type Predicate, type TraitPredicate, traitPredicate } from "./predicate.ts";
import { implTraitRef } from "./signatures.ts";
import { flagsOf, HAS_PARAM, substitute, type Ty } from "./ty.ts";
import { hasUnboundVariables, isUnknown, mayMatch, resolve, shallow } from "./unify.ts";
import { gapBehind } from "./unmet_goals.ts";
import { declaredBounds, dynPredicates, elaborate, predicatesOf, principalOf } from "./where_clauses.ts";

export function headOf(ty: Ty): TypeHead {
  switch (ty.kind) {
    case "adt":
      return ty.def;
    case "int":
      return ty.data.name;
    case "float":
      return `f${ty.data}`;
    case "dyn":
      return principalOf(ty) ?? ty.args[0]?.def ?? "other";
    case "fnPtr":
      return "fn";
    case "bool":
    case "char":
    case "str":
    case "never":
    case "array":
    case "slice":
    case "tuple":
    case "ref":
    case "ptr":
      return ty.kind;
    default:
      return "other";
  }
}

const boundsOfType = sessionCache<Ty, readonly Predicate[]>();

/** What an associated type, `impl Trait` or trait object is known to implement by its own declaration. */
export function inherentBounds(ty: Ty): readonly Predicate[] {
  if (ty.kind !== "dyn" && ty.kind !== "projection" && ty.kind !== "opaque") return [];
  let bounds = boundsOfType(ty.types.session).get(ty);
  if (!bounds) {
    bounds = elaborate(ty.kind === "dyn" ? dynPredicates(ty, ty) : declaredBounds(ty));
    // `type A: Trait<B: Bound>` also bounds `<A as Trait>::B`.
    if (ty.kind === "projection") bounds = [...bounds, ...inherentBounds(shallow(ty.args[0]!))];
    boundsOfType(ty.types.session).set(ty, bounds);
  }
  return bounds;
}

export function unifyWithAssumption(
  solver: SolverContext,
  assumed: Predicate,
  args: readonly Ty[],
  cause: Cause,
  out: Goal[],
): boolean {
  // An equal argument is not normalised: it may be the very associated type that is being looked up.
  const normalized = assumed.args.map((arg, index) =>
    arg === shallow(args[index]!) ? arg : solver.normalize(arg, cause, out)
  );
  return solver.table.unifyAll(normalized, args);
}

/** The assumptions about `def` that fit `args`: those of the environment, or failing that the type's own bounds. */
export function matchingAssumptions(
  solver: SolverContext,
  def: Predicate["def"],
  args: readonly Ty[],
  cause: Cause,
): Predicate[] {
  const { table, environment } = solver;
  const assumed = environment.assumptions?.filter((predicate) =>
    predicate.def === def && table.couldEqual(predicate.args, args)
  );
  if (assumed?.length) return assumed;
  const self = shallow(args[0]!);
  // A bound on one of the type's own associated types is not about it, and normalising that would lead back here.
  return inherentBounds(self).filter((predicate) =>
    predicate.def === def && predicate.args[0]!.def === self.def &&
    table.probe(() => unifyWithAssumption(solver, predicate, args, cause, []))
  );
}

/** Fewer are not worth an index. */
const MANY_IMPLS = 32;

/** For a list of impls and a position among the trait's arguments: by the type there, or null for a generic one. */
const implsByArg = sessionCache<readonly ImplDef[], Map<Ty | null, ImplDef[]>[]>();
const withGeneric = sessionCache<readonly ImplDef[], readonly ImplDef[]>();

/** Of many impls, such as one for each `Const<N>` or a `From` for each error, those that may fit `arg`. */
function narrow(impls: readonly ImplDef[], arg: Ty, position: number): readonly ImplDef[] {
  if (impls.length < MANY_IMPLS || (arg = resolve(arg)).flags) return impls;
  const { session } = arg.types;
  const byArg = implsByArg(session).getOrInsertComputed(impls, () => [])[position] ??= Map.groupBy(impls, (impl) => {
    const written = implTraitRef(impl)!.args[position];
    return written?.flags === 0 ? written : null;
  });
  const [exact, generic = []] = [byArg.get(arg), byArg.get(null)];
  return exact ? withGeneric(session).getOrInsertComputed(exact, () => [...exact, ...generic]) : generic;
}

function implsFor({ def: trait, args }: TraitPredicate, self: Ty): readonly ImplDef[] {
  const { resolver } = trait.crate.session;
  if (self.kind !== "infer") return args.reduce(narrow, resolver.traitImpls(trait, headOf(self)));
  const heads = self.data.sort === "int" ? self.types.integers.map((ty) => ty.data.name) : ["f32", "f64"];
  return [...new Set(heads.flatMap((head) => resolver.traitImpls(trait, head)))];
}

function hasHiddenImpls(def: AdtDef): boolean {
  return def.crate.session.resolver.hiddenImplsReason(def) !== null;
}

/** Binds nothing. Callers go through `SolverContext.select`, which caches. */
export function select(solver: SolverContext, goal: TraitPredicate, cause: Cause): Selection {
  const self = shallow(goal.args[0]!);
  if (isUnknown(self)) return "ambiguous";
  const hasVariables = hasUnboundVariables(goal.args);

  const assumed = matchingAssumptions(solver, goal.def, goal.args, cause);
  // A clause without parameters, such as `where i32: From<u8>`, must not hide the impls, but it rivals other clauses.
  const preferred = assumed.find(({ args }) => flagsOf(args) & HAS_PARAM || inherentBounds(args[0]!).length > 0);
  if (preferred) return assumed.length > 1 && hasVariables ? "ambiguous" : { kind: "assumed", predicate: preferred };

  const parts = builtinParts(solver, goal.def, self);
  if (parts) return { kind: "builtin", parts };

  // An impl that kiln cannot see might fit as well, so the visible ones must not settle the variables.
  const mayHaveRival = hasVariables && self.kind === "adt" && goal.args.slice(1).some(isUnknown) &&
    hasHiddenImpls(self.def);
  const { crate, session } = solver.environment;
  let impls = implsFor(goal, self).filter((impl) => {
    // An impl in a crate that this one does not use cannot apply, but would keep a variable from being settled.
    if (hasVariables && crate && !session.resolver.seesImplsOf(crate, impl.crate)) return false;
    const written = implTraitRef(impl)!;
    return written.trait === goal.def && written.args.every((arg, index) => mayMatch(arg, goal.args[index]!));
  });
  if (impls.length === 0 && goal.def.item.isAuto) {
    const parts = autoTraitParts(solver, self);
    if (parts) return { kind: "builtin", parts };
  }
  /** An impl that fails for want of something that kiln may lack. Proving its clauses leads to that reason. */
  let nearMiss: ImplDef | undefined;
  if (impls.length > 1 || assumed.length > 0 || mayHaveRival) {
    const viable: ImplDef[] = [];
    for (const impl of impls) {
      const fit = tryImpl(solver, impl, goal.args, cause);
      if (fit === "gap") nearMiss ??= impl;
      if (fit !== "may apply") continue;
      if (viable.length > 0 && !hasVariables) throw new Failure(unsupported(impl.span, BINDERS));
      if (viable.push(impl) > 1 || mayHaveRival) return "ambiguous";
      if (!hasVariables && (impl.crate.isLibrary || !goal.args.some(mayBindLifetimes))) break;
    }
    impls = viable;
  }
  if (impls[0]) return impls[0].item.isNegative ? null : { kind: "impl", def: impls[0] };
  if (assumed.length > 1 && hasVariables) return "ambiguous";
  if (assumed[0]) return { kind: "assumed", predicate: assumed[0] };
  return nearMiss ? { kind: "impl", def: nearMiss } : null;
}

function tryImpl(solver: SolverContext, impl: ImplDef, args: readonly Ty[], cause: Cause): "may apply" | "gap" | "no" {
  return solver.table.probe(() => {
    const nested: Goal[] = [];
    if (!matchImpl(solver, impl, args, cause, nested)) return "no";
    return solver.tryOut(nested, (unmet) => gapBehind(unmet, cause.depth) ? "gap" : "no") ?? "may apply";
  });
}

/** Binds what it takes for the impl to be for `args`, and returns the impl's own arguments; null if it is not. */
export function matchImpl(
  solver: SolverContext,
  impl: ImplDef,
  args: readonly Ty[],
  cause: Cause,
  out: Goal[],
): readonly Ty[] | null {
  const implArgs = identityArgs(impl).map(() => solver.table.fresh());
  const written = implTraitRef(impl)!.args.map((arg) => solver.normalize(substitute(arg, implArgs), cause, out));
  if (!solver.table.unifyAll(written, args)) return null;
  solver.require(predicatesOf(impl), implArgs.map(resolve), cause, out);
  return implArgs;
}

/** Commits to a candidate, and adds what it needs in turn to `out`. */
export function confirm(
  solver: SolverContext,
  candidate: Candidate,
  goal: TraitPredicate,
  cause: Cause,
  out: Goal[],
): boolean {
  if (candidate.kind === "impl") return matchImpl(solver, candidate.def, goal.args, cause, out) !== null;
  if (candidate.kind === "assumed") return unifyWithAssumption(solver, candidate.predicate, goal.args, cause, out);
  if (fnTraitName(goal.def)) {
    const signature = callSignature(solver, shallow(goal.args[0]!), cause, out)!;
    return solver.table.unify(solver.table.types.tuple(signature.args.slice(0, -1)), goal.args[1]!);
  }
  for (const part of candidate.parts) {
    out.push(goalFor(traitPredicate(goal.def, [solver.normalize(part, cause, out)]), cause));
  }
  return true;
}
