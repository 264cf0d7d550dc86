import { endOf, type Field, type Range } from "../formats/binary.ts";
import { firstIndex, integerBytes, Reader } from "../io/reader.ts";

/** Puts `bytes` in the place of a range. A list of edits has no overlaps. */
export interface Edit extends Range {
  readonly bytes: Uint8Array;
  /** For a replaced prefix: what was there. */
  readonly old?: Uint8Array;
}

export function sortEdits(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.offset - b.offset || a.size - b.size);
}

export function overwrite(offset: number, bytes: Uint8Array): Edit {
  return { offset, size: bytes.length, bytes };
}

export function setField({ offset, size }: Omit<Field, "value">, value: number, bigEndian: boolean): Edit {
  return overwrite(offset, integerBytes(value, size, bigEndian));
}

export function growthOf(edits: readonly Edit[]): number {
  return edits.reduce((sum, edit) => sum + edit.bytes.length - edit.size, 0);
}

/** Maps an offset before sorted insertions to the one after. What lies at an insertion's offset moves with it. */
export function offsetMapper(insertions: readonly Range[]): (offset: number) => number {
  let total = 0;
  const totals = insertions.map(({ size }) => total += size);
  return (offset) => offset + (totals[firstIndex(insertions, (insertion) => insertion.offset > offset) - 1] ?? 0);
}

/** What `reader` would hold after the sorted `edits`. */
export function patchedReader(reader: Reader, edits: readonly Edit[]): Reader {
  let growth = 0;
  const placed = edits.map((edit) => {
    const start = edit.offset + growth;
    growth += edit.bytes.length - edit.size;
    return { edit, start, end: start + edit.bytes.length };
  });
  const readInto = (offset: number, target: Uint8Array): void => {
    const end = offset + target.length;
    const first = firstIndex(placed, (place) => place.end > offset);
    for (let index = first, position = offset; position < end; index++) {
      const next = placed[index];
      const keptEnd = Math.min(next?.start ?? end, end);
      if (position < keptEnd) {
        const previous = placed[index - 1];
        const shift = previous ? previous.end - endOf(previous.edit) : 0;
        reader.readInto(position - shift, target.subarray(position - offset, keptEnd - offset));
        position = keptEnd;
      }
      if (!next || position === end) break;
      const bytes = next.edit.bytes.subarray(position - next.start, end - next.start);
      target.set(bytes, position - offset);
      position += bytes.length;
    }
  };
  return new Reader({ readInto }, reader.size + growth);
}
