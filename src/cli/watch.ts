import { dirname, resolve } from "@std/path";
import { counted } from "../diagnostics/mod.ts";
import { kindOfPath } from "../host/mod.ts";
import type { DiskProject } from "../project/mod.ts";
import { reportThrown } from "./dispatch.ts";
import { stderr } from "./terminal.ts";

/** Editors save in several steps; this long a silence ends a save. */
const SETTLE_MS = 60;

/** Runs a job again whenever a file that it read, or looked for, changes. Only a first load that fails ends it. */
export async function watch(
  load: () => Promise<DiskProject[]>,
  run: (projects: DiskProject[]) => void,
): Promise<never> {
  const paths = new Set<string>();
  for (let projects: DiskProject[] | undefined;;) {
    const startedAt = Date.now();
    try {
      projects = await load();
      run(projects);
    } catch (thrown) {
      if (!projects) throw thrown;
      reportThrown(thrown);
    }
    for (const path of projects.flatMap(({ files }) => [...files.paths])) {
      paths.add(kindOfPath(path) ? Deno.realPathSync(path) : resolve(path));
    }
    await nextChange(paths, startedAt);
  }
}

/** Watches folders rather than files, since many editors save by replacing the file. */
async function nextChange(paths: ReadonlySet<string>, since: number): Promise<void> {
  const folders = [...new Set([...paths].map((path) => dirname(path)))].filter(kindOfPath);
  const watcher = Deno.watchFs(folders, { recursive: false });
  const present = [...paths].filter(kindOfPath);
  const changedMeanwhile = present.some((path) => {
    const modified = Deno.statSync(path).mtime?.getTime() ?? 0;
    return modified > since && modified <= Date.now();
  });
  if (changedMeanwhile) watcher.close();
  else {
    stderr.line(stderr.paint("dim", `watching ${counted(present.length, "file")}; Ctrl-C stops`));
    for await (const event of watcher) {
      if (event.kind !== "access" && event.paths.some((path) => paths.has(path))) break;
    }
  }
  await new Promise((settled) => setTimeout(settled, SETTLE_MS));
  stderr.line();
}
