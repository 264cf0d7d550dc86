// Writes plans in two steps. Staging does everything that is likely to fail, and changes no file; committing renames
// the staged copies and makes the edits in place.
import { InputError } from "../../diagnostics/mod.ts";
import { unlessRefused } from "../../host/mod.ts";
import { withFile, withHandle, writeFully } from "../io/source.ts";
import { namedFile } from "../io/walk.ts";
import { patchedReader } from "./edits.ts";
import { writeInPlace } from "./in_place.ts";
import type { PartialFiles } from "./leftovers.ts";
import type { FilePlan } from "./plan_file.ts";

const PERMISSION_BITS = 0o777;
const MODE_BITS = 0o7777;

export interface StagedWrite {
  commit(): void;
  discard(): void;
}

/** `output` receives the patched contents in place of the file itself. */
export function stage(plan: FilePlan, output: string | undefined, partials: PartialFiles): StagedWrite {
  const { realPath } = plan.file;
  if (output === undefined && canEditInPlace(plan)) {
    return { commit: () => writeInPlace(realPath, plan.edits), discard: () => {} };
  }
  const target = output === undefined ? realPath : outputTarget(output);
  const partial = partials.nameFor(target);
  const discard = (): void => unlessRefused(() => Deno.removeSync(partial));
  try {
    writeCopy(plan, partial);
    copyOwnership(plan.info, partial, target === realPath);
  } catch (thrown) {
    discard();
    throw thrown;
  }
  return { commit: () => Deno.renameSync(partial, target), discard };
}

/** An existing output must be a regular file, and is written through symbolic links. */
function outputTarget(output: string): string {
  return unlessRefused(() => namedFile(output).realPath) ?? output;
}

function canEditInPlace({ file, info, findings }: FilePlan): boolean {
  if (findings.mustBeAtomic || (info.nlink ?? 1) > 1) return false;
  try {
    withHandle(file.realPath, { write: true }, (handle) => checkUnchanged(info, handle.statSync()));
    return true;
  } catch (thrown) {
    if ((thrown as { code?: string }).code === "ETXTBSY" || /text file busy/i.test(String(thrown))) return false;
    throw thrown;
  }
}

function checkUnchanged(planned: Deno.FileInfo, now: Deno.FileInfo): void {
  if (planned.ino === now.ino && planned.size === now.size && planned.mtime?.getTime() === now.mtime?.getTime()) return;
  throw new InputError("another process changed the file while kiln read it");
}

function writeCopy({ file, info, edits }: FilePlan, partial: string): void {
  withFile(file.realPath, (reader, now) => {
    checkUnchanged(info, now);
    withHandle(partial, { write: true, createNew: true, mode: 0o600 }, (copy) => {
      for (const chunk of patchedReader(reader, edits).chunks()) writeFully(copy, chunk);
      // A full disk may show only now, and the rename must not reach the disk before the contents.
      copy.syncSync();
    });
  });
}

function copyOwnership({ uid, gid, mode }: Deno.FileInfo, partial: string, isSameFile: boolean): void {
  if (mode === null || Deno.build.os === "windows") return;
  const hasOwner = isSameFile && unlessRefused(() => (Deno.chownSync(partial, uid, gid), true));
  // Set-user-ID would give away another user's rights.
  Deno.chmodSync(partial, mode & (hasOwner ? MODE_BITS : PERMISSION_BITS));
}
