// The implicit conversions that apply where a value meets a known type.
import type { ast } from "../syntax/mod.ts";
import {
  callSignature,
  causeAt,
  type Expr,
  type FnPtrTy,
  fnPtrTy,
  HAS_INFER,
  isUnknown,
  type PointerTy,
  refTy,
  shallow,
  type Ty,
} from "../types/mod.ts";
import { applyDerefs, derefChain, mutableAutoref } from "./autoderef.ts";
import type { BodyContext } from "./context.ts";
import { hasType } from "./expectation.ts";
import { coerceNode, derefNode, isPlace } from "./nodes.ts";
import { tryUnsize } from "./unsize.ts";

export function checkCoerced(cx: BodyContext, expr: ast.Expr, target: Ty): Expr {
  return coerce(cx, cx.check(expr, hasType(target)), target);
}

/** Reports a mismatch if there is no coercion. */
export function coerce(cx: BodyContext, expr: Expr, target: Ty): Expr {
  const coerced = tryCoerce(cx, expr, target);
  if (!coerced) cx.reportMismatch(expr.span, target, expr.ty);
  return coerced ?? expr;
}

export function tryCoerce(cx: BodyContext, expr: Expr, wanted: Ty): Expr | null {
  if (expr.ty === wanted && wanted.kind !== "ref" && !(wanted.flags & HAS_INFER)) return expr;
  const source = cx.settle(expr.ty);
  const target = cx.settle(wanted);
  if (source.kind === "never") {
    cx.markDiverging(target);
    return target === source ? expr : coerceNode("neverToAny", expr, target);
  }
  if (source.kind === "infer" || source.kind === "error" || isUnknown(target)) {
    return cx.table.unify(source, target) ? expr : null;
  }
  if (tryUnsize(cx, source, target, expr.span)) {
    return coerceNode(
      "unsize",
      source.kind === "ref" ? borrowLike(cx, expr, source, target as PointerTy) : expr,
      target,
    );
  }
  if (source.kind === "ref" && target.kind === "ref") return coerceReference(cx, expr, source, target);
  if ((source.kind === "ref" || source.kind === "ptr") && target.kind === "ptr") {
    if ((target.data && !source.data) || !cx.table.unify(source.args[0], target.args[0])) return null;
    if (source.kind === "ref") return borrowLike(cx, expr, source, target);
    return source.data === target.data ? expr : coerceNode("retype", expr, target);
  }
  if (target.kind === "fnPtr") return coerceToFnPointer(cx, expr, source, target);
  return cx.table.unify(source, target) ? expr : null;
}

/** The same pointee behind the kind of pointer that `target` is. A `&mut` in a place is borrowed again, not moved. */
export function borrowLike(cx: BodyContext, expr: Expr, source: PointerTy, target: PointerTy): Expr {
  const isSameKind = target.kind === "ref" && source.data === target.data;
  // So is a shared one in a closure, which then captures the pointee and not the variable.
  const isReborrowed = source.data ? isPlace(expr) : cx.isNested && isInVariable(expr);
  if (isSameKind && !isReborrowed) return expr;
  return mutableAutoref(cx, derefNode(expr, source.args[0]), target.data, target.kind === "ptr");
}

function isInVariable(expr: Expr): boolean {
  if (expr.kind === "field" || expr.kind === "index") return isInVariable(expr.base);
  return expr.kind === "deref" ? isInVariable(expr.operand) : expr.kind === "local";
}

function coerceReference(cx: BodyContext, expr: Expr, source: PointerTy, target: PointerTy): Expr | null {
  if (target.data && !source.data) return null;
  if (cx.table.unify(source.args[0], target.args[0])) return borrowLike(cx, expr, source, target);
  const chain: Ty[] = [];
  for (const step of derefChain(cx, source, expr.span, chain)) {
    if (chain.length > 2 && cx.table.unify(refTy(step, target.data), target)) {
      return mutableAutoref(cx, applyDerefs(cx, expr, chain, chain.length - 1), target.data);
    }
  }
  return null;
}

/** The function pointer type that a function item, closure or function pointer has by nature. */
export function naturalFnPointer(cx: BodyContext, expr: Expr): FnPtrTy | null {
  return callSignature(cx.solver, shallow(expr.ty), causeAt(expr.span), cx.goals.queue);
}

function coerceToFnPointer(cx: BodyContext, expr: Expr, source: Ty, target: FnPtrTy): Expr | null {
  const natural = naturalFnPointer(cx, expr);
  if (!natural || (natural.data.isUnsafe && !target.data.isUnsafe)) return null;
  const header = { ...natural.data, isUnsafe: target.data.isUnsafe };
  if (!cx.table.unify(fnPtrTy(natural.args.slice(0, -1), natural.args.at(-1)!, header), target)) return null;
  if (source.kind !== "fnPtr") return coerceNode(source.kind === "closure" ? "closureToFn" : "reifyFn", expr, target);
  return natural.data.isUnsafe === header.isUnsafe ? expr : coerceNode("retype", expr, target);
}
