import type { Span } from "../../../diagnostics/mod.ts";
import type { Arm, Expr, ExprOf, Types } from "../../types/mod.ts";
import { usizeValue } from "../constants.ts";
import type { BlockId, Terminator } from "../mir.ts";
import { successors } from "../visit.ts";
import { bind, bindMatches, lowerScrutinee, mention, scheduleVariables } from "./bindings.ts";
import type { Builder, Destination } from "./builder.ts";
import { lowerCondition } from "./conditions.ts";
import { decide, type Match } from "./decision.ts";
import type { Graph } from "./graph.ts";
import type { Exit } from "./scopes.ts";

export function lowerMatch(builder: Builder, { scrutinee, arms, span }: ExprOf<"match">, into: Destination): void {
  const { graph } = builder;
  const subject = lowerScrutinee(builder, scrutinee, arms.some((arm) => arm.guard));
  if (arms.length === 0) mention(builder, subject.place, true, scrutinee.span);
  const head = graph.current;
  const start = graph.newBlock();
  graph.continueAt(start, span);
  const choices = arms.map(({ pattern, guard }) => ({ pattern, hasGuard: guard !== null }));
  const matches = decide(builder, subject, choices, scrutinee.span);
  const end = graph.newBlock();
  graph.terminate({ kind: "unreachable", span: scrutinee.span }, end);

  // As in rustc, an arm that earlier ones cover is still checked, and still requires its constants.
  const targets = coveredArms(graph, start, arms, matches);
  if (targets.length > 0) graph.blocks[head]!.terminator = imaginarySwitch(builder.types, targets, start, span);
  linkAfterGuards(builder, arms, matches, span);
  arms.forEach((arm, at) => {
    lowerArm(builder, arm, matches[at]!, scrutinee.span, into);
    graph.continueAt(end, arm.span);
  });
}

function imaginarySwitch(types: Types, targets: readonly BlockId[], otherwise: BlockId, span: Span): Terminator {
  const values = targets.map((_, at) => BigInt(at));
  return {
    kind: "switch",
    operand: usizeValue(types, targets.length),
    values,
    targets,
    otherwise,
    isImaginary: true,
    span,
  };
}

/** As in rustc, what a failed guard has moved or assigned counts in all later arms, whatever their patterns. */
function linkAfterGuards({ graph, types }: Builder, arms: readonly Arm[], matches: Match[][], span: Span): void {
  const firstGuarded = arms.findIndex((arm) => arm.guard);
  if (firstGuarded < 0) return;
  let next: BlockId | null = null;
  for (let arm = arms.length - 1; arm >= firstGuarded; arm--) {
    const ways = matches[arm]!;
    for (let at = ways.length - 1; at >= 0; at--) {
      const way = ways[at]!;
      if (next !== null) {
        const [block, onRejection] = [graph.newBlock(), graph.newBlock()];
        graph.blocks[way.block]!.terminator = imaginarySwitch(types, [next], block, span);
        graph.blocks[onRejection]!.terminator = imaginarySwitch(types, [next], way.onRejection, span);
        ways[at] = { ...way, block, onRejection };
      }
      next = way.block;
    }
  }
}

/** The first blocks of the arms to which the tests from `start` on never lead. */
function coveredArms(graph: Graph, start: BlockId, arms: readonly Arm[], matches: readonly Match[][]): BlockId[] {
  const rejections = new Map<BlockId, BlockId>();
  arms.forEach((arm, at) => {
    if (arm.guard) { for (const { block, onRejection } of matches[at]!) rejections.set(block, onRejection); }
  });
  const reached = new Set([start]);
  for (const block of reached) {
    const rejection = rejections.get(block);
    if (rejection !== undefined) reached.add(rejection);
    for (const next of successors(graph.blocks[block]!.terminator)) reached.add(next);
  }
  return matches.filter((ways) => !ways.some(({ block }) => reached.has(block))).map((ways) => ways[0]!.block);
}

function lowerArm(builder: Builder, arm: Arm, matches: readonly Match[], span: Span, into: Destination): void {
  const { scopes } = builder;
  const rejections = arm.guard ? matches.map(() => scopes.newExit()) : [];
  const scope = scopes.openTerminating(arm.span);
  const accepted = matches.map((match, at) =>
    arm.guard ? lowerGuard(builder, arm.guard, match, rejections[at]!, span) : match
  );
  bindMatches(builder, accepted, span);
  scheduleVariables(builder, arm.pattern, scope);
  builder.into(arm.body, into);
  scopes.close();
  rejections.forEach((exit, at) => scopes.connect(exit, matches[at]!.onRejection));
}

/** Returns what is left to bind once the guard has passed: nothing is moved or copied before that. */
function lowerGuard(builder: Builder, guard: Expr, match: Match, onRejection: Exit, span: Span): Match {
  const byValue = match.bindings.filter(({ pattern }) => pattern.mode === "value");
  builder.graph.current = match.block;
  bind(builder, match.bindings.filter(({ pattern }) => pattern.mode !== "value"), span);
  for (const { pattern, place } of byValue) builder.guardAliases.set(pattern.local, place);
  for (const { pattern } of match.bindings) builder.guarded.add(pattern.local);
  lowerCondition(builder, guard, onRejection);
  for (const { pattern } of match.bindings) builder.guarded.delete(pattern.local);
  for (const { pattern } of byValue) builder.guardAliases.delete(pattern.local);
  return { ...match, block: builder.graph.current, bindings: byValue };
}
