import type { Expr } from "../../types/mod.ts";
import { lowerAssignment, lowerCompoundAssignment } from "./assignments.ts";
import { lowerBlock, writeUnit } from "./blocks.ts";
import type { Builder, Destination } from "./builder.ts";
import { lowerCall } from "./calls.ts";
import { lowerIf, lowerJump, lowerLogical, lowerLoop } from "./control.ts";
import { lowerMatch } from "./matches.ts";
import { withoutNoOps } from "./purity.ts";
import { lowerRvalue } from "./rvalues.ts";

/** Evaluates an expression into a place that it cannot see. */
export function lowerInto(builder: Builder, written: Expr, into: Destination): void {
  const expr = withoutNoOps(builder.owner, written);
  switch (expr.kind) {
    case "block":
      return lowerBlock(builder, expr, into);
    case "call":
      return lowerCall(builder, expr, into);
    case "if":
      return lowerIf(builder, expr, into);
    case "match":
      return lowerMatch(builder, expr, into);
    case "loop":
      return lowerLoop(builder, expr, into);
    case "logical":
      return lowerLogical(builder, expr, into);
    case "break":
    case "continue":
    case "return":
      return lowerJump(builder, expr);
    case "assign":
      lowerAssignment(builder, expr);
      return writeUnit(builder, expr, into);
    case "compoundAssign":
      lowerCompoundAssignment(builder, expr);
      return writeUnit(builder, expr, into);
    case "coerce":
      if (expr.coercion !== "neverToAny") break;
      builder.into(expr.operand, null);
      return builder.graph.terminate({ kind: "unreachable", span: expr.span });
    case "tuple":
      if (!into) return;
  }
  const rvalue = lowerRvalue(builder, expr)!;
  builder.assign(into ?? builder.sink(expr.ty, expr.span), rvalue, expr.span);
}
