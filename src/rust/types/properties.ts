// Facts about a type that decide how its values are copied, dropped and borrowed.
import { Failure, NO_SPAN } from "../../diagnostics/mod.ts";
import { type AdtDef, type Def, type FnDef, libraryName } from "../defs.ts";
import { query, sessionCache } from "../query.ts";
import { isAlwaysCopy } from "./builtin_impls.ts";
import { environmentOf } from "./environment.ts";
import { causeAt, type Goal, goalFor } from "./goal.ts";
import { fieldTypes, instantiate } from "./instantiate.ts";
import { libraryTrait, requireFn, traitOfMember } from "./library_items.ts";
import { type Predicate, sizedPredicate, traitPredicate } from "./predicate.ts";
import { declaredTypeOf, describeSignature } from "./signatures.ts";
import { Solver } from "./solver.ts";
import { HAS_OPAQUE, HAS_PARAM, isBox, Seen, type Ty } from "./ty.ts";
import { explainUnmet } from "./unmet_goals.ts";

/** The goal that keeps a normalised predicate from holding in `env`; null if it holds. */
export function findUnmet(predicate: Predicate, env: Def | null): Goal | null {
  return new Solver(environmentOf(env, predicate.args[0]!.types.session)).solve([
    goalFor(predicate, causeAt(env?.span ?? NO_SPAN)),
  ]);
}

export function isSized(ty: Ty, env: Def | null): boolean {
  return isAlwaysCopy(ty) || ty.kind === "ref" || findUnmet(sizedPredicate(ty), env) === null;
}

export function isCopy(ty: Ty, env: Def | null, seen?: Seen<boolean>): boolean {
  if (isAlwaysCopy(ty)) return true;
  if (ty.kind === "ref") return !ty.data;
  if (ty.kind === "array") return isCopy(ty.args[0], env, seen);
  if (ty.kind === "tuple") {
    seen ??= new Seen();
    return seen.get(ty) ?? seen.set(ty, ty.args.every((element) => isCopy(element, env, seen)));
  }
  if (!ty.def && !env) return false;
  const { session } = ty.types;
  const unmet = findUnmet(traitPredicate(libraryTrait(session, "marker::Copy"), [ty]), env);
  if (!unmet) return true;
  // An impl that a macro beyond kiln may have written would turn a copy into a false move.
  const diagnostic = ty.kind === "adt" && session.resolver.hiddenImplsReason(ty.def) && explainUnmet(unmet);
  if (diagnostic && diagnostic.level === "unsupported") throw new Failure(diagnostic);
  return false;
}

/** The type's `Drop::drop`. */
export const dropImplOf: (def: AdtDef) => FnDef | null = query(describeSignature, (def: AdtDef) => {
  const { session } = def.crate;
  const impls = session.resolver.traitImpls(libraryTrait(session, "ops::Drop"), def);
  const impl = impls.find((impl) => declaredTypeOf(impl).def === def);
  return impl ? requireFn(impl, "drop") : null;
});

/** The values that a value of `ty` holds in place. */
export function partsOf(ty: Ty, env: Def | null): readonly Ty[] {
  switch (ty.kind) {
    case "adt":
      return ty.def.variants.flatMap((variant) => fieldTypes(variant, ty.args, env));
    case "tuple":
    case "slice":
      return ty.args;
    case "array":
      return [ty.args[0]];
    case "closure":
      return ty.def.crate.session.bodies.closureCaptures(ty.def).map((capture) => instantiate(capture, ty.args, env));
    default:
      return [];
  }
}

/** Types nested deeper than this are infinitely large, which their layout reports. */
const MAX_NESTING = 500;

/** A memoised search through a type's parts; `decide` answers for a type itself, or leaves it to its parts. */
function containsQuery(decide: (ty: Ty, env: Def | null) => boolean | null): (ty: Ty, env: Def | null) => boolean {
  const cache = sessionCache<Ty, boolean>();
  const search = (ty: Ty, env: Def | null, seen: Set<Ty>, depth: number): boolean => {
    if (isAlwaysCopy(ty) || ty.kind === "ref" || seen.has(ty) || depth > MAX_NESTING) return false;
    seen.add(ty);
    return cache(ty.types.session).get(ty) ?? decide(ty, env) ??
      partsOf(ty, env).some((part) => search(part, env, seen, depth + 1));
  };
  return (ty, env) => {
    if (isAlwaysCopy(ty) || ty.kind === "ref") return false;
    const answers = cache(ty.types.session);
    const answer = answers.get(ty) ?? search(ty, env, new Set(), 0);
    if (!(ty.flags & (HAS_PARAM | HAS_OPAQUE))) answers.set(ty, answer);
    return answer;
  };
}

function isAbstract({ kind }: Ty): boolean {
  return kind === "param" || kind === "projection" || kind === "opaque" || kind === "dyn";
}

export const needsDrop: (ty: Ty, env: Def | null) => boolean = containsQuery((ty, env) => {
  if (isAbstract(ty)) return !isCopy(ty, env);
  if (ty.kind === "array") return ty.args[1].data === 0n ? false : null;
  if (ty.kind !== "adt") return null;
  if (isBox(ty) || dropImplOf(ty.def)) return true;
  return libraryName(ty.def) === "ManuallyDrop" || ty.def.item.kind === "union" ? false : null;
});

const containsCell: (ty: Ty, env: Def | null) => boolean = containsQuery((ty, env) => {
  // As with an auto trait, the answer shows through `impl Trait`.
  if (ty.kind === "opaque" && !traitOfMember(ty.def)) {
    return containsCell(instantiate(ty.def.crate.session.bodies.hiddenType(ty.def, ty.data), ty.args, env), env);
  }
  return isAbstract(ty) || (ty.kind === "adt" && libraryName(ty.def) === "UnsafeCell") ? true : null;
});

/** Whether no value of the type can change behind a shared reference. */
export function isFreeze(ty: Ty, env: Def | null): boolean {
  return !containsCell(ty, env);
}
