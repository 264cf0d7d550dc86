// Baking looks at one project in several ways: with every applied item as its generator, with the files that it is
// about to write, and as if for another machine. Each is a session of its own over the same crates.
import { dirname, resolve } from "@std/path";
import { decodeSource } from "../../diagnostics/mod.ts";
import type { Project } from "../../project/mod.ts";
import type { CrateInput, Def, FileReader } from "../../rust/mod.ts";
import { JobSession, type Settings } from "../job_session.ts";
import { withGeneratorsOnly } from "./sites.ts";

/** New contents by absolute path. */
export type Drafts = ReadonlyMap<string, Uint8Array>;

export interface LocatingReader extends FileReader {
  /** Every path asked for, present or not. */
  readonly paths: Set<string>;
  /** The path on disk of a file that the front end asks for. */
  locate(path: string): string;
}

export interface BakeProject extends Project {
  readonly files: LocatingReader;
}

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Null if the bytes are not Rust source. */
export function textOf(bytes: Uint8Array | null): string | null {
  const text = bytes && decodeSource(bytes);
  return typeof text === "string" ? text : null;
}

/** Shows every applied item as its generator, so that no value comes from a baked copy that may be stale. */
export class GeneratorFiles implements LocatingReader {
  /** Each file as it was first read, by absolute path. Edits are made to these very bytes. */
  readonly #saved = new Map<string, Uint8Array | null>();

  constructor(readonly project: BakeProject) {
    for (const { rootPath, rootText } of project.crates) {
      if (rootText) this.#saved.set(this.locate(rootPath), encode(rootText));
    }
  }

  get paths(): Set<string> {
    return this.project.files.paths;
  }

  locate(path: string): string {
    return resolve(this.project.files.locate(path));
  }

  /** The absolute path that an `include!` in `file` means. */
  beside(file: { readonly path: string }, path: string): string {
    return resolve(dirname(this.locate(file.path)), path);
  }

  saved(path: string): Uint8Array | null {
    return this.#saved.getOrInsertComputed(this.locate(path), () => this.project.files.readBytes(path));
  }

  readBytes(path: string): Uint8Array | null {
    const bytes = this.saved(path);
    // Source need not end in `.rs`, so only what is plainly binary is passed over.
    const text = bytes?.subarray(0, 1024).includes(0) ? null : textOf(bytes);
    const shown = text && withGeneratorsOnly(text);
    return shown === text ? bytes : encode(shown!);
  }
}

function readingFrom<P extends Project>(project: P, files: FileReader): P {
  const reread = (crate: CrateInput): CrateInput =>
    crate.rootText ? { ...crate, rootText: textOf(files.readBytes(crate.rootPath))! } : crate;
  return { ...project, files, crates: project.crates.map(reread) };
}

/** The project on which to make the session for any of the plans of this folder. */
export function withGenerators<P extends BakeProject>(project: P): Omit<P, "files"> & { files: GeneratorFiles } {
  const files = new GeneratorFiles(project);
  return { ...readingFrom(project, files), files };
}

export function filesOf(session: JobSession): GeneratorFiles {
  if (session.files instanceof GeneratorFiles) return session.files;
  throw new Error("baking needs a session on `withGenerators(project)`");
}

/** With the limits of `session`, but it prints and traces nothing, since the user has seen all that once. */
export function siblingSession(session: JobSession, project: Project, more: Settings = {}): JobSession {
  const quiet = { onPrint: undefined, tracer: undefined, profiler: undefined };
  return new JobSession(project, "eval", { ...session.settings, ...quiet, ...more });
}

/** The project as it will be once `drafts` are written. */
export function draftSession(session: JobSession, drafts: Drafts): JobSession {
  const files = filesOf(session);
  const readBytes = (path: string): Uint8Array | null => drafts.get(files.locate(path)) ?? files.saved(path);
  return siblingSession(session, readingFrom(session.project, { readBytes }));
}

/** The same item, expression or crate root in a sibling session; undefined if that lacks it. */
export function counterpart<D extends Def>(
  def: D,
  from: JobSession,
  to: JobSession,
  inputOf = (same: CrateInput): CrateInput => same,
): D | undefined {
  const { input } = def.crate;
  const crate = to.resolver.crateOf(to.project.crates[from.project.crates.indexOf(input)] ?? inputOf(input));
  if (!def.parent) return crate.root as D;
  if (def.name === "<expression>") return to.resolver.defineExpression(crate, from.sources.textOf(def.span)) as D;
  for (const inBodies of [false, true]) {
    const namesakes = (session: JobSession, owner: Def["crate"]): Def[] =>
      session.resolver.items(owner, inBodies).filter(({ name, kind }) => name === def.name && kind === def.kind);
    const index = namesakes(from, def.crate).indexOf(def);
    if (index >= 0) return namesakes(to, crate)[index] as D | undefined;
  }
}
