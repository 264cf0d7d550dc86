// What the wrappers saw. The log outlives a run, because a build that has nothing to do starts no compiler.
import { resolve } from "@std/path";
import { kindOfPath, unlessRefused, writeAtomically } from "../host/mod.ts";
import type { PrefixPair } from "../paths/mod.ts";

/** A change of the records' form must change this, which is part of the log's name. */
export const LOG_VERSION = 1;
const FIELDS = 4;
/** An artifact that is up to date may still name a temporary folder of an earlier run. */
const VANISHED_FOLDERS_KEPT = 64;

/** One crate, as Cargo compiled it. */
export interface Unit {
  readonly outDir: string;
  /** The crate's name and Cargo's hash, which start the names of its files. */
  readonly stem: string;
  readonly crateTypes: readonly string[];
}

type LogRecord = readonly [kind: string, string, string, string];

export class BuildLog {
  /** The newest comes last. */
  readonly #records: LogRecord[];

  /** Relative folders start at `base`, so that a log moves with the target folder that holds it. */
  constructor(private readonly path: string, private readonly base: string) {
    const fields = (unlessRefused(() => Deno.readTextFileSync(path)) ?? "").split("\0").slice(0, -1);
    const records = new Map<string, LogRecord>();
    for (let start = 0; start + FIELDS <= fields.length; start += FIELDS) {
      const record = fields.slice(start, start + FIELDS) as unknown as LogRecord;
      records.delete(record.join("\0"));
      records.set(record.join("\0"), record);
    }
    this.#records = [...records.values()];
  }

  /** Writes the log again without repeats, and without the files that are gone. */
  compact(): void {
    const recent = new Set(this.#ofKind("outside").slice(-VANISHED_FOLDERS_KEPT));
    const kept = this.#records.filter((record) => {
      const [kind, folder, name] = record;
      if (kind === "outside") return recent.has(record) || kindOfPath(folder);
      return kind === "output" || kind === "source" ? kindOfPath(resolve(folder, name)) : true;
    });
    if (this.#records.length === 0) return;
    writeAtomically(this.path, new TextEncoder().encode(kept.map((record) => `${record.join("\0")}\0`).join("")));
  }

  #ofKind(wanted: string): LogRecord[] {
    return this.#records.filter(([kind]) => kind === wanted);
  }

  get units(): Unit[] {
    return this.#ofKind("unit").map(([, outDir, stem, types]) => (
      { outDir: resolve(this.base, outDir), stem, crateTypes: types.split(",") }
    ));
  }

  /** The folders of packages, and their `OUT_DIR`s. */
  get folders(): PrefixPair[] {
    return this.#ofKind("folder").map(([, from, to]) => ({ from: resolve(this.base, from), to }));
  }

  /** The folders that compilers used and the plan did not foresee, with the names that the wrappers gave them. */
  get outside(): PrefixPair[] {
    return this.#ofKind("outside").map(([, from, to]) => ({ from, to }));
  }

  /** The files that compilers were given, and the manifests of packages outside the workspace. */
  get sources(): string[] {
    return this.#ofKind("source").map(([, cwd, source]) => resolve(cwd, source));
  }

  /** The user's folders into which a compiler was not let write. */
  get refused(): string[] {
    return this.#ofKind("refused").map(([, folder]) => folder);
  }

  /** What compilers were told to write, and the artifacts of earlier runs. */
  get outputs(): string[] {
    return this.#ofKind("output").flatMap(([, cwd, output]) => output ? resolve(cwd, output) : []);
  }

  /** Where compilers ran, which a script may have moved out of the project. */
  get workingFolders(): string[] {
    return [...new Set(this.#ofKind("output").map(([, cwd]) => cwd))];
  }

  /** Whether gcc, clang or rustc has been run. */
  hasRun(compiler: string): boolean {
    return this.#records.some(([kind, , , family]) => kind === "unit" ? compiler === "rustc" : family === compiler);
  }

  rememberOutputs(paths: readonly string[]): void {
    const known = new Set(this.outputs);
    for (const path of paths) if (!known.has(path)) this.#records.push(["output", "/", path, ""]);
  }
}
