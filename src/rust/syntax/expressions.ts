// Prefix, infix and postfix operators. Chains are parsed by loops, so their length has no limit.
import type { Span } from "../../diagnostics/mod.ts";
import type { ArithmeticOperator, BinaryOperator, Expr, Ident } from "./ast.ts";
import { outerAttributes } from "./attributes.ts";
import { nightly, syntaxError } from "./cursor.ts";
import { isKeyword } from "./keywords.ts";
import { parseOperand, startsOperand } from "./operands.ts";
import type { Parser } from "./parser.ts";
import { parseSegment } from "./paths.ts";
import {
  ALLOW_LET,
  ASSIGNMENT,
  CAST,
  COMPARISON,
  isBlockLike,
  LOGICAL_AND,
  NO_STRUCT,
  PRECEDENCE,
  RANGE,
  STATEMENT,
} from "./restrictions.ts";
import { type TokenTree, unwrapFragments } from "./token.ts";

export function parseOperators(p: Parser, restrictions = 0, floor = 0): Expr {
  const start = p.token;
  if (isRangeOperator(start)) return parseRange(p, start, null, restrictions);
  let left = parsePrefixed(p, restrictions);
  if (restrictions & STATEMENT && isBlockLike(left)) return left;
  let hasLet = left.kind === "let";
  let lastPrecedence = 0;
  for (;;) {
    const precedence = PRECEDENCE.get(p.text);
    if (precedence === undefined || precedence <= floor) return left;
    if (hasLet && precedence !== LOGICAL_AND) throw syntaxError(p.token, "only `&&` can join a `let` to a condition");
    if (precedence === COMPARISON && lastPrecedence === COMPARISON) {
      throw syntaxError(p.token, "comparisons cannot be chained; use `&&` or parentheses");
    }
    lastPrecedence = precedence;
    if (precedence === RANGE) return parseRange(p, start, left, restrictions);
    left = parseInfix(p, start, left, precedence, restrictions);
    hasLet ||= left.kind === "binary" && left.right.kind === "let";
  }
}

function parseInfix(p: Parser, start: Span, left: Expr, precedence: number, restrictions: number): Expr {
  const operatorSpan = p.next();
  if (precedence === CAST) {
    const type = p.type(false);
    return { kind: "cast", span: p.spanFrom(start), operand: left, type };
  }
  if (precedence !== ASSIGNMENT) {
    const kept = precedence === LOGICAL_AND ? NO_STRUCT | ALLOW_LET : NO_STRUCT;
    const right = parseOperators(p, restrictions & kept, precedence);
    const operator = operatorSpan.text as BinaryOperator;
    return { kind: "binary", span: p.spanFrom(start), operator, left, right, operatorSpan };
  }
  p.descend();
  const value = parseOperators(p, restrictions & NO_STRUCT, 0);
  p.depth--;
  const span = p.spanFrom(start);
  if (operatorSpan.text === "=") return { kind: "assign", span, target: left, value };
  const operator = operatorSpan.text.slice(0, -1) as ArithmeticOperator;
  return { kind: "compoundAssign", span, operator, target: left, value, operatorSpan };
}

function parseRange(p: Parser, first: Span, start: Expr | null, restrictions: number): Expr {
  const operator = p.next();
  if (operator.text === "...") throw syntaxError(operator, "a range is written `..` or `..=`");
  p.descend();
  const end = startsOperand(p, restrictions) ? parseOperators(p, restrictions & NO_STRUCT, RANGE) : null;
  p.depth--;
  const isInclusive = operator.text === "..=";
  if (isInclusive && !end) throw syntaxError(operator, "an inclusive range needs an end", "E0586");
  return { kind: "range", span: p.spanFrom(first), start, end, isInclusive };
}

function parsePrefixed(p: Parser, restrictions: number): Expr {
  p.descend();
  const start = p.token;
  const expr = (start.kind === "punct" ? parsePrefixOperator(p, restrictions) : null) ??
    parsePostfixes(p, start, parseOperand(p, restrictions), restrictions);
  p.depth--;
  return expr;
}

