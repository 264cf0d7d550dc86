// Text to token trees. Literals are only delimited here; literal.ts decodes those that the parser reaches.
import {
  attempt,
  type Details,
  type Edition,
  error,
  Failure,
  ROOT_CONTEXTS,
  type SourceFile,
  type Span,
  type SyntaxContext,
} from "../../diagnostics/mod.ts";
import {
  asciiIdentifierEnd,
  identifierEnd,
  isDigit,
  isWhitespace,
  punctuationAt,
  scanNumber,
  startsIdentifier,
} from "./characters.ts";
import { FaultToken } from "./cursor.ts";
import { isPathKeyword } from "./keywords.ts";
import { MAX_NESTING, nestingFailure } from "./limits.ts";
import { closingDelimiter, type Group, LazyGroup, makeGroup, type Token, type TokenTree, type Trees } from "./token.ts";

/** Each level that is put off is passed over once more, so the deep ones are read at once. */
const DEEPEST_UNREAD = 4;
/** Shorter braces cost less to read than to put off. */
const SHORTEST_UNREAD = 48;
/** Braces, and the first characters of whatever can hide one. */
const BRACE_OR_COVER = /[{}"'/]/g;

/**
 * Throws a `Failure` at the first fault. With `isLazy`, for code of which little will be needed, what stands in braces
 * is read only on demand, and a fault there is left in its group for the parser to find.
 */
export function lex(file: SourceFile, edition: Edition, isLazy = false): Group {
  const ctx = ROOT_CONTEXTS[edition];
  const lexer = new Lexer(file.text, file.start, ctx, isLazy);
  lexer.skipShebang();
  return makeGroup("file", lexer.trees(-1, 0), { lo: file.start, hi: file.start + file.text.length, ctx });
}

/** For code that kiln writes itself; positions are offsets into `text`. */
export function lexText(text: string): Trees {
  return new Lexer(text, 0, ROOT_CONTEXTS[2021]).trees(-1, 0);
}

class Lexer {
  at = 0;

  constructor(readonly text: string, readonly base: number, readonly ctx: SyntaxContext, readonly isLazy = false) {}

  skipShebang(): void {
    const text = this.text;
    if (!text.startsWith("#!")) return;
    let next = 2;
    for (;;) {
      if (isWhitespace(text.charCodeAt(next))) next++;
      else if (this.startsComment(next)) next = this.commentEnd(next);
      else break;
    }
    if (text[next] !== "[") this.at = this.lineEnd(0);
  }

  /** Reads up to and including the partner of the delimiter at `opening`, or for -1 to the end. */
  trees(opening: number, depth: number): TokenTree[] {
    const text = this.text;
    const length = text.length;
    const trees: TokenTree[] = [];
    let at = this.at;
    while (at < length) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 10) {
        at++;
        continue;
      }
      if (code >= 97 ? code <= 122 : code >= 65 && (code <= 90 || code === 95)) trees.push(this.word(at));
      else if (code === 40 || code === 123 || code === 91) trees.push(this.group(at, depth));
      else if (code === 41 || code === 125 || code === 93) {
        this.close(opening, at);
        return trees;
      } else {
        const token = this.other(at, code);
        if (token) trees.push(token);
      }
      at = this.at;
    }
    if (opening < 0) return trees;
    const labels = [{ span: this.span(opening, opening + 1), text: "opened here" }];
    throw this.failure(null, length, length, `the file ends inside a \`${text[opening]}\``, { labels });
  }

  group(start: number, depth: number): Group {
    const end = this.isLazy && depth <= DEEPEST_UNREAD && this.text[start] === "{" ? this.bracesEnd(start) : -1;
    if (end - start >= SHORTEST_UNREAD) return this.unreadGroup(start, this.at = end, depth);
    this.at = start + 1;
    const trees = depth < MAX_NESTING ? this.trees(start, depth + 1) : this.skipGroup(start);
    return {
      kind: "group",
      text: this.text[start]!,
      lo: this.base + start,
      hi: this.base + this.at,
      ctx: this.ctx,
      isJoint: this.isJointAt(this.at),
      isOpenJoint: this.isJointAt(start + 1),
      trees,
    };
  }

  unreadGroup(start: number, end: number, depth: number): Group {
    const span = this.span(start, end);
    const read = (): Trees => {
      this.at = start + 1;
      const trees = attempt(() => this.trees(start, depth + 1));
      return trees instanceof Failure ? [new FaultToken(trees, span)] : trees;
    };
    return new LazyGroup("{", span, read, this.isJointAt(end), this.isJointAt(start + 1), this.text.slice(start, end));
  }

  /** Where the braces that open at `start` end; -1 if only their tokens can tell. */
  bracesEnd(start: number): number {
    const text = this.text;
    try {
      for (let at = start + 1, open = 1; at >= 0;) {
        BRACE_OR_COVER.lastIndex = at;
        if (!BRACE_OR_COVER.test(text)) break;
        at = BRACE_OR_COVER.lastIndex;
        const code = text.charCodeAt(at - 1);
        if (code === 123) open++;
        else if (code === 125 && --open === 0) return at;
        else if (code === 34) at = this.anyStringEnd(at - 1);
        else if (code === 39) at = this.charOrLifetime(at - 1).hi - this.base;
        else if (code === 47 && this.startsComment(at - 1)) at = this.commentEnd(at - 1);
      }
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
    }
    return -1;
  }

  /** Looks back from a quote to see whether its string is raw; -1 if an `r` there may be the end of another token. */
  anyStringEnd(quote: number): number {
    const text = this.text;
    let prefixEnd = quote;
    while (text[prefixEnd - 1] === "#") prefixEnd--;
    if (text[prefixEnd - 1] !== "r") return this.stringEnd(quote, null);
    const start = prefixEnd - (text[prefixEnd - 2] === "b" ? 2 : 1);
    return " \t\n([{,=&".includes(text[start - 1]!) ? this.rawStringEnd(start, prefixEnd) : -1;
  }

  /** Passes over a group that is too deep, without recursion, so that only what reads it fails. */
  skipGroup(start: number): TokenTree[] {
    const span = this.span(start, start + 1);
    const failure = nestingFailure(span);
    for (const open = [start]; open.length > 0;) {
      const { at, text } = this;
      if (at >= text.length) throw failure;
      if ("([{".includes(text[at]!)) open.push(this.at++);
      else if (")]}".includes(text[at]!)) this.close(open.pop()!, at);
      else this.other(at, text.charCodeAt(at));
    }
    return [new FaultToken(failure, span)];
  }

  close(opening: number, at: number): void {
    const found = this.text[at];
    if (opening < 0) throw this.failure(null, at, at + 1, `this \`${found}\` closes nothing`);
    if (found !== closingDelimiter(this.text[opening]!)) {
      const labels = [{ span: this.span(at, at + 1), text: "the wrong closing delimiter" }];
      throw this.failure(null, opening, opening + 1, `this \`${this.text[opening]}\` is closed by \`${found}\``, {
        labels,
      });
    }
    this.at = at + 1;
  }

  /** Null for white space and plain comments. */
  other(start: number, code: number): Token | null {
    const text = this.text;
    if (code >= 48 && code <= 57) return this.number(start);
    if (code === 34) return this.literal("str", start, this.stringEnd(start, "E0765"));
    if (code === 39) return this.charOrLifetime(start);
    if (code === 47 && this.startsComment(start)) return this.comment(start);
    const punctuation = punctuationAt(text, start);
    if (code === 35 && this.ctx.edition >= 2024 && (text[start + 1] === "#" || text[start + 1] === '"')) {
      throw this.failure(null, start, start + 2, "since edition 2024, a space must follow this `#`");
    }
    if (punctuation !== "") return this.token("punct", punctuation, start, start + punctuation.length);
    if (isWhitespace(code)) {
      this.at = start + 1;
      return null;
    }
    if (startsIdentifier(text, start)) return this.word(start);
    const point = text.codePointAt(start)!;
    const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    throw this.failure(null, start, start + (point > 0xffff ? 2 : 1), `no token starts with the character ${name}`);
  }

  token(kind: Token["kind"], text: string, start: number, end: number): Token {
    this.at = end;
    return { kind, text, lo: this.base + start, hi: this.base + end, ctx: this.ctx, isJoint: this.isJointAt(end) };
  }

  isJointAt(at: number): boolean {
    const code = at < this.text.length ? this.text.charCodeAt(at) : 48;
    return code === 47 ? !this.startsComment(at) : code > 32;
  }

  word(start: number): Token {
    const text = this.text;
    const end = asciiIdentifierEnd(text, start);
    const next = text.charCodeAt(end);
    if (next >= 128) return this.identifier("ident", start, start);
    const word = text.slice(start, end);
    const prefixed = next === 34 || next === 39 || next === 35 ? this.prefixed(word, start, end) : null;
    return prefixed ?? this.token("ident", word, start, end);
  }

  identifier(kind: Token["kind"], start: number, nameStart: number): Token {
    const end = identifierEnd(this.text, nameStart);
    const name = this.text.slice(nameStart, end).normalize("NFC");
    return this.token(kind, kind === "lifetime" ? `'${name}` : name, start, end);
  }

  /** A word directly followed, at `end`, by a quote or `#`. */
  prefixed(word: string, start: number, end: number): Token | null {
    const next = this.text[end];
    const isModern = this.ctx.edition >= 2021;
    if (word === "r" && next === "#" && startsIdentifier(this.text, end + 1)) {
      const token = this.identifier("rawIdent", start, end + 1);
      if (token.text !== "_" && !isPathKeyword(token.text)) return token;
      throw this.failure(null, start, this.at, `\`${token.text}\` has no raw form`);
    }
    if (next === "'") {
      if (word === "b") return this.literal("byte", start, this.charEnd(end, "E0763"));
    } else if (word === "r" || word === "br" || (word === "cr" && isModern)) {
      const kind = word === "r" ? "str" : word === "br" ? "byteStr" : "cStr";
      return this.literal(kind, start, this.rawStringEnd(start, end));
    } else if (next === '"') {
      if (word === "b") return this.literal("byteStr", start, this.stringEnd(end, "E0766"));
      if (word === "c" && isModern) return this.literal("cStr", start, this.stringEnd(end, null));
    }
    if (!isModern) return null;
    throw this.failure(
      null,
      start,
      end,
      `\`${word}\` is not a literal prefix; since edition 2021 a space must follow it`,
    );
  }

  /** Adds any suffix to the literal that ends at `end`. */
  literal(kind: Token["kind"], start: number, end: number): Token {
    if (startsIdentifier(this.text, end)) end = identifierEnd(this.text, end);
    return this.token(kind, this.text.slice(start, end), start, end);
  }

  number(start: number): Token {
    const { end, isFloat } = scanNumber(this.text, start);
    return this.literal(isFloat ? "float" : "int", start, end);
  }

  charOrLifetime(start: number): Token {
    const text = this.text;
    const isWord = startsIdentifier(text, start + 1) || isDigit(text.charCodeAt(start + 1));
    if (!isWord) return this.literal("char", start, this.charEnd(start, "E0762"));
    if (this.ctx.edition >= 2021 && text.startsWith("r#", start + 1) && startsIdentifier(text, start + 3)) {
      return this.identifier("lifetime", start, start + 3);
    }
    const end = identifierEnd(text, start + 1);
    if (text[end] === "'") return this.literal("char", start, end + 1);
    if (!isDigit(text.charCodeAt(start + 1))) return this.identifier("lifetime", start, start + 1);
    throw this.failure(null, start, end, "the name of a lifetime cannot start with a digit");
  }

  charEnd(quote: number, code: string): number {
    const text = this.text;
    if (text[quote + 2] === "'" && text[quote + 1] !== "\\") return quote + 3;
    let at = quote + 1;
    for (; at < text.length && text[at] !== "\n"; at += text[at] === "\\" ? 2 : 1) {
      if (text[at] === "'") return at + 1;
    }
    throw this.failure(code, quote, Math.min(at, text.length), "this character literal is never closed");
  }

  stringEnd(quote: number, code: string | null): number {
    const text = this.text;
    for (let at = text.indexOf('"', quote + 1); at >= 0; at = text.indexOf('"', at + 1)) {
      let backslashes = 0;
      while (text.charCodeAt(at - 1 - backslashes) === 92) backslashes++;
      if (backslashes % 2 === 0) return at + 1;
    }
    throw this.failure(code, quote, text.length, "this string is never closed");
  }

  rawStringEnd(start: number, prefixEnd: number): number {
    const text = this.text;
    let quote = prefixEnd;
    while (text[quote] === "#") quote++;
    if (text[quote] !== '"') throw this.failure(null, start, quote, 'a raw string needs a `"` after its `#`s');
    if (quote - prefixEnd > 255) throw this.failure(null, start, quote, "a raw string can have at most 255 `#`s");
    const terminator = `"${text.slice(prefixEnd, quote)}`;
    const end = text.indexOf(terminator, quote + 1);
    if (end < 0) throw this.failure("E0748", start, start, "this raw string is never closed");
    return end + terminator.length;
  }

  startsComment(at: number): boolean {
    return this.text[at] === "/" && (this.text[at + 1] === "/" || this.text[at + 1] === "*");
  }

  comment(start: number): Token | null {
    const text = this.text;
    const end = this.at = this.commentEnd(start);
    const style = text[start + 1];
    const marker = text[start + 2];
    const isDoc = marker === "!" || (marker === style && text[start + 3] !== style && text[start + 3] !== "/");
    return isDoc ? this.token("doc", text.slice(start, end), start, end) : null;
  }

  commentEnd(start: number): number {
    const text = this.text;
    if (text[start + 1] === "/") return this.lineEnd(start);
    for (let at = start + 2, depth = 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 47 && text[at + 1] === "*") {
        depth++;
        at++;
      } else if (code === 42 && text[at + 1] === "/") {
        if (--depth === 0) return at + 2;
        at++;
      }
    }
    throw this.failure("E0758", start, text.length, "this comment is never closed");
  }

  lineEnd(start: number): number {
    const end = this.text.indexOf("\n", start);
    return end < 0 ? this.text.length : end;
  }

  span(start: number, end: number): Span {
    return { lo: this.base + start, hi: this.base + end, ctx: this.ctx };
  }

  failure(code: string | null, start: number, end: number, message: string, details?: Details): Failure {
    return new Failure(error(code, this.span(start, end), message, details));
  }
}
