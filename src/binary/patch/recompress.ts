// Stores the new streams of compressed sections. Their plain size, and so their headers, stay as they were.
import { type Binary, type Elf, type ElfSection, endOf, type Range, type Section } from "../formats/binary.ts";
import { compress } from "../formats/compression.ts";
import { alignUp, concatBytes } from "../io/reader.ts";
import { type Edit, offsetMapper, overwrite, setField } from "./edits.ts";
import { Refusal } from "./request.ts";

/** Growing by multiples of this keeps the section table aligned, and an archive member's padding as it is. */
const MIN_ALIGNMENT = 8;
const MAX_ALIGNMENT = 1 << 16;

export interface Recompressed {
  readonly section: Section;
  readonly stream: Uint8Array;
}

function streamRange(section: Section): Range {
  const { headerSize } = section.compression!;
  return { offset: section.offset + headerSize, size: section.size - headerSize };
}

export function recompress(section: Section, contents: Uint8Array): Recompressed {
  return { section, stream: compress(contents, section.compression!.method, streamRange(section).size) };
}

function filledUp(stream: Uint8Array, size: number): Uint8Array {
  return concatBytes([stream, new Uint8Array(size - stream.length)]);
}

export function storeRecompressed(binary: Binary, streams: readonly Recompressed[]): Edit[] {
  if (binary.format === "elf") return storeInElf(binary, streams);
  return streams.map(({ section, stream }) => {
    const { offset, size } = streamRange(section);
    // Readers of these formats stop at the end of the stream, so the section can keep its size.
    if (stream.length <= size) return overwrite(offset, filledUp(stream, size));
    throw new Refusal(
      `section ${section.name} would be ${stream.length - size} bytes larger once compressed again, and only ELF ` +
        "sections can grow; link without compressing debug sections",
    );
  });
}

/** A section grows where it is, and what follows moves. If a segment follows, the section goes to the end instead. */
function storeInElf(elf: Elf, streams: readonly Recompressed[]): Edit[] {
  const edits: Edit[] = [];
  const insertions: Range[] = [];
  const appended = new Map<Section, Uint8Array>();
  const alignment = elf.sections.reduce(
    (most, section) => section.offset < elf.fixedEnd ? most : Math.max(most, powerOfTwoAlignment(section)),
    MIN_ALIGNMENT,
  );
  for (const { section, stream } of streams.toSorted((a, b) => a.section.offset - b.section.offset)) {
    const room = streamRange(section);
    const excess = stream.length - room.size;
    edits.push(setField((section as ElfSection).sizeField, section.size + excess, elf.bigEndian));
    if (excess > 0 && endOf(section) < elf.fixedEnd) {
      const header = elf.reader.bytes(section.offset, section.size - room.size, "a compression header");
      appended.set(section, concatBytes([header, stream]));
      edits.push(overwrite(section.offset, new Uint8Array(section.size)));
    } else {
      const growth = alignUp(Math.max(excess, 0), alignment);
      edits.push({ ...room, bytes: filledUp(stream, room.size + growth) });
      if (growth) insertions.push({ offset: endOf(section), size: growth });
    }
  }
  return edits.concat(placeSections(elf, insertions, appended));
}

function powerOfTwoAlignment({ alignment }: ElfSection): number {
  return alignment <= MAX_ALIGNMENT && (alignment & (alignment - 1)) === 0 ? alignment : 1;
}

function placeSections(elf: Elf, insertions: readonly Range[], appended: ReadonlyMap<Section, Uint8Array>): Edit[] {
  const moved = offsetMapper(insertions);
  const edits: Edit[] = [];
  const tail: Uint8Array[] = [];
  let end = moved(elf.reader.size);
  for (const section of elf.sections) {
    let offset = moved(section.offset);
    const contents = appended.get(section);
    if (contents) {
      offset = alignUp(end, MIN_ALIGNMENT);
      const piece = new Uint8Array(alignUp(offset - end + contents.length, MIN_ALIGNMENT));
      piece.set(contents, offset - end);
      tail.push(piece);
      end += piece.length;
    }
    if (offset !== section.offset) edits.push(setField(section.offsetField, offset, elf.bigEndian));
  }
  edits.push(setField(elf.sectionTableField, moved(elf.sectionTableField.value), elf.bigEndian));
  if (tail.length) edits.push({ offset: elf.reader.size, size: 0, bytes: concatBytes(tail) });
  return edits;
}
