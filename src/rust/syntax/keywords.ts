import type { Edition } from "../../diagnostics/mod.ts";
import type { TokenTree } from "./token.ts";

const ALWAYS_RESERVED = "_ $crate abstract as become box break const continue crate do else enum extern false final " +
  "fn for if impl in let loop macro match mod move mut override priv pub ref return self Self static struct super " +
  "trait true type typeof unsafe unsized use virtual where while yield";

/** The edition from which each word is reserved. */
const RESERVED_SINCE = new Map([["async", 2018], ["await", 2018], ["dyn", 2018], ["try", 2018], ["gen", 2024]]);
for (const word of ALWAYS_RESERVED.split(" ")) RESERVED_SINCE.set(word, 2015);

export function isKeyword(tree: TokenTree): boolean {
  if (tree.kind !== "ident") return false;
  const since = RESERVED_SINCE.get(tree.text);
  return since !== undefined && tree.ctx.edition >= since;
}

/** The name of an item, with `r#` if it needs that. */
export function asWritten(name: string, edition: Edition): string {
  return edition >= (RESERVED_SINCE.get(name) ?? Infinity) ? `r#${name}` : name;
}

/** An identifier that can name an item or a variable. */
export function isName(tree: TokenTree): boolean {
  return tree.kind === "ident" ? !isKeyword(tree) : tree.kind === "rawIdent";
}

export function isPathKeyword(word: string): boolean {
  return word === "self" || word === "Self" || word === "$crate" || word === "crate" || word === "super";
}

export function isSegmentName(tree: TokenTree): boolean {
  return isName(tree) || (tree.kind === "ident" && isPathKeyword(tree.text));
}
