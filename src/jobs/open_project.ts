// Loads a project. A `.rs` file that comes with `-p` is read in the crate that has it as a module, which only name
// resolution can tell, and failing that as a test of the package.
import { dirname } from "@std/path";
import { InputError, NO_SPAN } from "../diagnostics/mod.ts";
import { isUnder, realPath } from "../host/mod.ts";
import { type DiskProject, isLoneFile, loadProject, manifestAbove, type ProjectOptions } from "../project/mod.ts";
import type { CrateInput } from "../rust/mod.ts";
import { JobSession } from "./job_session.ts";

/** With `mayBeEmpty`, no path and no package around the working folder give a crate without items. */
export async function openProject(options: ProjectOptions, mayBeEmpty = false): Promise<DiskProject> {
  const { path, source, packages, manifestPath } = options;
  if (source !== undefined || !packages?.length || !path || !isLoneFile(path)) return loadProject(options, mayBeEmpty);
  const file = realPath(path);
  if (!file) return loadProject(options, mayBeEmpty);

  const folder = manifestPath ? undefined : dirname(manifestAbove(dirname(file)) ?? "./");
  const whole = { ...options, path: folder, withBuildScripts: true };
  // Tests may turn on more features, so they are asked for only if the build itself lacks the file.
  const built = await loadProject(whole);
  const inBuild = narrowedToEither(file, built);
  if (inBuild) return inBuild;
  const tested = await loadProject({ ...whole, allTargets: true });
  return narrowedToEither(file, tested) ?? asTest(file, path, built, tested);
}

function rootFolderOf({ files }: DiskProject, crate: CrateInput): string {
  return dirname(realPath(files.locate(crate.rootPath)) ?? crate.rootPath);
}

function narrowedToEither(file: string, project: DiskProject): DiskProject | undefined {
  const { hostPart, files } = project;
  return narrowedTo(file, project) ?? (hostPart && narrowedTo(file, { ...project, ...hostPart, files }));
}

function narrowedTo(file: string, project: DiskProject): DiskProject | undefined {
  const session = new JobSession(project, "eval");
  const isRoot = (crate: CrateInput): number => Number(realPath(project.files.locate(crate.rootPath)) === file);
  const crates = project.crates.filter(({ rootText }) => rootText === undefined);
  for (const crate of crates.sort((a, b) => isRoot(b) - isRoot(a))) {
    const before = session.sources.files.length;
    const read = (): unknown => session.resolver.items(session.resolver.crateOf(crate), false);
    session.isolate(NO_SPAN, `reading \`${crate.name}\``, read);
    const found = session.sources.files.slice(before)
      .find(({ path, isLibrary }) => !isLibrary && realPath(project.files.locate(path)) === file);
    if (found) return { ...project, crates: [crate], hostPart: undefined, onlyFile: found.path };
  }
}

function asTest(file: string, path: string, built: DiskProject, tested: DiskProject): DiskProject {
  const isAmongSources = built.crates.some((crate) => {
    const folder = rootFolderOf(built, crate);
    return crate.rootText === undefined && folder !== crate.env("CARGO_MANIFEST_DIR") && isUnder(file, folder);
  });
  const test = isAmongSources ? undefined : tested.testCrateAt?.(file);
  if (test) return { ...tested, crates: [test], hostPart: undefined };
  const hint = "no `mod` item names it, or a `cfg` leaves it out with these features and this target";
  throw new InputError(`\`${path}\` is not a module of the chosen package`, hint);
}
