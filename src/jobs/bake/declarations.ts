// The items of a source file as written, each with the `cfg` options that decide whether it is compiled. The resolver
// drops what is configured out, but that is the very code from which another build would get another value.
import { type Group, splitAtCommas, type TokenTree, type Trees } from "../../rust/syntax/mod.ts";
import { tokenLists } from "./sites.ts";

export interface Declaration {
  /** `fn`, `const`, `use`, `impl`, `macro_rules`… */
  readonly keyword: string;
  /** For a `use`, what it binds, with `*` for a glob. For an `impl`, the names of its trait and its type. */
  readonly names: readonly string[];
  /** With its attributes. */
  readonly trees: Trees;
  /** Each `name` or `name="value"`: of its own `cfg`, and of the branches of macros such as `cfg_if!` around it. */
  readonly options: readonly string[];
  /** The macros in whose arguments it stands. */
  readonly macros: readonly string[];
  /** The contents of an inline module, an `impl` or a trait. */
  readonly members: readonly Declaration[];
}

const KEYWORD = /^(fn|const|static|struct|enum|union|type|trait|impl|mod|use|macro_rules)$/;
const QUALIFIER = /^(pub|unsafe|safe|async|extern|default|\(|".*")$/;
/** What `cfg_attr` can apply that changes a value. */
const DECISIVE_ATTRIBUTE = /^(repr|path|cfg|cfg_attr)$/;

const isGroup = (tree: TokenTree | undefined, open: string): tree is Group =>
  tree?.kind === "group" && tree.text === open;
export const isWord = (tree: TokenTree): boolean => tree.kind === "ident" || tree.kind === "rawIdent";

/** A macro's own parameters in a predicate are passed over: its caller spells them out. */
function optionsOfPredicate(trees: Trees): string[] {
  return splitAtCommas(trees).flatMap(([name, second, value]) => {
    if (!name || !isWord(name) || /^(true|false|_)$/.test(name.text)) return [];
    if (isGroup(second, "(")) return optionsOfPredicate(second.trees);
    return !second ? [name.text] : second.text === "=" && value?.kind === "str" ? [`${name.text}=${value.text}`] : [];
  });
}

/** The options that `trees` test at any depth: in attributes, `cfg!` and `cfg_select!`. */
export function optionsWithin(trees: Trees): string[] {
  return [...tokenLists(trees)].flatMap((list) =>
    list.flatMap(({ text }, index) => {
      const args = text.startsWith("cfg") ? list[index + (list[index + 1]?.text === "!" ? 2 : 1)] : undefined;
      if (args?.kind !== "group") return [];
      if (text === "cfg_select") return armOptions(args.trees);
      if (text !== "cfg_attr") return text === "cfg" ? optionsOfPredicate(args.trees) : [];
      const [predicate = [], ...attributes] = splitAtCommas(args.trees);
      return attributes.some(([name]) => DECISIVE_ATTRIBUTE.test(name?.text ?? ""))
        ? optionsOfPredicate(predicate)
        : [];
    })
  );
}

/** Every `target_… = "…"`. A macro may hand a predicate on, so that no `cfg` stands before it. */
export function targetOptionsWithin(trees: Trees): string[] {
  return [...tokenLists(trees)].flatMap((list) =>
    list.flatMap(({ text }, index) =>
      text.startsWith("target_") && list[index + 1]?.text === "="
        ? optionsOfPredicate(list.slice(index, index + 3))
        : []
    )
  );
}

function armOptions(trees: Trees): string[] {
  return trees.flatMap(({ text }, index) => {
    if (text !== "=>") return [];
    const length = trees[index - 2]?.text === "=" ? 3 : trees[index - 1]?.kind === "group" ? 2 : 1;
    return optionsOfPredicate(trees.slice(index - length, index));
  });
}

function boundNames(trees: Trees): string[] {
  return splitAtCommas(trees).flatMap((path) => {
    const last = path.findLast(({ text }) => text !== ";");
    if (!isGroup(last, "{")) return last ? [last.text] : [];
    const parent = path.findLast(isWord)?.text;
    return boundNames(last.trees).map((name) => name === "self" && parent || name);
  });
}

/** The last name outside angle brackets on each side of `for`. */
function implNames(header: Trees): string[] {
  const names: string[] = [];
  let [depth, side] = [0, 0];
  for (const tree of header) {
    if (depth === 0 && tree.text === "where") break;
    if (/^(<+|>+)$/.test(tree.text)) depth += tree.text[0] === "<" ? tree.text.length : -tree.text.length;
    else if (depth === 0 && tree.text === "for") side = 1;
    else if (depth === 0 && isWord(tree)) names[side] = tree.text;
  }
  return names;
}

/** Passes over whatever is not an item, so it also finds those among a macro's arguments. */
export function declarationsIn(
  trees: Trees,
  around: readonly string[] = [],
  macros: readonly string[] = [],
): Declaration[] {
  const found: Declaration[] = [];
  for (let at = 0, start = 0; at < trees.length; at++) {
    const tree = trees[at]!;
    const next = trees[at + 1];
    const own = (): string[] => [...around, ...optionsWithin(trees.slice(start, at))];
    if (tree.text === "#" && isGroup(next, "[")) at++;
    else if (tree.kind === "doc" || QUALIFIER.test(tree.text)) continue;
    else if (tree.text === "const" && /^(fn|unsafe|async|extern)$/.test(next?.text ?? "")) continue;
    else if (tree.kind === "ident" && KEYWORD.test(tree.text)) {
      const endsAtBrace = !/^(const|static|type|use)$/.test(tree.text);
      let end = at + 1;
      while (end < trees.length - 1 && trees[end]!.text !== ";" && !(endsAtBrace && isGroup(trees[end], "{"))) end++;
      found.push(declaration(trees.slice(start, end + 1), at - start, own(), macros));
      start = (at = end) + 1;
    } else if (next?.text === "!" && trees[at + 2]?.kind === "group") {
      const args = (trees[at + 2] as Group).trees;
      // Which branch is taken depends on the conditions of all the others.
      const hasBranches = args.some(({ text }) => text === "if");
      const branches = hasBranches ? optionsWithin(args.filter((arg) => isGroup(arg, "["))) : [];
      const options = [...own(), ...tree.text === "cfg_select" ? armOptions(args) : branches];
      found.push(...declarationsIn(args, options, [...macros, tree.text]));
      start = (at += 2) + 1;
    } else if (!isWord(tree) && tree.text !== "::") {
      if (isGroup(tree, "{")) found.push(...declarationsIn(tree.trees, around, macros));
      start = at + 1;
    }
  }
  return found;
}

function declaration(trees: Trees, keywordAt: number, options: string[], macros: readonly string[]): Declaration {
  const keyword = trees[keywordAt]!.text;
  const rest = trees.slice(keywordAt + 1);
  const body = rest.at(-1);
  const name = rest.find((tree) => isWord(tree) && tree.text !== "mut" && tree.text !== "ref")?.text;
  const names = keyword === "use" ? boundNames(rest) : keyword === "impl" ? implNames(rest) : name ? [name] : [];
  const members = /^(mod|impl|trait)$/.test(keyword) && isGroup(body, "{") ? declarationsIn(body.trees) : [];
  return { keyword, names, trees, options, macros, members };
}
