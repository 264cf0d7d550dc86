// Tells whether a mention lies in code that an optimiser would remove, and rustc would then perhaps not look at.
import { attempt, Failure, type Span } from "../../diagnostics/mod.ts";
import { KnownValues } from "../checks/mod.ts";
import type { BodyOwner } from "../defs.ts";
import { layoutOf } from "../layout/mod.ts";
import {
  type BasicBlock,
  type BlockId,
  builtMir,
  type Call,
  type Operand,
  operandTy,
  statementOperands,
  terminatorOperands,
} from "../mir/mod.ts";
import { sessionCache } from "../query.ts";
import { monomorphize, resolveInstance, type Ty } from "../types/mod.ts";
import type { Mention, Node } from "./graph.ts";

/** How many calls deep to look for a function that returns a constant. */
const INLINING_DEPTH = 3;

function knownValuesIn(def: BodyOwner, args: readonly Ty[], depth: number): KnownValues {
  const body = builtMir(def);
  const resultOf = (call: Call): bigint | undefined => {
    const callee = monomorphize(operandTy(body, call.callee), args);
    if (depth === 0 || call.args.length > 0 || callee.kind !== "fnItem") return undefined;
    const instance = resolveInstance(callee);
    if (instance.kind === "item") return knownValuesIn(instance.def, instance.args, depth - 1).result;
    return instance.kind === "intrinsic" && instance.def.name === "size_of"
      ? layoutOf(instance.args[0]!).exactSize
      : undefined;
  };
  return new KnownValues(body, { args, resultOf });
}

function spansIn({ statements, terminator }: BasicBlock): Span[] {
  const constantSpans = (operands: readonly Operand[]): Span[] =>
    operands.flatMap((operand) => operand.kind === "item" ? [operand.span] : []);
  return statements.flatMap((statement) => [statement.span, ...constantSpans(statementOperands(statement))])
    .concat(terminator.span, constantSpans(terminatorOperands(terminator)));
}

const deadSpansByNode = sessionCache<Node, ReadonlySet<Span> | Failure>();

function findDeadSpans(def: BodyOwner, args: readonly Ty[]): ReadonlySet<Span> {
  const { reached } = knownValuesIn(def, args, INLINING_DEPTH);
  const { blocks } = builtMir(def);
  const dead = new Set(blocks.filter((_, id) => !reached.has(id as BlockId)).flatMap(spansIn));
  for (const id of reached) for (const span of spansIn(blocks[id]!)) dead.delete(span);
  return dead;
}

export function isInDeadCode({ by, span }: Mention): boolean {
  const { item } = by;
  if (!span || item.kind !== "function" || item.def.crate.isLibrary) return false;
  let dead = deadSpansByNode(item.def.crate.session).get(by);
  if (!dead) deadSpansByNode(item.def.crate.session).set(by, dead = attempt(() => findDeadSpans(item.def, item.args)));
  return !(dead instanceof Failure) && dead.has(span);
}
