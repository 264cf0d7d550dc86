// The expressions that operators apply to.
import type { Span } from "../../diagnostics/mod.ts";
import type { Block, ClosureParam, Expr, FieldInit, Ident, Path } from "./ast.ts";
import { outerAttributes } from "./attributes.ts";
import { parseIf, parseLabelled, parseLet, parseMatch } from "./control_flow.ts";
import { brokenBy, nightly } from "./cursor.ts";
import { startsExpression, startsPath } from "./first_tokens.ts";
import { isKeyword, isPathKeyword } from "./keywords.ts";
import type { Parser } from "./parser.ts";
import { atMacroArguments, makeConstArg, makePath, parseMacroArguments, parsePath } from "./paths.ts";
import { parseFieldName, parseLiteral, parseSinglePattern } from "./patterns.ts";
import { NO_STRUCT } from "./restrictions.ts";
import type { Group, TokenTree } from "./token.ts";
import { skipBinder } from "./types.ts";

/** The fragment in which `offset_of!` hands its type and fields to the parser; no source text can spell it. */
export const OFFSET_OF = "offset_of";

/** Whether the optional operand of a range or a `break` follows. */
export function startsOperand(p: Parser, restrictions: number): boolean {
  return p.is("{") ? !(restrictions & NO_STRUCT) : startsExpression(p.token);
}

export function parseOperand(p: Parser, restrictions: number): Expr {
  const start = p.token;
  switch (start.kind) {
    case "ident":
      if (isKeyword(start) && !isPathKeyword(start.text)) return parseKeywordExpression(p, restrictions);
      return parsePathExpression(p, restrictions);
    case "group":
      return parseGroup(p, start, restrictions);
    case "punct":
      if (p.is("|") || p.is("||")) return parseClosure(p, restrictions);
      return parsePathExpression(p, restrictions);
    case "rawIdent":
      return parsePathExpression(p, restrictions);
    case "lifetime": {
      const label = p.word();
      p.expect(":");
      return parseLabelled(p, start, label);
    }
    default:
      return parseLiteral(p);
  }
}

function parseElement(p: Parser): Expr {
  return p.expression();
}

function parseGroup(p: Parser, span: Group, restrictions: number): Expr {
  switch (span.text) {
    case "(": {
      const elements = p.expressionList();
      const isTuple = elements.length !== 1 || span.trees.at(-1)!.text === ",";
      return isTuple ? { kind: "tuple", span, elements } : { kind: "paren", span, inner: elements[0]! };
    }
    case "[":
      return p.within(parseArray);
    case "{":
    case "block":
      return parseLabelled(p, span, null);
    case "expr":
    case "literal":
      return p.within(parseElement);
    case OFFSET_OF:
      return p.within((inner): Expr => {
        const type = inner.type();
        const fields: Ident[] = [];
        while (!inner.atEnd()) fields.push(inner.word());
        return { kind: "offsetOf", span, type, fields };
      });
    default:
      return parsePathExpression(p, restrictions);
  }
}

function parseArray(p: Parser): Expr {
  const span = p.whole;
  if (p.atEnd()) return { kind: "array", span, elements: [] };
  const element = p.expression();
  if (p.eat(";")) return { kind: "repeat", span, element, count: makeConstArg(p.expression()) };
  if (!p.eat(",")) p.expectEnd("`,`, `;` or `]`");
  return { kind: "array", span, elements: p.elements(parseElement, [element]) };
}

function parsePathExpression(p: Parser, restrictions: number): Expr {
  const start = p.token;
  if (!startsPath(start)) throw p.expected("an expression");
  if (p.is("builtin") && p.peekText() === "#") throw nightly(start, "`builtin #` syntax");
  const path = parsePath(p, "expr");
  if (atMacroArguments(p)) {
    const call = parseMacroArguments(p, path, start);
    return { kind: "macro", span: call.span, call };
  }
  if (p.is("{") && !(restrictions & NO_STRUCT)) return parseStruct(p, start, path);
  return { kind: "path", span: path.span, path };
}

function parseStruct(p: Parser, start: Span, path: Path): Expr {
  let base = null as Expr | null;
  let hasRest = false;
  const fields = p.list((inner) => {
    if (!inner.eat("..")) return parseFieldInit(inner);
    if (inner.atEnd()) hasRest = true;
    else base = inner.expression();
    inner.expectEnd("`}` after the base of a struct");
    return null;
  }).filter((field) => field !== null);
  return { kind: "struct", span: p.spanFrom(start), path, fields, base, hasRest };
}

function parseFieldInit(p: Parser): FieldInit {
  const attrs = outerAttributes(p);
  if (p.peekText() === ":") {
    const name = parseFieldName(p);
    p.next();
    return { attrs, name, value: p.expression() };
  }
  const name = p.name();
  const span = name.span;
  return { attrs, name, value: { kind: "path", span, path: makePath([{ name: name.name, span, args: null }], span) } };
}

