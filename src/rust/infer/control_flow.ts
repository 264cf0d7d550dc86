// `if`, `match`, loops and jumps.
import type { Span } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { type Arm, displayTy, type Expr, type ExprOf, fail, type Ty } from "../types/mod.ts";
import { checkBlock, checkScrutinee, Exits } from "./blocks.ts";
import { checkCoerced, coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { type Expectation, firmType, forBranches, hasType } from "./expectation.ts";
import { Merge } from "./merge.ts";
import { checkPattern } from "./patterns.ts";

/** Checks one of several branches. Returns whether it cannot complete. */
function branchDiverges(cx: BodyContext, check: () => void): boolean {
  cx.diverges = false;
  check();
  return cx.diverges;
}

export function checkIf(cx: BodyContext, expr: AstExpr<"if">, outer: Expectation | null): Expr {
  const expected = forBranches(outer);
  const merge = new Merge(cx, firmType(expected));
  // An `else if` ladder may be longer than the stack is deep.
  const rungs: { readonly condition: Expr; readonly span: Span }[] = [];
  let everyBranchDiverges = true;
  let diverges = false;
  let rest: ast.Expr | null = expr;
  for (; rest?.kind === "if"; rest = rest.otherwise) {
    const { condition, then, span } = rest;
    diverges = (branchDiverges(cx, () => rungs.push({ condition: checkCoerced(cx, condition, cx.types.bool), span })) &&
      everyBranchDiverges) || diverges;
    everyBranchDiverges = branchDiverges(cx, () => merge.add(checkBlock(cx, then, expected))) && everyBranchDiverges;
  }
  const last = rest;
  if (last) everyBranchDiverges = branchDiverges(cx, () => merge.add(cx.check(last, expected))) && everyBranchDiverges;
  else if (merge.current && !cx.table.unify(merge.current, cx.types.unit)) {
    cx.report("E0317", rungs.at(-1)!.span, `this \`if\` needs an \`else\` to be a \`${displayTy(merge.current)}\``);
    return cx.errorExpr(expr.span);
  } else merge.add(cx.unitExpr(expr.span));
  cx.diverges = diverges || (last !== null && everyBranchDiverges);

  const ty = merge.finish();
  return rungs.reduceRight<Expr | null>(
    (otherwise, { condition, span }, index) => ({
      kind: "if",
      ty,
      span,
      condition,
      then: merge.values[index]!,
      otherwise,
    }),
    last ? merge.values.at(-1)! : null,
  )!;
}

export function checkLetCondition(cx: BodyContext, expr: AstExpr<"let">): Expr {
  const scrutinee = checkScrutinee(cx, expr.scrutinee, [expr.pattern]);
  return {
    kind: "let",
    ty: cx.types.bool,
    span: expr.span,
    pattern: checkPattern(cx, expr.pattern, scrutinee.ty),
    scrutinee,
  };
}

export function checkMatch(cx: BodyContext, expr: AstExpr<"match">, outer: Expectation | null): Expr {
  const scrutinee = checkScrutinee(cx, expr.scrutinee, expr.arms.map((arm) => arm.pattern));
  const scrutineeDiverges = cx.diverges;
  const patterns = expr.arms.map((arm) => checkPattern(cx, arm.pattern, scrutinee.ty));
  const expected = forBranches(outer);
  const merge = new Merge(cx, firmType(expected));
  let everyArmDiverges = true;
  const guards = expr.arms.map(({ guard, body }) => {
    const checked = guard && checkCoerced(cx, guard, cx.types.bool);
    everyArmDiverges = branchDiverges(cx, () => merge.add(cx.check(body, expected))) && everyArmDiverges;
    return checked;
  });
  cx.diverges = scrutineeDiverges || everyArmDiverges;
  const ty = merge.finish();
  const arms = expr.arms.map(({ span }, index): Arm => {
    return { pattern: patterns[index]!, guard: guards[index]!, body: merge.values[index]!, span };
  });
  return { kind: "match", ty, span: expr.span, scrutinee, arms, syntax: "match" };
}

export function checkLoopBody(cx: BodyContext, body: ast.Block): Expr {
  return coerce(cx, checkBlock(cx, body, hasType(cx.types.unit)), cx.types.unit);
}

export function checkLoop(cx: BodyContext, expr: AstExpr<"loop">, expected: Expectation | null): Expr {
  const exits = new Exits(cx, expr, expected);
  const body = checkLoopBody(cx, expr.body);
  return { kind: "loop", ty: exits.finish(), span: expr.span, body, target: expr };
}

export function enterValuelessLoop(cx: BodyContext, loop: ast.Expr): void {
  cx.breakables.set(loop, { addValue: null, expected: null, isLeft: false });
}

export function leaveLoop(cx: BodyContext, loop: ast.Expr, span: Span): Expr {
  return { kind: "coerce", ty: cx.types.unit, span, coercion: "neverToAny", operand: breakNode(cx, loop, span) };
}

function breakNode(cx: BodyContext, target: ast.Expr, span: Span): ExprOf<"break"> {
  return { kind: "break", ty: cx.types.never, span, target, value: null };
}

export function checkWhile(cx: BodyContext, expr: AstExpr<"while">): Expr {
  const { span } = expr;
  enterValuelessLoop(cx, expr);
  const condition = checkCoerced(cx, expr.condition, cx.types.bool);
  const then = checkLoopBody(cx, expr.body);
  cx.diverges = false;
  const body: Expr = { kind: "if", ty: cx.types.unit, span, condition, then, otherwise: leaveLoop(cx, expr, span) };
  return { kind: "loop", ty: cx.types.unit, span, body, target: expr };
}

export function checkBreak(cx: BodyContext, expr: AstExpr<"break">): Expr {
  const breakable = expr.target && cx.breakables.get(expr.target);
  if (!breakable) fail("E0268", expr.span, "there is no loop or labelled block for this `break` to leave");
  breakable.isLeft = true;
  const node = breakNode(cx, expr.target!, expr.span);
  if (!breakable.addValue) {
    if (expr.value) cx.report("E0571", expr.span, "only a `loop` or a labelled block can be left with a value");
  } else if (expr.value) breakable.addValue(cx.check(expr.value, breakable.expected), (value) => node.value = value);
  else breakable.addValue(cx.unitExpr(expr.span), () => {});
  return node;
}

export function checkContinue(cx: BodyContext, { target, span }: AstExpr<"continue">): Expr {
  if (!target) fail("E0268", span, "there is no loop for this `continue`");
  if (target.kind === "block") fail("E0696", span, "`continue` needs a loop, not a block");
  return { kind: "continue", ty: cx.types.never, span, target };
}

export function returnTypeAt(cx: BodyContext, span: Span): Ty {
  return cx.returnTy ?? fail("E0572", span, "there is no function here to return from");
}

export function checkReturn(cx: BodyContext, { value, span }: AstExpr<"return">): Expr {
  const ty = returnTypeAt(cx, span);
  if (!value && !cx.table.unify(ty, cx.types.unit)) cx.report("E0069", span, `this must return a \`${displayTy(ty)}\``);
  return { kind: "return", ty: cx.types.never, span, value: value && checkCoerced(cx, value, ty) };
}
