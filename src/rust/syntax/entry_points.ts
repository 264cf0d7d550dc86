// Parses of whole inputs. None throws: a fault becomes a `broken` node. `whole` is the span of the input.
import { attempt, Failure, type Span } from "../../diagnostics/mod.ts";
import type { Attribute, Block, Broken, Expr, Item, Pattern, Statement, Type } from "./ast.ts";
import { innerAttributes, NO_ATTRIBUTES } from "./attributes.ts";
import { brokenBy } from "./cursor.ts";
import { type ItemPlace, parseItemList } from "./items.ts";
import { Parser } from "./parser.ts";
import { parseAlternatives } from "./patterns.ts";
import { parseBlockContents } from "./statements.ts";
import type { Group, Trees } from "./token.ts";

function parseAll<T>(trees: Trees, whole: Span, parse: (p: Parser) => T): T | Broken {
  try {
    const p = new Parser(trees, whole);
    const result = parse(p);
    p.expectEnd();
    return result;
  } catch (thrown) {
    return brokenBy(thrown, whole);
  }
}

/** `attrs` are the leading inner attributes. */
export function parseItems(
  trees: Trees,
  whole: Span,
  place: ItemPlace = "module",
): { attrs: readonly Attribute[]; items: Item[] } {
  const p = new Parser(trees, whole);
  const attrs = attempt(() => innerAttributes(p));
  if (!(attrs instanceof Failure)) return { attrs, items: parseItemList(p, place) };
  const broken: Item = { ...brokenBy(attrs, whole), attrs: NO_ATTRIBUTES, visibility: { kind: "private" }, name: null };
  return { attrs: NO_ATTRIBUTES, items: [broken, ...parseItemList(p, place)] };
}

/** Malformed ones are left for the parse of the contents to report. */
export function parseInnerAttributes(trees: Trees, whole: Span): readonly Attribute[] {
  const attrs = attempt(() => innerAttributes(new Parser(trees, whole)));
  return attrs instanceof Failure ? NO_ATTRIBUTES : attrs;
}

/** A fault breaks all the statements, since the others may use names that the faulty one declares. */
export function parseStatements(trees: Trees, whole: Span): Statement[] {
  const statements = parseAll(trees, whole, parseBlockContents);
  return Array.isArray(statements) ? statements : [statements];
}

export function parseBlock(group: Group): Block {
  return { statements: parseStatements(group.trees, group), tail: null, span: group };
}

/** A macro's output `allowsSemicolon` after its expression. */
export function parseExpression(trees: Trees, whole: Span, allowsSemicolon = false): Expr {
  return parseAll(trees, whole, (p) => {
    const expr = p.expression();
    if (allowsSemicolon) p.eat(";");
    return expr;
  });
}

export function parseType(trees: Trees, whole: Span): Type {
  return parseAll(trees, whole, (p) => p.type());
}

export function parsePattern(trees: Trees, whole: Span): Pattern {
  return parseAll(trees, whole, parseAlternatives);
}
