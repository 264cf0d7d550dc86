// Visits a typed body's expressions and patterns.
import { forEachExpr, subpatternsOf } from "../captures/walk.ts";
import type { BodyOwner } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";
import type { Expr, Pattern } from "../types/typed_tree.ts";

/** Calls `visit` for the patterns that belong to `expr` itself. */
export function forEachPattern(expr: Expr, visit: (pattern: Pattern) => void): void {
  if (expr.kind === "let") visit(expr.pattern);
  else if (expr.kind === "match") expr.arms.forEach((arm) => visit(arm.pattern));
  else if (expr.kind === "block") expr.statements.forEach((step) => step.kind === "let" && visit(step.pattern));
}

/** Visits every expression of one body, those in patterns too, each before those inside it. */
export function walkBody(def: BodyOwner, visit: (expr: Expr) => void): void {
  const walkPattern = (pattern: Pattern): void => {
    if (pattern.kind === "constant") visit(pattern.value);
    if (pattern.kind === "range") [pattern.start, pattern.end].forEach((bound) => bound && visit(bound));
    subpatternsOf(pattern).forEach(walkPattern);
  };
  forEachExpr(typedBody(def).value, (expr) => {
    visit(expr);
    forEachPattern(expr, walkPattern);
  });
}
