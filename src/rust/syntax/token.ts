import type { Span, SyntaxContext } from "../../diagnostics/mod.ts";

/** A token or a delimited group. Each is its own span. */
export type TokenTree = Token | Group;

export type LiteralTokenKind = "int" | "float" | "char" | "byte" | "str" | "byteStr" | "cStr";

export interface Token extends Span {
  /**
   * Keywords and `_` are `ident`. Punctuation is glued (`>>=`); the parser splits it where it must. A `doc` comment is
   * one token, which only macros look at.
   */
  readonly kind: "ident" | "rawIdent" | "lifetime" | "punct" | "doc" | LiteralTokenKind;
  /** As written, suffix and quotes included; a raw identifier without `r#`. */
  readonly text: string;
  /** No space follows it in the source, which `stringify!` remembers. */
  readonly isJoint?: boolean;
}

export interface Group extends Span {
  readonly kind: "group";
  /** The opening delimiter, or the fragment kind (`expr`, `ty`, …) of a macro argument passed on whole. */
  readonly text: string;
  readonly trees: readonly TokenTree[];
  /** No space follows the closing delimiter. */
  readonly isJoint?: boolean;
  /** No space follows the opening delimiter. */
  readonly isOpenJoint?: boolean;
}

export type Trees = readonly TokenTree[];

export function makeToken(kind: Token["kind"], text: string, at: Span, isJoint = false): Token {
  return { kind, text, lo: at.lo, hi: at.hi, ctx: at.ctx, isJoint };
}

export function makeGroup(text: string, trees: Trees, at: Span): Group {
  return { kind: "group", text, lo: at.lo, hi: at.hi, ctx: at.ctx, isJoint: false, isOpenJoint: false, trees };
}

/** A token that an `ident` or `lifetime` fragment matched. Only `stringify!` tells it from any other. */
export class PassedName implements Token {
  readonly kind: Token["kind"];
  readonly text: string;
  readonly lo: number;
  readonly hi: number;
  readonly ctx: SyntaxContext;

  constructor(token: TokenTree) {
    this.kind = token.kind as Token["kind"];
    this.text = token.text;
    this.lo = token.lo;
    this.hi = token.hi;
    this.ctx = token.ctx;
  }
}

/** A group whose contents are made when first read: most function bodies never are. */
export class LazyGroup implements Group {
  readonly kind = "group";
  readonly lo: number;
  readonly hi: number;
  readonly ctx: SyntaxContext;
  #contents: Trees | (() => Trees);

  constructor(
    readonly text: string,
    at: Span,
    produce: () => Trees,
    readonly isJoint = false,
    readonly isOpenJoint = false,
    /** Its text, delimiters included, if it stands in a file. */
    readonly source: string | null = null,
  ) {
    this.lo = at.lo;
    this.hi = at.hi;
    this.ctx = at.ctx;
    this.#contents = produce;
  }

  get trees(): Trees {
    if (typeof this.#contents === "function") this.#contents = this.#contents();
    return this.#contents;
  }
}

export function isDelimited(tree: TokenTree): tree is Group & { text: "(" | "[" | "{" } {
  return tree.kind === "group" && tree.text.length === 1;
}

export function isLiteralToken(tree: TokenTree): boolean {
  const kind = tree.kind;
  return kind === "int" || kind === "str" || kind === "float" || kind === "char" || kind === "byte" ||
    kind === "byteStr" || kind === "cStr";
}

export function closingDelimiter(opening: string): string {
  return opening === "(" ? ")" : opening === "[" ? "]" : "}";
}

/** The one tree inside any number of fragment groups that hold nothing else. */
export function unwrapFragments(tree: TokenTree): TokenTree {
  while (tree.kind === "group" && tree.text.length > 1 && tree.trees.length === 1) tree = tree.trees[0]!;
  return tree;
}

/** Splits at the commas of this level; a final comma starts no further part. */
export function splitAtCommas(trees: Trees): TokenTree[][] {
  const parts: TokenTree[][] = [[]];
  for (const tree of trees) {
    if (tree.text === ",") parts.push([]);
    else parts[parts.length - 1]!.push(tree);
  }
  if (parts[parts.length - 1]!.length === 0) parts.pop();
  return parts;
}

/** How messages name a token. */
export function describeTree(tree: TokenTree): string {
  if (tree.text === "") return "the end of the input";
  if (tree.kind === "group" && tree.text.length > 1) return `a macro's \`${tree.text}\` argument`;
  return `\`${tree.text.length > 40 ? `${tree.text.slice(0, 40)}…` : tree.text}\``;
}
