// `=`, whose left side may take a value apart like a pattern.
import type { Span } from "../../diagnostics/mod.ts";
import type { Local } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { Expr, Statement } from "../types/mod.ts";
import { makeMutable } from "./autoderef.ts";
import { checkScrutinee } from "./blocks.ts";
import { checkCoerced, coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { blockNode, isPlace } from "./nodes.ts";
import { withoutParens } from "./operators.ts";
import { checkPattern } from "./patterns.ts";

function checkTarget(cx: BodyContext, expr: ast.Expr): Expr {
  const target = cx.check(expr);
  if (!isPlace(target) && target.ty.kind !== "error") cx.report("E0070", expr.span, "this is not a place to assign to");
  makeMutable(cx, target);
  return target;
}

export function checkAssign(cx: BodyContext, expr: AstExpr<"assign">): Expr {
  const { span } = expr;
  const parts: Part[] = [];
  const written = toPattern(expr.target, parts);
  if (written.kind === "binding") {
    const target = checkTarget(cx, expr.target);
    return { kind: "assign", ty: cx.types.unit, span, target, value: checkCoerced(cx, expr.value, target.ty) };
  }
  const init = checkScrutinee(cx, expr.value, [written]);
  const pattern = checkPattern(cx, written, init.ty);
  const statements: Statement[] = [{ kind: "let", pattern, init, otherwise: null, annotation: null, span }];
  for (const { local, place } of parts) {
    const target = checkTarget(cx, place);
    const part: Expr = { kind: "local", ty: cx.localTypes.get(local) ?? cx.types.error, span: place.span, local };
    const assign: Expr = {
      kind: "assign",
      ty: cx.types.unit,
      span: place.span,
      target,
      value: coerce(cx, part, target.ty),
    };
    statements.push({ kind: "expr", expr: assign, span });
  }
  return blockNode(statements, null, cx.types.unit, span);
}

/** A place on the left, and the hidden variable that holds its new value meanwhile. */
interface Part {
  readonly local: Local;
  readonly place: ast.Expr;
}

function namesConstructor({ resolution, segments }: ast.Path): boolean {
  const { kind } = resolution?.target ?? {};
  return kind === "variant" || kind === "selfType" || (kind !== "broken" && resolution?.length !== segments.length);
}

function toPattern(written: ast.Expr, parts: Part[]): ast.Pattern {
  const expr = withoutParens(written);
  const { span } = expr;
  const all = (elements: readonly ast.Expr[]): ast.Pattern[] => elements.map((element) => toPattern(element, parts));
  switch (expr.kind) {
    case "underscore":
      return { kind: "wild", span };
    case "tuple":
      return { kind: "tuple", span, elements: all(expr.elements) };
    case "array":
      return { kind: "slice", span, elements: all(expr.elements) };
    case "struct": {
      const fields = expr.fields.map(({ attrs, name, value }) => ({ attrs, name, pattern: toPattern(value, parts) }));
      return { kind: "struct", span, path: expr.path, fields, hasRest: expr.hasRest };
    }
    case "range":
      if (expr.start || expr.end) break;
      return written === expr ? { kind: "rest", span } : { kind: "tuple", span, elements: [{ kind: "rest", span }] };
    case "call":
      if (expr.callee.kind !== "path" || !namesConstructor(expr.callee.path)) break;
      return { kind: "tupleStruct", span, path: expr.callee.path, elements: all(expr.args) };
    case "path":
      if (namesConstructor(expr.path)) return { kind: "path", span, path: expr.path };
  }
  return bindPart(expr, span, parts);
}

function bindPart(place: ast.Expr, span: Span, parts: Part[]): ast.Pattern {
  const local: Local = { name: "part", span };
  parts.push({ local, place });
  return { kind: "binding", span, name: local, isRef: false, isMut: false, subpattern: null, local };
}
