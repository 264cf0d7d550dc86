// The body of an `async fn`, as the `async` block that it stands for.
import { type ast, asyncBlock } from "../syntax/mod.ts";

/**
 * Gives each parameter that a pattern takes apart a name of its own, and returns the `let`s that apply the patterns.
 * They belong inside the future, which owns the arguments that a `ref` borrows from.
 */
export function deferPatterns(params: readonly ast.Param[]): ast.Statement[] {
  return params.flatMap((param, index) => {
    const { pattern, span } = param;
    if (pattern.kind === "wild" || (pattern.kind === "binding" && !pattern.isRef && !pattern.subpattern)) return [];
    const name = { name: `argument ${index + 1}`, span };
    param.pattern = { kind: "binding", span, name, isRef: false, isMut: true, subpattern: null, local: null };
    const segments = [{ ...name, args: null }];
    const path = { qualifier: null, isGlobal: false, segments, span, resolution: null, scope: null };
    const init: ast.Expr = { kind: "path", span, path };
    return [{ kind: "let", span, attrs: [], pattern, type: null, init, otherwise: null }];
  });
}

export function asyncBody(block: ast.Block, prologue: readonly ast.Statement[]): ast.Expr {
  const { span } = block;
  const tail: ast.Expr = { kind: "block", span, block, label: null, isUnsafe: false };
  return asyncBlock(prologue.length > 0 ? { statements: [...prologue], tail, span } : block, true, span);
}
