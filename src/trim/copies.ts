// A copy of a project in another place, without what earlier builds left in it.
import { dirname, isAbsolute, join, relative, resolve } from "@std/path";
import { ancestors, isUnder, kindOfPath, spellingsOf, unlessRefused } from "../host/mod.ts";
import type { PrefixPair } from "../paths/mod.ts";
import { INTERMEDIATE_NAME, isArtifact, isBinary } from "./artifacts.ts";
import { ask, type Job, variable } from "./job.ts";
import { type Layout, outermost } from "./layout.ts";
import { HOME_SPELLINGS, isBuildFile } from "./mentions.ts";
import { changePickledStrings } from "./pickle.ts";

const LARGEST_REWRITTEN_FILE = 64 << 20;
/** Settings that Cargo and rustup look for above the workspace. */
const INHERITED_FILES = [".cargo/config", ".cargo/config.toml", "rust-toolchain", "rust-toolchain.toml"];
/** A space as it is, as makefiles write it, and as Ninja does. */
const SPACES = [" ", "\\ ", "$ "];
/** Older than any source, yet a time that a zip file can hold. */
const LONG_AGO = Date.UTC(1980, 0, 3) / 1000;

export class ProjectCopy {
  /** The folder that holds all the sources and the working folder, and becomes `destination`. */
  readonly #base: string;
  readonly #copied: readonly PrefixPair[];
  readonly #outputs: readonly PrefixPair[];
  readonly #spellings: ReadonlyMap<string, string>;
  readonly #mentions: RegExp;

  /**
   * The sources keep their places relative to each other. Outputs from elsewhere go beside `destination`, and what is
   * borrowed goes below `standIns`, by its whole path.
   */
  constructor(
    private readonly job: Job,
    private readonly layout: Layout,
    private readonly destination: string,
    private readonly standIns: string,
  ) {
    const sources = outermost([...layout.sources, ...layout.neighbours]);
    this.#base = ancestors(job.cwd).find((folder) => sources.every((source) => isUnder(source, folder)))!;
    this.#copied = [
      ...sources.map((from) => ({ from, to: this.placeOf(from) })),
      ...layout.borrowed.map((from) => ({ from, to: standIns + from })),
    ];
    this.#outputs = outermost(layout.outputs).filter((folder) => !sources.some((source) => isUnder(folder, source)))
      .map((from, index) => ({ from, to: `${destination}-output-${index}` }));
    this.#spellings = new Map([...this.#copied, ...this.#outputs].flatMap((move) => spelledPairs(job, move)));
    const anyFolder = [...this.#spellings.keys()].sort((a, b) => b.length - a.length).map(RegExp.escape).join("|");
    this.#mentions = new RegExp(`(?<=^|[^\\w./-]|(?:^|[\\s"'])-[A-Za-z]+|file://)(?:${anyFolder})(?![\\w.+-])`, "g");
  }

