import { FormatError } from "../io/errors.ts";
import { hasMagic, type Reader } from "../io/reader.ts";
import { readArchive } from "./archive.ts";
import type { Binary, Member, OtherBinary } from "./binary.ts";
import { readElf } from "./elf.ts";
import { readFatMachO, readMachO } from "./mach_o.ts";
import { readCoff, readPe } from "./pe.ts";
import { readWasm } from "./wasm.ts";

const MAX_NESTING = 16;
/** Java classes have the magic of fat files, then a version from 45 on in place of the count. */
const FIRST_JAVA_VERSION = 45;
/** gzip, xz, zstd, lz4, zip, 7z. */
const PACKED_MAGICS = [
  "\x1f\x8b\x08",
  "\xfd7zXZ\0",
  "\x28\xb5\x2f\xfd",
  "\x04\x22\x4d\x18",
  "PK\x03\x04",
  "7z\xbc\xaf",
];

/** Reads the headers of whatever format the bytes have. Throws a `FormatError` if they are malformed. */
export function readBinary(reader: Reader): Binary {
  const head = reader.upTo(0, 64);
  const is = (magic: string): boolean => hasMagic(head, magic);
  const whole = (format: OtherBinary["format"]): Binary => {
    const bigEndian = is("\xfe\xff") || is("\0\0\xfe\xff");
    return { format, reader, bigEndian, sections: [], members: [] };
  };
  if (is("\x7fELF")) return readElf(reader);
  if (is("!<arch>\n") || is("!<thin>\n")) return readArchive(reader, is("!<thin>"));
  if (is("\xcf\xfa\xed\xfe") || is("\xce\xfa\xed\xfe")) return readMachO(reader, is("\xcf") ? 8 : 4, false);
  if (is("\xfe\xed\xfa\xcf") || is("\xfe\xed\xfa\xce")) return readMachO(reader, head[3] === 0xcf ? 8 : 4, true);
  if (is("\xca\xfe\xba\xbe\0\0\0") && head[7]! < FIRST_JAVA_VERSION) return readFatMachO(reader, 4);
  if (is("\xca\xfe\xba\xbf\0\0\0")) return readFatMachO(reader, 8);
  if (is("\0asm")) return readWasm(reader);
  if (is("BC\xc0\xde") || is("\xde\xc0\x17\x0b")) return whole("bitcode");
  if (PACKED_MAGICS.some(is) || is("BZh") && hasMagic(head, "1AY&SY", 4)) return whole("packed");
  return (is("MZ") ? readPe(reader) : readCoff(reader, head)) ?? whole("raw");
}

/** `depth` counts the containers around the member. */
export function readMember(container: Binary, member: Member, depth: number): Binary {
  if (depth > MAX_NESTING) throw new FormatError(`archives are nested more than ${MAX_NESTING} deep`);
  return readBinary(container.reader.slice(member.offset, member.size, `member ${member.name}`));
}
