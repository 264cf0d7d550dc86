import { type Binary, endOf, type Section } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { Fields, firstIndex, integerBytes } from "../io/reader.ts";
import { type Edit, overwrite } from "./edits.ts";

/** The same-size edits of one binary. Offsets count from the start of a section's plain contents. */
export class SectionEdits {
  /** Each list is sorted. */
  readonly #edits = new Map<Section, Edit[]>();
  readonly #contents = new Map<Section, Uint8Array>();
  /** Some edit is no plain replacement, which a second run could not find half done. */
  hasRepairs = false;

  constructor(private readonly binary: Binary) {}

  get sections(): Section[] {
    return [...this.#edits.keys()];
  }

  of(section: Section | undefined): readonly Edit[] {
    return section && this.#edits.get(section) || [];
  }

  /** Matches come in order. */
  addMatch(section: Section, edit: Edit): void {
    if (!this.#edits.has(section)) this.#edits.set(section, []);
    this.#edits.get(section)!.push(edit);
  }

  /** Takes the place of the edits that it overlaps. */
  repair(section: Section, offset: number, bytes: Uint8Array): void {
    const edits = this.#edits.get(section) ?? [];
    const first = firstIndex(edits, (edit) => endOf(edit) > offset);
    const end = firstIndex(edits, (edit) => edit.offset >= offset + bytes.length);
    edits.splice(first, end - first, overwrite(offset, bytes));
    this.#edits.set(section, edits);
    this.hasRepairs = true;
  }

  /** Spares decompressing a section again. */
  remember(section: Section, contents: Uint8Array): void {
    this.#contents.set(section, contents);
  }

  before(section: Section): Fields {
    if (!this.#contents.has(section)) this.remember(section, sectionContents(this.binary, section));
    return new Fields(this.#contents.get(section)!, this.binary.bigEndian, `section ${section.name}`);
  }

  after(section: Section): Uint8Array {
    // What zlib returns is a `Buffer`, whose `slice` makes no copy.
    const contents = new Uint8Array(this.before(section).bytes);
    for (const { offset, bytes } of this.of(section)) contents.set(bytes, offset);
    return contents;
  }

  /** For a section of NUL-terminated strings: gives the string at an offset as it was and will be, if it changes. */
  renamesIn(section: Section): (offset: number) => readonly [Uint8Array, Uint8Array] | undefined {
    const [before, after, edits] = [this.before(section).bytes, this.after(section), this.of(section)];
    const starts = edits.map(({ offset }) => before.lastIndexOf(0, offset) + 1);
    return (offset) => {
      if (!(starts[firstIndex(edits, (edit) => endOf(edit) > offset)]! <= offset)) return undefined;
      const names = [terminated(before, offset), terminated(after, offset)] as const;
      return names[0].toHex() === names[1].toHex() ? undefined : names;
    };
  }

  setInteger(section: Section, offset: number, size: 4 | 8, value: number): void {
    this.repair(section, offset, integerBytes(value, size, this.binary.bigEndian));
  }
}

export function terminated(bytes: Uint8Array, offset: number): Uint8Array {
  const end = bytes.indexOf(0, offset);
  return bytes.subarray(offset, end < 0 ? bytes.length : end);
}
