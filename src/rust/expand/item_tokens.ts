// An item's tokens as rustc hands them to a derive or an attribute macro. Both get the item's own `cfg` and `cfg_attr`
// applied; only a derive also gets those of its fields, variants and generic parameters applied.
import { joinSpans, type Span } from "../../diagnostics/mod.ts";
import {
  type Attribute,
  type Group,
  isDelimited,
  makeGroup,
  makeToken,
  parseAttribute,
  parsePath,
  Parser,
  type Path,
  splitAtCommas,
  type TokenTree,
  type Trees,
} from "../syntax/mod.ts";
import { type CfgSet, configure } from "./cfg.ts";

/** An attribute or a doc comment, with the tokens that spell it. */
export interface WrittenAttribute {
  /** Null for a doc comment. */
  readonly attribute: Attribute | null;
  readonly tokens: Trees;
}

export interface ItemTokens {
  readonly attributes: readonly WrittenAttribute[];
  /** What follows the attributes. */
  readonly rest: Trees;
}

/** `tokens` are those of an item that `cfg` keeps. */
export function splitItem(tokens: Trees, cfg: CfgSet): ItemTokens {
  const { attributes, end } = readAttributes(tokens, 0, cfg);
  return { attributes: attributes.filter(({ attribute }) => attribute?.name !== "cfg"), rest: tokens.slice(end) };
}

function readAttributes(trees: Trees, start: number, cfg: CfgSet): { attributes: WrittenAttribute[]; end: number } {
  const attributes: WrittenAttribute[] = [];
  const add = (pound: TokenTree, brackets: Group, span: Span): void => {
    const attribute = parseAttribute(brackets.trees, span, false);
    if (attribute.name !== "cfg_attr") return void attributes.push({ attribute, tokens: [pound, brackets] });
    const list = attribute.args[0] as Group;
    const [condition = [], ...parts] = splitAtCommas(list.trees);
    if (!configure([{ ...attribute, name: "cfg", args: [makeGroup("(", condition, list)] }], cfg)) return;
    for (const part of parts) {
      const at = part.length > 0 ? joinSpans(part[0]!, part.at(-1)!) : span;
      add(makeToken("punct", "#", at, true), makeGroup("[", part, at), at);
    }
  };
  for (let end = start;; end++) {
    const [first, second] = [trees[end], trees[end + 1]];
    if (first?.kind === "doc") attributes.push({ attribute: null, tokens: [first] });
    else if (first?.text === "#" && second?.text === "[") add(first, trees[++end] as Group, joinSpans(first, second));
    else return { attributes, end };
  }
}

/** Throws a `Failure`. */
export function attributePath({ tokens }: WrittenAttribute): Path {
  let brackets = tokens[1] as Group;
  while (brackets.trees[0]!.kind === "group") brackets = brackets.trees[0] as Group;
  return parsePath(new Parser(brackets.trees, brackets), "module");
}

/** The input of the macro that the attribute at `index` names. The derives before it have run, and are left out. */
export function macroInput(
  { attributes, rest }: ItemTokens,
  index: number,
  isDerive: (each: Attribute) => boolean,
): Trees {
  const kept = attributes.filter(({ attribute }, at) =>
    at > index || at < index && !(attribute && isDerive(attribute))
  );
  return [...kept.flatMap(({ tokens }) => tokens), ...rest];
}

/** The `rest` of a struct, enum or union, without the parts that `cfg` removes. Throws a `Failure`. */
export function withoutInactiveParts(trees: Trees, cfg: CfgSet): Trees {
  if (!mentionsCfg(trees)) return trees;
  const kept: TokenTree[] = [];
  for (let at = 0; at < trees.length;) {
    const { attributes, end } = readAttributes(trees, at, cfg);
    if (end === at) {
      const tree = trees[at++]!;
      const inner = tree.kind === "group" && isDelimited(tree) ? withoutInactiveParts(tree.trees, cfg) : null;
      kept.push(inner && inner !== (tree as Group).trees ? makeGroup(tree.text, inner, tree) : tree);
    } else if (configure(attributes.flatMap(({ attribute }) => attribute ?? []), cfg)) {
      kept.push(...attributes.flatMap(({ tokens }) => tokens));
      at = end;
    } else at = skipPart(trees, end, kept);
  }
  return kept;
}

function mentionsCfg(trees: Trees): boolean {
  return trees.some((tree) => tree.kind === "group" ? mentionsCfg(tree.trees) : /^cfg(_attr)?$/.test(tree.text));
}

/** Steps over a field, variant or generic parameter, and its comma. A `>` that ends the parameters is kept. */
function skipPart(trees: Trees, start: number, kept: TokenTree[]): number {
  const isParameter = kept.some(({ text }) => text === "struct" || text === "enum" || text === "union");
  for (let at = start, depth = 0; at < trees.length; at++) {
    const tree = trees[at]!;
    if (tree.kind !== "punct" || tree.text === "->") continue;
    if (depth === 0 && (tree.text === "," || tree.text === ";")) return at + 1;
    if (depth === 0 && tree.text === "=" && !isParameter) {
      // In a discriminant, `<` is an operator.
      const p = new Parser(trees, tree, true);
      p.seek(at + 1);
      p.expression();
      at = p.index - 1;
    }
    for (const character of tree.text) depth += character === "<" ? 1 : character === ">" ? -1 : 0;
    if (depth >= 0) continue;
    kept.push(makeToken("punct", ">", tree));
    return at + 1;
  }
  return trees.length;
}
