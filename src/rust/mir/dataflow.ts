import { BitSet } from "./bit_set.ts";
import { type BlockId, type Body, ENTRY_BLOCK, type Statement, type Terminator } from "./mir.ts";
import { reversePostorder, successors } from "./visit.ts";

/** A forward analysis of what may hold: where paths meet, their states are united. */
export interface Analysis {
  readonly size: number;
  /** Fills in the state on entry to the body. */
  start(state: BitSet): void;
  statement(state: BitSet, statement: Statement, block: BlockId, index: number): void;
  terminator(state: BitSet, terminator: Terminator, block: BlockId): void;
  /** What holds only along one edge. */
  edge?(state: BitSet, from: BlockId, to: BlockId): void;
}

/** Runs `analysis` to its fixed point, and returns the state on entry to each block. */
export function solveForward(body: Pick<Body, "blocks">, analysis: Analysis): BitSet[] {
  const entries = body.blocks.map(() => new BitSet(analysis.size));
  analysis.start(entries[ENTRY_BLOCK]!);
  const order = reversePostorder(body);
  const isStale = new Uint8Array(entries.length).fill(1);
  const state = new BitSet(analysis.size);
  const alongEdge = analysis.edge ? new BitSet(analysis.size) : state;
  do {
    for (const id of order) {
      if (!isStale[id]) continue;
      isStale[id] = 0;
      const { statements, terminator } = body.blocks[id]!;
      state.copyFrom(entries[id]!);
      statements.forEach((statement, index) => analysis.statement(state, statement, id, index));
      analysis.terminator(state, terminator, id);
      for (const target of successors(terminator)) {
        if (analysis.edge) {
          alongEdge.copyFrom(state);
          analysis.edge(alongEdge, id, target);
        }
        if (entries[target]!.unionWith(alongEdge)) isStale[target] = 1;
      }
    }
  } while (order.some((id) => isStale[id]));
  return entries;
}
