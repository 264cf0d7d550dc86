// A project whose session outlives edits. After one, only the crates that read the file, and those that use them, are
// worked on again: the library, the dependencies and all that was computed for them stay.
import { basename } from "@std/path";
import { isUnder } from "../host/mod.ts";
import { type DiskProject, ToolchainMacros } from "../project/mod.ts";
import type { CrateInput } from "../rust/mod.ts";
import { JobSession, type Settings } from "./job_session.ts";
import { type Buffers, diskStamp, TrackedFiles } from "./tracked_files.ts";

/** Tells when Cargo has to be asked again. Make it as soon as a load has ended. */
export class BuildStamps {
  readonly #stamps: ReadonlyMap<string, string | null>;
  readonly #madeAt = Date.now();

  /** `folders` are those on every file of which a build script depends. */
  constructor(inputs: Iterable<string>, loadStartedAt: number, private readonly folders: readonly string[] = []) {
    this.#stamps = new Map(Array.from(inputs, (path) => {
      const { stamp, modified } = diskStamp(path);
      // Cargo may have read it before that edit. Other inputs may be written by the load itself.
      const isMissed = basename(path) === "Cargo.toml" && modified > loadStartedAt && modified <= this.#madeAt;
      return [path, isMissed ? null : stamp];
    }));
  }

  isOutdated(sources: Iterable<string>): boolean {
    for (const [path, stamp] of this.#stamps) if (diskStamp(path).stamp !== stamp) return true;
    return this.folders.length > 0 && Iterator.from(sources).some((path) => {
      const modified = this.folders.some((folder) => isUnder(path, folder)) ? diskStamp(path).modified : 0;
      return modified > this.#madeAt && modified <= Date.now();
    });
  }
}

/** The root of a lone crate comes with its text, which would never be read again. */
function readingRoot(crate: CrateInput, isLone: boolean): CrateInput {
  return isLone && crate.rootText !== undefined ? { ...crate, rootText: undefined } : crate;
}

export class WarmProject {
  readonly project: Omit<DiskProject, "files"> & { readonly files: TrackedFiles };
  #session: JobSession | undefined;

  constructor(loaded: DiskProject, buffers: Buffers = new Map()) {
    const crates = loaded.crates.map((crate) => readingRoot(crate, loaded.files.paths.has(crate.rootPath)));
    this.project = { ...loaded, crates, files: new TrackedFiles(loaded.files, buffers) };
  }

  /** The arguments count only when there is no session to go on with. */
  session(mode: "check" | "eval", settings: Settings): JobSession {
    return this.#session ??= new JobSession(this.project, mode, settings);
  }

  forgetMacroOutputs(): void {
    const macros = this.#session?.macros;
    if (macros instanceof ToolchainMacros) macros.forgetOutputs();
  }

  /** For a session whose work was cut short at a place that it cannot go on from. */
  discardSession(): void {
    this.#session = undefined;
  }

  /** Forgets what follows from files that have changed, and the crates `besides`. False if there was nothing. */
  refresh(besides: readonly CrateInput[] = []): boolean {
    const changed = this.project.files.takeChanged();
    const stale = this.#session?.resolver.knownCrates()
      .filter(({ input, askedPaths }) => besides.includes(input) || !changed.isDisjointFrom(askedPaths));
    if (stale?.length && !this.#session!.forget(stale)) this.discardSession();
    return changed.size > 0;
  }
}
