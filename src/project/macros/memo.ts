// What macros have written, for an editor: most edits leave the input of every macro as it was, apart from its place.
import { type FlatTree, SPAN_WIDTH } from "./protocol.ts";

/** Of characters and numbers together, over all entries. */
const CAPACITY = 4_000_000;
/** Where a row of spans has its file, start, end and context. */
const [FILE, START, END, CONTEXT] = [0, 2, 3, 4];

export interface Written {
  readonly output: FlatTree;
  readonly spans: readonly number[];
}

const weightOf = (key: string, { output, spans }: Written): number =>
  key.length + spans.length + 5 * output.children.length;

export class MacroMemo {
  /** The latest to be used is last. */
  readonly #entries = new Map<string, Written>();
  #weight = 0;

  /** Tokens name their spans by row, so only the contexts of `table` belong in the key. */
  static keyOf(call: readonly unknown[], table: readonly number[]): string {
    return JSON.stringify([call, table.filter((_, at) => at % SPAN_WIDTH === CONTEXT)]);
  }

  /** With each span moved as far as the row of `table` that it was made from. */
  get(key: string, table: readonly number[]): Written | undefined {
    const known = this.#entries.get(key);
    if (!known) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, known);
    const spans = known.spans.map((number, at, old) => {
      const column = at % SPAN_WIDTH;
      if (at < table.length) return table[at]!;
      if (column !== START && column !== END) return number;
      const origin = old[at - column + FILE]! * SPAN_WIDTH + START;
      return number + table[origin]! - old[origin]!;
    });
    return { output: known.output, spans };
  }

  set(key: string, written: Written): void {
    this.#entries.set(key, written);
    this.#weight += weightOf(key, written);
    for (const [oldest, entry] of this.#entries) {
      if (this.#weight <= CAPACITY) break;
      this.#entries.delete(oldest);
      this.#weight -= weightOf(oldest, entry);
    }
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
