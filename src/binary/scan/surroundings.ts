// Reads the text around a hit.
import { decode, type Encoding, type Surroundings, unitAt } from "../../paths/mod.ts";
import type { Binary, Section } from "../formats/binary.ts";
import { LABEL_SECTIONS, type LeakScope, scopeOfPlace } from "./leak.ts";
import { isPythonBytecode } from "./producer.ts";

/** In code units. */
export const LOOK_BEHIND = 256;
export const LOOK_AHEAD = 4096;
/** rustc's metadata ends each string with this byte, which is never valid UTF-8. */
const STRING_SENTINEL = 0xc1;
const NEWLINE = 0x0a;
const FILE_NAME = /\w\.[a-z]{1,5}$/;
/** The tags of strings in Python's marshal format, without the top bit. */
const MARSHAL = { short: "zZ", long: "aAuts" };
/** Text that tools write, in which a quoted path is a value and not an example. */
const GENERATED_TEXT = /\.(?:json|map|la|pc|cmake|prl)$/;

/** What holds for every hit in a region. */
export interface Setting extends Pick<Surroundings, "isInSection" | "isAmongStrings" | "isGenerated" | "isBytecode"> {
  readonly scope: LeakScope | undefined;
}

/** `name` is that of the file or member. */
export function settingOf(binary: Binary, region: Section, name: string): Setting {
  const isPlainFile = binary.format === "raw" || binary.format === "packed";
  const isPath = region.name === LABEL_SECTIONS.link || region.name === LABEL_SECTIONS.name;
  return {
    scope: isPath ? undefined : scopeOfPlace(region.name, name),
    isInSection: !isPlainFile || isPath,
    isAmongStrings: /str(?:\.dwo)?$|covmap/.test(region.name ?? ""),
    isGenerated: isPlainFile && GENERATED_TEXT.test(name),
    isBytecode: isPythonBytecode(binary),
  };
}

/** `bytes` holds the hit at `at`, and what there is of its section around it. */
export function surroundingsOf(
  bytes: Uint8Array,
  at: number,
  encoding: Encoding,
  setting: Setting,
): Surroundings {
  const { scope, isInSection, isAmongStrings, isGenerated, isBytecode } = setting;
  const { width } = encoding;
  const isInStringTable = scope === "debuginfo" || scope === "coverage";
  const size = width === 1 ? storedSize(bytes, at, setting) : undefined;
  let start = at;
  while (size === undefined && start >= width && isPrintable(unitAt(bytes, start - width, encoding))) start -= width;
  const limit = size === undefined ? bytes.length : at + size;
  let end = at;
  while (end + width <= limit && isPrintable(width === 1 ? bytes[end]! : unitAt(bytes, end, encoding))) end += width;
  const before = start < at ? decode(bytes.subarray(start, at), encoding) : "";
  const after = decode(bytes.subarray(at, end), encoding);
  const invalid = after.indexOf("\ufffd");
  return {
    before: before.slice(before.lastIndexOf("\ufffd") + 1),
    text: invalid < 0 ? after : after.slice(0, invalid),
    isTerminated: invalid < 0 && (end + width > limit || unitAt(bytes, end, encoding) === 0),
    isInStringTable,
    isInSection,
    isAmongStrings,
    isGenerated,
    isBytecode,
    isSized: size !== undefined,
    isInParagraph: size === undefined && (bytes[start - 1] === NEWLINE || bytes[end] === NEWLINE),
  };
}

function isPrintable(unit: number): boolean {
  return unit >= 0x20 && unit !== 0x7f;
}

/** The size of the string that begins at `at`, if it is stored before it. Its last byte may look like a letter. */
function storedSize(bytes: Uint8Array, at: number, { scope, isBytecode, isAmongStrings }: Setting): number | undefined {
  if (isAmongStrings && scope !== "coverage") return undefined;
  const back = (distance: number): number => bytes[at - distance] ?? 0;
  const isText = (size: number): boolean =>
    size > 1 && at + size <= bytes.length && bytes.subarray(at, at + size).every(isPrintable);
  const leb128 = back(2) >= 0x80 ? [back(2) - 0x80 + back(1) * 0x80, back(1)] : [back(1)];
  if (scope === "coverage") return leb128.find(isText);
  if (scope === "metadata") return leb128.find((size) => isText(size) && bytes[at + size] === STRING_SENTINEL);
  const word = back(1) === 0 && back(2) === 0 ? back(4) + 256 * back(3) : 0;
  if (isBytecode) {
    const isTagged = (tags: string, distance: number): boolean =>
      tags.includes(String.fromCharCode(back(distance) & 0x7f));
    return [isTagged(MARSHAL.long, 5) ? word : 0, isTagged(MARSHAL.short, 2) ? back(1) : 0].find(isText);
  }
  // Java's classes, protocol buffers, WebAssembly and many others. Nothing says that a size is there, so it must follow
  // a byte that is not text, and lead to where the text or a file's name ends.
  if (at < 2 || back(2) >= 0x20 && back(2) < 0x7f) return undefined;
  return [word, 256 * back(2) + back(1), ...leb128].find((size) =>
    isText(size) && (!isPrintable(bytes[at + size] ?? 0) || FILE_NAME.test(decode(bytes.subarray(at, at + size))))
  );
}
