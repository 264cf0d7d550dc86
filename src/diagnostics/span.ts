export type Edition = 2015 | 2018 | 2021 | 2024;

/** A half-open range of positions in a `SourceMap`, with the macro expansions that produced it. */
export interface Span {
  readonly lo: number;
  readonly hi: number;
  readonly ctx: SyntaxContext;
}

/** A chain of macro expansions, latest first. Contexts are compared by identity, for hygiene. */
export interface SyntaxContext {
  /** The context the token had in the macro's definition; null for text written directly in a file. */
  readonly parent: SyntaxContext | null;
  readonly expansion: Expansion | null;
  readonly edition: Edition;
  /** Set for a procedural macro's `Span::call_site()`, whose names mean what they do in `parent`, the call's context. */
  readonly isTransparent?: boolean;
}

/** One use of a macro. */
export interface Expansion {
  /** As shown to users: `vec!` or `#[derive(Clone)]`. */
  readonly name: string;
  readonly callSite: Span;
  readonly definitionSite: Span;
  /** The resolver's record of the macro, compared by identity. */
  readonly macro: object;
  /** How many expansions enclose this one, itself included. */
  readonly depth: number;
}

export const ROOT_CONTEXTS: Readonly<Record<Edition, SyntaxContext>> = {
  2015: { parent: null, expansion: null, edition: 2015 },
  2018: { parent: null, expansion: null, edition: 2018 },
  2021: { parent: null, expansion: null, edition: 2021 },
  2024: { parent: null, expansion: null, edition: 2024 },
};

/** Position 0 belongs to no file. */
export const NO_SPAN: Span = { lo: 0, hi: 0, ctx: ROOT_CONTEXTS[2021] };

/** The place in hand-written code whose macro call produced `span`; `span` itself outside macros. */
export function outermostCallSite(span: Span): Span {
  while (span.ctx.expansion) span = span.ctx.expansion.callSite;
  return span;
}

/** From the start of `first` to the end of `last`. Across contexts, the one that came from a macro's body stands. */
export function joinSpans(first: Span, last: Span): Span {
  if (first.ctx === last.ctx) return last.hi >= first.lo ? { lo: first.lo, hi: last.hi, ctx: first.ctx } : first;
  const inner = (first.ctx.expansion?.depth ?? 0) >= (last.ctx.expansion?.depth ?? 0) ? first : last;
  return { lo: inner.lo, hi: inner.hi, ctx: inner.ctx };
}
