// Temporary lifetime extension: which temporaries of an initialiser live as long as what it initialises.
import { forEachExpr, subpatternsOf } from "../../captures/mod.ts";
import { libraryName } from "../../defs.ts";
import type { Expr, Pattern, Ty } from "../../types/mod.ts";
import type { Builder } from "./builder.ts";
import type { DropScope } from "./scopes.ts";

/** Gives the temporaries that `expr` borrows in extending positions the scope `scope`. */
export function extendBorrows(builder: Builder, expr: Expr, scope: DropScope | null): void {
  const extend = (inner: Expr | null): void => void (inner && extendBorrows(builder, inner, scope));
  switch (expr.kind) {
    case "borrow":
      if (expr.isImplicit) return extend(withoutAutoderef(expr.operand));
      extendPlace(builder, expr.operand, scope);
      return extend(expr.operand);
    case "cast":
    case "coerce":
      return extend(expr.operand);
    case "tuple":
    case "array":
      return expr.elements.forEach(extend);
    case "adt":
      return expr.fields.forEach((field) => extend(field.value));
    case "block":
      return extend(expr.tail);
    case "if":
      extend(expr.then);
      return extend(expr.otherwise);
    case "match":
      // `format_args!` matches on its operands when it shows one twice.
      if (expr.ty.kind === "array" && isFormatPart(expr.ty.args[0], "Argument")) extend(expr.scrutinee);
      if (expr.syntax === "match") expr.arms.forEach((arm) => extend(arm.body));
      return;
    case "call":
      if (expr.callee.ty.kind !== "fnItem" || !expr.callee.ty.def.crate.isLibrary || !expr.span.ctx.expansion) return;
      if (isFormatPart(expr.ty, "Argument")) expr.args.forEach(extend);
      if (!isFormatPart(expr.ty, "Arguments")) return;
      // rustc folds literal operands into the text, which leaves nothing that could die.
      for (const arg of expr.args) extendBorrows(builder, arg, showsOnlyLiterals(expr) ? null : scope);
  }
}

/** The calls that `format_args!` expands to extend their arguments, as constructors do. */
function isFormatPart(ty: Ty, name: "Argument" | "Arguments"): boolean {
  return ty.kind === "adt" && libraryName(ty.def) === name;
}

function showsOnlyLiterals(format: Expr): boolean {
  let isLiteral = true;
  forEachExpr(format, ({ kind, ty }) => {
    const isWrapping = kind === "call" && (isFormatPart(ty, "Argument") || isFormatPart(ty, "Arguments"));
    isLiteral &&= isWrapping || /^(scalar|bytes|fnItem|array|borrow|deref|coerce)$/.test(kind);
  });
  return isLiteral;
}

/** Extends the temporary that the place `expr` is a part of. */
export function extendPlace(builder: Builder, expr: Expr, scope: DropScope | null): void {
  for (let part: Expr | null = expr; part; part = baseOf(part)) builder.extended.set(part, scope);
}

/** Whether `pattern` borrows from the matched value itself, which then must outlive the statement. */
export function borrowsScrutinee(pattern: Pattern): boolean {
  if (pattern.kind === "binding" && pattern.mode !== "value") return true;
  return pattern.kind !== "deref" && subpatternsOf(pattern).some(borrowsScrutinee);
}

function baseOf(expr: Expr): Expr | null {
  switch (expr.kind) {
    case "field":
    case "index":
      return expr.base;
    case "deref":
    case "borrow":
    case "coerce":
      return expr.operand;
    case "call":
      return expr.syntax === "deref" || expr.syntax === "index" ? expr.args[0]! : null;
    default:
      return null;
  }
}

/** The expression as written, under the steps of a coercion between references. */
function withoutAutoderef(expr: Expr): Expr {
  while (
    expr.kind === "deref" || (expr.kind === "borrow" && expr.isImplicit) ||
    (expr.kind === "call" && expr.syntax === "deref")
  ) expr = baseOf(expr)!;
  return expr;
}
