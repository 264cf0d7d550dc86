// Finds and reads the files of modules and of `include!`.
import { decodeSource, error, Failure, type SourceFile, type Span } from "../../diagnostics/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { LIBRARY_FOLDER } from "./library.ts";

/** Where the modules declared at some place have their files. Paths are empty or end in a separator. */
export interface Folder {
  /** For `mod a;`. */
  readonly modules: string;
  /** For `#[path]`. */
  readonly base: string;
  /** The files of the enclosing modules, innermost first. */
  readonly chain: FileChain | null;
}

interface FileChain {
  readonly path: string;
  readonly outer: FileChain | null;
}

export interface ModuleFile {
  readonly file: SourceFile;
  readonly folder: Folder;
}

export const NO_FOLDER: Folder = { modules: "", base: "", chain: null };

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

function joined(folder: string, path: string): string {
  return /^([A-Za-z]:)?[/\\]/.test(path) ? path : folder + path;
}

export function besideFile(file: SourceFile, path: string): string {
  return joined(folderOf(file.path), path);
}

function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** The folder of a file that, like `mod.rs`, has its submodules beside it. */
export function folderBeside(path: string, outer: Folder): Folder {
  const base = folderOf(path);
  return { modules: base, base, chain: { path: normalised(path), outer: outer.chain } };
}

export function inlineModuleFolder(outer: Folder, name: string, pathAttribute: string | null): Folder {
  const base = `${pathAttribute === null ? outer.modules + name : joined(outer.base, pathAttribute)}/`;
  return { modules: base, base, chain: outer.chain };
}

function bytesIfPresent(crate: CrateState, path: string, span: Span): Uint8Array | null {
  crate.askedPaths.add(path);
  try {
    return crate.session.files.readBytes(path);
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw thrown;
    throw new Failure(error(null, span, `cannot read \`${path}\`: ${thrown.message}`));
  }
}

function noSuchFile(path: string, span: Span): never {
  throw new Failure(error(null, span, `cannot read \`${path}\`: there is no such file`));
}

export function readBytes(crate: CrateState, path: string, span: Span): Uint8Array {
  return bytesIfPresent(crate, path, span) ?? noSuchFile(path, span);
}

function textIfPresent(crate: CrateState, path: string, span: Span): string | null {
  if (crate.isLibrary) return crate.context.embedded.files[normalised(path).slice(LIBRARY_FOLDER.length)] ?? null;
  const bytes = bytesIfPresent(crate, path, span);
  const text = bytes && decodeSource(bytes);
  if (text === null || typeof text === "string") return text;
  throw new Failure(error(null, span, `cannot read \`${path}\`: ${text.problem}`));
}

export function readSource(crate: CrateState, path: string, span: Span): SourceFile {
  return crate.addSource(path, textIfPresent(crate, path, span) ?? noSuchFile(path, span));
}

export function readModuleAt(crate: CrateState, outer: Folder, pathAttribute: string, span: Span): ModuleFile {
  const path = joined(outer.base, pathAttribute);
  const folder = folderBeside(path, outer);
  rejectCycle(folder, span);
  return { file: readSource(crate, path, span), folder };
}

export function readModuleNamed(crate: CrateState, outer: Folder, name: string, span: Span): ModuleFile {
  const flatPath = `${outer.modules}${name}.rs`;
  const nestedPath = `${outer.modules}${name}/mod.rs`;
  const flat = textIfPresent(crate, flatPath, span);
  const nested = nestedText(crate, nestedPath, span);
  if (flat !== null && nested !== null) {
    throw new Failure(error("E0761", span, `module \`${name}\` has two files: \`${flatPath}\` and \`${nestedPath}\``));
  }
  const text = flat ?? nested;
  if (text === null) {
    const notes = [{ level: "help", message: `kiln looked for \`${flatPath}\` and \`${nestedPath}\`` } as const];
    throw new Failure(error("E0583", span, `module \`${name}\` has no file`, { notes }));
  }
  const path = flat === null ? nestedPath : flatPath;
  const folder = { ...folderBeside(path, outer), modules: `${outer.modules}${name}/` };
  rejectCycle(folder, span);
  return { file: crate.addSource(path, text), folder };
}

/** `name/mod.rs` cannot be read if `name` is a plain file, such as the program built from `name.rs`. */
function nestedText(crate: CrateState, path: string, span: Span): string | null {
  try {
    return textIfPresent(crate, path, span);
  } catch (thrown) {
    if (thrown instanceof Failure && /not a directory/i.test(thrown.diagnostics[0]!.message)) return null;
    throw thrown;
  }
}

function rejectCycle({ chain }: Folder, span: Span): void {
  for (let outer = chain!.outer; outer; outer = outer.outer) {
    if (outer.path === chain!.path) throw new Failure(error(null, span, `\`${outer.path}\` is a module of itself`));
  }
}
