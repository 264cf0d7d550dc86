import type { Span } from "../../diagnostics/mod.ts";
import type { AdtItem, Attribute, Item, Path, Variant, Visibility } from "./ast.ts";
import { NO_ATTRIBUTES, outerAttributes } from "./attributes.ts";
import { brokenBy, nightly, syntaxError } from "./cursor.ts";
import { startsType } from "./first_tokens.ts";
import { isName } from "./keywords.ts";
import type { Parser } from "./parser.ts";
import { macroCallLength, parseMacroCall } from "./paths.ts";
import { atCertainItem, skipItem } from "./recovery.ts";
import {
  emptyGenerics,
  firstWritten,
  parseFields,
  parseGenerics,
  parseParameters,
  parseVariant,
  parseVisibility,
  parseWhereClause,
  PRIVATE,
  shapeAt,
} from "./signatures.ts";
import { type Group, isDelimited, type Trees, unwrapFragments } from "./token.ts";
import { parseAbi } from "./types.ts";
import { parseRename, parseUseTree } from "./use_trees.ts";

export type ItemPlace = "module" | "trait" | "impl" | "extern";

/** What precedes an item's keyword. */
interface Head {
  readonly attrs: readonly Attribute[];
  readonly visibility: Visibility;
  readonly start: Span;
}

/** Whether a statement that starts here is an item other than a macro call. */
export function startsItem(p: Parser): boolean {
  if (p.token.kind !== "ident") return p.is("item") || p.is("vis");
  switch (p.text) {
    case "pub":
    case "fn":
    case "use":
    case "struct":
    case "enum":
    case "impl":
    case "trait":
    case "type":
    case "mod":
    case "extern":
    case "macro":
      return true;
    case "const":
    case "static":
    case "unsafe":
      return p.peek().kind !== "group" && p.peek().kind !== "punct" && p.peekText() !== "move";
    case "async":
      return functionKeywordDistance(p) > 0;
    case "union":
      return isName(p.peek());
    case "auto":
      return p.peekText() === "trait";
    case "macro_rules":
      return p.peekText() === "!" && !isDelimited(p.peek(2));
    default:
      return false;
  }
}

export function parseItemList(p: Parser, place: ItemPlace): Item[] {
  const items: Item[] = [];
  while (!p.atEnd()) items.push(parseItemOrRecover(p, NO_ATTRIBUTES, place));
  return items;
}

/** A fault gives a `broken` item, except while skimming. */
export function parseItemOrRecover(p: Parser, attrs: readonly Attribute[], place: ItemPlace): Item {
  const depth = p.depth;
  let first = p.index;
  try {
    if (p.is("#")) attrs = attrs.concat(outerAttributes(p));
    first = p.index;
    const item = parseItem(p, attrs, place);
    if (item.attrs.length > 0 && !p.isSkimming) item.tokens = spelling(p, first, item.tokens);
    return item;
  } catch (thrown) {
    if (p.isSkimming) throw thrown;
    const start = p.trees[first] ?? p.previous;
    const { diagnostic } = brokenBy(thrown, start);
    p.depth = depth;
    const name = skipItem(p, first, diagnostic.level === "unsupported");
    // Public, so that a use from elsewhere meets this fault and no other.
    return { kind: "broken", attrs, visibility: { kind: "public" }, span: p.spanFrom(start), name, diagnostic };
  }
}

/** The tokens of the item just parsed, whose attributes end at `first`. `passed` are those inside an `item` fragment. */
function spelling({ trees, index }: Parser, first: number, passed: Trees | undefined): Trees {
  let [start, end] = [first, index];
  for (;;) {
    const before = trees[start - 1];
    if (before?.kind === "doc" && before.text[2] !== "!") start--;
    else if (before?.text === "[" && trees[start - 2]?.text === "#") start -= 2;
    else break;
  }
  while (trees[end - 1]!.kind === "doc") end--;
  return passed ? trees.slice(start, first).concat(passed) : trees.slice(start, end);
}

function parseItem(p: Parser, attrs: readonly Attribute[], place: ItemPlace): Item {
  if (p.fragment() === "item" || p.fragment() === "stmt") {
    const inner = p.enter();
    inner.descend();
    return parseItemOrRecover(inner, attrs, place);
  }
  const head: Head = { attrs, start: firstWritten(p), visibility: parseVisibility(p) };
  if (p.is("default") && p.peek().kind === "ident") throw nightly(p.token, "specialisation");
  const item = parseByKeyword(p, head, place);
  const isAllowed = place === "module" || item.kind === "fn" || item.kind === "type" || item.kind === "macro" ||
    item.kind === (place === "extern" ? "static" : "const");
  if (isAllowed) return item;
  throw syntaxError(item.span, `this kind of item cannot be a member of ${place === "trait" ? "a" : "an"} ${place}`);
}

