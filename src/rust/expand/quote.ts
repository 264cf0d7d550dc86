import type { Span } from "../../diagnostics/mod.ts";
import { lazy } from "../../lazy.ts";
import { lexText, makeGroup, makeToken, type TokenTree, type Trees } from "../syntax/mod.ts";

type Insert = TokenTree | Trees;

/** A template tag that turns Rust text into tokens, splicing in the trees that it is given. */
export type Quote = (text: TemplateStringsArray, ...inserts: Insert[]) => TokenTree[];

/** kiln's own templates, lexed on first use. No input gets into them. */
const templates = lazy(() => new Map<TemplateStringsArray, Trees>());

/** The tokens of the text all get the span `at`. */
export function quoteAt(at: Span): Quote {
  return (text, ...inserts) => {
    let template = templates().get(text);
    if (!template) {
      template = lexText(text.reduce((joined, part, index) => `${joined} $${index - 1} ${part}`));
      templates().set(text, template);
    }
    return fill(template, inserts, at);
  };
}

function fill(template: Trees, inserts: readonly Insert[], at: Span): TokenTree[] {
  const output: TokenTree[] = [];
  for (let index = 0; index < template.length; index++) {
    const tree = template[index]!;
    if (tree.kind === "group") output.push(makeGroup(tree.text, fill(tree.trees, inserts, at), at));
    else if (tree.text !== "$") output.push(makeToken(tree.kind, tree.text, at));
    else {
      const name = template[++index]!.text;
      const insert = name === "crate" ? makeToken("ident", "$crate", at) : inserts[Number(name)]!;
      if ("kind" in insert) output.push(insert);
      else for (const inserted of insert) output.push(inserted);
    }
  }
  return output;
}
