import { encode, UTF8 } from "../../paths/mod.ts";
import { MEMBER_HEADER_SIZE, SIZE_FIELD, SYMBOL_INDEX_NAME } from "../formats/archive.ts";
import { type Archive, endOf, type Member, type Section } from "../formats/binary.ts";
import type { Fields } from "../io/reader.ts";
import { type Edit, offsetMapper, overwrite, setField } from "./edits.ts";
import { Refusal } from "./request.ts";

/** Where a symbol index keeps the offsets of members' headers. */
interface OffsetList {
  readonly fields: Fields;
  readonly word: 4 | 8;
  readonly first: number;
  readonly stride: number;
  readonly count: number;
}

/** The edits to headers and symbol indexes once members have grown, each by an even number of bytes. */
export function resizeMembers(archive: Archive, growths: ReadonlyMap<Member, number>): Edit[] {
  const grown = archive.members.filter((member) => growths.has(member));
  const edits = grown.map((member) => {
    const size = String(endOf(member) - member.headerOffset - MEMBER_HEADER_SIZE + growths.get(member)!);
    if (size.length > SIZE_FIELD.size) throw new Refusal(`member ${member.name} would be too large for an archive`);
    return overwrite(member.headerOffset + SIZE_FIELD.offset, encode(size.padEnd(SIZE_FIELD.size), UTF8));
  });
  const moved = offsetMapper(grown.map((member) => ({ offset: endOf(member), size: growths.get(member)! })));
  const indexes = archive.sections.filter(({ name, size }) => size > 0 && SYMBOL_INDEX_NAME.test(name ?? ""));
  indexes.forEach((index, position) => {
    const { fields, word, first, stride, count } = offsetListOf(archive, index, position);
    for (let entry = 0; entry < count; entry++) {
      const at = first + entry * stride;
      const old = fields.uint(at, word);
      if (moved(old) !== old) {
        edits.push(setField({ offset: index.offset + at, size: word }, moved(old), fields.bigEndian));
      }
    }
  });
  return edits;
}

function offsetListOf({ reader }: Archive, index: Section, position: number): OffsetList {
  const read = (bigEndian: boolean): Fields => reader.fields(index.offset, index.size, bigEndian, "the symbol index");
  const word = index.name!.includes("64") ? 8 : 4;
  if (index.name!.startsWith("/")) {
    // Microsoft's archives have a second index, in little-endian order.
    const fields = read(position === 0);
    return { fields, word, first: word, stride: word, count: fields.uint(0, word) };
  }
  // BSD's has pairs of name and member in the target's byte order, after their size in bytes.
  const fields = read(read(false).uint(0, word) > index.size);
  return { fields, word, first: 2 * word, stride: 2 * word, count: Math.floor(fields.uint(0, word) / (2 * word)) };
}
