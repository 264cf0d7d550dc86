// `async` blocks and `.await`. They never run in a constant, so calls that mention the same code can stand in.
import type { Span } from "../../diagnostics/mod.ts";
import type { FnDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { Expr, Ty } from "../types/mod.ts";
import { checkCoerced } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import type { Expectation } from "./expectation.ts";
import { fnItemNode, instantiateSig } from "./nodes.ts";

function standInCall(cx: BodyContext, name: string, args: readonly Ty[], operand: ast.Expr, span: Span): Expr {
  const def = cx.session.resolver.libraryItem(`async_block::${name}`) as FnDef;
  const callee = fnItemNode(cx, def, args, span);
  const { inputs, output } = instantiateSig(cx, def, args, span);
  const value = checkCoerced(cx, operand, inputs[0]!);
  return { kind: "call", ty: output, span, callee, args: [value], syntax: "call", nameSpan: span };
}

export function checkAsync(cx: BodyContext, { body, span }: AstExpr<"async">, expected: Expectation | null): Expr {
  const demands = expected ? cx.goals.demandsOn(expected.ty) : [];
  const output = demands.find(({ term, def }) => term && def?.parent?.name === "Future")?.term ?? cx.table.fresh();
  return standInCall(cx, "from_body", [output, cx.table.fresh()], body, span);
}

/** The future that an `async` closure returns. */
export function checkAsyncCall(cx: BodyContext, { body, span }: AstExpr<"async">): Expr {
  return standInCall(cx, "from_closure_body", [cx.table.fresh(), cx.table.fresh()], body, span);
}

export function checkAwait(cx: BodyContext, { operand, span }: AstExpr<"await">): Expr {
  return standInCall(cx, "wait", [cx.table.fresh()], operand, span);
}
