import { counted, printable } from "../diagnostics/mod.ts";
import { checkProject, type CheckSummary } from "../jobs/mod.ts";
import { defineCommand, UsageError } from "./command.ts";
import type { Reporter } from "./reporter.ts";
import { RUST_FLAGS } from "./rust_flags.ts";
import { runJob } from "./rust_job.ts";
import { stdout } from "./terminal.ts";

const MOST_GAPS_SHOWN = 10;

export default defineCommand({
  summary: "Report the compile-time errors of a crate, the same at every optimisation level",
  usage: ["[PATH]"],
  description: "PATH is a .rs file, a folder or a Cargo.toml (default: the current package).",
  flags: { json: { help: "Print what was checked as one JSON object" }, ...RUST_FLAGS },
  examples: [
    ["kiln check", "Check the current package"],
    ["kiln check src/lib.rs --edition 2024", "Check a lone file"],
    ["kiln check --target i686-pc-windows-msvc --target wasm32-wasip1", "Check for two targets, neither installed"],
    ["kiln check -p tables --error-format json", "Diagnostics for an editor, in rustc's schema"],
  ],
  run({ flags, operands, inOrder }) {
    if (operands.length > 1) throw new UsageError(`\`check\` takes one PATH, but \`${operands[1]}\` follows it`);
    return runJob({
      flags,
      inOrder,
      path: operands[0],
      mode: "check",
      comparer: ({ checkComparer }) => checkComparer(flags.json),
      work({ session, reporter, timings, takeProfile }) {
        const { diagnostics, summary } = checkProject(session);
        reporter.print(diagnostics);
        if (flags.json) {
          stdout.json({ ...summary, profile: takeProfile(), timings: flags.timings ? timings() : undefined });
        } else printSummary(reporter, summary);
      },
    });
  },
});

function printSummary(reporter: Reporter, { bodiesChecked, bodiesSkipped, missing }: CheckSummary): void {
  const skipped = bodiesSkipped ? `, skipped ${bodiesSkipped}` : "";
  reporter.remark(`checked ${counted(bodiesChecked, "body")}${skipped}: ${reporter.tally || "nothing wrong"}`);
  if (missing.length) reporter.remark("kiln lacked:");
  for (const { what, bodies } of missing.slice(0, MOST_GAPS_SHOWN)) {
    reporter.remark(`  ${counted(bodies, "body").padStart(10)}  ${printable(what)}`);
  }
  if (missing.length > MOST_GAPS_SHOWN) reporter.remark(`  and ${missing.length - MOST_GAPS_SHOWN} more`);
}
