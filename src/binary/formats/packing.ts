// Recognises, by their first bytes, the files that wrap others in compression or checksums.
import { hasMagic, type Reader } from "../io/reader.ts";

/** How many bytes `packingOfHead` needs: a tar header. */
export const HEAD_SIZE = 512;

const MAGICS = [
  ["gzip", "\x1f\x8b\x08"],
  ["xz", "\xfd7zXZ\0"],
  ["zstd", "\x28\xb5\x2f\xfd"],
  ["zip", "PK\x03\x04"],
  ["zip", "PK\x05\x06\0\0\0\0"],
  ["zip", "PK\x07\x08PK\x03\x04"],
  ["rpm", "\xed\xab\xee\xdb"],
  ["lzma", "\x5d\0\0"],
  ["lz4", "\x04\x22\x4d\x18"],
  ["lz4", "\x02\x21\x4c\x18"],
  ["lzip", "LZIP\x01"],
  ["lzop", "\x89LZO\0"],
  ["compress", "\x1f\x9d\x90"],
  ["snappy", "\xff\x06\0\0sNaPpY"],
  ["7z", "7z\xbc\xaf\x27\x1c"],
  ["rar", "Rar!\x1a\x07"],
  ["cab", "MSCF\0\0\0\0"],
  ["xar", "xar!\0"],
  ["pbzx", "pbzx\0"],
  ["squashfs", "hsqs"],
  ["squashfs", "sqsh\0"],
  ["cramfs", "\x45\x3d\xcd\x28"],
  ["wim", "MSWIM\0\0\0"],
  ["qcow", "QFI\xfb"],
] as const;

export type Packing = typeof MAGICS[number][0] | "bzip2" | "tar" | "cpio";

/** The kind of archive or compressed stream that the bytes begin with, if any. `ar` archives are not among them. */
export function packingOf(reader: Reader): Packing | undefined {
  return packingOfHead(reader.upTo(0, HEAD_SIZE));
}

export function packingOfHead(head: Uint8Array): Packing | undefined {
  if (isTarHeader(head)) return "tar";
  if (hasMagic(head, "BZh") && (hasMagic(head, "1AY&SY", 4) || hasMagic(head, "\x17rE8P\x90", 4))) return "bzip2";
  if (hasMagic(head, "07070") && /^07070[127][\da-f]{70}$/i.test(String.fromCharCode(...head.subarray(0, 76)))) {
    return "cpio";
  }
  // A parallel zstd begins with a frame that decoders skip.
  if (head[0]! >> 4 === 5 && hasMagic(head, "\x2a\x4d\x18", 1)) return "zstd";
  const packing = MAGICS.find(([, magic]) => hasMagic(head, magic))?.[0];
  return packing === "lzma" && !isLzmaHeader(head) ? undefined : packing;
}

/** Three bytes are too weak a sign. The dictionary's size is round, and the plain size unknown or modest. */
function isLzmaHeader(head: Uint8Array): boolean {
  const dictionary = head[3]! | head[4]! << 8;
  const isRound = dictionary > 0 && Number.isInteger(Math.log2(dictionary % 3 ? dictionary : dictionary / 3));
  return isRound && head[13] === 0 && (hasMagic(head, "\xff".repeat(8), 5) || hasMagic(head, "\0\0\0", 10));
}

/** The oldest tar files have no magic, but all have a checksum: the sum of the header with spaces in its place. */
export function isTarHeader(header: Uint8Array): boolean {
  if (header.length < HEAD_SIZE || (header[151]! & 0xf8) !== 0x30) return false;
  let [unsigned, signed] = [0, 0];
  for (let at = 0; at < HEAD_SIZE; at++) {
    const byte = at >= 148 && at < 156 ? 0x20 : header[at]!;
    unsigned += byte;
    signed += byte << 24 >> 24;
  }
  const stored = parseInt(String.fromCharCode(...header.subarray(148, 156)), 8);
  return stored === unsigned || stored === signed;
}
