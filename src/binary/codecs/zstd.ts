// Zstandard (RFC 8878). The decoder does not say where a frame ends, or that one is cut short, so the frame's blocks
// are counted off here.
import { Fields } from "../io/reader.ts";
import type { ByteStream } from "../io/stream.ts";
import type { Engine } from "./engine.ts";

const DATA = "the zstd data";
const FRAME_MAGIC = 0xfd2fb528;
const SINGLE_SEGMENT = 0x20;
const HAS_CHECKSUM = 0x04;
const REPEATED_BYTE_BLOCK = 1;

/** One frame. */
export function* unzstd(input: ByteStream, engine: Engine): Generator<Uint8Array> {
  const start = new Fields(input.peek(8), false, DATA);
  if (start.u32(0) !== FRAME_MAGIC) return input.skipTo(input.position + 8 + start.u32(4), DATA);
  engine.reset();
  for (const size of partSizes(input, start.uint(4, 1))) {
    for (const chunk of input.chunks(size, DATA)) yield* engine.decode(chunk);
  }
}

/** Of the header, each block and the checksum. The caller consumes each part before it asks for the next. */
function* partSizes(input: ByteStream, descriptor: number): Generator<number> {
  const isSingleSegment = (descriptor & SINGLE_SEGMENT) !== 0;
  const contentSizeField = [isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >> 6]!;
  yield 5 + (isSingleSegment ? 0 : 1) + [0, 1, 2, 4][descriptor & 3]! + contentSizeField;
  for (let isLast = false; !isLast;) {
    const header = new Fields(input.peek(3), false, DATA).uint(0, 3);
    isLast = (header & 1) === 1;
    yield 3 + ((header >> 1 & 3) === REPEATED_BYTE_BLOCK ? 1 : header >> 3);
  }
  if (descriptor & HAS_CHECKSUM) yield 4;
}
