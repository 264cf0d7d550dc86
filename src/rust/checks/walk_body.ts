// Visits a typed body's expressions and patterns.
import { forEachChild } from "../captures/walk.ts";
import type { BodyOwner } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";
import type { Expr, Pattern } from "../types/typed_tree.ts";

/** The patterns directly inside `pattern`. */
export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "deref":
      return [pattern.inner];
    case "fields":
      return pattern.fields.map((field) => field.pattern);
    case "slice":
      return pattern.prefix.concat(pattern.rest ?? [], pattern.suffix);
    case "or":
      return pattern.alternatives;
    default:
      return [];
  }
}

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
    subpatterns(pattern).forEach(walkPattern);
  };
  const walk = (expr: Expr): void => {
    visit(expr);
    forEachPattern(expr, walkPattern);
    forEachChild(expr, walk);
  };
  walk(typedBody(def).value);
}
