import { NO_SPAN, printable, printableJson, printableLines } from "../diagnostics/mod.ts";
import {
  constantInBody,
  EvalJob,
  expansionListing,
  FlagNames,
  layoutOfType,
  layoutTable,
  mirListing,
  type Selection,
  type TypeLayout,
} from "../jobs/mod.ts";
import { defineCommand, UsageError } from "./command.ts";
import type { FlagSpecs, FlagValues } from "./flags.ts";
import { RUST_FLAGS, splitOperands } from "./rust_flags.ts";
import { type JobContext, runJob } from "./rust_job.ts";
import { Batch, stdout } from "./terminal.ts";

const FLAGS = {
  expr: { short: "e", value: "EXPR", repeats: true, help: "Evaluate an expression at the crate's root" },
  full: { help: "Print long values whole" },
  hex: { help: "Print integers in hexadecimal" },
  json: { help: "Print one JSON object, with whole values" },
  layout: { value: "TYPE", repeats: true, help: "Print a type's size, alignment, field offsets and padding" },
  emit: {
    value: "FORM",
    choices: ["expanded", "mir", "bytecode"],
    help: "Print what macros wrote, or the code, instead",
  },
  ...RUST_FLAGS,
} as const satisfies FlagSpecs;

type Flags = FlagValues<typeof FLAGS>;

export default defineCommand({
  summary: "Print the values of Rust constants and statics",
  usage: ["[PATH] [ITEM...] [-e EXPR]..."],
  description: "PATH is a .rs file, a folder or a Cargo.toml (default: the current package; `-e` needs none).\n" +
    "ITEM is a path such as `tables::CRC` or `Grid::<8>::AREA`, or the end of one if that is unique.\n" +
    "With no ITEM or EXPR, every constant and static that is not generic is printed.",
  flags: FLAGS,
  examples: [
    ["kiln eval -e 'u64::MAX.ilog10()'", "Evaluate an expression"],
    ["kiln eval TABLE --hex --full", "One constant of the current package, whole"],
    ["kiln eval src/lib.rs --json", "Every constant of a lone file"],
    ["kiln eval -p libc O_CLOEXEC", "A constant of a dependency"],
    ["kiln eval TABLE --profile", "See where the steps and the time go"],
    ["kiln eval --layout 'Option<Header>'", "See how a type lies in memory"],
  ],
  run({ flags, operands, inOrder }) {
    const { path, items } = splitOperands(operands);
    if (flags.emit && (flags.json || flags.layout.length)) {
      throw new UsageError("`--emit` cannot be combined with `--json` or `--layout`");
    }
    return runJob({
      flags,
      inOrder,
      path,
      mode: "eval",
      mayBeEmpty: items.length === 0 && flags.expr.length + flags.layout.length > 0,
      settings: { keepsListing: flags.emit === "bytecode", keepsExpansions: flags.emit === "expanded" },
      comparer: flags.emit ? undefined : ({ evalComparer }) => evalComparer({ items, expressions: flags.expr }, flags),
      work(context) {
        const job = new EvalJob(context.session);
        const selection = { items, expressions: flags.expr };
        const output = new Batch(stdout);
        try {
          if (flags.emit) emit(job, selection, flags.emit, output);
          else printValues(job, selection, flags, context, output);
        } finally {
          output.flush();
          context.reporter.print(job.diagnostics);
        }
        if (job.isShortened && stdout.isTerminal) context.reporter.remark("(`--full` prints long values whole)");
      },
    });
  },
});

function emit(job: EvalJob, selection: Selection, form: NonNullable<Flags["emit"]>, output: Batch): void {
  if (form !== "bytecode") {
    const listing = form === "mir" ? mirListing : expansionListing;
    for (const text of listing(job, selection)) output.write(`${printableLines(text)}\n\n`);
    return;
  }
  for (const subject of job.select(selection)) job.withValue(subject, () => null);
  output.write(`${printableLines(job.session.evaluator.bytecodeListing()).trimEnd()}\n`);
}

function printValues(
  job: EvalJob,
  selection: Selection,
  flags: Flags,
  context: JobContext,
  output: Batch,
): void {
  const wantsValues = flags.layout.length === 0 || selection.items!.length + flags.expr.length > 0;
  const subjects = wantsValues ? job.select(selection) : [];
  const layouts = flags.layout.flatMap((type): TypeLayout | [] => layoutOfType(job, type) ?? []);
  const overrideAdt = flags.json ? undefined : new FlagNames(job.session).textOf;
  const items = job.printAll(subjects, { hex: flags.hex, shorten: !flags.full && !flags.json, overrideAdt });
  if (flags.json) {
    const texts = Array.from(items, printableJson);
    output.write('{"items":[');
    texts.forEach((text, index) => output.write(index ? `,${text}` : text));
    if (flags.layout.length) output.write(`],"layouts":[${layouts.map(printableJson).join(",")}`);
    output.write(flags.profile ? `],"profile":${printableJson(context.takeProfile())}` : "]");
    output.write(flags.timings ? `,"timings":${printableJson(context.timings())}}\n` : "}\n");
    return;
  }
  const { paint } = stdout;
  const namesCrates = !selection.items!.length && !flags.expr.length &&
    new Set(subjects.map(({ crate }) => crate.name)).size > 1;
  let isEmpty = true;
  for (const { path, type, value, crate } of items) {
    isEmpty = false;
    const name = printable(namesCrates ? `${crate}::${path}` : path);
    output.write(`${paint("bold", name)}: ${paint("cyan", printable(type))} = ${value}\n`);
  }
  output.write(layouts.map((layout) => `${layoutTable(layout, paint)}\n`).join("\n"));
  if (isEmpty && wantsValues && job.diagnostics.length === 0) context.reporter.remark(whyNothing(job));
}

function whyNothing(job: EvalJob): string {
  const inner = job.attempt(NO_SPAN, "looking for constants in bodies", () => constantInBody(job.session));
  return inner
    ? `no constant to print outside function bodies; name one that is inside, as in \`${printable(inner)}\``
    : "no constant or static to print; `-e` evaluates an expression, such as a generic constant with its arguments";
}
