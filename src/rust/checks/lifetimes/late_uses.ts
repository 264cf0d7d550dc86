// Finds a use of a borrow after the storage that it refers to has ended.
import type { Span } from "../../../diagnostics/span.ts";
import type { BlockId, Body, LocalId, Statement, Terminator } from "../../mir/mir.ts";
import { type PlaceUse, successors, visitPlaces } from "../../mir/visit.ts";

interface Point {
  readonly block: BlockId;
  readonly index: number;
}

/** A drop may leave a reference unread, so it does not count. */
function isRead(use: PlaceUse): boolean {
  return use !== "store" && use !== "drop" && use !== "mention";
}

export class LateUses {
  /** Null for a local that is written more than once, or in part. */
  readonly #definitions = new Map<LocalId, Point | null>();
  /** Source positions, by which nearly every search is spared. */
  readonly #lastRead = new Map<LocalId, number>();
  readonly #lastEnd = new Map<LocalId, number>();

  constructor(private readonly body: Body) {
    const keepLatest = (positions: Map<LocalId, number>, local: LocalId, { hi }: Span): void =>
      void positions.set(local, Math.max(hi, positions.get(local) ?? 0));
    body.blocks.forEach(({ statements, terminator }, block) => {
      [...statements, terminator].forEach((node, index) => {
        if (node.kind === "storageDead") keepLatest(this.#lastEnd, node.local, node.span);
        visitPlaces(node, ({ local, projections }, use, span) => {
          if (isRead(use)) keepLatest(this.#lastRead, local, span);
          if (use !== "store") return;
          const isOnly = projections.length === 0 && local > body.argCount && !this.#definitions.has(local);
          this.#definitions.set(local, isOnly ? { block: block as BlockId, index } : null);
        });
      });
    });
  }

  /** Such a local holds the same borrows wherever it is used. */
  isWrittenOnce(local: LocalId): boolean {
    return Boolean(this.#definitions.get(local));
  }

  /** Where `holder` is read on a path on which it has been written and then the storage of `referent` has ended. */
  find(holder: LocalId, referent: LocalId): Span | null {
    if ((this.#lastRead.get(holder) ?? 0) <= (this.#lastEnd.get(referent) ?? Infinity)) return null;
    const start = this.#definitions.get(holder)!;
    const pending: [Point, hasEnded: boolean][] = [[{ ...start, index: start.index + 1 }, false]];
    const seen = new Set<number>();
    for (const [{ block, index: first }, hadEnded] of pending) {
      const { statements, terminator } = this.body.blocks[block]!;
      const isWrittenAgain = block === start.block && first <= start.index;
      let hasEnded = hadEnded;
      for (const node of [...statements, terminator].slice(first, isWrittenAgain ? start.index : undefined)) {
        hasEnded ||= node.kind === "storageDead" && node.local === referent;
        const read = hasEnded && readOf(holder, node);
        if (read) return read;
      }
      for (const next of isWrittenAgain ? [] : successors(terminator)) {
        const key = hasEnded ? ~next : next;
        if (!seen.has(key)) pending.push([{ block: next, index: 0 }, hasEnded]);
        seen.add(key);
      }
    }
    return null;
  }
}

function readOf(holder: LocalId, node: Statement | Terminator): Span | null {
  let read: Span | null = null;
  visitPlaces(node, ({ local }, use, span) => {
    if (local === holder && isRead(use)) read = span;
  });
  return read;
}
