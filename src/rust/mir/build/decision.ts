// Chooses among patterns with a backtracking automaton: neighbouring rows share a test where their cases are disjoint,
// and no row is ever duplicated, so the code is linear in the patterns.
import { Failure, type Span, unsupported } from "../../../diagnostics/mod.ts";
import type { Pattern } from "../../types/mod.ts";
import type { BlockId } from "../mir.ts";
import type { Builder } from "./builder.ts";
import { emitIntervalTests, emitValueTest, type Interval } from "./pattern_checks.ts";
import { type Binding, flatten, type IntervalTest, type OrTest, type Subject, type Test } from "./rows.ts";

/** One way in which a pattern matched. */
export interface Match {
  /** Unfinished. */
  readonly block: BlockId;
  readonly bindings: readonly Binding[];
  /** Where the search goes on if a guard fails. */
  readonly onRejection: BlockId;
}

export interface Choice {
  readonly pattern: Pattern;
  readonly hasGuard: boolean;
}

interface Row {
  readonly tests: readonly Test[];
  readonly bindings: readonly Binding[];
  readonly hasGuard: boolean;
  readonly matches: Match[];
}

interface Case extends Interval {
  readonly target: BlockId;
  readonly rows: Row[];
}

/** Each range is compared with all earlier cases of its test, so a test takes only so many. */
const MAX_RANGES = 32;
/** Or-patterns side by side multiply, if they bind variables or have a guard. */
const MAX_COMBINATIONS = 4096;

/** Returns the matches of each choice, and goes on in the block that is reached when none fits. */
export function decide(builder: Builder, subject: Subject, choices: readonly Choice[], span: Span): Match[][] {
  const rows = choices.map(({ pattern, hasGuard }): Row => ({
    ...flatten(builder, pattern, subject),
    hasGuard,
    matches: [],
  }));
  new Automaton(builder, span).emit(rows);
  return rows.map((row) => row.matches);
}

/** Whether it makes no difference which of the alternatives matched: a guard runs once for each that does. */
function isInterchangeable({ alternatives, bindsVariables }: OrTest, hasGuard: boolean): boolean {
  if (bindsVariables || !hasGuard) return !bindsVariables;
  const values = new Set<bigint>();
  const first = alternatives[0]!.tests[0];
  return first?.kind === "interval" &&
    alternatives.every(({ tests: [test, more] }) =>
      test?.kind === "interval" && !more && test.subject === first.subject && test.low === test.high &&
      test.inner.length === 0 && !values.has(test.low) && values.add(test.low)
    );
}

/** Adds `row` to `rows`, as one row for each alternative if an or-pattern is all that it has left to try. */
function addExpanded(row: Row, rows: Row[], span: Span, combinations = 1): void {
  const first = row.tests[0];
  if (
    first?.kind !== "or" || row.tests.some((test) => test.kind !== "or") ||
    (row.tests.length > 1 && isInterchangeable(first, row.hasGuard))
  ) return void rows.push(row);
  const rest = row.tests.slice(1);
  if (combinations > MAX_COMBINATIONS) {
    throw new Failure(unsupported(span, `or-patterns that combine in more than ${MAX_COMBINATIONS} ways`));
  }
  const following = rest.length > 0 ? combinations * first.alternatives.length : combinations;
  for (const { tests, bindings } of first.alternatives) {
    addExpanded(
      { ...row, tests: [...tests, ...rest], bindings: [...bindings, ...row.bindings] },
      rows,
      span,
      following,
    );
  }
}

/** `row` once `passed` is known to hold. */
function after(row: Row, passed: Test): Row {
  const at = row.tests.indexOf(passed);
  const inner = passed.kind === "interval" ? passed.inner : [];
  return { ...row, tests: [...row.tests.slice(0, at), ...inner, ...row.tests.slice(at + 1)] };
}

class Automaton {
  constructor(readonly builder: Builder, readonly span: Span) {}

  /** Tries `written` in order from the current block, and goes on where all have failed. */
  emit(written: readonly Row[]): void {
    const { graph } = this.builder;
    const rows: Row[] = [];
    for (const row of written) addExpanded(row, rows, this.span);
    for (let at = 0; at < rows.length;) {
      const row = rows[at]!;
      const test = row.tests.find((each) => each.kind !== "or") ?? row.tests[0];
      if (test?.kind === "interval") {
        at = this.#emitCases(rows, at, test);
        continue;
      }
      const target = test ? graph.newBlock() : graph.current;
      if (!test) {
        row.matches.push({ block: target, bindings: row.bindings, onRejection: graph.current = graph.newBlock() });
      } else {
        if (test.kind === "value") emitValueTest(this.builder, test, target);
        else this.#emitAlternatives(test, target);
        this.#emitBranch(target, [after(row, test)]);
      }
      at++;
    }
  }

  /** Tries `rows` from `start`; when all fail, the search goes on in the current block. */
  #emitBranch(start: BlockId, rows: readonly Row[]): void {
    const { graph } = this.builder;
    const remainder = graph.current;
    graph.current = start;
    this.emit(rows);
    graph.continueAt(remainder, this.span);
  }

  #emitAlternatives({ alternatives }: OrTest, target: BlockId): void {
    const matches: Match[] = [];
    this.emit(alternatives.map((alternative) => ({ ...alternative, hasGuard: false, matches })));
    for (const { block } of matches) this.builder.graph.link(block, target, this.span);
  }

  /** Sorts the rows from `from` on by the number that `first` tests, while it can; returns the first row left. */
  #emitCases(rows: readonly Row[], from: number, first: IntervalTest): number {
    const cases = new Map<bigint, Case>();
    const ranges: Case[] = [];
    let at = from;
    for (; at < rows.length; at++) {
      const row = rows[at]!;
      const test = row.tests.find((each) => each.kind === "interval" && each.subject === first.subject);
      if (test?.kind !== "interval") break;
      const { low, high } = test;
      let known = cases.get(low);
      if (known?.high !== high) {
        const isRange = low !== high;
        const rivals = isRange ? [...cases.values()] : ranges;
        if (rivals.some((rival) => rival.low <= high && low <= rival.high)) break;
        if (isRange && ranges.length === MAX_RANGES) break;
        cases.set(low, known = { low, high, target: this.builder.graph.newBlock(), rows: [] });
        if (isRange) ranges.push(known);
      }
      known.rows.push(after(row, test));
    }
    emitIntervalTests(this.builder, first.subject, [...cases.values()], this.span, first.span);
    for (const { target, rows: sorted } of cases.values()) this.#emitBranch(target, sorted);
    return at;
  }
}
