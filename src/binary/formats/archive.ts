// `ar` archives: GNU, BSD, Microsoft and thin.
import { decode } from "../../paths/mod.ts";
import { FormatError } from "../io/errors.ts";
import { hasMagic, type Reader } from "../io/reader.ts";
import { type Archive, type ArchiveMember, checkPartCount, type Section } from "./binary.ts";

export const MEMBER_HEADER_SIZE = 60;
export const SIZE_FIELD = { offset: 48, size: 10 } as const;
export const SYMBOL_INDEX_NAME = /^(?:\/|\/SYM64\/|__\.SYMDEF(?:_64)?(?: SORTED)?)$/;
const NAME_TABLE = "//";
const MAGIC_SIZE = 8;
const MAX_NAME_SIZE = 4096;

export function readArchive(reader: Reader, isThin: boolean): Archive {
  const members: ArchiveMember[] = [];
  const externalMembers: string[] = [];
  const sections: Section[] = [];
  let longNames: Uint8Array = new Uint8Array(0);
  for (let headerOffset = MAGIC_SIZE; headerOffset < reader.size;) {
    const header = readHeader(reader, headerOffset);
    let offset = headerOffset + MEMBER_HEADER_SIZE;
    let { name, size } = header;
    if (/^#1\/\d+$/.test(name)) {
      const nameSize = Number(name.slice(3));
      if (nameSize > size) throw new FormatError(`the member at offset ${headerOffset} is smaller than its name`);
      name = nameSize ? reader.fields(offset, nameSize, false, "a member's name").name(0) : "";
      offset += nameSize;
      size -= nameSize;
    }
    if (name === NAME_TABLE || SYMBOL_INDEX_NAME.test(name)) {
      reader.check(offset, size, "the archive's index");
      if (name === NAME_TABLE) longNames = reader.bytes(offset, size, "the table of member names");
      sections.push({ name, offset, size, kind: "table" });
    } else {
      name = /^\/\d/.test(name) ? longName(longNames, parseInt(name.slice(1))) : name.replace(/\/$/, "");
      if (isThin) {
        externalMembers.push(name);
        size = 0;
      } else {
        reader.check(offset, size, `member ${name}`);
        members.push({ name, offset, size, headerOffset });
      }
    }
    checkPartCount(sections.length + members.length + externalMembers.length, "members");
    // Members begin at even offsets.
    headerOffset = offset + size + (offset + size) % 2;
  }
  return { format: "archive", reader, bigEndian: false, sections, members, externalMembers };
}

function readHeader(reader: Reader, offset: number): { name: string; size: number } {
  const header = reader.bytes(offset, MEMBER_HEADER_SIZE, "an archive member's header");
  const size = decode(header.subarray(SIZE_FIELD.offset, SIZE_FIELD.offset + SIZE_FIELD.size)).trim();
  if (!hasMagic(header, "`\n", 58) || !/^\d+$/.test(size)) {
    throw new FormatError(`the archive member's header at offset ${offset} is not valid`);
  }
  return { name: decode(header.subarray(0, 16)).trimEnd(), size: Number(size) };
}

function longName(table: Uint8Array, offset: number): string {
  if (offset >= table.length) throw new FormatError(`a member's name is at ${offset}, past the table of names`);
  const rest = table.subarray(offset, offset + MAX_NAME_SIZE);
  const end = rest.findIndex((byte) => byte === 0x0a || byte === 0);
  return decode(end < 0 ? rest : rest.subarray(0, end)).replace(/\/$/, "");
}
