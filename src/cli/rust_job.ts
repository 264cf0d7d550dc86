// The frame around `eval`, `check` and `bake`: load the project, run the work, report.
import { printableLines } from "../diagnostics/mod.ts";
import { Interrupted, type Progress as EvaluationProgress, Tracer } from "../eval/mod.ts";
import { workingFolderPairs } from "../host/mod.ts";
import { JobSession, type Settings } from "../jobs/mod.ts";
import type { Profile } from "../jobs/profile/mod.ts";
import { shellWord } from "../paths/mod.ts";
import { type DiskProject, loadProject } from "../project/mod.ts";
import { printBuildFinished, readMessageFormat } from "./cargo_messages.ts";
import { EXIT } from "./command.ts";
import { commandWords, reportInternalError } from "./dispatch.ts";
import type { FlagUse } from "./flags.ts";
import { wasInterrupted } from "./interrupt.ts";
import { allRules, readPathChoices } from "./path_flags.ts";
import type { ProfileReport } from "./profile_report.ts";
import { Reporter } from "./reporter.ts";
import { projectOptions, type RustFlags, sessionSettings } from "./rust_flags.ts";
import { endLine, Progress, stderr } from "./terminal.ts";

/** As shells report a command that Ctrl-C ended. */
const INTERRUPTED_STATUS = 130;

export interface RustJob {
  readonly flags: RustFlags;
  readonly inOrder: readonly FlagUse[];
  readonly path: string | undefined;
  readonly mode: "eval" | "check";
  /** Whether the work can do without any source. */
  readonly mayBeEmpty?: boolean;
  readonly settings?: Settings;
  /** Changes the project before the work sees it. */
  adapt?(project: DiskProject): DiskProject;
  /** Returns an exit status of its own, if the diagnostics do not decide it. */
  work(context: JobContext): number | void;
}

export interface JobContext {
  readonly project: DiskProject;
  readonly session: JobSession;
  readonly reporter: Reporter;
  /** Milliseconds by phase, so far. */
  timings(): Timings;
  /** For JSON output, which then takes the place of the tables. Undefined without `--profile`. */
  takeProfile(): Profile | undefined;
}

export type Timings = Record<"startup" | "project" | "frontEnd" | "lowering" | "interpreter" | "total", number>;

export async function runJob(job: RustJob): Promise<number> {
  const options = { ...projectOptions(job.flags, job.path), withBuildScripts: job.mode === "check" };
  readMessageFormat(job.flags["message-format"]);
  const settings = { ...sessionSettings(job.flags), ...job.settings };
  const paths = readPathChoices(job.inOrder);
  // As under `kiln build`, the project's own rules win over trimming.
  const settingsFor = ({ trimmedFolders = workingFolderPairs, pathRules = [] }: DiskProject): Settings => (
    { ...settings, pathRules: [...allRules(paths, trimmedFolders), ...pathRules, ...paths.rules().own] }
  );
  const load = (): Promise<DiskProject> => loadProject(options, job.mayBeEmpty).then(job.adapt);
  const profiling = job.flags.profile || job.flags["profile-out"] ? await import("./profile_report.ts") : null;
  const run = (project: DiskProject, startedAt: number): number =>
    runOnce(job, settingsFor(project), project, startedAt, profiling && new profiling.ProfileReport());
  if (job.flags.watch) {
    const { watch } = await import("./watch.ts");
    return watch(load, (project) => run(project, performance.now()));
  }
  const startedAt = performance.now();
  return run(await load(), startedAt);
}

function describeProgress(progress: EvaluationProgress): string {
  const { constant, steps, memory } = progress;
  return `evaluating ${constant}: ${Math.round(steps / 1e6)}M steps, ${
    Math.ceil(memory / 2 ** 20)
  } MiB, in ${progress.where()}`;
}

function runOnce(
  job: RustJob,
  settings: Settings,
  project: DiskProject,
  startedAt: number,
  profile: ProfileReport | null,
): number {
  const loadedAt = performance.now();
  const status = new Progress();
  const onProgress = (progress: EvaluationProgress): boolean => {
    status.update(() => describeProgress(progress));
    return wasInterrupted();
  };
  const onPrint = (text: string): void => stderr.writePartial(printableLines(text));
  const tracer = job.flags.trace.length ? new Tracer(job.flags.trace) : undefined;
  const hooks = { onProgress, onPrint, tracer, profiler: profile?.profiler };
  const session = new JobSession(project, job.mode, { ...settings, ...hooks });
  const { isJson, wrapsDiagnostics, isShort, isColored } = readMessageFormat(job.flags["message-format"]);
  const format = job.flags["error-format"] ?? (isShort ? "short" : "human");
  const reporter = new Reporter(session, format, wrapsDiagnostics ? { project, isColored } : undefined);
  const timings = (): Timings => {
    const { loweringMs: lowering, interpreterMs: interpreter } = session.evaluator.statistics;
    const startup = job.flags.watch ? 0 : startedAt;
    const now = performance.now();
    const frontEnd = now - loadedAt - lowering - interpreter;
    return {
      startup,
      project: loadedAt - startedAt,
      frontEnd,
      lowering,
      interpreter,
      total: startup + now - startedAt,
    };
  };
  let wantsTables = job.flags.profile;
  const takeProfile = (): Profile | undefined => {
    wantsTables = false;
    return job.flags.profile ? profile!.summary(session) : undefined;
  };
  const reportProfile = (): void => {
    if (wantsTables) profile!.print(session);
    if (job.flags["profile-out"]) profile!.write(session, job.flags["profile-out"]);
  };
  for (const warning of project.warnings ?? []) reporter.warn(warning);
  if (project.ignoredPackage) noteIgnoredPackage(reporter, project.ignoredPackage);
  let ownStatus: number | void;
  try {
    ownStatus = job.work({ project, session, reporter, timings, takeProfile });
  } catch (thrown) {
    if (!(thrown instanceof Interrupted)) throw thrown;
    reporter.print([thrown.diagnostic]);
    reportProfile();
    Deno.exit(INTERRUPTED_STATUS);
  }
  endLine();
  for (const name of tracer?.unmatched ?? []) reporter.warn(`\`--trace\`: no function named \`${name}\` was called`);
  reportProfile();
  for (const { thrown, doing } of session.crashes) reportInternalError(thrown, doing);
  if (job.flags.timings) printTimings(timings(), session.evaluator.statistics.steps);
  const exitStatus = session.crashes.length ? EXIT.failed : ownStatus || reporter.exitStatus;
  if (isJson) printBuildFinished(exitStatus === EXIT.ok);
  return exitStatus;
}

function noteIgnoredPackage(reporter: Reporter, name: string): void {
  const [command, ...rest] = commandWords(Deno.args);
  const suggestion = ["kiln", command!, "-p", name, ...rest].map(shellWord).join(" ");
  reporter.advise("note", "this file is read alone: its Cargo.toml, with features and dependencies, is ignored");
  reporter.advise("help", `to read it as part of the package, run \`${suggestion}\``);
}

function printTimings(timings: Timings, steps: number): void {
  const labels: Partial<Record<string, string>> = { startup: "start-up", frontEnd: "front end" };
  for (const [phase, milliseconds] of Object.entries(timings)) {
    const remark = phase === "interpreter" ? `  (${steps} steps)` : "";
    stderr.line(`${(labels[phase] ?? phase).padEnd(12)}${milliseconds.toFixed(2).padStart(9)} ms${remark}`);
  }
}
