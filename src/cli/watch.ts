import { dirname, resolve } from "@std/path";
import { counted } from "../diagnostics/mod.ts";
import { kindOfPath } from "../host/mod.ts";
import { BuildStamps, WarmProject } from "../jobs/mod.ts";
import type { DiskProject } from "../project/mod.ts";
import { reportThrown } from "./dispatch.ts";
import { stderr } from "./terminal.ts";

/** Editors save in several steps; this long a silence ends a save. */
const SETTLE_MS = 60;

/**
 * Runs a job again whenever a file that it read, or looked for, changes. Only a first load that fails ends it. With
 * `staysWarm`, the projects are loaded again only if an input of Cargo's has changed.
 */
export async function watch(
  load: () => Promise<DiskProject[]>,
  run: (projects: DiskProject[], warm?: readonly WarmProject[]) => void,
  staysWarm: boolean,
): Promise<never> {
  const paths = new Set<string>();
  let warm: WarmProject[] | undefined;
  let stamps: BuildStamps | undefined;
  for (let projects: DiskProject[] | undefined;;) {
    const startedAt = Date.now();
    try {
      if (warm && !stamps!.isOutdated(paths)) {
        // The chosen crates are always redone, so that each run prints all that a first one would.
        for (const each of warm) each.refresh(each.project.crates);
      } else {
        projects = await load();
        const [inputs, folders] = [projects.flatMap((p) => p.buildInputs ?? []), projects[0]!.buildFolders];
        stamps = new BuildStamps(inputs, startedAt, folders);
        warm = staysWarm ? projects.map((project) => new WarmProject(project)) : undefined;
      }
      run(warm?.map(({ project }) => project) ?? projects!, warm);
    } catch (thrown) {
      if (!projects) throw thrown;
      warm = undefined;
      reportThrown(thrown);
    }
    for (const path of projects!.flatMap(({ files }) => [...files.paths])) {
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
