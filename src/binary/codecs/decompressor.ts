import { HEAD_SIZE, type Packing, packingOfHead } from "../formats/packing.ts";
import type { ByteStream } from "../io/stream.ts";
import { bunzip2 } from "./bzip2.ts";
import { gunzip } from "./gzip.ts";
import { unxz } from "./xz.ts";
import { XzDecoder } from "./xz_decoder.ts";
import { unzstd } from "./zstd.ts";

export type Codec = "gzip" | "zstd" | "xz" | "bzip2";

export function isCodec(packing: Packing | undefined): packing is Codec {
  return packing === "gzip" || packing === "zstd" || packing === "xz" || packing === "bzip2";
}

/** Decompresses streams, which may lie inside each other. A codec is loaded when it is first needed. */
export class Decompressor {
  readonly #idleXzDecoders: XzDecoder[] = [];

  /**
   * The contents of the frames that follow each other from the input's position, which ends up after the last.
   * `onText` gets the names and comments in their headers.
   */
  *decompress(codec: Codec, input: ByteStream, onText: (text: string) => void = () => {}): Generator<Uint8Array> {
    do {
      if (codec === "gzip") yield* gunzip(input, onText);
      else if (codec === "zstd") yield* unzstd(input);
      else if (codec === "bzip2") yield* bunzip2(input);
      else yield* this.#unxz(input);
    } while (input.skipZeros() && packingOfHead(input.peek(HEAD_SIZE)) === codec);
  }

  *#unxz(input: ByteStream): Generator<Uint8Array> {
    const decoder = this.#idleXzDecoders.pop() ?? new XzDecoder();
    try {
      yield* unxz(input, decoder);
    } finally {
      this.#idleXzDecoders.push(decoder);
    }
  }
}
