// Where a binary's debug information says that it was built. Such a folder is a build path under any root, so this is
// how kiln learns of `/project` or `/io`, which no list of usual places could hold.
import { isAbsolutePath, isSourceFile, isTrimmedFolder } from "../../paths/mod.ts";
import { type Binary, type Section, sectionNamed } from "../formats/binary.ts";
import { type OpenSection, type StoredText, unitOrigins } from "../formats/dwarf_units.ts";
import { STRING_TABLE } from "../formats/mach_o.ts";
import { FormatError } from "../io/errors.ts";
import { Fields, hasMagic } from "../io/reader.ts";
import { type Producer, producerNamed } from "./producer.ts";

export interface BuildFolder {
  readonly folder: string;
  /** The path that gave it away. */
  readonly source: StoredText;
  readonly producer?: Producer;
}

/** Where the offset of the file names is, in words after the first 8 bytes, by the table's first byte. */
const GO_FILE_NAMES_FIELD: Readonly<Record<number, number>> = { 0xfa: 4, 0xf0: 5, 0xf1: 5 };
/** Go's own library is where its installer or the distribution put it, like the system's headers. */
const SYSTEM_GO = /^\/usr\/(?:local\/go|lib\/go(?:lang|-[\d.]+)?|share\/go-[\d.]+)\//;
const GO_LIBRARY_FILE = "/src/runtime/proc.go";
const PE_DEBUG_DIRECTORY = 6;
const PE_DEBUG_ENTRY_SIZE = 28;
const MAX_PE_DEBUG_ENTRIES = 32;
const MAX_TABLE_SIZE = 64 << 20;

/** Each once, without those that trimming leaves. */
export function buildFoldersOf(binary: Binary, open: OpenSection): BuildFolder[] {
  const found: BuildFolder[] = unitOrigins(binary, open).map(({ directory, producer }) => (
    { folder: directory.text, source: directory, producer: producerNamed(producer) }
  ));
  try {
    for (const source of [...pdbPaths(binary), ...stabFolders(binary)]) {
      found.push({ folder: folderOf(source), source });
    }
    for (const folder of goFolders(goFiles(binary))) found.push(folder);
  } catch (thrown) {
    // The bytes are searched all the same.
    if (!(thrown instanceof FormatError)) throw thrown;
  }
  const folders = new Map<string, BuildFolder>();
  for (const each of found) {
    const folder = each.folder.replace(/^\/+/, "/").replace(/[\\/]+\.?$/, "");
    if (!folders.has(folder) && isAbsolutePath(folder) && !isTrimmedFolder(folder)) {
      folders.set(folder, { ...each, folder });
    }
  }
  return [...folders.values()];
}

function folderOf({ text }: StoredText): string {
  return text.replace(/[\\/][^\\/]*$/, "");
}

/** Go's library and its module cache count as one folder each. */
function goFolders(files: readonly StoredText[]): BuildFolder[] {
  const library = files.find(({ text }) => text.endsWith(GO_LIBRARY_FILE))?.text.slice(0, -GO_LIBRARY_FILE.length);
  return files.filter(({ text }) => !SYSTEM_GO.test(text)).map((source) => {
    const cache = /^.*?(?=\/pkg\/mod\/)/.exec(source.text)?.[0];
    return {
      folder: cache ?? (library && source.text.startsWith(`${library}/src/`) ? library : folderOf(source)),
      source,
    };
  });
}

/** From the CodeView records in a PE file's debug directory. */
function pdbPaths(binary: Binary): StoredText[] {
  if (binary.format !== "pe") return [];
  const { reader, sections } = binary;
  const optionalStart = binary.checksum.offset - 64;
  const optionalSize = reader.fields(optionalStart - 4, 2, false, "the PE header").u16(0);
  const optional = reader.fields(optionalStart, optionalSize, false, "the optional header");
  const entry = (optional.u16(0) === 0x20b ? 112 : 96) + 8 * PE_DEBUG_DIRECTORY;
  const [address, size] = [optional.u32(entry), optional.u32(entry + 4)];
  const headers = reader.fields(optionalStart + optionalSize, 40 * sections.length, false, "the section table");
  const index = sections.findLastIndex((_, index) => headers.u32(40 * index + 12) <= address);
  if (index < 0) return [];
  const start = sections[index]!.offset + address - headers.u32(40 * index + 12);
  const paths: StoredText[] = [];
  for (let at = 0; at < Math.min(size, MAX_PE_DEBUG_ENTRIES * PE_DEBUG_ENTRY_SIZE); at += PE_DEBUG_ENTRY_SIZE) {
    const offset = reader.fields(start + at, PE_DEBUG_ENTRY_SIZE, false, "the debug directory").u32(24);
    const record = new Fields(reader.upTo(offset, 4096), false, "a CodeView record");
    if (!hasMagic(record.bytes, "RSDS")) continue;
    const section = sections.find((each) =>
      !each.isNoBits && offset >= each.offset && offset < each.offset + each.size
    );
    const whole: Section = { name: null, offset: 0, size: reader.size, kind: "data" };
    paths.push({ text: record.name(24), section: section ?? whole, offset: offset + 24 - (section?.offset ?? 0) });
  }
  return paths;
}

/** A Mach-O file's symbols name each unit's source file, or its folder with a final slash. */
function stabFolders(binary: Binary): StoredText[] {
  const table = sectionNamed(binary.sections, STRING_TABLE);
  return table
    ? absolutePathsIn(binary, table, 0, table.size).filter(({ text }) => text.endsWith("/") || isSourceFile(text))
    : [];
}

/** Go keeps its sources' names for stack traces, even in a stripped program. */
function goFiles(binary: Binary): StoredText[] {
  const table = binary.sections.find(({ name, isNoBits }) => !isNoBits && name?.endsWith("gopclntab"));
  if (!table) return [];
  const header = binary.reader.fields(table.offset, 72, binary.bigEndian, "Go's line table");
  const field = GO_FILE_NAMES_FIELD[header.u32(0) & 0xff];
  if (!field) return [];
  const word = header.uint(7, 1) === 4 ? 4 : 8;
  const files = absolutePathsIn(
    binary,
    table,
    header.uint(8 + field * word, word),
    header.uint(8 + (field + 1) * word, word),
  );
  return files.filter(({ text }) => text.endsWith(".go"));
}

/** Among the strings in a part of a section, each of which ends with a NUL. */
function absolutePathsIn({ reader }: Binary, section: Section, start: number, end: number): StoredText[] {
  const size = Math.min(end - start, MAX_TABLE_SIZE);
  const strings = reader.fields(section.offset + start, size, false, `section ${section.name}`);
  const paths: StoredText[] = [];
  for (let at = -1; (at = strings.bytes.indexOf(0x2f, at + 1)) >= 0;) {
    if (!strings.bytes[at - 1]) paths.push({ text: strings.name(at), section, offset: start + at });
  }
  return paths;
}
