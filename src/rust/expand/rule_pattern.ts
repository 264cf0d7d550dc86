// The left side of a `macro_rules!` rule, compiled to the steps of an automaton.
import type { SyntaxContext } from "../../diagnostics/mod.ts";
import { type Group, isDelimited, nightly, syntaxError, type TokenTree, type Trees } from "../syntax/mod.ts";
import { isSameHygiene } from "./expansion.ts";

const FRAGMENT_KINDS = [
  "tt",
  "ident",
  "expr",
  "ty",
  "literal",
  "meta",
  "vis",
  "item",
  "path",
  "pat",
  "block",
  "stmt",
  "lifetime",
  "pat_param",
  "expr_2021",
] as const;

/** Editions are settled: an old `pat` is `pat_param`, and an old `expr` is `expr_2021`. */
export type FragmentKind = typeof FRAGMENT_KINDS[number];

export interface Variable {
  readonly name: string;
  readonly ctx: SyntaxContext;
  /** How many repetitions enclose it. */
  readonly depth: number;
  /** Its fragment kind is `tt`. */
  readonly isTree: boolean;
}

export interface Repetition {
  readonly separator: TokenTree | null;
  readonly operator: "*" | "+" | "?";
  /** How many tokens follow the closing parenthesis. */
  readonly length: number;
}

export interface FragmentStep {
  readonly op: "fragment";
  readonly kind: FragmentKind;
  readonly variable: number;
}

export interface RepeatStep {
  readonly op: "repeat";
  readonly isOptional: boolean;
  /** The step that follows the repetition. */
  after: number;
  /** The variables inside are those from `firstVariable` up to `endVariable`. */
  readonly firstVariable: number;
  endVariable: number;
  readonly depth: number;
  /** A `$($rest:tt)*` that ends its group. */
  takesRest: boolean;
}

export type Step =
  | { readonly op: "token" | "open"; readonly token: TokenTree }
  /** The end of a group or of the input. */
  | { readonly op: "close" }
  | FragmentStep
  | RepeatStep
  | { readonly op: "again"; readonly first: number; readonly separator: TokenTree | null };

export interface RulePattern {
  readonly steps: Step[];
  readonly variables: Variable[];
}

const CLOSE: Step = { op: "close" };

export function compilePattern(group: Group): RulePattern {
  const pattern: RulePattern = { steps: [], variables: [] };
  compileGroup(pattern, group.trees, 0);
  return pattern;
}

function compileGroup(pattern: RulePattern, trees: Trees, depth: number): void {
  const steps = pattern.steps;
  compileSequence(pattern, trees, depth);
  const end = steps.length;
  const again = steps[end - 1];
  const fragment = steps[end - 2];
  const repeat = steps[end - 3];
  if (repeat?.op === "repeat" && fragment?.op === "fragment" && again?.op === "again" && again.first === end - 2) {
    repeat.takesRest = fragment.kind === "tt" && again.separator === null;
  }
  steps.push(CLOSE);
}

/** Returns whether the sequence can match nothing. */
function compileSequence(pattern: RulePattern, trees: Trees, depth: number): boolean {
  let canBeEmpty = true;
  for (let index = 0; index < trees.length; index++) {
    const tree = trees[index]!;
    if (tree.kind === "doc") continue;
    const next = tree.text === "$" ? trees[index + 1] : undefined;
    let isNullable = false;
    if (next?.text === "(") {
      const repetition = readRepetition(trees, index + 1);
      isNullable = compileRepetition(pattern, next as Group, repetition, depth);
      index += 1 + repetition.length;
    } else if (next?.text === "crate") {
      pattern.steps.push({ op: "token", token: { ...next, kind: "ident", text: "$crate" } });
      index++;
    } else if (next) {
      isNullable = compileFragment(pattern, trees, index, depth) === "vis";
      index += 3;
    } else if (isDelimited(tree)) {
      pattern.steps.push({ op: "open", token: tree });
      compileGroup(pattern, tree.trees, depth);
    } else pattern.steps.push({ op: "token", token: tree });
    canBeEmpty &&= isNullable;
  }
  return canBeEmpty;
}

function compileRepetition(pattern: RulePattern, group: Group, repetition: Repetition, depth: number): boolean {
  const { steps, variables } = pattern;
  const { operator, separator } = repetition;
  const step: RepeatStep = {
    op: "repeat",
    isOptional: operator !== "+",
    after: 0,
    firstVariable: variables.length,
    endVariable: 0,
    depth,
    takesRest: false,
  };
  const first = steps.push(step);
  const canBeEmpty = compileSequence(pattern, group.trees, depth + 1);
  if (operator !== "?") {
    if (canBeEmpty && !separator) throw syntaxError(group, "this repetition can match nothing, endlessly");
    steps.push({ op: "again", first, separator });
  }
  step.after = steps.length;
  step.endVariable = variables.length;
  return canBeEmpty || step.isOptional;
}

function compileFragment(pattern: RulePattern, trees: Trees, dollar: number, depth: number): FragmentKind {
  const name = trees[dollar + 1]!;
  if (name.text === "$") throw nightly(name, "`$$` in macros");
  if (name.kind !== "ident" && name.kind !== "rawIdent") throw syntaxError(name, "expected a name or `(` after `$`");
  const specifier = trees[dollar + 2]?.text === ":" ? trees[dollar + 3] : undefined;
  if (!specifier) throw syntaxError(name, `\`$${name.text}\` needs a fragment kind, such as \`:expr\``);
  let kind = FRAGMENT_KINDS.find((known) => known === specifier.text);
  if (!kind) throw syntaxError(specifier, `\`${specifier.text}\` is not a fragment kind`);
  if (kind === "pat" && specifier.ctx.edition < 2021) kind = "pat_param";
  if (kind === "expr" && specifier.ctx.edition < 2024) kind = "expr_2021";
  if (findVariable(pattern.variables, name) >= 0) throw syntaxError(name, `this rule binds \`$${name.text}\` twice`);
  pattern.steps.push({ op: "fragment", kind, variable: pattern.variables.length });
  pattern.variables.push({ name: name.text, ctx: name.ctx, depth, isTree: kind === "tt" });
  return kind;
}

/** The index of the variable that `name` stands for, or -1. Their names are hygienic. */
export function findVariable(variables: readonly Variable[], name: TokenTree): number {
  if (name.kind === "group") return -1;
  for (let index = 0; index < variables.length; index++) {
    if (variables[index]!.name === name.text && isSameHygiene(variables[index]!.ctx, name.ctx)) return index;
  }
  return -1;
}

/** Reads what follows the parenthesised group at `index`. */
export function readRepetition(trees: Trees, index: number): Repetition {
  const first = trees[index + 1];
  if (first?.text === "*" || first?.text === "+" || first?.text === "?") {
    return { separator: null, operator: first.text, length: 1 };
  }
  const operator = trees[index + 2]?.text;
  if (first && first.kind !== "group" && (operator === "*" || operator === "+")) {
    return { separator: first, operator, length: 2 };
  }
  if (operator === "?") throw syntaxError(first!, "a `?` repetition takes no separator");
  throw syntaxError(first ?? trees[index]!, "expected `*`, `+` or `?` after a repetition");
}
