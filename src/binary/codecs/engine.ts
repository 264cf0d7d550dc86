// Drives a decoder of `node:zlib` a chunk at a time. Its public interfaces are asynchronous or take the whole input at
// once, so this calls the handle beneath them, as the module's own `…Sync` functions do.
import { zlib } from "../formats/compression.ts";
import { FormatError } from "../io/errors.ts";

interface NodeEngine {
  readonly _handle: {
    onerror: (message: string) => void;
    writeSync(flush: 0, input: Uint8Array, at: number, size: number, output: Uint8Array, to: 0, room: number): void;
    reset(): void;
  };
  /** What the last write left of the output's room, and of the input. */
  readonly _writeState: Uint32Array;
}

type Engines = Record<"InflateRaw" | "ZstdDecompress", new (options: { chunkSize: number }) => NodeEngine>;

const CHUNK_SIZE = 1 << 18;
/** The least that the module accepts for a buffer of its own, which is not used. */
const UNUSED_CHUNK_SIZE = 64;

export function updateCrc32(bytes: Uint8Array, previous = 0): number {
  return zlib().crc32(bytes, previous);
}

export class Engine {
  readonly #engine: NodeEngine;
  readonly #output = new Uint8Array(CHUNK_SIZE);
  #complaint: string | undefined;

  constructor(private readonly method: "deflate" | "zstd") {
    this.#engine = new (zlib<Engines>()[method === "zstd" ? "ZstdDecompress" : "InflateRaw"])({
      chunkSize: UNUSED_CHUNK_SIZE,
    });
    this.#engine._handle.onerror = (message) => this.#complaint = message;
  }

  /** Returns how much of `input` it took, which is less than all only if the compressed data has ended. */
  *decode(input: Uint8Array): Generator<Uint8Array, number> {
    const output = this.#output;
    for (let taken = 0;;) {
      try {
        this.#engine._handle.writeSync(0, input, taken, input.length - taken, output, 0, output.length);
      } catch (thrown) {
        this.#complaint = (thrown as Error).message.replace(/^Zstd decompress error: /, "");
      }
      if (this.#complaint) throw new FormatError(`the ${this.method} data cannot be decompressed: ${this.#complaint}`);
      const [room = 0, left = 0] = this.#engine._writeState;
      taken = input.length - left;
      yield output.subarray(0, output.length - room);
      if (room > 0) return taken;
    }
  }

  /** Call before each stream. */
  reset(): void {
    this.#engine._handle.reset();
    this.#complaint = undefined;
  }
}
