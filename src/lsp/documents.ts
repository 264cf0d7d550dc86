// The open documents, and the way between their URIs and positions and the paths and offsets of jobs.
import { fromFileUrl, toFileUrl } from "@std/path";
import { TextDocuments } from "vscode-languageserver";
import type { Location, Range } from "vscode-languageserver-types";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Place } from "../jobs/editor/mod.ts";
import { canonicalPath } from "../jobs/mod.ts";

export interface OpenFile {
  readonly path: string;
  readonly document: TextDocument;
}

/** Null for what is not a file, and for a manifest, which some clients send to every Rust server. */
export function pathOf(uri: string): string | null {
  return uri.startsWith("file:") && !uri.endsWith(".toml") ? canonicalPath(fromFileUrl(uri)) : null;
}

export class Documents {
  readonly events: TextDocuments<TextDocument> = new TextDocuments(TextDocument);
  /** Those of closed files, for their tables of lines. */
  #last: TextDocument | undefined;

  at(uri: string): OpenFile | null {
    const [path, document] = [pathOf(uri), this.events.get(uri)];
    return path && document ? { path, document } : null;
  }

  /** By canonical path. The editor may know the file by a link. */
  get open(): Map<string, TextDocument> {
    return new Map(this.events.all().map((document) => [pathOf(document.uri) ?? "", document]));
  }

  /** Positions count UTF-16 units, as offsets do. */
  rangeOf({ path, text, lo, hi }: Place): Range {
    // An editor does not show the byte-order mark of a file that it opens.
    const mark = Number(text.startsWith("\uFEFF") && !this.open.get(path)?.getText().startsWith("\uFEFF"));
    const shown = text.slice(mark);
    if (this.#last?.getText() !== shown) this.#last = TextDocument.create("", "rust", 0, shown);
    return { start: this.#last.positionAt(lo - mark), end: this.#last.positionAt(hi - mark) };
  }

  locationOf(place: Place): Location {
    return { uri: this.open.get(place.path)?.uri ?? toFileUrl(place.path).href, range: this.rangeOf(place) };
  }
}
