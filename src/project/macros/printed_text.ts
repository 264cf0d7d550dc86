// Notices a string that a macro made by printing its input. The server's `to_string()` puts spaces elsewhere than
// rustc's, as in `f (a , b)`, and prints spans otherwise, so such a string would be a wrong value.
import { printTokens } from "../../rust/expand/mod.ts";
import {
  closingDelimiter,
  isDelimited,
  makeGroup,
  makeToken,
  type TokenTree,
  type Trees,
} from "../../rust/syntax/mod.ts";

export class PrintedInput {
  /** Neighbouring tokens, by the text that the server prints where they meet. */
  #joints: Map<string, readonly [TokenTree, TokenTree]> | undefined;
  readonly #strings: string[] = [];
  #wholeTexts: string[] | undefined;

  constructor(readonly inputs: readonly Trees[]) {}

  /** Whether `text` holds some of the input, printed as rustc would not. */
  isMisprintedIn(text: string): boolean {
    if (/^\w*$/.test(text)) return false;
    if (text.includes("SpanAnchor(")) return true;
    this.#wholeTexts ??= this.inputs.flatMap((trees) =>
      serverText(trees) === printTokens(trees) ? [] : serverText(trees)
    );
    if (this.#wholeTexts.some((whole) => text.includes(whole))) return true;
    if (!this.#joints) {
      this.#joints = new Map();
      for (const trees of this.inputs) this.#survey(trees);
    }
    for (const [joint, pair] of this.#joints) {
      if (!text.includes(joint) || this.#strings.some((written) => written.includes(joint))) continue;
      if (serverText(pair) !== printTokens(pair)) return true;
    }
    return false;
  }

  #survey(trees: Trees): void {
    trees.forEach((tree, index) => {
      if (tree.kind === "group") this.#survey(tree.trees);
      else if (tree.kind === "str" || tree.kind === "doc") this.#strings.push(tree.text);
      const next = trees[index + 1];
      if (!next || !isPrintable(tree) || !isPrintable(next) || tree.kind === "punct" && next.kind === "punct") return;
      const end = tree.kind === "group" ? closingDelimiter(tree.text) : tree.text;
      this.#joints!.set(end + (isSpaced(tree, next) ? " " : "") + next.text, [bare(tree), bare(next)]);
    });
  }
}

function isPrintable(tree: TokenTree): boolean {
  return tree.kind === "group" ? isDelimited(tree) : tree.kind !== "doc";
}

/** As it is once a macro has taken its stream apart, which loses the spacing of the source. */
function bare(tree: TokenTree): TokenTree {
  return tree.kind === "group" ? makeGroup(tree.text, [], tree) : makeToken(tree.kind, tree.text, tree);
}

function isSpaced(tree: TokenTree, next: TokenTree): boolean {
  if (tree.kind === "punct") return !tree.isJoint || next.kind !== "punct";
  return !["group", "str", "byteStr", "cStr"].includes(tree.kind);
}

function serverText(trees: Trees): string {
  return trees.map((tree, index) => {
    const next = trees[index + 1];
    const space = next && isSpaced(tree, next) ? " " : "";
    if (tree.kind !== "group") return (tree.kind === "rawIdent" ? "r#" : "") + tree.text + space;
    return isDelimited(tree)
      ? tree.text + serverText(tree.trees) + closingDelimiter(tree.text)
      : serverText(tree.trees);
  }).join("");
}
