import type { Span } from "../../diagnostics/mod.ts";
import type { Expr, FieldPattern, Ident, Path, Pattern } from "./ast.ts";
import { outerAttributes } from "./attributes.ts";
import { brokenBy, nightly, syntaxError } from "./cursor.ts";
import { startsLiteral, startsPath } from "./first_tokens.ts";
import { isName } from "./keywords.ts";
import { literalOf } from "./literal.ts";
import type { Parser } from "./parser.ts";
import { atMacroArguments, parseMacroArguments, parsePath } from "./paths.ts";
import type { Group, TokenTree } from "./token.ts";

/** A pattern with any alternatives. */
export function parseAlternatives(p: Parser): Pattern {
  p.eat("|");
  const start = p.token;
  const first = parseSinglePattern(p);
  if (!p.is("|")) return first;
  const alternatives = [first];
  while (p.eat("|")) alternatives.push(parseSinglePattern(p));
  return { kind: "or", span: p.spanFrom(start), alternatives };
}

export function parseSinglePattern(p: Parser): Pattern {
  p.descend();
  const pattern = parseByFirstToken(p);
  p.depth--;
  return pattern;
}

function parseByFirstToken(p: Parser): Pattern {
  const start = p.token;
  if (isName(start) && !continuesPath(p.peekText())) return parseBinding(p);
  switch (p.text) {
    case "_":
      return { kind: "wild", span: p.next() };
    case "&":
    case "&&": {
      p.eatPrefix("&");
      const isMut = p.eat("mut");
      const inner = parseSinglePattern(p);
      return { kind: "ref", span: p.spanFrom(start), isMut, inner };
    }
    case "(": {
      const elements = p.list(parseAlternatives);
      const isParenthesised = elements.length === 1 && elements[0]!.kind !== "rest" &&
        (start as Group).trees.at(-1)!.text !== ",";
      return isParenthesised ? elements[0]! : { kind: "tuple", span: start, elements };
    }
    case "[":
      return { kind: "slice", span: start, elements: p.list(parseAlternatives) };
    case "..":
    case "..=":
      return p.is("..") && !startsBound(p.peek()) ? { kind: "rest", span: p.next() } : parseRange(p, start, null);
    case "ref":
    case "mut":
      return parseBinding(p);
    case "box":
      p.next();
      parseSinglePattern(p);
      return brokenBy(nightly(start, "`box` patterns"), start);
    case "!":
      return brokenBy(nightly(p.next(), "never patterns"), start);
  }
  if (p.fragment() === "pat") return p.within(parseAlternatives);
  if (startsPath(start)) return parsePathPattern(p);
  if (!startsBound(start)) throw p.expected("a pattern");
  const expr = parseBound(p);
  return isRangeOperator(p.text) ? parseRange(p, start, expr) : patternOfExpression(expr);
}

function isRangeOperator(text: string): boolean {
  return text === "..=" || text === ".." || text === "...";
}

function continuesPath(text: string): boolean {
  return text === "(" || text === "::" || text === "{" || text === "!" || isRangeOperator(text);
}

export function makeBinding(name: Ident, span: Span, isMut: boolean): Pattern {
  return { kind: "binding", span, name, isRef: false, isMut, subpattern: null, local: null };
}

function parseBinding(p: Parser): Pattern {
  const start = p.token;
  const isRef = p.eat("ref");
  const isMut = p.eat("mut");
  if (p.is("ref")) throw nightly(start, "`mut ref` bindings");
  const name = p.name();
  const subpattern = p.eat("@") ? parseSinglePattern(p) : null;
  return { kind: "binding", span: p.spanFrom(start), name, isRef, isMut, subpattern, local: null };
}

