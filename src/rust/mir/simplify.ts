import { type BasicBlock, type BlockId, ENTRY_BLOCK } from "./mir.ts";
import { mapTargets, reversePostorder, successors } from "./visit.ts";

/**
 * The same graph without unreachable blocks, empty blocks, and jumps to a block that nothing else enters, in reverse
 * postorder. Back edges stay. `blocks` is used up.
 */
export function simplifyGraph(blocks: BasicBlock[]): BasicBlock[] {
  if (blocks.length === 1) return blocks;
  const skipEmpty = emptyBlockSkipper(blocks);
  const order = reversePostorder({ blocks }).filter((id) => id === ENTRY_BLOCK || skipEmpty(id) === id);
  const entryCounts = new Uint32Array(blocks.length);
  for (const id of order) for (const to of successors(blocks[id]!.terminator)) entryCounts[skipEmpty(to)]!++;

  const MERGED = -1;
  const newIds = new Int32Array(blocks.length);
  const kept: BasicBlock[] = [];
  for (const id of order) {
    if (newIds[id] === MERGED) continue;
    const block = blocks[id]!;
    newIds[id] = kept.push(block) - 1;
    while (block.terminator.kind === "goto" && !block.terminator.isBackEdge) {
      const nextId = skipEmpty(block.terminator.target);
      if (entryCounts[nextId] !== 1) break;
      for (const statement of blocks[nextId]!.statements) block.statements.push(statement);
      block.terminator = blocks[nextId]!.terminator;
      newIds[nextId] = MERGED;
    }
  }
  const renumber = (target: BlockId): BlockId => newIds[skipEmpty(target)] as BlockId;
  const terminators = kept.map((block) => mapTargets(block.terminator, renumber));
  return kept.map((block, id) => ({ statements: block.statements, terminator: terminators[id]! }));
}

/** Gives the first block from a given one on that does anything. Every cycle has a back edge, so there is one. */
function emptyBlockSkipper(blocks: readonly BasicBlock[]): (start: BlockId) => BlockId {
  const next = blocks.map(({ statements, terminator }, id) =>
    statements.length === 0 && terminator.kind === "goto" && !terminator.isBackEdge ? terminator.target : id as BlockId
  );
  return (start) => {
    let end = start;
    while (next[end] !== end) end = next[end]!;
    while (start !== end) {
      const following = next[start]!;
      next[start] = end;
      start = following;
    }
    return end;
  };
}
