// A PDB file is a set of streams, each scattered over blocks, so a path may lie in two pieces. The streams are patched
// whole. Those that hold paths also have hash tables over them, which are then renewed.
import { crc32 } from "../formats/compression.ts";
import { FormatError } from "../io/errors.ts";
import { concatBytes, Fields, hasMagic, integerBytes, Reader, sameBytes } from "../io/reader.ts";
import { type Edit, overwrite } from "./edits.ts";
import { type PlanContext, refuseUnlessForced, WHOLE_PREFIX } from "./request.ts";
import { terminated } from "./section_edits.ts";

const MAGIC = "Microsoft C/C++ MSF 7.00\r\n\x1aDS\0\0\0";
const [INFO, TYPES, DEBUG_INFO, IDS] = [1, 2, 3, 4];
const ABSENT = 0xffffffff;
const STRING_TABLE_MAGIC = 0xeffeeffe;

interface Stream {
  readonly blocks: readonly number[];
  readonly before: Fields;
  /** The same object as `before` until something changes. */
  after: Fields;
}

export function isPdb(reader: Reader): boolean {
  return hasMagic(reader.upTo(0, MAGIC.length), MAGIC);
}

export function planPdb(reader: Reader, context: PlanContext): Edit[] {
  if (context.request.hasSelection) return [];
  const blockSize = reader.fields(MAGIC.length, 4, false, "the PDB header").u32(0);
  const streams = readStreams(reader, blockSize);
  for (const stream of streams) replaceIn(stream, context);
  if (!streams.some(hasChanged)) return [];
  try {
    renewHashes(streams);
  } catch (thrown) {
    if (!(thrown instanceof FormatError)) throw thrown;
    refuseUnlessForced(context, `the hashes in this PDB file cannot be renewed: ${thrown.message}`);
  }
  context.findings.mustBeAtomic = true;
  return streams.filter(hasChanged).flatMap(({ blocks, before, after }) =>
    blocks.flatMap((block, index) => {
      const [old, bytes] = [before, after].map(({ bytes }) =>
        bytes.subarray(index * blockSize, (index + 1) * blockSize)
      );
      return sameBytes(old!, bytes!) ? [] : overwrite(block * blockSize, bytes!);
    })
  );
}

function readStreams(reader: Reader, blockSize: number): Stream[] {
  if (blockSize < 512 || blockSize & (blockSize - 1)) throw new FormatError(`the PDB's block size is ${blockSize}`);
  let unread = reader.size;
  const read = (list: Fields, size: number): Stream => {
    if ((unread -= size) < 0) throw new FormatError("the PDB's streams are larger than the file");
    const blocks = Array.from({ length: Math.ceil(size / blockSize) }, () => list.next(4));
    const pieces = blocks.map((block) => reader.bytes(block * blockSize, blockSize, "a block"));
    const before = new Fields(concatBytes(pieces).subarray(0, size), false, "a stream");
    return { blocks, before, after: before };
  };
  const header = reader.fields(MAGIC.length, 24, false, "the PDB header");
  const map = reader.fields(header.u32(20) * blockSize, blockSize, false, "the PDB's block map");
  const directory = read(map, header.u32(12)).before;
  const sizes: number[] = [];
  for (let count = directory.next(4); count > 0; count--) sizes.push(directory.next(4));
  return sizes.map((size) => read(directory, size === ABSENT ? 0 : size));
}

function hasChanged({ before, after }: Stream): boolean {
  return before !== after;
}

function write(stream: Stream, offset: number, bytes: Uint8Array): void {
  if (offset + bytes.length > stream.before.bytes.length) throw new FormatError("a stream is cut short");
  if (!hasChanged(stream)) stream.after = new Fields(stream.before.bytes.slice(), false, "a stream");
  stream.after.bytes.set(bytes, offset);
}

function replaceIn(stream: Stream, { request, findings }: PlanContext): void {
  const { bytes } = stream.before;
  let end = 0;
  request.searcher.search(Reader.of(bytes), 0, bytes.length, false, ({ text, size, encoding }, offset) => {
    if (text !== WHOLE_PREFIX || offset < end) return;
    end = offset + size;
    findings.replaced++;
    write(stream, offset, request.change(encoding).bytes);
  });
}

