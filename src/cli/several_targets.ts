// `check` and `eval` on several targets at once. Only such a run loads this.
import { counted, printable, printableJson } from "../diagnostics/mod.ts";
import {
  checkProject,
  type CheckSummary,
  EvalJob,
  type OnTargets,
  type Selection,
  TargetComparison,
} from "../jobs/mod.ts";
import type { Reporter } from "./reporter.ts";
import type { Comparer } from "./rust_job.ts";
import { layoutColumns, valueLines } from "./side_by_side.ts";
import { Batch, stdout } from "./terminal.ts";

function printDiagnostics(reporter: Reporter, { diagnostics, triples }: TargetComparison): void {
  for (const { result, targets } of diagnostics) {
    reporter.printOn(result.view, result.diagnostic, targets, targets.length === triples.length);
  }
}

export function checkComparer(isJson: boolean): Comparer {
  const comparison = new TargetComparison();
  const summaries: (CheckSummary & { target: string })[] = [];
  return {
    add({ session }): void {
      const { diagnostics, summary } = checkProject(session);
      comparison.addDiagnostics(session, diagnostics);
      summaries.push({ target: session.target.triple, ...summary });
    },
    finish(reporter): void {
      printDiagnostics(reporter, comparison);
      if (isJson) return stdout.json({ ...totalOf(summaries), targets: summaries });
      const { diagnostics } = comparison;
      const width = Math.max(...summaries.map(({ target }) => target.length));
      reporter.remark(`checked ${counted(summaries.length, "target")}: ${reporter.tally || "nothing wrong"}`);
      for (const { target, bodiesChecked, bodiesSkipped } of summaries) {
        const errors = diagnostics.filter(({ result, targets }) =>
          result.diagnostic.level === "error" && targets.includes(target)
        );
        const facts = [
          counted(bodiesChecked, "body"),
          bodiesSkipped && `${bodiesSkipped} skipped`,
          errors.length && counted(errors.length, "error"),
        ];
        reporter.remark(`  ${printable(target.padEnd(width))}  ${facts.filter(Boolean).join(", ")}`);
      }
    },
  };
}

function totalOf(summaries: readonly CheckSummary[]): CheckSummary {
  const sum = <T>(parts: readonly T[], count: (part: T) => number): number =>
    parts.reduce((total, part) => total + count(part), 0);
  const gaps = Map.groupBy(summaries.flatMap(({ missing }) => missing), ({ what }) => what);
  return {
    bodiesChecked: sum(summaries, ({ bodiesChecked }) => bodiesChecked),
    bodiesSkipped: sum(summaries, ({ bodiesSkipped }) => bodiesSkipped),
    instances: sum(summaries, ({ instances }) => instances),
    missing: Array.from(gaps, ([what, each]) => ({ what, bodies: sum(each, ({ bodies }) => bodies) }))
      .sort((a, b) => b.bodies - a.bodies),
  };
}

export function evalComparer(
  selection: Required<Selection>,
  flags: { readonly layout: readonly string[]; readonly hex: boolean; readonly full: boolean; readonly json: boolean },
): Comparer {
  const comparison = new TargetComparison();
  const isChosen = selection.items.length + selection.expressions.length > 0;
  return {
    add({ session }): void {
      const job = new EvalJob(session);
      const options = { hex: flags.hex, shorten: !flags.full && !flags.json };
      if (isChosen || flags.layout.length === 0) comparison.addValues(job, selection, options);
      for (const type of flags.layout) comparison.addLayout(job, type);
      comparison.addDiagnostics(session, job.diagnostics);
    },
    finish(reporter): void {
      const output = new Batch(stdout);
      if (flags.json) writeJson(comparison, flags.layout.length > 0, output);
      else writeText(comparison, isChosen, output);
      output.flush();
      printDiagnostics(reporter, comparison);
      if (comparison.isShortened && stdout.isTerminal) reporter.remark("(`--full` prints long values whole)");
    },
  };
}

function writeJson({ items, layouts, triples }: TargetComparison, hasLayouts: boolean, output: Batch): void {
  const writeAll = (groups: readonly OnTargets<object>[][]): void =>
    groups.flat().forEach(({ result, targets }, index) =>
      output.write((index ? "," : "") + printableJson({ ...result, targets }))
    );
  output.write('{"items":[');
  writeAll(items);
  if (hasLayouts) output.write('],"layouts":[');
  writeAll(layouts);
  output.write(`],"targets":${printableJson(triples)}}\n`);
}

function writeText({ items, layouts, triples }: TargetComparison, isChosen: boolean, output: Batch): void {
  const { paint } = stdout;
  const namesCrates = !isChosen && new Set(items.map(([first]) => first!.result.crate)).size > 1;
  for (const groups of items) {
    const { crate, path } = groups[0]!.result;
    for (const line of valueLines(namesCrates ? `${crate}::${path}` : path, groups, triples, paint)) {
      output.write(`${line}\n`);
    }
  }
  output.write(layouts.map((groups) => `${layoutColumns(groups, triples, paint)}\n`).join("\n"));
}
