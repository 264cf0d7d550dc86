// LLVM's coverage map and profile data keep their names in lists that are compressed one by one.
import { FormatError } from "../io/errors.ts";
import { alignUp, Fields } from "../io/reader.ts";
import type { Binary, Section } from "./binary.ts";

export const COVERAGE_MAP_NAME = /(?:^|,)__llvm_covmap$|^\.lcovmap/;
export const PROFILE_NAMES_NAME = /(?:^|,)__llvm_(?:prf_v?names|covnames)$|^\.l(?:prfv?n|covn)/;
const HEADER_SIZE = 16;
/** As stored: version 4 brought compression. */
const FIRST_COMPRESSING_VERSION = 3;

/** The compressed lists in a coverage map, as sections. A layout that kiln does not know ends the search. */
export function compressedNameLists({ reader, bigEndian }: Binary, map: Section): Section[] {
  const lists: Section[] = [];
  const fields = new Fields(reader.bytes(map.offset, map.size, "the coverage map"), bigEndian, "the coverage map");
  try {
    for (let at = 0; at + HEADER_SIZE < map.size && fields.u32(at + 12) >= FIRST_COMPRESSING_VERSION;) {
      const end = at + HEADER_SIZE + fields.u32(at + 4);
      fields.position = at + HEADER_SIZE;
      const [, plainSize, size] = [fields.leb128(), fields.leb128(), fields.leb128()];
      if (end > map.size || size > 0 && fields.position + size !== end) break;
      const compression = { method: "zlib", headerSize: 0, plainSize } as const;
      if (size > 0) lists.push({ ...map, offset: map.offset + fields.position, size, compression });
      at = alignUp(end, 8);
    }
  } catch (thrown) {
    if (!(thrown instanceof FormatError)) throw thrown;
  }
  return lists;
}

/** The same for the names of profiled functions, which for a static one begin with its source file. */
export function compressedProfileNames({ reader }: Binary, names: Section): Section[] {
  const lists: Section[] = [];
  const fields = reader.fields(names.offset, names.size, false, "the profile's names");
  try {
    while (fields.position < names.size) {
      const plainSize = fields.leb128();
      // Padding between the lists of two objects.
      if (plainSize === 0) continue;
      const size = fields.leb128();
      if (fields.position + size > names.size) break;
      const compression = { method: "zlib", headerSize: 0, plainSize } as const;
      if (size > 0) lists.push({ ...names, offset: names.offset + fields.position, size, compression });
      fields.position += size || plainSize;
    }
  } catch (thrown) {
    if (!(thrown instanceof FormatError)) throw thrown;
  }
  return lists;
}