function parseKeywordExpression(p: Parser, restrictions: number): Expr {
  const start = p.token;
  switch (p.text) {
    case "true":
    case "false":
      return parseLiteral(p);
    case "if":
      return parseIf(p);
    case "match":
      return parseMatch(p);
    case "let":
      return parseLet(p, restrictions);
    case "for":
      if (p.peekText() !== "<" || (p.peek(2).kind !== "lifetime" && p.peekText(2) !== ">")) break;
      skipBinder(p);
      return skipNightly(start, "closure binders", parseClosure(p, restrictions));
    case "_":
      return { kind: "underscore", span: p.next() };
    case "move":
      return parseClosure(p, restrictions);
    case "return":
    case "break":
    case "continue":
      return parseJump(p, restrictions);
    case "unsafe":
    case "const":
    case "async":
      return parseQualifiedBlock(p, restrictions);
    case "while":
    case "loop":
      break;
    default:
      return parseNightlyExpression(p, restrictions);
  }
  return parseLabelled(p, start, null);
}

function parseQualifiedBlock(p: Parser, restrictions: number): Expr {
  const start = p.token;
  const opening = p.peekText(p.peekText() === "move" ? 2 : 1);
  const isClosure = opening === "|" || opening === "||";
  if (isClosure && p.is("async")) return parseClosure(p, restrictions);
  if (isClosure && p.eat("const")) return skipNightly(start, "const closures", parseClosure(p, restrictions));
  p.next();
  const isMove = start.text === "async" && p.eat("move");
  const block = p.block();
  const span = p.spanFrom(start);
  if (start.text === "async") return asyncBlock(block, isMove, span);
  if (start.text === "const") return { kind: "constBlock", span, block, def: null };
  return { kind: "block", span, block, label: null, isUnsafe: true };
}

export function asyncBlock(block: Block, isMove: boolean, span: Span): Expr {
  const body: Expr = { kind: "block", span: block.span, block, label: null, isUnsafe: false };
  const closure: Expr = { kind: "closure", span, params: [], output: null, body, isMove, isAsync: false, def: null };
  return { kind: "async", span, body: closure };
}

function parseNightlyExpression(p: Parser, restrictions: number): Expr {
  const start = p.token;
  if (p.eat("static")) return skipNightly(start, "coroutines", parseClosure(p, restrictions));
  if ((p.is("try") || p.is("gen")) && (p.peekText() === "{" || p.peekText() === "move")) {
    p.next();
    p.eat("move");
    return skipNightly(start, `\`${start.text}\` blocks`, parseLabelled(p, start, null));
  }
  if (p.is("do") && p.peekText() === "yeet") p.next();
  else if (!p.is("yield") && !p.is("become")) throw p.expected("an expression");
  return skipNightly(start, `\`${p.text}\` expressions`, parseJump(p, restrictions));
}

/** Nightly syntax is parsed to its end, so that the code around it stays usable. */
function skipNightly(keyword: TokenTree, feature: string, parsed: Expr): Expr {
  return brokenBy(nightly(keyword, feature), parsed.span);
}

function parseJump(p: Parser, restrictions: number): Expr {
  const start = p.next();
  const takesLabel = start.text === "break" || start.text === "continue";
  const label = takesLabel && p.token.kind === "lifetime" && p.peekText() !== ":" ? p.word() : null;
  if (start.text === "continue") return { kind: "continue", span: p.spanFrom(start), label, target: null };
  const value = startsOperand(p, takesLabel ? restrictions : 0) ? p.expression(restrictions & NO_STRUCT) : null;
  const span = p.spanFrom(start);
  return takesLabel ? { kind: "break", span, label, value, target: null } : { kind: "return", span, value };
}

function parseClosure(p: Parser, restrictions: number): Expr {
  const start = p.token;
  const isAsync = p.eat("async");
  const isMove = p.eat("move");
  const params: ClosureParam[] = [];
  p.expectPrefix("|");
  while (!p.eatPrefix("|")) {
    params.push({ attrs: outerAttributes(p), pattern: parseSinglePattern(p), type: p.eat(":") ? p.type() : null });
    if (!p.startsWith("|")) p.expect(",");
  }
  const output = p.eat("->") ? p.type() : null;
  const body = output ? parseLabelled(p, p.token, null) : p.expression(restrictions & NO_STRUCT);
  const span = p.spanFrom(start);
  if (!isAsync) return { kind: "closure", span, params, output, body, isMove, isAsync, def: null };
  // `async |x| -> T { … }` is a closure around a future that gives the `T`.
  const inner: Expr = { kind: "closure", span, params: [], output, body, isMove: false, isAsync: false, def: null };
  const future: Expr = { kind: "async", span, body: inner };
  return { kind: "closure", span, params, output: null, body: future, isMove, isAsync, def: null };
}
