// Reads source files for a session that outlives edits, and tells which of them have changed since.
import { resolve } from "@std/path";
import { realPath, unlessRefused } from "../host/mod.ts";
import type { DiskProject } from "../project/mod.ts";

/** The unsaved text of files, by `canonicalPath`. */
export type Buffers = ReadonlyMap<string, string>;

/** A file that was written this recently may be written again without a new time. */
const COARSEST_CLOCK_MS = 2000;

interface Reading {
  readonly path: string;
  /** What `readBytes` gave or threw. */
  readonly outcome: Uint8Array | null | Error;
  /** The buffer, or a settled stamp of the file on disk. While it stays the same, so does the outcome. */
  witness: string | undefined;
}

/** One name for a file, however links lead to it. It need not exist. */
export function canonicalPath(path: string): string {
  const folder = resolve(path, "..");
  return realPath(path) ?? (folder === path ? path : resolve(canonicalPath(folder), path.split(/[/\\]/).at(-1)!));
}

/** Whether Cargo downloaded the file. Cargo itself takes those never to change. */
export function isFetched(path: string): boolean {
  return /[/\\](registry[/\\]src|git[/\\]checkouts)[/\\]/.test(path);
}

export function diskStamp(path: string): { stamp: string; modified: number } {
  const info = unlessRefused(() => Deno.statSync(path));
  const modified = info?.mtime?.getTime() ?? 0;
  return { stamp: info ? [info.ino, info.size, modified, info.ctime?.getTime()].join() : "", modified };
}

function isSame(a: Reading["outcome"], b: Reading["outcome"]): boolean {
  if (!(a instanceof Uint8Array && b instanceof Uint8Array)) return String(a) === String(b);
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export class TrackedFiles {
  /** By the path that the front end asked for. */
  readonly #readings = new Map<string, Reading>();

  constructor(private readonly disk: DiskProject["files"], private readonly buffers: Buffers) {}

  get paths(): Set<string> {
    return this.disk.paths;
  }

  locate(path: string): string {
    return this.disk.locate(path);
  }

  /** The `canonicalPath` of a file that the front end has asked for; undefined for any other name. */
  canonical(asked: string): string | undefined {
    return this.#readings.get(asked)?.path;
  }

  /** Gives the same bytes until `takeChanged` has named the file, so that all crates see one text. */
  readBytes(asked: string): Uint8Array | null {
    const { outcome } = this.#readings.getOrInsertComputed(asked, () => this.#read(asked));
    if (outcome instanceof Error) throw outcome;
    return outcome;
  }

  /** The paths, as they were asked for, whose contents differ from what was read. */
  takeChanged(): Set<string> {
    const changed = new Set<string>();
    for (const [asked, reading] of this.#readings) {
      const { path, witness } = reading;
      if (isFetched(path) && !witness?.startsWith("buffer") && !this.buffers.has(path)) continue;
      if (witness !== undefined && witness === this.#witness(path, asked)) continue;
      const now = this.#read(asked);
      if (!isSame(reading.outcome, now.outcome)) changed.add(asked);
      this.#readings.set(asked, now);
    }
    return changed;
  }

  #witness(path: string, asked: string): string | undefined {
    const buffer = this.buffers.get(path);
    if (buffer !== undefined) return `buffer ${buffer}`;
    const { stamp, modified } = diskStamp(this.locate(asked));
    return Math.abs(Date.now() - modified) < COARSEST_CLOCK_MS ? undefined : stamp;
  }

  #read(asked: string): Reading {
    this.paths.add(this.locate(asked));
    const path = canonicalPath(this.locate(asked));
    const witness = this.#witness(path, asked);
    const buffer = this.buffers.get(path);
    try {
      const outcome = buffer === undefined ? this.disk.readBytes(asked) : new TextEncoder().encode(buffer);
      return { path, witness, outcome };
    } catch (thrown) {
      return { path, witness, outcome: thrown as Error };
    }
  }
}
