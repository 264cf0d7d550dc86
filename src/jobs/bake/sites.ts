// The edit that `--apply` makes to an item, as text in and text out. The initialiser becomes
//
//     if CONDITION { /* comment */ include!("FILE") } else { INITIALISER }
//
// So the initialiser is still compiled, which keeps its functions and imports in use, but rustc runs it only where the
// baked value does not hold. Sites are found by their tokens, so rustfmt may move them about. This is a stored format.
import { attempt, type Edition, Failure, SourceFile } from "../../diagnostics/mod.ts";
import { stringDebug } from "../../eval/mod.ts";
import {
  type Group,
  lex,
  literalOf,
  parseExpression,
  parseStatements,
  type TokenTree,
  type Trees,
} from "../../rust/syntax/mod.ts";

const SIGN = "kiln bake";
const COMMENT = `// \`${SIGN} --all\` computes this file from the code under \`else\`.`;

/** Offsets into a file's text as saved. */
export interface Range {
  readonly lo: number;
  readonly hi: number;
}

export interface TextEdit extends Range {
  readonly text: string;
}

/** An applied initialiser, from `if` to its last brace. */
export interface Site extends Range {
  readonly condition: Range;
  /** The baked file, from the source file's folder. */
  readonly included: string;
  readonly generator: Group;
}

export function edited(text: string, edits: readonly TextEdit[]): string {
  return edits.toSorted((a, b) => b.lo - a.lo)
    .reduce((result, edit) => result.slice(0, edit.lo) + edit.text + result.slice(edit.hi), text);
}

/** Tokens whose positions are offsets into `saved`; none if it is malformed. */
export function tokensOf(saved: string, edition: Edition = 2021): Trees {
  const text = saved.replace(/^\uFEFF/, " ").replaceAll("\r\n", "\n ");
  const file = attempt(() => lex(new SourceFile("", text, 0, false, text), edition));
  if (file instanceof Failure) return edition === 2021 ? tokensOf(saved, 2018) : [];
  return file.trees;
}

/** `trees`, and the contents of every group within them. */
export function* tokenLists(trees: Trees): Generator<Trees> {
  yield trees;
  for (const tree of trees) if (tree.kind === "group") yield* tokenLists(tree.trees);
}

/** The file of the `include!("…")`, `include_bytes!` or `include_str!` that starts at `index`. */
export function includedAt(trees: Trees, index: number): string | null {
  if (!/^include(_bytes|_str)?$/.test(trees[index]!.text) || trees[index + 1]?.text !== "!") return null;
  const args = trees[index + 2];
  const literal = args?.kind === "group" && args.trees[0]?.kind === "str" && attempt(() => literalOf(args.trees[0]!));
  return literal && !(literal instanceof Failure) && literal.kind === "str" ? literal.value : null;
}

export function sitesIn(saved: string): Site[] {
  if (!saved.includes(SIGN) || !saved.includes("include")) return [];
  const sites: Site[] = [];
  for (const trees of tokenLists(tokensOf(saved))) {
    trees.forEach((tree, index) => {
      const site = tree.text === "if" && trees[index - 1]?.text.endsWith("=") && siteAt(saved, trees, index);
      if (site) sites.push(site);
    });
  }
  return sites;
}

function siteAt(saved: string, trees: Trees, index: number): Site | null {
  const length = trees[index + 1]?.text === "cfg" ? 3 : 1;
  const [baked, keyword, generator, end] = trees.slice(index + 1 + length, index + 5 + length);
  if (baked?.kind !== "group" || keyword?.text !== "else" || generator?.kind !== "group" || end?.text !== ";") {
    return null;
  }
  const included = baked.trees.length === 3 ? includedAt(baked.trees, 0) : null;
  if (included === null || !saved.slice(baked.lo, baked.hi).includes(SIGN)) return null;
  const condition = { lo: trees[index + 1]!.lo, hi: trees[index + length]!.hi };
  return { lo: trees[index]!.lo, hi: generator.hi, condition, included, generator };
}

/** The text in which every applied item is its generator again. Nothing moves, so diagnostics keep their places. */
export function withGeneratorsOnly(saved: string): string {
  return edited(
    saved,
    sitesIn(saved).map(({ lo, generator }) => (
      { lo, hi: generator.lo, text: saved.slice(lo, generator.lo).replace(/[^\r\n]/g, " ") }
    )),
  );
}

export function conditionText(guard: string | null): string {
  return guard === null ? "true" : `cfg!(${guard})`;
}

