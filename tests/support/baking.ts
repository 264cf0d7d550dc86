// Makes and carries out plans of `bake` in process, for a lone crate `main.rs`.
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { type FileChange, planApply, planUndo, withGenerators } from "../../src/jobs/bake/mod.ts";
import { EvalJob, JobSession } from "../../src/jobs/mod.ts";
import { loadProject } from "../../src/project/mod.ts";
import { writeFiles } from "./kiln.ts";

/** The contents of every file in and below `folder`, by its path from there. */
export function filesIn(folder: string, below = ""): Record<string, Uint8Array> {
  const entries = [...Deno.readDirSync(join(folder, below))].flatMap(({ name, isDirectory }) =>
    isDirectory
      ? Object.entries(filesIn(folder, `${below}${name}/`))
      : [[below + name, Deno.readFileSync(join(folder, below, name))]]
  );
  return Object.fromEntries(entries);
}

async function carryOut(
  folder: string,
  externs: Record<string, string>,
  plan: (job: EvalJob, root: string) => FileChange[] | null,
) {
  const path = join(folder, "main.rs");
  const located = Object.fromEntries(Object.entries(externs).map(([name, file]) => [name, join(folder, file)]));
  const job = new EvalJob(new JobSession(withGenerators(await loadProject({ path, externs: located })), "eval"));
  const changes = plan(job, path);
  assertEquals(job.session.crashes, []);
  for (const { path, after } of changes ?? []) {
    if (after) writeFiles("/", { [path]: after });
    else Deno.removeSync(path);
  }
  const messages = job.diagnostics.flatMap((
    { message, notes = [] },
  ) => [message, ...notes.map((note) => note.message)]);
  return { changes, messages: messages.join("\n") };
}

export function applyIn(folder: string, items: readonly string[], externs: Record<string, string> = {}) {
  return carryOut(folder, externs, (job, project) => planApply(job, job.select({ items }), { project, style: {} }));
}

export function undoIn(folder: string, items: readonly string[]) {
  return carryOut(folder, {}, (job) => planUndo(job, job.select({ items })));
}
