// Types and bounds.
import type { Span } from "../../diagnostics/mod.ts";
import type { Attribute, Bound, Type } from "./ast.ts";
import { outerAttributes } from "./attributes.ts";
import { nightly, syntaxError } from "./cursor.ts";
import { startsPath } from "./first_tokens.ts";
import { isName } from "./keywords.ts";
import { literalOf } from "./literal.ts";
import type { Parser } from "./parser.ts";
import { atMacroArguments, makeConstArg, parseMacroArguments, parsePath } from "./paths.ts";
import type { Group, TokenTree } from "./token.ts";

export function parseAnyType(p: Parser, allowsPlus: boolean): Type {
  p.descend();
  const type = p.token.kind === "group" ? parseGroupType(p, allowsPlus) : parseTokenType(p, allowsPlus);
  p.depth--;
  return type;
}

function parseGroupType(p: Parser, allowsPlus: boolean): Type {
  const start = p.token as Group;
  switch (start.text) {
    case "ty":
      return p.within((inner) => inner.type());
    case "[":
      return p.within((inner): Type => {
        const element = inner.type();
        if (!inner.eat(";")) return { kind: "slice", span: start, element };
        return { kind: "array", span: start, element, length: makeConstArg(inner.expression()) };
      });
    case "(": {
      const elements = p.list((inner) => inner.type());
      const only = elements.length === 1 && start.trees.at(-1)!.text !== "," ? elements[0]! : null;
      const isBound = only?.kind === "path" || only?.kind === "dyn" || p.isSkimming;
      if (!isBound || !allowsPlus || !p.eat("+")) return only ?? { kind: "tuple", span: start, elements };
      const first = only?.kind === "path" ? [traitBound(only.path)] : only?.kind === "dyn" ? only.bounds : [];
      return objectType(p, start, first.concat(p.bounds()));
    }
    default:
      return parsePathType(p, allowsPlus);
  }
}

function parseTokenType(p: Parser, allowsPlus: boolean): Type {
  const start = p.token;
  switch (p.text) {
    case "&":
    case "&&": {
      p.eatPrefix("&");
      const lifetime = p.token.kind === "lifetime" ? p.word() : null;
      const isMut = p.eat("mut");
      const pointee = p.type(false);
      return { kind: "ref", span: p.spanFrom(start), lifetime, isMut, pointee };
    }
    case "*": {
      p.next();
      const isMut = p.eat("mut");
      if (!isMut && !p.eat("const")) throw syntaxError(start, "a raw pointer type needs `const` or `mut`");
      const pointee = p.type(false);
      return { kind: "ptr", span: p.spanFrom(start), isMut, pointee };
    }
    case "!":
      return { kind: "never", span: p.next() };
    case "_":
      return { kind: "infer", span: p.next() };
    case "fn":
    case "unsafe":
    case "extern":
      return parseFnPointer(p, start);
    case "for":
      skipBinder(p);
      if (p.is("fn") || p.is("unsafe") || p.is("extern")) return parseFnPointer(p, start);
      return objectType(p, start, parseBounds(p, allowsPlus));
    case "impl": {
      p.next();
      const bounds = parseBounds(p, allowsPlus);
      return { kind: "impl", span: p.spanFrom(start), bounds };
    }
    case "dyn": {
      const next = p.peek();
      if (start.ctx.edition === 2015 && (!startsBound(next) || (next.kind === "punct" && next.text !== "?"))) break;
      p.next();
      return objectType(p, start, parseBounds(p, allowsPlus));
    }
    case "?":
      return objectType(p, start, parseBounds(p, allowsPlus));
  }
  if (start.kind === "lifetime" && p.peekText() === "+") return objectType(p, start, p.bounds());
  return parsePathType(p, allowsPlus);
}

function parsePathType(p: Parser, allowsPlus: boolean): Type {
  const start = p.token;
  if (!startsPath(start)) throw p.expected("a type");
  const path = parsePath(p, "type");
  if (atMacroArguments(p)) {
    const call = parseMacroArguments(p, path, start);
    return { kind: "macro", span: call.span, call };
  }
  if (allowsPlus && p.eat("+")) return objectType(p, start, [traitBound(path)].concat(p.bounds()));
  if (start.kind === "group" && start.text === "path") path.typeEdition = p.whole.ctx.edition;
  return { kind: "path", span: path.span, path };
}

