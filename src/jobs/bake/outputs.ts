// From a rendering to the changes on disk. kiln replaces only what it wrote: a file with its mark, and the side file
// that such a file names.
import { basename, dirname, join, relative, resolve } from "@std/path";
import { InputError, outermostCallSite } from "../../diagnostics/mod.ts";
import { builtInTarget, type Target } from "../../rust/mod.ts";
import type { JobSession } from "../job_session.ts";
import type { Rendering, Source } from "./bake.ts";
import { encode, filesOf, textOf } from "./project_view.ts";
import { type BakedText, bakedText, type BakeRecord, normalized, parseBaked, type Style } from "./record.ts";
import { sameBytes } from "./same_value.ts";
import { includedAt, type TextEdit, tokenLists, tokensOf } from "./sites.ts";

/** One step of a plan. Plans are made in full before anything is written, and are carried out in their order. */
export interface FileChange {
  /** Absolute. */
  readonly path: string;
  /** `record` is a baked file whose code stays the same. */
  readonly role: "source" | "baked" | "record" | "data";
  /** Null if there is no such file. */
  readonly before: Uint8Array | null;
  /** Null to remove it. */
  readonly after: Uint8Array | null;
  /** Of a source file: what turns its text into `after`. */
  readonly edits?: readonly TextEdit[];
}

export interface BakeRequest {
  readonly style: Style;
  /** The root file or manifest that was loaded. */
  readonly project: string;
  /** The flags that it was loaded with, for a baked file in `folder`. */
  flags?(folder: string): readonly string[];
  /** Replaces files that kiln did not write. */
  readonly force?: boolean;
}

export function sideFileNameOf(path: string): string {
  return `${basename(path).replace(/\.rs$/, "")}.bin`;
}

export function relativePath(folder: string, path: string): string {
  return relative(folder, resolve(path)).replaceAll("\\", "/");
}

/** As messages show it. */
export function shownPath(path: string): string {
  const near = relative(resolve(), path);
  return near.startsWith("../../") ? path : near;
}

export function savedBytes(session: JobSession, path: string): Uint8Array | null {
  try {
    return filesOf(session).saved(path);
  } catch (thrown) {
    if (!(thrown instanceof Error)) throw thrown;
    throw new InputError(`cannot read \`${shownPath(path)}\`: ${thrown.message}`);
  }
}

/** Null if the file is missing or is not kiln's; with `force`, also if its record cannot be read. */
export function existingBaked(session: JobSession, path: string, force = false): BakedText | null {
  const text = textOf(savedBytes(session, path));
  try {
    return text === null ? null : parseBaked(shownPath(path), text);
  } catch (thrown) {
    if (force && thrown instanceof InputError) return null;
    throw thrown;
  }
}

/** Whether the value is computed from the file at `path`. */
export function readsFile(session: JobSession, { reached }: Source, path: string): boolean {
  const files = filesOf(session);
  return [...reached].some((def) => {
    const span = outermostCallSite(def.span);
    const [file, text] = [session.sources.fileAt(span.lo), session.sources.textOf(span)];
    if (!file || !text.includes(basename(path))) return false;
    return tokenLists(tokensOf(text)).some((trees) =>
      trees.some((_, index) => files.beside(file, includedAt(trees, index) ?? "") === path)
    );
  });
}

function notOurs(path: string, reason = "was not written by `kiln bake`"): InputError {
  return new InputError(
    `\`${shownPath(path)}\` ${reason}`,
    "choose another FILE with `-o`, or replace it with `--force`",
  );
}

export function checkReplaceable(session: JobSession, path: string, force = false): void {
  const before = savedBytes(session, path);
  const isPlaceholder = before === null || textOf(before)?.trim() === "";
  if (!force && !isPlaceholder && !existingBaked(session, path)) throw notOurs(path);
}

/** A guard that names the host would make the file stale on a colleague's machine, so the record fixes the target. */
function withTarget(flags: readonly string[], guard: string | null, { triple }: Target): readonly string[] {
  const namesHost = /\b(unix|windows|target_(?!endian|pointer_width))/.test(guard ?? "");
  const isNeeded = namesHost && builtInTarget(triple) && !flags.some((flag) => flag.startsWith("--target="));
  return isNeeded ? [...flags, `--target=${triple}`] : flags;
}

/** The side file comes first, so that the expression never names data that is not there yet. */
export function outputChanges(
  session: JobSession,
  source: Source,
  { body, bytes, guard }: Rendering,
  path: string,
  request: BakeRequest,
): FileChange[] {
  const { force, style } = request;
  const { subject, placement } = source;
  const folder = dirname(path);
  const existing = existingBaked(session, path, force);
  const sideFile = sideFileNameOf(path);
  const changes: FileChange[] = [];
  const sidePath = join(folder, sideFile);
  const oldData = bytes && savedBytes(session, sidePath);
  if (bytes && !sameBytes(oldData, bytes)) {
    if (!force && oldData && existing?.sideFile !== sideFile) throw notOurs(sidePath);
    if (!force && readsFile(session, source, sidePath)) {
      throw notOurs(sidePath, `is what \`${subject.path}\` is computed from`);
    }
    changes.push({ path: sidePath, role: "data", before: oldData, after: bytes });
  }
  const flags = withTarget(request.flags?.(folder) ?? [], guard, session.target);
  const record: BakeRecord = {
    project: relativePath(folder, request.project),
    [session.expressionTexts.has(subject.def) ? "expression" : "item"]: subject.path,
    applied: placement === "applied" || undefined,
    flags: flags.length ? flags : undefined,
    hex: style.hex || undefined,
    data: style.data === "auto" ? undefined : style.data,
    unguarded: style.unguarded || undefined,
    sideFile: bytes ? sideFile : undefined,
  };
  const before = savedBytes(session, path);
  const text = bakedText(subject.path, record, body);
  const role = existing?.body === body ? "record" : "baked";
  const isKept = role === "record" && (!existing!.record || normalized(textOf(before)!) === normalized(text));
  if (!isKept) changes.push({ path, role, before, after: encode(text) });
  const obsolete = !bytes && existing?.sideFile === sideFile && !readsFile(session, source, sidePath);
  return obsolete ? [...changes, ...removal(session, sidePath, "data")] : changes;
}

export function removal(session: JobSession, path: string, role: FileChange["role"]): FileChange[] {
  const before = savedBytes(session, path);
  return before ? [{ path, role, before, after: null }] : [];
}
