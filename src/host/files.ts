import { join } from "@std/path";
import { InputError, plainReason } from "../diagnostics/mod.ts";
import { unlessRefused } from "./system_errors.ts";

export function kindOfPath(path: string): "file" | "folder" | null {
  try {
    return Deno.statSync(path).isDirectory ? "folder" : "file";
  } catch {
    return null;
  }
}

/** `folder` and the folders above it, nearest first. It must be absolute. */
export function ancestors(folder: string): string[] {
  const parent = join(folder, "..");
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function hasContents(path: string, bytes: Uint8Array): boolean {
  if (kindOfPath(path) !== "file") return false;
  const current = Deno.readFileSync(path);
  return current.length === bytes.length && current.every((byte, index) => byte === bytes[index]);
}

/**
 * Writes by rename, so that no reader sees half a file. A file that already has these contents is left alone, so
 * that builds which depend on it stay fresh. A link is followed, and an existing file keeps its mode.
 */
export function writeAtomically(path: string, bytes: Uint8Array, mode?: number): void {
  if (hasContents(path, bytes)) return;
  const existing = kindOfPath(path) && Deno.statSync(path);
  if (existing && !existing.isFile) return Deno.writeFileSync(path, bytes);
  const destination = existing ? Deno.realPathSync(path) : path;
  const partial = `${destination}.${crypto.randomUUID()}.partial`;
  try {
    Deno.writeFileSync(partial, bytes, { mode: mode ?? (existing?.mode ?? undefined) });
    Deno.renameSync(partial, destination);
  } catch (thrown) {
    if (kindOfPath(partial)) Deno.removeSync(partial);
    throw new InputError(`cannot write \`${path}\`: ${plainReason(thrown)}`);
  }
}

/** Empty if the file cannot be read. */
export function textOrEmpty(path: string): string {
  return unlessRefused(() => Deno.readTextFileSync(path)) ?? "";
}
