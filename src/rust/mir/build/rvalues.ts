// Expressions that one assignment computes.
import { type Capture, capturesOf, captureTy } from "../../captures/mod.ts";
import type { VariantDef } from "../../defs.ts";
import { type Expr, type ExprOf, fieldTypes, type Ty } from "../../types/mod.ts";
import { knownLength } from "../constants.ts";
import type { Operand, Place, Projection, Rvalue } from "../mir.ts";
import { project } from "../visit.ts";
import type { Builder } from "./builder.ts";
import { lowerCast } from "./casts.ts";
import { holdOperands, lowerOperand, lowerOperands } from "./operands.ts";
import { lowerPlace, variablePlace } from "./places.ts";
import { isConstantExpr, isPlaceExpr } from "./purity.ts";

type BinaryOperator = ExprOf<"binary">["operator"];

export function aggregate(operands: readonly Operand[], variant: VariantDef | null = null): Rvalue {
  return { kind: "aggregate", variant, unionField: null, operands };
}

/** `ty` is the type of the result. */
export function binary(builder: Builder, operator: BinaryOperator, ty: Ty, left: Operand, right: Operand): Rvalue {
  const canOverflow = operator === "+" || operator === "-" || operator === "*" || operator === "<<" ||
    operator === ">>";
  const isChecked = canOverflow && ty.kind === "int" && builder.checksOverflow;
  return { kind: "binary", operator, left, right, isChecked };
}

/** Null, with nothing emitted, if `expr` takes control flow or a call. */
export function lowerRvalue(builder: Builder, expr: Expr): Rvalue | null {
  switch (expr.kind) {
    case "borrow":
      return builder.borrow(lowerPlace(builder, expr.operand), expr.isMut, expr.isRaw);
    case "unary": {
      const isChecked = expr.operator === "-" && expr.ty.kind === "int" && builder.checksOverflow;
      return { kind: "unary", operator: expr.operator, operand: lowerOperand(builder, expr.operand), isChecked };
    }
    case "binary":
      return lowerBinaryChain(builder, expr);
    case "cast":
      return lowerCast(builder, expr);
    case "coerce": {
      if (expr.coercion === "neverToAny") return null;
      const operand = lowerOperand(builder, expr.operand);
      if (expr.coercion !== "retype") return { kind: "cast", cast: expr.coercion, operand };
      return expr.ty === expr.operand.ty ? { kind: "use", operand } : { kind: "cast", cast: "pointer", operand };
    }
    case "tuple":
      if (expr.elements.length === 0) return { kind: "use", operand: lowerOperand(builder, expr) };
      return aggregate(lowerOperands(builder, expr.elements));
    case "array":
      return aggregate(lowerOperands(builder, expr.elements));
    case "repeat":
      return lowerRepeat(builder, expr);
    case "adt":
      return lowerConstruction(builder, expr);
    case "closure":
      return aggregate(capturesOf(expr.def).captures.map((capture) => lowerCapture(builder, capture, expr)));
    case "offsetOf":
      return { kind: "offsetOf", container: expr.container, fields: expr.fields };
    default:
      return isPlaceExpr(expr) || isConstantExpr(expr) ? { kind: "use", operand: lowerOperand(builder, expr) } : null;
  }
}

/** A loop rather than recursion, since generated code has chains of many thousand operators. */
function lowerBinaryChain(builder: Builder, last: ExprOf<"binary">): Rvalue {
  const later: ExprOf<"binary">[] = [];
  let first = last;
  for (; first.left.kind === "binary"; first = first.left) later.push(first);
  const operands = lowerOperands(builder, [first.left, first.right]);
  return later.reduceRight(
    (sofar, { operator, ty, left, right }) =>
      binary(builder, operator, ty, builder.compute(left.ty, sofar, left.span), lowerOperand(builder, right)),
    binary(builder, first.operator, first.ty, operands[0]!, operands[1]!),
  );
}

function lowerRepeat(builder: Builder, { element, ty }: ExprOf<"repeat">): Rvalue {
  if (knownLength(ty) !== 0) return { kind: "repeat", operand: lowerOperand(builder, element) };
  const isUnsized = element.kind === "coerce" && element.coercion === "unsize";
  if (isConstantExpr(isUnsized ? element.operand : element)) return aggregate([]);
  // No element takes the value, so it is dropped at once.
  const unused = builder.temporary(element.ty, element.span);
  builder.into(element, unused);
  if (builder.needsDrop(element.ty)) builder.dropNow(unused, element.span);
  return aggregate([]);
}

function lowerConstruction(builder: Builder, { variant, fields, base, ty, span }: ExprOf<"adt">): Rvalue {
  const values = fields.map((field) => field.value);
  if (variant.parent.item.kind === "union") {
    return { kind: "aggregate", variant, unionField: fields[0]!.index, operands: lowerOperands(builder, values) };
  }
  if (!base && fields.every((field, at) => field.index === at)) {
    return aggregate(lowerOperands(builder, values), variant);
  }
  let source: Place | undefined;
  const written = holdOperands(builder, values, values.length, () => {
    if (base) source = lowerPlace(builder, base);
  });
  const byIndex = new Map(fields.map((field, at) => [field.index, written[at]!]));
  const operands = fieldTypes(variant, ty.args, builder.owner).map((fieldTy, index) =>
    byIndex.get(index) ??
      builder.read(project(source!, { kind: "field", ty: fieldTy, index, variant: null }), fieldTy, span)
  );
  return aggregate(operands, variant);
}

function lowerCapture(builder: Builder, capture: Capture, { span }: Expr): Operand {
  // No capture reaches into an array, so every step is a projection.
  const place = (capture.steps as readonly Projection[]).reduce(project, variablePlace(builder, capture.variable));
  const ty = captureTy(capture);
  if (capture.mode === "value") {
    const operand = builder.read(place, ty, span);
    if (operand.kind !== "move" || !builder.guarded.has(capture.variable)) return operand;
    builder.facts.guardMoves.push({ variable: capture.variable, span });
    return { ...operand, kind: "copy" };
  }
  return builder.compute(ty, builder.borrow(place, capture.mode === "refMut"), span);
}
