// The work of `kiln check`, without the terminal.
import { type Diagnostic, Failure } from "../diagnostics/diagnostic.ts";
import { NO_SPAN } from "../diagnostics/span.ts";
import { checkCrate } from "../rust/collect/mod.ts";
import type { EvalSession } from "./session.ts";

export interface CheckSummary {
  /** The crates' own functions, constants and statics. */
  bodiesChecked: number;
  bodiesSkipped: number;
  /** Monomorphic functions visited. */
  instances: number;
  /** What kiln lacked for the skipped bodies, most frequent first. */
  missing: { what: string; bodies: number }[];
}

export function checkProject(session: EvalSession): { diagnostics: Diagnostic[]; summary: CheckSummary } {
  let diagnostics: Diagnostic[] = [];
  const summary: CheckSummary = { bodiesChecked: 0, bodiesSkipped: 0, instances: 0, missing: [] };
  const missing = new Map<string, number>();
  for (const crate of session.project.crates) {
    const report = session.isolate(NO_SPAN, `checking \`${crate.name}\``, () => checkCrate(session.focusOn(crate)));
    diagnostics = diagnostics.concat(report.diagnostics);
    if (report instanceof Failure) continue;
    summary.bodiesChecked += report.bodiesChecked;
    summary.bodiesSkipped += report.bodiesSkipped;
    summary.instances += report.instances;
    for (const { what, bodies } of report.missing) missing.set(what, bodies + (missing.get(what) ?? 0));
  }
  summary.missing = [...missing].map(([what, bodies]) => ({ what, bodies })).sort((a, b) => b.bodies - a.bodies);
  return { diagnostics: session.allowForNightly(diagnostics), summary };
}
