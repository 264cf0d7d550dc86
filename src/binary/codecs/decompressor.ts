import { HEAD_SIZE, type Packing, packingOfHead } from "../formats/packing.ts";
import type { ByteStream } from "../io/stream.ts";
import { bunzip2 } from "./bzip2.ts";
import { Engine } from "./engine.ts";
import { gunzip, inflate } from "./gzip.ts";
import { unxz } from "./xz.ts";
import { XzDecoder } from "./xz_decoder.ts";
import { unzstd } from "./zstd.ts";

export type Codec = "gzip" | "zstd" | "xz" | "bzip2";

export function isCodec(packing: Packing | undefined): packing is Codec {
  return packing === "gzip" || packing === "zstd" || packing === "xz" || packing === "bzip2";
}

/** Decompresses streams, which may lie inside each other. A codec is loaded when it is first needed. */
export class Decompressor {
  readonly #deflate = new Pool(() => new Engine("deflate"));
  readonly #zstd = new Pool(() => new Engine("zstd"));
  readonly #xz = new Pool(() => new XzDecoder());

  /**
   * The contents of the frames that follow each other from the input's position, which ends up after the last.
   * `onText` gets the names and comments in their headers.
   */
  *decompress(codec: Codec, input: ByteStream, onText: (text: string) => void = () => {}): Generator<Uint8Array> {
    do {
      if (codec === "gzip") yield* this.#deflate.lend((engine) => gunzip(input, engine, onText));
      else if (codec === "zstd") yield* this.#zstd.lend((engine) => unzstd(input, engine));
      else if (codec === "bzip2") yield* bunzip2(input);
      else yield* this.#xz.lend((decoder) => unxz(input, decoder));
    } while (input.skipZeros() && packingOfHead(input.peek(HEAD_SIZE)) === codec);
  }

  /** Deflate data without a frame, as in a zip archive. */
  inflate(input: ByteStream): Generator<Uint8Array> {
    return this.#deflate.lend((engine) => inflate(input, engine));
  }
}

/** Decoders are reused, because their memory is freed only by an event loop that a synchronous scan never reaches. */
class Pool<Decoder> {
  readonly #idle: Decoder[] = [];

  constructor(private readonly create: () => Decoder) {}

  *lend(decode: (decoder: Decoder) => Iterable<Uint8Array>): Generator<Uint8Array> {
    const decoder = this.#idle.pop() ?? this.create();
    try {
      yield* decode(decoder);
    } finally {
      this.#idle.push(decoder);
    }
  }
}
