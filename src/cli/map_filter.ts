// Passing stdin through a function of each line, byte for byte and as the lines arrive.
import { concatBytes } from "../binary/mod.ts";
import { printableLines } from "../diagnostics/mod.ts";
import { stdout } from "./terminal.ts";

const CHUNK_SIZE = 1 << 16;
const NEWLINE = 0x0a;

/** A line that is not UTF-8 keeps each byte above ASCII as a lone surrogate, which no valid text has. */
const BYTE_SURROGATES = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;

function decodeLosslessly(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const oneEach = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return oneEach.replace(/[\x80-\xff]+/g, (run) => {
      const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(run, codeOf));
      return text.includes("\ufffd")
        ? run.replace(/./gs, (byte) => String.fromCharCode(BYTE_SURROGATES + codeOf(byte)))
        : text;
    });
  }
}

function codeOf(character: string): number {
  return character.charCodeAt(0);
}

/** Pipes get the exact bytes. A terminal gets text that cannot steer it. */
export function writeText(text: string): void {
  if (stdout.isTerminal) return stdout.write(printableLines(text));
  text.split(STRAY_BYTE).forEach((part, index) => {
    stdout.write(index % 2 ? Uint8Array.of(codeOf(part) - BYTE_SURROGATES) : part);
  });
}

export function filterLines(change: (line: string) => string): void {
  const pass = (bytes: Uint8Array): void => {
    const text = decodeLosslessly(bytes);
    writeText((text.endsWith("\n") ? text : `${text}\n`).replace(/[^\r\n]+/g, (line) => change(line)));
  };
  let unfinished: Uint8Array[] = [];
  for (let chunk, count; (count = Deno.stdin.readSync(chunk = new Uint8Array(CHUNK_SIZE))) !== null;) {
    const end = chunk.lastIndexOf(NEWLINE, count - 1) + 1;
    if (end > 0) {
      pass(concatBytes([...unfinished, chunk.subarray(0, end)]));
      unfinished = [];
    }
    if (end < count) unfinished.push(chunk.subarray(end, count));
  }
  if (unfinished.length) pass(concatBytes(unfinished));
}
