import { type Binary, type ElfSection, type Section, sectionNamed } from "../formats/binary.ts";
import { SHT_RELA } from "../formats/elf.ts";
import { FormatError } from "../io/errors.ts";
import type { SectionEdits } from "./section_edits.ts";

/** In an ELF object, one debug section refers to another through relocations, which must move with their fields. */
export class Relocations {
  readonly #table: ElfSection | undefined;
  /** Where the entry for each field lies. */
  readonly #entries = new Map<number, number>();
  readonly #word: 4 | 8;

  constructor(
    private readonly binary: Binary,
    private readonly section: Section,
    private readonly edits: SectionEdits,
  ) {
    this.#word = binary.format === "elf" ? binary.wordSize : 4;
    if (binary.format !== "elf" || binary.isLinked) return;
    const table = sectionNamed(binary.sections, `.rela${section.name}`) ??
      sectionNamed(binary.sections, `.rel${section.name}`);
    if (!table) return;
    this.#table = table;
    const [entries, size] = [edits.before(table), (table.type === SHT_RELA ? 3 : 2) * this.#word];
    for (let at = 0; at < entries.bytes.length; at += size) this.#entries.set(entries.uint(at, this.#word), at);
  }

  /** What a linker would write into the field, if the section it refers to came first. */
  valueAt(field: number, size: 4 | 8): number {
    const { binary, edits } = this;
    const [table, word, at] = [this.#table, this.#word, this.#entries.get(field)];
    const stored = edits.before(this.section).uint(field, size);
    if (!table || at === undefined) return stored;
    const entries = edits.before(table);
    const symbol = word === 4 ? entries.u32(at + 4) >>> 8 : entries.u32(at + (binary.bigEndian ? 8 : 12));
    const symbols = binary.sections[table.link];
    if (!symbols) throw new FormatError("its relocations have no symbols");
    const base = edits.before(symbols).uint(symbol * (8 + 2 * word) + word, word);
    return base + (table.type === SHT_RELA ? entries.uint(at + 2 * word, word) : stored);
  }

  move(field: number, destination: number): void {
    if (field === destination) return;
    if (this.binary.sections.some(({ name }) => name === `reloc.${this.section.name}`)) {
      throw new FormatError("it has WebAssembly's relocations; patch the linked module instead");
    }
    const at = this.#entries.get(field);
    if (at !== undefined) this.edits.setInteger(this.#table!, at, this.#word, destination);
  }
}
