// bzip2, a block at a time, with the decoder of the `unbzip2-stream` package.
import { codecSources } from "../../../generated/codecs.ts";
import { lazy } from "../../lazy.ts";
import { FormatError } from "../io/errors.ts";
import type { ByteStream } from "../io/stream.ts";

/** Reads a number of bits; `null` moves on to a whole byte. */
type ReadBits = (count: number | null) => number;

interface Library {
  readonly Bzip2Error: new () => Error;
  /** Returns the block size, in units of 100,000 bytes. */
  header(bits: ReadBits): number;
  /** Decodes a block and returns the checksum so far, or null at the end of the stream. */
  decompress(bits: ReadBits, put: (byte: number) => void, work: Int32Array, size: number, crc: number): number | null;
}

const library = lazy((): Library => {
  const load = new Function("module", `"use strict";${codecSources().bzip2Module}\nreturn module["exports"];`);
  return load({});
});

/** One stream. */
export function* bunzip2(input: ByteStream): Generator<Uint8Array> {
  const decoder: Library = Object.create(library());
  const { read, finish } = bitsOf(input);
  let output = new Uint8Array(1 << 20);
  let size = 0;
  const put = (byte: number): void => {
    if (size === output.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(output);
      output = larger;
    }
    output[size++] = byte;
  };
  try {
    const work = new Int32Array(100_000 * decoder.header(read));
    for (let crc: number | null = 0; (crc = decoder.decompress(read, put, work, work.length, crc)) !== null; size = 0) {
      yield output.subarray(0, size);
    }
  } catch (thrown) {
    throw thrown instanceof decoder.Bzip2Error ? new FormatError("the bzip2 data is damaged") : thrown;
  }
  finish();
}

function bitsOf(input: ByteStream): { read: ReadBits; finish(): void } {
  let chunk: Uint8Array = new Uint8Array(0);
  let [at, byte, bitsLeft] = [0, 0, 0];
  const read: ReadBits = (count) => {
    if (count === null) return bitsLeft = 0;
    let value = 0;
    for (let wanted = count; wanted > 0; wanted--) {
      if (bitsLeft === 0) {
        if (at === chunk.length) {
          input.advance(at);
          [chunk, at] = [input.available(), 0];
          if (chunk.length === 0) throw new FormatError("the bzip2 data is cut short");
        }
        byte = chunk[at++]!;
        bitsLeft = 8;
      }
      value = value << 1 | byte >> --bitsLeft & 1;
    }
    return value;
  };
  return { read, finish: () => input.advance(at) };
}