/** No edit if the condition differs only in its layout. */
export function conditionEdits(saved: string, { condition }: Site, guard: string | null): TextEdit[] {
  const bare = (text: string): string => text.replace(/\s+/g, "").replaceAll(",)", ")");
  const text = conditionText(guard);
  return bare(saved.slice(condition.lo, condition.hi)) === bare(text) ? [] : [{ ...condition, text }];
}

function indentAt(saved: string, offset: number): { margin: string; step: string } {
  const margin = /^[ \t]*/.exec(saved.slice(saved.lastIndexOf("\n", offset) + 1, offset))![0];
  return { margin, step: /^\t/m.test(saved) && !/^ {2}/m.test(saved) ? "\t" : "    " };
}

/** The text of `trees`, with `change` applied to each later line that is not blank and not inside a token. */
function reindented(saved: string, trees: Trees, change: (line: string) => string): string {
  const tokens = [...tokenLists(trees)].flat().filter(({ kind, text }) => kind !== "group" && text.includes("\n"));
  const { lo } = trees[0]!;
  return saved.slice(lo, trees.at(-1)!.hi).replace(
    /(?<=\n)[^\r\n]+/g,
    (line, at: number) => tokens.some((token) => token.lo < lo + at && lo + at < token.hi) ? line : change(line),
  );
}

/** A block of statements can be the `else` block itself: no expression could be mistaken for it on the way back. */
function hasStatements(tree: TokenTree): boolean {
  return tree.kind === "group" && tree.text === "{" && tree.trees.some(({ text }) => text === ";");
}

const soleParentheses = ([only, more]: Trees): Group | null =>
  !more && only?.kind === "group" && only.text === "(" ? only : null;

/** In a block, `unsafe { a } + 1` would end at its brace. Parentheses around it count too, so that undoing is exact. */
function needsParentheses(trees: Trees): boolean {
  const inner = soleParentheses(trees);
  if (inner) return needsParentheses(inner.trees);
  const statements = trees.length > 1 ? parseStatements(trees, trees[0]!) : [];
  return statements.length > 1 || statements[0]?.kind === "broken";
}

/** `initialiser` is the range of the tokens between `=` and `;`. Null if the text has no such tokens there. */
export function applyEdit(saved: string, initialiser: Range, included: string, guard: string | null): TextEdit | null {
  const { lo, hi } = initialiser;
  const list = tokenLists(tokensOf(saved)).find((trees) =>
    trees.some((tree, index) => tree.hi === hi && trees[index + 1]?.text === ";") &&
    trees.some((tree, index) => tree.lo === lo && trees[index - 1]?.text.endsWith("="))
  );
  const trees = list?.filter((tree) => tree.lo >= lo && tree.hi <= hi);
  if (!trees) return null;
  const { margin, step } = indentAt(saved, lo);
  const end = saved.indexOf("\n", lo) >= 0 ? saved.indexOf("\n", lo) : saved.lastIndexOf("\n");
  const outer = (saved[end - 1] === "\r" ? "\r\n" : "\n") + margin;
  const inner = outer + step;
  const moved = reindented(saved, trees, (line) => step + line);
  const generator = trees.length === 1 && hasStatements(trees[0]!)
    ? saved.slice(lo, hi)
    : `{${inner}${needsParentheses(trees) ? `(${moved})` : moved}${outer}}`;
  const baked = `{${inner}${COMMENT}${inner}include!(${stringDebug(included)})${outer}}`;
  return { lo, hi, text: `if ${conditionText(guard)} ${baked} else ${generator}` };
}

/** The inverse of `applyEdit`. A generator that has since gained statements or comments keeps its braces. */
export function undoEdit(saved: string, { lo, hi, generator }: Site): TextEdit {
  const { trees } = generator;
  const isBare = trees.length > 0 && parseExpression(trees, generator).kind !== "broken" &&
    (saved.slice(generator.lo + 1, trees[0]!.lo) + saved.slice(trees.at(-1)!.hi, generator.hi - 1)).trim() === "";
  if (!isBare) return { lo, hi, text: saved.slice(generator.lo, hi) };
  const step = indentAt(saved, trees[0]!.lo).margin.slice(indentAt(saved, lo).margin.length);
  const text = reindented(saved, trees, (line) => line.slice(line.startsWith(step) ? step.length : 0));
  return { lo, hi, text: soleParentheses(trees) && needsParentheses(trees) ? text.slice(1, -1) : text };
}
