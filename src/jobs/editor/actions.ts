// What an editor's commands do with a constant. Each gives or throws an `InputError` that says why it cannot.
import { join } from "@std/path";
import { type Diagnostic, Failure, InputError } from "../../diagnostics/mod.ts";
import { Profiler, ValueTooLong } from "../../eval/mod.ts";
import { loadProject, type ProjectOptions } from "../../project/mod.ts";
import { displayTy } from "../../rust/types/mod.ts";
import { type BakeRequest, type FileChange, planApply, subjectsAt, withGenerators } from "../bake/mod.ts";
import { EvalJob } from "../evaluate.ts";
import { JobSession } from "../job_session.ts";
import { type Profile, summarize } from "../profile/mod.ts";
import { WarmProject } from "../warm_project.ts";
import { findAt } from "./insight.ts";
import type { ConstantTopic } from "./topics.ts";
import { textOf, valueOf, valuePastLint } from "./values.ts";
import type { Home, Workspace } from "./workspace.ts";

/** A value that is longer is given one part a line. */
const ONE_LINE = 100;

function refusal(diagnostics: readonly Diagnostic[]): InputError {
  const fault = diagnostics.find(({ level }) => level !== "warning");
  const help = fault?.notes?.find(({ level }) => level === "help");
  return new InputError(fault?.message ?? "kiln failed internally", help?.message);
}

/** The fault is a result here, since an `InputError` that passes through a session ends it. */
function withConstant<T>(home: Home, offset: number, action: (topic: ConstantTopic) => T | null): T | InputError {
  const { topic, span } = findAt(home, offset) ?? {};
  if (topic?.kind !== "constant") return new InputError("there is no constant here any more");
  const result = home.session.isolate(span!, `evaluating \`${topic.name}\``, () => action(topic));
  if (result === null) return new InputError(`\`${topic.name}\` depends on generic parameters`);
  return result instanceof Failure ? refusal(result.diagnostics) : result;
}

export function wholeValueAt(home: Home, offset: number): { name: string; type: string; value: string } | InputError {
  return withConstant(home, offset, (topic) => {
    const value = valuePastLint(home, topic);
    if (!value) return null;
    const view = home.session.evaluator.view(value);
    try {
      const flat = textOf(home, view, topic, {});
      const text = flat.length > ONE_LINE ? textOf(home, view, topic, { isPretty: true }) : flat;
      return { name: topic.name, type: displayTy(view.ty), value: text };
    } catch (thrown) {
      if (!(thrown instanceof ValueTooLong)) throw thrown;
      return new InputError(`the value of \`${topic.name}\` is too long to print`);
    }
  });
}

/** Computes it anew, with the constants that it uses. One that fails has the profile of its run so far. */
export function profileAt(home: Home, offset: number): { name: string; profile: Profile } | InputError {
  return withConstant(home, offset, (topic) => {
    const profiler = new Profiler();
    try {
      if (!valueOf(home, topic, home.session.newEvaluator({ mode: "eval", profiler }))) return null;
    } catch (thrown) {
      if (!(thrown instanceof Failure) || profiler.constants.length === 0) throw thrown;
    }
    return { name: topic.name, profile: summarize(profiler, home.session) };
  });
}

/** The request for a project, given by its manifest or its lone file. */
export type BakeSettings = (project: string) => BakeRequest;

export interface BakePlan {
  readonly changes: readonly FileChange[];
  readonly warnings: readonly string[];
}

/**
 * Loads the project as `kiln bake --apply` would in the item's package, so that `kiln bake --all` later gets the same
 * value. The result computes the plan, and may be called again after it was interrupted.
 */
export async function planBake(
  workspace: Workspace,
  path: string,
  offset: number,
  requestFor: BakeSettings,
): Promise<() => BakePlan> {
  const member = (await workspace.asker(path))((home) => home.member);
  if (!member) throw new InputError("this file is in no crate");
  const folder = member.packageFolder;
  const options: ProjectOptions = { ...workspace.options.project, ...folder ? { path: folder } : { path, source: "" } };
  const loaded = await loadProject(options);
  if (!folder) loaded.files.paths.add(path);
  const { buffers, settings } = workspace.surroundings;
  return () => {
    const { project } = new WarmProject(loaded, buffers);
    const job = new EvalJob(new JobSession(withGenerators(project), "eval", { ...settings, isForEditor: false }));
    const subjects = subjectsAt(job.session, path, offset).slice(0, 1);
    if (subjects.length === 0) {
      throw new InputError("`cargo check` does not compile this constant, so it cannot be baked");
    }
    const changes = planApply(job, subjects, requestFor(folder ? join(folder, "Cargo.toml") : path));
    if (!changes) throw refusal(job.diagnostics);
    return { changes, warnings: job.diagnostics.filter(({ code }) => code === null).map(({ message }) => message) };
  };
}