function renewHashes(streams: readonly Stream[]): void {
  const [info, debugInfo] = [streams[INFO], streams[DEBUG_INFO]];
  if (!info || hasChanged(info)) {
    throw new FormatError("the name of a stream, such as an embedded source, holds the prefix");
  }
  const names = streams[namedStream(info.before, "/names") ?? -1];
  if (names && hasChanged(names)) rehashStrings(names, 0);
  for (const index of [TYPES, IDS]) {
    if (streams[index] && hasChanged(streams[index])) rehashRecords(streams[index], streams);
  }
  if (!debugInfo?.before.bytes.length) return;
  const header = debugInfo.before;
  const symbols = streams[header.u16(20)];
  if (symbols && hasChanged(symbols)) throw new FormatError("the name of a global symbol holds the prefix");
  // After five other parts comes a table of the file names that Edit and Continue uses.
  const start = [24, 28, 32, 36, 40].reduce((sum, field) => sum + header.u32(field), 64);
  if (hasChanged(debugInfo) && header.u32(52) > 0) rehashStrings(debugInfo, start);
}

/** The names come first, then a hash table's counts and two bit sets, then its entries. */
function namedStream(info: Fields, name: string): number | undefined {
  const names = 32;
  info.position = names + info.u32(28);
  const count = info.next(4);
  info.position += 4;
  for (let set = 0; set < 2; set++) info.position += 4 + 4 * info.u32(info.position);
  for (let entry = 0; entry < count; entry++) {
    const [key, stream] = [info.next(4), info.next(4)];
    if (info.name(names + key) === name) return stream;
  }
  return undefined;
}

function stringHash(text: Uint8Array): number {
  const whole = text.length & ~3;
  // Words, then a half word and a byte, each from the low end.
  let hash = text.reduce((sum, byte, at) => sum ^ byte << 8 * (at < whole ? at & 3 : at & 1), 0) | 0x20202020;
  hash ^= hash >>> 11;
  return (hash ^ hash >>> 16) >>> 0;
}

function rehashStrings(stream: Stream, start: number): void {
  const { before, after } = stream;
  if (before.u32(start) !== STRING_TABLE_MAGIC || before.u32(start + 4) !== 1) {
    throw new FormatError("a table of strings has an unknown layout");
  }
  const table = start + 12 + before.u32(start + 8) + 4;
  const count = before.u32(table - 4);
  before.u32(table + 4 * count);
  const buckets = new Uint32Array(count);
  for (let bucket = 0; bucket < count; bucket++) {
    const offset = before.u32(table + 4 * bucket);
    if (offset === 0) continue;
    let slot = stringHash(terminated(after.bytes, start + 12 + offset)) % count;
    while (buckets[slot]) slot = (slot + 1) % count;
    buckets[slot] = offset;
  }
  buckets.forEach((offset, slot) => write(stream, table + 4 * slot, integerBytes(offset, 4, false)));
}

/** CRC-32 from zero and with no final inversion, which differs from the usual one as it does for zeros. */
function recordHash(record: Uint8Array): number {
  return (crc32(Reader.of(record)) ^ crc32(Reader.of(new Uint8Array(record.length)))) >>> 0;
}

/** A named type is hashed by one of its names, and any other record as a whole. The old hash shows which it was. */
function rehashRecords({ before, after }: Stream, streams: readonly Stream[]): void {
  const hashes = streams[before.u16(20)];
  const [bucketCount, first] = [before.u32(28), before.u32(32)];
  if (!hashes || before.u32(36) === 0) return;
  const end = before.u32(4) + before.u32(16);
  for (let at = before.u32(4), field = first; at < end; at += 2 + before.u16(at), field += 4) {
    const [old, record] = [before, after].map(({ bytes }) => bytes.subarray(at, at + 2 + before.u16(at)));
    if (sameBytes(old!, record!)) continue;
    const ways = [
      recordHash,
      ...[...old!.keys()].map((start) => (bytes: Uint8Array) => stringHash(terminated(bytes, start))),
    ];
    const hash = ways.find((hash) => hash(old!) % bucketCount === hashes.before.u32(field));
    if (!hash) throw new FormatError("a record does not have the hash it should");
    write(hashes, field, integerBytes(hash(record!) % bucketCount, 4, false));
  }
}
