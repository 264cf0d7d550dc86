// Runs `kiln check` on popular crates, all of which rustc accepts. It needs Cargo and its registry, so CI does not.
//   deno task popular [CRATE...] [--failed] [--cache FOLDER]
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { parseArgs } from "@std/cli/parse-args";
import { join, resolve } from "@std/path";
import { PLAIN, renderShort } from "../src/diagnostics/mod.ts";
import { checkProject, JobSession } from "../src/jobs/mod.ts";
import type { Project } from "../src/project/mod.ts";
import { loadPopular, type PopularCrate } from "./popular/load.ts";

const LEAST_SHARE_COMPLETE = 0.97;
const MOST_REPORTS_SHOWN = 5;

interface Verdict {
  readonly bodies: number;
  readonly skipped: number;
  readonly falseErrors: number;
  readonly crashes: number;
  readonly isComplete: boolean;
}

function judge(project: Project, { label, input }: PopularCrate): Verdict {
  const session = new JobSession({ ...project, crates: [input] }, "check");
  const { diagnostics, summary } = checkProject(session);
  const { error = [], unsupported = [] } = Object.groupBy(diagnostics, ({ level }) => level);
  const reports = [
    ...session.crashes.map(({ doing, thrown }) => `crash while ${doing}: ${(thrown as Error).stack}\n`),
    ...[...error, ...unsupported].map((diagnostic) => renderShort(session, diagnostic, PLAIN)),
  ];
  const outcome = reports.length === 0 ? "complete" : `${error.length} errors, ${unsupported.length} unsupported`;
  console.log([`${label}: ${outcome}\n`, ...reports.slice(0, MOST_REPORTS_SHOWN)].join("  ").trimEnd());
  return {
    bodies: summary.bodiesChecked + summary.bodiesSkipped,
    skipped: summary.bodiesSkipped,
    falseErrors: error.length,
    crashes: session.crashes.length,
    isComplete: reports.length === 0,
  };
}

const flags = parseArgs(Deno.args, { string: ["cache"], boolean: ["failed"] });
const cache = resolve(String(flags.cache ?? join(tmpdir(), "kiln-popular")));
const names = flags._.map(String);
const { project, crates } = await loadPopular(cache);
const unknown = names.find((name) => !crates.some((crate) => crate.name === name));
if (unknown) {
  console.error(`${unknown} is not in tools/popular/crates.txt`);
  Deno.exit(2);
}

// Verdicts are kept, so that a run on some crates updates the figures for all.
const record = join(cache, "verdicts.json");
const verdicts: Record<string, Verdict> = existsSync(record) ? JSON.parse(Deno.readTextFileSync(record)) : {};
for (const crate of crates) {
  if (names.length > 0 && !names.includes(crate.name) || flags.failed && verdicts[crate.label]?.isComplete) continue;
  verdicts[crate.label] = judge(project, crate);
  Deno.writeTextFileSync(record, JSON.stringify(verdicts));
}

const all = crates.flatMap(({ label }) => verdicts[label] ?? []);
const sum = (field: keyof Verdict): number => all.reduce((total, verdict) => total + Number(verdict[field]), 0);
const share = sum("isComplete") / all.length;
console.log(
  `${all.length} crates: ${sum("isComplete")} complete (${Math.floor(1000 * share) / 10}%), ` +
    `${sum("falseErrors")} false errors, ${sum("crashes")} crashes; ${sum("skipped")} of ${
      sum("bodies")
    } bodies skipped`,
);
Deno.exit(sum("falseErrors") + sum("crashes") > 0 || share < LEAST_SHARE_COMPLETE ? 1 : 0);
