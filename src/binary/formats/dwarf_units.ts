// The compilation directory and the producer of each DWARF unit. Only a unit's first entry is read, so the work
// follows the number of units and not the size of the debug information.
import { FormatError } from "../io/errors.ts";
import { Fields, type IntegerSize, type Reader } from "../io/reader.ts";
import { type Binary, type Elf, type Section, sectionNamed } from "./binary.ts";
import { FORM, FORM_IMPLICIT_CONST, skipValue, type UnitShape } from "./dwarf_strings.ts";
import { SHT_RELA } from "./elf.ts";

export interface StoredText {
  readonly text: string;
  readonly section: Section;
  /** Within the section's plain contents. */
  readonly offset: number;
}

export interface UnitOrigin {
  readonly directory: StoredText;
  readonly producer: string;
}

/** Gives a section's plain contents. */
export type OpenSection = (section: Section) => Reader;

const ATTRIBUTE = { directory: 0x1b, producer: 0x25, stringOffsetsBase: 0x72 };
const INDEX_SIZES: Readonly<Record<number, IntegerSize>> = { 0x25: 1, 0x26: 2, 0x27: 3, 0x28: 4 };
const LEB128_INDEX_FORMS = [0x1a, 0x1f02];
/** Room for a first entry, and for one that has its strings inline. */
const ENTRY_SIZES = { usual: 1 << 8, longest: 1 << 14 };
const LONGEST_TEXT = 4096;
/** Bounds the search for an abbreviation, which each unit may repeat. */
const LONGEST_TABLE = 1 << 15;
const MAX_UNITS = 200_000;

type Value = StoredText | { readonly index: number } | number | undefined;

/** Stops quietly at DWARF that it cannot follow: the bytes are searched all the same. */
export function unitOrigins(binary: Binary, open: OpenSection): UnitOrigin[] {
  const origins: UnitOrigin[] = [];
  try {
    for (const suffix of ["", ".dwo"]) new UnitReader(binary, open, suffix).read(origins);
  } catch (thrown) {
    if (!(thrown instanceof FormatError)) throw thrown;
  }
  return origins;
}

class UnitReader {
  readonly #sections = new Map<string, Section | undefined>();
  /** Most units share their folder and their producer. */
  readonly #texts = new Map<string, StoredText | undefined>();
  #abbreviations: Uint8Array | undefined;
  readonly #relocations = new Map<Section, Map<number, number>>();

  constructor(private readonly binary: Binary, private readonly open: OpenSection, private readonly suffix: string) {}

  read(origins: UnitOrigin[]): void {
    // An object's type units each have a section of this name too.
    const info = this.#section("info", this.binary.sections.toReversed());
    if (!info) return;
    const contents = this.open(info);
    for (let start = 0, count = 0; start < contents.size && count < MAX_UNITS; count++) {
      const data = this.#fields(contents, start, ENTRY_SIZES.usual);
      const short = data.next(4);
      const offsetSize = short === 0xffffffff ? 8 : 4;
      const length = offsetSize === 8 ? data.next(8) : short;
      const end = start + data.position + length;
      const version = data.next(2);
      if (version < 2 || version > 5) return;
      const origin = this.#readUnit(info, start, { data, version, offsetSize, addressSize: 0 });
      if (origin) origins.push(origin);
      start = end;
    }
  }

