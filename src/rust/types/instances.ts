// From a use of a trait's member to the code or constant that it stands for.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import { TooGeneric } from "../const_value.ts";
import {
  type ConstDef,
  type Def,
  findAttribute,
  type FnDef,
  type ItemDef,
  type TraitDef,
  type VariantDef,
} from "../defs.ts";
import { query } from "../query.ts";
import { needsSizedSelf } from "./dyn_compatibility.ts";
import { environmentOf } from "./environment.ts";
import { genericsOf } from "./generics.ts";
import { causeAt, type Goal, goalFor } from "./goal.ts";
import { monomorphize } from "./instantiate.ts";
import { findMember, type FnTraitName, fnTraitName, traitOfMember } from "./library_items.ts";
import { fail } from "./lowering.ts";
import { predicateFlags, traitPredicate } from "./predicate.ts";
import { owningPredicate } from "./project.ts";
import { findUnmet } from "./properties.ts";
import { matchImpl } from "./select.ts";
import { describeSignature } from "./signatures.ts";
import { Solver } from "./solver.ts";
import { type DynTy, flagsOf, type FnItemTy, fnItemTy, HAS_INFER, HAS_PARAM, NO_ARGS, type Ty } from "./ty.ts";
import { resolve } from "./unify.ts";
import { explainUnmet } from "./unmet_goals.ts";
import { dynPredicates, elaborate, predicatesOf } from "./where_clauses.ts";

export type Instance =
  /** `key` is interned, for use in maps. */
  | { readonly kind: "item"; readonly def: FnDef; readonly args: readonly Ty[]; readonly key: FnItemTy }
  | { readonly kind: "intrinsic"; readonly def: FnDef; readonly args: readonly Ty[] }
  | { readonly kind: "foreign"; readonly def: FnDef }
  | { readonly kind: "constructor"; readonly variant: VariantDef; readonly args: readonly Ty[] }
  /** A method of a trait object. */
  | { readonly kind: "virtual"; readonly def: FnDef; readonly args: readonly Ty[] }
  /** A closure, function item or function pointer, called through an `Fn` trait. */
  | { readonly kind: "callShim"; readonly callee: Ty; readonly trait: FnTraitName }
  /** The built-in `Clone` of tuples, closures and functions. */
  | { readonly kind: "cloneShim"; readonly ty: Ty };

interface Member<D> {
  readonly def: D;
  readonly args: readonly Ty[];
}

/** Which member serves; or that the language itself, or only a bound, provides the trait. */
function selectMember<D extends FnDef | ConstDef>(
  def: D,
  args: readonly Ty[],
  env: Def | null,
): Member<D> | "builtin" | "assumed" {
  const trait = traitOfMember(def);
  if (!trait) return { def, args };
  const solver = new Solver(environmentOf(env, def.crate.session));
  const owner = owningPredicate(trait, args);
  const cause = causeAt(def.span);
  const candidate = solver.select(owner, cause);
  let unmet: Goal | null = goalFor(owner, cause);
  if (candidate !== null && candidate !== "ambiguous") {
    if (candidate.kind !== "impl") return candidate.kind;
    const goals: Goal[] = [];
    const openArgs = matchImpl(solver, candidate.def, owner.args, cause, goals);
    if (openArgs && !(unmet = solver.solve(goals))) {
      const member = findMember(candidate.def, def.kind, def.name) as D | undefined;
      if (member) {
        const implArgs = openArgs.map(resolve);
        if (flagsOf(implArgs) & HAS_INFER) throw new Failure(unsupported(candidate.def.span, "this impl's parameters"));
        return { def: member, args: [...implArgs, ...args.slice(owner.args.length)] };
      }
      if (def.kind === "fn" ? def.item.body : def.item.value) return { def, args };
      fail("E0046", candidate.def.span, `this impl lacks \`${def.name}\``);
    }
  }
  if (flagsOf(args) & HAS_PARAM) return "assumed";
  throw new Failure(explainUnmet(unmet!));
}

/** The constant of the impl, or the trait's default; null while that depends on generic parameters. */
export function resolveConst(def: ConstDef, args: readonly Ty[], env: Def | null = null): Member<ConstDef> | null {
  const member = selectMember(def, args, env);
  return typeof member === "string" ? null : member;
}

/** Throws `TooGeneric` if the callee depends on generic parameters. */
export const resolveInstance: (callee: FnItemTy) => Instance = query(
  ({ def }) => describeSignature(def),
  ({ def, args }): Instance => {
    if (def.kind === "variant") return { kind: "constructor", variant: def, args };
    if (def.foreignAbi !== null) return { kind: "foreign", def };
    if (def.crate.isLibrary && findAttribute(def.attrs, "intrinsic")) return { kind: "intrinsic", def, args };
    const member = selectMember(def, args, null);
    if (typeof member !== "string") return { kind: "item", ...member, key: fnItemTy(member.def, member.args) };
    const self = args[0]!;
    if (member === "assumed") {
      if (self.kind !== "dyn") throw new TooGeneric();
      return { kind: "virtual", def, args };
    }
    const trait = fnTraitName(def.parent as TraitDef);
    if (trait) return { kind: "callShim", callee: self, trait };
    return def.item.body ? { kind: "item", def, args, key: fnItemTy(def, args) } : { kind: "cloneShim", ty: self };
  },
);

/** Throws an `unsupported` failure where kiln cannot be sure of a "no". */
export function implementsTrait(trait: TraitDef, args: readonly Ty[], env: Def | null): boolean {
  const unmet = findUnmet(traitPredicate(trait, args), env);
  if (!unmet) return true;
  const diagnostic = explainUnmet(unmet);
  if (diagnostic.level === "unsupported") throw new Failure(diagnostic);
  return false;
}

/** Whether the `where` clauses of `def` hold for these monomorphic arguments; without any, those that need none. */
export function predicatesHold(def: ItemDef, args: readonly Ty[] = NO_ARGS): boolean {
  const clauses = predicatesOf(def).filter((clause) => args.length > 0 || !(predicateFlags(clause) & HAS_PARAM));
  if (clauses.length === 0) return true;
  const solver = new Solver(environmentOf(null, def.crate.session));
  const goals: Goal[] = [];
  solver.require(clauses, args, causeAt(def.span), goals);
  return solver.solve(goals) === null;
}

/** The methods in the vtable of `concrete` as `dyn`, those of supertraits included. */
export function vtableMethods(concrete: Ty, dyn: DynTy): FnItemTy[] {
  return elaborate(dynPredicates(dyn, concrete)).flatMap(({ kind, def, args: written }) => {
    if (kind !== "trait") return [];
    const args = written.map((arg) => monomorphize(arg, NO_ARGS));
    return def.crate.session.resolver.members(def).flatMap((member) => {
      const isDispatchable = member.kind === "fn" && member.item.hasSelf && genericsOf(member).own.length === 0 &&
        !needsSizedSelf(member) && predicatesHold(member, args);
      return isDispatchable ? [fnItemTy(member, args)] : [];
    });
  });
}
