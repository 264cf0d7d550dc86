// Draws lines of one file with underlines and labels.
import { displayColumns, displayWidth } from "./display_line.ts";
import { printable } from "./printable.ts";
import type { SourceFile } from "./source_map.ts";
import type { Span } from "./span.ts";
import type { Paint, Style } from "./style.ts";

/** Longer lines are shown through a window of this many columns. */
const WINDOW = 140;
const WINDOW_LEAD = 30;

export interface Annotation {
  readonly span: Span;
  readonly text: string;
  readonly mark: string;
  readonly style: Style;
}

/** One row of an excerpt, right of the gutter. `line` is a line number, none for marks, or a gap in the file. */
export interface Row {
  readonly line: number | "marks" | "gap";
  readonly text: string;
}

interface Point {
  readonly line: number;
  readonly column: number;
}

interface Placed extends Annotation {
  readonly start: Point;
  /** Just past the last column marked. */
  readonly end: Point;
}

/** A row under construction. Only a label, which comes last, may be wider than its cell. */
class Cells {
  readonly #cells: { text: string; style: Style }[] = [];

  put(column: number, text: string, style: Style): this {
    this.#cells[column] = { text, style };
    return this;
  }

  fill(from: number, to: number, mark: string, style: Style): this {
    for (let column = from; column < to; column++) this.put(column, mark, style);
    return this;
  }

  get width(): number {
    return this.#cells.length;
  }

  render(paint: Paint, width = this.width): string {
    let text = "";
    for (let column = 0; column < width;) {
      const style = this.#cells[column]?.style;
      let run = "";
      for (; column < width && this.#cells[column]?.style === style; column++) run += this.#cells[column]?.text ?? " ";
      text += style ? paint(style, run) : run;
    }
    return text;
  }
}

export function lineText(file: SourceFile, line: number): string {
  const next = file.lineStarts[line];
  return file.text.slice(file.lineStarts[line - 1], next === undefined ? undefined : next - 1);
}

function pointAt(file: SourceFile, position: number): Point {
  const line = file.lineAt(position);
  return { line, column: displayWidth(file.text.slice(file.lineStarts[line - 1], position - file.start)) };
}

function place(file: SourceFile, annotation: Annotation): Placed {
  const { lo } = annotation.span;
  let hi = Math.min(annotation.span.hi, file.start + file.text.length);
  while (hi > lo && file.text[hi - file.start - 1] === "\n") hi--;
  const start = pointAt(file, lo);
  const end = pointAt(file, Math.max(lo, hi));
  const least = end.line === start.line ? start.column + 1 : 1;
  return { ...annotation, start, end: { line: end.line, column: Math.max(end.column, least) } };
}

/** The lines with marks, a little of each long span's inside, and single lines between those. */
function linesToShow(annotations: readonly Placed[]): number[] {
  const lines = new Set<number>();
  for (const { start, end } of annotations) {
    for (const line of [start.line, start.line + 1, start.line + 2, end.line - 1, end.line]) {
      if (line >= start.line && line <= end.line) lines.add(line);
    }
  }
  for (const line of [...lines]) if (lines.has(line + 2)) lines.add(line + 1);
  return [...lines].sort((a, b) => a - b);
}

class Excerpt {
  readonly rows: Row[] = [];
  /** Each span of several lines has a lane, left of the source, that joins its ends. */
  readonly #lanes: readonly Placed[];
  readonly #open = new Set<Placed>();
  readonly #margin: number;
  /** The first column shown of the current line. */
  #left = 0;

  constructor(readonly file: SourceFile, readonly annotations: readonly Placed[], readonly paint: Paint) {
    this.#lanes = annotations.filter(({ start, end }) => start.line !== end.line)
      .sort((a, b) => a.span.lo - b.span.lo || b.span.hi - a.span.hi);
    this.#margin = this.#lanes.length && this.#lanes.length + 1;
  }

  addGap(): void {
    this.#add("gap", this.#newRow());
  }

