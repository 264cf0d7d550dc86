// Turns kiln's token trees into the flat ones that a macro is sent. Every token gets a row of its own in the table of
// spans, so that receive_tokens.ts can tell which ones the macro handed back untouched.
import type { Span, SyntaxContext } from "../../diagnostics/mod.ts";
import { withoutDocComments } from "../../rust/expand/mod.ts";
import {
  FaultToken,
  type Group,
  isDelimited,
  makeGroup,
  MAX_PARSED_TOKENS,
  PassedName,
  sizeFailure,
  type TokenTree,
  type Trees,
} from "../../rust/syntax/mod.ts";
import {
  DELIMITERS,
  type FlatTree,
  GROUP,
  IDENT,
  LITERAL,
  LITERAL_KINDS,
  NO_SUFFIX,
  PUNCT,
  SHIFT,
} from "./protocol.ts";

const OPERATORS: ReadonlySet<string> = new Set(
  ":: .. ... ..= == => <= <- << <<= >= >> >>= -> -= += *= /= %= ^= &= |= != && ||".split(" "),
);
/** Any will do but 0, whose spans the server does not join. */
const ANCHOR = 1;
const NUMBER = /^(0x[\da-fA-F_]*|0[ob][\d_]*|[\d_]+(\.[\d_]*)?([eE][+-]?_*\d[\d_]*)?)/;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "n", "\r": "r", "\t": "t", "\0": "0" };

/** Whether two pieces of punctuation side by side are one operator. */
export function isOperator(text: string): boolean {
  return OPERATORS.has(text);
}

/** The contents of a group, or a whole input, and where their records lie. */
export interface SentList {
  readonly trees: Trees;
  readonly flat: FlatTree;
  readonly start: number;
  readonly end: number;
}

/** What was sent for one call. */
export class SentTokens {
  readonly table: number[] = [];
  /** By row. */
  readonly spans: Span[] = [];
  readonly contexts: SyntaxContext[] = [];
  /** By the row of the opening delimiter; that of the closing one is the next. */
  readonly groups = new Map<number, Group>();
  /** The whole inputs, and the lists that hold an invisible group, by the row of their first token. */
  readonly lists = new Map<number, SentList>();
  readonly #contextNumbers = new Map<SyntaxContext, number>();

  /** A row's "file" is the number of a row with the same place, which tells the real file and keeps rows distinct. */
  addSpan(span: Span, file = this.spans.length): number {
    if (this.spans.length > MAX_PARSED_TOKENS) throw sizeFailure(span);
    const context = this.#contextNumbers.getOrInsertComputed(span.ctx, () => this.contexts.push(span.ctx) - 1);
    this.table.push(file, ANCHOR, SHIFT + span.lo, SHIFT + Math.max(span.lo, span.hi), context);
    return this.spans.push(span) - 1;
  }

  /** Throws a `Failure`. `whole` is the row that stands for the input as a whole. */
  flatten(trees: Trees, whole: number): FlatTree {
    return new Flattener(this).run(trees, whole);
  }
}

class Flattener {
  readonly #flat: FlatTree = { groups: [], literals: [], puncts: [], idents: [], children: [], texts: [] };
  /** The contents of each group, in the order of their records. */
  readonly #contents: Trees[] = [];
  readonly #textNumbers = new Map<string, number>();

  constructor(readonly sent: SentTokens) {}

