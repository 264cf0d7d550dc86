// What others know a Mach-O file by: its exported and imported names, and an object's time.
import { decode } from "../../paths/mod.ts";
import { type MachO, sectionNamed } from "../formats/binary.ts";
import { STRING_TABLE } from "../formats/mach_o.ts";
import { type PlanContext, refuseUnlessForced } from "./request.ts";
import type { SectionEdits } from "./section_edits.ts";

const MH_OBJECT = 1;
const LC_SYMTAB = 2;
const DEBUGGING_OR_PRIVATE = 0xf0;
const EXTERNAL = 1;

export function keepLinkable(binary: MachO, edits: SectionEdits, context: PlanContext): void {
  const { reader, bigEndian } = binary;
  const header = reader.fields(0, 28, bigEndian, "the Mach-O header");
  if (header.u32(12) === MH_OBJECT) {
    // A program's debug map records it, and dsymutil and lldb pass over an object that is newer.
    context.findings.keepsTime = context.findings.mustBeAtomic = true;
    return;
  }
  const strings = sectionNamed(binary.sections, STRING_TABLE);
  if (!strings || edits.of(strings).length === 0) return;
  const word = header.u32(0) & 1 ? 8 : 4;
  const commands = reader.fields(24 + word, header.u32(20), bigEndian, "the list of load commands");
  let at = 0;
  while (commands.u32(at) !== LC_SYMTAB) at += commands.u32(at + 4);
  const symbols = reader.fields(
    commands.u32(at + 8),
    commands.u32(at + 12) * (8 + word),
    bigEndian,
    "the symbol table",
  );
  const renameAt = edits.renamesIn(strings);
  for (let entry = 0; entry < symbols.bytes.length; entry += 8 + word) {
    const names = (symbols.uint(entry + 4, 1) & (DEBUGGING_OR_PRIVATE | EXTERNAL)) === EXTERNAL &&
      renameAt(symbols.u32(entry));
    if (!names) continue;
    const problem = "other files link to it by that name, which the export trie holds in pieces";
    return refuseUnlessForced(context, `patching renames the dynamic symbol "${decode(names[0])}": ${problem}`);
  }
}