  #readUnit(info: Section, start: number, unit: UnitShape): UnitOrigin | undefined {
    const { version, offsetSize } = unit;
    let { data } = unit;
    const nextOffset = (): number => this.#relocated(info, start + data.position) + data.next(offsetSize);
    const type = version === 5 ? data.next(1) : 1;
    if (version === 5) unit.addressSize = data.next(1);
    const table = nextOffset();
    if (version < 5) unit.addressSize = data.next(1);
    if (type === 2 || type === 6) return undefined;
    if (type === 4 || type === 5) data.position += 8;
    const attributes = this.#abbreviation(table, data.leb128());
    if (attributes.some(([, form]) => form === FORM.string)) {
      const { position } = data;
      data = this.#fields(this.open(info), start, ENTRY_SIZES.longest);
      data.position = position;
    }
    const values = new Map<number, Value>();
    for (const [name, form] of attributes) {
      const at = data.position;
      if (form === FORM.strp) values.set(name, this.#text("str", nextOffset()));
      else if (form === FORM.lineStrp) values.set(name, this.#text("line_str", nextOffset()));
      else if (INDEX_SIZES[form]) values.set(name, { index: data.next(INDEX_SIZES[form]) });
      else if (LEB128_INDEX_FORMS.includes(form)) values.set(name, { index: data.leb128() });
      else if (name === ATTRIBUTE.stringOffsetsBase) values.set(name, nextOffset());
      else skipValue({ ...unit, data }, form);
      if (form === FORM.string) values.set(name, { text: data.name(at), section: info, offset: start + at });
    }
    const base = values.get(ATTRIBUTE.stringOffsetsBase) as number | undefined ?? (version === 5 ? 2 * offsetSize : 0);
    const textOf = (value: Value): StoredText | undefined => {
      if (typeof value !== "object") return undefined;
      return "index" in value ? this.#indexedText(base + value.index * offsetSize, offsetSize) : value;
    };
    const directory = textOf(values.get(ATTRIBUTE.directory));
    return directory && { directory, producer: textOf(values.get(ATTRIBUTE.producer))?.text ?? "" };
  }

  /** Each attribute's name and form. */
  #abbreviation(table: number, wanted: number): [number, number][] {
    const section = this.#section("abbrev");
    if (!section) return [];
    const all = this.#abbreviations ??= this.open(section).upTo(0, Infinity);
    const data = new Fields(all.subarray(table, table + LONGEST_TABLE), this.binary.bigEndian, "an abbreviation");
    for (let code; (code = data.leb128()) !== 0;) {
      data.leb128();
      data.next(1);
      const attributes: [number, number][] = [];
      for (let name, form; (name = data.leb128(), form = data.leb128(), name !== 0);) {
        if (form === FORM_IMPLICIT_CONST) data.leb128();
        if (code === wanted) attributes.push([name, form]);
      }
      if (code === wanted) return attributes;
    }
    return [];
  }

  #indexedText(at: number, offsetSize: 4 | 8): StoredText | undefined {
    // Mach-O cuts a section's name at 16 characters.
    const offsets = this.#section("str_offsets") ?? this.#section("str_offs");
    if (!offsets) return undefined;
    const stored = this.#fields(this.open(offsets), at, offsetSize).next(offsetSize);
    return this.#text("str", stored + this.#relocated(offsets, at));
  }

  #text(name: string, offset: number): StoredText | undefined {
    const key = `${name} ${offset}`;
    if (!this.#texts.has(key)) {
      const section = this.#section(name);
      this.#texts.set(
        key,
        section && { text: this.#fields(this.open(section), offset, LONGEST_TEXT).name(0), section, offset },
      );
    }
    return this.#texts.get(key);
  }

  #section(name: string, sections: readonly Section[] = this.binary.sections): Section | undefined {
    if (!this.#sections.has(name)) {
      const lead = this.binary.format === "mach-o" ? "__debug_" : ".debug_";
      this.#sections.set(name, sectionNamed(sections, lead + name + this.suffix));
    }
    return this.#sections.get(name);
  }

  #fields(contents: Reader, offset: number, size: number): Fields {
    return new Fields(contents.upTo(offset, size), this.binary.bigEndian, "the debug information");
  }

  /** What the linker would add to the offset that is stored at `at`. */
  #relocated(section: Section, at: number): number {
    const { binary } = this;
    if (binary.format !== "elf" || binary.isLinked) return 0;
    if (!this.#relocations.has(section)) this.#relocations.set(section, addendsFor(binary, section));
    return this.#relocations.get(section)!.get(at) ?? 0;
  }
}

/** By offset. A table without addends leaves the value in the section itself. */
function addendsFor(elf: Elf, target: Section): Map<number, number> {
  const addends = new Map<number, number>();
  const table = elf.sections.findLast(({ type, name }) => type === SHT_RELA && name === `.rela${target.name}`);
  const symbolTable = table && elf.sections[table.link];
  if (!table || !symbolTable) return addends;
  const { reader, bigEndian, wordSize: word } = elf;
  const entries = reader.fields(table.offset, table.size, bigEndian, "a table of relocations");
  const symbols = reader.fields(symbolTable.offset, symbolTable.size, bigEndian, "the symbol table");
  for (let at = 0; at + 3 * word <= table.size; at += 3 * word) {
    const symbol = word === 8 ? entries.u32(at + (bigEndian ? 8 : 12)) : entries.u32(at + 4) >>> 8;
    const valueAt = symbol * (8 + 2 * word) + word;
    if (valueAt >= symbolTable.size) continue;
    addends.set(entries.uint(at, word), symbols.uint(valueAt, word) + entries.uint(at + 2 * word, word));
  }
  return addends;
}