  run(root: Trees, whole: number): FlatTree {
    const flat = this.#flat;
    flat.groups.push(whole, whole, 0, 0, 0);
    this.#contents.push(root);
    for (const [number, trees] of this.#contents.entries()) {
      const firstRow = this.sent.spans.length;
      const start = flat.groups[number * 5 + 3] = flat.children.length;
      withoutDocComments(trees, escapedString).forEach((tree, index, list) => this.#add(tree, list[index + 1]));
      const end = flat.groups[number * 5 + 4] = flat.children.length;
      const isWatched = number === 0 || trees.some((tree) => tree.kind === "group" && !isDelimited(tree));
      if (isWatched && end > start) this.sent.lists.set(firstRow, { trees, flat, start, end });
    }
    return flat;
  }

  #add(tree: TokenTree, next: TokenTree | undefined): void {
    if (tree instanceof FaultToken) throw tree.failure;
    switch (tree.kind) {
      case "group":
        return this.#group(tree);
      case "ident":
      case "rawIdent":
        return this.#ident(tree.text, tree.kind === "rawIdent", tree);
      case "lifetime":
        // Unlike an `ident` fragment, a `lifetime` fragment is sent inside an invisible group.
        if (tree instanceof PassedName) return this.#group(makeGroup("lifetime", [{ ...tree }], tree));
        this.#punct("'", true, tree);
        return this.#ident(tree.text.slice(1), false, tree);
      case "punct":
        return this.#operator(tree, next);
      default:
        return this.#literal(tree);
    }
  }

  #group(group: Group): void {
    const { lo, hi, ctx } = group;
    const open = this.sent.addSpan({ lo, hi: hi - lo > 1 ? lo + 1 : lo, ctx });
    const close = this.sent.addSpan({ lo: Math.max(lo, hi - 1), hi: Math.max(hi, lo + 1), ctx }, open);
    this.sent.groups.set(open, group);
    this.#flat.children.push((this.#contents.push(group.trees) - 1) * 4 + GROUP);
    this.#flat.groups.push(open, close, isDelimited(group) ? DELIMITERS.indexOf(group.text) : 0, 0, 0);
  }

  #ident(name: string, isRaw: boolean, span: Span): void {
    const { children, idents } = this.#flat;
    children.push(idents.length / 3 * 4 + IDENT);
    idents.push(this.sent.addSpan(span), this.#text(name), +isRaw);
  }

  #operator(token: TokenTree, next: TokenTree | undefined): void {
    const { text, lo, hi, ctx } = token;
    // Two tokens that only a macro has brought together must not come back as one.
    const joinsNext = token.isJoint === true && next?.kind === "punct" && !isOperator(text + next.text[0]);
    for (let at = 0; at < text.length; at++) {
      const span = text.length > 1 && hi - lo === text.length ? { lo: lo + at, hi: lo + at + 1, ctx } : token;
      this.#punct(text[at]!, at + 1 < text.length || joinsNext, span);
    }
  }

  #punct(character: string, isJoint: boolean, span: Span): void {
    const { children, puncts } = this.#flat;
    children.push(puncts.length / 3 * 4 + PUNCT);
    puncts.push(this.sent.addSpan(span), character.charCodeAt(0), +isJoint);
  }

  #literal(token: TokenTree): void {
    const { prefix, hashes, body, suffix } = literalParts(token.text);
    const kind = LITERAL_KINDS.findIndex((each) => each?.[0] === token.kind && each[1] === prefix);
    const { children, literals } = this.#flat;
    children.push(literals.length + LITERAL);
    const suffixNumber = suffix ? this.#text(suffix) : NO_SUFFIX;
    literals.push(this.sent.addSpan(token), this.#text(body), kind | hashes << 8, suffixNumber);
  }

  #text(text: string): number {
    return this.#textNumbers.getOrInsertComputed(text, () => this.#flat.texts.push(text) - 1);
  }
}

function literalParts(text: string): { prefix: string; hashes: number; body: string; suffix: string } {
  const quoted = /^([bcr]*)(#*)(["'])/.exec(text);
  if (!quoted) {
    const body = NUMBER.exec(text)![0];
    return { prefix: "", hashes: 0, body, suffix: text.slice(body.length) };
  }
  const end = text.lastIndexOf(quoted[3]!);
  const hashes = quoted[2]!.length;
  return { prefix: quoted[1]!, hashes, body: text.slice(quoted[0].length, end), suffix: text.slice(end + 1 + hashes) };
}

/** A procedural macro sees a doc comment as a plain string, where `macro_rules!` sees a raw one. */
function escapedString(text: string): string {
  return `"${text.replace(/["'\\\n\r\t\0]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"`;
}