/** No infix operator binds tighter than a prefix one, so the large frame of `parseOperators` is spared. */
function parseAfterPrefix(p: Parser, restrictions: number): Expr {
  return isRangeOperator(p.token) ? parseRange(p, p.token, null, restrictions) : parsePrefixed(p, restrictions);
}

function isRangeOperator(token: TokenTree): boolean {
  return token.kind === "punct" && PRECEDENCE.get(token.text) === RANGE;
}

function parsePrefixOperator(p: Parser, restrictions: number): Expr | null {
  const start = p.token;
  const operator = p.text;
  if (operator === "-" || operator === "!" || operator === "*") {
    p.next();
    const operand = parseAfterPrefix(p, restrictions & NO_STRUCT);
    return { kind: "unary", span: p.spanFrom(start), operator, operand };
  }
  if (operator === "&" || operator === "&&") {
    p.eatPrefix("&");
    const isRaw = p.is("raw") && (p.peekText() === "const" || p.peekText() === "mut");
    if (isRaw) p.next();
    const isMut = isRaw ? p.next().text === "mut" : p.eat("mut");
    const operand = parseAfterPrefix(p, restrictions & NO_STRUCT);
    return { kind: "borrow", span: p.spanFrom(start), isMut, isRaw, operand };
  }
  if (operator !== "#") return null;
  const attrs = outerAttributes(p);
  const inner = parseOperators(p, restrictions, CAST);
  return { kind: "attributed", span: inner.span, attrs, inner };
}

function parsePostfixes(p: Parser, start: Span, expr: Expr, restrictions: number): Expr {
  for (;;) {
    const text = p.text;
    if (text === ".") {
      p.next();
      expr = parseAfterDot(p, start, expr);
    } else if (text === "?") {
      p.next();
      expr = { kind: "try", span: p.spanFrom(start), operand: expr };
    } else if ((text !== "(" && text !== "[") || (restrictions & STATEMENT && isBlockLike(expr))) {
      return expr;
    } else if (text === "(") {
      const args = p.expressionList();
      expr = { kind: "call", span: p.spanFrom(start), callee: expr, args };
    } else {
      const index = p.within(parseOperators);
      expr = { kind: "index", span: p.spanFrom(start), base: expr, index };
    }
  }
}

function parseAfterDot(p: Parser, start: Span, base: Expr): Expr {
  const token = unwrapFragments(p.token);
  if (token.kind === "int" || token.kind === "float") {
    p.next();
    for (const name of tupleIndices(token)) {
      base = { kind: "field", span: p.spanFrom(start), base, name };
    }
    return token.text.endsWith(".") ? parseAfterDot(p, start, base) : base;
  }
  if (isKeyword(token)) {
    if (p.eat("await")) return { kind: "await", span: p.spanFrom(start), operand: base };
    if (p.is("match") || p.is("use") || p.is("yield")) throw nightly(token, `postfix \`${p.text}\``);
  }
  const method = parseSegment(p, "expr");
  if (p.is("(")) {
    const args = p.expressionList();
    return { kind: "methodCall", span: p.spanFrom(start), receiver: base, method, args, scope: null };
  }
  if (method.args) throw syntaxError(method.args.span, "a field takes no generic arguments");
  return { kind: "field", span: p.spanFrom(start), base, name: method };
}

/** The fields that a number after a dot names: the lexer takes the `0.1` of `t.0.1` for a float. */
export function tupleIndices(token: TokenTree): Ident[] {
  if (!/^\d+(\.\d*)?$/.test(token.text)) throw syntaxError(token, `\`${token.text}\` is not a tuple index`);
  const [first, second] = token.text.split(".") as [string, string?];
  const { lo, hi, ctx } = token;
  const names = [{ name: first, span: { lo, hi: lo + first.length, ctx } }];
  if (second) names.push({ name: second, span: { lo: hi - second.length, hi, ctx } });
  return names;
}
