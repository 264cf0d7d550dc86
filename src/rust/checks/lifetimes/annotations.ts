// Finds the type that was written for each local, since only that has lifetimes.
import type { Span } from "../../../diagnostics/span.ts";
import type { Body, LocalId } from "../../mir/mir.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Ty } from "../../types/ty.ts";
import { walkBody } from "../walk_body.ts";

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
