import { decode } from "../../paths/mod.ts";
import { type Binary, endOf, sectionNamed } from "../formats/binary.ts";
import { sectionContents } from "../formats/compression.ts";
import { Reader } from "../io/reader.ts";
import type { PatchRequest } from "./request.ts";

const MAX_FILE_NAME = 255;

/** The names, without folders, of the `.dwo` files that hold the rest of a binary's debug information. */
export function dwoNamesOf(binary: Binary, request: PatchRequest): string[] {
  // Every skeleton unit needs the table of addresses.
  if (!sectionNamed(binary.sections, ".debug_addr")) return [];
  const strings = sectionNamed(binary.sections, ".debug_str");
  if (!strings?.size) return [];
  const reader = strings.compression ? Reader.of(sectionContents(binary, strings)) : binary.reader;
  const [start, end] = strings.compression ? [0, reader.size] : [strings.offset, endOf(strings)];
  const names: string[] = [];
  request.dwoSearcher.search(reader, start, end, false, (_needle, offset) => {
    const before = request.dwoSearcher.peek(reader, Math.max(start, offset - MAX_FILE_NAME), offset);
    const stem = before.subarray(before.findLastIndex((byte) => byte === 0 || byte === 0x2f) + 1);
    if (stem.length) names.push(`${decode(stem)}.dwo`);
  });
  return names;
}
