// Builds two copies of a project in different folders, and compares what comes out.
//
// The verdict is worth something only if every source has moved, and the run is safe only if nothing is written to
// the user's folders. Build files and the command say beforehand what to copy (layout.ts). The wrappers then check:
// they stop a compiler that would write outside, and a source that was read in its old place leads to a second
// attempt with that source copied too.
import { dirname, join } from "@std/path";
import { type Leak, walkFiles } from "../binary/mod.ts";
import { InputError } from "../diagnostics/mod.ts";
import { isUnder, kindOfPath, realPath } from "../host/mod.ts";
import { isPackage, wasWrittenSince } from "./artifacts.ts";
import { type Both, compareFiles, type Difference } from "./compare.ts";
import { ProjectCopy, removeCopies } from "./copies.ts";
import { type Job, type Site, variable } from "./job.ts";
import { type Layout, layoutOf, outermost } from "./layout.ts";
import { toolPathTest } from "./places.ts";
import { refuseUnstagedInstall, relocatedJob, standInsOf } from "./relocated_job.ts";
import { type Built, runTrimmed, siteOf } from "./trimmed_build.ts";

export { removeCopies };

/** They differ in length and in depth, so that neither can stay in a binary unnoticed. */
const PLACES = ["first/a", "second/deeper/other-name"];
/** More than a tick of the clock of file times, so that no copied file seems to be written by the build. */
const SETTLING_MILLISECONDS = 20;

export interface CopyBuild {
  readonly job: Job;
  readonly built: Built;
  /** What the build wrote, by the paths that the files would have in the project itself. */
  readonly files: ReadonlyMap<string, string>;
}

export interface Copies {
  /** They end with a build that failed, if one did. */
  readonly builds: readonly CopyBuild[];
  /** The folders of sources that were compiled in their old place. */
  readonly unmoved: readonly string[];
  /** The folders that were copied, which an artifact must not name either. */
  readonly originals: readonly string[];
}

export interface Comparison {
  /** Where the artifact would be in the project itself. */
  readonly path: string;
  readonly isMade: Both<boolean>;
  readonly isPackage: boolean;
  readonly differences: readonly Difference[];
}

/** `folder` is empty, and outlives the result. */
export async function buildCopies(job: Job, folder: string): Promise<Copies> {
  const site = await siteOf({ ...job, report(): void {} });
  refuseUnstagedInstall(job, site);
  let layout = await layoutOf(job, site, []);
  if (layout.sources.includes("/")) throw new InputError("`--verify` copies the project's folder, which cannot be `/`");
  let first = await buildCopy(job, site, layout, folder, 0);
  const missed = unmovedSources(job, first, folder).filter((path) => !isCopied(layout, path));
  if (missed.length) {
    job.report("note", `the build also compiles \`${missed[0]}\`; starting again with a copy of that`);
    removeCopies(folder);
    Deno.mkdirSync(folder, { mode: 0o700 });
    layout = await layoutOf(job, site, [...new Map(missed.map((path) => [dirname(path), path])).values()]);
    first = await buildCopy(job, site, layout, folder, 0);
  }
  const builds = first.built.status === 0 ? [first, await buildCopy(job, site, layout, folder, 1)] : [first];
  const home = variable(job, "HOME");
  return {
    builds,
    unmoved: outermost(builds.flatMap((build) => unmovedSources(job, build, folder)).map((path) => dirname(path))),
    originals: [...layout.sources, ...layout.neighbours, ...home ? [standInsOf(folder) + home] : []],
  };
}

/** A compiler that no wrapper reaches leaves the names of its sources in the artifacts. Adds their folders. */
export function withNamedSources(job: Job, { unmoved }: Copies, leaks: readonly Leak[], folder: string): string[] {
  const isTool = toolPathTest(job);
  const named = [...new Set(leaks.flatMap(({ scope, path }) => scope === "other" ? [] : path))]
    .filter((path) => !isUnder(path, folder) && kindOfPath(path) && !isTool(path));
  return outermost([...unmoved, ...named.map((path) => kindOfPath(path) === "file" ? dirname(path) : path)]);
}

function isCopied({ sources, neighbours }: Layout, path: string): boolean {
  return [...sources, ...neighbours].some((folder) => isUnder(path, folder));
}

/** A source among the stand-ins had the same place in both builds, so it counts as not moved. */
function unmovedSources(job: Job, { built }: CopyBuild, folder: string): string[] {
  const isTool = toolPathTest(job);
  const standIns = standInsOf(folder);
  return [...new Set(built.log.sources)].flatMap((source) => {
    const path = isUnder(source, standIns) ? source.slice(standIns.length) : realPath(source);
    return path && kindOfPath(path) && !isUnder(path, folder) && !isTool(path) ? path : [];
  });
}

async function buildCopy(job: Job, site: Site, layout: Layout, folder: string, index: number): Promise<CopyBuild> {
  const [standIns, stateFolder] = [standInsOf(folder), join(folder, `kiln-${index}`)];
  const copy = new ProjectCopy(job, layout, join(folder, PLACES[index]!), standIns);
  await copy.make(folder);
  const moved = { ...relocatedJob(job, site, copy, folder), stateFolder, report: index ? (): void => {} : job.report };
  for (const needed of [standIns, stateFolder, moved.cwd, moved.env.TMPDIR!]) {
    Deno.mkdirSync(needed, { recursive: true });
  }
  job.report("note", `building copy ${index + 1} of ${PLACES.length} in ${moved.cwd}`);
  await new Promise((done) => setTimeout(done, SETTLING_MILLISECONDS));
  const built = await runTrimmed(moved, true);
  const [refused] = built.log.refused;
  if (refused !== undefined) {
    throw new InputError(`the build writes into \`${refused}\`, outside the project`, "write below the working folder");
  }
  const written = writtenFiles(built, standIns);
  const outside = written.find((path) => !isUnder(path, folder));
  if (outside) {
    throw new InputError(`the build wrote \`${outside}\`, outside the project`, "write it below the working folder");
  }
  // The next build gets fresh stand-ins, at the same place.
  const kept = index === 0 ? `${standIns}-first` : standIns;
  if (kept !== standIns) Deno.renameSync(standIns, kept);
  const current = (path: string): string => isUnder(path, standIns) ? kept + path.slice(standIns.length) : path;
  const files = new Map(written.map((path) => [copy.original(path), current(path)]));
  return { job: moved, built: { ...built, artifacts: [...files.values()] }, files };
}

/** A file that was only copied is the same in both copies, which proves nothing. */
function writtenFiles({ artifacts, startedAt }: Built, standIns: string): string[] {
  const present = artifacts.flatMap((path) => [standIns + path, path].filter(kindOfPath));
  const files = walkFiles(present, (path, reason) => {
    throw new InputError(`cannot read \`${path}\`: ${reason}`);
  });
  return [...files].map(({ realPath }) => realPath).filter((path) => wasWrittenSince(path, startedAt));
}

export function compareCopies(builds: readonly CopyBuild[]): Comparison[] {
  const [first, second] = builds.map(({ files }) => files);
  return [...new Set([...first!.keys(), ...second!.keys()])].sort().map((path) => {
    const [left, right] = [first!.get(path), second!.get(path)];
    return {
      path,
      isMade: [left !== undefined, right !== undefined],
      isPackage: isPackage((left ?? right)!),
      differences: left && right ? compareFiles(left, right) : [],
    };
  });
}
