// Same-size edits, written into the file itself. If the run is killed, the matches not yet replaced are still there
// for the next. Only a write cut short within a match leaves something that no search finds; writes are cut at page
// borders, so the matches that cross one are listed in a journal first.
import { unlessRefused } from "../../host/mod.ts";
import { endOf } from "../formats/binary.ts";
import { commonLength, Reader, sameBytes } from "../io/reader.ts";
import { FileSource, readFully, withHandle, writeFully } from "../io/source.ts";
import type { Edit } from "./edits.ts";
import { journalPath } from "./leftovers.ts";

const PAGE_SIZE = 4096;
const JOURNAL_VERSION = 1;
/** Edits closer than this are written together, with the bytes between them. */
const MAX_GAP = 2048;
const MAX_SPAN = 1 << 18;

interface Journal {
  readonly version: number;
  readonly changes: readonly { readonly old: string; readonly new: string; readonly offsets: readonly number[] }[];
}

export function writeInPlace(path: string, edits: readonly Edit[]): void {
  withHandle(path, { read: true, write: true }, (file) => {
    checkSizeLimit(file, endOf(edits.at(-1)!) - 1);
    const isJournaled = writeJournal(path, edits);
    let buffer: Uint8Array | undefined;
    for (let first = 0, last = 0; first < edits.length; first = ++last) {
      const start = edits[first]!.offset;
      const joins = (next: Edit | undefined): boolean =>
        !!next && next.offset - endOf(edits[last]!) <= MAX_GAP && endOf(next) - start <= MAX_SPAN;
      while (joins(edits[last + 1])) last++;
      let bytes = edits[first]!.bytes;
      if (last > first) {
        buffer ??= new Uint8Array(Math.min(MAX_SPAN, endOf(edits.at(-1)!) - start));
        bytes = buffer.subarray(0, endOf(edits[last]!) - start);
        readFully(file, start, bytes);
        for (let index = first; index <= last; index++) bytes.set(edits[index]!.bytes, edits[index]!.offset - start);
      }
      writeAt(file, start, bytes);
    }
    if (isJournaled) Deno.removeSync(journalPath(path));
  });
}

/** A limit on file size cuts a write at any byte. Writing the last byte as it is meets the limit before any change. */
function checkSizeLimit(file: Deno.FsFile, lastOffset: number): void {
  const byte = new Uint8Array(1);
  readFully(file, lastOffset, byte);
  writeAt(file, lastOffset, byte);
}

function writeAt(file: Deno.FsFile, offset: number, bytes: Uint8Array): void {
  file.seekSync(offset, Deno.SeekMode.Start);
  writeFully(file, bytes);
}

function writeJournal(path: string, edits: readonly Edit[]): boolean {
  const crossing = edits.filter(({ old, offset, size }) => old && offset % PAGE_SIZE + size > PAGE_SIZE);
  if (crossing.length === 0) return false;
  const changes = [...Map.groupBy(crossing, (edit) => edit.bytes)].map(([bytes, group]) => (
    { old: group[0]!.old!.toHex(), new: bytes.toHex(), offsets: group.map((edit) => edit.offset) }
  ));
  const journal: Journal = { version: JOURNAL_VERSION, changes };
  try {
    Deno.writeTextFileSync(journalPath(path), JSON.stringify(journal), { createNew: true });
    return true;
  } catch (thrown) {
    // A file can be writable in a folder that is not.
    if (thrown instanceof Deno.errors.PermissionDenied || thrown instanceof Deno.errors.AlreadyExists) return false;
    unlessRefused(() => Deno.removeSync(journalPath(path)));
    throw thrown;
  }
}

/** Completes any match that an interrupted run left half written. */
export function finishTornWrites(path: string): void {
  const info = unlessRefused(() => Deno.lstatSync(journalPath(path)));
  // In a shared folder anyone could have put a journal there.
  if (!info?.isFile || info.uid !== Deno.statSync(path).uid && info.uid !== 0) return;
  const changes = parseJournal(Deno.readTextFileSync(journalPath(path)));
  withHandle(path, { read: true, write: true }, (file) => {
    const { size } = file.statSync();
    const reader = new Reader(new FileSource(file, size), size);
    for (const { old, bytes, offset } of changes) {
      const now = reader.upTo(offset, bytes.length);
      const written = commonLength(now, bytes);
      const isTorn = written < bytes.length && !sameBytes(now, old) &&
        sameBytes(now.subarray(written), old.subarray(written));
      if (isTorn) writeAt(file, offset, bytes);
    }
  });
  Deno.removeSync(journalPath(path));
}

function parseJournal(text: string): { old: Uint8Array; bytes: Uint8Array; offset: number }[] {
  try {
    const journal: Journal = JSON.parse(text);
    if (journal.version !== JOURNAL_VERSION) return [];
    return journal.changes.flatMap((change) => {
      const [old, bytes] = [Uint8Array.fromHex(change.old), Uint8Array.fromHex(change.new)];
      return change.offsets.map((offset) => ({ old, bytes, offset }));
    });
  } catch {
    // The run was killed while it wrote the journal, and so before it wrote to the file.
    return [];
  }
}
