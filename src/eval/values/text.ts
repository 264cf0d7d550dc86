// Text as Rust's `{:?}` escapes it. The results are also valid literals.
import { lazy } from "../../lazy.ts";

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\0": "\\0",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\\": "\\\\",
  '"': '\\"',
  "'": "\\'",
};

/** Printable characters that came with Unicode 17, which Rust knows and the JavaScript engine may not. */
const RECENT_PRINTABLE = "88f c5c cdc 20c1 2b96 a7ce-a7cf a7d2 a7d4 a7f1 fbc3-fbd2 fd90-fd91 fdc8-fdce 10940-10959 " +
  "10ec5-10ec7 10ed0-10ed8 11b61 11b65 11b67 11db0-11ddb 11de0-11de9 16ea0-16eb8 16ebb-16ed3 16ff2-16ff6 " +
  "187f8-187ff 18d09-18d1e 18d80-18df2 1ccfa-1ccfc 1ceba-1ced0 1cee0-1cef0 1e6c0-1e6de 1e6e0-1e6e2 1e6e4-1e6e5 " +
  "1e6e7-1e6ed 1e6f0-1e6f4 1e6fe-1e6ff 1f6d8 1f777-1f77a 1f8d0-1f8d8 1fa54-1fa57 1fa8a 1fa8e 1fac8 1facd 1faea " +
  "1faef 1fbfa 2b73a-2b73f 2cea2-2cead 323b0-33479";

const printablePattern = lazy(() =>
  new RegExp(
    `[^\\p{C}\\p{Z}\\p{Grapheme_Extend}]|[${RECENT_PRINTABLE.replace(/\w+/g, "\\u{$&}")}]`,
    "u",
  )
);

function isPrintable(character: string): boolean {
  return printablePattern().test(character);
}

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ??
    (isPrintable(character) ? character : `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

export function stringDebug(text: string): string {
  return `"${text.replace(/[^ -~]|["\\]/gu, escapeCharacter)}"`;
}

export function charDebug(code: number): string {
  return `'${String.fromCodePoint(code).replace(/[^ -~]|['\\]/u, escapeCharacter)}'`;
}

export function hexByte(byte: number): string {
  return byte.toString(16).padStart(2, "0");
}

/** One byte as it is written in a byte string. */
export function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  return SHORT_ESCAPES[character] ?? (byte >= 0x20 && byte < 0x7f ? character : `\\x${hexByte(byte)}`);
}

/** The contents of a `CStr`, without its terminator: UTF-8 where it is valid, and bytes elsewhere. */
export function cStringDebug(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at]!;
    const length = byte < 0xc2 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    const decoded = length > 1 ? decoder.decode(bytes.subarray(at, at + length)) : "";
    const isCharacter = length > 1 &&
      (decoded[0] !== "\ufffd" || (byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd));
    text += isCharacter ? escapeCharacter(decoded) : escapeByte(byte);
    at += isCharacter ? length : 1;
  }
  return `"${text}"`;
}
