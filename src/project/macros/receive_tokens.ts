// Turns a macro's flat output into kiln's token trees.
//
// The subtle part is the invisible group around an argument of `macro_rules!`, such as `$e` in `m!($e * 2)`. rustc
// honours it while the macro passes its stream on whole, and ignores it once the macro has taken that stream apart. The
// server does not say which happened, but the output mostly shows it. A group that has lost a neighbour or a span was
// iterated over, and dissolves; one inside untouched delimiters stays. What is left is a group among all its neighbours,
// which may have been copied one by one. That stays too, but is a doubt if it decides how an expression binds.
import type { Span } from "../../diagnostics/mod.ts";
import {
  type Group,
  isDelimited,
  LazyGroup,
  makeToken,
  type TokenTree,
  type Trees,
  unwrapFragments,
} from "../../rust/syntax/mod.ts";
import {
  DELIMITERS,
  type FlatTree,
  GROUP,
  IDENT,
  LITERAL,
  LITERAL_KINDS,
  positionOf,
  PUNCT,
  SPAN_WIDTH,
} from "./protocol.ts";
import { isOperator, type SentList, type SentTokens } from "./send_tokens.ts";

/** Each gives the token to put in place of one that may not be what rustc would get. */
export interface Doubts {
  /** For a string literal that the macro has made. */
  string(literal: TokenTree, text: string): TokenTree;
  /** For an invisible group that may have dissolved. */
  group(group: Group): TokenTree;
}

/** `table` is the table of spans that was sent, with the rows that the macro added. */
export function receiveTokens(flat: FlatTree, table: readonly number[], sent: SentTokens, doubts: Doubts): Trees {
  const output: TokenTree[] = [];
  new Receiver(flat, table, sent, doubts).group(0, output);
  return output;
}

/** The numbers that describe a child, of which the first is its span. */
function recordOf(flat: FlatTree, child: number): number[] {
  const tag = child & 3;
  const records = tag === GROUP
    ? flat.groups
    : tag === LITERAL
    ? flat.literals
    : tag === PUNCT
    ? flat.puncts
    : flat.idents;
  const width = tag === GROUP ? 5 : tag === LITERAL ? 4 : 3;
  return records.slice((child >>> 2) * width, (child >>> 2) * width + width);
}

/** Equal for two children if and only if one is an untouched copy of the other. */
function identityOf(flat: FlatTree, child: number): string {
  const tag = child & 3;
  const [span, second, third, fourth] = recordOf(flat, child);
  const text = tag === LITERAL || tag === IDENT ? flat.texts[second!] : second;
  return `${tag} ${span} ${third} ${tag === LITERAL ? flat.texts[fourth!] : ""} ${text}`;
}

class Receiver {
  constructor(
    readonly flat: FlatTree,
    readonly table: readonly number[],
    readonly sent: SentTokens,
    readonly doubts: Doubts,
  ) {}

  /** Appends a group to `output`, or its contents if it is invisible. */
  group(number: number, output: TokenTree[]): void {
    const [open, close, delimiter, start, end] = recordOf(this.flat, number * 4 + GROUP) as Five;
    // A macro cannot make a group whose two delimiters have different spans.
    const untouched = close === open + 1 ? this.sent.groups.get(open) : undefined;
    if (untouched && isDelimited(untouched)) output.push(untouched);
    else if (untouched) { for (const tree of untouched.trees) output.push(tree); }
    else if (delimiter === 0) this.#list(start, end, output);
    else output.push(this.#delimited(DELIMITERS[delimiter]!, this.#span(open), start, end));
  }

  #delimited(text: string, span: Span, start: number, end: number): Group {
    return new LazyGroup(text, span, () => this.#list(start, end, []), false, text !== "{");
  }

  #list(start: number, end: number, output: TokenTree[]): TokenTree[] {
    const { flat } = this;
    const passedOn: number[] = [];
    for (let at = start; at < end; at++) {
      const child = flat.children[at]!;
      const record = recordOf(flat, child);
      const list = this.sent.lists.get(record[0]!);
      const followsJoint = at > start && this.#isJoint(flat.children[at - 1]!);
      if (list && !(followsJoint && output.at(-1)!.text === "'") && this.#isUntouched(list, at, end)) {
        for (const tree of list.trees) passedOn.push(output.push(tree) - 1);
        at += list.end - list.start - 1;
      } else if ((child & 3) === GROUP) this.group(child >>> 2, output);
      else this.#leaf(child & 3, record as Five, output, followsJoint);
    }
    for (const at of passedOn) if (decidesBinding(output, at)) output[at] = this.doubts.group(output[at] as Group);
    return output;
  }

