// An assertion is often written in two parts: a `bool` constant that compares, and an array length or `assert!` that
// fails if it is false. The failing part no longer has the operands, so short constants remember their last comparison.
import type { Note } from "../../diagnostics/mod.ts";
import { type Body, builtMir } from "../../rust/mir/mod.ts";
import { type BodyOwner, sessionCache } from "../../rust/mod.ts";
import { monomorphize, type Ty } from "../../rust/types/mod.ts";
import type { Position, Value } from "../bytecode/instruction.ts";
import type { Builder } from "../lower/builder.ts";
import { type Comparison, comparisonText } from "./comparisons.ts";

const MOST_BLOCKS = 24;
const MOST_NOTES = 3;

const lastComparisons = sessionCache<BodyOwner, Map<string, Note>>();

function instanceKey(args: readonly Ty[]): string {
  return args.map(({ id }) => id).join();
}

function isShortConstant({ owner, blocks }: Body): boolean {
  return owner.kind !== "fn" && !owner.crate.isLibrary && blocks.length <= MOST_BLOCKS &&
    !blocks.some(({ terminator }) => terminator.kind === "goto" && terminator.isBackEdge);
}

export function rememberComparison(builder: Builder, comparison: Comparison, outcome: Value): void {
  const { body, scope: { owner, args }, position: { span } } = builder;
  if ((owner.kind !== "anonConst" && body.locals[0]!.ty.kind !== "bool") || !isShortConstant(body)) return;
  const operands = [...comparison.left.values, ...comparison.right.values];
  builder.tell("comparison", [...operands, outcome], (call) => {
    const message = comparisonText(comparison, call, call.operand(operands.length) !== 0n);
    lastComparisons(owner.crate.session).getOrInsert(owner, new Map())
      .set(instanceKey(args), { level: "note", message, span });
  });
}

/** For a panic in a constant's own code: its last comparison, or else those of the constants that it uses. */
export function conditionNotes(stack: readonly Position[]): Note[] {
  const { owner, args } = stack.at(-1)!.scope;
  const body = builtMir(owner);
  if (!isShortConstant(body) || stack.slice(0, -1).some(({ scope }) => !scope.owner.crate.isLibrary)) return [];
  const noteOf = (def: BodyOwner, given: readonly Ty[]): Note | [] =>
    lastComparisons(owner.crate.session).get(def)?.get(instanceKey(given)) ?? [];
  const used = body.requiredConsts.map(({ def, args: generic }) =>
    noteOf(def, generic.map((arg) => monomorphize(arg, args)))
  );
  return [...new Set([noteOf(owner, args), ...used].flat())].slice(0, MOST_NOTES);
}
