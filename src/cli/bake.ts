import { basename, dirname, join } from "@std/path";
import { InputError } from "../diagnostics/mod.ts";
import { hasContents, kindOfPath, writeAtomically } from "../host/mod.ts";
import { bakeSubject, EvalJob, isBakedSource, REFUSED } from "../jobs/mod.ts";
import { defineCommand, EXIT, UsageError } from "./command.ts";
import { RUST_FLAGS, splitOperands } from "./rust_flags.ts";
import { type JobContext, runJob } from "./rust_job.ts";
import { report, stdout } from "./terminal.ts";

type OutputFile = readonly [path: string, contents: Uint8Array];

export default defineCommand({
  summary: "Write a constant's value as a Rust expression, so that rustc need not compute it",
  usage: ["[PATH] (ITEM | -e EXPR) -o FILE"],
  description:
    'Use the result as `static TABLE: Type = include!("FILE");`. Its paths resolve where ITEM is defined,\n' +
    "and with `-e` at the crate's root.",
  flags: {
    expr: { short: "e", value: "EXPR", repeats: true, help: "Bake an expression at the crate's root" },
    output: { short: "o", value: "FILE", help: "Where to write; `-` is standard output" },
    bytes: { help: "Put large plain data in a side file, FILE with the extension .bin" },
    hex: { help: "Write integers in hexadecimal" },
    check: { help: "Write nothing; exit with 1 if FILE is stale" },
    ...RUST_FLAGS,
  },
  examples: [
    ["kiln bake -e 'make_table()' -o src/table.rs", "Bake the result of a const fn"],
    ["kiln bake -e 'make_table()' -o src/table.rs --check", "In CI: is the baked file up to date?"],
    ["kiln bake PRIMES -o src/primes.rs --bytes", "A large table, through src/primes.bin"],
  ],
  run({ flags, operands, inOrder }) {
    const { path, items } = splitOperands(operands);
    const { output } = flags;
    if (items.length + flags.expr.length !== 1) throw new UsageError("`bake` needs one ITEM, or one `-e EXPR`");
    if (!output) throw new UsageError("`bake` needs `-o FILE`");
    if (output === "-" && (flags.bytes || flags.check)) {
      throw new UsageError("`--bytes` and `--check` need a real FILE");
    }
    const sideFileName = flags.bytes ? `${basename(output).replace(/\.rs$/, "")}.bin` : undefined;
    return runJob({
      flags,
      inOrder,
      path,
      mode: "eval",
      mayBeEmpty: items.length === 0,
      work(context) {
        const job = new EvalJob(context.session);
        const [subject] = job.select({ items, expressions: flags.expr });
        const baked = subject && bakeSubject(job, subject, { hex: flags.hex, sideFileName });
        context.reporter.print(job.diagnostics);
        if (!baked) return job.diagnostics.some(({ code }) => code === REFUSED) ? EXIT.failed : undefined;
        if (output === "-") return stdout.write(baked.source);
        if (flags.bytes && !baked.bytes) {
          context.reporter.warn("the value has no large plain data, so it needs no side file");
        }
        // The side file goes first, so that the expression never names data that is not there yet.
        const files: OutputFile[] = baked.bytes ? [[join(dirname(output), sideFileName!), baked.bytes]] : [];
        files.push([output, new TextEncoder().encode(baked.source)]);
        if (flags.check) return checkFiles(files);
        refuseToOverwriteSource(context, output);
        for (const [path, contents] of files) writeAtomically(path, contents);
      },
    });
  },
});

function checkFiles(files: readonly OutputFile[]): number {
  const stale = files.filter(([path, contents]) => !hasContents(path, contents));
  for (const [path] of stale) report("error", `\`${path}\` is ${kindOfPath(path) ? "stale" : "missing"}`);
  if (stale.length) report("help", "run the same command without `--check`");
  return stale.length ? EXIT.finding : EXIT.ok;
}

/** A slip such as `-o src/lib.rs` must not destroy the code that the value came from. */
function refuseToOverwriteSource({ project }: JobContext, output: string): void {
  if (kindOfPath(output) !== "file") return;
  const destination = Deno.realPathSync(output);
  const wasRead = [...project.files.paths].some((path) => kindOfPath(path) && Deno.realPathSync(path) === destination);
  if (wasRead && !isBakedSource(Deno.readTextFileSync(output))) {
    throw new InputError(
      `\`${output}\` is part of the source, and was not written by \`kiln bake\``,
      "choose another FILE, or delete this one first",
    );
  }
}
