import type { BasicBlock, BlockId, Body } from "../mir/mir.ts";
import { successors } from "../mir/visit.ts";

/** Whether `start`, or a block with a path from it, passes `test`. */
export function canReach(body: Body, start: BlockId, test: (block: BasicBlock) => boolean): boolean {
  const seen = new Set([start]);
  for (const id of seen) {
    const block = body.blocks[id]!;
    if (test(block)) return true;
    for (const next of successors(block.terminator)) seen.add(next);
  }
  return false;
}
