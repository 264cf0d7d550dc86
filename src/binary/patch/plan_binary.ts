// Works out the edits for one binary and its members. Nothing is written here.
import { InputError } from "../../diagnostics/mod.ts";
import { type Binary, innerName, type Member, namesOf, type Section } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { readMember } from "../formats/detect.ts";
import { opaqueContents, regionsOf } from "../formats/regions.ts";
import { resizeMembers } from "./archive_layout.ts";
import { type Edit, growthOf, overwrite, sortEdits } from "./edits.ts";
import { restoreIntegrity } from "./integrity.ts";
import { MatchFinder } from "./matches.ts";
import { recompress, type Recompressed, storeRecompressed } from "./recompress.ts";
import { type PlanContext, Refusal } from "./request.ts";
import { checkSharedTails } from "./shared_tails.ts";
import { dwoNamesOf } from "./split_dwarf.ts";

/** Sorted edits, with offsets from the start of the binary. `extra` are edits that the caller wants included. */
export function planBinary(binary: Binary, context: PlanContext, extra: readonly Edit[] = []): Edit[] {
  const opaque = opaqueContents(binary);
  if (opaque) context.findings.opaqueContents.add(opaque);
  for (const name of dwoNamesOf(binary, context.request)) context.findings.dwoNames.add(name);
  const edits = sortEdits([planSections(binary, context), planMembers(binary, context), extra].flat());
  return edits.length ? restoreIntegrity(binary, edits, context) : edits;
}

function planSections(binary: Binary, context: PlanContext): Edit[] {
  const { request, findings } = context;
  const replaced = newContents(binary, context);
  const isReplaced = (region: Section): boolean => namesOf(region).some((name) => request.options.sections?.has(name));
  const regions = regionsOf(binary).filter((region) => request.selects(region) && !isReplaced(region));
  const finder = new MatchFinder(binary, context);
  finder.searchPlain(regions.filter((region) => !region.compression));
  const edits = [...finder.edits.values()].flat();
  const recompressed: Recompressed[] = [];
  for (const section of regions.filter((region) => region.compression)) {
    const contents = sectionContents(binary, section);
    const matches = finder.searchDecompressed(section, contents);
    for (const { offset, bytes } of matches) contents.set(bytes, offset);
    if (matches.length) recompressed.push(recompress(section, contents));
  }
  for (const [section, contents] of replaced) {
    if (section.compression) recompressed.push(recompress(section, contents));
    else if (contents.length) edits.push(overwrite(section.offset, contents));
  }
  finder.reportUnreplaced();
  if (binary.format === "elf") checkSharedTails(binary, finder.edits, context);
  if (recompressed.length === 0) return edits;
  findings.mustBeAtomic = true;
  return edits.concat(storeRecompressed(binary, recompressed));
}

/** The sections that `--section` names, each with contents of exactly its size. */
function newContents(binary: Binary, { request, findings }: PlanContext): Map<Section, Uint8Array> {
  const contents = new Map<Section, Uint8Array>();
  const { sections, pad } = request.options;
  if (!sections?.size) return contents;
  const undivided = new Set(regionsOf(binary));
  for (const section of binary.sections) {
    const name = namesOf(section).find((name) => sections.has(name));
    if (name === undefined) continue;
    const data = sections.get(name)!;
    const size = section.compression?.plainSize ?? section.size;
    if (section.isNoBits) throw new Refusal(`section ${name} is NOBITS: it has no bytes in the file to replace`);
    if (data.length > size || data.length < size && !pad) {
      const hint = data.length < size ? "; `--pad` fills the rest with zeros" : "";
      throw new Refusal(`section ${name} has ${size} bytes, but the new data has ${data.length}${hint}`);
    }
    if (size > 0 && !undivided.has(section)) throw new Refusal(`section ${name} cannot be replaced as a whole`);
    const padded = section.compression ? sectionContents(binary, section).fill(0) : new Uint8Array(size);
    padded.set(data);
    contents.set(section, padded);
    findings.replacedSections.add(name);
  }
  return contents;
}

function planMembers(binary: Binary, context: PlanContext): Edit[] {
  const edits: Edit[] = [];
  const growths = new Map<Member, number>();
  for (const member of binary.members) {
    const inner = planMember(binary, member, context);
    for (const edit of inner) edits.push({ ...edit, offset: member.offset + edit.offset });
    const growth = growthOf(inner);
    if (growth) growths.set(member, growth);
  }
  if (growths.size === 0) return edits;
  if (binary.format !== "archive") throw new Refusal("a compressed section no longer fits in its slice");
  return edits.concat(resizeMembers(binary, growths));
}

function planMember(container: Binary, member: Member, outer: PlanContext): Edit[] {
  const context = { ...outer, member: innerName(outer.member, member.name), depth: outer.depth + 1 };
  try {
    return planBinary(readMember(container, member, context.depth), context);
  } catch (thrown) {
    if (thrown instanceof InputError) thrown.message = `member ${member.name}: ${thrown.message}`;
    throw thrown;
  }
}
