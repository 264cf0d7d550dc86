// Shows both sides of the comparison that led to a panic. All the code for it lies on the way to the panic.
import type { Span } from "../../diagnostics/mod.ts";
import { type BasicBlock, type BlockId, type Body, type Operand, operandTy } from "../../rust/mir/mod.ts";
import { type Block, type HostCall, newBlock } from "../bytecode/instruction.ts";
import type { Num } from "../lower/arithmetic.ts";
import type { Builder } from "../lower/builder.ts";
import { scalarDebug } from "../values/debug.ts";

const MOST_BLOCKS_FOLLOWED = 8;

export interface Comparison {
  readonly operator: string;
  readonly left: Num;
  readonly right: Num;
}

function leadsToPanic(body: Body, id: BlockId): boolean {
  for (let followed = 0; followed < MOST_BLOCKS_FOLLOWED; followed++) {
    const { terminator } = body.blocks[id]!;
    if (terminator.kind === "call" && terminator.target === null) {
      const callee = operandTy(body, terminator.callee).def;
      return callee?.parent?.name === "panicking" && callee.crate.isLibrary;
    }
    if (terminator.kind !== "call" && (terminator.kind !== "goto" || terminator.isBackEdge)) break;
    id = terminator.target!;
  }
  return false;
}

/** Where the comparison is written, if the block's last act is to compare into the temporary `condition`. */
function comparisonSpan(body: Body, { statements }: BasicBlock, condition: Operand): Span | null {
  const last = statements.findLast(({ kind }) => kind === "assign");
  if (last?.kind !== "assign" || last.rvalue.kind !== "binary" || !("place" in condition)) return null;
  const { local, projections } = last.place;
  const isTested = local === condition.place.local && projections.length === 0 && !body.locals[local]!.variable;
  return isTested ? last.valueSpan ?? last.span : null;
}

function sideText({ ty, values }: Num, call: HostCall, first: number): string {
  const raw = values.length === 2 ? call.operand(first + 1) << 64n | call.operand(first) : call.operand(first);
  return scalarDebug(ty, ty.kind === "int" && ty.data.isSigned ? BigInt.asIntN(ty.data.bits, raw) : raw);
}

/** The operands of `call` start with the two sides. */
export function comparisonText({ operator, left, right }: Comparison, call: HostCall, outcome: boolean): string {
  return `\`${sideText(left, call, 0)} ${operator} ${sideText(right, call, left.values.length)}\` is ${outcome}`;
}

/** The block that a `switch`, which ends `from`, should go to for `id`: `target`, or a detour that leaves a note. */
export function noteComparison(builder: Builder, from: BasicBlock, id: BlockId, target: Block): Block {
  const { body, block, lastComparison } = builder;
  const { terminator } = from;
  if (!lastComparison || terminator.kind !== "switch" || body.owner.crate.isLibrary) return target;
  const span = leadsToPanic(body, id) && comparisonSpan(body, from, terminator.operand);
  if (!span) return target;
  const { left, right } = lastComparison;
  const outcome = (terminator.values[0] !== 0n) === (id === terminator.targets[0]);
  const detour = builder.block = newBlock();
  builder.tell("comparison", [...left.values, ...right.values], (call) => {
    call.explainPanic({ level: "note", message: comparisonText(lastComparison, call, outcome), span });
  });
  builder.jump(target);
  builder.block = block;
  return detour;
}
