import type { Span } from "../../diagnostics/mod.ts";
import { END, type Group, makeToken, type TokenTree, type Trees } from "../syntax/mod.ts";

/** A position in one level of a macro call's arguments. Doc comments appear as the attributes they stand for. */
export class MacroInput {
  trees: Trees;
  index = 0;
  /** `trees[index]`, or what a fragment that ended inside it left over. */
  token: TokenTree = END;

  constructor(readonly group: Group, readonly outer: MacroInput | null) {
    this.trees = group.trees;
    this.seek(0);
  }

  seek(index: number): void {
    this.index = index;
    this.token = index < this.trees.length ? this.trees[index]! : END;
    if (this.token.kind !== "doc") return;
    this.trees = withoutDocComments(this.trees.slice(index));
    this.seek(0);
  }

  next(): TokenTree {
    const token = this.token;
    this.seek(this.index + 1);
    return token;
  }

  takeRest(): TokenTree[] {
    const rest = this.trees.slice(this.index);
    if (rest.length > 0) rest[0] = this.token;
    this.seek(this.trees.length);
    return rest;
  }

  /** The current token, or at the end the last one. */
  here(): Span {
    return this.token === END ? this.trees.at(-1) ?? this.group : this.token;
  }
}

/** `spell` makes a comment's text a string literal. */
export function withoutDocComments(trees: Trees, spell = rawString): Trees {
  return trees.some((tree) => tree.kind === "doc")
    ? trees.flatMap((tree) => tree.kind === "doc" ? docAttribute(tree, spell) : tree)
    : trees;
}

function rawString(text: string): string {
  let hashes = "";
  while (text.includes(`"${hashes}`)) hashes += "#";
  return `r${hashes}"${text}"${hashes}`;
}

function docAttribute(comment: TokenTree, spell: (text: string) => string): TokenTree[] {
  const { text, lo, hi, ctx } = comment;
  const trees = [
    makeToken("ident", "doc", comment),
    makeToken("punct", "=", comment),
    makeToken("str", spell(text.slice(3, text[1] === "*" ? -2 : undefined)), comment),
  ];
  const group: Group = { kind: "group", text: "[", lo, hi, ctx, isJoint: false, isOpenJoint: true, trees };
  const pound = makeToken("punct", "#", comment, true);
  return text[2] === "!" ? [pound, makeToken("punct", "!", comment, true), group] : [pound, group];
}
