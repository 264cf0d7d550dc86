// Where each kind of macro argument can start and where it ends.
import {
  END,
  type Group,
  isDelimited,
  isLiteralToken,
  isName,
  makeGroup,
  makeToken,
  outerAttributes,
  parseAlternatives,
  parseItemOrRecover,
  parsePath,
  Parser,
  parseSinglePattern,
  parseStatement,
  parseVisibility,
  PassedName,
  startsExpression,
  startsLiteral,
  startsPattern,
  startsType,
  type TokenTree,
} from "../syntax/mod.ts";
import type { MacroInput } from "./macro_input.ts";
import type { FragmentKind } from "./rule_pattern.ts";

const PATH_LIKE = ["stmt", "pat", "expr", "ty", "literal", "meta", "path"];
const BLOCK_LIKE = ["{", "block", "stmt", "expr", "literal"];

/** Once this says yes the matcher is committed: a fragment that then fails to parse is an error. */
export function mayStart(kind: FragmentKind, token: TokenTree): boolean {
  if (token === END) return false;
  const isWord = token.kind === "ident" || token.kind === "rawIdent";
  const keyword = token.kind === "ident" ? token.text : "";
  switch (kind) {
    case "tt":
    case "item":
    case "stmt":
      return true;
    case "ident":
      return isWord && keyword !== "_";
    case "expr_2021":
      return startsExpression(token) && keyword !== "let" && keyword !== "const";
    case "expr":
      return (startsExpression(token) && keyword !== "let") || keyword === "_";
    case "ty":
      return startsType(token);
    case "literal":
      return startsLiteral(token);
    case "lifetime":
      return token.kind === "lifetime";
    case "vis":
      return isWord || token.text === "," || (token.kind === "group" && token.text !== "{") || startsType(token);
    case "block":
      return token.kind === "group" && BLOCK_LIKE.includes(token.text);
    case "path":
    case "meta":
      return isWord || token.text === "::" || (token.kind === "group" && PATH_LIKE.includes(token.text));
    case "pat":
    case "pat_param":
      return startsPattern(token) || (kind === "pat" && token.text === "|");
  }
}

/** Takes one argument from `input`. All but single tokens and trees come wrapped in a group named for their kind. */
export function takeFragment(input: MacroInput, kind: FragmentKind): TokenTree {
  if (kind === "tt") return input.next();
  if (kind === "ident" || kind === "lifetime") return new PassedName(input.next());
  const name = kind === "expr_2021" ? "expr" : kind === "pat_param" ? "pat" : kind;
  const first = input.token;
  const trees = isSingleToken(input, name) ? [input.next()] : takeParsed(input, kind);
  const only = trees.length === 1 ? trees[0]! : null;
  return only?.kind === "group" && only.text === name ? only : makeGroup(name, trees, first);
}

/** Most arguments are, and need no parser. */
function isSingleToken(input: MacroInput, name: string): boolean {
  const token = input.token;
  if (name === "literal") return token.text !== "-";
  if (name !== "expr" && name !== "ty") return false;
  const next = input.trees[input.index + 1]?.text ?? ",";
  if (next !== "," && next !== ";" && next !== "=>") return false;
  return token.kind === "group" ? token.text === name : isName(token) || (name === "expr" && isLiteralToken(token));
}

function takeParsed(input: MacroInput, kind: FragmentKind): TokenTree[] {
  const { trees, index: first, token: firstToken } = input;
  const p = new Parser(trees, input.group, true);
  p.seek(first);
  if (firstToken !== trees[first]) p.replaceToken(firstToken);
  skim(p, kind);
  let end = p.index;
  if (end === first && p.token === firstToken) return [];
  const isSplit = !p.atEnd() && p.token !== trees[end];
  while (!isSplit && trees[end - 1]!.kind === "doc") end--;
  const taken = trees.slice(first, end);
  if (taken.length > 0) taken[0] = firstToken;
  if (isSplit) {
    const { text, lo, ctx } = end === first ? firstToken : trees[end]!;
    taken.push(makeToken("punct", text.slice(0, -p.text.length), { lo, hi: p.token.lo, ctx }, true));
  }
  input.seek(end);
  if (isSplit) input.token = p.token;
  return taken;
}

function skim(p: Parser, kind: FragmentKind): unknown {
  switch (kind) {
    case "ty":
      return p.type();
    case "block":
      return p.block();
    case "vis":
      return parseVisibility(p);
    case "path":
      return parsePath(p, "type");
    case "meta":
      return skimMeta(p);
    case "pat":
      return parseAlternatives(p);
    case "pat_param":
      return parseSinglePattern(p);
    case "item":
      return parseItemOrRecover(p, [], "module");
    case "stmt":
      return parseStatement(p, outerAttributes(p), false);
    case "literal":
      p.next();
      if (p.is("-") || !startsLiteral(p.token)) throw p.expected("a literal");
      return p.next();
    default:
      return p.expression();
  }
}

function skimMeta(p: Parser): void {
  if (p.fragment() === "meta") return void p.next();
  if (!p.eat("unsafe")) parsePath(p, "module");
  if (isDelimited(p.token)) p.next();
  else if (p.eat("=")) p.expression();
}

/** Steps over an expression, and returns it as an `expr` fragment. */
export function takeExpression(p: Parser): Group {
  const first = p.index;
  const start = p.token;
  p.expression();
  return makeGroup("expr", p.trees.slice(first, p.index), p.spanFrom(start));
}
