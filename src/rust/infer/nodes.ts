// Typed-tree nodes that inference adds to what was written.
import type { Span } from "../../diagnostics/mod.ts";
import type { FnDef, VariantDef } from "../defs.ts";
import {
  type CallSyntax,
  type Coercion,
  type Expr,
  type ExprOf,
  fnItemTy,
  type FnSig,
  fnSigOf,
  libraryTrait,
  ptrTy,
  refTy,
  requireFn,
  type Statement,
  type Ty,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";

export function isPlace({ kind }: Expr): boolean {
  return kind === "local" || kind === "static" || kind === "deref" || kind === "field" || kind === "index";
}

export function derefNode(operand: Expr, ty: Ty, span: Span = operand.span): Expr {
  return { kind: "deref", ty, span, operand };
}

export function autoref(operand: Expr, isMut: boolean, isRaw = false): Expr {
  const ty = isRaw ? ptrTy(operand.ty, isMut) : refTy(operand.ty, isMut);
  return { kind: "borrow", ty, span: operand.span, isMut, isRaw, isImplicit: true, operand };
}

export function coerceNode(coercion: Coercion, operand: Expr, ty: Ty): Expr {
  return { kind: "coerce", ty, span: operand.span, coercion, operand };
}

export function blockNode(statements: Statement[], tail: Expr | null, ty: Ty, span: Span): ExprOf<"block"> {
  return { kind: "block", ty, span, statements, tail, isUnsafe: false, target: null };
}

/** A use of a function, whose `where` clauses become goals. */
export function fnItemNode(cx: BodyContext, def: FnDef, args: readonly Ty[], span: Span): ExprOf<"fnItem"> {
  cx.requireClauses(def, args, span);
  return { kind: "fnItem", ty: fnItemTy(def, args), span };
}

export function instantiateSig(cx: BodyContext, def: FnDef | VariantDef, args: readonly Ty[], span: Span): FnSig {
  const { inputs, output, header } = fnSigOf(def);
  return {
    inputs: inputs.map((input) => cx.instantiate(input, args, span)),
    output: cx.instantiate(output, args, span),
    header,
  };
}

/** A call of a library trait's method, with `args` that already have the right types. */
export function traitCall(
  cx: BodyContext,
  [traitPath, method]: readonly [string, string],
  traitArgs: readonly Ty[],
  args: Expr[],
  syntax: CallSyntax,
  span: Span,
  nameSpan: Span = span,
): ExprOf<"call"> {
  const def = requireFn(libraryTrait(cx.session, traitPath), method);
  const callee = fnItemNode(cx, def, traitArgs, nameSpan);
  const ty = cx.instantiate(fnSigOf(def).output, traitArgs, nameSpan);
  return { kind: "call", ty, span, callee, args, syntax, nameSpan };
}
