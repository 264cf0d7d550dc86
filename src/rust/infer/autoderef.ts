// Following references and `Deref` impls, and turning those steps into `DerefMut` when a place is written to.
import { error, Failure, type Span } from "../../diagnostics/mod.ts";
import {
  causeAt,
  displayTy,
  type Expr,
  type ExprOf,
  type Goal,
  goalFor,
  isBox,
  isUnknown,
  libraryTrait,
  projectionTy,
  refTy,
  requireFn,
  requireType,
  resolve,
  shallow,
  traitPredicate,
  type Ty,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";
import { autoref, derefNode, fnItemNode, traitCall } from "./nodes.ts";

function hasBuiltinDeref(ty: Ty): boolean {
  return ty.kind === "ref" || isBox(ty);
}

/** What `*` gives for a reference, a `Box` or a type with `Deref`; else null. */
export function derefTarget(cx: BodyContext, ty: Ty, span: Span): Ty | null {
  if (hasBuiltinDeref(ty)) return shallow(ty.args[0]!);
  if (
    ty.kind !== "adt" && ty.kind !== "param" && ty.kind !== "projection" && ty.kind !== "opaque" && ty.kind !== "dyn"
  ) {
    return null;
  }
  const trait = libraryTrait(cx.session, "ops::Deref");
  // The step may never be taken, so what the impl demands of `ty` must not be bound yet.
  return cx.table.probe(() => {
    const goals: Goal[] = [goalFor(traitPredicate(trait, [ty]), causeAt(span))];
    if (!cx.solver.mayHold([...goals])) return null;
    const target = cx.solver.normalize(projectionTy(requireType(trait, "Target"), [ty]), causeAt(span), goals);
    return cx.solver.solve(goals) ? null : resolve(target);
  });
}

/** `ty` and then each type that it dereferences to. The caller may keep the list so far, for `applyDerefs`. */
export function* derefChain(cx: BodyContext, ty: Ty, span: Span, chain: Ty[]): Generator<Ty> {
  for (let step: Ty | null = shallow(ty); step; step = isUnknown(step) ? null : derefTarget(cx, step, span)) {
    if (chain.push(step) > cx.owner.crate.recursionLimit) {
      throw new Failure(error("E0055", span, `dereferencing \`${displayTy(ty)}\` exceeds the recursion limit`));
    }
    yield step;
  }
}

/** `*expr`, whose type is known to be `target`. */
export function applyDeref(cx: BodyContext, expr: Expr, target: Ty, span: Span = expr.span): Expr {
  const ty = shallow(expr.ty);
  if (hasBuiltinDeref(ty)) return derefNode(expr, target, span);
  const call = traitCall(cx, ["ops::Deref", "deref"], [ty], [autoref(expr, false)], "deref", span);
  cx.table.unify(call.ty, refTy(target, false));
  return derefNode(call, target, span);
}

/** Takes `expr`, of type `chain[0]`, to a place of type `chain[count]`. */
export function applyDerefs(cx: BodyContext, expr: Expr, chain: readonly Ty[], count: number): Expr {
  for (let step = 1; step <= count; step++) expr = applyDeref(cx, expr, chain[step]!);
  return expr;
}

const MUTABLE_FORMS = { deref: ["ops::DerefMut", "deref_mut"], index: ["ops::IndexMut", "index_mut"] } as const;

/** Makes the overloaded steps of a place the mutable ones. */
export function makeMutable(cx: BodyContext, place: Expr): void {
  for (let step: Expr | null = place; step;) {
    if (step.kind === "field" || step.kind === "index") step = step.base;
    else if (step.kind !== "deref" || shallow(step.operand.ty).kind === "ptr") return;
    else step = step.operand.kind === "call" ? makeCallMutable(cx, step.operand, step.ty) : step.operand;
  }
}

/** Returns the place that the call borrows, if that has to be mutable in turn. */
function makeCallMutable(cx: BodyContext, call: ExprOf<"call">, target: Ty): Expr | null {
  if (call.syntax !== "deref" && call.syntax !== "index") return null;
  const [traitPath, method] = MUTABLE_FORMS[call.syntax];
  const trait = libraryTrait(cx.session, traitPath);
  const { args } = call.callee.ty;
  // Without the impl this is a borrow error, which is rustc's to report.
  if (!cx.mayHold(traitPredicate(trait, args), call.span)) return null;
  const { operand } = call.args[0] as ExprOf<"borrow">;
  call.callee = fnItemNode(cx, requireFn(trait, method), args, call.nameSpan);
  call.args[0] = autoref(operand, true);
  call.ty = refTy(target, true);
  return operand;
}

export function mutableAutoref(cx: BodyContext, place: Expr, isMut: boolean, isRaw = false): Expr {
  if (isMut) makeMutable(cx, place);
  return autoref(place, isMut, isRaw);
}
