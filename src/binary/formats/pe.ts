// Windows images (PE) and objects (COFF, with the big-object variant).
import { FormatError } from "../io/errors.ts";
import { type Fields, hasMagic, type Reader } from "../io/reader.ts";
import { type Binary, checkPartCount, type Pe, type Section } from "./binary.ts";
import { gnuCompression } from "./compression.ts";

const FILE_HEADER_SIZE = 20;
const SECTION_HEADER_SIZE = 40;
const PE32_PLUS = 0x20b;
const CERTIFICATE_DIRECTORY = 4;
const SCN_CODE = 0x20;
/** x86, x86-64, Arm, Thumb, Arm64, Arm64EC. */
const MACHINES = [0x14c, 0x8664, 0x1c0, 0x1c4, 0xaa64, 0xa641];
const BIG_OBJECT_CLASS = "\xc7\xa1\xba\xd1\xee\xba\xa9\x4b";
const LARGEST_USUAL_DOS_STUB = 1024;

interface Layout {
  readonly sectionTable: number;
  readonly sectionCount: number;
  /** Follows the symbols; zero if there are none. */
  readonly stringTable: number;
  readonly isImage: boolean;
}

/** Undefined for a file that only happens to begin with `MZ`, or a DOS program. */
export function readPe(reader: Reader): Pe | undefined {
  if (reader.size < 64) return undefined;
  const start = reader.fields(60, 4, false, "e_lfanew").u32(0);
  if (start >= 64 && start <= LARGEST_USUAL_DOS_STUB) reader.check(start, 4, "the PE signature");
  if (!hasMagic(reader.upTo(start, 4), "PE\0\0")) return undefined;
  const header = reader.fields(start + 4, FILE_HEADER_SIZE, false, "the PE header");
  const optionalStart = start + 4 + FILE_HEADER_SIZE;
  const optional = reader.fields(optionalStart, header.u16(16), false, "the optional header");
  const directories = optional.u16(0) === PE32_PLUS ? 112 : 96;
  return {
    format: "pe",
    reader,
    bigEndian: false,
    members: [],
    sections: readSections(reader, layoutOf(header, optionalStart + optional.bytes.length, true)),
    checksum: { offset: optionalStart + 64, size: 4, value: optional.u32(64) },
    isSigned: optional.u32(directories - 4) > CERTIFICATE_DIRECTORY &&
      optional.u32(directories + 8 * CERTIFICATE_DIRECTORY + 4) > 0,
  };
}

/** An object has no magic number, so this is undefined unless the header and the first section look like one's. */
export function readCoff(reader: Reader, head: Uint8Array): Binary | undefined {
  if (head.length < FILE_HEADER_SIZE + SECTION_HEADER_SIZE) return undefined;
  let layout: Layout;
  if (hasMagic(head, "\0\0\xff\xff") && hasMagic(head, BIG_OBJECT_CLASS, 12)) {
    const header = reader.fields(0, 56, false, "the big object's header");
    const stringTable = header.u32(48) && header.u32(48) + 20 * header.u32(52);
    layout = { sectionTable: 56, sectionCount: header.u32(44), stringTable, isImage: false };
  } else if (MACHINES.includes(head[0]! | head[1]! << 8) && hasMagic(head, "\0\0", 16)) {
    if (!hasMagic(head, ".", FILE_HEADER_SIZE) && !hasMagic(head, "/", FILE_HEADER_SIZE)) return undefined;
    layout = layoutOf(reader.fields(0, FILE_HEADER_SIZE, false, "the COFF header"), FILE_HEADER_SIZE, false);
  } else return undefined;
  return { format: "coff", reader, bigEndian: false, members: [], sections: readSections(reader, layout) };
}

function layoutOf(header: Fields, sectionTable: number, isImage: boolean): Layout {
  const stringTable = header.u32(8) && header.u32(8) + 18 * header.u32(12);
  return { sectionTable, sectionCount: header.u16(2), stringTable, isImage };
}

function readSections(reader: Reader, layout: Layout): Section[] {
  checkPartCount(layout.sectionCount, "sections");
  const table = reader.fields(
    layout.sectionTable,
    layout.sectionCount * SECTION_HEADER_SIZE,
    false,
    "the section table",
  );
  let strings: Fields | undefined;
  return Array.from({ length: layout.sectionCount }, (_, index): Section => {
    const at = index * SECTION_HEADER_SIZE;
    let name = table.name(at, 8);
    if (/^\/\d+$/.test(name) && layout.stringTable) {
      name = (strings ??= readStringTable(reader, layout.stringTable)).name(Number(name.slice(1)));
    }
    const [virtualSize, rawSize, offset] = [table.u32(at + 8), table.u32(at + 16), table.u32(at + 20)];
    const kind = table.u32(at + 36) & SCN_CODE ? "code" : "data";
    if (offset === 0 || rawSize === 0) return { name, offset, size: virtualSize || rawSize, kind, isNoBits: true };
    // An image's raw size is rounded up to the file alignment.
    const size = layout.isImage && virtualSize ? Math.min(virtualSize, rawSize) : rawSize;
    return {
      name,
      offset,
      size,
      kind,
      compression: gnuCompression(name, reader.slice(offset, size, `section ${name}`)),
    };
  });
}

function readStringTable(reader: Reader, offset: number): Fields {
  const size = reader.fields(offset, 4, false, "the string table").u32(0);
  if (size < 4) throw new FormatError(`the string table has size ${size}`);
  return reader.fields(offset, size, false, "the string table");
}
