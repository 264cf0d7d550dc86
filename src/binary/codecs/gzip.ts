// Deflate, bare and in gzip's frame (RFC 1952).
import { decode } from "../../paths/mod.ts";
import { FormatError } from "../io/errors.ts";
import { Fields } from "../io/reader.ts";
import type { ByteStream } from "../io/stream.ts";
import { type Engine, updateCrc32 } from "./engine.ts";

const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
const MAX_TEXT_SIZE = 1 << 16;
const HEADER = "the gzip header";

/** Ends with the deflate data or with the input: only the frame around it can tell which. */
export function* inflate(input: ByteStream, engine: Engine): Generator<Uint8Array> {
  engine.reset();
  for (let chunk; (chunk = input.available()).length > 0;) {
    const taken = yield* engine.decode(chunk);
    input.advance(taken);
    if (taken < chunk.length) return;
  }
}

/** One gzip member. `onText` gets the file name and the comment in its header. */
export function* gunzip(input: ByteStream, engine: Engine, onText: (text: string) => void): Generator<Uint8Array> {
  const flags = input.take(10, HEADER)[3]!;
  if (flags & FLAG.extra) input.take(new Fields(input.take(2, HEADER), false, HEADER).u16(0), HEADER);
  if (flags & FLAG.name) onText(takeText(input));
  if (flags & FLAG.comment) onText(takeText(input));
  if (flags & FLAG.headerCrc) input.take(2, HEADER);
  let crc = 0;
  for (const chunk of inflate(input, engine)) {
    if (chunk.length > 0) crc = updateCrc32(chunk, crc);
    yield chunk;
  }
  const trailer = new Fields(input.take(8, "the gzip data"), false, "the gzip trailer");
  if (trailer.u32(0) !== crc) throw new FormatError("the gzip data does not match its checksum");
}

function takeText(input: ByteStream): string {
  let end = input.available().indexOf(0);
  if (end < 0) end = input.peek(MAX_TEXT_SIZE).indexOf(0);
  if (end < 0) throw new FormatError(`${HEADER} has a name without an end`);
  return decode(input.take(end + 1, HEADER).subarray(0, end));
}
