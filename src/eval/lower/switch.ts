// Many-way branches: tables where the values are dense, and a binary search between them.
import { type Block, newBlock, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Builder } from "./builder.ts";

export interface Case {
  /** Negative if the operand's type allows. */
  readonly value: bigint;
  readonly target: Block;
}

const bitsOf = (value: bigint): bigint => BigInt.asUintN(64, value);

function emitSorted(
  builder: Builder,
  operand: Value,
  cases: readonly Case[],
  otherwise: Block,
  isSigned: boolean,
): void {
  const lowest = cases[0]!.value;
  const span = cases.at(-1)!.value - lowest + 1n;
  if (cases.length === 1) {
    builder.branch(Op.BranchEq, [operand, bitsOf(lowest)], [cases[0]!.target, otherwise]);
  } else if (span <= 4 * cases.length + 64) {
    const table = new Array<Block>(Number(span) + 1).fill(otherwise);
    for (const { value, target } of cases) table[Number(value - lowest) + 1] = target;
    builder.branch(Op.Switch, [operand, bitsOf(lowest)], table, [Number(span)]);
  } else {
    const middle = cases.length >> 1;
    const [below, above] = [newBlock(), newBlock()];
    builder.branch(isSigned ? Op.BranchLtS : Op.BranchLtU, [operand, bitsOf(cases[middle]!.value)], [below, above]);
    builder.block = below;
    emitSorted(builder, operand, cases.slice(0, middle), otherwise, isSigned);
    builder.block = above;
    emitSorted(builder, operand, cases.slice(middle), otherwise, isSigned);
  }
}

function emitWide(builder: Builder, [low, high]: readonly Value[], cases: readonly Case[], otherwise: Block): void {
  const groups = [...Map.groupBy(cases, ({ value }) => bitsOf(value >> 64n))];
  const byHigh = groups.map(([value]) => ({ value, target: newBlock() }));
  emitSwitch(builder, [high!], byHigh, otherwise);
  groups.forEach(([, group], index) => {
    builder.block = byHigh[index]!.target;
    emitSwitch(builder, [low!], group.map(({ value, target }) => ({ value: bitsOf(value), target })), otherwise);
  });
}

/** Ends the current block. `operand` is the registers of one integer; the values are distinct. */
export function emitSwitch(
  builder: Builder,
  operand: readonly Value[],
  cases: readonly Case[],
  otherwise: Block,
): void {
  const first = operand[0]!;
  if (cases.length === 0) builder.jump(otherwise);
  else if (operand.length === 2) emitWide(builder, operand, cases, otherwise);
  else if (typeof first === "bigint") {
    builder.jump(cases.find(({ value }) => bitsOf(value) === first)?.target ?? otherwise);
  } else {
    const sorted = cases.length === 1 ? cases : cases.toSorted((a, b) => a.value < b.value ? -1 : 1);
    emitSorted(builder, first, sorted, otherwise, sorted[0]!.value < 0n);
  }
}
