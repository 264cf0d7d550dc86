import { FormatError } from "../io/errors.ts";
import { hasMagic, type Reader } from "../io/reader.ts";
import type { Binary, Compression, Section } from "./binary.ts";

/** A compressed section is searched in memory, so its size there is limited. */
const MAX_DECOMPRESSED_SIZE = 1 << 30;
/** Debug information shrinks far less than this. */
const USUAL_RATIO = 20;
/** What the sections of one file may unpack to beyond that ratio, so that a small file cannot take long. */
const MAX_EXCESS = 512 << 20;
const GNU_HEADER_SIZE = 12;
const FRAME_CHUNK_SIZE = 1 << 16;

interface InflateOptions {
  maxOutputLength: number;
  chunkSize: number;
}

interface Zlib {
  inflateSync(stream: Uint8Array, options: InflateOptions): Uint8Array;
  deflateSync(plain: Uint8Array, options: { level: number }): Uint8Array;
  zstdCompressSync(plain: Uint8Array): Uint8Array;
  zstdDecompressSync(
    stream: Uint8Array,
    options: InflateOptions & { info: true },
  ): { buffer: Uint8Array; engine: { bytesWritten: number } };
  crc32(bytes: Uint8Array, previous: number): number;
}

/** Loaded on first use: it takes longer than the rest of a small run. */
export function zlib<Further = unknown>(): Zlib & Further {
  return process.getBuiltinModule("node:zlib") as unknown as Zlib & Further;
}

/** The older convention, in any format: a `.zdebug` name, `ZLIB`, and the plain size in big-endian order. */
export function gnuCompression(name: string | null, contents: Reader): Compression | undefined {
  if (!name?.includes("zdebug_") || contents.size < GNU_HEADER_SIZE) return undefined;
  const header = contents.fields(0, GNU_HEADER_SIZE, true, `the compression header of section ${name}`);
  if (!hasMagic(header.bytes, "ZLIB")) return undefined;
  return { method: "zlib", headerSize: GNU_HEADER_SIZE, plainSize: header.uint(4, 8) };
}

function checkExcess({ source }: Reader, section: Section, plainSize: number): void {
  const amount = plainSize - USUAL_RATIO * section.size;
  const excess = source.excess ??= { total: 0, counted: new WeakSet() };
  if (amount <= 0 || excess.counted.has(section)) return;
  if (excess.total + amount > MAX_EXCESS) {
    throw new FormatError(
      `section ${section.name} would take the file over the limit of 512 MiB decompressed beyond ${USUAL_RATIO} to 1`,
    );
  }
  excess.total += amount;
  excess.counted.add(section);
}

/** A copy of what the section holds, decompressed if need be. */
export function sectionContents({ reader }: Binary, section: Section): Uint8Array {
  const { name, offset, size, compression } = section;
  const what = `section ${name}`;
  if (!compression) return reader.bytes(offset, size, what);
  const { method, headerSize, plainSize } = compression;
  if (plainSize > MAX_DECOMPRESSED_SIZE) {
    throw new FormatError(`${what} would decompress to ${plainSize} bytes, over the limit of 1 GiB`);
  }
  checkExcess(reader, section, plainSize);
  const stream = reader.bytes(offset + headerSize, size - headerSize, what);
  let plain: Uint8Array;
  try {
    plain = method === "zlib" ? zlib().inflateSync(stream, roomFor(plainSize)) : decompressFrames(stream, plainSize);
  } catch (thrown) {
    const { code, message } = thrown as Error & { code?: string };
    const reason = code === "ERR_BUFFER_TOO_LARGE" ? `it holds more than the ${plainSize} bytes it states` : message;
    throw new FormatError(`${what} is not valid ${method} data: ${reason}`);
  }
  if (plain.length === plainSize) return plain;
  throw new FormatError(`${what} decompresses to ${plain.length} bytes, not the ${plainSize} it states`);
}

/** One buffer for all the output, since joining several would double the memory. */
function roomFor(size: number): InflateOptions {
  return { maxOutputLength: size + 1, chunkSize: size + 64 };
}

/** Linkers that compress in parallel write several zstd frames, and the library stops after one. */
function decompressFrames(stream: Uint8Array, plainSize: number): Uint8Array {
  const first = zlib().zstdDecompressSync(stream, { ...roomFor(plainSize), info: true });
  if (first.buffer.length >= plainSize) return first.buffer;
  const plain = new Uint8Array(plainSize + 1);
  plain.set(first.buffer);
  let size = first.buffer.length;
  for (let offset = first.engine.bytesWritten; offset < stream.length && size < plainSize;) {
    const room = { ...roomFor(plainSize - size), chunkSize: FRAME_CHUNK_SIZE, info: true } as const;
    const { buffer, engine } = zlib().zstdDecompressSync(stream.subarray(offset), room);
    if (engine.bytesWritten === 0) break;
    plain.set(buffer, size);
    size += buffer.length;
    offset += engine.bytesWritten;
  }
  return plain.subarray(0, size);
}

/** Compresses, and tries harder if the result is larger than `room`. */
export function compress(plain: Uint8Array, method: Compression["method"], room: number): Uint8Array {
  if (method === "zstd") return zlib().zstdCompressSync(plain);
  const stream = zlib().deflateSync(plain, { level: 6 });
  return stream.length <= room ? stream : zlib().deflateSync(plain, { level: 9 });
}

export function crc32(reader: Reader): number {
  let crc = 0;
  for (const chunk of reader.chunks()) crc = zlib().crc32(chunk, crc);
  return crc;
}
