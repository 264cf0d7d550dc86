// A linker stores a string that is the tail of another only once, so replacing a prefix can change a second string.
// That shows as a reference to the middle of a match. In a table of strings, which are only ever read up to their NUL,
// a short enough path can end before that tail begins. A program may have its own strings' lengths compiled in.
import { decode, encode, isPlaceholder, UTF8 } from "../../paths/mod.ts";
import { type Elf, type ElfSection, endOf, sectionNamed } from "../formats/binary.ts";
import { visitEntryStrings, visitIndexedStrings, visitLineStrings } from "../formats/dwarf_strings.ts";
import { SHT_DYNSYM, SHT_SYMTAB } from "../formats/elf.ts";
import { referringFields, visitPointers } from "../formats/elf_references.ts";
import { FormatError } from "../io/errors.ts";
import { concatBytes, type Fields, firstIndex } from "../io/reader.ts";
import { visitCodeReferences } from "./code_references.ts";
import type { Edit } from "./edits.ts";
import { type PlanContext, refuseUnlessForced } from "./request.ts";
import { type SectionEdits, terminated } from "./section_edits.ts";

const SHOWN_LENGTH = 60;
const SHT_DYNAMIC = 6;
/** DT_NEEDED, DT_SONAME, DT_RPATH and DT_RUNPATH. */
const STRING_TAGS = [1, 14, 15, 29];

/** Called with an offset from the start of a section's plain contents. */
type VisitReference = (section: ElfSection, offset: number) => void;

export function keepSharedTails(elf: Elf, edits: SectionEdits, context: PlanContext): void {
  const { from, to } = context.request.options;
  const patched = elf.sections.filter((section) =>
    edits.of(section).length > 0 && (!isPlaceholder(from) || endsLiteral(elf, section, edits.of(section)))
  );
  const refused = new Set<ElfSection>();
  for (const [edit, { section, offset }] of firstTails(elf, patched, edits)) {
    const strings = edits.before(section).bytes;
    const rest = terminated(strings, endOf(edit));
    const short = concatBytes([encode(to || ".", UTF8), rest, new Uint8Array(1)]);
    const room = new Uint8Array(offset - edit.offset);
    if (section.name !== ".rodata" && short.length <= room.length && !decode(rest).includes(from)) {
      room.set(short);
      edits.repair(section, edit.offset, room);
    } else if (!refused.has(section)) {
      refused.add(section);
      const victim = decode(terminated(strings, offset).subarray(0, SHOWN_LENGTH));
      const remedy = isPlaceholder(from)
        ? "write the prefix with a `/` after it"
        : "`--new-placeholder` prints a safer one";
      const problem = `the string "${victim}" in ${section.name} shares its bytes with the end of the old prefix`;
      refuseUnlessForced(context, `${problem} (tail merging) and would change with it; ${remedy}`);
    }
  }
}

/** No name ends as a placeholder does. The literal "@" does, where a program holds a placeholder with nothing after it. */
function endsLiteral(elf: Elf, section: ElfSection, edits: readonly Edit[]): boolean {
  return section.name === ".rodata" && edits.some((edit) => elf.reader.upTo(section.offset + endOf(edit), 1)[0] === 0);
}

/** For each match, the first reference into it that would see a change. */
function firstTails(
  elf: Elf,
  patched: readonly ElfSection[],
  edits: SectionEdits,
): Map<Edit, { section: ElfSection; offset: number }> {
  const tails = new Map<Edit, { section: ElfSection; offset: number }>();
  const visit: VisitReference = (section, offset) => {
    const inSection = edits.of(section);
    const edit = inSection[firstIndex(inSection, (edit) => endOf(edit) > offset)];
    if (!edit || offset <= edit.offset || offset >= (tails.get(edit)?.offset ?? Infinity)) return;
    const changes = edit.bytes.some((byte, index) => index >= offset - edit.offset && byte !== edit.old![index]);
    if (changes) tails.set(edit, { section, offset });
  };
  const linked = [dynamicReferences, debugReferences, pointerReferences];
  for (const source of patched.length ? [symbolReferences, ...elf.isLinked ? linked : []] : []) {
    try {
      source(elf, patched, visit);
    } catch (thrown) {
      // These tables are only read for this check; one that kiln cannot follow does not stop the patch.
      if (!(thrown instanceof FormatError)) throw thrown;
    }
  }
  return tails;
}

function dynamicReferences(elf: Elf, patched: readonly ElfSection[], visit: VisitReference): void {
  const table = elf.sections.find(({ type }) => type === SHT_DYNAMIC);
  const strings = table && elf.sections[table.link];
  if (!strings || !patched.includes(strings)) return;
  const [entries, word] = [referringFields(elf, table), elf.wordSize];
  for (let at = 0; at < entries.bytes.length; at += 2 * word) {
    if (STRING_TAGS.includes(entries.uint(at, word))) visit(strings, entries.uint(at + word, word));
  }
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
  if (!rodata) return;
  for (const source of [visitPointers, visitCodeReferences]) source(elf, rodata, (offset) => visit(rodata, offset));
}
