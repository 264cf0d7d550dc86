// What must be copied, and what replaced, for a build to run elsewhere without touching the user's folders.
import { basename, dirname, join, resolve } from "@std/path";
import { ancestors, isUnder, kindOfPath, realPath, unlessRefused } from "../host/mod.ts";
import { isExecutable, type Job, type Site } from "./job.ts";
import { type Mention, mentionsOf } from "./mentions.ts";
import { isProject, isWide, toolPathTest } from "./places.ts";

/** A folder that the build merely names is copied only up to this size. */
const MOST_ENTRIES = 50_000;
const MOST_BYTES = 1 << 30;
const COMPILED_FILE = /\.(?:[cCmsS]|cc|cpp|cxx|rs|go)$/;

export interface Layout {
  /** The project's own folders. */
  readonly sources: readonly string[];
  /** Not copied, but given a new place too. */
  readonly outputs: readonly string[];
  /** Other sources, and whatever is reached by `..`. They keep their places relative to the project. */
  readonly neighbours: readonly string[];
  /** The user's other files and folders, such as a prefix to install into. Both builds get one stand-in for each. */
  readonly borrowed: readonly string[];
}

export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  return [...all].filter((path) => !ancestors(path).slice(1).some((folder) => all.has(folder)));
}

/** `compiled` are source files that an earlier attempt was seen to read in their old place. */
export async function layoutOf(job: Job, site: Site, compiled: readonly string[]): Promise<Layout> {
  const { sources, outputs } = await site.layout();
  const isTool = toolPathTest(job);
  const isOutside = (path: string): boolean => ![...sources, ...outputs].some((folder) => isUnder(path, folder));
  const links = outermost(sources).flatMap((folder) => linkTargets(folder, outputs));
  const mentions = [...mentionsOf(job, site.buildFileFolders), ...links]
    .filter(({ path }) => isOutside(realPath(path) ?? path) && isOutside(path) && !isTool(path) && !isWide(job, path));
  const neighbours = compiled.map((path) => sourceFolderOf(job, site.root, path));
  const borrowed: string[] = [];
  for (const { path, isRelative } of mentions) {
    if (isUnder(site.root, path) || isUnder(job.cwd, path)) {
      if (!isUnder(job.cwd, path) || isProject(path) && isSmall(path)) neighbours.push(path);
    } else if (isRelative || holdsSources(path)) neighbours.push(sourceFolderOf(job, site.root, path));
    else if (isRealPlace(job, path)) borrowed.push(withCompanions(job, site.root, path));
  }
  const isMoved = (path: string): boolean => neighbours.some((folder) => isUnder(path, folder));
  return {
    sources,
    outputs,
    neighbours,
    borrowed: outermost(borrowed).filter((path) => !isMoved(path) && isSmall(path)),
  };
}

/** The folder to copy so that `path` comes with the headers and build files around it. */
function sourceFolderOf(job: Job, root: string, path: string): string {
  const start = kindOfPath(path) === "file" && !isWide(job, dirname(path)) ? dirname(path) : path;
  if (isUnder(root, start)) return COMPILED_FILE.test(path) || isProject(start) ? start : path;
  const apart = ancestors(start).filter((folder) => !isUnder(root, folder) && !isWide(job, folder));
  const sibling = apart.at(-1) ?? start;
  const isNear = !isWide(job, dirname(sibling)) && isSmall(sibling);
  return apart.findLast(isProject) ?? (isNear ? sibling : start);
}

/** A program may need the libraries and data that were installed with it. */
function withCompanions(job: Job, root: string, path: string): string {
  const folder = dirname(path);
  const wider = isExecutable(path) ? [...basename(folder) === "bin" ? [dirname(folder)] : [], folder] : [];
  return wider.find((candidate) => !isWide(job, candidate) && !isUnder(root, candidate)) ?? path;
}

function entriesOf(folder: string): Deno.DirEntry[] {
  return unlessRefused(() => [...Deno.readDirSync(folder)]) ?? [];
}

function holdsSources(path: string): boolean {
  const kind = kindOfPath(path);
  if (kind !== "folder") return kind === "file" && (COMPILED_FILE.test(path) || path.endsWith("/configure"));
  return isProject(path) || entriesOf(path).some(({ name }) => COMPILED_FILE.test(name));
}

/** Much that looks like a path in a script is a pattern, or a place on the machine that will run the program. */
function isRealPlace(job: Job, path: string): boolean {
  const existing = ancestors(path).find(kindOfPath)!;
  return existing !== "/" && (!isWide(job, existing) || !isUnder(existing, "/var") && existing !== "/home");
}

function isSmall(path: string): boolean {
  let [entries, bytes] = [0, 0];
  const pending = [path];
  for (const folder of pending) {
    for (const { name, isDirectory } of entriesOf(folder)) {
      if (isDirectory) pending.push(join(folder, name));
      else bytes += unlessRefused(() => Deno.lstatSync(join(folder, name)).size) ?? 0;
      if (++entries > MOST_ENTRIES || bytes > MOST_BYTES) return false;
    }
  }
  return true;
}

/** A copy of a link that leads out of the project would let the build write through it. */
function linkTargets(folder: string, skipped: readonly string[]): Mention[] {
  if (kindOfPath(join(folder, "CACHEDIR.TAG"))) return [];
  return entriesOf(folder).flatMap(({ name, isDirectory, isSymlink }) => {
    const path = join(folder, name);
    if (skipped.includes(path)) return [];
    if (isSymlink) return { path: resolve(folder, Deno.readLinkSync(path)), isRelative: false };
    return isDirectory && name !== ".git" ? linkTargets(path, skipped) : [];
  });
}
