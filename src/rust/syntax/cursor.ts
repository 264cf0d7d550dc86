import { error, Failure, joinSpans, NO_SPAN, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { Broken, Ident } from "./ast.ts";
import { isName } from "./keywords.ts";
import { describeTree, type Group, makeToken, type Token, type TokenTree, type Trees } from "./token.ts";

/** What a cursor finds past its last token. */
export const END: TokenTree = makeToken("punct", "", NO_SPAN);

/** Stands for tokens that could not be made. Nothing accepts it, and whatever rejects it reports its failure. */
export class FaultToken implements Token {
  readonly kind = "punct";
  readonly text = "…";
  readonly lo: number;
  readonly hi: number;
  readonly ctx: Span["ctx"];

  constructor(readonly failure: Failure, at: Span) {
    this.lo = at.lo;
    this.hi = at.hi;
    this.ctx = at.ctx;
  }
}

/** A position in one level of token trees. It steps over doc comments. */
export class Cursor {
  /** Of `token` in `trees`. */
  index = -1;
  /** `trees[index]`, or what is left of it once `eatPrefix` has split it. */
  token: TokenTree = END;
  /** The token's text, but `r#` for a raw identifier, so that comparing it with a keyword is enough. */
  text = "";
  previous: TokenTree = END;

  constructor(readonly trees: Trees, readonly whole: Span) {
    this.next();
  }

  /** Steps over the current token and returns it. */
  next(): TokenTree {
    const trees = this.trees;
    const passed = this.previous = this.token;
    let index = this.index + 1;
    while (index < trees.length && trees[index]!.kind === "doc") index++;
    const token = this.token = index < trees.length ? trees[index]! : END;
    this.index = index;
    this.text = token.kind === "rawIdent" ? "r#" : token.text;
    return passed;
  }

  seek(index: number): void {
    this.token = this.trees[index - 1] ?? END;
    this.index = index - 1;
    this.next();
  }

  atEnd(): boolean {
    return this.token === END;
  }

  is(text: string): boolean {
    return this.text === text;
  }

  peek(distance = 1): TokenTree {
    return this.trees[this.index + distance] ?? END;
  }

  peekText(distance = 1): string {
    const tree = this.peek(distance);
    return tree.kind === "rawIdent" ? "r#" : tree.text;
  }

  /** The kind of the macro argument that stands here whole, or "". */
  fragment(): string {
    return this.token.kind === "group" && this.text.length > 1 ? this.text : "";
  }

  eat(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  startsWith(character: string): boolean {
    return this.token.kind === "punct" && this.text[0] === character;
  }

  /** Eats one character of punctuation, splitting it off a longer operator such as `>>`. */
  eatPrefix(character: string): boolean {
    if (this.text === character) {
      this.next();
      return true;
    }
    if (!this.startsWith(character)) return false;
    const { lo, hi, ctx, isJoint } = this.token;
    this.previous = makeToken("punct", character, { lo, hi: lo + 1, ctx }, true);
    this.replaceToken(makeToken("punct", this.text.slice(1), { lo: lo + 1, hi, ctx }, isJoint));
    return true;
  }

  /** Puts the remainder of a split operator in the place of the current token. */
  replaceToken(remainder: TokenTree): void {
    this.token = remainder;
    this.text = remainder.text;
  }

  expect(text: string): TokenTree {
    if (this.text !== text) throw this.expected(`\`${text}\``);
    return this.next();
  }

  expectPrefix(character: string): void {
    if (!this.eatPrefix(character)) throw this.expected(`\`${character}\``);
  }

  expectGroup(opening: "(" | "[" | "{"): Group {
    return this.expect(opening) as Group;
  }

  expectEnd(wanted = "nothing more"): void {
    if (this.token !== END) throw this.expected(wanted);
  }

  name(): Ident {
    if (!isName(this.token)) throw this.expected("a name");
    return this.word();
  }

  /** The current token as an identifier, whatever it is. */
  word(): Ident {
    const token = this.next();
    return { name: token.text, span: token };
  }

  /** From `start` to the last token eaten. */
  spanFrom(start: Span): Span {
    return start === this.previous ? start : joinSpans(start, this.previous);
  }

  /** The current token, or at the end the closing delimiter or last token. */
  here(): Span {
    const token = this.token;
    if (token.kind === "group" && token.text.length === 1) return { lo: token.lo, hi: token.lo + 1, ctx: token.ctx };
    if (token !== END) return token;
    const { lo, hi, ctx } = this.whole;
    const isDelimited = (this.whole as Partial<Group>).text?.length === 1;
    if (isDelimited) return { lo: Math.max(lo, hi - 1), hi, ctx };
    return this.trees[this.trees.length - 1] ?? this.whole;
  }

  expected(wanted: string): Failure {
    if (this.token instanceof FaultToken) return this.token.failure;
    return syntaxError(this.here(), `expected ${wanted}, but found ${describeTree(this.token)}`);
  }
}

export function syntaxError(span: Span, message: string, code: string | null = null): Failure {
  return new Failure(error(code, span, message));
}

export function nightly(span: Span, feature: string): Failure {
  return new Failure(unsupported(span, `${feature} (nightly Rust)`));
}

/** The node that stands for a thrown `Failure`; anything else is thrown on. */
export function brokenBy(thrown: unknown, span: Span): Broken {
  if (!(thrown instanceof Failure)) throw thrown;
  return { kind: "broken", diagnostic: thrown.diagnostics[0]!, span };
}
