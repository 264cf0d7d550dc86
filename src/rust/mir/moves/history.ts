// Looks back from a bad use for the moves that caused it.
import { type BlockId, type Body, ENTRY_BLOCK, type Statement, type Terminator } from "../mir.ts";
import type { MovePath, MovePaths } from "../move_paths.ts";
import { type PlaceUse, predecessors, visitPlaces } from "../visit.ts";
import type { Move } from "./consumers.ts";

/** One use of a place. `startsLife` stands for the declaration of a variable without a value. */
export interface Access extends Move {
  readonly use: PlaceUse | "startsLife";
}

export interface Causes {
  readonly moves: Access[];
  /** They were made in an earlier round of a loop. */
  readonly isInLoop: boolean;
}

export function accessesOf(node: Statement | Terminator, isTracked: (local: number) => boolean): Access[] {
  const accesses: Access[] = [];
  if (node.kind === "storageLive" && isTracked(node.local)) {
    accesses.push({ place: { local: node.local, projections: [] }, use: "startsLife", span: node.span });
  }
  visitPlaces(node, (place, use, span) => {
    if (isTracked(place.local)) accesses.push({ place, use, span });
  });
  return accesses;
}

export class History {
  #predecessors: BlockId[][] | undefined;

  /** `accesses` are those of each block, in order. */
  constructor(readonly body: Body, readonly paths: MovePaths, readonly accesses: readonly Access[][]) {}

  /** The moves that empty `path` before access `index` of `block`; none if it was never filled. */
  causes(path: MovePath, block: BlockId, index: number): Causes {
    const from = this.#predecessors ??= predecessors(this.body);
    const moves = new Set<Access>();
    const seen = new Set<BlockId>();
    const backEdges: BlockId[] = [];
    let isNeverFilled = false;
    const scan = (id: BlockId, end: number, pending: BlockId[]): void => {
      const change = this.accesses[id]!.slice(0, end).findLast((access) => this.#changes(access, path));
      if (change?.use === "move") moves.add(change);
      isNeverFilled ||= change
        ? change.use === "startsLife"
        : id === ENTRY_BLOCK && path.place.local > this.body.argCount;
      if (change) return;
      // Blocks stand in reverse postorder.
      for (const earlier of from[id]!) (earlier >= id ? backEdges : pending).push(earlier);
    };
    const search = (pending: BlockId[]): void => {
      for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
        if (!seen.has(id)) scan(id, Infinity, pending);
        seen.add(id);
      }
    };
    const pending: BlockId[] = [];
    scan(block, index, pending);
    search(pending);
    const isInLoop = moves.size === 0 && !isNeverFilled;
    if (isInLoop) search(backEdges);
    return { moves: [...moves].sort((a, b) => a.span.lo - b.span.lo), isInLoop };
  }

  #changes({ place, use }: Access, path: MovePath): boolean {
    if (use !== "move" && use !== "store" && use !== "startsLife") return false;
    return this.paths.covered(place).some(({ id, end }) => id <= path.id && path.id < end);
  }
}
