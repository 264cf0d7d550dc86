// Small questions about where control can go.
import { type BasicBlock, type BlockId, type Body, type Statement, successors } from "../mir/mod.ts";

/** Whether the statement has a check that may fail. In rustc's graph, a block would end there. */
export function canPanic(statement: Statement): boolean {
  if (statement.kind !== "assign") return statement.kind === "boundsCheck";
  const { rvalue } = statement;
  return "isChecked" in rvalue && (rvalue.isChecked || rvalue.operator === "/" || rvalue.operator === "%");
}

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
