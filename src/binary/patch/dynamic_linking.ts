// What the dynamic loader reads of an ELF file's strings.
import { decode } from "../../paths/mod.ts";
import { type Elf, sectionNamed } from "../formats/binary.ts";
import { SHT_DYNSYM } from "../formats/elf.ts";
import { type PlanContext, refuseUnlessForced } from "./request.ts";
import { type SectionEdits, terminated } from "./section_edits.ts";

const SHT_VERSION_DEFINITIONS = 0x6ffffffd;
const SLASH = 0x2f;

export function keepLoadable(elf: Elf, edits: SectionEdits, context: PlanContext): void {
  const loader = sectionNamed(elf.sections, ".interp");
  if (loader && edits.of(loader).length && edits.before(loader).bytes[0] === SLASH) {
    const path = terminated(edits.after(loader), 0);
    if (path[0] !== SLASH) refuseUnlessForced(context, `the kernel would not find the loader at "${decode(path)}"`);
  }
  const symbols = elf.sections.find(({ type, isNoBits }) => type === SHT_DYNSYM && !isNoBits);
  const strings = symbols && elf.sections[symbols.link];
  if (!strings || edits.of(strings).length === 0) return;
  const renameAt = edits.renamesIn(strings);
  const entries = edits.before(symbols);
  for (let at = 0; at < entries.bytes.length; at += 8 + 2 * elf.wordSize) {
    const names = renameAt(entries.u32(at));
    if (!names) continue;
    const problem = "other files link to it by that name, and the hash table would no longer find it";
    refuseUnlessForced(context, `patching renames the dynamic symbol "${decode(names[0])}": ${problem}`);
    break;
  }
  // The first version of a library is named after the library, and carries the hash of that name.
  const versions = elf.sections.find(({ type }) => type === SHT_VERSION_DEFINITIONS);
  if (!versions?.size) return;
  const definitions = edits.before(versions);
  const names = renameAt(definitions.u32(definitions.u32(12)));
  if (names) edits.setInteger(versions, 8, 4, elfHash(names[1]));
}

function elfHash(name: Uint8Array): number {
  return name.reduce((hash, byte) => {
    const sum = (hash << 4) + byte;
    return (sum ^ sum >>> 24 & 0xf0) & 0x0fffffff;
  }, 0);
}
