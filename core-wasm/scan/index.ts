// Finds many needles in one pass over a chunk. A SIMD filter picks candidate positions for a needle's anchor byte,
// the four bytes there select a chain of needles by hash, and only those are compared in full.

export const CHUNK_SIZE: i32 = 1 << 18;
export const MAX_NEEDLE_SIZE: i32 = 1 << 16;
/** A hit is one u32: the start within the chunk above these bits, the needle's index in them. */
export const NEEDLE_BITS: i32 = 12;

const BLOCK: i32 = 64;
const BUCKET_BITS: i32 = 13;
const MAX_NEEDLES: i32 = 1 << NEEDLE_BITS;
const HIT_BATCH: i32 = 1 << 12;

// A needle's record: four u32 fields.
const RECORD_SIZE: i32 = 16;
const BYTES_FIELD: usize = 0;
const SIZE_FIELD: usize = 4;
const ANCHOR_FIELD: usize = 8;
const NEXT_FIELD: usize = 12;

/** For each of a key's first bytes, two tables of 16: which groups of needles have that low half, and that high half. */
const HALVES: i32 = 512;
const FILTERED_BYTES: i32 = 3;
const BUCKETS: i32 = 1024;
const RECORDS: i32 = BUCKETS + (4 << BUCKET_BITS);
export const HITS: i32 = RECORDS + RECORD_SIZE * MAX_NEEDLES;
// One block can add a hit for each needle at each position before the batch is checked.
export const CHUNK: i32 = HITS + 4 * (HIT_BATCH + BLOCK * MAX_NEEDLES);
/** The host grows memory to hold the needles' bytes from here on. Filters may read a little past the chunk. */
export const NEEDLE_BYTES: i32 = CHUNK + CHUNK_SIZE + MAX_NEEDLE_SIZE + 1024;

enum Filter {
  None,
  EitherByte,
  Pair,
}

let filter = Filter.None;
let firstByte: i32 = 0;
let secondByte: i32 = 0;
let pairDistance: i32 = 0;
let keyMask: u32 = 0;
let needleCount: i32 = 0;
let hitCount: i32 = 0;

/** Every needle's anchor is one of these two bytes. */
export function filterByEither(first: i32, second: i32): void {
  filter = Filter.EitherByte;
  firstByte = first;
  secondByte = second;
}

/** Every needle's anchor is `first`, and has `second` `distance` code units later, in units of 1, 2 or 4 bytes. */
export function filterByPair(first: i32, second: i32, distance: i32): void {
  filter = Filter.Pair;
  firstByte = first;
  secondByte = second;
  pairDistance = distance;
}

/** Call before `addNeedle`: how many bytes (1 to 4) every needle has from its anchor on. */
export function setKeySize(size: i32): void {
  keyMask = u32.MAX_VALUE >>> (32 - 8 * size);
  if (size < FILTERED_BYTES) memory.fill(HALVES + 32 * size, 0xff, 32 * (FILTERED_BYTES - size));
}

export function addNeedle(bytes: i32, size: i32, anchor: i32): void {
  const record = RECORDS + RECORD_SIZE * needleCount++;
  const bucket = Search.bucketOf(bytes + anchor);
  store<i32>(record, bytes, BYTES_FIELD);
  store<i32>(record, size, SIZE_FIELD);
  store<i32>(record, anchor, ANCHOR_FIELD);
  store<i32>(record, load<i32>(bucket), NEXT_FIELD);
  store<i32>(bucket, record);
  const group = 1 << (needleCount & 7);
  for (let index = 0; index < FILTERED_BYTES; index++) {
    const byte: i32 = load<u8>(bytes + anchor + index);
    const low = HALVES + 32 * index + (byte & 15);
    const high = HALVES + 32 * index + 16 + (byte >> 4);
    store<u8>(low, load<u8>(low) | group);
    store<u8>(high, load<u8>(high) | group);
  }
}

class Search {
  @inline
  static bucketOf(address: i32): i32 {
    return BUCKETS + 4 * (((load<u32>(address) & keyMask) * 0x9e3779b1) >>> (32 - BUCKET_BITS));
  }

  @inline
  static equals(address: i32, byte: v128): v128 {
    return i8x16.eq(v128.load(address), byte);
  }

  @inline
  static either(address: i32, first: v128, second: v128): v128 {
    const bytes = v128.load(address);
    return v128.or(i8x16.eq(bytes, first), i8x16.eq(bytes, second));
  }

  @inline
  static followed(address: i32, second: v128, distance: i32): v128 {
    const wide = v128.or(Search.equals(address + 2 * distance, second), Search.equals(address + 4 * distance, second));
    return v128.or(Search.equals(address + distance, second), wide);
  }

