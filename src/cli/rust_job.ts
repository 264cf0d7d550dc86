// The frame around `eval`, `check` and `bake`: load the project, run the work, report.
import { outermostCallSite, printableLines, type Span } from "../diagnostics/mod.ts";
import { Interrupted, type Progress as EvaluationProgress, Tracer } from "../eval/mod.ts";
import { workingFolderPairs } from "../host/mod.ts";
import { JobSession, openProject, type Settings, type WarmProject } from "../jobs/mod.ts";
import type { Profile } from "../jobs/profile/mod.ts";
import { shellWord } from "../paths/mod.ts";
import type { DiskProject, ProjectOptions } from "../project/mod.ts";
import { builtInTriples } from "../rust/mod.ts";
import { printBuildFinished, readMessageFormat } from "./cargo_messages.ts";
import { EXIT, UsageError } from "./command.ts";
import { commandWords, reportInternalError } from "./dispatch.ts";
import type { FlagUse } from "./flags.ts";
import { wasInterrupted } from "./interrupt.ts";
import { allRules, readPathChoices } from "./path_flags.ts";
import type { ProfileReport } from "./profile_report.ts";
import { Reporter } from "./reporter.ts";
import { projectOptions, type RustFlags, sessionSettings } from "./rust_flags.ts";
import { endLine, Progress, stderr, stdout } from "./terminal.ts";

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
  /** Takes the place of `work` when there are several targets. A job without it is for one target. */
  readonly comparer?: (module: typeof import("./several_targets.ts")) => Comparer;
}

export interface Comparer {
  /** Does the work for one target, and prints nothing. */
  add(context: JobContext): void;
  finish(reporter: Reporter): void;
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
  if (job.flags.print) return printTargetList();
  const options = { ...projectOptions(job.flags, job.path), withBuildScripts: job.mode === "check" };
  const { isJson } = readMessageFormat(job.flags["message-format"]);
  const settings = { ...sessionSettings(job.flags), ...job.settings };
  const paths = readPathChoices(job.inOrder);
  // As under `kiln build`, the project's own rules win over trimming.
  const settingsFor = ({ trimmedFolders = workingFolderPairs, pathRules = [] }: DiskProject): Settings => (
    { ...settings, pathRules: [...allRules(paths, trimmedFolders), ...pathRules, ...paths.rules().own] }
  );
  const profiling = job.flags.profile || job.flags["profile-out"] ? await import("./profile_report.ts") : null;
  const comparer = profiling ? undefined : job.comparer;
  let comparing: typeof import("./several_targets.ts") | undefined;
  const load = async (): Promise<DiskProject[]> => {
    const projects = await loadForTargets(options, job, comparer !== undefined);
    if (projects.length > 1) comparing ??= await import("./several_targets.ts");
    return projects;
  };
  const run = (projects: DiskProject[], startedAt: number, warm?: readonly WarmProject[]): number => {
    const runOn = (project: DiskProject, work: RustJob["work"]): number => {
      const open = (hooks: Settings): JobSession => {
        const settings = { ...settingsFor(project), ...hooks };
        return warm?.[projects.indexOf(project)]?.session(job.mode, settings) ??
          new JobSession(project, job.mode, settings);
      };
      return runOnce({ ...job, work }, open, project, startedAt, profiling && new profiling.ProfileReport());
    };
    const status = projects.length > 1
      ? compare(comparer!(comparing!), projects, runOn)
      : runOn(projects[0]!, job.work);
    if (isJson) printBuildFinished(status === EXIT.ok);
    return status;
  };
  if (job.flags.watch) {
    const { watch } = await import("./watch.ts");
    // A tracer or profiler belongs to one run, and an adapted project keeps the files that it has read.
    const staysWarm = !profiling && job.flags.trace.length === 0 && !job.adapt;
    return watch(load, (projects, warm) => run(projects, performance.now(), warm), staysWarm);
  }
  const startedAt = performance.now();
  return run(await load(), startedAt);
}

function printTargetList(): number {
  stdout.line(builtInTriples().join("\n"));
  return EXIT.ok;
}

/** A project for each `--target`, or else for each target of Cargo's configuration. */
async function loadForTargets(options: ProjectOptions, job: RustJob, mayCompare: boolean): Promise<DiskProject[]> {
  const load = (target?: string): Promise<DiskProject> =>
    openProject({ ...options, target }, job.mayBeEmpty).then(job.adapt);
  const [first, ...others] = new Set(job.flags.target);
  if (job.flags.target.includes("")) throw new UsageError("`--target` needs a triple or a file");
  if (others.length > 0 && !mayCompare) {
    throw new UsageError("baking, profiling and `--emit` are for one `--target` at a time");
  }
  const project = await load(first);
  const rest = first === undefined ? project.otherTargets ?? [] : others;
  if (rest.length > 0 && !mayCompare) {
    const warning = `this run is for ${project.target!.triple} alone; \`--target\` chooses among it and ${
      rest.join(", ")
    }`;
    return [{ ...project, warnings: [...project.warnings ?? [], warning] }];
  }
  const projects = [project];
  for (const name of rest) {
    const other = await load(name);
    const twin = projects.find(({ target }) => target!.triple === other.target!.triple);
    // What concerns the project as a whole is said once.
    const warnings = other.warnings?.filter((warning) => !project.warnings?.includes(warning));
    if (!twin) projects.push({ ...other, warnings, ignoredPackage: undefined });
    else if (job.flags.target.some((each) => each.endsWith(`${twin.target!.triple}.json`))) {
      throw new UsageError(`two targets are named \`${twin.target!.triple}\``);
    }
  }
  return projects;
}

function compare(
  comparer: Comparer,
  projects: readonly DiskProject[],
  runOn: (project: DiskProject, work: RustJob["work"]) => number,
): number {
  const statuses = projects.map((project) =>
    runOn(project, (context) => {
      comparer.add(context);
      if (project === projects.at(-1)) comparer.finish(context.reporter);
    })
  );
  return statuses.includes(EXIT.failed) ? EXIT.failed : statuses.at(-1)!;
}

function describeProgress(progress: EvaluationProgress): string {
  const { constant, steps, memory } = progress;
  return `evaluating ${constant}: ${Math.round(steps / 1e6)}M steps, ${
    Math.ceil(memory / 2 ** 20)
  } MiB, in ${progress.where()}`;
}

function describeWork(session: JobSession, items: number, doing: string, span: Span): string {
  const file = session.sources.fileAt(outermostCallSite(span).lo);
  const place = file && !file.isLibrary ? ` (${file.path.split(/[\\/]/).slice(-3).join("/")})` : "";
  return `item ${items}: ${doing}${place}`;
}

function runOnce(
  job: RustJob,
  open: (hooks: Settings) => JobSession,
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
  let items = 0;
  const checkpoint = (doing: string, span: Span): void => {
    items++;
    status.update(() => describeWork(session, items, doing, span));
  };
  const session: JobSession = open({ checkpoint, onProgress, onPrint, tracer, profiler: profile?.profiler });
  const { wrapsDiagnostics, isShort, isColored } = readMessageFormat(job.flags["message-format"]);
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
  return session.crashes.length ? EXIT.failed : ownStatus || reporter.exitStatus;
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
