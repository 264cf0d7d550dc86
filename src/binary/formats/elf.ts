import { FormatError } from "../io/errors.ts";
import type { Fields, Reader } from "../io/reader.ts";
import { checkPartCount, type Compression, type Elf, type ElfSection, type Field, type Section } from "./binary.ts";
import { gnuCompression } from "./compression.ts";

export const SHT_SYMTAB = 2;
export const SHT_RELA = 4;
export const SHT_DYNSYM = 11;
const SHT_NULL = 0;
const SHT_NOBITS = 8;
/** Symbols, relocations, hashes, dynamic entries, initialisers, groups and versions. */
const TABLE_TYPES = [2, 4, 5, 6, 9, 11, 14, 15, 16, 17, 18, 19, 0x6ffffff6, 0x6ffffffd, 0x6ffffffe, 0x6fffffff];
const SHF_EXECINSTR = 0x4;
const SHF_COMPRESSED = 0x800;
const SHN_XINDEX = 0xffff;
const PN_XNUM = 0xffff;
const ET_REL = 1;
/** With -ffunction-sections a name holds a whole mangled symbol; its start is enough. */
const MAX_NAME_SIZE = 512;

/** The width and byte order that one reader serves. Most fields' offsets are a constant plus some words. */
interface ElfForm {
  readonly reader: Reader;
  readonly word: 4 | 8;
  readonly bigEndian: boolean;
}

interface SectionTable {
  readonly offset: number;
  readonly entrySize: number;
  readonly count: number;
  readonly entries: Fields;
}

export function readElf(reader: Reader): Elf {
  const [, , , , eiClass, eiData] = reader.bytes(0, 16, "the ELF identification");
  if (eiClass !== 1 && eiClass !== 2) throw new FormatError(`the ELF class is ${eiClass}, neither 32- nor 64-bit`);
  if (eiData !== 1 && eiData !== 2) throw new FormatError(`the ELF byte order is ${eiData}, neither little nor big`);
  const shape: ElfForm = { reader, word: eiClass === 1 ? 4 : 8, bigEndian: eiData === 2 };
  const { word, bigEndian } = shape;
  const header = reader.fields(0, 40 + 3 * word, bigEndian, "the ELF header");
  const table = readSectionTable(shape, header);
  const names = readSectionNames(shape, header, table);
  return {
    format: "elf",
    reader,
    bigEndian,
    members: [],
    wordSize: word,
    isLinked: header.u16(16) !== ET_REL,
    machine: header.u16(18),
    sections: Array.from({ length: table.count }, (_, index) => readSection(shape, table, index, names)),
    sectionTableField: { offset: 24 + 2 * word, size: word, value: table.offset },
    fixedEnd: Math.max(header.bytes.length, segmentsEnd(shape, header, table)),
  };
}

function readSectionTable({ reader, word, bigEndian }: ElfForm, header: Fields): SectionTable {
  const what = "the section table";
  const offset = header.uint(24 + 2 * word, word);
  const entrySize = header.u16(34 + 3 * word);
  let count = 0;
  if (offset !== 0) {
    if (entrySize < 16 + 6 * word) throw new FormatError(`e_shentsize is ${entrySize}, too small for a section header`);
    // With extended numbering the count is the size of section 0.
    count = header.u16(36 + 3 * word) || reader.fields(offset, entrySize, bigEndian, what).uint(8 + 3 * word, word);
  }
  checkPartCount(count, "sections");
  return { offset, entrySize, count, entries: reader.fields(offset, count * entrySize, bigEndian, what) };
}

function readSectionNames({ reader, word }: ElfForm, header: Fields, table: SectionTable): Fields | undefined {
  if (table.count === 0) return undefined;
  const { entries } = table;
  const shstrndx = header.u16(38 + 3 * word);
  const index = shstrndx === SHN_XINDEX ? entries.u32(8 + 4 * word) : shstrndx;
  if (index === 0) return undefined;
  if (index >= table.count) throw new FormatError(`e_shstrndx is ${index}, but there are ${table.count} sections`);
  const at = index * table.entrySize + 8 + 2 * word;
  return reader.fields(entries.uint(at, word), entries.uint(at + word, word), false, "the table of section names");
}

function readSection(shape: ElfForm, table: SectionTable, index: number, names: Fields | undefined): ElfSection {
  const { word } = shape;
  const { entries } = table;
  const at = index * table.entrySize;
  const field = (position: number): Field => ({
    offset: table.offset + at + position,
    size: word,
    value: entries.uint(at + position, word),
  });
  const type = entries.u32(at + 4);
  const flags = entries.u32(at + (shape.bigEndian ? 4 + word : 8));
  const offsetField = field(8 + 2 * word);
  const sizeField = field(8 + 3 * word);
  const name = type === SHT_NULL ? null : names?.name(entries.u32(at), MAX_NAME_SIZE) ?? `[${index}]`;
  const offset = offsetField.value;
  const size = type === SHT_NULL ? 0 : sizeField.value;
  const isNoBits = type === SHT_NOBITS;
  let compression: Compression | undefined;
  if (size > 0 && !isNoBits) {
    const contents = shape.reader.slice(offset, size, `section ${name}`);
    compression = flags & SHF_COMPRESSED ? readCompression(shape, contents, name) : gnuCompression(name, contents);
  }
  return {
    name,
    offset,
    size,
    kind: kindOf(type, flags),
    isNoBits,
    compression,
    type,
    address: entries.uint(at + 8 + word, word),
    link: entries.u32(at + 8 + 4 * word),
    alignment: entries.uint(at + 16 + 4 * word, word),
    offsetField,
    sizeField,
  };
}

function kindOf(type: number, flags: number): Section["kind"] {
  if (flags & SHF_EXECINSTR) return "code";
  return TABLE_TYPES.includes(type) ? "table" : "data";
}

function readCompression({ word, bigEndian }: ElfForm, contents: Reader, name: string | null): Compression {
  const header = contents.fields(0, 3 * word, bigEndian, `the compression header of section ${name}`);
  const method = ([undefined, "zlib", "zstd"] as const)[header.u32(0)];
  if (!method) throw new FormatError(`section ${name} is compressed by unknown method ${header.u32(0)}`);
  return { method, headerSize: 3 * word, plainSize: header.uint(word, word) };
}

function segmentsEnd({ reader, word, bigEndian }: ElfForm, header: Fields, table: SectionTable): number {
  const offset = header.uint(24 + word, word);
  const entrySize = header.u16(30 + 3 * word);
  const phnum = header.u16(32 + 3 * word);
  const count = phnum === PN_XNUM && table.count > 0 ? table.entries.u32(12 + 4 * word) : phnum;
  if (count === 0) return 0;
  if (entrySize < 8 + 6 * word) throw new FormatError(`e_phentsize is ${entrySize}, too small for a program header`);
  const entries = reader.fields(offset, count * entrySize, bigEndian, "the program header table");
  let end = offset + count * entrySize;
  for (let index = 0; index < count; index++) {
    const start = entries.uint(index * entrySize + word, word);
    const size = entries.uint(index * entrySize + 4 * word, word);
    if (size === 0) continue;
    // A separate debug file keeps the segments of its program without their bytes, so only sections can be checked.
    if (table.count === 0) reader.check(start, size, `segment ${index}`);
    end = Math.max(end, start + size);
  }
  return end;
}