function parseByKeyword(p: Parser, head: Head, place: ItemPlace): Item {
  if (functionKeywordDistance(p) >= 0) return parseFunction(p, head, place);
  const isQualified = p.is("unsafe") || (p.is("safe") && p.peekText() === "static");
  const keyword = p.token.kind === "group" ? "" : p.peekText(isQualified ? 1 : 0);
  switch (keyword) {
    case "const":
    case "static":
      return parseConstant(p, head);
    case "impl":
      return parseImpl(p, head);
    case "use": {
      p.expect("use");
      const tree = parseUseTree(p);
      p.expect(";");
      return { kind: "use", attrs: head.attrs, visibility: head.visibility, span: p.spanFrom(head.start), tree };
    }
    case "struct":
    case "enum":
      return parseAdt(p, head, keyword);
    case "type":
      return parseTypeAlias(p, head);
    case "trait":
      return parseTrait(p, head);
    case "mod":
      return parseModule(p, head);
    case "extern":
      return parseExtern(p, head);
    case "macro":
      throw nightly(p.token, "`macro` items");
  }
  if (keyword === "union" && isName(p.peek())) return parseAdt(p, head, keyword);
  if (keyword === "auto" && p.peekText(isQualified ? 2 : 1) === "trait") return parseTrait(p, head);
  return parseMacroItem(p, head);
}

/** How many qualifiers precede the `fn` of a function that starts here; -1 if none does. */
function functionKeywordDistance(p: Parser): number {
  let distance = p.is("const") ? 1 : 0;
  if (p.peekText(distance) === "async") distance++;
  if (p.peekText(distance) === "gen") distance++;
  if (p.peekText(distance) === "unsafe" || p.peekText(distance) === "safe") distance++;
  if (p.peekText(distance) === "extern") distance += unwrapFragments(p.peek(distance + 1)).kind === "str" ? 2 : 1;
  return p.peekText(distance) === "fn" ? distance : -1;
}

function parseFunction(p: Parser, { attrs, visibility, start }: Head, place: ItemPlace): Item {
  const isConst = p.eat("const");
  const isAsync = p.eat("async");
  if (p.is("gen")) throw nightly(p.token, "`gen` functions");
  const isUnsafe = p.eat("unsafe");
  const isSafe = p.eat("safe");
  const abi = p.eat("extern") ? parseAbi(p) : "Rust";
  const keyword = p.expect("fn");
  const name = p.name();
  const generics = parseGenerics(p);
  const allowsUnnamed = place === "trait" && (keyword.ctx.edition === 2015 || name.span.ctx.edition === 2015);
  const { params, hasSelf, isVariadic } = parseParameters(p, allowsUnnamed || p.isSkimming);
  const output = p.eat("->") ? p.type() : null;
  parseWhereClause(p, generics);
  const hasBody = p.is("{") || p.fragment() === "block";
  if (!hasBody && !p.eat(";")) throw p.expected("the function's body");
  const body = hasBody ? unwrapFragments(p.next()) as Group : null;
  const span = p.spanFrom(start);
  return {
    kind: "fn",
    attrs,
    visibility,
    span,
    name,
    generics,
    params,
    output,
    hasSelf,
    isConst,
    isAsync,
    isUnsafe,
    isSafe,
    isVariadic,
    abi,
    body,
  };
}

function parseConstant(p: Parser, { attrs, visibility, start }: Head): Item {
  const isSafe = p.eat("safe");
  p.eat("unsafe");
  const kind = p.next().text as "const" | "static";
  if (p.is("trait") || p.is("impl") || p.is("unsafe")) throw nightly(p.previous, "const traits");
  const isMut = kind === "static" && p.eat("mut");
  const name = kind === "const" && p.is("_") ? p.word() : p.name();
  if (p.is("<")) throw nightly(p.token, "generic constants");
  if (!p.eat(":")) {
    const { hi, ctx } = name.span;
    throw syntaxError({ lo: hi, hi, ctx }, `\`${name.name}\` needs a type`);
  }
  const type = p.type();
  const value = p.eat("=") ? takeInitialiser(p) : null;
  if (!p.eat(";")) {
    const { hi, ctx } = p.previous;
    throw value ? syntaxError({ lo: hi, hi, ctx }, "a `;` is missing here") : p.expected("`=` or `;`");
  }
  return { kind, attrs, visibility, span: p.spanFrom(start), name, type, isMut, isSafe, value };
}

function takeInitialiser(p: Parser): Trees {
  const first = p.index;
  const firstToken = p.token;
  while (!p.is(";") && !p.atEnd() && !atCertainItem(p)) p.next();
  if (p.index === first) throw p.expected("an expression");
  const trees = p.trees.slice(first, p.index);
  trees[0] = firstToken;
  return trees;
}

