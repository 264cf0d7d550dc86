// Compares the verdict of `kiln check` with rustc's on lone `.rs` files, such as those of rustc's `tests/ui`.
//   deno task compare [--edition YEAR] [--cache FILE] [--timeout SECONDS] FILE_OR_FOLDER...
import { parseArgs } from "@std/cli/parse-args";
import { join } from "@std/path";
import { printTable } from "./bench/measure.ts";
import { ROOT } from "./build_steps/step.ts";
import { Checker } from "./compare/checker.ts";
import { Oracle } from "./compare/oracle.ts";
import { programsUnder } from "./compare/programs.ts";
import { judge, type Result, RESULTS } from "./compare/verdict.ts";

const flags = parseArgs(Deno.args, { string: ["edition", "cache", "timeout", "_"] });
if (flags._.length === 0) {
  console.error("usage: deno task compare [--edition YEAR] [--cache FILE] [--timeout SECONDS] FILE_OR_FOLDER...");
  Deno.exit(2);
}

const oracle = new Oracle(`${flags.cache ?? join(ROOT, "dist", "rustc-verdicts.jsonl")}`);
const checker = new Checker(Number(flags.timeout ?? 60));
const counts = new Map<Result, number>();
for (const program of flags._.flatMap((path) => programsUnder(`${path}`, Number(flags.edition ?? 2021)))) {
  const expected = await oracle.verdict(program);
  if (!expected) continue;
  const found = await checker.verdict(program);
  const result = judge(expected, found);
  counts.set(result, (counts.get(result) ?? 0) + 1);
  if (!result.startsWith("both")) console.log(`${result}\t${program.path}\t${found.detail || expected.detail}`);
}
await checker.close();

const total = counts.values().reduce((sum, count) => sum + count, 0);
const row = (name: string, count = 0): string[] => [name, `${count}`, `${(100 * count / (total || 1)).toFixed(1)}%`];
console.log();
printTable(["Result", "Programs", "Share"], [...RESULTS.map((name) => row(name, counts.get(name))), row("all", total)]);
Deno.exit(total === 0 || counts.has("false error") || counts.has("hang") || counts.has("internal error") ? 1 : 0);
