// Reshaping the control-flow graph.
import {
  type Block,
  type Instruction,
  loopHead,
  newBlock,
  type Procedure,
  reachableBlocks,
  successorsOf,
  terminatorOf,
} from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";

/** Copies that can be changed freely. `transform` gets each copied instruction, with its targets still to be mapped. */
export function cloneBlocks(
  blocks: readonly Block[],
  keepsLabels: boolean,
  transform?: (copy: Instruction) => void,
): Block[] {
  const copies = new Map(blocks.map((block) => [block, newBlock(keepsLabels ? block.label : {})]));
  for (const [block, copy] of copies) {
    copy.instructions = block.instructions.map((item) => ({ ...item }));
    if (transform) copy.instructions.forEach(transform);
    const last = terminatorOf(copy);
    last.targets = last.targets.map((target) => copies.get(target)!);
  }
  return [...copies.values()];
}

/** How many blocks lead to each block but the entry. */
export function predecessorCounts(blocks: readonly Block[]): Map<Block, number> {
  const counts = new Map<Block, number>();
  for (const block of blocks) {
    const targets = successorsOf(block);
    for (const target of targets.length > 1 ? new Set(targets) : targets) {
      counts.set(target, (counts.get(target) ?? 0) + 1);
    }
  }
  return counts;
}

export function loopHeads(blocks: readonly Block[]): Set<Block> {
  const heads = new Set<Block>();
  for (const block of blocks) {
    const head = loopHead(terminatorOf(block));
    if (head) heads.add(head);
  }
  return heads;
}

/** Drops what nothing reaches, bypasses blocks that only jump, and joins blocks that always run together. */
export function tidyGraph(procedure: Procedure): void {
  const blocks = reachableBlocks(procedure.blocks[0]!);
  const heads = loopHeads(blocks);
  const destination = (block: Block): Block => {
    while (block.instructions[0]!.op === Op.Jump && !heads.has(block)) block = successorsOf(block)[0]!;
    return block;
  };
  for (const block of blocks.toReversed()) {
    const last = terminatorOf(block);
    last.targets = last.targets.map(destination);
  }
  const remaining = reachableBlocks(blocks[0]!);
  const counts = predecessorCounts(remaining);
  const absorbed = new Set<Block>();
  for (const block of remaining) {
    if (absorbed.has(block)) continue;
    for (let last = terminatorOf(block); last.op === Op.Jump && counts.get(last.targets[0]!) === 1;) {
      const next = last.targets[0]!;
      block.instructions.pop();
      for (const item of next.instructions) block.instructions.push(item);
      absorbed.add(next);
      last = terminatorOf(block);
    }
  }
  procedure.blocks = remaining.filter((block) => !absorbed.has(block));
}

/** The instructions that do work. */
export function sizeOf({ blocks }: Procedure): number {
  let size = 0;
  for (const { instructions } of blocks) for (const { op } of instructions) if (op !== Op.Jump) size++;
  return size;
}