  /** For each of 16 positions, the groups in which a needle could have that byte at `index`. */
  @inline
  static groups(address: i32, index: i32): v128 {
    const bytes = v128.load(address + index);
    const half = i8x16.splat(15);
    const low = i8x16.swizzle(v128.load(HALVES + 32 * index), v128.and(bytes, half));
    const high = i8x16.swizzle(v128.load(HALVES + 32 * index + 16), v128.and(i16x8.shr_u(bytes, 4), half));
    return v128.and(low, high);
  }

  @inline
  static any(a: v128, b: v128, c: v128, d: v128): bool {
    return v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)));
  }

  @inline
  static mask(a: v128, b: v128, c: v128, d: v128): u64 {
    const low: u32 = i8x16.bitmask(a) | (i8x16.bitmask(b) << 16);
    const high: u32 = i8x16.bitmask(c) | (i8x16.bitmask(d) << 16);
    return (low as u64) | ((high as u64) << 32);
  }

  /** Checks each position of a block whose bit is set. */
  @inline
  static verify(block: i32, candidates: u64, starts: i32, size: i32): void {
    for (; candidates; candidates &= candidates - 1) {
      const address = block + (ctz(candidates) as i32);
      const record = load<i32>(Search.bucketOf(address));
      if (record) compareChain(record, address - CHUNK, starts, size);
    }
  }
}

function compareChain(record: i32, position: i32, starts: i32, size: i32): void {
  for (; record; record = load<i32>(record, NEXT_FIELD)) {
    const start = position - load<i32>(record, ANCHOR_FIELD);
    const needleSize = load<i32>(record, SIZE_FIELD);
    if (start < 0 || start >= starts || start + needleSize > size) continue;
    if (!sameBytes(CHUNK + start, load<i32>(record, BYTES_FIELD), needleSize)) continue;
    store<u32>(HITS + 4 * hitCount++, (start << NEEDLE_BITS) | ((record - RECORDS) / RECORD_SIZE));
  }
}

function sameBytes(left: i32, right: i32, size: i32): bool {
  for (let done = 0; done < size; done += 16) {
    const different = i8x16.bitmask(i8x16.ne(v128.load(left + done), v128.load(right + done)));
    if (different) return done + ctz(different) >= size;
  }
  return true;
}

function searchByEither(block: i32, starts: i32, size: i32): i32 {
  const first = i8x16.splat(firstByte as i8);
  const second = i8x16.splat(secondByte as i8);
  for (const end = CHUNK + size; block < end; block += BLOCK) {
    const a = Search.either(block, first, second);
    const b = Search.either(block + 16, first, second);
    const c = Search.either(block + 32, first, second);
    const d = Search.either(block + 48, first, second);
    if (!Search.any(a, b, c, d)) continue;
    Search.verify(block, Search.mask(a, b, c, d), starts, size);
    if (hitCount >= HIT_BATCH) return block + BLOCK;
  }
  return block;
}

function searchByPair(block: i32, starts: i32, size: i32): i32 {
  const first = i8x16.splat(firstByte as i8);
  const second = i8x16.splat(secondByte as i8);
  const distance = pairDistance;
  for (const end = CHUNK + size; block < end; block += BLOCK) {
    let a = Search.equals(block, first);
    let b = Search.equals(block + 16, first);
    let c = Search.equals(block + 32, first);
    let d = Search.equals(block + 48, first);
    if (!Search.any(a, b, c, d)) continue;
    a = v128.and(a, Search.followed(block, second, distance));
    b = v128.and(b, Search.followed(block + 16, second, distance));
    c = v128.and(c, Search.followed(block + 32, second, distance));
    d = v128.and(d, Search.followed(block + 48, second, distance));
    if (!Search.any(a, b, c, d)) continue;
    Search.verify(block, Search.mask(a, b, c, d), starts, size);
    if (hitCount >= HIT_BATCH) return block + BLOCK;
  }
  return block;
}

function searchByFirstBytes(block: i32, starts: i32, size: i32): i32 {
  for (const end = CHUNK + size; block < end; block += 16) {
    const groups = v128.and(v128.and(Search.groups(block, 0), Search.groups(block, 1)), Search.groups(block, 2));
    if (!v128.any_true(groups)) continue;
    Search.verify(block, i8x16.bitmask(i8x16.ne(groups, i8x16.splat(0))) as u64, starts, size);
    if (hitCount >= HIT_BATCH) return block + 16;
  }
  return block;
}

/**
 * Looks for anchors from `position` on, in a chunk of `size` bytes, and records the needles that begin before `starts`.
 * Returns the position to resume from, which is `size` or more once the chunk is done.
 */
export function search(position: i32, starts: i32, size: i32): i32 {
  hitCount = 0;
  if (filter == Filter.Pair) return searchByPair(CHUNK + position, starts, size) - CHUNK;
  if (filter == Filter.EitherByte) return searchByEither(CHUNK + position, starts, size) - CHUNK;
  return searchByFirstBytes(CHUNK + position, starts, size) - CHUNK;
}

/** How many hits the last `search` left at `HITS`. */
export function lastHitCount(): i32 {
  return hitCount;
}
