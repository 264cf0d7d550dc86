// Users cannot open kiln's embedded library, so diagnostics point at the nearest place in their own code instead.
import type { Diagnostic, Label, Note } from "./diagnostic.ts";
import type { SourceMap } from "./source_map.ts";
import { NO_SPAN, outermostCallSite, type Span } from "./span.ts";

/** What turning spans into text needs. */
export interface SourceView {
  readonly sources: SourceMap;
  /** The name under which a file is shown. */
  displayPath(path: string): string;
}

export function isInUserFile(sources: SourceMap, span: Span): boolean {
  return sources.fileAt(span.lo)?.isLibrary === false;
}

/** `span`, or the innermost macro call around it that is in a user's file. */
export function userSpan(sources: SourceMap, span: Span): Span | null {
  for (let at: Span | undefined = span; at; at = at.ctx.expansion?.callSite) {
    if (isInUserFile(sources, at)) return at;
  }
  return null;
}

/** A copy of `diagnostic` whose spans are all in users' files, but for a primary span that may be `NO_SPAN`. */
export function inUserCode(sources: SourceMap, diagnostic: Diagnostic): Diagnostic {
  const labels = (diagnostic.labels ?? []).flatMap((label): Label[] => {
    const span = userSpan(sources, label.span);
    return span ? [{ span, text: label.text }] : [];
  });
  const notes = (diagnostic.notes ?? []).map((note): Note => {
    const span = note.span && userSpan(sources, note.span);
    if (span === note.span) return note;
    return { level: note.level, message: note.message, span: span ?? undefined };
  });
  const span = userSpan(sources, diagnostic.span) ?? labels[0]?.span ?? notes.find((note) => note.span)?.span;
  const leadSpan = diagnostic.lead && userSpan(sources, diagnostic.lead.span);
  const lead = leadSpan ? { span: leadSpan, text: diagnostic.lead!.text } : undefined;
  return { ...diagnostic, span: span ?? NO_SPAN, labels, notes, lead };
}

/** `file:line:column`, or null for a span that is in no file. */
export function placeOf(view: SourceView, span: Span): string | null {
  const file = view.sources.fileAt(span.lo);
  if (!file) return null;
  const { line, column } = file.lineColumn(span.lo);
  return `${view.displayPath(file.path)}:${line}:${column}`;
}

/** Drops repeats of one fault and sorts by place, so that the order of evaluation does not show. */
export function tidyDiagnostics(sources: SourceMap, diagnostics: Iterable<Diagnostic>): Diagnostic[] {
  const byContent = new Map<string, { diagnostic: Diagnostic; position: number }>();
  for (const diagnostic of diagnostics) {
    const { level, code, message, label, span, notes } = diagnostic;
    const position = sources.inFirstReading(outermostCallSite(diagnostic.lead?.span ?? span).lo);
    const place = [sources.inFirstReading(span.lo), span.hi - span.lo, position];
    const key = [level, code, message, label, place, notes?.map((note) => note.message)].join(
      "\0",
    );
    if (!byContent.has(key)) byContent.set(key, { diagnostic, position });
  }
  // Positions follow the order in which files were read, so they are compared only within a file.
  const sorted = Array.from(
    byContent.values(),
    (entry) => ({ ...entry, path: sources.fileAt(entry.position)?.path ?? "" }),
  )
    .sort((a, b) => a.path === b.path ? a.position - b.position : a.path < b.path ? -1 : 1);
  return thinLongLines(sources, sorted.map((entry) => entry.diagnostic));
}

/** Each diagnostic costs as much as its line is long, so a file that is one line would take quadratic time. */
const LONG_LINE = 10_000;
const MOST_ON_LONG_LINE = 20;

function longLineStart(sources: SourceMap, { lo }: Span): number | null {
  const file = sources.fileAt(lo);
  if (!file || file.text.length <= LONG_LINE) return null;
  const line = file.lineAt(lo);
  const start = file.lineStarts[line - 1]!;
  return (file.lineStarts[line] ?? file.text.length) - start > LONG_LINE ? file.start + start : null;
}

function thinLongLines(sources: SourceMap, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const counts = new Map<string, number>();
  return diagnostics.flatMap((diagnostic) => {
    const start = longLineStart(sources, diagnostic.span);
    if (start === null) return [diagnostic];
    const key = `${diagnostic.level}@${start}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count !== MOST_ON_LONG_LINE) return count < MOST_ON_LONG_LINE ? [diagnostic] : [];
    const note: Note = { level: "note", message: "this line is very long, so any more like this on it are left out" };
    return [{ ...diagnostic, notes: [...diagnostic.notes ?? [], note] }];
  });
}
