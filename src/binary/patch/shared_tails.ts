// A linker stores a string that is the tail of another only once, so replacing a prefix can change a second string.
// That shows as a reference to the middle of a match.
import { isPlaceholder } from "../../paths/mod.ts";
import { type Elf, type ElfSection, endOf, type Section, sectionNamed } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { visitEntryStrings, visitIndexedStrings, visitLineStrings } from "../formats/dwarf_strings.ts";
import { SHT_DYNSYM, SHT_SYMTAB } from "../formats/elf.ts";
import { referringFields, visitPointers } from "../formats/elf_references.ts";
import { FormatError } from "../io/errors.ts";
import { Fields, firstIndex } from "../io/reader.ts";
import type { Edit } from "./edits.ts";
import { type PlanContext, refuseUnlessForced, warn } from "./request.ts";

const SHOWN_LENGTH = 60;

/** Called with an offset from the start of a section's plain contents. */
type VisitReference = (section: ElfSection, offset: number) => void;

export function checkSharedTails(elf: Elf, edits: ReadonlyMap<Section, readonly Edit[]>, context: PlanContext): void {
  if (edits.size === 0 || isPlaceholder(context.request.options.from)) return;
  const victims = new Map<ElfSection, number>();
  const visit: VisitReference = (section, offset) => {
    const inSection = edits.get(section);
    if (!inSection || victims.has(section)) return;
    if (changesTail(inSection, offset + (section.compression ? 0 : section.offset))) victims.set(section, offset);
  };
  const patched = elf.sections.filter((section) => edits.has(section));
  const sources = elf.isLinked ? [symbolReferences, debugReferences, pointerReferences] : [symbolReferences];
  for (const source of sources) {
    try {
      source(elf, patched, visit);
    } catch (thrown) {
      // These tables are only read for this check; one that kiln cannot follow does not stop the patch.
      if (!(thrown instanceof FormatError)) throw thrown;
    }
  }
  for (const [section, offset] of victims) {
    const problem = `the string "${stringAt(elf, section, offset)}" in ${section.name} shares its bytes with the ` +
      "end of the old prefix (tail merging) and changes with it";
    if (section.name === ".dynstr") refuseUnlessForced(context, `${problem}, which renames a dynamic symbol`);
    else warn(context, `${problem}; a prefix from \`kiln refix --new-placeholder\` avoids that`);
  }
}

function changesTail(edits: readonly Edit[], position: number): boolean {
  const edit = edits[firstIndex(edits, (edit) => endOf(edit) > position)];
  if (!edit || position <= edit.offset) return false;
  return edit.bytes.some((byte, index) => index >= position - edit.offset && byte !== edit.old![index]);
}

function stringAt(elf: Elf, section: Section, offset: number): string {
  const bytes = section.compression
    ? sectionContents(elf, section).subarray(offset)
    : elf.reader.upTo(section.offset + offset, SHOWN_LENGTH);
  return new Fields(bytes, false, "a string").name(0, SHOWN_LENGTH);
}

function symbolReferences(elf: Elf, patched: readonly ElfSection[], visit: VisitReference): void {
  for (const type of [SHT_SYMTAB, SHT_DYNSYM]) {
    const table = elf.sections.find((section) => section.type === type);
    const strings = table && elf.sections[table.link];
    if (!strings || !patched.includes(strings)) continue;
    const symbols = referringFields(elf, table);
    for (let at = 0; at < symbols.bytes.length; at += 8 + 2 * elf.wordSize) visit(strings, symbols.u32(at));
  }
}

function debugReferences(elf: Elf, patched: readonly ElfSection[], visit: VisitReference): void {
  const read = (kind: string): Fields => referringFields(elf, sectionNamed(elf.sections, `.debug_${kind}`));
  const strings = { str: sectionNamed(patched, ".debug_str"), line_str: sectionNamed(patched, ".debug_line_str") };
  if (!strings.str && !strings.line_str) return;
  const visitString = (kind: keyof typeof strings, offset: number): void => {
    const section = strings[kind];
    if (section) visit(section, offset);
  };
  visitEntryStrings(read("info"), read("abbrev"), visitString);
  visitIndexedStrings(read("str_offsets"), visitString);
  visitLineStrings(read("line"), visitString);
}

function pointerReferences(elf: Elf, patched: readonly ElfSection[], visit: VisitReference): void {
  const rodata = sectionNamed(patched, ".rodata");
  if (rodata) visitPointers(elf, rodata, (offset) => visit(rodata, offset));
}
