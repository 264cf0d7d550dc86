// Unsizing: arrays to slices and values to trait objects, behind references and smart pointers.
import type { Span } from "../../diagnostics/mod.ts";
import { libraryName } from "../defs.ts";
import {
  type AdtTy,
  type Cause,
  causeAt,
  declaredFieldTypes,
  dynPredicates,
  type DynTy,
  findInParts,
  type Goal,
  goalFor,
  HAS_PARAM,
  inherentBounds,
  isNeverSized,
  isUnknown,
  libraryTrait,
  matchImpl,
  NO_ARGS,
  resolve,
  shallow,
  sizedPredicate,
  substitute,
  type Ty,
  unifyWithAssumption,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";
import { hasUnsizedTail, tailOf } from "./expectation.ts";

/** Whether a pointer of type `source` unsizes to `target`; if so, binds what that takes and adds its goals. */
export function tryUnsize(cx: BodyContext, source: Ty, target: Ty, span: Span): boolean {
  const pointee = innermostPointee(source, target);
  if (!pointee) return false;
  // An unknown type unsizes only if it cannot be the trait object itself.
  if (isUnknown(pointee) && !cx.goals.demandsOn(pointee).some(({ kind }) => kind === "sized")) return false;
  const goals: Goal[] = [];
  if (!cx.table.commitIf(() => pointerUnsizes(cx, source, target, causeAt(span), goals))) return false;
  for (const goal of goals) cx.goals.queue.push(goal);
  return true;
}

/** What `source` points at, if `target` is a like pointer to something unsized. A quick filter. */
function innermostPointee(source: Ty, target: Ty): Ty | null {
  const isBuiltin = (source.kind === "ref" || source.kind === "ptr") &&
    (target.kind === "ref" || target.kind === "ptr");
  const isSmart = source.kind === "adt" && source.def === target.def && source.def.crate.isLibrary;
  if ((!isBuiltin && !isSmart) || source.args.length === 0) return null;
  const [from, to] = [shallow(source.args[0]!), shallow(target.args[0]!)];
  if (from === to) return null;
  return hasUnsizedTail(to) || tailOf(to).kind === "projection" ? from : isSmart ? innermostPointee(from, to) : null;
}

function pointerUnsizes(cx: BodyContext, source: Ty, target: Ty, cause: Cause, out: Goal[]): boolean {
  source = shallow(source);
  target = shallow(target);
  if (source.kind === "adt") return source.def === target.def && smartPointerUnsizes(cx, source, target, cause, out);
  if ((source.kind !== "ref" && source.kind !== "ptr") || (target.kind !== "ref" && target.kind !== "ptr")) {
    return false;
  }
  if ((target.data && !source.data) || (source.kind === "ptr" && target.kind === "ref")) return false;
  return valueUnsizes(cx, source.args[0], target.args[0], cause, out);
}

function smartPointerUnsizes(cx: BodyContext, source: AdtTy, target: Ty, cause: Cause, out: Goal[]): boolean {
  const trait = libraryTrait(cx.session, "ops::CoerceUnsized");
  const [impl] = cx.session.resolver.traitImpls(trait, source.def);
  const clauses: Goal[] = [];
  if (!impl || !matchImpl(cx.solver, impl, [source, target], cause, clauses)) return false;
  return clauses.every((goal) => {
    const { def, args: [from, to] } = goal.predicate;
    if (def === trait) return pointerUnsizes(cx, from!, to!, cause, out);
    if (def && libraryName(def) === "Unsize") return valueUnsizes(cx, from!, to!, cause, out);
    out.push(goal);
    return true;
  });
}

function valueUnsizes(cx: BodyContext, source: Ty, target: Ty, cause: Cause, out: Goal[]): boolean {
  source = shallow(source);
  target = shallow(target);
  if (source.kind === "array" && target.kind === "slice") return cx.table.unify(source.args[0], target.args[0]);
  if (source.kind === "adt" && target.kind === "adt") return tailUnsizes(cx, source, target, cause, out);
  if (target.kind !== "dyn") return false;
  if (source.kind === "dyn") return upcasts(cx, source, target, cause, out);
  const sized = goalFor(sizedPredicate(source), cause);
  if (isNeverSized(source) || source.kind === "error" || !cx.solver.mayHold([sized])) return false;
  out.push(sized);
  cx.solver.require(dynPredicates(target, source), NO_ARGS, cause, out);
  return true;
}

function mentions(ty: Ty, index: number): boolean {
  return Boolean(findInParts(ty, (part) => part.kind === "param" && part.data.index === index, HAS_PARAM));
}

/** Only the parameters that the last field alone mentions may differ. */
function tailUnsizes(cx: BodyContext, source: AdtTy, target: AdtTy, cause: Cause, out: Goal[]): boolean {
  if (source.def !== target.def || source.def.item.kind !== "struct") return false;
  const others = [...declaredFieldTypes(source.def.variants[0]!)];
  const tail = others.pop();
  if (!tail) return false;
  const restAgrees = source.args.every((arg, index) =>
    (mentions(tail, index) && !others.some((field) => mentions(field, index))) ||
    cx.table.unify(arg, target.args[index]!)
  );
  const lastOf = (ty: AdtTy): Ty => cx.solver.normalize(substitute(tail, ty.args), cause, out);
  return restAgrees && valueUnsizes(cx, lastOf(source), lastOf(target), cause, out);
}

/** To a supertrait, or to fewer auto traits. Equal types need no coercion. */
function upcasts(cx: BodyContext, source: DynTy, target: DynTy, cause: Cause, out: Goal[]): boolean {
  if (cx.table.probe(() => cx.table.unify(source, target))) return false;
  const self = resolve(source);
  const implied = inherentBounds(self);
  return dynPredicates(target, self).every((wanted) =>
    implied.some((known) =>
      known.def === wanted.def &&
      cx.table.commitIf(() => {
        const needed: Goal[] = [];
        const fits = unifyWithAssumption(cx.solver, known, wanted.args, cause, needed) &&
          (!wanted.term || cx.table.unify(cx.solver.normalize(known.term!, cause, needed), wanted.term)) &&
          cx.solver.mayHold([...needed]);
        if (fits) out.push(...needed);
        return fits;
      })
    )
  );
}