  addLine(line: number): void {
    const text = lineText(this.file, line);
    const starting = this.#lanes.filter(({ start }) => start.line === line);
    const ending = this.#lanes.filter(({ end }) => end.line === line).reverse();
    const within = this.annotations.filter(({ start, end }) => start.line === line && end.line === line);
    this.#chooseWindow(text, [...within, ...starting][0]?.start.column ?? ending[0]?.end.column ?? 0);

    const indent = displayWidth(/^\s*/.exec(text)![0]);
    const source = this.#newRow();
    for (const span of starting.filter(({ start }) => start.column <= indent)) {
      source.put(this.#lanes.indexOf(span), "/", span.style);
      this.#open.add(span);
    }
    const shown = displayColumns(text, this.#left, this.#left + WINDOW);
    this.rows.push({ line, text: source.render(this.paint, this.#margin) + shown });

    if (within.length) this.#addUnderlines(within);
    for (const span of starting.filter((span) => !this.#open.has(span))) {
      this.#add("marks", this.#connector(span, span.start.column));
      this.#open.add(span);
    }
    for (const span of ending) {
      const row = this.#connector(span, span.end.column - 1);
      this.#add("marks", row.put(row.width + 1, printable(span.text), span.style));
      this.#open.delete(span);
    }
  }

  #chooseWindow(text: string, focus: number): void {
    const isCut = focus > WINDOW - WINDOW_LEAD && displayWidth(text) > WINDOW;
    this.#left = isCut ? focus - WINDOW_LEAD : 0;
  }

  #cell(column: number): number {
    return this.#margin + Math.max(0, Math.min(column - this.#left, WINDOW));
  }

  #newRow(): Cells {
    const row = new Cells();
    for (const span of this.#open) row.put(this.#lanes.indexOf(span), "|", span.style);
    return row;
  }

  #add(line: Row["line"], row: Cells): void {
    this.rows.push({ line, text: row.render(this.paint) });
  }

  #connector(span: Placed, column: number): Cells {
    const cell = this.#cell(column);
    return this.#newRow().fill(this.#lanes.indexOf(span) + 1, cell, "_", span.style).put(cell, span.mark, span.style);
  }

  /** The last label stands beside the underlines if it can; the others hang below, from right to left. */
  #addUnderlines(spans: readonly Placed[]): void {
    const row = this.#newRow();
    const length = ({ start, end }: Placed): number => end.column - start.column;
    for (const span of spans.toReversed().sort((a, b) => length(b) - length(a))) {
      const from = this.#cell(span.start.column);
      row.fill(from, Math.max(from + 1, this.#cell(span.end.column)), span.mark, span.style);
    }
    const hanging = spans.filter((span) => span.text).reverse().sort((a, b) => a.start.column - b.start.column);
    const last = hanging.at(-1);
    if (last && spans.every((span) => span.end.column <= last.end.column)) {
      row.put(row.width + 1, printable(hanging.pop()!.text), last.style);
    }
    this.#add("marks", row);
    if (hanging.length) this.#add("marks", this.#stems(hanging));
    for (let span = hanging.pop(); span; span = hanging.pop()) {
      this.#add("marks", this.#stems(hanging).put(this.#cell(span.start.column), printable(span.text), span.style));
    }
  }

  #stems(spans: readonly Placed[]): Cells {
    const row = this.#newRow();
    for (const span of spans) row.put(this.#cell(span.start.column), "|", span.style);
    return row;
  }
}

/** `annotations` are all in `file`, the most important first. */
export function excerptRows(file: SourceFile, annotations: readonly Annotation[], paint: Paint): Row[] {
  const placed = annotations.map((annotation) => place(file, annotation));
  const excerpt = new Excerpt(file, placed, paint);
  linesToShow(placed).forEach((line, index, lines) => {
    if (index > 0 && lines[index - 1] !== line - 1) excerpt.addGap();
    excerpt.addLine(line);
  });
  return excerpt.rows;
}
