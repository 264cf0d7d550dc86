import type { Span } from "../../../diagnostics/span.ts";
import type { AdtDef, VariantDef } from "../../defs.ts";
import { discriminantType } from "../../types/mod.ts";
import { NO_ARGS, ptrTy, type Ty } from "../../types/ty.ts";
import type { Expr, ExprOf } from "../../types/typed_tree.ts";
import { scalar, wrapToType } from "../constants.ts";
import type { CastKind, Operand, Rvalue } from "../mir.ts";
import { project } from "../visit.ts";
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
  if (from.kind === "ref") {
    // `&[T; N] as *const T`.
    const array = project(lowerPlace(builder, operand), { kind: "deref", ty: from.args[0] });
    const pointerTy = ptrTy(from.args[0], from.data);
    return cast(builder.compute(pointerTy, builder.borrow(array, from.data, true), span), pointerTy, ty);
  }
  return cast(lowerOperand(builder, operand), from, ty);
}

function lowerDiscriminant(builder: Builder, operand: Expr, adt: AdtDef, span: Span): Operand {
  const ty = discriminantType(adt);
  if (operand.kind === "adt") return scalar(ty, wrapToType(ty, ownDiscriminant(operand.variant)));
  const place = builder.isCopy(operand.ty) ? lowerPlace(builder, operand) : lowerTemporary(builder, operand);
  return builder.compute(ty, { kind: "discriminant", place: builder.resolve(place) }, span);
}

const anchorsByEnum = new WeakMap<AdtDef, (VariantDef | null)[]>();

/** Evaluates only the expression that `variant` counts from, since a later one may itself cast `variant`. */
function ownDiscriminant(variant: VariantDef): bigint {
  const { resolver, evaluator } = variant.crate.session;
  const adt = variant.parent;
  let anchors = anchorsByEnum.get(adt);
  if (!anchors) {
    resolver.resolveSignature(adt);
    let latest: VariantDef | null = null;
    anchorsByEnum.set(adt, anchors = adt.variants.map((each) => latest = each.item.discriminant ? each : latest));
  }
  const anchor = anchors[variant.index];
  if (!anchor) return BigInt(variant.index);
  const tree = evaluator.valueTree(evaluator.evaluate(anchor.item.discriminant!.def!, NO_ARGS));
  return (tree as Extract<typeof tree, { kind: "scalar" }>).value + BigInt(variant.index - anchor.index);
}
