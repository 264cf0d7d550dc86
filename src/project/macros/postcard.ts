// The bytes of the macro server's messages: postcard's encoding, in frames that COBS keeps free of zeros.

const ENCODER = new TextEncoder();

/** The bytes are no message that kiln knows. */
export class MalformedMessage extends Error {}

export class MessageWriter {
  readonly #bytes: number[] = [];

  /** Also an enum's variant, an option's tag, or a length. */
  number(value: number): this {
    for (; value > 0x7f; value >>>= 7) this.#bytes.push(value & 0x7f | 0x80);
    this.#bytes.push(value);
    return this;
  }

  numbers(values: readonly number[]): this {
    this.number(values.length);
    for (const value of values) this.number(value);
    return this;
  }

  text(value: string): this {
    const encoded = ENCODER.encode(value);
    this.number(encoded.length);
    for (const byte of encoded) this.#bytes.push(byte);
    return this;
  }

  optionalText(value: string | null): this {
    return value === null ? this.number(0) : this.number(1).text(value);
  }

  /** With the zero that ends it. */
  frame(): Uint8Array {
    const frame = new Uint8Array(this.#bytes.length + Math.ceil(this.#bytes.length / 254) + 2);
    let header = 0;
    let end = 1;
    for (const byte of this.#bytes) {
      if (byte !== 0) frame[end++] = byte;
      if (byte !== 0 && end - header < 0xff) continue;
      frame[header] = end - header;
      header = end++;
    }
    frame[header] = end - header;
    return frame.subarray(0, end + 1);
  }
}

/** Every method throws a `MalformedMessage` if the bytes do not fit. */
export class MessageReader {
  readonly #bytes: Uint8Array;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #at = 0;

  /** `frame` is without its final zero. */
  constructor(frame: Uint8Array) {
    const bytes = new Uint8Array(frame.length);
    let length = 0;
    for (let at = 0; at < frame.length;) {
      const run = frame[at]!;
      const end = at + run;
      if (end > frame.length) throw new MalformedMessage();
      while (++at < end) bytes[length++] = frame[at]!;
      if (run < 0xff && at < frame.length) length++;
    }
    this.#bytes = bytes.subarray(0, length);
  }

  number(): number {
    for (let value = 0, shift = 0; this.#at < this.#bytes.length && shift < 32; shift += 7) {
      const byte = this.#bytes[this.#at++]!;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value >>> 0;
    }
    throw new MalformedMessage();
  }

  list<Element>(read: () => Element): Element[] {
    const elements: Element[] = [];
    for (let left = this.number(); left > 0; left--) elements.push(read());
    return elements;
  }

  numbers(): number[] {
    return this.list(() => this.number());
  }

  text(): string {
    const length = this.number();
    if (this.#at + length > this.#bytes.length) throw new MalformedMessage();
    return this.#decoder.decode(this.#bytes.subarray(this.#at, this.#at += length));
  }

  expectEnd(): void {
    if (this.#at !== this.#bytes.length) throw new MalformedMessage();
  }
}
