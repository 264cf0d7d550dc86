// Meson keeps a build folder's settings, paths included, as Python pickles, in which each string carries its length.
import { concatBytes } from "../binary/mod.ts";

const PROTOCOL = 0x80;
const FRAME = 0x95;
const STOP = 0x2e;
const SHORT_STRING = 0x8c;
const STRING = 0x58;
/** The opcodes of binary protocols by the size of their argument, or of the length that precedes it. */
const FIXED: Readonly<Record<number, string>> = {
  0: "()012NQRabdelostu}]\x81\x85\x86\x87\x88\x89\x8f\x90\x91\x92\x93\x94.",
  1: "Khq\x80\x82",
  2: "M\x83",
  4: "Jjr\x84",
  8: "G\x95",
};
const COUNTED: Readonly<Record<number, string>> = { 1: "CU\x8a\x8c", 4: "BTX\x8b" };

function sizeIn(table: Readonly<Record<number, string>>, opcode: number): number | undefined {
  const size = Object.keys(table).find((size) => table[Number(size)]!.includes(String.fromCharCode(opcode)));
  return size === undefined ? undefined : Number(size);
}

/** The pickle with `change` applied to its strings, or undefined if the bytes are not a pickle that kiln can follow. */
export function changePickledStrings(bytes: Uint8Array, change: (text: string) => string): Uint8Array | undefined {
  if (bytes[0] !== PROTOCOL) return undefined;
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    const opcode = bytes[at]!;
    const lengthSize = sizeIn(COUNTED, opcode) ?? 0;
    const start = at + 1 + lengthSize;
    const size = lengthSize
      ? bytes.subarray(at + 1, start).reduceRight((sum, byte) => sum * 256 + byte, 0)
      : sizeIn(FIXED, opcode);
    if (size === undefined) return undefined;
    const text = opcode === SHORT_STRING || opcode === STRING
      ? new TextDecoder().decode(bytes.subarray(start, start + size))
      : "";
    const changed = text && change(text);
    if (changed !== text) pieces.push(pickledString(changed));
    // Frames are optional, and their lengths would now be wrong.
    else if (opcode !== FRAME) pieces.push(bytes.subarray(at, start + size));
    if (opcode === STOP) return concatBytes(pieces);
    at = start + size;
  }
  return undefined;
}

function pickledString(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  const header = new Uint8Array([STRING, 0, 0, 0, 0]);
  new DataView(header.buffer).setUint32(1, bytes.length, true);
  return concatBytes([header, bytes]);
}