  /** Where the working folder, or a source, lies in the copy. */
  placeOf(path: string): string {
    return join(this.destination, relative(this.#base, path));
  }

  /** `text` with the copy's folders in place of the project's. */
  relocate(text: string): string {
    return text.replace(this.#mentions, (found) => this.#spellings.get(found)!);
  }

  /** Where a file of the copy would be, had the project itself been built. */
  original(path: string): string {
    // An install step puts the whole of a path, which may be the copy's, below DESTDIR.
    if (isUnder(path, this.standIns)) return this.original(path.slice(this.standIns.length));
    const output = this.#outputs.find(({ to }) => isUnder(path, to));
    if (output) return join(output.from, relative(output.to, path));
    return isUnder(path, dirname(this.standIns)) ? join(this.#base, relative(this.destination, path)) : path;
  }

  /** `avoided` is a folder that must not be copied, should it lie among the sources. */
  async make(avoided: string): Promise<void> {
    const { job, layout } = this;
    const named = job.artifacts.map((path) => resolve(job.cwd, path)).filter((path) => kindOfPath(path) === "file");
    const skipped = new Set([...layout.outputs, ...named, avoided]);
    for (const { from, to } of this.#copied) {
      if (kindOfPath(dirname(from))) Deno.mkdirSync(dirname(to), { recursive: true });
      const info = unlessRefused(() => Deno.statSync(from));
      if (info?.isFile && !skipped.has(from)) this.#copyFile(from, to, false);
      if (!info?.isDirectory) continue;
      const listed = await ask({ ...job, cwd: from }, ["git", "ls-files", "-z", "--recurse-submodules"]) ?? "";
      this.#copyFolder(from, to, new Set(listed.split("\0").map((name) => join(from, name))), skipped);
    }
    const [root] = layout.sources as [string];
    for (const name of INHERITED_FILES) {
      const above = ancestors(dirname(root)).map((folder) => join(folder, name)).find(kindOfPath);
      const copy = join(dirname(this.placeOf(root)), name);
      // Cargo reads the file in its home anyway, and would add its lists twice.
      if (!above || kindOfPath(copy) || kindOfPath(join(dirname(above), "registry"))) continue;
      Deno.mkdirSync(dirname(copy), { recursive: true });
      Deno.copyFileSync(above, copy);
    }
  }

  #copyFolder(folder: string, destination: string, tracked: ReadonlySet<string>, skipped: ReadonlySet<string>): void {
    Deno.mkdirSync(destination, { recursive: true });
    for (const { name, isDirectory, isSymlink, isFile } of Deno.readDirSync(folder)) {
      const [from, to] = [join(folder, name), join(destination, name)];
      if (skipped.has(from)) continue;
      if (isSymlink) Deno.symlinkSync(this.#linkTarget(from), to);
      else if (isDirectory && !isCache(from)) this.#copyFolder(from, to, tracked, skipped);
      else if (isFile) this.#copyFile(from, to, tracked.has(from));
    }
  }

  #linkTarget(link: string): string {
    const written = Deno.readLinkSync(link);
    const target = resolve(dirname(link), written);
    const isInside = this.#copied.some(({ from }) => isUnder(target, from) && isUnder(link, from));
    return isInside && !isAbsolute(written) ? written : this.relocate(target);
  }

  /** A build with no folder of its own for outputs would take an earlier one's for up to date. */
  #isLeftOver(path: string): boolean {
    if (this.layout.outputs.length > 0 || !isBinary(path)) return false;
    const isInProject = this.layout.sources.some((source) => isUnder(path, source));
    return INTERMEDIATE_NAME.test(path) || isInProject && !ancestors(dirname(path)).some(isVirtualEnvironment);
  }

  #copyFile(from: string, to: string, isTracked: boolean): void {
    if (!isTracked && this.#isLeftOver(from)) return;
    const { size, atime, mtime, mode } = Deno.statSync(from);
    // An archive, or a library from outside, may be an input or an earlier result. An old one serves as either.
    const mayBeBuilt = !isTracked && isArtifact(from);
    const mayNameFolders = !mayBeBuilt && size <= LARGEST_REWRITTEN_FILE && (!isTracked || isBuildFile(this.job, from));
    const changed = mayNameFolders ? this.#relocatedContents(from) : undefined;
    if (changed) Deno.writeFileSync(to, changed, { mode: mode! });
    else Deno.copyFileSync(from, to);
    // Otherwise make would regenerate files in the order that they were copied.
    Deno.utimeSync(to, atime!, mayBeBuilt ? LONG_AGO : mtime!);
  }

  /** What `configure`, CMake or Meson wrote names the project's folder, and would send the build back there. */
  #relocatedContents(path: string): Uint8Array | undefined {
    const bytes = Deno.readFileSync(path);
    if (dirname(path).endsWith("/meson-private") && path.endsWith(".dat")) {
      return changePickledStrings(bytes, (text) => this.relocate(text));
    }
    if (bytes.includes(0)) return undefined;
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    const relocated = text.includes("\ufffd") ? text : this.relocate(text);
    return relocated === text ? undefined : new TextEncoder().encode(relocated);
  }
}

function isVirtualEnvironment(folder: string): boolean {
  return kindOfPath(join(folder, "pyvenv.cfg")) !== null;
}

function isCache(folder: string): boolean {
  return kindOfPath(join(folder, "CACHEDIR.TAG")) !== null && !isVirtualEnvironment(folder) &&
    !kindOfPath(join(folder, "build.ninja"));
}

/** Each way in which a build file may write `from`, with `to` written alike. */
function spelledPairs(job: Job, { from, to }: PrefixPair): [string, string][] {
  const home = variable(job, "HOME");
  const byHome = home && isUnder(from, home) && from !== home
    ? HOME_SPELLINGS.map((spelling) => `${spelling}/${relative(home, from)}`)
    : [];
  return [...spellingsOf(from), ...byHome].flatMap((spelling) =>
    SPACES.toReversed().map((space): [string, string] => [spelling.split(" ").join(space), to.split(" ").join(space)])
  );
}

/** A build may leave folders that even their owner cannot write to, as Go's module cache is. */
export function removeCopies(folder: string): void {
  if (unlessRefused(() => (Deno.removeSync(folder, { recursive: true }), true))) return;
  const pending = [folder];
  for (const next of pending) {
    Deno.chmodSync(next, 0o700);
    for (const { name, isDirectory } of Deno.readDirSync(next)) if (isDirectory) pending.push(join(next, name));
  }
  Deno.removeSync(folder, { recursive: true });
}
