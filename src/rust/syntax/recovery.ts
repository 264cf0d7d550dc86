// Where the parser picks up again after an item that it could not read.
import type { Ident } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { isName } from "./keywords.ts";
import type { TokenTree } from "./token.ts";

const NAMING_KEYWORDS = ["fn", "struct", "enum", "union", "trait", "type", "const", "static", "mut", "mod", "macro"];

/** Whether the current token can only be the start of a new item. */
export function atCertainItem(p: Cursor): boolean {
  if (p.token.kind !== "ident") return false;
  switch (p.text) {
    case "pub":
    case "struct":
    case "enum":
    case "mod":
    case "trait":
      return true;
    case "fn":
      return isName(p.peek());
    case "const":
    case "static":
      if (p.peekText() === "fn") return isName(p.peek(2));
      return p.peekText(2) === ":" && p.previous.text !== "<" && p.previous.text !== ",";
    default:
      return false;
  }
}

/**
 * Moves past the item that starts at `first`, and returns its name if it has one. Nightly syntax `isWellFormed`, so
 * it runs to its `;` or `}`; a mistake may lack either.
 */
export function skipItem(p: Cursor, first: number, isWellFormed: boolean): Ident | null {
  const faultAt = Math.max(p.index, first + 1);
  let name: Ident | null = null;
  let isNameless = false;
  let endsAtBraces = true;
  p.seek(first);
  while (!p.atEnd() && (isWellFormed || p.index < faultAt || !atCertainItem(p))) {
    const token: TokenTree = p.next();
    if (token.text === ";") break;
    if (token.text === "{" && endsAtBraces) {
      p.eat(";");
      break;
    }
    if (name || isNameless || token.kind !== "ident") continue;
    isNameless = token.text === "impl" || token.text === "use";
    if (token.text === "use") endsAtBraces = false;
    if (NAMING_KEYWORDS.includes(token.text) && (isName(p.token) || p.is("_"))) {
      name = { name: p.token.text, span: p.token };
      endsAtBraces = token.text !== "const" && token.text !== "static" && token.text !== "mut";
    }
  }
  return name;
}
