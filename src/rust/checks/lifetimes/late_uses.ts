// Finds a use of a borrow after the storage that it refers to has ended.
import type { Span } from "../../../diagnostics/mod.ts";
import {
  type BlockId,
  type Body,
  type LocalId,
  type PlaceUse,
  type Statement,
  successors,
  type Terminator,
  visitPlaces,
} from "../../mir/mod.ts";
import type { Holder } from "./flow.ts";

interface Point {
  readonly block: BlockId;
  readonly index: number;
}

/** A drop may leave a reference unread, so it does not count. */
function isRead(use: PlaceUse): boolean {
  return use !== "store" && use !== "drop" && use !== "mention";
}

export class LateUses {
  readonly #writers = new Map<Statement | Terminator, Point>();
  readonly #writeCounts = new Map<LocalId, number>();
  /** Source positions, by which nearly every search is spared. */
  readonly #lastRead = new Map<LocalId, number>();
  readonly #lastEnd = new Map<LocalId, number>();

  constructor(private readonly body: Body) {
    const keepLatest = (positions: Map<LocalId, number>, local: LocalId, { hi }: Span): void =>
      void positions.set(local, Math.max(hi, positions.get(local) ?? 0));
    body.blocks.forEach(({ statements, terminator }, block) => {
      [...statements, terminator].forEach((node, index) => {
        if (node.kind === "storageDead") keepLatest(this.#lastEnd, node.local, node.span);
        visitPlaces(node, ({ local }, use, span) => {
          if (isRead(use)) keepLatest(this.#lastRead, local, span);
          if (use !== "store") return;
          this.#writers.set(node, { block: block as BlockId, index });
          this.#writeCounts.set(local, (this.#writeCounts.get(local) ?? 0) + 1);
        });
      });
    });
  }

  /** Such a local holds the same borrows wherever it is used. */
  isWrittenOnce(local: LocalId): boolean {
    return local > this.body.argCount && this.#writeCounts.get(local) === 1;
  }

  /** Where the holder is read on a path on which, since its writer ran, the storage of `referent` has ended. */
  find({ local: holder, writer }: Holder, referent: LocalId): Span | null {
    if ((this.#lastRead.get(holder) ?? 0) <= (this.#lastEnd.get(referent) ?? Infinity)) return null;
    const start = this.#writers.get(writer)!;
    const pending: [Point, hasEnded: boolean][] = [[{ ...start, index: start.index + 1 }, false]];
    const seen = new Set<number>();
    paths: for (const [{ block, index: first }, hadEnded] of pending) {
      const { statements, terminator } = this.body.blocks[block]!;
      let hasEnded = hadEnded;
      for (let index = first; index <= statements.length; index++) {
        const node = statements[index] ?? terminator;
        hasEnded ||= node.kind === "storageDead" && node.local === referent;
        const { read, isOverwritten } = effectOn(holder, node);
        if (hasEnded && read) return read;
        if (isOverwritten) continue paths;
      }
      for (const next of successors(terminator)) {
        const key = hasEnded ? ~next : next;
        if (!seen.has(key)) pending.push([{ block: next, index: 0 }, hasEnded]);
        seen.add(key);
      }
    }
    return null;
  }
}

function effectOn(holder: LocalId, node: Statement | Terminator): { read: Span | null; isOverwritten: boolean } {
  let read: Span | null = null;
  let isOverwritten = node.kind === "storageDead" && node.local === holder;
  visitPlaces(node, ({ local, projections }, use, span) => {
    if (local !== holder) return;
    if (isRead(use)) read = span;
    isOverwritten ||= use === "store" && projections.length === 0;
  });
  return { read, isOverwritten };
}
