// The library's Rust commands. They return data, and neither print nor exit.
import { type Diagnostic, type JsonDiagnostic, tidyDiagnostics, toJsonDiagnostic } from "../diagnostics/mod.ts";
import type { ProjectOptions } from "../project/mod.ts";
import type { Baked, BakeOptions } from "./bake/mod.ts";
import { checkProject, type CheckSummary } from "./check.ts";
import { EvalJob, type EvaluatedItem, type Selection } from "./evaluate.ts";
import { JobSession, type Settings } from "./job_session.ts";
import { openProject } from "./open_project.ts";

/** Which source to read, and how to evaluate it. Each field matches the command-line flag of the same name. */
export interface RustOptions extends
  ProjectOptions,
  Omit<
    Settings,
    | "onProgress"
    | "checkpoint"
    | "isForEditor"
    | "keepsListing"
    | "keepsExpansions"
    | "samplingSteps"
    | "compiles"
    | "tracer"
    | "profiler"
  > {}

export interface Outcome {
  /** `error` if the program has one; else `unsupported` if part of it is beyond kiln. */
  readonly status: "ok" | "error" | "unsupported";
  /** In rustc's JSON schema; `rendered` has the text for people. */
  readonly diagnostics: readonly JsonDiagnostic[];
}

function outcome(session: JobSession, diagnostics: readonly Diagnostic[]): Outcome {
  const [crash] = session.crashes;
  if (crash) throw new Error(`internal error in kiln while ${crash.doing}`, { cause: crash.thrown });
  const levels = new Set(diagnostics.map(({ level }) => level));
  return {
    status: levels.has("error") ? "error" : levels.has("unsupported") ? "unsupported" : "ok",
    diagnostics: tidyDiagnostics(session.sources, diagnostics).map((each) => toJsonDiagnostic(session, each)),
  };
}

/**
 * The values of constants, statics and expressions. One that fails is left out, and has a diagnostic.
 * Like `check` and `bake`, it throws an `InputError` for a path or item that does not exist.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * const { items } = await evaluate({ source: "const AREA: u32 = 6 * 7;" });
 * assertEquals(items[0]?.value, "42");
 * ```
 */
export async function evaluate(
  options: RustOptions & Selection & { readonly hex?: boolean },
): Promise<Outcome & { readonly items: readonly EvaluatedItem[] }> {
  const mayBeEmpty = !options.items?.length && Boolean(options.expressions?.length);
  const job = new EvalJob(new JobSession(await openProject(options, mayBeEmpty), "eval", options));
  const items = [...job.printAll(job.select(options), { hex: options.hex })];
  return { items, ...outcome(job.session, job.diagnostics) };
}

/**
 * Every compile-time error that kiln knows how to find.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * const { diagnostics } = await check({ source: "const LAST: u8 = [1, 2][2];" });
 * assertEquals(diagnostics[0]?.code?.code, "E0080");
 * ```
 */
export async function check(options: RustOptions): Promise<Outcome & { readonly summary: CheckSummary }> {
  const session = new JobSession(await openProject({ withBuildScripts: true, ...options }), "check", options);
  const { diagnostics, summary } = checkProject(session);
  return { summary, ...outcome(session, diagnostics) };
}

/**
 * One value as a Rust expression; `baked` is null if a diagnostic says why there is none. Nothing is written to disk.
 *
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * const { baked } = await bake({ source: "", expression: "(1u8 << 4, 0.1f32 + 0.2)" });
 * assertStringIncludes(baked!.source, "(16, 0.3");
 * ```
 */
export async function bake(
  options: RustOptions & BakeOptions & ({ readonly item: string } | { readonly expression: string }),
): Promise<Outcome & { readonly baked: Baked | null }> {
  const isItem = "item" in options;
  const { bakeSubject, withGenerators } = await import("./bake/mod.ts");
  const job = new EvalJob(new JobSession(withGenerators(await openProject(options, !isItem)), "eval", options));
  const [subject] = job.select(isItem ? { items: [options.item] } : { expressions: [options.expression] });
  const baked = subject ? bakeSubject(job, subject, options) : null;
  return { baked, ...outcome(job.session, job.diagnostics) };
}
