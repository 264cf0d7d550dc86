// The .xz container. XZ Embedded refuses streams that are checked with SHA-256, as rpm's are, and those that state a
// dictionary of over 64 MiB, even if they are too short to use it. So the blocks are counted off here, and handed on
// under headers that it accepts.
import { BeyondKiln, FormatError } from "../io/errors.ts";
import { Fields, integerBytes } from "../io/reader.ts";
import type { ByteStream } from "../io/stream.ts";
import { updateCrc32 } from "./engine.ts";
import type { XzDecoder } from "./xz_decoder.ts";

const DATA = "the xz data";
/** None, CRC-32 and CRC-64. */
const KNOWN_CHECKS = [0, 1, 4];
const LZMA2 = 0x21;
/** 64 MiB, as a block header writes it. */
const LARGEST_DICTIONARY = 28;
const FOOTER_SIZE = 12;

/** One stream. */
export function* unxz(input: ByteStream, decoder: XzDecoder): Generator<Uint8Array> {
  let isDictionaryCut = false;
  try {
    yield* decoder.decode(acceptableStream(input, () => isDictionaryCut = true));
  } catch (thrown) {
    if (!isDictionaryCut || !(thrown instanceof FormatError)) throw thrown;
    throw new BeyondKiln(`${DATA} is damaged, or needs a dictionary over the limit of 64 MiB`);
  }
  skipIndex(input);
}

/** The stream up to its index. */
function* acceptableStream(input: ByteStream, onDictionaryCut: () => void): Generator<Uint8Array> {
  const header = input.take(12, DATA);
  const check = header[7]!;
  if (header[6] !== 0 || check > 15) throw new FormatError("the xz header is not valid");
  const checkSize = check && 4 << Math.floor((check - 1) / 3);
  const isCheckKnown = KNOWN_CHECKS.includes(check);
  if (!isCheckKnown) amend(header, 7, 0, 6);
  yield header;
  for (let units; (units = new Fields(input.peek(1), false, DATA).next(1)) !== 0;) {
    const start = input.position;
    yield acceptableBlockHeader(input.take(4 * (units + 1), DATA), onDictionaryCut);
    for (let size = 0; size !== 1;) yield* input.chunks(size = lzma2ChunkSize(input), DATA);
    yield* input.chunks((start - input.position) & 3, DATA);
    const sum = input.take(checkSize, DATA);
    if (isCheckKnown) yield sum;
  }
}

function acceptableBlockHeader(header: Uint8Array, onDictionaryCut: () => void): Uint8Array {
  const fields = new Fields(header, false, "an xz block header");
  const flags = fields.uint(1, 1);
  fields.position = 2;
  for (const hasSize of [0x40, 0x80]) if (flags & hasSize) fields.leb128();
  const filter = fields.leb128();
  if (filter > LZMA2) throw new FormatError("an xz block header is not valid");
  if (filter !== LZMA2) throw new BeyondKiln(`kiln cannot undo xz's ${filter === 3 ? "delta" : "branch (BCJ)"} filter`);
  if (fields.uint(fields.position + 1, 1) > LARGEST_DICTIONARY) {
    amend(header, fields.position + 1, LARGEST_DICTIONARY, 0);
    onDictionaryCut();
  }
  return header;
}

/** Changes a byte of a header that ends with the CRC-32 of its bytes from `checkedFrom` on. */
function amend(header: Uint8Array, at: number, value: number, checkedFrom: number): void {
  header[at] = value;
  header.set(integerBytes(updateCrc32(header.subarray(checkedFrom, -4)), 4, false), header.length - 4);
}

/** With its header. Only the end marker has size 1. */
function lzma2ChunkSize(input: ByteStream): number {
  const header = new Fields(input.peek(5), true, DATA);
  const control = header.uint(0, 1);
  if (control === 0) return 1;
  return control < 0x80 ? 4 + header.u16(1) : (control < 0xc0 ? 6 : 7) + header.u16(3);
}

function skipIndex(input: ByteStream): void {
  const start = input.position;
  const number = (): number => {
    const fields = new Fields(input.peek(9), false, "the xz index");
    const value = fields.leb128();
    input.advance(fields.position);
    return value;
  };
  input.advance(1);
  for (let left = 2 * number(); left > 0; left--) number();
  input.skipTo(input.position + ((start - input.position) & 3) + 4 + FOOTER_SIZE, "the xz index");
}
