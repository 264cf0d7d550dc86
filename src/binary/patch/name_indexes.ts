// Debuggers look names up in hash tables, and a name can hold a path: clang calls a lambda `(lambda at /src/a.cpp:1:2)`.
// A name that changes belongs in another place of its table, so the table is sorted again.
import { decode, encode, UTF8 } from "../../paths/mod.ts";
import { type Binary, type Section, sectionNamed } from "../formats/binary.ts";
import { FormatError } from "../io/errors.ts";
import { alignUp, Fields, integerBytes } from "../io/reader.ts";
import { Relocations } from "./relocations.ts";
import { type PlanContext, refuseUnlessForced } from "./request.ts";
import { type SectionEdits, terminated } from "./section_edits.ts";

/** Mach-O cuts the last name short. */
const APPLE_TABLES = ["apple_names", "apple_types", "apple_objc", "apple_namespaces", "apple_namespac"];
const APPLE_MAGIC = 0x48415348;
const GDB_INDEX_VERSIONS = [7, 8, 9];

/** Rows sorted by bucket, as parallel arrays. Each bucket holds the number of its first row. */
interface HashTable {
  readonly buckets: number;
  readonly bucketCount: number;
  readonly rowCount: number;
  /** The arrays after that of the hashes, which follows the buckets. */
  readonly columnCount: number;
  readonly columnSize: 4 | 8;
  readonly firstRow: 0 | 1;
  readonly emptyBucket: number;
  /** Where a row's reference to its name lies, given where its first column does. */
  nameField(firstColumn: number): number;
  hash(name: Uint8Array): number;
}

export function repairNameIndexes(binary: Binary, edits: SectionEdits, context: PlanContext): void {
  const named = (name: string): Section | undefined =>
    sectionNamed(binary.sections, `.${name}`) ?? sectionNamed(binary.sections, `__${name}`);
  const guarded = (section: Section, repair: () => void): void => {
    try {
      repair();
    } catch (thrown) {
      if (!(thrown instanceof FormatError)) throw thrown;
      refuseUnlessForced(context, `the hashes in ${section.name} cannot be renewed: ${thrown.message}`);
    }
  };
  const gdbIndex = named("gdb_index");
  if (gdbIndex && edits.of(gdbIndex).length) guarded(gdbIndex, () => rehashGdbIndex(gdbIndex, edits));
  const strings = named("debug_str");
  if (!strings || edits.of(strings).length === 0) return;
  for (const name of ["debug_names", ...APPLE_TABLES]) {
    const section = named(name);
    if (!section?.size) continue;
    guarded(section, () => {
      const tables = name === "debug_names" ? dwarfTables(edits.before(section)) : [appleTable(edits.before(section))];
      rehash(binary, section, tables, edits.renamesIn(strings), edits);
    });
  }
}

function djbHash(name: Uint8Array): number {
  return name.reduce((hash, byte) => (Math.imul(hash, 33) + byte) >>> 0, 5381);
}

/** Unicode's simple case folding, which DWARF extends to both Turkish forms of I. */
function folded(name: Uint8Array): Uint8Array {
  const fold = (letter: string): string =>
    /[İı]/.test(letter) ? "i" : [letter.toUpperCase().toLowerCase(), letter.toLowerCase(), letter]
      .find((text) => text.length === letter.length)!;
  return encode(decode(name).replace(/\p{L}/gu, fold), UTF8);
}

/** A linker puts the tables of its objects one after another. */
function dwarfTables(data: Fields): HashTable[] {
  const tables: HashTable[] = [];
  for (data.position = 0; data.position < data.bytes.length;) {
    const short = data.next(4);
    if (short === 0) continue;
    const columnSize = short === 0xffffffff ? 8 : 4;
    const length = columnSize === 8 ? data.next(8) : short;
    const start = data.position;
    if (data.u16(start) !== 5) throw new FormatError(`it has version ${data.u16(start)}`);
    const count = (field: number): number => data.u32(start + 4 * field);
    const units = (count(1) + count(2)) * columnSize + count(3) * 8;
    tables.push({
      buckets: start + 32 + alignUp(count(7), 4) + units,
      bucketCount: count(4),
      rowCount: count(5),
      columnCount: 2,
      columnSize,
      firstRow: 1,
      emptyBucket: 0,
      nameField: (firstColumn) => firstColumn,
      hash: (name) => djbHash(folded(name)),
    });
    data.position = start + length;
  }
  return tables;
}

