// Tokens as text, spaced and broken into lines as rustc's `stringify!` does.
import { Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import {
  closingDelimiter,
  FaultToken,
  type Group,
  isName,
  MAX_NESTING,
  MAX_PARSED_TOKENS,
  nestingFailure,
  PassedName,
  sizeFailure,
  type TokenTree,
  type Trees,
} from "../syntax/mod.ts";
import { LineFiller } from "./line_filler.ts";

export const MAX_TEXT_LENGTH = 100_000_000;

export function textFailure(span: Span): Failure {
  return new Failure(unsupported(span, `macros that make a string of more than ${MAX_TEXT_LENGTH} characters`));
}

export function printTokens(trees: Trees): string {
  if (trees.length === 1 && trees[0]!.kind === "ident") return trees[0]!.text;
  const out = new LineFiller();
  new TokenPrinter(out).trees(trees, 0);
  return out.finish();
}

export class TokenPrinter {
  #count = 0;

  constructor(readonly out: LineFiller) {}

  trees(trees: Trees, depth: number): void {
    for (let index = 0; index < trees.length; index++) {
      const tree = trees[index]!;
      if (tree instanceof FaultToken) throw tree.failure;
      if (++this.#count > MAX_PARSED_TOKENS) throw sizeFailure(tree);
      if (this.out.width > MAX_TEXT_LENGTH) throw textFailure(tree);
      if (tree.kind === "group") this.group(tree, depth + 1);
      else this.out.text(spelling(tree));
      if (tree.kind === "doc") this.out.newLine();
      const next = trees[index + 1];
      if (next && (!tree.isJoint || tree.kind === "doc") && wantsSpace(tree, next)) this.out.space();
    }
  }

  group(group: Group, depth: number): void {
    if (depth > MAX_NESTING) throw nestingFailure(group);
    const { out } = this;
    const isBraces = group.text === "{";
    const isPadded = isBraces && !group.isOpenJoint && group.trees.length > 0;
    if (isBraces) out.open(4, true);
    if (group.text.length === 1) out.text(group.text);
    if (isPadded) out.space();
    out.open(0);
    this.trees(group.trees, depth);
    out.close();
    if (isPadded) out.space(-4);
    if (group.text.length === 1) out.text(closingDelimiter(group.text));
    if (isBraces) out.close();
  }
}

function spelling({ kind, text, lo, hi }: TokenTree): string {
  if (kind === "rawIdent") return `r#${text}`;
  // A raw lifetime differs from a plain one only in its length.
  return kind === "lifetime" && hi - lo === text.length + "r#".length ? `'r#${text.slice(1)}` : text;
}

function wantsSpace(left: TokenTree, right: TokenTree): boolean {
  if (left.kind === "doc" && left.text.startsWith("//")) return false;
  if (left.kind !== "punct") {
    if (right.text === "," || right.text === ";" || right.text === ".") return false;
    if ((right.text !== "(" && right.text !== "!") || left instanceof PassedName) return true;
    return !isName(left) &&
      !(right.text === "(" && (left.text === "fn" || left.text === "Self" || left.text === "pub"));
  }
  if (left.text === ".") return right.kind === "punct";
  if (left.text === "$") return right.kind !== "ident" && right.kind !== "rawIdent";
  return left.text !== "#" || right.text !== "[";
}
