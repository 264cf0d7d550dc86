import { lazy } from "../lazy.ts";

/** A way in which compilers store a path's characters. */
export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";
  /** Bytes per code unit. */
  readonly width: 1 | 2 | 4;
  readonly bigEndian: boolean;
}

export const UTF8: Encoding = { name: "utf-8", width: 1, bigEndian: false };

export const ENCODINGS: readonly Encoding[] = [
  UTF8,
  { name: "utf-16le", width: 2, bigEndian: false },
  { name: "utf-16be", width: 2, bigEndian: true },
  { name: "utf-32le", width: 4, bigEndian: false },
  { name: "utf-32be", width: 4, bigEndian: true },
];

const NOT_ASCII = /[\x80-\uffff]/;

const utf8Encoder = lazy(() => new TextEncoder());

export function encode(text: string, { width, bigEndian }: Encoding): Uint8Array {
  if (width === 1) return utf8Encoder().encode(text);
  // A scan encodes all its markers as it starts, so ASCII is widened without a loop in the interpreter.
  const units = !NOT_ASCII.test(text)
    ? utf8Encoder().encode(text)
    : (width === 4 ? [...text] : text.split("")).map((character) => character.codePointAt(0)!);
  // Every platform that Deno runs on is little-endian.
  const wide = new (width === 2 ? Uint16Array : Uint32Array)(units as number[]);
  const bytes = new Uint8Array(wide.buffer);
  if (!bigEndian) return bytes;
  wide.reverse();
  return bytes.reverse();
}

export function encodedSize(text: string, encoding: Encoding): number {
  return NOT_ASCII.test(text) ? encode(text, encoding).length : text.length * encoding.width;
}

/** The code unit that begins at byte `offset`. */
export function unitAt(bytes: Uint8Array, offset: number, { width, bigEndian }: Encoding): number {
  let unit = 0;
  for (let byte = 0; byte < width; byte++) unit = unit * 256 + bytes[offset + (bigEndian ? byte : width - 1 - byte)]!;
  return unit;
}

const utf8Decoder = lazy(() => new TextDecoder("utf-8", { ignoreBOM: true }));

/** Decodes, with U+FFFD for what is not valid. */
export function decode(bytes: Uint8Array, encoding: Encoding = UTF8): string {
  if (encoding.width === 1) return utf8Decoder().decode(bytes);
  let text = "";
  for (let offset = 0; offset + encoding.width <= bytes.length; offset += encoding.width) {
    const unit = unitAt(bytes, offset, encoding);
    text += unit <= 0x10ffff ? String.fromCodePoint(unit) : "\ufffd";
  }
  return text.toWellFormed();
}
