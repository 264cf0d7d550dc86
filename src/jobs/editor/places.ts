// Between spans and the places that an editor knows.
import type { SourceFile, Span } from "../../diagnostics/mod.ts";
import type { Crate } from "../../rust/mod.ts";
import type { ast } from "../../rust/syntax/mod.ts";
import type { JobSession } from "../job_session.ts";
import type { TrackedFiles } from "../tracked_files.ts";

/** It outlives the session's files. `lo` and `hi` index `text`, which is the file as it was read. */
export interface Place {
  readonly path: string;
  readonly text: string;
  readonly lo: number;
  readonly hi: number;
}

/** A crate, and the session that it is in. It is good until the next edit. */
export interface Scene {
  readonly session: JobSession;
  readonly files: TrackedFiles;
  readonly crate: Crate;
}

/** Null for the embedded library. */
export function placeOf({ session, files }: Scene, { lo, hi }: Span): Place | null {
  const file = session.sources.fileAt(lo);
  const path = file && !file.isLibrary && files.canonical(file.path);
  if (!path) return null;
  const end = Math.min(Math.max(lo, hi), file.start + file.text.length);
  return { path, text: file.savedText, lo: file.savedOffset(lo), hi: file.savedOffset(end) };
}

export function isInFile(file: SourceFile, { lo }: Span): boolean {
  return file.start <= lo && lo <= file.start + file.text.length;
}

export function holds({ lo, hi }: Span, position: number): boolean {
  return lo <= position && position < hi;
}

/** False for what a macro wrote: its definition stands for all its expansions, and its call for all that it made. */
export function isWrittenAt(span: Span, position: number): boolean {
  return holds(span, position) && !span.ctx.expansion;
}

/** A procedural macro may give a name of its own the span of one of the user's. */
export function isNamedAt({ session }: Crate, { name, span }: ast.Ident, position: number): boolean {
  return isWrittenAt(span, position) && session.sources.textOf(span).replace(/^r#/, "").startsWith(name);
}
