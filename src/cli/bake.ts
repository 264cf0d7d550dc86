import { kindOfPath } from "../host/mod.ts";
import { bakeSubject, planApply, planFile, planUndo, withGenerators } from "../jobs/bake/mod.ts";
import { EvalJob } from "../jobs/mod.ts";
import { bakeAll } from "./bake_all.ts";
import { settle } from "./bake_changes.ts";
import { BAKE_FLAGS, type BakeFlags, projectPath, requestOf } from "./bake_flags.ts";
import { printSuggestions } from "./bake_suggest.ts";
import { defineCommand, UsageError } from "./command.ts";
import { splitOperands } from "./rust_flags.ts";
import { type JobContext, runJob } from "./rust_job.ts";
import { stdout } from "./terminal.ts";

type FlagName = keyof BakeFlags;

const STYLE_FLAGS: readonly FlagName[] = ["bytes", "literals", "hex", "no-guard"];

/** The flags that make no sense beside each. */
const CONFLICTS: readonly (readonly [FlagName, readonly FlagName[]])[] = [
  ["suggest", ["apply", "undo", "all", "check", "dry-run", "expr", "output", "force", ...STYLE_FLAGS]],
  ["all", ["expr", "output", "watch", ...STYLE_FLAGS]],
  ["undo", ["apply", "check", "expr", "output", "watch", ...STYLE_FLAGS]],
  ["apply", ["expr"]],
  ["check", ["dry-run"]],
];

export default defineCommand({
  summary: "Write a constant's value as a Rust expression, so that rustc need not compute it",
  usage: [
    "[PATH] ITEM... (--apply | --undo)",
    "[PATH] --all [--check]",
    "[PATH] --suggest",
    "[PATH] (ITEM | -e EXPR) -o FILE",
  ],
  description: "`--apply` keeps the initialiser in the source, for you to edit and for `--all` to run again.\n" +
    'With `-o` alone, include the file yourself: `static TABLE: Type = include!("FILE");`.',
  flags: BAKE_FLAGS,
  examples: [
    ["kiln bake --suggest", "Find what is worth baking"],
    ["kiln bake TABLE --apply", "Bake a table, and make it include the result"],
    ["kiln bake --all", "Refresh every baked file after an edit"],
    ["kiln bake --all --check", "In CI: is every baked file up to date?"],
    ["kiln bake -e 'make_table()' -o src/table.rs", "Bake the result of a const fn into a file of your choice"],
  ],
  run({ flags, operands, inOrder }) {
    const { path, items } = splitOperands(operands);
    if (!flags.print) checkUsage(flags, items);
    if (flags.all) return bakeAll(flags, inOrder, path);
    return runJob({
      flags,
      inOrder,
      path,
      mode: "eval",
      mayBeEmpty: flags.expr.length > 0,
      adapt: withGenerators,
      work: (context) => flags.suggest ? printSuggestions(context, flags, path) : bake(context, flags, path, items),
    });
  },
});

/** Standard output, a pipe or a device: there is nothing to compare with, and no place for a side file. */
function isStream(output: string): boolean {
  return output === "-" || (kindOfPath(output) === "file" && !Deno.statSync(output).isFile);
}

function checkUsage(flags: BakeFlags, items: readonly string[]): void {
  const isGiven = (name: FlagName): boolean => [flags[name] || []].flat().length > 0;
  for (const [name, others] of CONFLICTS) {
    const other = isGiven(name) && others.find(isGiven);
    if (other) throw new UsageError(`\`--${name}\` cannot be combined with \`--${other}\``);
  }
  const { output, expr } = flags;
  if (flags.json && !flags.suggest) throw new UsageError("`--json` needs `--suggest`");
  if (flags.all || flags.suggest) {
    if (items.length) throw new UsageError(`\`--${flags.all ? "all" : "suggest"}\` takes no ITEM`);
  } else if (output) {
    if (items.length + expr.length !== 1) throw new UsageError("`-o` needs one ITEM, or one `-e EXPR`");
    if (isStream(output) && (flags.bytes || flags.check || flags.apply || flags["dry-run"])) {
      throw new UsageError("`--bytes`, `--check`, `--apply` and `--dry-run` need a real FILE");
    }
  } else if (expr.length) throw new UsageError("`-e` needs `-o FILE`");
  else if (items.length === 0) throw new UsageError("`bake` needs an ITEM, `-e EXPR`, `--all` or `--suggest`");
  else if (!(flags.apply || flags.undo || flags.check || flags["dry-run"])) {
    throw new UsageError("`bake` needs `--apply` or `-o FILE`");
  }
}

function bake(
  { session, reporter }: JobContext,
  flags: BakeFlags,
  path: string | undefined,
  items: readonly string[],
): number {
  const job = new EvalJob(session);
  const { output, expr: expressions } = flags;
  const { rootPath, rootText } = session.project.crates[0]!;
  const request = { ...requestOf(flags, rootText ? rootPath : projectPath(flags, path)), output };
  const subjects = job.select({ items, expressions });
  if (subjects.length < items.length + expressions.length) return settle(job, null, flags, reporter);
  if (flags.undo) return settle(job, planUndo(job, subjects), flags, reporter);
  if (flags.apply || !output) {
    const changes = planApply(job, subjects, request);
    const status = settle(job, changes, flags, reporter);
    if (changes?.length === 0 && !flags.check) reporter.remark("already up to date");
    return status;
  }
  if (!isStream(output)) return settle(job, planFile(job, subjects[0]!, { ...request, output }), flags, reporter);
  const baked = bakeSubject(job, subjects[0]!, request.style);
  const status = settle(job, null, flags, reporter);
  if (baked && output === "-") stdout.write(baked.source);
  else if (baked) Deno.writeTextFileSync(output, baked.source);
  return status;
}
