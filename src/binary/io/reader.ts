import { decode } from "../../paths/mod.ts";
import { FormatError } from "./errors.ts";

/** Bytes that can be read at any offset: a file, a buffer, or a file as it will be once patched. */
export interface ByteSource {
  /** Fills `target`. The range has been checked. */
  readInto(offset: number, target: Uint8Array): void;
  /** How much more than usual its compressed sections have expanded to, and which of them have been counted. */
  excess?: { total: number; readonly counted: WeakSet<object> };
}

/** The most that is read into memory at once for a header or table. */
const MAX_TABLE_SIZE = 1 << 30;
const MAX_NAME_SIZE = 4096;
const STREAM_CHUNK_SIZE = 1 << 20;

/** A bounds-checked window on a source. `what` names the thing being read, for the error. */
export class Reader {
  constructor(readonly source: ByteSource, readonly size: number, readonly base = 0) {}

  static of(bytes: Uint8Array): Reader {
    return new Reader({ readInto: (at, target) => target.set(bytes.subarray(at, at + target.length)) }, bytes.length);
  }

  check(offset: number, size: number, what: string): void {
    if (offset >= 0 && size >= 0 && size <= this.size - offset) return;
    throw new FormatError(`${what} (${size} bytes at offset ${offset}) runs past the end, at ${this.size}`);
  }

  slice(offset: number, size: number, what: string): Reader {
    this.check(offset, size, what);
    return new Reader(this.source, size, this.base + offset);
  }

  readInto(offset: number, target: Uint8Array): void {
    this.check(offset, target.length, "a read");
    this.source.readInto(this.base + offset, target);
  }

  /** A copy of a range. */
  bytes(offset: number, size: number, what: string): Uint8Array {
    this.check(offset, size, what);
    if (size > MAX_TABLE_SIZE) throw new FormatError(`${what} has ${size} bytes, over the limit of 1 GiB`);
    const bytes = new Uint8Array(size);
    this.source.readInto(this.base + offset, bytes);
    return bytes;
  }

  /** A copy of as much of a range as exists. */
  upTo(offset: number, size: number): Uint8Array {
    const start = Math.min(offset, this.size);
    return this.bytes(start, Math.min(size, this.size - start), "a read");
  }

  fields(offset: number, size: number, bigEndian: boolean, what: string): Fields {
    return new Fields(this.bytes(offset, size, what), bigEndian, what);
  }

  /** All the bytes in order. Each chunk but the last has an even size, and is valid until the next. */
  *chunks(): Generator<Uint8Array> {
    const buffer = new Uint8Array(Math.min(this.size, STREAM_CHUNK_SIZE));
    for (let offset = 0; offset < this.size; offset += buffer.length) {
      const chunk = buffer.subarray(0, Math.min(buffer.length, this.size - offset));
      this.readInto(offset, chunk);
      yield chunk;
    }
  }
}

export type IntegerSize = 1 | 2 | 3 | 4 | 8;

/** Bounds-checked integers and names in a header or table. */
export class Fields {
  /** Where `leb128` reads next. */
  position = 0;

  constructor(readonly bytes: Uint8Array, readonly bigEndian: boolean, private readonly what: string) {}

  /** Exact below 2^53. Anything larger is still far past the end of any file, so it fails the next range check. */
  uint(offset: number, size: IntegerSize): number {
    const { bytes, bigEndian } = this;
    if (!(offset >= 0 && offset + size <= bytes.length)) throw new FormatError(`${this.what} is cut short`);
    let value = 0;
    for (let byte = 0; byte < size; byte++) value = value * 256 + bytes[offset + (bigEndian ? byte : size - 1 - byte)]!;
    return value;
  }

  u16(offset: number): number {
    return this.uint(offset, 2);
  }

  u32(offset: number): number {
    return this.uint(offset, 4);
  }

  /** Reads at `position` and advances it. */
  next(size: IntegerSize): number {
    this.position += size;
    return this.uint(this.position - size, size);
  }

  leb128(): number {
    for (let value = 0, scale = 1; scale < 2 ** 140; scale *= 128) {
      const byte = this.next(1);
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new FormatError(`${this.what} has a number without an end`);
  }

  /** The text at `offset`, up to a NUL or `limit` bytes. */
  name(offset: number, limit: number = MAX_NAME_SIZE): string {
    this.uint(offset, 1);
    const field = this.bytes.subarray(offset, offset + Math.min(limit, MAX_NAME_SIZE));
    const end = field.indexOf(0);
    return decode(end < 0 ? field : field.subarray(0, end));
  }
}

export function integerBytes(value: number, size: IntegerSize, bigEndian: boolean): Uint8Array {
  if (value >= 256 ** size) throw new FormatError(`${value} does not fit in a field of ${size} bytes`);
  const bytes = Uint8Array.from({ length: size }, (_, byte) => Math.floor(value / 256 ** byte) % 256);
  return bigEndian ? bytes.reverse() : bytes;
}

/** Whether `bytes` has `magic`, one byte to a character, at `offset`. */
export function hasMagic(bytes: Uint8Array, magic: string, offset = 0): boolean {
  for (let index = 0; index < magic.length; index++) {
    if (bytes[offset + index] !== magic.charCodeAt(index)) return false;
  }
  return true;
}

/** How many bytes at the start of both are equal. */
export function commonLength(left: Uint8Array, right: Uint8Array): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && commonLength(left, right) === left.length;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

/** The index of the first item for which `isPast` holds, in a list where it then holds for all the rest. */
export function firstIndex<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isPast(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
