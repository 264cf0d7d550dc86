// The code for the tests that patterns make. Each falls through when it fails.
import type { Span } from "../../../diagnostics/mod.ts";
import { discriminantsOf, discriminantType, type Ty } from "../../types/mod.ts";
import { boundsOf, scalar } from "../constants.ts";
import type { BlockId, Operand, Rvalue } from "../mir.ts";
import { branchOn } from "../visit.ts";
import type { Builder } from "./builder.ts";
import { emitCall, traitMethod } from "./calls.ts";
import type { Subject, ValueTest } from "./rows.ts";

export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
}

type Comparison = readonly [operator: "==" | ">=" | "<=" | "<", bound: bigint];

/** Jumps to `target` if all `comparisons` of `value` hold. */
function emitComparisons(
  builder: Builder,
  value: Operand,
  ty: Ty,
  comparisons: readonly Comparison[],
  target: BlockId,
  span: Span,
): void {
  const { graph } = builder;
  const onFailure = graph.newBlock();
  for (const [operator, bound] of comparisons) {
    const test: Rvalue = { kind: "binary", operator, left: value, right: scalar(ty, bound), isChecked: false };
    const next = graph.newBlock();
    graph.terminate(branchOn(builder.compute(builder.types.bool, test, span), next, onFailure, span), next);
  }
  graph.link(graph.current, target, span);
  graph.current = onFailure;
}

export function emitValueTest(builder: Builder, { subject, pattern }: ValueTest, target: BlockId): void {
  const { ty, span } = pattern;
  const value = builder.read(subject.place, ty, span);
  if (pattern.kind === "string") {
    const destination = builder.temporary(builder.types.bool, span);
    const callee = traitMethod(builder, "cmp::PartialEq", "eq", [builder.types.str, builder.types.str]);
    const args: Operand[] = [value, { kind: "bytes", ty, value: pattern.value }];
    emitCall(builder, { callee, args, destination, syntax: "operator", nameSpan: span, span }, true);
    const next = builder.graph.newBlock();
    return builder.graph.terminate(branchOn({ kind: "move", place: destination, span }, target, next, span), next);
  }
  const { start, end, isInclusive } = pattern;
  const comparisons: Comparison[] = [];
  if (start !== null) comparisons.push([start === end ? "==" : ">=", start]);
  if (end !== null && end !== start) comparisons.push([isInclusive ? "<=" : "<", end]);
  emitComparisons(builder, value, ty, comparisons, target, span);
}

/** The number that interval tests of `subject` look at, with its type. */
function readNumber(builder: Builder, { place: unresolved, ty }: Subject, span: Span): [Operand, Ty] {
  const place = builder.resolve(unresolved);
  if (ty.kind !== "adt" && ty.kind !== "slice") return [{ kind: "copy", place, span }, ty];
  const numberTy = ty.kind === "adt" ? discriminantType(ty.def) : builder.types.usize;
  const number = builder.temporary(numberTy, span);
  builder.assign(number, { kind: ty.kind === "adt" ? "discriminant" : "length", place }, span);
  return [{ kind: "copy", place: number, span }, numberTy];
}

/** Jumps to the target of whichever of the disjoint `cases` holds: one switch, then a comparison for each range. */
export function emitIntervalTests(
  builder: Builder,
  subject: Subject,
  cases: readonly (Interval & { readonly target: BlockId })[],
  scrutineeSpan: Span,
  patternSpan: Span,
): void {
  const { graph } = builder;
  const [operand, ty] = readNumber(builder, subject, scrutineeSpan);
  const singles = cases.filter(({ low, high }) => low === high);
  if (singles.length > 0) {
    const discriminants = subject.ty.kind === "adt" ? discriminantsOf(subject.ty.def) : null;
    const next = graph.newBlock();
    const otherwise = ty.kind === "bool" && singles.length === 2 ? singles.pop()!.target : next;
    const values = singles.map(({ low }) => discriminants ? discriminants[Number(low)]! : low);
    const targets = singles.map(({ target }) => target);
    graph.terminate({ kind: "switch", operand, values, targets, otherwise, span: scrutineeSpan }, next);
  }
  for (const { low, high, target } of cases) {
    if (low === high) continue;
    const [least, greatest] = boundsOf(ty);
    const comparisons: Comparison[] = [];
    if (low > least) comparisons.push([">=", low]);
    if (high < greatest) comparisons.push(["<=", high]);
    emitComparisons(builder, operand, ty, comparisons, target, patternSpan);
  }
}