function appleTable(data: Fields): HashTable {
  if (data.u32(0) !== APPLE_MAGIC || data.u16(6) !== 0) throw new FormatError("its layout is unknown");
  return {
    buckets: 20 + data.u32(16),
    bucketCount: data.u32(8),
    rowCount: data.u32(12),
    columnCount: 1,
    columnSize: 4,
    firstRow: 0,
    emptyBucket: 0xffffffff,
    nameField: (firstColumn) => data.u32(firstColumn),
    hash: djbHash,
  };
}

function rehash(
  binary: Binary,
  section: Section,
  tables: readonly HashTable[],
  renameAt: ReturnType<SectionEdits["renamesIn"]>,
  edits: SectionEdits,
): void {
  const data = edits.before(section);
  const relocations = new Relocations(binary, section, edits);
  for (const table of tables.filter(({ bucketCount }) => bucketCount > 0)) {
    const { buckets, bucketCount, rowCount, columnCount, columnSize } = table;
    const hashes = buckets + 4 * bucketCount;
    const cell = (column: number, row: number): number =>
      hashes + 4 * rowCount + (column * rowCount + row) * columnSize;
    if (cell(columnCount, 0) > data.bytes.length) throw new FormatError("it is cut short");
    let hasChanged = false;
    const rows = Array.from({ length: rowCount }, (_, row) => {
      const stored = data.u32(hashes + 4 * row);
      const names = renameAt(relocations.valueAt(table.nameField(cell(0, row)), columnSize));
      if (names && table.hash(names[0]) !== stored) throw new FormatError("a name does not have the hash it should");
      hasChanged ||= names !== undefined;
      return { row, hash: names ? table.hash(names[1]) : stored };
    });
    if (!hasChanged) continue;
    rows.sort((a, b) => a.hash % bucketCount - b.hash % bucketCount || a.hash - b.hash);
    const sorted = new Uint8Array(cell(columnCount, 0) - buckets);
    const setWord = (at: number, value: number): void =>
      sorted.set(integerBytes(value, 4, data.bigEndian), at - buckets);
    for (let bucket = 0; bucket < bucketCount; bucket++) setWord(buckets + 4 * bucket, table.emptyBucket);
    for (let place = rowCount - 1; place >= 0; place--) {
      const { row, hash } = rows[place]!;
      setWord(buckets + 4 * (hash % bucketCount), place + table.firstRow);
      setWord(hashes + 4 * place, hash);
      for (let column = 0; column < columnCount; column++) {
        sorted.set(data.bytes.subarray(cell(column, row), cell(column, row + 1)), cell(column, place) - buckets);
        relocations.move(cell(column, row), cell(column, place));
      }
    }
    edits.repair(section, buckets, sorted);
  }
}

/** gdb's index is always little-endian, has its own copies of the names, and probes by a second hash. */
function rehashGdbIndex(section: Section, edits: SectionEdits): void {
  const data = new Fields(edits.after(section), false, "the index");
  const version = data.u32(0);
  if (!GDB_INDEX_VERSIONS.includes(version)) throw new FormatError(`it has version ${version}`);
  const [start, end, pool] = [data.u32(16), data.u32(20), data.u32(version < 9 ? 20 : 24)];
  const mask = (end - start) / 8 - 1;
  if (mask < 0 || mask & (mask + 1) || end > data.bytes.length) throw new FormatError("its size is not valid");
  const slots = new Uint8Array(end - start);
  const taken = new Set<number>();
  for (let at = start; at < end; at += 8) {
    if (data.uint(at, 8) === 0) continue;
    const hash = terminated(data.bytes, pool + data.u32(at))
      .reduce((sum, byte) => (Math.imul(sum, 67) + (byte >= 65 && byte <= 90 ? byte + 32 : byte) - 113) >>> 0, 0);
    let slot = hash & mask;
    while (taken.has(slot)) slot = slot + (Math.imul(hash, 17) & mask | 1) & mask;
    taken.add(slot);
    slots.set(data.bytes.subarray(at, at + 8), 8 * slot);
  }
  edits.repair(section, start, slots);
}
