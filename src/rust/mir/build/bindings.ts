// Declares the variables of patterns, and gives them their values.
import type { Span } from "../../../diagnostics/mod.ts";
import { type BindingPattern, forEachBinding } from "../../captures/mod.ts";
import type { ast } from "../../syntax/mod.ts";
import { type Expr, isFreeze, type Pattern, refTy } from "../../types/mod.ts";
import type { BlockId, LocalId, Place } from "../mir.ts";
import { localPlace } from "../visit.ts";
import type { Builder } from "./builder.ts";
import { decide, type Match } from "./decision.ts";
import { lowerPlace } from "./places.ts";
import { type Binding, Subject } from "./rows.ts";
import type { DropScope } from "./scopes.ts";

/** Whether `pattern` is just a variable, which can take the value in place. */
export function isLoneVariable(pattern: Pattern): pattern is BindingPattern {
  return pattern.kind === "binding" && pattern.mode === "value" && !pattern.subpattern;
}

/** The local for a pattern's variable, made on first use. */
export function declare(builder: Builder, binding: BindingPattern, annotation: ast.Type | null = null): LocalId {
  const { local: variable, mode, isMut, span } = binding;
  let local = builder.variables.get(variable);
  if (local === undefined) {
    const ty = mode === "value" ? binding.ty : refTy(binding.ty, mode === "refMut");
    builder.variables.set(variable, local = builder.addLocal({ ty, span, variable, isMut, annotation }));
    const { owner } = builder;
    // Whether a constant may hold a cell is judged by dataflow, in which only the end of a variable clears it.
    const mayHoldCell = owner.kind !== "fn" && owner.kind !== "closure" && !isFreeze(ty, owner);
    if (mayHoldCell || owner.crate.session.options.marksEveryVariable) builder.scopes.marked.add(local);
  }
  return local;
}

export function bind(builder: Builder, bindings: readonly Binding[], scrutineeSpan: Span): void {
  for (const { pattern, place } of bindings) {
    const { mode, ty, span } = pattern;
    const local = declare(builder, pattern);
    builder.startStorage(local, null);
    if (mode !== "value") {
      builder.assign(localPlace(local), builder.borrow(place, mode === "refMut"), span);
      continue;
    }
    // A place of its own, since the move checker finds the scrutinee by it.
    const operand = builder.read({ ...place }, ty, span);
    if (operand.kind === "move") builder.facts.scrutinees.set(operand.place, scrutineeSpan);
    builder.assign(localPlace(local), { kind: "use", operand }, span);
  }
}

/** Makes the variables of `pattern`, which are bound by now, die with `scope`. */
export function scheduleVariables(builder: Builder, pattern: Pattern, scope: DropScope): void {
  forEachBinding(pattern, (binding) => {
    const local = declare(builder, binding);
    builder.scopes.schedule(scope, "storageDead", local);
    builder.scheduleDrop(local, scope);
  });
}

export function lowerScrutinee(builder: Builder, scrutinee: Expr, isHeld: boolean): Subject {
  const place = lowerPlace(builder, scrutinee, isHeld);
  mention(builder, place, false, scrutinee.span);
  return new Subject(place, scrutinee.ty);
}

export function mention(builder: Builder, unresolved: Place, isRead: boolean, span: Span): void {
  const place = builder.upvars.resolve(unresolved);
  if (place && (isRead || place.projections.length > 0)) builder.graph.push({ kind: "mention", place, isRead, span });
}

/** Binds each of `matches`, and goes on where they meet. */
export function bindMatches(builder: Builder, matches: readonly Match[], span: Span): void {
  const { graph } = builder;
  const bound = graph.newBlock();
  for (const { block, bindings } of matches) {
    graph.current = block;
    bind(builder, bindings, span);
    graph.continueAt(bound, span);
  }
}

/** Goes on where `pattern` has matched and is bound, and returns the unfinished block for a mismatch. */
export function matchOne(builder: Builder, subject: Subject, pattern: Pattern, span: Span): BlockId {
  const matches = decide(builder, subject, [{ pattern, hasGuard: false }], span)[0]!;
  const onMismatch = builder.graph.current;
  bindMatches(builder, matches, span);
  return onMismatch;
}

/** Binds a pattern that the exhaustiveness check guarantees to match. */
export function bindIrrefutable(
  builder: Builder,
  subject: Subject,
  pattern: Pattern,
  scope: DropScope,
  span: Span,
): void {
  builder.graph.blocks[matchOne(builder, subject, pattern, span)]!.terminator = { kind: "unreachable", span };
  scheduleVariables(builder, pattern, scope);
}
