// Readers of binary formats and archives, scanning and patching.
export { type Binary, innerName, type Section } from "./formats/binary.ts";
export { sectionContents } from "./formats/compression.ts";
export { readBinary, readMember } from "./formats/detect.ts";
export { type Packing, packingOf } from "./formats/packing.ts";
export { regionsOf } from "./formats/regions.ts";
export { type FileMessage, FormatError } from "./io/errors.ts";
export { hex, placeName } from "./io/names.ts";
export { commonLength, concatBytes, Reader, sameBytes } from "./io/reader.ts";
export { withFile } from "./io/source.ts";
export { walkFiles } from "./io/walk.ts";
export { refix, type RefixOptions, type RefixResult } from "./patch/refix.ts";
export type { Leak } from "./scan/leak.ts";
export { groupLeaks } from "./scan/remedy.ts";
export { toSarif } from "./scan/sarif.ts";
export { scan, type ScanOptions, type ScanResult } from "./scan/scan.ts";
