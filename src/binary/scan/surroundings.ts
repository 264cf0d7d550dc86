// Reads the text around a hit.
import { decode, type Encoding, type Surroundings, unitAt } from "../../paths/mod.ts";
import type { LeakScope } from "./leak.ts";

/** In code units. */
export const LOOK_BEHIND = 256;
export const LOOK_AHEAD = 4096;
/** rustc's metadata ends each string with this byte, which is never valid UTF-8. */
const STRING_SENTINEL = 0xc1;
const NEWLINE = 0x0a;

export interface Place extends Pick<Surroundings, "isInSection" | "isAmongStrings"> {
  readonly scope: LeakScope | undefined;
}

/** `bytes` holds the hit at `at`, and what there is of its section around it. */
export function surroundingsOf(
  bytes: Uint8Array,
  at: number,
  encoding: Encoding,
  place: Place,
): Surroundings {
  const { scope, isInSection, isAmongStrings } = place;
  const { width } = encoding;
  const isInStringTable = scope === "debuginfo" || scope === "coverage";
  const size = width === 1 && (scope === "coverage" || scope === "metadata") ? storedSize(bytes, at, scope) : undefined;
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
    isInParagraph: bytes[start - 1] === NEWLINE || bytes[end] === NEWLINE,
  };
}

function isPrintable(unit: number): boolean {
  return unit >= 0x20 && unit !== 0x7f;
}

/** Coverage maps and Rust metadata put a string's size before it, as LEB128. */
function storedSize(bytes: Uint8Array, at: number, scope: LeakScope): number | undefined {
  const [low = 0, last = 0] = [bytes[at - 2], bytes[at - 1]];
  const sizes = low >= 0x80 ? [low - 0x80 + last * 0x80, last] : [last];
  return sizes.find((size) =>
    size > 1 && at + size <= bytes.length && bytes.subarray(at, at + size).every(isPrintable) &&
    (scope !== "metadata" || bytes[at + size] === STRING_SENTINEL)
  );
}
