// A copy of a project in another place, without what earlier builds left in it.
import { dirname, isAbsolute, join, relative, resolve } from "@std/path";
import { ancestors, isUnder, kindOfPath, spellingsOf, unlessRefused } from "../host/mod.ts";
import type { PrefixPair } from "../paths/mod.ts";
import { isBinary } from "./artifacts.ts";
import { ask, type Job } from "./job.ts";

const LARGEST_REWRITTEN_FILE = 64 << 20;
/** Settings that Cargo and rustup look for above the workspace. */
const INHERITED_FILES = [".cargo/config", ".cargo/config.toml", "rust-toolchain", "rust-toolchain.toml"];
/** A space as it is, as makefiles write it, and as Ninja does. */
const SPACES = [" ", "\\ ", "$ "];

export interface Layout {
  readonly sources: readonly string[];
  /** Not copied, but given a new place too. */
  readonly outputs: readonly string[];
}

function outermost(folders: readonly string[]): string[] {
  return [...new Set(folders)].filter((folder, _, all) =>
    !all.some((other) => other !== folder && isUnder(folder, other))
  );
}

export class ProjectCopy {
  readonly #sources: readonly string[];
  /** The folder that holds all the sources, and becomes `destination`. */
  readonly #base: string;
  readonly #moves: readonly PrefixPair[];
  readonly #spellings: readonly PrefixPair[];
  readonly #mentions: RegExp;

  /** The sources keep their places relative to each other. Outputs from elsewhere go beside `destination`. */
  constructor(private readonly layout: Layout, private readonly destination: string) {
    this.#sources = outermost(layout.sources);
    this.#base = ancestors(this.#sources[0]!).find((folder) =>
      this.#sources.every((source) => isUnder(source, folder))
    )!;
    const apart = outermost(layout.outputs).filter((folder) =>
      !this.#sources.some((source) => isUnder(folder, source))
    );
    this.#moves = [
      ...this.#sources.map((from) => ({ from, to: join(destination, relative(this.#base, from)) })),
      ...apart.map((from, index) => ({ from, to: `${destination}-output-${index}` })),
    ];
    this.#spellings = this.#moves.flatMap(({ from, to }) =>
      spellingsOf(from).flatMap((spelling) =>
        SPACES.map((space) => ({ from: spelling.split(" ").join(space), to: to.split(" ").join(space) }))
      )
    ).sort((a, b) => b.from.length - a.from.length);
    const anyFolder = this.#spellings.map(({ from }) => RegExp.escape(from)).join("|");
    this.#mentions = new RegExp(`(?<=^|[^\\w./-]|(?:^|[\\s"'])-[A-Za-z]+|file://)(?:${anyFolder})(?![\\w.+-])`, "g");
  }

  /** `text` with the copy's folders in place of the project's. */
  relocate(text: string): string {
    return text.replace(this.#mentions, (found) => this.#spellings.find(({ from }) => from === found)!.to);
  }

  /** The reverse of `relocate`, for a path in the copy. */
  original(path: string): string | undefined {
    const move = this.#moves.find(({ to }) => isUnder(path, to));
    return move && join(move.from, relative(move.to, path));
  }

  /** `avoided` is a folder that must not be copied, should it lie among the sources. */
  async make(job: Job, avoided: string): Promise<void> {
    for (const source of this.#sources.filter(kindOfPath)) {
      const listed = await ask({ ...job, cwd: source }, ["git", "ls-files", "-z", "--recurse-submodules"]) ?? "";
      const tracked = new Set(listed.split("\0").map((name) => join(source, name)));
      this.#copyFolder(source, tracked, new Set([...this.layout.outputs, avoided]));
    }
    for (const name of INHERITED_FILES) {
      const above = ancestors(dirname(this.#sources[0]!)).map((folder) => join(folder, name)).find(kindOfPath);
      const copy = join(dirname(this.relocate(this.#sources[0]!)), name);
      // Cargo reads the file in its home anyway, and would add its lists twice.
      if (!above || kindOfPath(copy) || kindOfPath(join(dirname(above), "registry"))) continue;
      Deno.mkdirSync(dirname(copy), { recursive: true });
      Deno.copyFileSync(above, copy);
    }
  }

  #copyFolder(folder: string, tracked: ReadonlySet<string>, skipped: ReadonlySet<string>): void {
    const destination = join(this.destination, relative(this.#base, folder));
    Deno.mkdirSync(destination, { recursive: true });
    for (const { name, isDirectory, isSymlink, isFile } of Deno.readDirSync(folder)) {
      const [from, to] = [join(folder, name), join(destination, name)];
      if (skipped.has(from)) continue;
      if (isSymlink) Deno.symlinkSync(this.#linkTarget(from), to);
      else if (isDirectory && !kindOfPath(join(from, "CACHEDIR.TAG"))) this.#copyFolder(from, tracked, skipped);
      else if (isFile && (tracked.has(from) || !this.#mayBeBuilt(from))) this.#copyFile(from, to, tracked.has(from));
    }
  }

  /** A build with no folder of its own for outputs would take an earlier one's for up to date. */
  #mayBeBuilt(path: string): boolean {
    return this.layout.outputs.length === 0 && isBinary(path);
  }

  #linkTarget(link: string): string {
    const written = Deno.readLinkSync(link);
    const target = resolve(dirname(link), written);
    if (!this.#sources.some((source) => isUnder(target, source))) return target;
    return isAbsolute(written) ? this.relocate(target) : written;
  }

  /** What `configure` or CMake wrote names the project's folder, and would send the build back there. */
  #copyFile(from: string, to: string, isTracked: boolean): void {
    const { size, atime, mtime, mode } = Deno.statSync(from);
    const text = isTracked || size > LARGEST_REWRITTEN_FILE ? undefined : readText(from);
    const relocated = text && this.relocate(text);
    if (relocated === text) Deno.copyFileSync(from, to);
    else Deno.writeTextFileSync(to, relocated!, { mode: mode! });
    // Otherwise make would regenerate files in the order that they were copied.
    Deno.utimeSync(to, atime!, mtime!);
  }
}

function readText(path: string): string | undefined {
  const bytes = unlessRefused(() => Deno.readFileSync(path));
  if (!bytes || bytes.includes(0)) return undefined;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return text.includes("\ufffd") ? undefined : text;
}
