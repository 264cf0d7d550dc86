// Finds archives and compressed streams that do not begin their file: after an installer's script, behind a program,
// in its data, or in a firmware image. A few bytes of magic also turn up by chance and as constants, so each sign has a test of the
// header around it, and a compressed stream counts only once it has begun to decompress.
import { lazy } from "../../lazy.ts";
import { decode } from "../../paths/mod.ts";
import type { Codec } from "../codecs/decompressor.ts";
import { type Binary, endOf, type Range } from "../formats/binary.ts";
import { Fields, hasMagic, type Reader } from "../io/reader.ts";
import { Searcher } from "../search/searcher.ts";
import { END_MAGIC, MEMBER_MAGIC, type Zip, zipEndingAt } from "./zip.ts";

export type Embedded =
  | { readonly offset: number; readonly zip: Zip }
  | { readonly offset: number; readonly codec: Codec }
  /** What it is, of the things that kiln cannot open. */
  | { readonly offset: number; readonly closed: string };

interface Sign {
  readonly magic: string;
  readonly codec?: Codec;
  readonly closed?: string;
  /** `room` is what the file has from the magic on. */
  readonly confirms?: (header: Fields, room: number) => boolean;
}

/** Where `include_bytes!`, `go:embed`, `.incbin` and resources put a file. */
const DATA_SECTION =
  /^\.(?:l?rodata|l?data|noptrdata|rdata|rsrc|init\.data)\b|,__(?:const|data|rodata|noptrdata)$|^data$/;
/** A smaller section is not worth setting up a second search for. */
const LEAST_SECTION_SIZE = 1 << 10;
const SMALL_SIZE = 1 << 14;
const HEADER_SIZE = 48;

const SIGNS: readonly Sign[] = [
  {
    magic: "\x1f\x8b\x08",
    codec: "gzip",
    confirms: ({ bytes }) => bytes[3]! < 0x20 && [0, 2, 4].includes(bytes[8]!) && (bytes[9]! < 20 || bytes[9] === 255),
  },
  { magic: "\x28\xb5\x2f\xfd", codec: "zstd" },
  { magic: "\xfd7zXZ\0\0", codec: "xz" },
  { magic: "BZh", codec: "bzip2", confirms: ({ bytes }) => hasMagic(bytes, "1AY&SY", 4) },
  { magic: END_MAGIC },
  {
    magic: MEMBER_MAGIC,
    closed: "a zip archive without a directory",
    confirms: (header) =>
      header.u16(4) < 64 && header.u16(8) === 8 && header.u16(26) > 0 && header.u16(26) < 512 &&
      /^[ -~]+$/.test(header.name(30, header.u16(26))),
  },
  {
    magic: "hsqs",
    closed: "a squashfs image",
    confirms: (header, room) => header.u32(28) === 4 && header.uint(40, 8) <= room,
  },
  {
    magic: "7z\xbc\xaf\x27\x1c\0",
    closed: "a 7z archive",
    confirms: (header, room) => header.uint(20, 8) > 0 && header.uint(12, 8) + header.uint(20, 8) < room,
  },
  {
    magic: "MSCF\0\0\0\0",
    closed: "a cab archive",
    confirms: (header, room) => header.u16(24) === 0x0103 && header.u32(8) <= room,
  },
  {
    magic: "\x04\x22\x4d\x18",
    closed: "lz4 data",
    confirms: ({ bytes }) => (bytes[4]! & 0xc3) === 0x40 && (bytes[5]! & 0xcf) === 0x40,
  },
  {
    magic: "\xef\xbe\xad\xdeNullsoftInst",
    closed: "an NSIS installer",
    confirms: (h, room) => h.u32(20) - 4 <= room && h.u32(20) > 0,
  },
  {
    magic: "MEI\x0c\x0b\x0a\x0b\x0e",
    closed: "a PyInstaller archive",
    confirms: ({ bytes }) => /python/i.test(String.fromCharCode(...bytes)),
  },
  { magic: "koly\0\0\0\x04\0\0\x02\0", closed: "an Apple disk image", confirms: (_, room) => room === 512 },
];

const signSearcher = lazy(() => Searcher.ofBytes(SIGNS.map(({ magic }) => magic)));

/** In the bytes that the file's format does not account for. By offset; some may lie inside others. */
export function embeddedIn(binary: Binary): Embedded[] {
  return findIn(binary.reader, unexplainedRanges(binary));
}

/** Among a program's own data, and only what can be opened: one that reads a format has its headers as constants. */
export function embeddedInData({ reader, sections }: Binary): Embedded[] {
  const data = sections.filter(({ name, size, isNoBits }) =>
    size >= LEAST_SECTION_SIZE && !isNoBits && DATA_SECTION.test(name ?? "")
  );
  return findIn(reader, data).filter((embedded) => !("closed" in embedded));
}

function findIn(reader: Reader, ranges: readonly Range[]): Embedded[] {
  const found: Embedded[] = [];
  for (const range of ranges) {
    if (range.size <= SMALL_SIZE && isText(reader.upTo(range.offset, range.size))) continue;
    signSearcher().search(reader, range.offset, endOf(range), false, ({ text }, offset) => {
      const embedded = confirm(SIGNS[text]!, reader, offset);
      if (embedded) found.push(embedded);
    });
  }
  // A zip archive comes before the sign of its first member.
  return found.sort((a, b) => a.offset - b.offset || Number("zip" in b) - Number("zip" in a));
}

function confirm({ codec, closed, confirms }: Sign, reader: Reader, offset: number): Embedded | undefined {
  const header = new Uint8Array(HEADER_SIZE);
  header.set(reader.upTo(offset, HEADER_SIZE));
  if (confirms?.(new Fields(header, false, "a header"), reader.size - offset) === false) return undefined;
  if (codec) return { offset, codec };
  if (closed) return { offset, closed };
  const zip = zipEndingAt(reader, offset);
  return zip && { offset: zip.start, zip };
}

/** Saves a scan of one small text file from setting up a second search. */
function isText(bytes: Uint8Array): boolean {
  return !bytes.includes(0) && !decode(bytes).includes("\ufffd");
}

/** The parts of a file that its own format does not account for. */
function unexplainedRanges(binary: Binary): Range[] {
  const { size } = binary.reader;
  if (binary.format === "raw") return [{ offset: 0, size }];
  if (binary.format !== "elf" && binary.format !== "pe" && binary.format !== "mach-o") return [];
  let end = binary.sections.reduce((most, section) => section.isNoBits ? most : Math.max(most, endOf(section)), 0);
  if (binary.format === "elf") {
    end = Math.max(end, binary.sectionTableField.value + binary.sections.length * (16 + 6 * binary.wordSize));
  }
  // PyInstaller keeps its archive in a section on Linux.
  const payloads = binary.sections.filter(({ name, isNoBits }) => name === "pydata" && !isNoBits);
  return end < size ? [...payloads, { offset: end, size: size - end }] : payloads;
}

/** UPX leaves a program's headers in place, and its mark right after them. */
export function isPackedByUpx(binary: Binary): boolean {
  if (binary.format === "pe") return binary.sections.some(({ name }) => name === "UPX1");
  if (binary.format !== "elf" || binary.sections.length > 0) return false;
  return String.fromCharCode(...binary.reader.upTo(0, 1024)).includes("UPX!");
}
