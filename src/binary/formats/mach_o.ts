import { FormatError } from "../io/errors.ts";
import type { Fields, Reader } from "../io/reader.ts";
import { type Binary, checkPartCount, endOf, type MachO, type Member, type Range, type Section } from "./binary.ts";
import { gnuCompression } from "./compression.ts";

/** The symbols' names, which include the paths of sources and objects for the debugger. */
export const STRING_TABLE = "__LINKEDIT,strings";

const LC_SEGMENT = 0x1;
const LC_SYMTAB = 0x2;
const LC_SEGMENT_64 = 0x19;
const LC_CODE_SIGNATURE = 0x1d;
const MH_DSYM = 0xa;
const ZERO_FILL_TYPES = [0x1, 0xc, 0x12];
const INSTRUCTION_ATTRIBUTES = 0x80000400;
const CPU_NAMES: Readonly<Record<number, string>> = {
  0x7: "i386",
  0xc: "arm",
  0x12: "ppc",
  0x1000007: "x86_64",
  0x100000c: "arm64",
  0x1000012: "ppc64",
  0x200000c: "arm64_32",
};

export function readMachO(reader: Reader, word: 4 | 8, bigEndian: boolean): MachO {
  const header = reader.fields(0, 24 + word, bigEndian, "the Mach-O header");
  const commands = reader.fields(24 + word, header.u32(20), bigEndian, "the list of load commands");
  const isDebugFile = header.u32(12) === MH_DSYM;
  const sections: Section[] = [];
  let signature: Range | undefined;
  const rangeAt = (at: number, what: string): Range => {
    reader.check(commands.u32(at), commands.u32(at + 4), what);
    return { offset: commands.u32(at), size: commands.u32(at + 4) };
  };
  for (let index = 0, at = 0; index < header.u32(16); index++) {
    const [command, size] = [commands.u32(at), commands.u32(at + 4)];
    if (size < 8 || at + size > commands.bytes.length) throw new FormatError(`load command ${index} has size ${size}`);
    if (command === (word === 8 ? LC_SEGMENT_64 : LC_SEGMENT)) {
      const entrySize = 56 + 3 * word;
      const first = at + 40 + 4 * word;
      const end = first + commands.u32(first - 8) * entrySize;
      checkPartCount(sections.length + commands.u32(first - 8), "sections");
      if (end > at + size) throw new FormatError(`load command ${index} is too small for its sections`);
      reader.check(commands.uint(at + 24 + 2 * word, word), commands.uint(at + 24 + 3 * word, word), "a segment");
      for (let entry = first; entry < end; entry += entrySize) {
        sections.push(readSection(reader, commands, entry, word, isDebugFile));
      }
    } else if (command === LC_SYMTAB) {
      sections.push({ name: STRING_TABLE, ...rangeAt(at + 16, "the string table"), kind: "data" });
    } else if (command === LC_CODE_SIGNATURE) {
      signature = rangeAt(at + 8, "the code signature");
      sections.push({ name: "__LINKEDIT,signature", ...signature, kind: "table", sealed: "it is the code signature" });
    }
    at += size;
  }
  return { format: "mach-o", reader, bigEndian, sections, members: [], signature };
}

function readSection(reader: Reader, commands: Fields, at: number, word: 4 | 8, isDebugFile: boolean): Section {
  const name = `${commands.name(at + 16, 16)},${commands.name(at, 16)}`;
  const size = commands.uint(at + 32 + word, word);
  const offset = commands.u32(at + 32 + 2 * word);
  const flags = commands.u32(at + 48 + 2 * word);
  const kind = flags & INSTRUCTION_ATTRIBUTES ? "code" : "data";
  if (size === 0) return { name, offset, size, kind };
  const isNoBits = ZERO_FILL_TYPES.includes(flags & 0xff) || offset === 0 && isDebugFile;
  const compression = isNoBits ? undefined : gnuCompression(name, reader.slice(offset, size, `section ${name}`));
  return { name, offset, size, kind, isNoBits, compression };
}

export function readFatMachO(reader: Reader, word: 4 | 8): Binary {
  const count = reader.fields(4, 4, true, "the fat header").u32(0);
  const entrySize = 8 + 3 * word;
  const entries = reader.fields(8, count * entrySize, true, "the table of architectures");
  const members = Array.from({ length: count }, (_, index): Member => {
    const at = index * entrySize;
    const name = CPU_NAMES[entries.u32(at)] ?? `cpu ${entries.u32(at)}`;
    return { name, offset: entries.uint(at + 8, word), size: entries.uint(at + 8 + word, word) };
  }).sort((a, b) => a.offset - b.offset);
  let end = 8 + entries.bytes.length;
  for (const member of members) {
    reader.check(member.offset, member.size, `the ${member.name} slice`);
    if (member.offset < end) throw new FormatError(`the ${member.name} slice overlaps what comes before it`);
    end = endOf(member);
  }
  return { format: "fat-mach-o", reader, bigEndian: false, sections: [], members };
}
