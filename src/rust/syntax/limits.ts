import { Failure, type Span, unsupported } from "../../diagnostics/mod.ts";

/** How deep delimiters, expressions, types and patterns may nest. It keeps every later stage within the stack. */
export const MAX_NESTING = 2000;

export function nestingFailure(span: Span): Failure {
  return new Failure(unsupported(span, `code nested more than ${MAX_NESTING} levels deep`));
}

/** In one expression, block or list of items, without the bodies that stay token trees. */
export const MAX_PARSED_TOKENS = 5_000_000;

export function sizeFailure(span: Span): Failure {
  return new Failure(unsupported(span, `more than ${MAX_PARSED_TOKENS} tokens in one piece of code`));
}
