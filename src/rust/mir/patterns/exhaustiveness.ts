// Finds the values that a list of patterns misses, one column at a time (Maranget, "Warnings for pattern matching").
import { Failure, type Span, unsupported } from "../../../diagnostics/mod.ts";
import type { Pattern } from "../../types/mod.ts";
import type { Emptiness } from "../inhabited.ts";
import { type Column, columnsInside, type Head, patternsInside, splitValues, type ValueClass } from "./constructors.ts";
import { evaluatePattern } from "./evaluate.ts";
import { printWitness } from "./witness.ts";

/** The search stops once it has this many. */
export const MAX_WITNESSES = 64;

/** Patterns looked at, for one `match`. The problem is NP-hard, so some small matches would take for ever. */
const MAX_STEPS = 20_000_000;
/** Sorting a pattern into classes costs about this many times as much as passing it on. */
const SPLIT_STEPS = 8;

/** Rows and columns share their tails, so that a step costs no more than the fields it opens. */
type List<T> = { readonly first: T; readonly rest: List<T> } | null;

/** `tests` counts the patterns from here on that are not null; null matches anything. */
type Row = { readonly first: Pattern | null; readonly rest: Row; readonly tests: number } | null;

function prepend<T>(items: readonly T[], list: List<T>): List<T> {
  return items.reduceRight((rest, first) => ({ first, rest }), list);
}

function prependPatterns(patterns: readonly (Pattern | null)[], row: Row): Row {
  return patterns.reduceRight<Row>((rest, written) => {
    const first = withoutBindings(written);
    return { first, rest, tests: (rest?.tests ?? 0) + (first ? 1 : 0) };
  }, row);
}

function withoutBindings(pattern: Pattern | null): Pattern | null {
  while (pattern?.kind === "binding") pattern = pattern.subpattern;
  return pattern?.kind === "wild" ? null : pattern;
}

/** Patterns, as text, for values of `scrutinee` that none of `patterns` matches. */
export function missingPatterns(scrutinee: Column, patterns: readonly Pattern[], emptiness: Emptiness): string[] {
  const { ty } = scrutinee;
  // An empty match may read `!` or an enum without variants from anywhere.
  const isValid = scrutinee.isValid || ty?.kind === "never" || (ty?.kind === "adt" && ty.def.variants.length === 0);
  const rows = patterns.map((pattern) => prependPatterns([pattern], null));
  const search = new Search(emptiness, patterns[0]?.span ?? emptiness.viewer.span);
  const witnesses = search.missing({ first: { ty, isValid }, rest: null }, rows, true);
  return witnesses.map((witness) => witness!.first);
}

class Search {
  #stepsLeft = MAX_STEPS;

  constructor(readonly emptiness: Emptiness, readonly span: Span) {}

  readonly #spend = (steps: number): void => {
    if ((this.#stepsLeft -= steps) >= 0) return;
    throw new Failure(unsupported(this.span, `patterns whose coverage takes over ${MAX_STEPS} steps to work out`));
  };

  missing(columns: List<Column>, rows: readonly Row[], isOutermost = false): List<string>[] {
    if (rows.some((row) => !row || row.tests === 0)) return [];
    if (!columns) return [null];
    const { first: column, rest: others } = columns;
    const { heads, tails, wildRows } = this.#splitRows(rows);
    this.#spend(SPLIT_STEPS * (heads.length + 1) + wildRows.length);
    const decisive = tails.map((tail) => !tail?.tests);
    const classes = splitValues(column.ty, heads, this.emptiness, { decisive, spend: this.#spend });
    const unlisted = classes.filter((each) => each.heads.length === 0 && !(each.isEmpty && column.isValid));
    const witnesses: List<string>[] = [];
    if (unlisted.length > 0) {
      // Only wildcards match these. If those rows cover the other columns, they do so for every class.
      const inOthers = this.missing(others, wildRows);
      if (inOthers.length === 0) return [];
      const isNamed = (heads.length > 0 || (isOutermost && column.ty?.kind === "adt")) &&
        !unlisted.some((each) => each.constructor.kind === "others");
      const names = isNamed ? unlisted.slice(0, MAX_WITNESSES).map((each) => this.#name(column, each)) : ["_"];
      for (const first of names) for (const rest of inOthers) witnesses.push({ first, rest });
      if (wildRows.length > 0) return witnesses.slice(0, MAX_WITNESSES);
    }
    // Alternatives such as `true | false` leave the same rows for class after class.
    let covering: readonly Row[] = [];
    for (const { constructor, heads: matching } of classes) {
      if (witnesses.length >= MAX_WITNESSES) break;
      if (matching.length === 0) continue;
      const inner = columnsInside(column, constructor, this.emptiness);
      this.#spend((matching.length + wildRows.length) * (inner.length + 1));
      const specialised = [
        ...matching.map((at) => prependPatterns(patternsInside(heads[at]!, inner.length), tails[at]!)),
        ...wildRows.map((row) => prependPatterns(patternsInside(null, inner.length), row)),
      ];
      if (specialised.length === covering.length && specialised.every((row, at) => row === covering[at])) continue;
      const missed = this.missing(prepend(inner, others), specialised);
      if (missed.length === 0 && inner.length === 0) covering = specialised;
      for (let rest of missed) {
        const parts: string[] = [];
        for (; parts.length < inner.length; rest = rest!.rest) parts.push(rest!.first);
        witnesses.push({ first: printWitness(column.ty, constructor, parts), rest });
      }
    }
    return witnesses.slice(0, MAX_WITNESSES);
  }

  #name(column: Column, { constructor }: ValueClass): string {
    return printWitness(column.ty, constructor, columnsInside(column, constructor, this.emptiness).map(() => "_"));
  }

  /** Takes the first pattern off each row, with a row for each alternative of an or-pattern. */
  #splitRows(rows: readonly Row[]): { heads: Head[]; tails: Row[]; wildRows: Row[] } {
    const heads: Head[] = [];
    const tails: Row[] = [];
    const wildRows: Row[] = [];
    const add = (written: Pattern | null, tail: Row): void => {
      if (!written) return void wildRows.push(tail);
      const pattern = evaluatePattern(written, this.emptiness.viewer);
      if (pattern.kind === "or") return pattern.alternatives.forEach((each) => add(withoutBindings(each), tail));
      heads.push(pattern as Head);
      tails.push(tail);
    };
    for (const row of rows) add(row!.first, row!.rest);
    return { heads, tails, wildRows };
  }
}
