import type { Span } from "../../../diagnostics/mod.ts";
import type { AdtDef } from "../../defs.ts";
import { discriminantOf, discriminantType, type Expr, type ExprOf, type Ty } from "../../types/mod.ts";
import { scalar } from "../constants.ts";
import type { CastKind, Operand, Rvalue } from "../mir.ts";
import type { Builder } from "./builder.ts";
import { lowerOperand } from "./operands.ts";
import { lowerPlace, lowerTemporary } from "./places.ts";

function isPointer(ty: Ty): boolean {
  return ty.kind === "ptr" || ty.kind === "fnPtr";
}

function castKind(from: Ty, to: Ty): CastKind {
  if (isPointer(from)) return isPointer(to) ? "pointer" : "pointerToInt";
  return isPointer(to) ? "intToPointer" : "numeric";
}

function cast(operand: Operand, from: Ty, to: Ty): Rvalue {
  return from === to ? { kind: "use", operand } : { kind: "cast", cast: castKind(from, to), operand };
}

export function lowerCast(builder: Builder, { operand, ty, span }: ExprOf<"cast">): Rvalue {
  const from = operand.ty;
  if (from.kind === "adt") {
    return cast(lowerDiscriminant(builder, operand, from.def, span), discriminantType(from.def), ty);
  }
  return cast(lowerOperand(builder, operand), from, ty);
}

function lowerDiscriminant(builder: Builder, operand: Expr, adt: AdtDef, span: Span): Operand {
  const ty = discriminantType(adt);
  if (operand.kind === "adt") return scalar(ty, discriminantOf(adt, operand.variant.index));
  const place = builder.isCopy(operand.ty) ? lowerPlace(builder, operand) : lowerTemporary(builder, operand);
  return builder.compute(ty, { kind: "discriminant", place: builder.resolve(place) }, span);
}
