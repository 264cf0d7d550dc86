// Conditions as control flow.
import type { Expr } from "../../types/mod.ts";
import { branchOn } from "../visit.ts";
import { lowerScrutinee, matchOne, scheduleVariables } from "./bindings.ts";
import type { Builder } from "./builder.ts";
import { lowerOperand } from "./operands.ts";
import type { Exit } from "./scopes.ts";

/** Leaves for `exit` if `condition` is `leavesOn`, and else falls through. A `let` binds in the current scope. */
export function lowerCondition(builder: Builder, condition: Expr, exit: Exit, leavesOn = false): void {
  const { graph, scopes } = builder;
  if (condition.kind === "unary") return lowerCondition(builder, condition.operand, exit, !leavesOn);
  if (condition.kind === "logical") {
    const decisive = condition.operator === "||";
    const onDecided = decisive === leavesOn ? exit : scopes.newExit();
    const earlier: Expr[] = [];
    let first = condition.left;
    for (; first.kind === "logical" && first.operator === condition.operator; first = first.left) {
      earlier.push(first.right);
    }
    earlier.push(first);
    for (const operand of earlier.reverse()) lowerCondition(builder, operand, onDecided, decisive);
    lowerCondition(builder, condition.right, exit, leavesOn);
    if (onDecided !== exit) scopes.join(onDecided);
  } else if (condition.kind === "let") {
    const { scrutinee, pattern } = condition;
    scopes.leaveFrom(matchOne(builder, lowerScrutinee(builder, scrutinee, false), pattern, scrutinee.span), exit);
    scheduleVariables(builder, pattern, scopes.current);
  } else {
    scopes.openTerminating(condition.span);
    const operand = lowerOperand(builder, condition);
    const leaving = graph.newBlock();
    const staying = graph.newBlock();
    graph.terminate(
      branchOn(operand, leavesOn ? leaving : staying, leavesOn ? staying : leaving, condition.span),
      staying,
    );
    scopes.leaveFrom(leaving, exit);
    scopes.close();
  }
}
