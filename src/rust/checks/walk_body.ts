// Visits a typed body's expressions and patterns.
import { forEachExpr, subpatternsOf } from "../captures/mod.ts";
import type { BodyOwner, ClosureDef, InlineConstDef } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";
import type { Expr, Pattern } from "../types/mod.ts";

/** Calls `visit` for the patterns that belong to `expr` itself. */
export function forEachPattern(expr: Expr, visit: (pattern: Pattern) => void): void {
  if (expr.kind === "let") visit(expr.pattern);
  else if (expr.kind === "match") expr.arms.forEach((arm) => visit(arm.pattern));
  else if (expr.kind === "block") expr.statements.forEach((step) => step.kind === "let" && visit(step.pattern));
}

/** Visits the constants and range bounds anywhere in `pattern`. */
export function forEachPatternValue(pattern: Pattern, visit: (value: Expr) => void): void {
  if (pattern.kind === "constant") visit(pattern.value);
  if (pattern.kind === "range") [pattern.start, pattern.end].forEach((bound) => bound && visit(bound));
  for (const inner of subpatternsOf(pattern)) forEachPatternValue(inner, visit);
}

/** Visits every expression of one body, each before those inside it. Those in patterns go to `visitValue`. */
export function walkBody(def: BodyOwner, visit: (expr: Expr) => void, visitValue = visit): void {
  const walkPattern = (pattern: Pattern): void => forEachPatternValue(pattern, visitValue);
  const { params, value } = typedBody(def);
  params.forEach(walkPattern);
  forEachExpr(value, (expr) => {
    visit(expr);
    forEachPattern(expr, walkPattern);
  });
}

/** The closures and `const` blocks written directly in the body of `def`, dead code included. */
export function nestedBodies(def: BodyOwner): readonly (ClosureDef | InlineConstDef)[] {
  const found: (ClosureDef | InlineConstDef)[] = [];
  walkBody(def, (expr) => {
    if (expr.kind === "closure" || expr.kind === "inlineConst") found.push(expr.def);
  });
  return found;
}
