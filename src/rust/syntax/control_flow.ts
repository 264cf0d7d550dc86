// `if`, `match`, loops and labelled blocks.
import type { Span } from "../../diagnostics/mod.ts";
import type { Arm, Block, Expr, Ident } from "./ast.ts";
import { innerAttributes, outerAttributes } from "./attributes.ts";
import { brokenBy, syntaxError } from "./cursor.ts";
import type { Parser } from "./parser.ts";
import { parseAlternatives } from "./patterns.ts";
import { ALLOW_LET, isBlockLike, LOGICAL_AND, NO_STRUCT, STATEMENT } from "./restrictions.ts";

export function parseIf(p: Parser): Expr {
  const rungs: { start: Span; condition: Expr; then: Block }[] = [];
  let otherwise: Expr | null = null;
  for (;;) {
    rungs.push({ start: p.next(), condition: parseCondition(p), then: p.block() });
    if (!p.eat("else")) break;
    if (p.is("if")) continue;
    otherwise = parseBlockExpression(p, p.token, null);
    break;
  }
  for (const { start, condition, then } of rungs.reverse()) {
    otherwise = { kind: "if", span: p.spanFrom(start), condition, then, otherwise };
  }
  return otherwise!;
}

function parseCondition(p: Parser): Expr {
  const condition = p.expression(NO_STRUCT | ALLOW_LET);
  for (let link = condition; link.kind === "binary" && link.operator === "&&"; link = link.left) {
    const binding = link.left.kind === "let" ? link.left : link.right;
    if (binding.kind === "let" && binding.span.ctx.edition < 2024) {
      return brokenBy(syntaxError(binding.span, "a `let` can be joined by `&&` only in edition 2024"), condition.span);
    }
  }
  return condition;
}

export function parseLet(p: Parser, restrictions: number): Expr {
  if (!(restrictions & ALLOW_LET)) throw p.expected("an expression");
  const start = p.next();
  const pattern = parseAlternatives(p);
  p.expect("=");
  const scrutinee = p.expression(restrictions & NO_STRUCT, LOGICAL_AND);
  return { kind: "let", span: p.spanFrom(start), pattern, scrutinee };
}

/** A loop or a block, after any label. */
export function parseLabelled(p: Parser, start: Span, label: Ident | null): Expr {
  if (p.eat("while")) {
    const condition = parseCondition(p);
    const body = p.block();
    return { kind: "while", span: p.spanFrom(start), condition, body, label };
  }
  if (p.eat("loop")) {
    const body = p.block();
    return { kind: "loop", span: p.spanFrom(start), body, label };
  }
  if (!p.eat("for")) return parseBlockExpression(p, start, label);
  const pattern = parseAlternatives(p);
  p.expect("in");
  const iterable = p.expression(NO_STRUCT);
  const body = p.block();
  return { kind: "for", span: p.spanFrom(start), pattern, iterable, body, label };
}

function parseBlockExpression(p: Parser, start: Span, label: Ident | null): Expr {
  const block = p.block();
  return { kind: "block", span: label ? p.spanFrom(start) : block.span, block, label, isUnsafe: false };
}

export function parseMatch(p: Parser): Expr {
  const start = p.next();
  const scrutinee = p.expression(NO_STRUCT);
  if (!p.is("{")) throw p.expected("`{`");
  const arms: Arm[] = [];
  p.within((inner) => {
    innerAttributes(inner);
    while (!inner.atEnd()) arms.push(parseArm(inner));
  });
  return { kind: "match", span: p.spanFrom(start), scrutinee, arms };
}

function parseArm(p: Parser): Arm {
  const attrs = outerAttributes(p);
  const start = p.token;
  const pattern = parseAlternatives(p);
  const guard = p.eat("if") ? p.expression(ALLOW_LET) : null;
  p.expect("=>");
  const body = p.expression(STATEMENT);
  const span = p.spanFrom(start);
  if (!p.eat(",") && !isBlockLike(body)) p.expectEnd("`,` after the match arm");
  return { attrs, pattern, guard, body, span };
}
