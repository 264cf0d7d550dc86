// Bytes that come once and in order, as they do from a decompressor. Chunks are lent, not given: each is valid until
// the stream is next used, which lets every stage reuse one buffer.
import { FormatError } from "./errors.ts";
import { concatBytes, Reader } from "./reader.ts";

const FIRST_READ_SIZE = 1 << 12;
const LARGEST_READ_SIZE = 1 << 18;

export class ByteStream {
  /** How many bytes have been consumed. */
  position = 0;
  #held: Uint8Array = new Uint8Array(0);
  #buffer: Uint8Array = this.#held;
  /** A generator that has thrown says that it is done, which would pass for the end of the data. */
  #failure: { thrown: unknown } | undefined;

  constructor(private readonly source: Reader | Iterator<Uint8Array>) {}

  /** The bytes not yet consumed, if they can be read at any offset. Its offsets start at zero. */
  get rest(): Reader | undefined {
    return this.source instanceof Reader ? windowOn(this.source, this.position, this.source.size) : undefined;
  }

  /** Some of the next bytes, without consuming them. Empty only at the end. */
  available(): Uint8Array {
    if (this.#held.length === 0) this.#held = this.#pull();
    return this.#held;
  }

  /** Consumes bytes that `available` or `peek` gave. */
  advance(count: number): void {
    this.#held = this.#held.subarray(count);
    this.position += count;
  }

  /** The next `size` bytes, or as many as there are, without consuming them. */
  peek(size: number): Uint8Array {
    while (this.available().length < size) {
      const kept = this.#held = this.#held.slice();
      const more = this.#pull();
      if (more.length === 0) break;
      this.#held = concatBytes([kept, more]);
    }
    return this.#held.subarray(0, size);
  }

  /** Consumes exactly `size` bytes. `what` names them, for the error. */
  *chunks(size: number, what: string): Generator<Uint8Array> {
    for (const end = this.position + size; this.position < end;) {
      const chunk = this.available().subarray(0, end - this.position);
      if (chunk.length === 0) throw new FormatError(`${what} is cut short`);
      this.advance(chunk.length);
      yield chunk;
    }
  }

  /** A copy of the next `size` bytes. */
  take(size: number, what: string): Uint8Array {
    const bytes = new Uint8Array(size);
    const start = this.position;
    for (const chunk of this.chunks(size, what)) bytes.set(chunk, this.position - chunk.length - start);
    return bytes;
  }

  skipTo(position: number, what: string): void {
    if (!(this.source instanceof Reader)) {
      for (const _ of this.chunks(position - this.position, what));
    } else if (position > this.source.size) throw new FormatError(`${what} is cut short`);
    else this.advance(position - this.position);
  }

  /** Passes over padding. False if nothing else is left. */
  skipZeros(): boolean {
    for (let chunk; (chunk = this.available()).length > 0;) {
      const words = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
      let count = 0;
      while (count + 8 <= chunk.length && (words.getInt32(count) | words.getInt32(count + 4)) === 0) count += 8;
      while (count < chunk.length && chunk[count] === 0) count++;
      this.advance(count);
      if (count < chunk.length) return true;
    }
    return false;
  }

  /** The next `size` bytes as a stream of their own. Call `skipTo` their end before using this one again. */
  part(size: number, what: string): ByteStream {
    if (!(this.source instanceof Reader)) return new ByteStream(this.chunks(size, what));
    if (size > this.source.size - this.position) throw new FormatError(`${what} is cut short`);
    return new ByteStream(windowOn(this.source, this.position, this.position + size));
  }

  /** Frees what the source holds, if it was not read to its end. */
  close(): void {
    if (!(this.source instanceof Reader)) this.source.return?.();
  }

  #pull(): Uint8Array {
    if (this.source instanceof Reader) return this.#read(this.source);
    if (this.#failure) throw this.#failure.thrown;
    try {
      for (let next; !(next = this.source.next()).done;) if (next.value.length > 0) return next.value;
      return new Uint8Array(0);
    } catch (thrown) {
      this.#failure = { thrown };
      throw thrown;
    }
  }

  /** Reads grow, since most streams are only asked for their first bytes. */
  #read(reader: Reader): Uint8Array {
    const offset = this.position + this.#held.length;
    const size = Math.min(Math.max(FIRST_READ_SIZE, 4 * this.#buffer.length), LARGEST_READ_SIZE, reader.size - offset);
    if (size > this.#buffer.length) this.#buffer = new Uint8Array(size);
    const chunk = this.#buffer.subarray(0, size);
    reader.readInto(offset, chunk);
    return chunk;
  }
}

/** A range as a file of its own: unlike a slice, it does not count its place in the whole. */
export function windowOn(reader: Reader, start: number, end: number): Reader {
  reader.check(start, end - start, "a member");
  return new Reader({ readInto: (at, target) => reader.readInto(start + at, target) }, end - start);
}
