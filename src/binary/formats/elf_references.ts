// What refers to the strings of an ELF file, and so where they begin. This is evidence, never a complete list.
import { Fields } from "../io/reader.ts";
import type { Elf, ElfSection, Section } from "./binary.ts";
import { sectionContents } from "./compression.ts";
import { SHT_RELA } from "./elf.ts";

/** Larger sections are not read for references: that would take far longer than the search. */
const MAX_CHECKED_SIZE = 32 << 20;
const EM_X86_64 = 62;
const LEA = 0x8d;

/** A section's plain contents; empty if it is missing or very large. */
export function referringFields(elf: Elf, section: Section | undefined): Fields {
  const isRead = section && !section.isNoBits && (section.compression?.plainSize ?? section.size) <= MAX_CHECKED_SIZE;
  return new Fields(isRead ? sectionContents(elf, section) : new Uint8Array(0), elf.bigEndian, "a section");
}

/** Visits the offsets in `target` that dynamic relocations name and, on x86-64, `lea REG, [rip + DISPLACEMENT]`. */
export function visitPointers(elf: Elf, target: ElfSection, visit: (offset: number) => void): void {
  const visitAddress = (address: number): void => {
    if (address >= target.address && address < target.address + target.size) visit(address - target.address);
  };
  const word = elf.wordSize;
  const table = referringFields(elf, elf.sections.find(({ type, name }) => type === SHT_RELA && name === ".rela.dyn"));
  for (let at = 2 * word; at + word <= table.bytes.length; at += 3 * word) visitAddress(table.uint(at, word));

  const text = elf.sections.find(({ name }) => name === ".text");
  if (!text || elf.machine !== EM_X86_64) return;
  const code = referringFields(elf, text);
  for (let at = 0; (at = code.bytes.indexOf(LEA, at + 1)) >= 0 && at + 6 <= code.bytes.length;) {
    const isRelative = (code.bytes[at - 1]! & 0xfb) === 0x48 && (code.bytes[at + 1]! & 0xc7) === 0x05;
    if (isRelative) visitAddress(text.address + at + 6 + (code.u32(at + 2) | 0));
  }
}
