// Expressions as operands. A place is used directly wherever no code between could tell the difference.
import { type Expr, identityArgs } from "../../types/mod.ts";
import { scalar, unitValue, wrapToType } from "../constants.ts";
import type { Constant, Operand, Place } from "../mir.ts";
import { type Builder, isPlain } from "./builder.ts";
import { lowerPlace } from "./places.ts";
import { isConstantExpr, isFixedPlace, isPlaceExpr, isPure, withoutNoOps } from "./purity.ts";
import type { Cleanup } from "./scopes.ts";

function lowerConstant(expr: Expr): Constant | null {
  const { ty, span } = expr;
  switch (expr.kind) {
    case "scalar":
      return scalar(ty, wrapToType(ty, expr.value));
    case "bytes":
      return { kind: "bytes", ty, value: expr.value };
    case "table":
      return { kind: "table", ty, cells: expr.cells };
    case "fnItem":
      return { kind: "zeroSized", ty };
    case "namedConst":
      return { kind: "item", ty, def: expr.def, args: expr.args, span };
    case "inlineConst":
      return { kind: "item", ty, def: expr.def, args: identityArgs(expr.def), span };
    case "constParam":
      return { kind: "param", ty, param: expr.param };
    case "tuple":
      return expr.elements.length === 0 ? unitValue(expr.ty.types) : null;
    default:
      return null;
  }
}

/** An operand for immediate use. */
export function lowerOperand(builder: Builder, written: Expr): Operand {
  const expr = withoutNoOps(builder.owner, written);
  if (!isPlaceExpr(expr)) return lowerConstant(expr) ?? lowerToTemporary(builder, expr);
  const operand = builder.read(lowerPlace(builder, expr), expr.ty, expr.span);
  if (operand.kind === "move" && builder.guarded.size > 0) {
    let root = expr;
    while (root.kind === "field" || root.kind === "deref") root = root.kind === "field" ? root.base : root.operand;
    if (root.kind === "local" && builder.guarded.has(root.local)) {
      builder.facts.guardMoves.push({ variable: root.local, span: expr.span });
      return { ...operand, kind: "copy" };
    }
  }
  return operand;
}

function lowerToTemporary(builder: Builder, expr: Expr): Operand & { readonly place: Place } {
  const place = builder.temporary(expr.ty, expr.span);
  builder.into(expr, place);
  return { kind: "move", place, span: expr.span };
}

/** Whether the value of `expr` is the same whenever it is read. */
function isUnchanging(builder: Builder, expr: Expr): boolean {
  if (expr.kind !== "local") return isConstantExpr(expr);
  const local = builder.variables.get(expr.local);
  return local !== undefined && isPlain(expr.ty) && !builder.locals[local]!.isMut &&
    !builder.facts.deferred.has(local) && !builder.guardAliases.has(expr.local);
}

/** The first of `exprs` from which on every place can be read after all of them are evaluated. */
function firstDeferrable(builder: Builder, exprs: readonly Expr[]): number {
  let emitsCode = false;
  for (let at = exprs.length - 1; at >= 0; at--) {
    const expr = exprs[at]!;
    if (isConstantExpr(expr)) continue;
    // A move must not overtake the code after it, which may use the same place.
    if (emitsCode && isPlaceExpr(expr) && !builder.isCopy(expr.ty)) return at + 1;
    if (at === 0 || !isPure(expr)) return at;
    emitsCode ||= !isFixedPlace(expr);
  }
  return 0;
}

/** Evaluates `written` in order, for one statement that reads them all, in that order, right afterwards. */
export function lowerOperands(builder: Builder, written: readonly Expr[]): Operand[] {
  const exprs = written.map((expr) => withoutNoOps(builder.owner, expr));
  return holdOperands(builder, exprs, firstDeferrable(builder, exprs));
}

/**
 * Evaluates `exprs` in order, the first `count` of them into temporaries, and then runs `afterwards`. A jump out of
 * any of that drops the temporaries made so far; otherwise the caller must use them all.
 */
export function holdOperands(
  builder: Builder,
  exprs: readonly Expr[],
  count: number,
  afterwards?: () => void,
): Operand[] {
  const { scopes } = builder;
  const cleanups: Cleanup[] = [];
  const operands = exprs.map((expr, at) => {
    if (at >= count && (isPlaceExpr(expr) || at === exprs.length - 1)) return lowerOperand(builder, expr);
    if (isUnchanging(builder, expr)) return lowerOperand(builder, expr);
    const operand = lowerToTemporary(builder, expr);
    if (builder.needsDrop(expr.ty)) cleanups.push(scopes.schedule(scopes.current, "drop", operand.place.local));
    return operand;
  });
  afterwards?.();
  for (const cleanup of cleanups) scopes.cancel(cleanup);
  return operands;
}
