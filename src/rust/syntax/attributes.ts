import { attempt, Failure, joinSpans, type Span } from "../../diagnostics/mod.ts";
import type { Attribute, Literal } from "./ast.ts";
import { type Cursor, syntaxError } from "./cursor.ts";
import { literalOf } from "./literal.ts";
import { type Group, isDelimited, splitAtCommas, type Trees } from "./token.ts";

/** An attribute, or one element of its list of arguments. */
export interface Meta {
  /** Empty for a bare literal, which is then in `args`. */
  readonly name: string;
  readonly args: Trees;
  readonly span: Span;
}

export const NO_ATTRIBUTES: readonly Attribute[] = [];

export function outerAttributes(p: Cursor): readonly Attribute[] {
  if (!p.is("#")) return NO_ATTRIBUTES;
  const attrs: Attribute[] = [];
  while (p.is("#")) {
    const start = p.next();
    if (p.is("!")) {
      throw syntaxError(joinSpans(start, p.peek()), "an inner attribute must come first in its module or block");
    }
    attrs.push(parseAttribute(p.expectGroup("[").trees, p.spanFrom(start), false));
  }
  return attrs;
}

export function innerAttributes(p: Cursor): readonly Attribute[] {
  if (!p.is("#")) return NO_ATTRIBUTES;
  const attrs: Attribute[] = [];
  while (p.is("#") && p.peekText() === "!") {
    const start = p.next();
    p.next();
    attrs.push(parseAttribute(p.expectGroup("[").trees, p.spanFrom(start), true));
  }
  return attrs;
}

/** From the tokens between `[` and `]`. */
export function parseAttribute(trees: Trees, span: Span, isInner: boolean): Attribute {
  let meta = readMeta(trees, span);
  if (meta.name === "unsafe" && meta.args[0]?.text === "(") meta = readMeta((meta.args[0] as Group).trees, span);
  const { name, args } = meta;
  const first = args[0];
  const isWellFormed = !first || (first.text === "=" ? args.length > 1 : args.length === 1 && isDelimited(first));
  if (name === "" || !isWellFormed) {
    throw syntaxError(first ?? span, "an attribute is a path, alone or followed by `(…)` or `= value`");
  }
  return { name, args, isInner, span };
}

export function readMeta(trees: Trees, span: Span): Meta {
  for (let first = trees[0]; first?.kind === "group" && first.text.length > 1; first = trees[0]) {
    trees = first.trees.concat(trees.slice(1));
  }
  let name = "";
  let index = trees[0]?.text === "::" ? 1 : 0;
  while (trees[index]?.kind === "ident" || trees[index]?.kind === "rawIdent") {
    name += trees[index++]!.text;
    if (trees[index]?.text !== "::") break;
    name += trees[index++]!.text;
  }
  return { name, args: trees.slice(index), span };
}

/** The elements of `name(a, b = "c", d(e))`; null if there are no parentheses. */
export function metaList(meta: Meta): Meta[] | null {
  const list = meta.args[0];
  if (!list || !isDelimited(list)) return null;
  return splitAtCommas(list.trees).map((part) =>
    readMeta(part, part.length > 0 ? joinSpans(part[0]!, part.at(-1)!) : list)
  );
}

/** The value of `name = "text"`. */
export function metaString(meta: Meta): string | null {
  const literal = meta.args[0]?.text === "=" ? soleLiteral(meta.args.slice(1)) : null;
  return literal?.kind === "str" ? literal.value : null;
}

/** The number in `name(8)` or `name = "8"`. */
export function metaInteger(meta: Meta): number | null {
  const text = metaString(meta);
  if (text !== null) return /^\d+$/.test(text) ? Number(text) : null;
  const list = metaList(meta);
  const literal = list?.length === 1 ? soleLiteral(list[0]!.args) : null;
  return literal?.kind === "int" ? Number(literal.value) : null;
}

function soleLiteral(trees: Trees): Literal | null {
  const literal = trees.length === 1 ? attempt(() => literalOf(trees[0]!)) : null;
  return literal instanceof Failure ? null : literal;
}
