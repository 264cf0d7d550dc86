// Divides a binary into the ranges that are searched, and knows which of them a byte search cannot see into.
import { FormatError } from "../io/errors.ts";
import { type Binary, endOf, type Range, type Section } from "./binary.ts";
import { compressedNameLists, compressedProfileNames, COVERAGE_MAP_NAME, PROFILE_NAMES_NAME } from "./coverage.ts";

const BITCODE_SECTION = /^\.llvmbc$|^\.llvm\.lto$|^__LLVM,__bitcode$/;
const GCC_LTO_SECTION = /^\.gnu\.lto_|^__GNU_LTO,/;
const MINI_DEBUG_INFO = ".gnu_debugdata";

/**
 * Every byte outside the members, once and in order: the sections, and nameless ones for what lies between them.
 * A section that was not divided is returned as the same object.
 */
export function regionsOf(binary: Binary): Section[] {
  const stored = binary.sections.filter((section) => section.size > 0 && !section.isNoBits);
  const sections = stored.flatMap((section) => divide(binary, section));
  const hasSections = stored.length > 0 || binary.members.length > 0;
  const gap: Section = { name: null, offset: 0, size: binary.reader.size, kind: hasSections ? "table" : "data" };
  if (binary.format === "archive") return fill(sections, binary.members, { ...gap, kind: "table" });
  if (binary.format === "packed") return [{ ...gap, sealed: "the file is compressed or has checksums" }];
  return fill(sections, binary.members, gap);
}

function divide(binary: Binary, section: Section): Section[] {
  const name = section.name ?? "";
  if (GCC_LTO_SECTION.test(name) || name === MINI_DEBUG_INFO) return [{ ...section, sealed: "it is compressed" }];
  if (PROFILE_NAMES_NAME.test(name) && !section.compression) {
    const names = { ...section, sealed: "profile records refer to its names by their hash" };
    return fill(compressedProfileNames(binary, names), [], names);
  }
  if (!COVERAGE_MAP_NAME.test(name) || section.compression) return [section];
  const map = { ...section, sealed: "coverage records refer to its file names by their hash" };
  return fill(compressedNameLists(binary, map), [], map);
}

/** Sorts `sections`, and covers what neither they nor `holes` do of `whole` with pieces of it. */
function fill(sections: readonly Section[], holes: readonly Range[], whole: Section): Section[] {
  const regions: Section[] = [];
  let position = whole.offset;
  for (const range of [...sections, ...holes].sort((a, b) => a.offset - b.offset)) {
    if (range.offset > position) regions.push({ ...whole, offset: position, size: range.offset - position });
    if ("kind" in range) {
      const section = range as Section;
      if (range.offset >= position) regions.push(section);
      else if (section.compression || regions.at(-1)?.compression) {
        throw new FormatError(`section ${section.name} overlaps another, and one of them is compressed`);
      } else if (endOf(range) > position) regions.push({ ...section, offset: position, size: endOf(range) - position });
    }
    position = Math.max(position, endOf(range));
  }
  if (position < endOf(whole)) regions.push({ ...whole, offset: position, size: endOf(whole) - position });
  return regions;
}

/** What a binary holds in which a path can be stored unseen, if anything. */
export function opaqueContents(binary: Binary): string | undefined {
  const has = (pattern: RegExp): boolean =>
    binary.sections.some(({ name, size }) => size > 0 && pattern.test(name ?? ""));
  if (binary.format === "packed") return "compressed data";
  if (binary.format === "bitcode" || has(BITCODE_SECTION)) return "LLVM bitcode";
  if (has(GCC_LTO_SECTION)) return "GCC LTO bytecode";
  return binary.sections.some(({ name }) => name === MINI_DEBUG_INFO) ? `compressed ${MINI_DEBUG_INFO}` : undefined;
}