  #isUntouched({ flat, start, end }: SentList, at: number, limit: number): boolean {
    if (at + end - start > limit) return false;
    for (let index = start; index < end; index++, at++) {
      if (identityOf(flat, flat.children[index]!) !== identityOf(this.flat, this.flat.children[at]!)) return false;
    }
    return true;
  }

  #isJoint(child: number): boolean {
    return (child & 3) === PUNCT && this.flat.puncts[(child >>> 2) * 3 + 2] === 1;
  }

  #leaf(tag: number, [row, value, detail, suffix]: Five, output: TokenTree[], followsJoint: boolean): void {
    const span = this.#span(row);
    const { texts } = this.flat;
    if (tag === LITERAL) {
      addLiteral(texts[value]!, detail, texts[suffix] ?? "", span, output);
      if (output.at(-1)!.kind === "str") output.push(this.doubts.string(output.pop()!, texts[value]!));
      return;
    }
    const text = tag === PUNCT ? String.fromCharCode(value) : texts[value]!;
    const joined = followsJoint ? output.at(-1)! : null;
    const isWhole = joined && (tag === PUNCT ? isOperator(joined.text + text) : joined.text === "'");
    const kind = tag === PUNCT ? "punct" : isWhole ? "lifetime" : detail ? "rawIdent" : "ident";
    const isJoint = tag === PUNCT && detail === 1;
    if (!isWhole) return void output.push(makeToken(kind, text, span, isJoint));
    const whole = joined.hi === span.lo ? { lo: joined.lo, hi: span.hi, ctx: span.ctx } : span;
    output[output.length - 1] = makeToken(kind, joined.text + text, whole, isJoint);
  }

  #span(row: number): Span {
    const { table, sent } = this;
    const known = sent.spans[row];
    if (known) return known;
    const [file, , start, end, context] = table.slice(row * SPAN_WIDTH, (row + 1) * SPAN_WIDTH) as Five;
    const { lo, hi } = sent.spans[file]!;
    return sent.spans[row] = { lo: positionOf(start) ?? lo, hi: positionOf(end) ?? hi, ctx: sent.contexts[context]! };
  }
}

/** Punctuation that no operator binds across. */
const SEPARATOR = /^(,|;|:|=>|=|[-+*/%^&|]=|<<=|>>=)$/;

/** Whether the tree at `at` is an expression with an operator, beside another operator. */
function decidesBinding(trees: Trees, at: number): boolean {
  const [before, tree, after] = [trees[at - 1], unwrapFragments(trees[at]!), trees[at + 1]];
  if (tree.kind !== "group" || tree.text !== "expr") return false;
  const binds = (each?: TokenTree): boolean =>
    each?.kind === "punct" ? !SEPARATOR.test(each.text) : each?.text === "as";
  const isPostfix = (each: TokenTree, index: number): boolean => index > 0 && /^[.?!]$/.test(each.text);
  if (!tree.trees.some((each, index) => binds(each) && each.text !== "::" && !isPostfix(each, index))) return false;
  return binds(before) || binds(after) || after?.text === "(" || after?.text === "[";
}

type Five = [number, number, number, number, number];

function addLiteral(body: string, form: number, suffix: string, span: Span, output: TokenTree[]): void {
  const [kind, prefix] = LITERAL_KINDS[form & 0xff] ?? ["int", ""];
  if (kind === "int" || kind === "float") {
    if (body.startsWith("-")) output.push(makeToken("punct", "-", span, true));
    return void output.push(makeToken(kind, body.replace(/^-/, "") + suffix, span));
  }
  const quote = kind === "char" || kind === "byte" ? "'" : '"';
  const hashes = "#".repeat(form >> 8);
  output.push(makeToken(kind, prefix + hashes + quote + body + quote + hashes + suffix, span));
}
