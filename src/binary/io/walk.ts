import { InputError } from "../../diagnostics/mod.ts";
import { reasonOf, unlessRefused } from "../../host/mod.ts";

const SEPARATORS = Deno.build.os === "windows" ? /[\\/][^\\/]*$/ : /\/[^/]*$/;

/** What an interrupted `refix` leaves beside a file. */
export const LEFTOVER_NAME = /^\.kiln-[0-9a-f]+(?:\.journal|-\d+\.partial)$/;

export interface FoundFile {
  /** The path as the user would write it. */
  readonly path: string;
  /** Without symbolic links: the same for each way to name the file. */
  readonly realPath: string;
  /** False if it was found in a folder. */
  readonly isNamed: boolean;
}

export type WalkFailure = (path: string, reason: string, isNamed: boolean) => void;

/**
 * The regular files that `paths` name or hold, each once, folders in sorted order. A symbolic link is followed only
 * when it is one of `paths`, so a walk neither loops nor leaves its folder; `onLink` hears of the others.
 */
export function* walkFiles(
  paths: readonly string[],
  onFailure: WalkFailure,
  onLink?: (link: FoundFile) => void,
): Generator<FoundFile> {
  const seen = new Set<string>();
  for (const named of paths) {
    const pending: { file: FoundFile; isFolder: boolean }[] = [];
    try {
      const isFolder = Deno.statSync(named).isDirectory;
      pending.push({ file: isFolder ? namedEntry(named) : namedFile(named), isFolder });
    } catch (thrown) {
      onFailure(named, reasonOf(thrown), true);
    }
    for (let next; (next = pending.pop());) {
      const { file, isFolder } = next;
      if (seen.has(file.realPath)) continue;
      seen.add(file.realPath);
      if (!isFolder) yield file;
      else {
        for (const { name, isDirectory, isSymlink } of entriesOf(file, onFailure).reverse()) {
          const child = { path: childPath(file.path, name), realPath: childPath(file.realPath, name), isNamed: false };
          if (isSymlink) onLink?.(child);
          else if (isMangled(name, child.realPath)) onFailure(child.path, "its name is not valid UTF-8", false);
          else pending.push({ file: child, isFolder: isDirectory });
        }
      }
    }
  }
}

function namedEntry(path: string): FoundFile {
  return { path, realPath: Deno.realPathSync(path), isNamed: true };
}

/** Throws unless `path` leads to a regular file: opening a pipe or device could block for ever. */
export function namedFile(path: string): FoundFile {
  if (!Deno.statSync(path).isFile) throw new InputError("not a regular file");
  return namedEntry(path);
}

function entriesOf(folder: FoundFile, onFailure: WalkFailure): Deno.DirEntry[] {
  try {
    return [...Deno.readDirSync(folder.realPath)]
      .filter((entry) => (entry.isFile || entry.isDirectory || entry.isSymlink) && !LEFTOVER_NAME.test(entry.name))
      .sort((a, b) => a.name < b.name ? -1 : 1);
  } catch (thrown) {
    onFailure(folder.path, reasonOf(thrown), folder.isNamed);
    return [];
  }
}

/** Deno lists such a name with U+FFFD for its invalid bytes, and has no way to open it. */
function isMangled(name: string, path: string): boolean {
  return name.includes("\ufffd") && !unlessRefused(() => Deno.lstatSync(path));
}

function childPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The folder part of a path, with its final separator; empty for a bare name. */
export function folderOf(path: string): string {
  return path.slice(0, path.search(SEPARATORS) + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.search(SEPARATORS) + 1);
}

/** Where a thin archive's member lies. */
export function memberPath(archive: FoundFile, member: string): string {
  if (/^(?:\/|[A-Za-z]:[\\/])/.test(member)) return member;
  return folderOf(Deno.lstatSync(archive.path).isSymlink ? archive.realPath : archive.path) + member;
}
