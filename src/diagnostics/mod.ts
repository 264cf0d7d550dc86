// Spans, source files, diagnostics and their rendering.
export { counted } from "./counted.ts";
export {
  attempt,
  type Details,
  type Diagnostic,
  error,
  Failure,
  isStackOverflow,
  type Label,
  type Note,
  unsupported,
  warning,
} from "./diagnostic.ts";
export { terminalColumn } from "./display_line.ts";
export { InputError, isSystemError, plainReason } from "./input_error.ts";
export { type JsonDiagnostic, type JsonSpan, toJsonDiagnostic } from "./json.ts";
export { inUserCode, placeOf, type SourceView, tidyDiagnostics } from "./locate.ts";
export { printable, printableJson, printableLines } from "./printable.ts";
export { renderHuman, renderShort } from "./render.ts";
export { SourceFile, SourceMap } from "./source_map.ts";
export { decodeSource } from "./source_text.ts";
export {
  type Edition,
  type Expansion,
  joinSpans,
  NO_SPAN,
  outermostCallSite,
  ROOT_CONTEXTS,
  type Span,
  type SyntaxContext,
} from "./span.ts";
export { ANSI, LEVEL_STYLES, type Paint, PLAIN } from "./style.ts";
export { closest, didYouMean } from "./suggest.ts";
