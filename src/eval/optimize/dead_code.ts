// Removes computations whose results are never read and that cannot fail, and computes into a copy's target.
import { BitSet } from "../../rust/mir/mod.ts";
import { type Block, type Instruction, type Procedure, type Register, successorsOf } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { loopHeads } from "./graph.ts";
import { WINDOW } from "./peephole.ts";

function isRemovable({ op, detail }: Instruction): boolean {
  // 128-bit operations have two results, so their handlers are of the checked kind even when they wrap.
  return op.kind === "value" || (op.isPure && op.operands.startsWith("dd") && !detail);
}

/** Turns what is live after the instruction into what is live before it. False if it is dead. */
function stepBack(live: BitSet, item: Instruction): boolean {
  const { defs, uses } = item;
  if (defs.length > 0 && isRemovable(item) && !live.has(defs[0]!) && !live.has(defs[defs.length - 1]!)) return false;
  for (let index = 0; index < defs.length; index++) live.delete(defs[index]!);
  for (let index = 0; index < uses.length; index++) {
    const use = uses[index]!;
    if (typeof use === "number") live.add(use);
  }
  return true;
}

function liveAtEnd(block: Block, onEntry: ReadonlyMap<Block, BitSet>, registerCount: number): BitSet {
  const live = new BitSet(registerCount);
  for (const successor of successorsOf(block)) live.unionWith(onEntry.get(successor)!);
  return live;
}

function liveOnEntry({ blocks, registerCount }: Procedure): Map<Block, BitSet> {
  const onEntry = new Map(blocks.map((block) => [block, new BitSet(registerCount)]));
  const heads = loopHeads(blocks);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (let position = blocks.length - 1; position >= 0; position--) {
      const block = blocks[position]!;
      const live = liveAtEnd(block, onEntry, registerCount);
      for (let index = block.instructions.length - 1; index >= 0; index--) stepBack(live, block.instructions[index]!);
      if (onEntry.get(block)!.unionWith(live) && heads.has(block)) isSettled = false;
    }
  }
  return onEntry;
}

/** Has the instruction that computes `source` write to `target`, so that the copy at `position` can go. */
function coalesce(instructions: readonly Instruction[], position: number, target: Register, source: Register): boolean {
  for (let index = position - 1; index >= Math.max(0, position - WINDOW); index--) {
    const item = instructions[index]!;
    if (item.defs.includes(target)) return false;
    if (item.defs.includes(source)) {
      const rename = <T>(value: T): T | Register => value === source ? target : value;
      item.defs = item.defs.map(rename);
      for (let later = index + 1; later < position; later++) {
        instructions[later]!.uses = instructions[later]!.uses.map(rename);
      }
      return true;
    }
    if (item.uses.includes(target)) return false;
  }
  return false;
}

export function removeDeadCode(procedure: Procedure): void {
  const onEntry = liveOnEntry(procedure);
  for (const block of procedure.blocks) {
    const { instructions } = block;
    const live = liveAtEnd(block, onEntry, procedure.registerCount);
    const kept: Instruction[] = [];
    for (let index = instructions.length - 1; index >= 0; index--) {
      const item = instructions[index]!;
      const [target, source] = [item.defs[0]!, item.uses[0]];
      const isLastUse = item.op === Op.Move && typeof source === "number" && live.has(target) && !live.has(source);
      if (isLastUse && coalesce(instructions, index, target, source)) continue;
      if (stepBack(live, item)) kept.push(item);
    }
    block.instructions = kept.reverse();
  }
}
