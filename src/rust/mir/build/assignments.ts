import type { Span } from "../../../diagnostics/mod.ts";
import type { Expr, ExprOf } from "../../types/mod.ts";
import type { Operand, Place, Rvalue } from "../mir.ts";
import type { Builder } from "./builder.ts";
import { holdOperands, lowerOperand } from "./operands.ts";
import { lowerPlace } from "./places.ts";
import { isFixedPlace, isPure, withoutNoOps } from "./purity.ts";
import { binary, lowerRvalue } from "./rvalues.ts";

function store(builder: Builder, place: Place, rvalue: Rvalue, span: Span, valueSpan?: Span): void {
  const statement = builder.assign(place, rvalue, span, valueSpan);
  if (place.projections.length === 0) builder.facts.assignments.add(statement);
}

/** The value is evaluated before the place. With `mustHold` it cannot stay where it is until the store. */
function lowerSides(builder: Builder, target: Expr, value: Expr, mustHold: boolean): [Place, Operand] {
  if (!mustHold && isPure(target)) {
    const operand = lowerOperand(builder, value);
    return [lowerPlace(builder, target), operand];
  }
  let place: Place | undefined;
  const operands = holdOperands(builder, [value], 1, () => place = lowerPlace(builder, target));
  return [place!, operands[0]!];
}

export function lowerAssignment(builder: Builder, expr: ExprOf<"assign">): void {
  const { target, span } = expr;
  const value = withoutNoOps(builder.owner, expr.value);
  // These read their operands before they write, so they may overlap the target.
  if (isFixedPlace(target) && (value.kind === "binary" || value.kind === "unary" || value.kind === "cast")) {
    const rvalue = lowerRvalue(builder, value)!;
    return store(builder, lowerPlace(builder, target), rvalue, span, value.span);
  }
  const dropsOldValue = builder.needsDrop(target.ty);
  const [place, operand] = lowerSides(builder, target, value, !builder.isCopy(target.ty));
  if (dropsOldValue) builder.dropNow(place, target.span);
  store(builder, place, { kind: "use", operand }, dropsOldValue ? target.span : span);
}

export function lowerCompoundAssignment(builder: Builder, expr: ExprOf<"compoundAssign">): void {
  const { operator, target, value, span } = expr;
  const [place, operand] = lowerSides(builder, target, value, false);
  store(builder, place, binary(builder, operator, target.ty, builder.read(place, target.ty, span), operand), span);
}
