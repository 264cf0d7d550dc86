// Runs kiln on a crate of the corpus, and compares it with rustc.
import { join } from "@std/path";
import { loadProject } from "../../src/project/load.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { toJsonDiagnostic } from "../../src/diagnostics/json.ts";
import { checkProject, type CheckSummary } from "../../src/jobs/check.ts";
import { EvalJob } from "../../src/jobs/evaluate.ts";
import { JobSession } from "../../src/jobs/job_session.ts";
import { debugText } from "../../src/eval/values/debug.ts";
import type { CorpusCrate } from "./crates.ts";
import type { Expected, Oracle } from "./oracle.ts";
import { dependenciesOf, DRIVER_NAME, packageSpec, writePackage } from "./packages.ts";
import { MemoryComparison } from "./same_memory.ts";

const MOST_CHARACTERS_SHOWN = 300;

export interface Verdict {
  /** The constants whose values equal rustc's: as `{:?}` prints them, or else in memory. */
  sameText: number;
  sameMemory: number;
  /** The rest are reports for people. */
  readonly wrongValues: string[];
  readonly falseErrors: string[];
  readonly crashes: string[];
  readonly unsupported: string[];
}

function rendered(session: JobSession, diagnostics: readonly Diagnostic[], level: Diagnostic["level"]): string[] {
  return diagnostics.filter((diagnostic) => diagnostic.level === level)
    .map((diagnostic) => toJsonDiagnostic(session, diagnostic).rendered ?? diagnostic.message);
}

/** rustc accepts every crate of the corpus, so any error is false. */
function recordFaults(verdict: Verdict, session: JobSession, diagnostics: readonly Diagnostic[]): void {
  for (const error of rendered(session, diagnostics, "error")) verdict.falseErrors.push(error);
  for (const { doing, thrown } of session.crashes) verdict.crashes.push(`${doing}: ${(thrown as Error).stack}`);
}

function compareValue(verdict: Verdict, evaluation: EvalJob, expected: Expected, oracle: Oracle): void {
  const { expression, debug, bytes } = expected;
  const [subject] = evaluation.select({ expressions: [expression] });
  if (!subject) return;
  evaluation.withValue(subject, (view) => {
    const { text } = debugText(view);
    if (text === debug) verdict.sameText++;
    else if (new MemoryComparison(oracle.memory).same(view, bytes)) verdict.sameMemory++;
    else {
      const [ours, theirs] = [text, debug ?? `bytes ${bytes.join(" ")}`].map((s) => s.slice(0, MOST_CHARACTERS_SHOWN));
      verdict.wrongValues.push(`${expression}\n  kiln:  ${ours}\n  rustc: ${theirs}`);
    }
  });
}

async function openSession(path: string, packages: string[], mode: "eval" | "check"): Promise<JobSession> {
  return new JobSession(await loadProject({ path, packages }), mode);
}

export async function judge(
  crate: CorpusCrate,
  driver: string,
  oracle: Oracle,
  cache: string,
): Promise<Verdict & { readonly checked: CheckSummary }> {
  const path = join(cache, packageSpec(crate), "kiln");
  writePackage(path, crate, driver);
  const verdict: Verdict = {
    sameText: 0,
    sameMemory: 0,
    wrongValues: [],
    falseErrors: [],
    crashes: [],
    unsupported: [],
  };
  const packages = dependenciesOf(crate).map(packageSpec);

  const compared = new EvalJob(await openSession(path, [DRIVER_NAME], "eval"));
  for (const expected of oracle.values) compareValue(verdict, compared, expected, oracle);
  // Private constants have no expected value, but must not fail either.
  const whole = new EvalJob(await openSession(path, packages, "eval"));
  for (const _ of whole.printAll(whole.select({}), { shorten: true }));
  for (const { session, diagnostics } of [compared, whole]) {
    recordFaults(verdict, session, diagnostics);
    for (const gap of rendered(session, diagnostics, "unsupported")) verdict.unsupported.push(gap);
  }

  const checking = await openSession(path, [...packages, DRIVER_NAME], "check");
  const { diagnostics, summary } = checkProject(checking);
  recordFaults(verdict, checking, diagnostics);
  return { ...verdict, checked: summary };
}
