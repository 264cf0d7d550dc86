// The parts of items: visibility, generics, parameters and fields.
import type { Span } from "../../diagnostics/mod.ts";
import type { Bound, Field, Generics, Param, Pattern, Type, Variant, VariantShape, Visibility } from "./ast.ts";
import { outerAttributes } from "./attributes.ts";
import { nightly } from "./cursor.ts";
import { startsType } from "./first_tokens.ts";
import type { Parser } from "./parser.ts";
import { makeConstArg, makePath, parseConstArgument, parsePath } from "./paths.ts";
import { makeBinding, parseSinglePattern } from "./patterns.ts";
import type { Group } from "./token.ts";
import { skipBinder } from "./types.ts";

export const PRIVATE: Visibility = { kind: "private" };
const PUBLIC: Visibility = { kind: "public" };

export function parseVisibility(p: Parser): Visibility {
  if (p.fragment() === "vis") return parseVisibility(p.enter());
  if (!p.eat("pub")) return PRIVATE;
  if (!p.is("(")) return PUBLIC;
  const trees = (p.token as Group).trees;
  const first = trees[0]?.text;
  // Anything else in parentheses is the type of a tuple field.
  if (first !== "in" && !(trees.length === 1 && (first === "crate" || first === "super" || first === "self"))) {
    return PUBLIC;
  }
  const inner = p.enter();
  inner.eat("in");
  const path = parsePath(inner, "module");
  inner.expectEnd();
  return { kind: "restricted", path };
}

export function emptyGenerics(): Generics {
  return { params: [], lifetimes: [], predicates: [] };
}

function noteOutlives(generics: Generics, lifetime: string, bounds: readonly Bound[]): void {
  const isStatic = bounds.some((bound) => bound.kind === "lifetime" && bound.name === "'static");
  if (isStatic) (generics.staticLifetimes ??= []).push(lifetime);
}

export function parseGenerics(p: Parser): Generics {
  const generics = emptyGenerics();
  if (!p.eat("<")) return generics;
  while (!p.startsWith(">")) {
    const attrs = outerAttributes(p);
    if (p.token.kind === "lifetime") {
      const lifetime = p.word();
      generics.lifetimes.push(lifetime);
      if (generics.params.length > 0) generics.misplacedLifetime ??= lifetime.span;
      if (p.eat(":")) noteOutlives(generics, lifetime.name, p.bounds());
    } else if (p.eat("const")) {
      const name = p.name();
      p.expect(":");
      const type = p.type();
      generics.params.push({ kind: "const", attrs, name, type, default: p.eat("=") ? parseConstArgument(p) : null });
    } else {
      const name = p.name();
      const bounds = p.eat(":") ? p.bounds() : [];
      generics.params.push({ kind: "type", attrs, name, bounds, default: p.eat("=") ? p.type() : null });
    }
    if (!p.eat(",")) break;
  }
  p.expectPrefix(">");
  return generics;
}

export function parseWhereClause(p: Parser, generics: Generics): void {
  if (!p.eat("where")) return;
  do {
    if (p.is("#")) throw nightly(p.token, "attributes in `where` clauses");
    if (!startsType(p.token)) return;
    skipBinder(p);
    const type = p.token.kind === "lifetime" ? null : p.type();
    const lifetime = type ? "" : p.next().text;
    p.expect(":");
    const bounds = p.bounds();
    if (type) generics.predicates.push({ type, bounds });
    else noteOutlives(generics, lifetime, bounds);
  } while (p.eat(","));
}

export interface Parameters {
  readonly params: Param[];
  readonly hasSelf: boolean;
  readonly isVariadic: boolean;
}

/** In edition 2015, the methods of a trait need not name their parameters. */
export function parseParameters(p: Parser, allowsUnnamed: boolean): Parameters {
  if (!p.is("(")) throw p.expected("`(`");
  const entries = p.list((inner) => parseParameter(inner, allowsUnnamed));
  const params = entries.filter((entry) => entry !== null);
  const first = params[0]?.pattern;
  const hasSelf = first?.kind === "binding" && first.name.name === "self";
  return { params, hasSelf, isVariadic: params.length < entries.length };
}

/** Null for `...`. */
function parseParameter(p: Parser, allowsUnnamed: boolean): Param | null {
  const attrs = outerAttributes(p);
  const start = p.token;
  if (startsSelf(p)) return parseSelf(p, attrs);
  let pattern: Pattern = { kind: "wild", span: start };
  const nameDistance = p.is("&") || p.is("&&") || p.is("mut") ? 1 : 0;
  if (!p.is("...") && (!allowsUnnamed || p.peekText(nameDistance + 1) === ":")) {
    pattern = parseSinglePattern(p);
    p.expect(":");
  }
  if (p.eat("...")) return null;
  const type = p.type();
  return { attrs, pattern, type, span: p.spanFrom(start) };
}

function startsSelf(p: Parser): boolean {
  let distance = p.is("&") ? (p.peek().kind === "lifetime" ? 2 : 1) : 0;
  if (p.peekText(distance) === "mut") distance++;
  return p.peekText(distance) === "self" && p.peekText(distance + 1) !== "::";
}

function parseSelf(p: Parser, attrs: Param["attrs"]): Param {
  const start = p.token;
  const isRef = p.eat("&");
  const lifetime = p.token.kind === "lifetime" ? p.word() : null;
  const isMut = p.eat("mut");
  const name = p.word();
  const span = p.spanFrom(start);
  const path = makePath([{ name: "Self", span: name.span, args: null }], name.span);
  let type: Type = { kind: "path", span: name.span, path };
  if (isRef) type = { kind: "ref", span, lifetime, isMut, pointee: type };
  else if (p.eat(":")) type = p.type();
  return { attrs, pattern: makeBinding(name, span, isMut && !isRef), type, span: p.spanFrom(start) };
}

export function shapeAt(p: Parser): VariantShape {
  return p.is("{") ? "named" : p.is("(") ? "tuple" : "unit";
}

export function parseFields(p: Parser, shape: VariantShape): Field[] {
  return shape === "unit" ? [] : p.list((inner) => parseField(inner, shape === "named"));
}

function parseField(p: Parser, isNamed: boolean): Field {
  const attrs = outerAttributes(p);
  const start = firstWritten(p);
  const visibility = parseVisibility(p);
  if (isNamed && p.is("unsafe")) throw nightly(p.token, "unsafe fields");
  const name = isNamed ? p.name() : null;
  if (isNamed) p.expect(":");
  const type = p.type();
  if (p.is("=")) throw nightly(p.token, "default field values");
  return { attrs, visibility, name, type, span: p.spanFrom(start) };
}

export function parseVariant(p: Parser): Variant {
  const attrs = outerAttributes(p);
  parseVisibility(p);
  const name = p.name();
  const shape = shapeAt(p);
  const fields = parseFields(p, shape);
  const discriminant = p.eat("=") ? makeConstArg(p.expression()) : null;
  return { attrs, name, shape, fields, discriminant, span: p.spanFrom(name.span) };
}

/** Where a span starts: at the current token, unless that is an empty `vis` fragment. */
export function firstWritten(p: Parser): Span {
  return p.fragment() === "vis" && (p.token as Group).trees.length === 0 ? p.peek() : p.token;
}
