// Blocks of linear memory, in eight size classes for each power of two. A freed block waits for its own class.
import { Control } from "../../generated/interp_abi";

const PAGE_BITS: u64 = 16;
const MIN_GROWTH_PAGES: u64 = 128;
/** Fast paths read whole words and vectors, so a little memory must follow the last block. */
const SLACK: u64 = 64;
const LARGEST_BLOCK: u32 = 0xe0000000;

let top: u64 = (<u64> __heap_base + 63) & ~63;

/** Whether the latest block has never been used, and so holds zeros. */
export let isFresh: bool = false;

function stepBits(size: u32): u32 {
  return size <= 128 ? 4 : 28 - clz(size - 1);
}

function stepCount(size: u32): u32 {
  return size == 0 ? 1 : ((size - 1) >> stepBits(size)) + 1;
}

function freeListOf(size: u32): u32 {
  return Control.FreeLists + 4 * ((stepBits(size) - 4) * 8 + stepCount(size));
}

/** Returns zero if the memory cannot grow. */
export function allocateBlock(size: u32): u32 {
  if (size > LARGEST_BLOCK) return 0;
  const list = freeListOf(size);
  const reused = load<u32>(list);
  isFresh = reused == 0;
  if (reused) {
    store<u32>(list, load<u32>(reused));
    return reused;
  }
  const end = top + (<u64> stepCount(size) << stepBits(size));
  const pages = ((end + SLACK) >> PAGE_BITS) + 1;
  const present = <u64> memory.size();
  if (pages > present && memory.grow(<i32> max(pages - present, MIN_GROWTH_PAGES)) < 0) return 0;
  const block = <u32> top;
  top = end;
  return block;
}

export function freeBlock(block: u32, size: u32): void {
  const list = freeListOf(size);
  store<u32>(block, load<u32>(list));
  store<u32>(list, block);
}

/** A block that counts towards the memory limit; zero if it would pass it. */
export function allocateCounted(size: u32): u32 {
  const live = <u64> load<u32>(Control.LiveBytes) + size;
  if (live > load<u32>(Control.MaxBytes)) return 0;
  const block = allocateBlock(size);
  if (block) store<u32>(Control.LiveBytes, <u32> live);
  return block;
}

export function freeCounted(block: u32, size: u32): void {
  store<u32>(Control.LiveBytes, load<u32>(Control.LiveBytes) - size);
  freeBlock(block, size);
}
