import type { Span } from "./span.ts";

/** Line and column count from 1; columns count code points, as rustc's do. */
export interface LineColumn {
  readonly line: number;
  readonly column: number;
}

export class SourceFile {
  #lineStarts: number[] | undefined;
  #lineBytes: number[] | undefined;
  #savedLineStarts: number[] | undefined;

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

  lineAt(position: number): number {
    return lastAtMost(this.lineStarts.length, (index) => this.lineStarts[index]!, position - this.start) + 1;
  }

  lineColumn(position: number): LineColumn {
    const line = this.lineAt(position);
    const before = this.text.slice(this.lineStarts[line - 1], position - this.start);
    return { line, column: before.replace(/[\uDC00-\uDFFF]/g, "").length + 1 };
  }

  get #savedStarts(): readonly number[] {
    return this.#savedLineStarts ??= [
      Number(this.savedText.startsWith("\uFEFF")),
      ...this.savedText.matchAll(/\n/g).map(({ index }) => index + 1),
    ];
  }

  /** The index into `savedText` of a position. */
  savedOffset(position: number): number {
    if (this.savedText.length === this.text.length) return position - this.start;
    const line = this.lineAt(position) - 1;
    return this.#savedStarts[line]! + position - this.start - this.lineStarts[line]!;
  }

  /** The reverse of `savedOffset`. */
  positionOf(offset: number): number {
    if (this.savedText.length === this.text.length) return this.start + offset;
    const starts = this.#savedStarts;
    const line = lastAtMost(starts.length, (index) => starts[index]!, offset);
    return this.start + this.lineStarts[line]! + Math.max(0, offset - starts[line]!);
  }

  /** Where a position lies in the file as saved. */
  byteOffset(position: number): number {
    const encoder = new TextEncoder();
    const line = this.lineAt(position) - 1;
    if (!this.#lineBytes) {
      const saved = encoder.encode(this.savedText);
      this.#lineBytes = [this.savedText.startsWith("\uFEFF") ? 3 : 0];
      for (let at = saved.indexOf(10); at >= 0; at = saved.indexOf(10, at + 1)) this.#lineBytes.push(at + 1);
    }
    return this.#lineBytes[line]! +
      encoder.encode(this.text.slice(this.lineStarts[line], position - this.start)).length;
  }
}

/** Every file of one run, laid end to end so that a position is one number. */
export class SourceMap {
  #files: SourceFile[] = [];
  #end = 1;

  add(path: string, savedText: string, isLibrary = false): SourceFile {
    const text = isLibrary ? savedText : savedText.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
    const file = new SourceFile(path, text, this.#end, isLibrary, savedText);
    this.#files.push(file);
    this.#end += text.length + 1;
    return file;
  }

  /** Drops every other file. No span into one may be used again: a new file can take its positions. */
  retain(kept: ReadonlySet<SourceFile>): void {
    this.#files = this.#files.filter((file) => kept.has(file));
    const last = this.#files.at(-1);
    this.#end = last ? last.start + last.text.length + 1 : 1;
  }

  get files(): readonly SourceFile[] {
    return this.#files;
  }

  fileAt(position: number): SourceFile | undefined {
    if (position < 1) return undefined;
    return this.#files[lastAtMost(this.#files.length, (index) => this.#files[index]!.start, position)];
  }

  /** The same place in the first reading of its file. A library and its test build each read theirs. */
  inFirstReading(position: number): number {
    const file = this.fileAt(position);
    const first = file && this.#files.find(({ path, text }) => path === file.path && text === file.text);
    return first ? position - file.start + first.start : position;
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
