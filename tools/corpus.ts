// Compares kiln with rustc on published crates. It needs Cargo and its registry, so CI does not run it.
//   deno task corpus [CRATE...] [--cache FOLDER]
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { parseArgs } from "@std/cli/parse-args";
import { join, resolve } from "@std/path";
import { printTable } from "./bench/measure.ts";
import { ROOT } from "./build_steps/step.ts";
import { CORPUS } from "./corpus/crates.ts";
import { judge } from "./corpus/judge.ts";
import { oracleFor } from "./corpus/oracle.ts";

const LEAST_SHARE_EVALUATED = 0.95;
const MOST_CRATES_BELOW_SHARE = 2;
const MOST_REPORTS_SHOWN = 5;

function driverFor(name: string): string {
  const path = join(ROOT, "tools/corpus/drivers", `${name.replaceAll("-", "_")}.rs`);
  return existsSync(path) ? Deno.readTextFileSync(path) : "";
}

const flags = parseArgs(Deno.args, { string: ["cache"] });
const cache = resolve(String(flags.cache ?? join(tmpdir(), "kiln-corpus")));
const names = flags._.map(String);
const unknown = names.find((name) => !CORPUS.some((crate) => crate.name === name));
if (unknown) {
  console.error(`${unknown} is not in the corpus: ${CORPUS.map(({ name }) => name).join(", ")}`);
  Deno.exit(2);
}

const rows: string[][] = [];
let faults = 0;
let belowShare = 0;
for (const crate of CORPUS.filter(({ name }) => names.length === 0 || names.includes(name))) {
  console.error(`${crate.name} ${crate.version}`);
  const driver = driverFor(crate.name);
  const oracle = oracleFor(crate, driver, cache);
  const verdict = await judge(crate, driver, oracle, cache);
  const { sameText, sameMemory, wrongValues, falseErrors, crashes, unsupported, checked } = verdict;
  for (const reports of [wrongValues, crashes, falseErrors, unsupported]) {
    for (const report of reports.slice(0, MOST_REPORTS_SHOWN)) console.error(report);
  }
  const total = oracle.values.length;
  const share = (sameText + sameMemory) / total;
  faults += wrongValues.length + falseErrors.length + crashes.length;
  if (!(share >= LEAST_SHARE_EVALUATED)) belowShare++;
  rows.push([
    crate.name,
    crate.version,
    ...[total, sameText, sameMemory].map(String),
    `${Math.floor(1000 * share) / 10}%`,
    ...[wrongValues, falseErrors, crashes].map(({ length }) => `${length}`),
    `${checked.bodiesChecked} of ${checked.bodiesChecked + checked.bodiesSkipped}`,
  ]);
}
const VALUE_COLUMNS = ["Constants", "Same text", "Same bytes", "Evaluated"];
printTable(["Crate", "Version", ...VALUE_COLUMNS, "Wrong", "False errors", "Crashes", "Bodies checked"], rows);
Deno.exit(faults > 0 || belowShare > MOST_CRATES_BELOW_SHARE ? 1 : 0);
