// Finding what a build made, when the build tool does not say.
import { basename, join } from "@std/path";
import { FormatError, packingOf, readBinary, withFile } from "../binary/mod.ts";
import { kindOfPath, unlessRefused } from "../host/mod.ts";

/** Spares opening most files of a source tree. */
const SOURCE_NAME = /\.(?:[chsSd]|[ch]pp|cc|hh|[ch]xx|rs|md|txt|rst|py|js|ts|json|toml|ya?ml|html|cmake|in|am|m4|po)$/;
export const INTERMEDIATE_NAME = /\.(?:o|obj|lo|dwo|bc|rlib|rmeta)$/;
const CARGO_WORK_FOLDERS = ["deps", "build", "incremental", ".fingerprint"];

/** Whether a file is an archive or compressed, as a wheel or a tarball is. */
export function isPackage(path: string): boolean {
  return !SOURCE_NAME.test(path) && unlessRefused(() => withFile(path, packingOf)) !== undefined;
}

export function isArtifact(path: string): boolean {
  return isBinary(path) || isPackage(path);
}

/** Whether a file is an object, a library or a program. */
export function isBinary(path: string): boolean {
  if (SOURCE_NAME.test(path)) return false;
  try {
    const format = unlessRefused(() => withFile(path, (reader) => readBinary(reader).format));
    return format !== undefined && format !== "raw" && format !== "packed";
  } catch (thrown) {
    if (thrown instanceof FormatError) return false;
    throw thrown;
  }
}

export function wasWrittenSince(path: string, time: Date): boolean {
  const info = unlessRefused(() => Deno.statSync(path));
  // Copying can keep the time of modification. The time of the last change, though, comes only in whole seconds.
  return [info?.mtime, info?.ctime, info?.birthtime].some((written) => written && written >= time);
}

/** Whether a file was compiled only to find out what the compiler can do. */
export function isProbe(path: string): boolean {
  return /\/(?:meson-private|CMakeFiles\/[^/]+(?<!\.dir))\//.test(path);
}

/** Repositories, CMake's probes of the compiler, and Cargo's intermediate files. */
function isWorkFolder(name: string, parent: string, siblings: readonly Deno.DirEntry[]): boolean {
  if (name === ".git" || name === "meson-private" || name === "node_modules") return true;
  if (basename(parent) === "CMakeFiles") return !name.endsWith(".dir");
  return CARGO_WORK_FOLDERS.includes(name) && siblings.some((entry) => entry.name === ".fingerprint");
}

/** The artifacts among `paths` and, with `descends` at any depth, in those that are folders. */
export function artifactsUnder(
  paths: readonly string[],
  isWanted: (path: string) => boolean,
  descends = true,
): string[] {
  const pending = new Set(paths.filter((path) => kindOfPath(path) === "folder"));
  const isFile = (path: string): boolean => !!unlessRefused(() => Deno.statSync(path).isFile);
  const found = paths.filter((path) => isFile(path) && isWanted(path) && isArtifact(path));
  for (const folder of pending) {
    const entries = unlessRefused(() => [...Deno.readDirSync(folder)]) ?? [];
    for (const { name, isDirectory, isFile } of entries) {
      const path = join(folder, name);
      if (isDirectory && descends && !isWorkFolder(name, folder, entries)) pending.add(path);
      else if (isFile && !SOURCE_NAME.test(name) && isWanted(path) && isArtifact(path)) found.push(path);
    }
  }
  return [...new Set(found)].sort();
}

/** Objects and Rust's libraries count only if nothing was linked from them. */
export function finalProducts(paths: readonly string[]): string[] {
  const linked = paths.filter((path) => !INTERMEDIATE_NAME.test(path));
  return linked.some((path) => !isPackage(path)) ? linked : [...paths];
}
