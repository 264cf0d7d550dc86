import type { Span } from "./span.ts";

/** Line and column count from 1; columns count code points, as rustc's do. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

export class SourceFile {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    /** Without a byte-order mark, and with `\n` line ends. */
    readonly text: string,
    /** The position of `text[0]`; positions count UTF-16 units. */
    readonly start: number,
    /** Part of kiln's embedded library, which diagnostics do not point into. */
    readonly isLibrary: boolean,
    /** The text as saved, for byte offsets. */
    readonly savedText: string,
  ) {}

  get lineStarts(): readonly number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }

  lineColumn(position: number): LineColumn {
    const offset = position - this.start;
    const line = lastAtMost(this.lineStarts.length, (index) => this.lineStarts[index]!, offset);
    return { line: line + 1, column: [...this.text.slice(this.lineStarts[line], offset)].length + 1 };
  }
}

/** Every file of one run, laid end to end so that a position is one number. */
export class SourceMap {
  readonly #files: SourceFile[] = [];
  #end = 1;

  add(path: string, savedText: string, isLibrary = false): SourceFile {
    const text = isLibrary ? savedText : savedText.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
    const file = new SourceFile(path, text, this.#end, isLibrary, savedText);
    this.#files.push(file);
    this.#end += text.length + 1;
    return file;
  }

  get files(): readonly SourceFile[] {
    return this.#files;
  }

  fileAt(position: number): SourceFile | undefined {
    if (position < 1) return undefined;
    return this.#files[lastAtMost(this.#files.length, (index) => this.#files[index]!.start, position)];
  }

  textOf(span: Span): string {
    const file = this.fileAt(span.lo);
    return file ? file.text.slice(span.lo - file.start, span.hi - file.start) : "";
  }
}

function lastAtMost(count: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
