/** The text of a source file, byte-order mark included, or why its bytes are not Rust source. */
export function decodeSource(bytes: Uint8Array): string | { readonly problem: string } {
  const wide = wideEncoding(bytes);
  if (wide) return { problem: `it is encoded as ${wide}, and Rust source must be UTF-8` };
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return { problem: describeInvalidUtf8(bytes) };
  }
}

/** By the byte-order mark, or by the zero bytes around the first two characters, which are mostly ASCII. */
function wideEncoding([a, b, c, d]: Uint8Array): string | null {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    return "UTF-32";
  }
  const hasMark = (a === 0xff && b === 0xfe) || (a === 0xfe && b === 0xff);
  return hasMark || (a && b === 0 && c && d === 0) || (a === 0 && b && c === 0 && d) ? "UTF-16" : null;
}

function describeInvalidUtf8(bytes: Uint8Array): string {
  const repaired = new TextEncoder().encode(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  const offset = Math.max(0, bytes.findIndex((byte, index) => byte !== repaired[index]));
  const line = bytes.subarray(0, offset).reduce((count, byte) => count + Number(byte === 10), 1);
  const guess = bytes.includes(0) ? "it looks like a binary file" : "it may be in Latin-1 or another legacy encoding";
  return `it is not valid UTF-8 (byte 0x${bytes[offset]!.toString(16)} on line ${line}); ${guess}`;
}
