// `as`.
import {
  displayTy,
  type Expr,
  type ExprOf,
  HAS_ERROR,
  HAS_INFER,
  isUnknown,
  ptrTy,
  resolve,
  shallow,
  type Ty,
} from "../types/mod.ts";
import { coerce, naturalFnPointer, tryCoerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { hasUnsizedTail, tailOf } from "./expectation.ts";

export function checkCast(cx: BodyContext, expr: AstExpr<"cast">): Expr {
  const ty = cx.lowerType(expr.type);
  const operand = cx.check(expr.operand, { kind: "cast", ty });
  const cast: ExprOf<"cast"> = { kind: "cast", ty, span: expr.span, operand, annotation: expr.type };
  const source = shallow(operand.ty);
  // Such a borrow can only become a pointer to the same type, so what follows need not wait to learn it.
  const teaches = source.kind === "ref" && shallow(source.args[0]).kind !== "array" && ty.kind === "ptr";
  if (teaches || !((source.flags | ty.flags) & HAS_INFER)) finishCast(cx, cast);
  else cx.pendingCasts.push(() => finishCast(cx, cast));
  return cast;
}

function finishCast(cx: BodyContext, cast: ExprOf<"cast">): void {
  const coerced = tryCoerce(cx, cast.operand, cast.ty);
  if (coerced) {
    cast.operand = coerced;
    return;
  }
  const target = shallow(cast.ty);
  const written = shallow(cast.operand.ty);
  if (written.kind === "fnItem" && (target.kind === "int" || target.kind === "ptr")) {
    cast.operand = coerce(cx, cast.operand, naturalFnPointer(cx, cast.operand)!);
  } else if (written.kind === "ref" && target.kind === "ptr" && (written.data || !target.data)) {
    const pointee = shallow(written.args[0]);
    if (pointee.kind === "array" && cx.table.unify(pointee.args[0], target.args[0])) {
      cast.operand = coerce(cx, cast.operand, ptrTy(pointee, target.data));
    }
  }
  const code = castErrorCode(cx, shallow(cast.operand.ty), target);
  if (code && !((resolve(written).flags | resolve(target).flags) & HAS_ERROR)) {
    cx.report(code, cast.span, `\`${displayTy(written)}\` cannot be cast to \`${displayTy(target)}\``);
  }
}

function castClass(ty: Ty): string | null {
  if (ty.kind === "infer") return ty.data.sort;
  if (ty.kind !== "adt") return /^(int|float|bool|char|ptr|fnPtr|ref)$/.test(ty.kind) ? ty.kind : null;
  const { variants, item } = ty.def;
  return item.kind === "enum" && variants.every((variant) => variant.item.fields.length === 0) ? "enum" : null;
}

function isThin(pointer: Ty): boolean {
  return !hasUnsizedTail(pointer.args[0]!);
}

/** Null if the cast is allowed. */
function castErrorCode(cx: BodyContext, source: Ty, target: Ty): string | null {
  const from = castClass(source);
  const to = castClass(target);
  if (!from || !to || to === "enum" || to === "fnPtr" || to === "ref") return "E0605";
  switch (to) {
    case "bool":
      return from === "ptr" || from === "fnPtr" || from === "ref" ? "E0606" : "E0054";
    case "char":
      return cx.table.unify(source, cx.types.u8) ? null : "E0604";
    case "float":
      return from === "int" || from === "float" ? null : "E0606";
    case "ptr":
      if (from === "ptr") return isThin(target) || !isThin(source) || isOpen(source) ? null : "E0607";
      return (from === "int" || from === "fnPtr") && isThin(target) ? null : "E0606";
    default:
      return from === "ref" || (from === "ptr" && !isThin(source)) ? "E0606" : null;
  }
}

/** Whether a pointer's metadata depends on what is not known here. */
function isOpen(pointer: Ty): boolean {
  const pointee = tailOf(pointer.args[0]!);
  return isUnknown(pointee) || pointee.kind === "param" || pointee.kind === "projection";
}
