// Diagnostics in the schema of `rustc --error-format=json`, whose field names these are.
import type { Diagnostic, Note } from "./diagnostic.ts";
import { lineText } from "./excerpt.ts";
import { inUserCode, isInUserFile, type SourceView, userSpan } from "./locate.ts";
import { renderHuman } from "./render.ts";
import type { Span } from "./span.ts";
import { PLAIN } from "./style.ts";

export interface JsonDiagnostic {
  readonly $message_type?: "diagnostic";
  readonly message: string;
  /** What kiln does not support is a `warning` with the code `unsupported`: the schema has no level for it. */
  readonly code: { readonly code: string; readonly explanation: null } | null;
  readonly level: "error" | "warning" | "note" | "help";
  readonly spans: readonly JsonSpan[];
  readonly children: readonly JsonDiagnostic[];
  /** The diagnostic as `--error-format human` shows it; null in children. */
  readonly rendered: string | null;
}

export interface JsonSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly line_start: number;
  readonly line_end: number;
  readonly column_start: number;
  readonly column_end: number;
  readonly is_primary: boolean;
  readonly text: readonly { text: string; highlight_start: number; highlight_end: number }[];
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  readonly suggestion_applicability: "MaybeIncorrect" | null;
  readonly expansion: JsonExpansion | null;
}

export interface JsonExpansion {
  readonly span: JsonSpan;
  readonly macro_decl_name: string;
  readonly def_site_span: JsonSpan | null;
}

/** Of a longer chain of macro calls, the innermost and the outermost are kept. */
const MOST_EXPANSIONS = 32;

export function toJsonDiagnostic(view: SourceView, original: Diagnostic): JsonDiagnostic {
  const { level, code, message, span, label, labels = [], notes = [] } = inUserCode(view.sources, original);
  const name = level === "unsupported" ? level : code;
  const spans = labels.map(({ span, text }): JsonSpan => ({ ...jsonSpan(view, span), label: text }));
  if (isInUserFile(view.sources, span)) {
    spans.unshift({ ...jsonSpan(view, span), is_primary: true, label: label ?? null });
  }
  return {
    $message_type: "diagnostic",
    message,
    code: name === null ? null : { code: name, explanation: null },
    level: level === "error" ? level : "warning",
    spans,
    children: notes.map((note) => jsonNote(view, note)),
    rendered: renderHuman(view, original, PLAIN),
  };
}

function jsonNote(view: SourceView, { level, message, span, replacement }: Note): JsonDiagnostic {
  const spans: JsonSpan[] = !span ? [] : [{
    ...jsonSpan(view, span),
    is_primary: true,
    suggested_replacement: replacement ?? null,
    suggestion_applicability: replacement === undefined ? null : "MaybeIncorrect",
  }];
  return { message, code: null, level, spans, children: [], rendered: null };
}

function jsonSpan(view: SourceView, span: Span): JsonSpan {
  const steps = [];
  for (let at: Span | null = span; at?.ctx.expansion;) {
    const macro: NonNullable<Span["ctx"]["expansion"]> = at.ctx.expansion;
    at = userSpan(view.sources, macro.callSite);
    if (at) steps.push({ macro, call: at });
  }
  steps.splice(MOST_EXPANSIONS / 2, Math.max(0, steps.length - MOST_EXPANSIONS));
  let expansion: JsonExpansion | null = null;
  for (const { macro: { name, definitionSite }, call } of steps.reverse()) {
    expansion = {
      span: { ...plainSpan(view, call), expansion },
      macro_decl_name: name,
      def_site_span: isInUserFile(view.sources, definitionSite) ? plainSpan(view, definitionSite) : null,
    };
  }
  return { ...plainSpan(view, span), expansion };
}

function plainSpan(view: SourceView, span: Span): JsonSpan {
  const file = view.sources.fileAt(span.lo)!;
  const hi = Math.max(span.lo, Math.min(span.hi, file.start + file.text.length));
  const start = file.lineColumn(span.lo);
  const end = file.lineColumn(hi);
  const text = Array.from({ length: end.line - start.line + 1 }, (_, index) => {
    const text = lineText(file, start.line + index);
    const highlight_end = start.line + index === end.line ? end.column : [...text].length + 1;
    return { text, highlight_start: index === 0 ? start.column : 1, highlight_end };
  });
  return {
    file_name: view.displayPath(file.path),
    byte_start: file.byteOffset(span.lo),
    byte_end: file.byteOffset(hi),
    line_start: start.line,
    line_end: end.line,
    column_start: start.column,
    column_end: end.column,
    is_primary: false,
    text,
    label: null,
    suggested_replacement: null,
    suggestion_applicability: null,
    expansion: null,
  };
}
