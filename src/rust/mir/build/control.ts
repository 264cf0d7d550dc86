// Branches, loops and jumps.
import { type Expr, type ExprOf, isUnit } from "../../types/mod.ts";
import { boolValue, unitValue } from "../constants.ts";
import { RETURN_LOCAL } from "../mir.ts";
import { localPlace } from "../visit.ts";
import { writeUnit } from "./blocks.ts";
import type { Builder, Destination } from "./builder.ts";
import { lowerCondition } from "./conditions.ts";

/** Where the body's result goes. */
export function returnDestination(builder: Builder): Destination {
  return isUnit(builder.locals[RETURN_LOCAL]!.ty) ? null : localPlace(RETURN_LOCAL);
}

/** Whether `expr` is an `if` that leaves no temporaries to the scope around it. */
function isSelfContainedIf(expr: Expr): expr is ExprOf<"if"> {
  return expr.kind === "if" && (expr.condition.kind !== "let" || expr.span.ctx.edition >= 2024);
}

export function lowerIf(builder: Builder, first: ExprOf<"if">, into: Destination): void {
  const { graph, scopes } = builder;
  const end = graph.newBlock();
  let rest: Expr | null = first;
  do {
    const { condition, then, otherwise, span } = rest as ExprOf<"if">;
    const onFalse = scopes.newExit();
    // From 2024 on, the temporaries of an `if let` die before its `else`.
    if (span.ctx.edition >= 2024) scopes.openTerminating(then.span);
    else scopes.open(then.span);
    lowerCondition(builder, condition, onFalse);
    builder.intoScoped(then, into);
    scopes.close();
    graph.link(scopes.divert(onFalse), end, span);
    rest = otherwise;
  } while (rest && isSelfContainedIf(rest));
  if (rest) builder.intoScoped(rest, into);
  else writeUnit(builder, first, into);
  graph.continueAt(end, first.span);
}

export function lowerLogical(builder: Builder, expr: ExprOf<"logical">, destination: Destination): void {
  const { graph, scopes } = builder;
  const decisive = expr.operator === "||";
  const onDecided = scopes.newExit();
  lowerCondition(builder, expr.left, onDecided, decisive);
  builder.intoScoped(expr.right, destination);
  const undecided = scopes.divert(onDecided);
  builder.assign(destination!, { kind: "use", operand: boolValue(builder.types, decisive) }, expr.span);
  graph.continueAt(graph.newBlock(), expr.span);
  graph.link(undecided, graph.current, expr.span);
}

export function lowerLoop(builder: Builder, { body, target, span }: ExprOf<"loop">, destination: Destination): void {
  const { graph, scopes } = builder;
  const onBreak = scopes.newExit();
  const onContinue = scopes.newExit();
  builder.breakables.set(target, { destination, onBreak, onContinue });
  const header = graph.newBlock();
  graph.continueAt(header, span);
  builder.intoScoped(body, null);
  scopes.join(onContinue);
  graph.terminate({ kind: "goto", target: header, isBackEdge: true, span });
  scopes.connect(onBreak, graph.current);
}

export function lowerJump(builder: Builder, expr: ExprOf<"break" | "continue" | "return">): void {
  const { scopes } = builder;
  if (expr.kind === "return") {
    if (expr.value) builder.into(expr.value, returnDestination(builder));
    return scopes.leave(builder.onReturn);
  }
  const { destination, onBreak, onContinue } = builder.breakables.get(expr.target)!;
  if (expr.kind === "continue") return scopes.leave(onContinue!);
  if (expr.value) builder.into(expr.value, destination);
  else if (destination) builder.assign(destination, { kind: "use", operand: unitValue(builder.types) }, expr.span);
  scopes.leave(onBreak);
}
