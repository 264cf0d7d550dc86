// Tells when a read may wait for the expressions after it, which saves a temporary.
import type { BodyOwner } from "../../defs.ts";
import type { Expr } from "../../types/mod.ts";

/** Bounds the look-ahead, so that building stays linear. */
const MAX_DEPTH = 6;

export function isPlaceExpr({ kind }: Expr): boolean {
  return kind === "local" || kind === "field" || kind === "deref" || kind === "index" || kind === "static";
}

export function isConstantExpr({ kind }: Expr): boolean {
  return kind === "scalar" || kind === "bytes" || kind === "table" || kind === "fnItem" || kind === "namedConst" ||
    kind === "constParam" || kind === "inlineConst";
}

/** Whether evaluating `expr`, as a place if it is one, surely writes and moves nothing. It may panic. */
export function isPure(expr: Expr, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  switch (expr.kind) {
    case "local":
    case "static":
      return true;
    case "field":
      return isPure(expr.base, depth + 1);
    case "index":
      return isPure(expr.base, depth + 1) && isPure(expr.index, depth + 1);
    case "binary":
      return isPure(expr.left, depth + 1) && isPure(expr.right, depth + 1);
    case "cast":
    case "coerce":
      return expr.operand.ty.kind !== "adt" && isPure(expr.operand, depth + 1);
    case "deref":
    case "borrow":
    case "unary":
      return isPure(expr.operand, depth + 1);
    default:
      return isConstantExpr(expr);
  }
}

/** Whether `expr` is a place that takes no code at all to find. */
export function isFixedPlace(expr: Expr): boolean {
  if (expr.kind === "field") return isFixedPlace(expr.base);
  return expr.kind === "deref" ? isFixedPlace(expr.operand) : expr.kind === "local";
}

/** `expr` without the outer steps that change nothing: casts to its own type, and implicit reborrows. */
export function withoutNoOps(owner: BodyOwner, expr: Expr): Expr {
  if (expr.kind === "cast" && expr.operand.ty === expr.ty) return withoutNoOps(owner, expr.operand);
  if (expr.kind !== "borrow" || !expr.isImplicit || expr.isRaw || expr.operand.kind !== "deref") return expr;
  const pointer = expr.operand.operand;
  // A closure may have captured the pointee and not the pointer.
  const isNoOp = pointer.kind === "borrow" || (!expr.isMut && owner.kind !== "closure");
  return isNoOp && pointer.ty === expr.ty ? withoutNoOps(owner, pointer) : expr;
}
