// References to strings beyond those that `visitPointers` knows: absolute addresses, and AArch64's pairs of instructions.
import { type Elf, type ElfSection, sectionNamed } from "../formats/binary.ts";
import { referringFields } from "../formats/elf_references.ts";
import type { Fields } from "../io/reader.ts";

const ET_EXEC = 2;
const X86_MACHINES = [3, 62];
const EM_AARCH64 = 183;
/** How far apart a compiler usually leaves an `adrp` and the `add` that completes the address, in bytes. */
const PAIR_DISTANCE = 32;

type VisitAddress = (address: number) => void;

export function visitCodeReferences(elf: Elf, target: ElfSection, visit: (offset: number) => void): void {
  const visitAddress: VisitAddress = (address) => {
    if (address >= target.address && address < target.address + target.size) visit(address - target.address);
  };
  const text = sectionNamed(elf.sections, ".text");
  if (text && elf.machine === EM_AARCH64) visitPagePairs(referringFields(elf, text), text.address, visitAddress);
  if (elf.reader.fields(16, 2, elf.bigEndian, "the ELF header").u16(0) !== ET_EXEC) return;
  if (X86_MACHINES.includes(elf.machine)) visitImmediates(referringFields(elf, text), visitAddress);
  // Low addresses, as in firmware, look like any number.
  for (const name of target.address < 1 << 20 ? [] : [".data", ".data.rel.ro", ".rodata"]) {
    const data = referringFields(elf, sectionNamed(elf.sections, name));
    const word = elf.wordSize;
    for (let at = 0; word === 8 && at + word <= data.bytes.length; at += word) visitAddress(data.uint(at, word));
  }
}

/** `mov REG, ADDRESS`, `mov MEMORY, ADDRESS` and `push ADDRESS`. */
function visitImmediates(code: Fields, visit: VisitAddress): void {
  for (let at = 0; at + 5 <= code.bytes.length; at++) {
    if ((code.bytes[at]! & 0xf8) === 0xb8 || code.bytes[at] === 0x68) visit(code.u32(at + 1));
    else if (code.bytes[at] === 0xc7 && (code.bytes[at + 1]! & 0x38) === 0) {
      const immediate = at + 1 + operandSize(code.bytes[at + 1]!);
      if (immediate + 4 <= code.bytes.length) visit(code.u32(immediate));
    }
  }
}

/** Of a ModRM byte, with the index and the displacement that it calls for. */
function operandSize(modRm: number): number {
  const [mode, base] = [modRm >> 6, modRm & 7];
  return mode === 3 ? 1 : 1 + Number(base === 4) + (mode === 1 ? 1 : mode === 2 || base === 5 ? 4 : 0);
}

function visitPagePairs({ bytes }: Fields, base: number, visit: VisitAddress): void {
  const code = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const adrp = code.getUint32(at, true);
    if ((adrp >>> 24 & 0x9f) !== 0x90) continue;
    const page = (Math.floor((base + at) / 4096) + ((adrp << 8 >> 13 << 2) | adrp >>> 29 & 3)) * 4096;
    for (let next = at + 4; next <= at + PAIR_DISTANCE && next + 4 <= bytes.length; next += 4) {
      const add = code.getUint32(next, true);
      if (add >>> 22 === 0x244 && (add >>> 5 & 31) === (adrp & 31)) visit(page + (add >>> 10 & 0xfff));
      if ((add & 31) === (adrp & 31)) break;
    }
  }
}
