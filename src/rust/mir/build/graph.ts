import { NO_SPAN, type Span } from "../../../diagnostics/mod.ts";
import type { BasicBlock, BlockId, Statement, Terminator } from "../mir.ts";
import { jump } from "../visit.ts";

const UNFINISHED: Terminator = { kind: "unreachable", span: NO_SPAN };

/** The blocks of a body under construction, and the one being written. */
export class Graph {
  readonly blocks: BasicBlock[] = [];
  current: BlockId = this.newBlock();

  newBlock(statements: Statement[] = [], terminator: Terminator = UNFINISHED): BlockId {
    return this.blocks.push({ statements, terminator }) - 1 as BlockId;
  }

  push(statement: Statement): void {
    this.blocks[this.current]!.statements.push(statement);
  }

  /** Ends the current block, and goes on in `next`: by default, a block that nothing leads to. */
  terminate(terminator: Terminator, next: BlockId = this.newBlock()): void {
    this.blocks[this.current]!.terminator = terminator;
    this.current = next;
  }

  link(from: BlockId, to: BlockId, span: Span): void {
    this.blocks[from]!.terminator = jump(to, span);
  }

  /** Jumps to `target`, and goes on there. */
  continueAt(target: BlockId, span: Span): void {
    this.terminate(jump(target, span), target);
  }
}