function parseAdt(p: Parser, { attrs, visibility, start }: Head, kind: AdtItem["kind"]): Item {
  p.expect(kind);
  const name = p.name();
  const generics = parseGenerics(p);
  parseWhereClause(p, generics);
  const shape = shapeAt(p);
  if (kind !== "struct" && shape !== "named") throw p.expected("`{`");
  let variants: Variant[];
  if (kind === "enum") variants = p.list(parseVariant);
  else {
    const fields = parseFields(p, shape);
    if (shape === "tuple") parseWhereClause(p, generics);
    if (shape !== "named") p.expect(";");
    variants = [{ attrs: NO_ATTRIBUTES, name, shape, fields, discriminant: null, span: p.spanFrom(start) }];
  }
  return { kind, attrs, visibility, span: p.spanFrom(start), name, generics, variants };
}

function parseTypeAlias(p: Parser, { attrs, visibility, start }: Head): Item {
  p.expect("type");
  const name = p.name();
  const generics = parseGenerics(p);
  const bounds = p.eat(":") ? p.bounds() : [];
  parseWhereClause(p, generics);
  const type = p.eat("=") ? p.type() : null;
  parseWhereClause(p, generics);
  p.expect(";");
  return { kind: "type", attrs, visibility, span: p.spanFrom(start), name, generics, bounds, type };
}

function parseTrait(p: Parser, { attrs, visibility, start }: Head): Item {
  const isUnsafe = p.eat("unsafe");
  const isAuto = p.eat("auto");
  p.expect("trait");
  const name = p.name();
  const generics = parseGenerics(p);
  if (p.is("=")) throw nightly(p.token, "trait aliases");
  const supertraits = p.eat(":") ? p.bounds() : [];
  parseWhereClause(p, generics);
  const body = p.expectGroup("{");
  const span = p.spanFrom(start);
  return { kind: "trait", attrs, visibility, span, name, generics, supertraits, isUnsafe, isAuto, body };
}

/** Tells `impl<T> X` from `impl <T as Trait>::X`. */
function startsImplGenerics(p: Parser): boolean {
  if (!p.is("<")) return false;
  const first = p.peekText();
  if (first === ">" || first === "#" || first === "const" || p.peek().kind === "lifetime") return true;
  const second = p.peekText(2);
  return isName(p.peek()) && (second === ">" || second === "," || second === ":" || second === "=");
}

function parseImpl(p: Parser, { attrs, start }: Head): Item {
  const isUnsafe = p.eat("unsafe");
  p.next();
  const generics = startsImplGenerics(p) ? parseGenerics(p) : emptyGenerics();
  if (p.is("const")) throw nightly(p.token, "const trait impls");
  const isNegative = p.is("!") && startsType(p.peek()) && p.peekText() !== "for" && p.eat("!");
  let selfType = p.type();
  let trait: Path | null = null;
  if (p.eat("for")) {
    if (selfType.kind === "path") trait = selfType.path;
    else if (!p.isSkimming) throw syntaxError(selfType.span, "expected a trait before `for`, but found a type");
    selfType = p.type();
  }
  parseWhereClause(p, generics);
  const body = p.expectGroup("{");
  const span = p.spanFrom(start);
  return { kind: "impl", attrs, visibility: PRIVATE, span, generics, trait, selfType, isNegative, isUnsafe, body };
}

function parseModule(p: Parser, { attrs, visibility, start }: Head): Item {
  p.eat("unsafe");
  p.next();
  const name = p.name();
  const body = p.eat(";") ? null : p.expectGroup("{");
  return { kind: "mod", attrs, visibility, span: p.spanFrom(start), name, body };
}

function parseExtern(p: Parser, { attrs, visibility, start }: Head): Item {
  p.eat("unsafe");
  p.next();
  if (p.eat("crate")) {
    const name = p.is("self") ? p.word() : p.name();
    const rename = parseRename(p);
    p.expect(";");
    return { kind: "externCrate", attrs, visibility, span: p.spanFrom(start), name, rename };
  }
  const abi = parseAbi(p);
  const body = p.expectGroup("{");
  return { kind: "externBlock", attrs, visibility, span: p.spanFrom(start), abi, body };
}

function parseMacroItem(p: Parser, { attrs, visibility, start }: Head): Item {
  if (macroCallLength(p) > 0) {
    const call = parseMacroCall(p);
    if (call.args.text !== "{") p.expect(";");
    return { kind: "macro", attrs, visibility, span: p.spanFrom(start), call };
  }
  if (!p.is("macro_rules") || p.peekText() !== "!") throw p.expected("an item");
  p.seek(p.index + 2);
  const name = p.is("try") ? p.word() : p.name();
  if (!isDelimited(p.token)) throw p.expected("`{`");
  const body = p.next() as Group;
  if (body.text !== "{") p.expect(";");
  return { kind: "macroRules", attrs, visibility, span: p.spanFrom(start), name, body };
}
