// Shows a plan of `bake`, carries it out, or judges by it that files are stale.
import { error, NO_SPAN, printable } from "../diagnostics/mod.ts";
import { carryOut, type FileChange, hunksOf, REFUSED, shownPath } from "../jobs/bake/mod.ts";
import type { EvalJob } from "../jobs/mod.ts";
import type { BakeFlags } from "./bake_flags.ts";
import { EXIT } from "./command.ts";
import type { Reporter } from "./reporter.ts";
import { stdout } from "./terminal.ts";

const LINE_STYLES = { "+": "green", "-": "red" } as const;

/** Off a terminal it keeps carriage returns, so that `patch` takes it. Other control characters are escaped. */
function printDiff({ path, before, edits }: FileChange): void {
  const { paint, isTerminal } = stdout;
  const name = printable(shownPath(path));
  stdout.line(paint("bold", `--- a/${name}\n+++ b/${name}`));
  for (const { header, lines } of hunksOf(new TextDecoder("utf-8", { ignoreBOM: true }).decode(before!), edits!)) {
    stdout.line(paint("cyan", header));
    for (const line of lines) {
      const [end] = /(\r?\n)?$/.exec(line)!;
      const text = line.slice(0, line.length - end.length).split("\t").map(printable).join("\t");
      const style = LINE_STYLES[line[0] as "+" | "-"];
      stdout.write(
        (style ? paint(style, text) : text) + (isTerminal ? "\n" : end || "\n\\ No newline at end of file\n"),
      );
    }
  }
}

function sizeText({ length }: Uint8Array): string {
  return length < 1e4
    ? `${length} bytes`
    : length < 1e7
    ? `${Math.round(length / 1e3)} kB`
    : `${Math.round(length / 1e6)} MB`;
}

function reportStale(changes: readonly FileChange[], { all, output }: BakeFlags, reporter: Reporter): void {
  const stale = changes.filter(({ role }) => role !== "record");
  const remedy = `run the same command ${all || output ? "without" : "with `--apply` in place of"} \`--check\``;
  reporter.print(stale.map(({ path, role, before }, index) => {
    const fault = role === "source"
      ? "does not include the baked value as it should"
      : before
      ? "is stale"
      : "is missing";
    const notes = index === stale.length - 1 ? [{ level: "help", message: remedy } as const] : [];
    return error(null, NO_SPAN, `\`${shownPath(path)}\` ${fault}`, { notes });
  }));
}

/** Reports the job's diagnostics and deals with its plan, if it has one. Returns a status that the diagnostics do not imply, or 0. */
export function settle(
  job: EvalJob,
  changes: readonly FileChange[] | null,
  flags: BakeFlags,
  reporter: Reporter,
): number {
  reporter.print(job.diagnostics);
  const status = job.diagnostics.some(({ code }) => code === REFUSED) ? EXIT.failed : EXIT.ok;
  if (changes && flags.check) reportStale(changes, flags, reporter);
  if (!changes || flags.check) return status;
  const isDry = flags["dry-run"];
  if (!isDry) carryOut(changes);
  for (const change of changes) if (change.role === "source") printDiff(change);
  // One file, written where the user said, needs no remark.
  if (flags.output && !flags.apply && !isDry && (changes.length === 1 ? changes[0]!.role !== "data" : flags.bytes)) {
    return status;
  }
  for (const { path, role, after } of changes) {
    const [planned, done] = role === "source" ? ["edit", "edited"] : after ? ["write", "wrote"] : ["remove", "removed"];
    const size = after && role !== "source" ? ` (${sizeText(after)})` : "";
    reporter.remark(`${isDry ? `would ${planned}` : done} ${printable(shownPath(path))}${size}`);
  }
  return status;
}
