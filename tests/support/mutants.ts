// Mutants of the cases in fixtures/cases. Most edits keep the syntax whole, so that they reach the later stages.
import { join } from "@std/path";
import { filesUnder } from "../../tools/build_steps/step.ts";
import { Random } from "../../tools/fuzz/random.ts";
import { ROOT } from "./kiln.ts";

const TOKEN = new RegExp(
  [
    /\/\/.*|[bc]?r(#*)"[^]*?"\1|[bc]?"(?:\\[^]|[^"\\])*"|b?'(?:\\.[^']*|[^'\\])'/u,
    /\d\w*(?:\.\d\w*)?(?:(?<=e)-\w+)?|(?:'|r#)?[\p{L}\w]+/u,
    /::|->|=>|\.\.[.=]?|&&|\|\||<<=?|>>=?|[-+*\/%^&|=!<>]=|[^ ]/u,
  ].map(({ source }) => source).join("|"),
  "gu",
);
const KEYWORD = /^(as|const|else|enum|fn|for|if|impl|in|let|match|mut|pub|static|struct|trait|unsafe|use|while)$/;
const LONGEST_CASE = 6000;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const FAMILIES = [
  "u8 i8 u16 u32 i32 u64 i64 u128 i128 usize isize f32 f64 bool char str () ! _ Self [u8] &str fn() (u8,[u8;0])",
  '0 1 2 -1 255 256 65536 4294967296 usize::MAX i128::MIN 1e400 0.5 \'a\' b"" "" true None',
  "+ - * / % << ^ | && == != <= += -= *= .. ..=",
  "const static fn struct union enum type trait impl mod",
  "if while match loop unsafe return break continue let move ref mut dyn &mut &raw *const",
].map((family) => family.split(" "));

function tokensOf(path: string): string[] {
  return Deno.readTextFileSync(join(ROOT, path)).match(TOKEN)!.filter((token) => !token.startsWith("//"));
}

const CASES = filesUnder("fixtures/cases")
  .filter((path) => path.endsWith(".rs"))
  .map(tokensOf)
  .filter((tokens) => tokens.length < LONGEST_CASE);

/** Where the token, or the bracketed group, that starts at `start` ends. */
function treeEnd(tokens: readonly string[], start: number): number {
  let [at, depth] = [start, 0];
  do depth += Object.hasOwn(CLOSERS, tokens[at]!) ? 1 : ")]}".includes(tokens[at]!) ? -1 : 0; while (
    ++at < tokens.length && depth > 0
  );
  return at;
}

/** Past the end if none fits. */
function indexWhere(random: Random, tokens: readonly string[], fits: (token: string) => boolean): number {
  const fitting = [...tokens.keys()].filter((index) => fits(tokens[index]!));
  return fitting.length ? random.pick(fitting) : tokens.length;
}

type Edit = (random: Random, tokens: string[]) => void;

const swapRelative: Edit = (random, tokens) => {
  const family = random.pick(random.oneIn(4) ? FAMILIES : FAMILIES.slice(0, 3));
  const fits = (token: string) => family.includes(token) || (family.includes("0") && /^\d/.test(token));
  const at = indexWhere(random, tokens, fits);
  if (at < tokens.length) tokens[at] = random.pick(family);
};

const swapName: Edit = (random, tokens) => {
  const kind = random.pick([/^[A-Z][a-z]/, /^[A-Z][A-Z_\d]*$/, /^[a-z_]/]);
  const fits = (token: string) => kind.test(token) && !KEYWORD.test(token);
  const at = indexWhere(random, tokens, fits);
  if (at < tokens.length) tokens[at] = tokens[indexWhere(random, tokens, fits)]!;
};

const swapGroup: Edit = (random, tokens) => {
  const opener = random.pick(Object.keys(CLOSERS));
  const donor = random.oneIn(4) ? random.pick(CASES) : tokens;
  const [at, from] = [tokens, donor].map((text) => indexWhere(random, text, (token) => token === opener));
  if (at === tokens.length) return;
  const group = random.oneIn(5) ? [opener, CLOSERS[opener]!] : donor.slice(from, treeEnd(donor, from!));
  tokens.splice(at!, treeEnd(tokens, at!) - at!, ...group);
};

/** Drops or doubles a statement, a field, an argument or an arm. */
const repeatOrDropPart: Edit = (random, tokens) => {
  const separator = random.pick([",", ";"]);
  const start = indexWhere(random, tokens, (token) => token === separator) + 1;
  let end = start;
  while (end < tokens.length && !`${separator})]}`.includes(tokens[end]!)) end = treeEnd(tokens, end);
  const part = tokens.splice(start, end - start + Number(tokens[end] === separator));
  if (random.oneIn(2)) tokens.splice(start, 0, ...part, ...part);
};

const spliceTokens: Edit = (random, tokens) => {
  const from = random.below(tokens.length);
  tokens.splice(random.below(tokens.length), random.below(3), ...tokens.slice(from, from + random.below(4)));
};

const EDITS = [swapRelative, swapRelative, swapName, swapName, swapGroup, repeatOrDropPart];

export function mutant(seed: number): string {
  const random = new Random(seed);
  const tokens = random.pick(CASES).slice();
  random.several(1, 3, () => (random.oneIn(20) ? spliceTokens : random.pick(EDITS))(random, tokens));
  return tokens.join(" ");
}
