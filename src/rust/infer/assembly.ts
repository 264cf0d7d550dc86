// The operands of inline assembly that no signature can describe. See `expand/assembly.ts`.
import { libraryName } from "../defs.ts";
import { type Expr, ptrTy, shallow, type Ty } from "../types/mod.ts";
import { coerce, naturalFnPointer } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { autoref } from "./nodes.ts";

/** A function is passed by its address, and so mentioned; a reference is not moved. */
function inRegister(cx: BodyContext, value: Expr): Expr {
  const ty = cx.settle(value.ty);
  if (ty.kind === "fnItem") return coerce(cx, value, naturalFnPointer(cx, value)!);
  return ty.kind === "ref" ? coerce(cx, value, ptrTy(ty.args[0], ty.data)) : value;
}

function asSymbol(cx: BodyContext, value: Expr): Expr {
  if (value.kind === "static") return autoref(value, false, true);
  const { kind } = shallow(value.ty);
  if (kind !== "fnItem" && kind !== "error") cx.report(null, value.span, "`sym` takes a function or a static");
  return inRegister(cx, value);
}

/** Null unless `callee` is one of the library functions that stand for an operand. */
export function checkAssemblyOperand(cx: BodyContext, { args }: AstExpr<"call">, callee: Ty): Expr | null {
  const name = callee.kind === "fnItem" ? libraryName(callee.def) : null;
  if (name !== "assembly_input" && name !== "assembly_symbol") return null;
  const operand = (name === "assembly_input" ? inRegister : asSymbol)(cx, cx.check(args[0]!));
  cx.table.unify(callee.args[0]!, operand.ty);
  return operand;
}
