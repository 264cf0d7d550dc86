import type { Expr, Pattern } from "../types/mod.ts";

export type BindingPattern = Extract<Pattern, { kind: "binding" }>;

/** Visits the direct sub-expressions in order of evaluation. Closures and inline consts are bodies of their own. */
export function forEachChild(expr: Expr, visit: (child: Expr) => void): void {
  for (const child of childrenOf(expr)) if (child) visit(child);
}

/** Visits `root` and everything in it, outer before inner, without recursion. */
export function forEachExpr(root: Expr, visit: (expr: Expr) => void): void {
  const pending: (Expr | null)[] = [root];
  while (pending.length > 0) {
    const expr = pending.pop();
    if (!expr) continue;
    visit(expr);
    const children = childrenOf(expr);
    for (let at = children.length - 1; at >= 0; at--) pending.push(children[at]!);
  }
}

const NO_CHILDREN: readonly Expr[] = [];

function childrenOf(expr: Expr): readonly (Expr | null)[] {
  switch (expr.kind) {
    case "deref":
    case "borrow":
    case "unary":
    case "cast":
    case "coerce":
      return [expr.operand];
    case "field":
      return [expr.base];
    case "index":
      return [expr.base, expr.index];
    case "binary":
    case "logical":
      return [expr.left, expr.right];
    case "assign":
    case "compoundAssign":
      return [expr.value, expr.target];
    case "call":
      return [expr.callee, ...expr.args];
    case "tuple":
    case "array":
      return expr.elements;
    case "repeat":
      return [expr.element];
    case "adt":
      return [...expr.fields.map((field) => field.value), expr.base];
    case "block":
      return [
        ...expr.statements.flatMap((step) => step.kind === "expr" ? [step.expr] : [step.init, step.otherwise]),
        expr.tail,
      ];
    case "if":
      return [expr.condition, expr.then, expr.otherwise];
    case "let":
      return [expr.scrutinee];
    case "match":
      return [expr.scrutinee, ...expr.arms.flatMap((arm) => [arm.guard, arm.body])];
    case "loop":
      return [expr.body];
    case "break":
    case "return":
      return [expr.value];
    default:
      return NO_CHILDREN;
  }
}

export function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "deref":
      return [pattern.inner];
    case "fields":
      return pattern.fields.map((field) => field.pattern);
    case "slice":
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix];
    case "or":
      return pattern.alternatives;
    default:
      return [];
  }
}

/** Visits each variable of `pattern` once, in order of declaration. */
export function forEachBinding(pattern: Pattern, visit: (binding: BindingPattern) => void): void {
  if (pattern.kind === "or") return forEachBinding(pattern.alternatives[0]!, visit);
  for (const inner of subpatternsOf(pattern)) forEachBinding(inner, visit);
  if (pattern.kind === "binding") visit(pattern);
}
