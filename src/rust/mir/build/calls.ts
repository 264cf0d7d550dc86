import { capturesOf } from "../../captures/mod.ts";
import type { FnDef, TraitDef } from "../../defs.ts";
import { type ClosureTy, type Expr, type ExprOf, fnItemTy, refTy, type Ty } from "../../types/mod.ts";
import type { Call, Operand } from "../mir.ts";
import type { Builder, Destination } from "./builder.ts";
import { lowerOperands } from "./operands.ts";

const CALL_METHODS = { Fn: "call", FnMut: "call_mut", FnOnce: "call_once" } as const;

/** A method of the library's trait at `traitPath`, with `args` for the trait's parameters. */
export function traitMethod(builder: Builder, traitPath: string, name: string, args: readonly Ty[]): Operand {
  const { resolver } = builder.session;
  const method = resolver.membersNamed(resolver.libraryItem(traitPath) as TraitDef, name)[0] as FnDef;
  return { kind: "zeroSized", ty: fnItemTy(method, args) };
}

export function emitCall(builder: Builder, call: Omit<Call, "kind" | "target">, returns: boolean): void {
  const next = builder.graph.newBlock();
  builder.graph.terminate({ kind: "call", ...call, target: returns ? next : null }, next);
}

export function lowerCall(builder: Builder, expr: ExprOf<"call">, into: Destination): void {
  const { ty, nameSpan, span } = expr;
  const closure = expr.callee.ty.kind === "closure" ? expr.callee.ty : null;
  const operands = closure
    ? closureCallOperands(builder, expr, closure)
    : lowerOperands(builder, [expr.callee, ...expr.args]);
  const destination = into ?? builder.sink(ty, span);
  const syntax = closure ? "callable" : expr.syntax;
  const call = { callee: operands[0]!, args: operands.slice(1), destination, syntax, nameSpan, span };
  emitCall(builder, call, !builder.emptiness.isEmpty(ty));
}

/** The method of the closure's own `Fn` trait, the closure as that method takes it, and the arguments as a tuple. */
function closureCallOperands(builder: Builder, { callee, args, span }: ExprOf<"call">, closure: ClosureTy): Operand[] {
  const { kind } = capturesOf(closure.def);
  const isMut = kind === "FnMut";
  const receiver: Expr = kind === "FnOnce" ? callee : {
    kind: "borrow",
    ty: refTy(closure, isMut),
    span: callee.span,
    isMut,
    isRaw: false,
    isImplicit: true,
    operand: callee,
  };
  const tuple: Expr = { kind: "tuple", ty: builder.types.tuple(args.map((arg) => arg.ty)), span, elements: args };
  const method = traitMethod(builder, `ops::${kind}`, CALL_METHODS[kind], [closure, tuple.ty]);
  return [method, ...lowerOperands(builder, [receiver, tuple])];
}
