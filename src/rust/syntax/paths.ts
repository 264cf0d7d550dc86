import type { Span } from "../../diagnostics/mod.ts";
import type { ConstArg, Expr, GenericArgs, MacroCall, Path, PathSegment, Type } from "./ast.ts";
import { nightly } from "./cursor.ts";
import { startsLiteral } from "./first_tokens.ts";
import { isSegmentName } from "./keywords.ts";
import type { Parser } from "./parser.ts";
import { PREFIX } from "./restrictions.ts";
import { type Group, isDelimited } from "./token.ts";

/** Expressions need `::` before generic arguments, types do not, and modules have none. */
export type PathStyle = "expr" | "type" | "module";

export function makePath(segments: PathSegment[], span: Span, isGlobal = false): Path {
  return { qualifier: null, isGlobal, segments, span, resolution: null, scope: null };
}

export function makeConstArg(expr: Expr): ConstArg {
  return { kind: "const", expr, span: expr.span, def: null };
}

export function parsePath(p: Parser, style: PathStyle): Path {
  const start = p.token;
  if (start.kind === "group" && (start.text === "path" || start.text === "ty")) {
    const inner = p.enter();
    inner.descend();
    const path = parsePath(inner, "type");
    inner.expectEnd("the end of a path");
    return path;
  }
  let qualifier: Path["qualifier"] = null;
  if (start.kind === "punct" && p.eatPrefix("<")) {
    p.descend();
    qualifier = { type: p.type(), trait: p.eat("as") ? parsePath(p, "type") : null };
    p.depth--;
    p.expectPrefix(">");
    p.expect("::");
  }
  const isGlobal = qualifier === null && p.eat("::");
  const segments = [parseSegment(p, style)];
  while (p.eat("::")) segments.push(parseSegment(p, style));
  return { qualifier, isGlobal, segments, span: p.spanFrom(start), resolution: null, scope: null };
}

function opensArguments(text: string): boolean {
  return text === "<" || text === "(" || text === "<<" || text === "<-";
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  if (!isSegmentName(p.token)) throw p.expected("a name");
  const token = p.next();
  let args: GenericArgs | null = null;
  const hasColons = p.is("::") && style !== "module" && opensArguments(p.peekText());
  if (hasColons) p.next();
  if (hasColons || (style === "type" && opensArguments(p.text))) {
    args = p.is("(") ? parseCallArguments(p) : parseAngleArguments(p);
  }
  return { name: token.text, span: token, args };
}

function parseCallArguments(p: Parser): GenericArgs {
  const start = p.token as Group;
  if (start.trees[0]?.text === "..") throw nightly(start, "return type notation");
  const inputs: Type = { kind: "tuple", span: start, elements: p.list((inner) => inner.type()) };
  const output: Type = p.eat("->") ? p.type(false) : { kind: "tuple", span: start, elements: [] };
  const constraint = { name: { name: "Output", span: start, args: null }, type: output, bounds: [] };
  return { args: [inputs], lifetimes: [], constraints: [constraint], span: p.spanFrom(start) };
}

function parseAngleArguments(p: Parser): GenericArgs {
  const start = p.token;
  const { args, lifetimes, constraints }: Omit<GenericArgs, "span"> = { args: [], lifetimes: [], constraints: [] };
  p.expectPrefix("<");
  while (!p.startsWith(">")) {
    if (p.token.kind === "lifetime" && p.peekText() !== "+") lifetimes.push(p.word());
    else if (startsConstArgument(p)) args.push(parseConstArgument(p));
    else {
      const type = p.type();
      const name = type.kind === "path" && type.path.segments.length === 1 ? type.path.segments[0] : undefined;
      if (name && p.eat("=")) {
        if (startsConstArgument(p)) throw nightly(p.token, "constraints on associated constants");
        constraints.push({ name, type: p.type(), bounds: [] });
      } else if (name && p.eat(":")) {
        p.descend();
        constraints.push({ name, type: null, bounds: p.bounds() });
        p.depth--;
      } else args.push(type);
    }
    if (!p.eat(",")) break;
  }
  p.expectPrefix(">");
  return { args, lifetimes, constraints, span: p.spanFrom(start) };
}

function startsConstArgument(p: Parser): boolean {
  return p.is("{") || p.fragment() === "expr" || p.fragment() === "block" || startsLiteral(p.token);
}

/** A literal, a block or a name. */
export function parseConstArgument(p: Parser): ConstArg {
  return makeConstArg(p.expression(0, PREFIX));
}

/** Whether a `!` and a macro's arguments come next. */
export function atMacroArguments(p: Parser): boolean {
  return p.is("!") && isDelimited(p.peek());
}

export function parseMacroArguments(p: Parser, path: Path, start: Span): MacroCall {
  p.expect("!");
  if (!isDelimited(p.token)) throw p.expected("`(`, `[` or `{`");
  const args = p.next() as Group;
  return { path, args, span: p.spanFrom(start) };
}

/** How many tokens the macro call that starts here has; 0 if none does. */
export function macroCallLength(p: Parser): number {
  let length = p.is("::") ? 1 : 0;
  while (p.peek(length + 1).text === "::") length += 2;
  if (p.peek(length + 1).text !== "!" || !isDelimited(p.peek(length + 2))) return 0;
  for (let at = length; at >= 0; at -= 2) {
    if (!isSegmentName(p.peek(at)) && p.peek(at).text !== "path") return 0;
  }
  return length + 3;
}

export function parseMacroCall(p: Parser): MacroCall {
  const start = p.token;
  return parseMacroArguments(p, parsePath(p, "module"), start);
}
