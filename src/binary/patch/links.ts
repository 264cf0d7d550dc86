// Symbolic links inside a patched folder. One that leads into the old prefix is part of what was moved.
import { kindOfPath, unlessRefused } from "../../host/mod.ts";
import { isAbsolutePath, stripPrefix } from "../../paths/mod.ts";
import type { FoundFile } from "../io/walk.ts";
import type { PartialFiles } from "./leftovers.ts";
import type { PatchOptions } from "./request.ts";
import type { StagedWrite } from "./write.ts";

export interface LinkPlan {
  readonly file: FoundFile;
  readonly target: string;
  /** Undefined if the link must stay, because it would lead nowhere. */
  readonly newTarget: string | undefined;
}

/** Undefined for a link that has nothing to do with the prefix. */
export function planLink(file: FoundFile, { from, to, only }: PatchOptions): LinkPlan | undefined {
  const target = Deno.readLinkSync(file.realPath);
  const rest = isAbsolutePath(from) && from !== to && !only?.length ? stripPrefix(target, from) : null;
  if (rest === null || isAbsolutePath(to) && stripPrefix(to, from) && stripPrefix(target, to) !== null) {
    return undefined;
  }
  const moved = rest ? `${to.replace(/\/$/, "")}/${rest}` : to;
  // A tree may be patched before it is moved into place. Then nothing is lost only if the link is broken already.
  const isSafe = isAbsolutePath(to) && (kindOfPath(moved) !== null || kindOfPath(target) === null);
  return { file, target, newTarget: isSafe ? moved : undefined };
}

export function stageLink({ file, newTarget }: LinkPlan, partials: PartialFiles): StagedWrite {
  const partial = partials.nameFor(file.realPath);
  Deno.symlinkSync(newTarget!, partial);
  return {
    commit: () => Deno.renameSync(partial, file.realPath),
    discard: () => unlessRefused(() => Deno.removeSync(partial)),
  };
}
