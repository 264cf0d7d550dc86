// Works out the edits for one binary and its members. Nothing is written here.
import { InputError } from "../../diagnostics/mod.ts";
import { type Binary, innerName, type Member, namesOf, type Section } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { readMember } from "../formats/detect.ts";
import { packingOf } from "../formats/packing.ts";
import { opaqueContents, regionsOf } from "../formats/regions.ts";
import { resizeMembers } from "./archive_layout.ts";
import { keepLoadable } from "./dynamic_linking.ts";
import { type Edit, growthOf, overwrite, sortEdits } from "./edits.ts";
import { restoreIntegrity } from "./integrity.ts";
import { keepLinkable } from "./mach_o_symbols.ts";
import { MatchFinder } from "./matches.ts";
import { repairNameIndexes } from "./name_indexes.ts";
import { isPdb, planPdb } from "./pdb.ts";
import { recompress, type Recompressed, storeRecompressed } from "./recompress.ts";
import { type PlanContext, Refusal } from "./request.ts";
import { payloadsOf, reportSealed, type Sealed, sealOf } from "./sealed.ts";
import { SectionEdits } from "./section_edits.ts";
import { keepSharedTails } from "./shared_tails.ts";
import { dwoNamesOf } from "./split_dwarf.ts";
import { headerChecksums, readTar } from "./tar.ts";

/** Sorted edits, with offsets from the start of the binary. `extra` are edits that the caller wants included. */
export function planBinary(binary: Binary, context: PlanContext, extra: readonly Edit[] = []): Edit[] {
  const { reader } = binary;
  const tar = binary.format === "raw" && packingOf(reader) === "tar" ? readTar(reader) : undefined;
  const seal = tar?.hasDigests ? "an archive that lists its members' digests" : sealOf(binary);
  if (seal) {
    reportSealed(reader, { offset: 0, size: reader.size, what: seal }, context);
    return [];
  }
  if (tar) return planTar(tar.binary, context);
  if (isPdb(reader)) return sortEdits(planPdb(reader, context));
  const payloads = payloadsOf(binary);
  for (const payload of payloads) reportSealed(reader, payload, context);
  const opaque = opaqueContents(binary);
  if (opaque) context.findings.opaqueContents.add(opaque);
  for (const name of dwoNamesOf(binary, context.request)) context.findings.dwoNames.add(name);
  const edits = sortEdits([planSections(binary, payloads, context), planMembers(binary, context), extra].flat());
  if (payloads.length && growthOf(edits)) {
    throw new Refusal(`a section would grow, and move the ${payloads[0]!.what} after it`);
  }
  return edits.length ? restoreIntegrity(binary, edits, context) : edits;
}

function planTar(tar: Binary, context: PlanContext): Edit[] {
  const edits = sortEdits([...planSections(tar, [], context), ...planMembers(tar, context)]);
  const checksums = headerChecksums(tar, edits);
  if (checksums.length) context.findings.mustBeAtomic = true;
  return sortEdits(edits.concat(checksums));
}

function planSections(binary: Binary, payloads: readonly Sealed[], context: PlanContext): Edit[] {
  const { request, findings } = context;
  const replaced = newContents(binary, context);
  const isReplaced = (region: Section): boolean => namesOf(region).some((name) => request.options.sections?.has(name));
  const regions = regionsOf(binary).filter((region) => request.selects(region) && !isReplaced(region));
  const planned = new SectionEdits(binary);
  const finder = new MatchFinder(binary, context, planned, payloads);
  finder.searchPlain(regions.filter((region) => !region.compression));
  for (const section of regions.filter((region) => region.compression)) {
    finder.searchDecompressed(section, sectionContents(binary, section));
  }
  finder.reportUnreplaced();
  if (planned.sections.length) repairDependants(binary, planned, context);
  const edits = planned.sections.filter((section) => !section.compression)
    .flatMap((section) => planned.of(section).map((edit) => ({ ...edit, offset: section.offset + edit.offset })));
  const recompressed: Recompressed[] = planned.sections.filter((section) => section.compression)
    .map((section) => recompress(section, planned.after(section)));
  for (const [section, contents] of replaced) {
    if (section.compression) recompressed.push(recompress(section, contents));
    else if (contents.length) edits.push(overwrite(section.offset, contents));
  }
  if (recompressed.length === 0) return edits;
  findings.mustBeAtomic = true;
  return edits.concat(storeRecompressed(binary, recompressed));
}

/** Mends the structures that depend on the replaced bytes, or refuses. Checksums of the whole file come later. */
function repairDependants(binary: Binary, edits: SectionEdits, context: PlanContext): void {
  if (binary.format === "elf") {
    keepSharedTails(binary, edits, context);
    keepLoadable(binary, edits, context);
  } else if (binary.format === "mach-o") keepLinkable(binary, edits, context);
  repairNameIndexes(binary, edits, context);
  if (edits.hasRepairs) context.findings.mustBeAtomic = true;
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
  if (binary.format !== "archive") throw new Refusal("a compressed section no longer fits in its member");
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
