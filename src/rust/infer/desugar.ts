// `for` and `?`, as the matches and library calls that they stand for.
import type { Span } from "../../diagnostics/mod.ts";
import type { AdtDef, Local } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { Arm, Expr, Pattern, Ty } from "../types/mod.ts";
import { coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { checkLoopBody, enterValuelessLoop, leaveLoop, returnTypeAt } from "./control_flow.ts";
import { autoref, coerceNode, traitCall } from "./nodes.ts";
import { checkPattern } from "./patterns.ts";

/** A variable that the program cannot name: the pattern that binds it, and a use of it. */
function hiddenVariable(name: string, ty: Ty, span: Span): [Pattern, Expr] {
  const local: Local = { name, span };
  return [
    { kind: "binding", ty, span, local, mode: "value", isMut: true, subpattern: null },
    { kind: "local", ty, span, local },
  ];
}

/** An arm for a variant of the library enum `ty`, with at most one field. */
function variantArm(ty: Ty, name: string, field: Pattern | null, body: Expr): Arm {
  const variant = (ty.def as AdtDef).variants.find((variant) => variant.name === name)!;
  const span = field?.span ?? body.span;
  const fields = field ? [{ index: 0, pattern: field }] : [];
  return { pattern: { kind: "fields", ty, span, variant, fields }, guard: null, body, span };
}

function checkOperand(cx: BodyContext, operand: ast.Expr): Expr {
  return coerce(cx, cx.check(operand), cx.table.fresh());
}

export function checkFor(cx: BodyContext, expr: AstExpr<"for">): Expr {
  const { span } = expr;
  const iterable = checkOperand(cx, expr.iterable);
  const head = iterable.span;
  const start = traitCall(cx, ["iter::IntoIterator", "into_iter"], [iterable.ty], [iterable], "forLoop", head);
  const [binding, iterator] = hiddenVariable("iterator", cx.settle(start.ty), head);
  const next = traitCall(cx, ["iter::Iterator", "next"], [iterator.ty], [autoref(iterator, true)], "forLoop", head);
  const item = checkPattern(cx, expr.pattern, next.ty.args[0]!);
  const diverges = cx.diverges;
  enterValuelessLoop(cx, expr);
  const arms = [
    variantArm(next.ty, "None", null, leaveLoop(cx, expr, span)),
    variantArm(next.ty, "Some", item, checkLoopBody(cx, expr.body)),
  ];
  cx.diverges = diverges;
  const step: Expr = { kind: "match", ty: cx.types.unit, span, scrutinee: next, arms, syntax: "forLoop" };
  const body: Expr = { kind: "loop", ty: cx.types.unit, span, body: step, target: expr };
  const only: Arm = { pattern: binding, guard: null, body, span };
  return { kind: "match", ty: cx.types.unit, span, scrutinee: start, arms: [only], syntax: "forLoop" };
}

export function checkTry(cx: BodyContext, expr: AstExpr<"try">): Expr {
  const { span } = expr;
  const operand = checkOperand(cx, expr.operand);
  if (cx.settle(operand.ty).kind === "error") return cx.errorExpr(span);
  const returnTy = returnTypeAt(cx, span);
  const branch = traitCall(cx, ["ops::Try", "branch"], [operand.ty], [operand], "try", span);
  const [residualTy, ty] = branch.ty.args as [Ty, Ty];
  const [valuePattern, value] = hiddenVariable("value", ty, span);
  const [residualPattern, residual] = hiddenVariable("residual", residualTy, span);
  const converted = traitCall(
    cx,
    ["ops::FromResidual", "from_residual"],
    [returnTy, residualTy],
    [residual],
    "try",
    span,
  );
  cx.markDiverging(cx.settle(ty));
  const leave = coerceNode("neverToAny", { kind: "return", ty: cx.types.never, span, value: converted }, ty);
  const arms = [
    variantArm(branch.ty, "Continue", valuePattern, value),
    variantArm(branch.ty, "Break", residualPattern, leave),
  ];
  return { kind: "match", ty, span, scrutinee: branch, arms, syntax: "try" };
}
