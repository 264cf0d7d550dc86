// A binary's tables can be anywhere in it, so one that comes from a stream is first set down: in memory if it fits,
// and otherwise in a temporary file of kiln's own naming.
import { reasonOf } from "../../host/mod.ts";
import { BeyondKiln } from "./errors.ts";
import { Reader } from "./reader.ts";
import { FileSource, writeFully } from "./source.ts";
import type { ByteStream } from "./stream.ts";

/** For the outermost file that is set down, and then for those inside it. Untouched pages cost nothing. */
const ROOM_IN_MEMORY = [64 << 20, 32 << 20, 16 << 20];
const ROOM_FURTHER_IN = 1 << 20;

export class Spool {
  readonly #buffers: Uint8Array[] = [];
  #level = 0;

  /** Gives `use` the rest of the stream, valid until it returns. */
  withReader(stream: ByteStream, use: (reader: Reader) => void): void {
    const { rest } = stream;
    if (rest) return use(rest);
    const buffer = this.#buffers[this.#level] ??= new Uint8Array(ROOM_IN_MEMORY[this.#level] ?? ROOM_FURTHER_IN);
    this.#level++;
    try {
      let size = 0;
      for (let chunk; (chunk = stream.available()).length > 0; stream.advance(chunk.length)) {
        if (size + chunk.length > buffer.length) return withTemporaryCopy(buffer.subarray(0, size), stream, use);
        buffer.set(chunk, size);
        size += chunk.length;
      }
      use(Reader.of(buffer.subarray(0, size)));
    } finally {
      this.#level--;
    }
  }
}

function withTemporaryCopy(start: Uint8Array, rest: ByteStream, use: (reader: Reader) => void): void {
  const path = onDisk(() => Deno.makeTempFileSync({ prefix: "kiln-member-" }));
  const file = onDisk(() => Deno.openSync(path, { read: true, write: true }));
  // Without a name, it is gone even if kiln is killed.
  const keepsName = Deno.build.os === "windows";
  try {
    if (!keepsName) Deno.removeSync(path);
    onDisk(() => writeFully(file, start));
    let size = start.length;
    for (let chunk: Uint8Array; (chunk = rest.available()).length > 0; rest.advance(chunk.length)) {
      onDisk(() => writeFully(file, chunk));
      size += chunk.length;
    }
    use(new Reader(new FileSource(file, size), size));
  } finally {
    file.close();
    if (keepsName) Deno.removeSync(path);
  }
}

function onDisk<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (thrown) {
    throw new BeyondKiln(`it is too large for memory, and the temporary folder cannot take it: ${reasonOf(thrown)}`);
  }
}
