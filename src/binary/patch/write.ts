// Writes plans in two steps. Staging does everything that is likely to fail, and changes no file; committing renames
// the staged copies and makes the edits in place.
import { InputError } from "../../diagnostics/mod.ts";
import { unlessRefused } from "../../host/mod.ts";
import { withFile, withHandle, writeFully } from "../io/source.ts";
import { namedFile } from "../io/walk.ts";
import type { AttributeAccess } from "./attributes.ts";
import { patchedReader } from "./edits.ts";
import { writeInPlace } from "./in_place.ts";
import type { PartialFiles } from "./leftovers.ts";
import type { FilePlan } from "./plan_file.ts";
import { Privileges } from "./privileges.ts";
import { type PlanContext, refuseUnlessForced, warn } from "./request.ts";

export interface StagedWrite {
  commit(): void;
  discard(): void;
}

/** With the option `output`, that file receives the patched contents in place of the file itself. */
export function stage(
  plan: FilePlan,
  output: string | undefined,
  partials: PartialFiles,
  attributes: AttributeAccess,
): StagedWrite {
  const { realPath } = plan.file;
  const privileges = new Privileges(realPath, plan.info, attributes);
  const target = output === undefined ? realPath : outputTarget(output);
  if (target === realPath && privileges.seal) {
    refuseUnlessForced(plan.context, `patching breaks the signature in its attribute ${privileges.seal}`);
  }
  const isEditable = output === undefined && canEditInPlace(plan);
  if (isEditable && !privileges.areFragile) return { commit: () => writeInPlace(realPath, plan.edits), discard() {} };
  // A copy comes with its privileges in one step, so that even a killed run cannot lose them.
  const partial = partials.nameFor(target);
  const discard = (): void => unlessRefused(() => Deno.removeSync(partial));
  try {
    writeCopy(plan, partial);
    if (plan.findings.keepsTime) Deno.utimeSync(partial, plan.info.atime!, plan.info.mtime!);
    if (target === realPath) refuseLosses(plan.context, privileges.giveTo(partial));
    else {
      privileges.givePermissionsTo(partial);
      if (privileges.areFragile) warn(plan.context, "the output does not get its set-user-ID bits or capabilities");
    }
  } catch (thrown) {
    discard();
    if (isEditable && thrown instanceof Deno.errors.PermissionDenied) return stageFragile(plan, privileges);
    throw thrown;
  }
  return { commit: () => Deno.renameSync(partial, target), discard };
}

/** For a file with privileges, in a folder that takes no copy. */
function stageFragile({ file: { realPath }, edits, context }: FilePlan, privileges: Privileges): StagedWrite {
  refuseLosses(context, privileges.atRiskIn(realPath));
  const commit = (): void => {
    try {
      writeInPlace(realPath, edits);
    } finally {
      privileges.restore(realPath);
    }
  };
  return { commit, discard() {} };
}

function refuseLosses(context: PlanContext, lost: readonly string[]): void {
  if (lost.length) {
    refuseUnlessForced(context, `the file would lose its ${lost.join(" and ")}, which this user cannot set`);
  }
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
