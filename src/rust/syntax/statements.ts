import type { Failure } from "../../diagnostics/mod.ts";
import type { Attribute, Block, Statement } from "./ast.ts";
import { innerAttributes, outerAttributes } from "./attributes.ts";
import { nightly, syntaxError } from "./cursor.ts";
import { parseItemOrRecover, startsItem } from "./items.ts";
import type { Parser } from "./parser.ts";
import { macroCallLength, parseMacroCall } from "./paths.ts";
import { parseAlternatives } from "./patterns.ts";
import { isBlockLike, STATEMENT } from "./restrictions.ts";
import { type Group, unwrapFragments } from "./token.ts";

export function parseBraces(p: Parser): Block {
  if (!p.is("{") && p.fragment() !== "block") throw p.expected("`{`");
  const span = unwrapFragments(p.token);
  if (p.isSkimming) return { statements: [], tail: null, span: p.next() };
  const inner = p.fragment() ? p.enter() : p;
  return { statements: parseBlockContents(inner.enter()), tail: null, span };
}

export function parseBlockContents(p: Parser): Statement[] {
  innerAttributes(p);
  const statements: Statement[] = [];
  while (!p.atEnd()) {
    if (p.eat(";")) continue;
    const statement = parseStatement(p, outerAttributes(p), true);
    if (statement) statements.push(statement);
  }
  return statements;
}

/** A `stmt` fragment is not `isTerminated`: its semicolon is no part of it. Null for an empty statement. */
export function parseStatement(p: Parser, attrs: readonly Attribute[], isTerminated: boolean): Statement | null {
  const start = p.token;
  if (p.fragment() === "stmt") return parsePassedStatement(p, attrs, isTerminated);
  if (p.is("let")) return parseLetStatement(p, attrs, isTerminated);
  if (p.is("super") && p.peekText() === "let") throw nightly(start, "`super let`");
  if (!isTerminated && p.eat(";")) return null;
  if (startsItem(p)) {
    const item = parseItemOrRecover(p, attrs, "module");
    return { kind: "item", span: item.span, item };
  }
  if (startsMacroStatement(p, isTerminated)) {
    const call = parseMacroCall(p);
    return { kind: "macro", span: call.span, attrs, call, hasSemicolon: isTerminated && p.eat(";") };
  }
  const expr = p.expression(STATEMENT);
  const hasSemicolon = isTerminated && p.eat(";");
  if (isTerminated && !hasSemicolon && !p.atEnd() && !isBlockLike(expr) && !endsInBraces(p)) throw missingSemicolon(p);
  if (hasSemicolon && expr.kind === "macro") return { ...expr, attrs, hasSemicolon };
  return { kind: "expr", span: p.spanFrom(start), attrs, expr, hasSemicolon };
}

/** A macro call in braces needs no semicolon even when it was passed on as an expression. */
function endsInBraces(p: Parser): boolean {
  const last = p.previous;
  return last.kind === "group" && last.text === "expr" && last.trees.at(-1)?.text === "{";
}

function missingSemicolon(p: Parser): Failure {
  const { hi, ctx } = p.previous;
  return p.is("let") || p.atEnd() || startsItem(p)
    ? syntaxError({ lo: hi, hi, ctx }, "a `;` is missing here")
    : p.expected("`;` or an operator");
}

function startsMacroStatement(p: Parser, isTerminated: boolean): boolean {
  const length = macroCallLength(p);
  if (length === 0) return false;
  const next = p.peekText(length);
  if (p.peekText(length - 1) === "{") return next !== "." && next !== "?";
  // The last call of a block is an expression, but the last of a macro's output can give statements.
  if (next === "") return (p.whole as Partial<Group>).text !== "{";
  return next === ";" || (!isTerminated && next === ",");
}

function parsePassedStatement(p: Parser, attrs: readonly Attribute[], isTerminated: boolean): Statement | null {
  p.descend();
  const statement = p.within((inner) => parseStatement(inner, attrs.concat(outerAttributes(inner)), false));
  p.depth--;
  const takesSemicolon = statement?.kind === "expr" || statement?.kind === "macro";
  return takesSemicolon && isTerminated && p.eat(";") ? { ...statement, hasSemicolon: true } : statement;
}

function parseLetStatement(p: Parser, attrs: readonly Attribute[], isTerminated: boolean): Statement {
  const start = p.next();
  const pattern = parseAlternatives(p);
  const type = p.eat(":") ? p.type() : null;
  const init = p.eat("=") ? p.expression() : null;
  const otherwise = init && p.eat("else") ? p.block() : null;
  if (isTerminated && !p.eat(";")) throw missingSemicolon(p);
  return { kind: "let", span: p.spanFrom(start), attrs, pattern, type, init, otherwise };
}
