// Blocks and their statements.
import { forEachBinding } from "../../captures/mod.ts";
import { type Expr, type ExprOf, isUnit, type Statement } from "../../types/mod.ts";
import { unitValue } from "../constants.ts";
import { localPlace } from "../visit.ts";
import {
  bindIrrefutable,
  declare,
  isLoneVariable,
  lowerScrutinee,
  matchOne,
  mention,
  scheduleVariables,
} from "./bindings.ts";
import { type Builder, type Destination, isPlain } from "./builder.ts";
import { borrowsScrutinee, extendBorrows, extendPlace } from "./extension.ts";
import { lowerTemporary } from "./places.ts";
import type { DropScope } from "./scopes.ts";

type Let = Extract<Statement, { kind: "let" }>;

/** Completes an expression that has no value to give. If its type is not `()`, this point is never reached. */
export function writeUnit(builder: Builder, { ty, span }: Expr, into: Destination): void {
  if (into && isUnit(ty)) builder.assign(into, { kind: "use", operand: unitValue(builder.types) }, span);
}

export function lowerBlock(builder: Builder, block: ExprOf<"block">, into: Destination): void {
  const { scopes } = builder;
  const { tail, target, span } = block;
  const onBreak = target && scopes.newExit();
  if (onBreak) builder.breakables.set(target, { destination: into, onBreak, onContinue: null });
  const scope = scopes.open(span);
  for (const statement of block.statements) {
    if (statement.kind === "let") lowerLet(builder, statement, scope);
    else lowerDiscarded(builder, statement.expr);
  }
  if (!tail) writeUnit(builder, block, into);
  else if (span.ctx.edition >= 2024) builder.intoScoped(tail, into);
  else builder.into(tail, into);
  scopes.close();
  if (onBreak) scopes.join(onBreak);
}

function lowerDiscarded(builder: Builder, expr: Expr): void {
  builder.scopes.openTerminating(expr.span);
  if (isUnit(expr.ty) || expr.ty.kind === "never") builder.into(expr, null);
  else lowerTemporary(builder, expr);
  builder.scopes.close();
}

function lowerLet(builder: Builder, statement: Let, scope: DropScope): void {
  const { graph, scopes } = builder;
  const { pattern, init, otherwise, annotation, span } = statement;
  if (!init) return declareDeferred(builder, statement, scope);
  extendBorrows(builder, init, scope);
  if (borrowsScrutinee(pattern)) extendPlace(builder, init, scope);
  const onMismatch = scopes.newExit();
  scopes.openTerminating(span);
  if (otherwise) {
    scopes.leaveFrom(matchOne(builder, lowerScrutinee(builder, init, false), pattern, init.span), onMismatch);
  } else if (isLoneVariable(pattern)) {
    const local = declare(builder, pattern, annotation);
    builder.startStorage(local, scope);
    builder.into(init, localPlace(local));
    // A borrow in the value must outlast the scopes inside the initialiser, even if the variable is never used.
    if (hasInnerScopes(init) && (init.ty.kind === "ref" || !isPlain(init.ty))) {
      mention(builder, localPlace(local), true, span);
    }
    builder.scheduleDrop(local, scope);
  } else {
    bindIrrefutable(builder, lowerScrutinee(builder, init, false), pattern, scope, init.span);
  }
  scopes.close();
  if (!otherwise) return;
  const matched = scopes.divert(onMismatch);
  builder.intoScoped(otherwise, null);
  graph.terminate({ kind: "unreachable", span: otherwise.span }, matched);
  scheduleVariables(builder, pattern, scope);
}

function hasInnerScopes({ kind }: Expr): boolean {
  return kind === "block" || kind === "if" || kind === "match" || kind === "loop";
}

function declareDeferred(builder: Builder, { pattern, annotation }: Let, scope: DropScope): void {
  forEachBinding(pattern, (binding) => {
    const local = declare(builder, binding, binding === pattern ? annotation : null);
    builder.facts.deferred.add(local);
    builder.scopes.marked.add(local);
    builder.startStorage(local, scope);
    builder.scheduleDrop(local, scope);
  });
}