function objectType(p: Parser, start: Span, bounds: Bound[]): Type {
  return { kind: "dyn", span: p.spanFrom(start), bounds };
}

function traitBound(path: Extract<Bound, { kind: "trait" }>["path"]): Bound {
  return { kind: "trait", path, isMaybe: false, span: path.span };
}

/** After `extern`. */
export function parseAbi(p: Parser): string {
  if (p.token.kind !== "str" && p.fragment() !== "literal" && p.fragment() !== "expr") return "C";
  const literal = literalOf(p.token);
  if (literal?.kind !== "str") throw p.expected("the name of an ABI");
  p.next();
  return literal.value;
}

function parseFnPointer(p: Parser, start: Span): Type {
  const isUnsafe = p.eat("unsafe");
  if (p.is("<")) throw nightly(start, "unsafe binders");
  const abi = p.eat("extern") ? parseAbi(p) : "Rust";
  p.expect("fn");
  if (!p.is("(")) throw p.expected("`(`");
  const inputAttrs: (readonly Attribute[])[] = [];
  const params = p.list((inner) => {
    inputAttrs.push(outerAttributes(inner));
    if (inner.peekText() === ":" && (isName(inner.token) || inner.is("_"))) inner.seek(inner.index + 2);
    return inner.eat("...") ? null : inner.type();
  });
  const inputs = params.filter((param) => param !== null);
  const output = p.eat("->") ? p.type(false) : null;
  const isVariadic = inputs.length < params.length;
  return { kind: "fn", span: p.spanFrom(start), inputs, inputAttrs, output, isUnsafe, abi, isVariadic };
}

/** Steps over any `for<'a, 'b>`. */
export function skipBinder(p: Parser): void {
  if (!p.eat("for")) return;
  p.expectPrefix("<");
  while (!p.eatPrefix(">")) {
    outerAttributes(p);
    if (isName(p.token) || p.is("const")) throw nightly(p.token, "binders for types and constants");
    if (p.token.kind !== "lifetime") throw p.expected("a lifetime");
    p.next();
    if (!p.startsWith(">")) p.expect(",");
  }
}

const BOUND_STARTS = ["?", "(", "for", "use", "~", "!", "const", "async"];

function startsBound(tree: TokenTree): boolean {
  if (tree.text === "[") return (tree as Group).trees[0]?.text === "const";
  return startsPath(tree) || tree.kind === "lifetime" || BOUND_STARTS.includes(tree.text);
}

export function parseBounds(p: Parser, allowsPlus: boolean): Bound[] {
  const bounds: Bound[] = [];
  // A macro's `ty` argument is no bound, so a rule that would need it to be one is passed over.
  while (startsBound(p.token) && !(p.isSkimming && p.fragment() === "ty")) {
    const bound = parseBound(p);
    if (bound) bounds.push(bound);
    if (!allowsPlus || !p.eatPrefix("+")) break;
  }
  return bounds;
}

function parseBound(p: Parser): Bound | null {
  const start = p.token;
  if (start.kind === "lifetime") return { kind: "lifetime", name: start.text, span: p.next() };
  if (p.is("(")) {
    const inner = p.enter();
    inner.descend();
    const bound = parseBound(inner);
    inner.expectEnd();
    return bound;
  }
  if (p.eat("use")) {
    p.expectPrefix("<");
    while (!p.eatPrefix(">")) {
      if (p.atEnd()) throw p.expected("`>`");
      p.next();
    }
    return null;
  }
  skipBinder(p);
  if (p.is("~") || p.is("const") || p.is("[")) throw nightly(p.token, "const trait bounds");
  if (p.is("!")) throw nightly(p.token, "negative bounds");
  if (p.is("async") && start.ctx.edition > 2015) throw nightly(p.token, "`async` bounds");
  const isMaybe = p.eat("?");
  skipBinder(p);
  const path = parsePath(p, "type");
  return { kind: "trait", path, isMaybe, span: p.spanFrom(start) };
}
