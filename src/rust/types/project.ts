// Working out what an associated type, an unevaluated constant or an `impl Trait` stands for.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import { TooGeneric } from "../const_value.ts";
import { type AnonConstDef, libraryName, type TraitDef, type TypeDef } from "../defs.ts";
import { callSignature } from "./builtin_impls.ts";
import { genericsOf } from "./generics.ts";
import type { Cause, Goal, SolverContext } from "./goal.ts";
import { findMember, traitOfMember } from "./library_items.ts";
import { fail } from "./lowering.ts";
import type { TraitPredicate } from "./predicate.ts";
import { discriminantType } from "./repr.ts";
import { confirm, matchImpl, matchingAssumptions, unifyWithAssumption } from "./select.ts";
import { declaredTypeOf, fnSigOf } from "./signatures.ts";
import { HAS_OPAQUE, NO_ARGS, type OpaqueTy, projectionTy, substitute, type Ty } from "./ty.ts";
import { hasUnboundVariables, isUnknown, resolve, shallow } from "./unify.ts";

/** The trait predicate that a member of `trait` with these arguments rests on. */
export function owningPredicate(trait: TraitDef, args: readonly Ty[]): TraitPredicate {
  return { kind: "trait", def: trait, args: args.slice(0, genericsOf(trait).count), term: null };
}

/** The normalised value of an associated type; itself if only a bound speaks of it; null if its trait is unmet. */
export function project(
  solver: SolverContext,
  def: TypeDef,
  args: readonly Ty[],
  cause: Cause,
  out: Goal[],
): Ty | "ambiguous" | null {
  if (isUnknown(args[0]!)) return "ambiguous";
  if (libraryName(def) === "DiscriminantInteger") return discriminantInteger(def, shallow(args[0]!));
  const assumed = matchingAssumptions(solver, def, args, cause);
  const owner = owningPredicate(def.parent as TraitDef, args);
  if (assumed[0]) {
    if (hasUnboundVariables(args)) {
      // A clause may settle variables only if nothing else could apply, and never the associated type's own arguments.
      if (assumed.length > 1 || args.slice(owner.args.length).some(isUnknown)) return "ambiguous";
      if (hasUnboundVariables(owner.args) && solver.select(owner, cause) === "ambiguous") return "ambiguous";
    }
    unifyWithAssumption(solver, assumed[0], args, cause, out);
    const term = assumed[0].term!;
    const isItself = term.kind === "projection" && term === projectionTy(def, args.map(resolve));
    return isItself ? term : solver.normalize(term, cause, out);
  }

  const candidate = solver.select(owner, cause);
  if (candidate === null || candidate === "ambiguous") return candidate;
  if (candidate.kind === "impl") {
    const implArgs = matchImpl(solver, candidate.def, owner.args, cause, out);
    if (!implArgs) return null;
    const member = findMember(candidate.def, "type", def.name);
    if (!member) fail("E0046", candidate.def.span, `this impl lacks the associated type \`${def.name}\``);
    const memberArgs = [...implArgs.map(resolve), ...args.slice(owner.args.length)];
    return solver.normalize(substitute(declaredTypeOf(member), memberArgs), cause, out);
  }
  if (!confirm(solver, candidate, owner, cause, out)) return null;
  if (candidate.kind === "builtin") return callSignature(solver, shallow(args[0]!), cause, out)!.args.at(-1)!;
  return projectionTy(def, args.map(resolve));
}

/** What `mem::Discriminant<T>` holds. */
function discriminantInteger(def: TypeDef, self: Ty): Ty {
  if (self.kind === "adt" && self.def.item.kind === "enum") return discriminantType(self.def);
  return self.kind === "param" || self.kind === "projection" || self.kind === "opaque"
    ? projectionTy(def, [self])
    : def.crate.session.types.u8;
}

export function evaluateConstArg(def: AnonConstDef): Ty {
  const { evaluator } = def.crate.session;
  try {
    const tree = evaluator.valueTree(evaluator.evaluate(def, NO_ARGS, def.crate));
    if (tree.kind === "scalar") return def.crate.session.types.constant(tree.value);
  } catch (thrown) {
    if (!(thrown instanceof TooGeneric)) throw thrown;
    fail(null, def.span, "this constant cannot depend on generic parameters");
  }
  throw new Failure(unsupported(def.span, "const parameters of this type"));
}

/** The type behind an `impl Trait`, not normalised; null while that depends on a generic parameter. */
export function reveal(solver: SolverContext, ty: OpaqueTy, cause: Cause, out: Goal[]): Ty | null {
  const trait = traitOfMember(ty.def);
  if (trait) {
    const owner = owningPredicate(trait, ty.args);
    const candidate = solver.select(owner, cause);
    if (candidate === null || candidate === "ambiguous" || candidate.kind !== "impl") return null;
    const method = findMember(candidate.def, "fn", ty.def.name);
    if (method) {
      const implArgs = matchImpl(solver, candidate.def, owner.args, cause, out);
      const refined = counterpart(fnSigOf(ty.def).output, fnSigOf(method).output, ty);
      if (!refined) throw new Failure(unsupported(ty.data.node.span, "nested `impl Trait` in a trait's method"));
      return implArgs && substitute(refined, [...implArgs, ...ty.args.slice(owner.args.length)]);
    }
  }
  return substitute(ty.def.crate.session.bodies.hiddenType(ty.def, ty.data), ty.args);
}

/**
 * For the `impl Trait` of a trait's method: what the impl in question writes there, normalised. Its callers may rely
 * on that, though it says more than the trait does. Where only a bound provides the method, the type stays as it is.
 */
export function refine(solver: SolverContext, ty: OpaqueTy, cause: Cause, out: Goal[]): Ty | "ambiguous" {
  const owner = owningPredicate(ty.def.parent as TraitDef, ty.args);
  const candidate = solver.select(owner, cause);
  if (candidate === "ambiguous") return candidate;
  if (candidate?.kind !== "impl") return ty;
  const method = findMember(candidate.def, "fn", ty.def.name);
  const refined = method && counterpart(fnSigOf(ty.def).output, fnSigOf(method).output, ty);
  const implArgs = refined && matchImpl(solver, candidate.def, owner.args, cause, out);
  if (!implArgs) return ty;
  const args = [...implArgs.map(resolve), ...ty.args.slice(owner.args.length)];
  return solver.normalize(substitute(refined, args), cause, out);
}

/** The part of an impl's return type that stands where the trait's has `opaque`. */
function counterpart(inTrait: Ty, inImpl: Ty, opaque: OpaqueTy): Ty | null {
  if (inTrait.kind === "opaque") return inTrait.data.node === opaque.data.node ? inImpl : null;
  if (inTrait.kind !== inImpl.kind || !(inTrait.flags & HAS_OPAQUE)) return null;
  for (const [index, arg] of inTrait.args.entries()) {
    const found = inImpl.args[index] && counterpart(arg, inImpl.args[index], opaque);
    if (found) return found;
  }
  return null;
}
