// Tokens as code for people to read: a statement or item on each line, and blocks indented. Nothing depends on the
// exact text, unlike that of print_tokens.ts.
import { closingDelimiter, type Group, isDelimited, isName, type TokenTree, type Trees } from "../syntax/mod.ts";

const INDENT = "    ";
const TIGHT_BEFORE = new Set([",", ";", ".", "?", ":"]);
const TIGHT_AFTER = new Set([".", "::", "#", "$"]);
/** What continues an expression after a block. */
const CONTINUATIONS = new Set([",", ";", ".", "?", "else", "=>", "=", "|", "as"]);

export function layOutCode(trees: Trees): string {
  return layOut(trees, "", true);
}

function layOut(trees: Trees, indent: string, isBlock: boolean): string {
  let text = "";
  let openAngles = 0;
  let isInWhere = false;
  trees.forEach((tree, index) => {
    const [before, next] = [trees[index - 1], trees[index + 1]];
    const opens = tree.text === "<" && takesArguments(trees[index - 2], before);
    if (tree.text === "where" || tree.text === "{" || tree.text === ";") isInWhere = tree.text === "where";
    const closes = openAngles > 0 && /^>+$/.test(tree.text);
    openAngles = Math.max(0, openAngles + (opens ? 1 : closes ? -tree.text.length : 0));
    if (opens || closes) text = text.trimEnd();
    text += spell(tree, indent, trees.length > 1);
    if (!next || opens) return;
    if (tree.kind === "doc" || isBlock && openAngles === 0 && !isInWhere && endsLine(before, tree, next)) {
      text += `\n${indent}`;
    } else if (hasSpace(before, tree, next) && !(closes && /^(::|\()$/.test(next.text))) text += " ";
  });
  return text;
}

/** Tells the `<` of generics from the operator, well enough for reading. */
function takesArguments(keyword: TokenTree | undefined, name: TokenTree | undefined): boolean {
  return /^(::|impl|for|_*[A-Z].*[a-z].*)$/.test(name?.text ?? "") ||
    /^(fn|struct|enum|trait|type)$/.test(keyword?.text ?? "");
}

function spell(tree: TokenTree, indent: string, hasNeighbours: boolean): string {
  if (tree.kind !== "group") return tree.kind === "rawIdent" ? `r#${tree.text}` : tree.text;
  const { text, trees } = tree as Group;
  if (text === "{") {
    return trees.length ? `{\n${indent}${INDENT}${layOut(trees, indent + INDENT, true)}\n${indent}}` : "{}";
  }
  const inner = layOut(trees, indent, text === "item");
  if (text.length === 1) return text + inner + closingDelimiter(text);
  // An argument of `macro_rules!` binds as if it had parentheses.
  const hasOperator = trees.some((each) => each.kind === "punct" && !/^(::|\.|!|\?)$/.test(each.text));
  return text === "expr" && hasOperator && hasNeighbours ? `(${inner})` : inner;
}

function endsLine(before: TokenTree | undefined, tree: TokenTree, next: TokenTree): boolean {
  if (tree.text === "{" || tree.kind === "group" && tree.text === "item") return !CONTINUATIONS.has(next.text);
  return tree.text === ";" || tree.text === "," || tree.text === "[" && before?.text === "#";
}

function hasSpace(before: TokenTree | undefined, tree: TokenTree, next: TokenTree): boolean {
  if (TIGHT_BEFORE.has(next.text) || TIGHT_AFTER.has(tree.text)) return false;
  if (tree.text === "!") return next.text === "{" || next.text === "=" || before?.text === "macro_rules";
  if (/^[&*-]$/.test(tree.text)) return before !== undefined && endsOperand(before);
  if (!/^(::|!|\(|\[)$/.test(next.text)) return true;
  return !endsOperand(tree) && tree.text !== "pub";
}

function endsOperand(tree: TokenTree): boolean {
  if (tree.kind === "ident") return isName(tree) || /^(\$?crate|self|Self|super)$/.test(tree.text);
  return tree.kind === "group" ? !isDelimited(tree) || tree.text !== "{" : !["punct", "lifetime"].includes(tree.kind);
}
