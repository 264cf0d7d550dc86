// Calls of functions, constructors, closures and other callables.
import { displayTy, type Expr, type FnSig, libraryTrait, SAFE_RUST_FN, traitPredicate, type Ty } from "../types/mod.ts";
import { checkArguments } from "./arguments.ts";
import { checkAssemblyOperand } from "./assembly.ts";
import { applyDerefs, derefChain, mutableAutoref } from "./autoderef.ts";
import { naturalFnPointer } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import type { Expectation } from "./expectation.ts";
import { instantiateSig, traitCall } from "./nodes.ts";

const CALL_METHODS = [["ops::Fn", "call"], ["ops::FnMut", "call_mut"], ["ops::FnOnce", "call_once"]] as const;

export function checkCall(cx: BodyContext, expr: AstExpr<"call">, expected: Expectation | null): Expr {
  const callee = cx.check(expr.callee);
  const operand = checkAssemblyOperand(cx, expr, callee.ty);
  if (operand) return operand;
  const chain: Ty[] = [];
  for (const step of derefChain(cx, cx.known(callee.ty, callee.span), callee.span, chain)) {
    const ty = cx.known(step, callee.span);
    if (ty.kind === "error") break;
    // A reference is looked through, so that calling a `&mut F` does not need a mutable variable.
    if (ty.kind === "ref") continue;
    const target = (): Expr => applyDerefs(cx, callee, chain, chain.length - 1);
    if (ty.kind === "fnItem" || ty.kind === "fnPtr" || ty.kind === "closure") {
      return checkDirectCall(cx, expr, target(), ty, expected);
    }
    const method = callMethodOf(cx, ty, expr);
    if (method) return checkOverloadedCall(cx, expr, target(), method, expected);
  }
  for (const arg of expr.args) cx.check(arg);
  if (!chain.includes(cx.types.error) && cx.errors.length === 0) {
    cx.report("E0618", callee.span, `\`${displayTy(callee.ty)}\` cannot be called`);
  }
  return cx.errorExpr(expr.span);
}

function checkDirectCall(
  cx: BodyContext,
  expr: AstExpr<"call">,
  callee: Expr,
  ty: Ty,
  expected: Expectation | null,
): Expr {
  const { span } = expr;
  let sig: FnSig;
  if (ty.kind === "fnItem") sig = instantiateSig(cx, ty.def, ty.args, callee.span);
  else {
    const { args, data } = naturalFnPointer(cx, callee)!;
    sig = { inputs: args.slice(0, -1), output: args.at(-1)!, header: data };
  }
  const code = ty.kind === "closure" ? "E0057" : "E0061";
  const args = checkArguments(cx, expr.args, sig, expected, { code, span: callee.span });
  if (callee.kind === "fnItem" && ty.kind === "fnItem" && ty.def.kind === "variant") {
    const fields = args.map((value, index) => ({ index, value }));
    return { kind: "adt", ty: sig.output, span, variant: ty.def, fields, base: null, writtenArgs: callee.writtenArgs };
  }
  const syntax = ty.kind === "closure" ? "callable" : "call";
  return { kind: "call", ty: sig.output, span, callee, args, syntax, nameSpan: callee.span };
}

type CallMethod = typeof CALL_METHODS[number];

function callMethodOf(cx: BodyContext, ty: Ty, { span }: AstExpr<"call">): CallMethod | undefined {
  return CALL_METHODS.find(([path]) =>
    cx.mayHold(traitPredicate(libraryTrait(cx.session, path), [ty, cx.table.fresh()]), span)
  );
}

function checkOverloadedCall(
  cx: BodyContext,
  expr: AstExpr<"call">,
  callee: Expr,
  method: CallMethod,
  expected: Expectation | null,
): Expr {
  const packed = cx.table.fresh();
  const receiver = method[1] === "call_once" ? callee : mutableAutoref(cx, callee, method[1] === "call_mut");
  const call = traitCall(cx, method, [callee.ty, packed], [receiver], "callable", expr.span, callee.span);
  // With several `Fn` bounds, the arguments choose among them.
  if (cx.settle(packed).kind !== "tuple") cx.table.unify(packed, cx.types.tuple(expr.args.map(() => cx.table.fresh())));
  const sig = { inputs: cx.settle(packed).args, output: call.ty, header: SAFE_RUST_FN };
  const elements = checkArguments(cx, expr.args, sig, expected, { code: "E0057", span: callee.span });
  call.args.push({ kind: "tuple", ty: packed, span: expr.span, elements });
  return call;
}
