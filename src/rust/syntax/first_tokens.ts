// Which tokens can start each kind of syntax.
import { isSegmentName } from "./keywords.ts";
import { isLiteralToken, type TokenTree } from "./token.ts";

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

const EXPRESSION_STARTS = words(
  "( [ { ! - * | || & && .. ... ..= < << :: # expr literal path block " +
    "async do box break continue false for gen if let loop match move return true try unsafe while yield const static",
);
const TYPE_STARTS = words("( [ ! * & && ? < << :: ty path _ for impl fn unsafe extern typeof dyn");
const PATTERN_STARTS = words("( [ & && - .. ... ..= :: < << expr literal meta pat path ty");

export function startsExpression(tree: TokenTree): boolean {
  return EXPRESSION_STARTS.has(tree.text) || isSegmentName(tree) || isLiteralToken(tree) || tree.kind === "lifetime";
}

export function startsType(tree: TokenTree): boolean {
  return TYPE_STARTS.has(tree.text) || isSegmentName(tree) || tree.kind === "lifetime";
}

export function startsPattern(tree: TokenTree): boolean {
  return tree.kind === "ident" || tree.kind === "rawIdent" || PATTERN_STARTS.has(tree.text) || isLiteralToken(tree);
}

export function startsPath(tree: TokenTree): boolean {
  if (tree.kind === "group") return tree.text === "path" || tree.text === "ty";
  if (tree.kind === "punct") return tree.text === "::" || tree.text === "<" || tree.text === "<<";
  return isSegmentName(tree);
}

/** A literal, perhaps negated or passed on by a macro. */
export function startsLiteral(tree: TokenTree): boolean {
  if (tree.kind === "ident") return tree.text === "true" || tree.text === "false";
  if (tree.kind !== "group") return tree.text === "-" || isLiteralToken(tree);
  if (tree.text !== "expr") return tree.text === "literal";
  const operand = tree.trees[tree.trees[0]?.text === "-" ? 1 : 0];
  return operand !== undefined && operand === tree.trees.at(-1) && startsLiteral(operand);
}
