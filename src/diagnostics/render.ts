// Diagnostics as text for people.
import type { Diagnostic, Note } from "./diagnostic.ts";
import { type Annotation, excerptRows, type Row } from "./excerpt.ts";
import { inUserCode, isInUserFile, placeOf, type SourceView, userSpan } from "./locate.ts";
import { printable, printableLines } from "./printable.ts";
import { SourceFile } from "./source_map.ts";
import { type Expansion, outermostCallSite, type Span } from "./span.ts";
import { LEVEL_STYLES, type Paint } from "./style.ts";

/** A part of a diagnostic, to be drawn once the width of the line numbers is known. */
type Piece =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "place"; readonly arrow: "-->" | ":::"; readonly place: string }
  | { readonly kind: "row"; readonly row: Row }
  | { readonly kind: "remark"; readonly note: Note };

const BLANK_ROW: Piece = { kind: "row", row: { line: "marks", text: "" } };

function heading({ level, code }: Diagnostic, paint: Paint): string {
  return paint(LEVEL_STYLES[level], code ? `${level}[${code}]` : level);
}

/** Continuation lines are indented, so that text from a program cannot pass for a diagnostic of its own. */
function indented(message: string, width: number): string {
  return printableLines(message).replaceAll("\n", `\n${" ".repeat(width)}`);
}

/** One line: `file:line:column: error[CODE]: message: label`. */
export function renderShort(view: SourceView, original: Diagnostic, paint: Paint): string {
  const diagnostic = inUserCode(view.sources, original);
  const { span, lead, message, label } = diagnostic;
  const call = userSpan(view.sources, outermostCallSite(lead?.span ?? span));
  // One line has room for one leading place, which must be the reader's own.
  const isElsewhere = call && view.sources.fileAt(call.lo) !== view.sources.fileAt(span.lo);
  const origin = `at ${placeOf(view, span)}`;
  const detail = isElsewhere ? [lead ? `${lead.text}, which fails` : label, origin].filter(Boolean).join(" ") : label;
  const parts = [placeOf(view, isElsewhere ? call : span), message, detail].map((part) => printable(part ?? ""));
  return [parts[0], heading(diagnostic, paint), parts[1], parts[2]].filter(Boolean).join(": ") + "\n";
}

/** With source excerpts; ends in an empty line. */
export function renderHuman(view: SourceView, original: Diagnostic, paint: Paint): string {
  const diagnostic = inUserCode(view.sources, original);
  const { span, level, message, lead, label = "", labels = [], notes = [] } = diagnostic;
  const title = `${heading(diagnostic, paint)}${paint("bold", `: ${indented(message, 7)}`)}`;
  const annotations: Annotation[] = [
    ...lead ? [{ ...lead, mark: "^", style: LEVEL_STYLES[level] } as const, ...macroCall(view, lead.span)] : [],
    { span, text: label, mark: "^", style: LEVEL_STYLES[level] },
    ...labels.map((label): Annotation => ({ ...label, mark: "-", style: "blue" })),
    ...macroCall(view, span),
  ];
  const pieces: Piece[] = [{ kind: "text", text: title }, ...excerpts(view, annotations, paint)];
  const unsaid = notes.filter((note) => !lead || note.span !== lead.span);
  for (const note of [...unsaid, ...macroBacktrace(view, span)]) {
    const last = pieces.at(-1)!;
    if (last.kind === "row") pieces.push(BLANK_ROW);
    pieces.push(...notePieces(view, note, paint));
  }
  return `${draw(pieces, paint)}\n\n`;
}

function macroCall(view: SourceView, span: Span): Annotation[] {
  const call = userSpan(view.sources, outermostCallSite(span));
  if (!call || (call.lo <= span.lo && span.hi <= call.hi)) return [];
  return [{ span: call, text: "in this macro call", mark: "-", style: "blue" }];
}

const MOST_MACROS_NAMED = 6;

function macroBacktrace(view: SourceView, span: Span): Note[] {
  const names: string[] = [];
  for (let step: Expansion | null = span.ctx.expansion; step; step = step.callSite.ctx.expansion) {
    const name = `\`${step.name}\``;
    if (name !== names.at(-1) && isInUserFile(view.sources, step.callSite)) names.push(name);
  }
  if (names.length > MOST_MACROS_NAMED) names.splice(MOST_MACROS_NAMED - 2, names.length - MOST_MACROS_NAMED + 1, "…");
  return names.length ? [{ level: "note", message: `this code comes from ${names.join(", called by ")}` }] : [];
}

function excerpts(view: SourceView, annotations: readonly Annotation[], paint: Paint): Piece[] {
  const pieces: Piece[] = [];
  for (const [file, inFile] of Map.groupBy(annotations, ({ span }) => view.sources.fileAt(span.lo))) {
    if (!file) continue;
    if (pieces.length) pieces.push(BLANK_ROW);
    pieces.push({ kind: "place", arrow: pieces.length ? ":::" : "-->", place: placeOf(view, inFile[0]!.span)! });
    pieces.push(...rowPieces(excerptRows(file, inFile, paint)));
  }
  return pieces;
}

function rowPieces(rows: readonly Row[]): Piece[] {
  return [BLANK_ROW, ...rows.map((row): Piece => ({ kind: "row", row }))];
}

function notePieces(view: SourceView, note: Note, paint: Paint): Piece[] {
  const { span, replacement, level } = note;
  const file = span && view.sources.fileAt(span.lo);
  if (!file) return [{ kind: "remark", note }];
  const style = LEVEL_STYLES[level];
  const title: Piece = { kind: "text", text: `${paint(style, level)}: ${indented(note.message, 6)}` };
  if (replacement === undefined) return [title, ...excerpts(view, [{ span, text: "", mark: "^", style }], paint)];
  return [title, ...rowPieces(suggestionRows(file, span, replacement, paint))];
}

/** The lines as they would be after the replacement. */
function suggestionRows(file: SourceFile, span: Span, replacement: string, paint: Paint): Row[] {
  const text = file.text.slice(0, span.lo - file.start) + replacement + file.text.slice(span.hi - file.start);
  const edited = new SourceFile(file.path, text, file.start, false, text);
  const mark = span.lo === span.hi ? "+" : replacement ? "~" : "-";
  const changed = { ...span, hi: span.lo + replacement.length };
  return excerptRows(edited, [{ span: changed, text: "", mark, style: "green" }], paint);
}

function draw(pieces: readonly Piece[], paint: Paint): string {
  let width = 1;
  for (const piece of pieces) {
    if (piece.kind === "row" && typeof piece.row.line === "number") width = Math.max(width, `${piece.row.line}`.length);
  }
  const gutter = " ".repeat(width);
  return pieces.map((piece) => {
    switch (piece.kind) {
      case "text":
        return piece.text;
      case "place":
        return `${gutter}${paint("blue", piece.arrow)} ${printable(piece.place)}`;
      case "remark": {
        const { level, message } = piece.note;
        return `${gutter} ${paint("blue", "=")} ${paint("bold", level)}: ${indented(message, width + 9)}`;
      }
      case "row": {
        const { line, text } = piece.row;
        const left = line === "gap" ? "...".padEnd(width + 2) : `${line === "marks" ? "" : line} |`.padStart(width + 2);
        return `${paint("blue", left)} ${text}`.trimEnd();
      }
    }
  }).join("\n");
}
