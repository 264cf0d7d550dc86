import type { Span } from "../../diagnostics/span.ts";

/** A token or a delimited group. Each is its own span. */
export type TokenTree = Token | Group;

export type LiteralTokenKind = "int" | "float" | "char" | "byte" | "str" | "byteStr" | "cStr";

export interface Token extends Span {
  /** Keywords and `_` are `ident`. Punctuation is glued (`>>=`); the parser splits it where it must. */
  readonly kind: "ident" | "rawIdent" | "lifetime" | "punct" | LiteralTokenKind;
  /** As written, suffix and quotes included; a raw identifier without `r#`. */
  readonly text: string;
}

export interface Group extends Span {
  readonly kind: "group";
  /** The opening delimiter, or the fragment kind (`expr`, `ty`, …) of a macro argument passed on whole. */
  readonly text: string;
  readonly trees: readonly TokenTree[];
}
