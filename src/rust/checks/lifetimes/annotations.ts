// Finds the type that was written for each local and value, since only that has lifetimes.
import type { Span } from "../../../diagnostics/mod.ts";
import type { Body, LocalId } from "../../mir/mod.ts";
import type { ast } from "../../syntax/mod.ts";
import type { Expr, Ty } from "../../types/mod.ts";
import { walkBody } from "../walk_body.ts";
import { applyArguments, type Slot, slotsOf, slotsOfField } from "./positions.ts";

/** A `let` with a pattern other than one variable gives its type to the temporary that holds its initialiser. */
export function writtenTypes(body: Body): Map<LocalId, ast.Type> {
  const initialisers = new Map<Span, { readonly ty: Ty; readonly annotation: ast.Type }>();
  const byReference = new Set<ast.Type>();
  walkBody(body.owner, (expr) => {
    for (const statement of expr.kind === "block" ? expr.statements : []) {
      if (statement.kind !== "let" || !statement.annotation) continue;
      const { pattern, init, annotation } = statement;
      if (pattern.kind !== "binding" && init) initialisers.set(init.span, { ty: init.ty, annotation });
      else if (pattern.kind === "binding" && pattern.mode !== "value") byReference.add(annotation);
    }
  });
  const types = new Map<LocalId, ast.Type>();
  body.locals.forEach(({ annotation, variable, span, ty }, local) => {
    const initialiser = variable ? undefined : initialisers.get(span);
    const written = initialiser?.ty === ty ? initialiser.annotation : annotation;
    if (written && !byReference.has(written)) types.set(local as LocalId, written);
  });
  return types;
}

/** What a cast or a turbofish says about one value. */
export interface Ascription {
  readonly ty: Ty;
  readonly slots: readonly Slot[];
  /** Of the written type. */
  readonly span: Span;
}

/** By the span of the value. */
export function ascriptionsIn(body: Body): Map<Span, Ascription> {
  const found = new Map<Span, Ascription>();
  const ascribe = (value: Expr, slots: Slot[], span: Span): unknown =>
    found.set(value.span, { ty: value.ty, slots, span });
  walkBody(body.owner, (expr) => {
    if (expr.kind === "cast" && expr.operand.ty === expr.ty) {
      ascribe(expr.operand, slotsOf(expr.annotation), expr.annotation.span);
    } else if (expr.kind === "adt" && expr.writtenArgs) {
      const { variant, writtenArgs } = expr;
      for (const { index, value } of expr.fields) {
        ascribe(value, applyArguments(slotsOfField(variant, index), variant.parent, writtenArgs), writtenArgs.span);
      }
    } else if (expr.kind === "call" && expr.callee.kind === "fnItem") {
      const { writtenArgs, ty: { def } } = expr.callee;
      if (!writtenArgs || def?.kind !== "fn") return;
      def.item.params.forEach(({ type }, at) => {
        ascribe(expr.args[at]!, applyArguments(slotsOf(type), def, writtenArgs), writtenArgs.span);
      });
    }
  });
  return found;
}