function parsePathPattern(p: Parser): Pattern {
  const start = p.token;
  const path = parsePath(p, "expr");
  if (atMacroArguments(p)) {
    const call = parseMacroArguments(p, path, start);
    return { kind: "macro", span: call.span, call };
  }
  if (p.is("(")) {
    const elements = p.list(parseAlternatives);
    return { kind: "tupleStruct", span: p.spanFrom(start), path, elements };
  }
  if (p.is("{")) return parseStructPattern(p, start, path);
  if (isRangeOperator(p.text)) return parseRange(p, start, { kind: "path", span: path.span, path });
  return { kind: "path", span: path.span, path };
}

function parseStructPattern(p: Parser, start: Span, path: Path): Pattern {
  const entries = p.list(parseFieldPattern);
  const fields = entries.filter((entry) => entry !== null);
  return { kind: "struct", span: p.spanFrom(start), path, fields, hasRest: fields.length < entries.length };
}

/** Null for `..`. */
function parseFieldPattern(p: Parser): FieldPattern | null {
  const attrs = outerAttributes(p);
  if (p.eat("..")) {
    p.expectEnd("`}` after `..`");
    return null;
  }
  if (p.peekText() === ":") {
    const name = parseFieldName(p);
    p.next();
    return { attrs, name, pattern: parseAlternatives(p) };
  }
  if (p.is("box")) throw nightly(p.token, "`box` patterns");
  const pattern = parseBinding(p) as Extract<Pattern, { kind: "binding" }>;
  return { attrs, name: pattern.name, pattern };
}

export function parseFieldName(p: Parser): Ident {
  return p.token.kind === "int" ? p.word() : p.name();
}

function startsBound(tree: TokenTree): boolean {
  return startsLiteral(tree) || startsPath(tree) || tree.text === "const" || tree.text === "expr";
}

/** What a range pattern can start or end with. */
function parseBound(p: Parser): Expr {
  const start = p.token;
  if (p.fragment() === "expr" || p.fragment() === "literal") return p.within((inner) => inner.expression());
  if (p.eat("const")) {
    const block = p.block();
    return { kind: "constBlock", span: p.spanFrom(start), block, def: null };
  }
  if (startsPath(start)) {
    const path = parsePath(p, "expr");
    return { kind: "path", span: path.span, path };
  }
  const isNegative = p.eat("-");
  if (p.is("-") || !startsLiteral(p.token)) throw p.expected("a literal");
  const operand = p.fragment() ? parseBound(p) : parseLiteral(p);
  return isNegative ? { kind: "unary", span: p.spanFrom(start), operator: "-", operand } : operand;
}

/** A malformed literal breaks only itself, since `cfg` or a macro may yet discard it. */
export function parseLiteral(p: Parser): Expr {
  const token = p.next();
  if (p.isSkimming) return { kind: "underscore", span: token };
  try {
    return { kind: "literal", span: token, literal: literalOf(token)! };
  } catch (thrown) {
    return brokenBy(thrown, token);
  }
}

function parseRange(p: Parser, first: Span, start: Expr | null): Pattern {
  const operator = p.next();
  const isInclusive = operator.text !== "..";
  const end = startsBound(p.token) ? parseBound(p) : null;
  const span = p.spanFrom(first);
  if (isInclusive && !end) throw syntaxError(operator, "an inclusive range needs an end", "E0586");
  if (operator.text === "..." && operator.ctx.edition >= 2021 && !p.isSkimming) {
    return brokenBy(syntaxError(span, "since edition 2021, an inclusive range is written `..=`", "E0783"), span);
  }
  return { kind: "range", span, start, end, isInclusive };
}

function patternOfExpression(expr: Expr): Pattern {
  const span = expr.span;
  if (expr.kind === "broken" || expr.kind === "macro" || expr.kind === "path") return expr;
  const unsigned = expr.kind === "unary" && expr.operator === "-" ? expr.operand : expr;
  if (unsigned.kind === "broken") return unsigned;
  if (unsigned.kind === "literal" || expr.kind === "constBlock") return { kind: "value", span, expr };
  return brokenBy(syntaxError(span, "only a literal or a path can be both an expression and a pattern"), span);
}
