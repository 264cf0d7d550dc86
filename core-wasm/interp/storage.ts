// The lives of allocations. A small one keeps its bytes and states in one block for good; a large one gets memory
// only when its bytes start to differ, and states only when some are not plain data.
import { Allocation, ByteState, Contents, Control, Handle, Kind, Site, Stop } from "../../generated/interp_abi";
import { fail } from "./fault";
import { allocateBlock, allocateCounted, freeBlock, freeCounted, isFresh } from "./heap";
import { Head, Record } from "./record";

export const LARGEST_SMALL: u32 = Allocation.LargestSmall;
const FIRST_CAPACITY: u32 = 1024;
const MAX_RECORDS: u32 = 1 << (32 - Handle.IndexShift);
/** The highest generation marks aliases, so a record retires one short of it. */
const LAST_GENERATION: u32 = Handle.GenerationMask - Handle.Generation;
/** Of the generation that marks aliases, so that no local's handle equals it. */
const NO_HANDLE: u32 = 0xffffffff;
/** Retired records return to use, oldest first, only beyond this many: after half a billion allocations. */
const RETIRED_KEPT: u32 = 1 << 20;

let capacity: u32 = 0;
let retiredCount: u32 = 0;
let oldestRetired: u32 = 0;
let newestRetired: u32 = 0;

function growTable(count: u32): bool {
  const larger = max(capacity * 4, FIRST_CAPACITY);
  const table = larger > MAX_RECORDS ? 0 : allocateBlock(larger * Allocation.Bytes);
  if (!table) return false;
  const old = load<u32>(Control.Records);
  memory.copy(table, old, count * Allocation.Bytes);
  if (old) freeBlock(old, capacity * Allocation.Bytes);
  store<u32>(Control.Records, table);
  capacity = larger;
  return true;
}

function unusedHandle(): u32 {
  if (retiredCount > RETIRED_KEPT) {
    const handle = oldestRetired;
    oldestRetired = Record.data(Record.of(handle));
    retiredCount--;
    return handle;
  }
  const count = load<u32>(Control.RecordCount);
  if (count == capacity && !growTable(count)) return 0;
  store<u32>(Control.RecordCount, count + 1);
  if (count > 0) return count << Handle.IndexShift;
  // Record 0 stands for plain addresses.
  memory.fill(Record.of(0), 0, Allocation.Bytes);
  store<u32>(Record.of(0), NO_HANDLE, Allocation.Handle);
  return unusedHandle();
}

/** Returns the handle of a record without memory, or zero if there is no room. */
export function createRecord(kind: u32, size: u32, align: u32): u32 {
  const handle = unusedHandle();
  if (!handle) return 0;
  const record = Record.of(handle);
  store<v128>(record, i8x16.splat(0));
  store<v128>(record, i8x16.splat(0), 16);
  store<u32>(record, kind == Kind.Local ? handle : handle | Handle.Frozen, Allocation.Handle);
  store<u32>(record, size, Allocation.Size);
  store<u16>(record, min(align, Allocation.MaxAlign), Allocation.Align);
  store<u8>(record, kind, Allocation.Kind);
  return handle;
}

function smallBlockHalf(size: u32): u32 {
  return max((size + 15) & ~15, 16);
}

/** The room for the states of `size` bytes, with their handle plane. */
function statesSize(size: u32): u32 {
  return size * (1 + load<u32>(Control.HandleScale));
}

function smallBlockSize(size: u32): u32 {
  return smallBlockHalf(size) + statesSize(smallBlockHalf(size));
}

function createLocal(site: u32): u32 {
  const size = load<u32>(site, Site.Size);
  const handle = createRecord(Kind.Local, size, load<u32>(site, Site.Align));
  if (!handle) return 0;
  const record = Record.of(handle);
  store<u32>(record, site, Allocation.Site);
  if (size > LARGEST_SMALL) return handle;
  const block = allocateCounted(smallBlockSize(size));
  if (!block) return 0;
  store<u32>(record, block, Allocation.Data);
  store<u32>(record, block + smallBlockHalf(size), Allocation.States);
  memory.fill(Record.states(record), <u8> ByteState.Uninit, size);
  store<u32>(record, size, Allocation.Limit);
  return handle;
}

/** Returns the handle of a new uninitialised local, or zero at the memory limit. */
export function allocateAt(site: u32): u32 {
  const size = load<u32>(site, Site.Size);
  if (size <= LARGEST_SMALL) return createLocal(site);
  if (size > load<u32>(Control.MaxBytes)) return 0;
  let handle = load<u32>(site, Site.Free);
  if (handle) store<u32>(site, Record.data(Record.of(handle)), Site.Free);
  else handle = createLocal(site);
  if (!handle) return 0;
  store<u32>(Record.of(handle), 0, Allocation.Data);
  store<u8>(Record.of(handle), Contents.Uninit, Allocation.Contents);
  return handle;
}

export function dropStates(record: u32): void {
  if (Record.states(record)) freeCounted(Record.states(record), statesSize(Record.size(record)));
  store<u32>(record, 0, Allocation.States);
}

/** Makes all of a large local uninitialised or zero, and gives up its memory. */
export function makeUniform(record: u32, contents: u32): void {
  if (Record.contents(record) == Contents.Stored) freeCounted(Record.data(record), Record.size(record));
  dropStates(record);
  store<u32>(record, 0, Allocation.Data);
  store<u8>(record, contents, Allocation.Contents);
  store<u32>(record, 0, Allocation.Limit);
}

function outOfMemory(record: u32): bool {
  return fail(Stop.OutOfMemory, 0, load<u32>(record, Allocation.Site));
}

function createStates(record: u32, state: u32): bool {
  const states = allocateCounted(statesSize(Record.size(record)));
  if (!states) return outOfMemory(record);
  if (state != ByteState.Data || !isFresh) memory.fill(states, <u8> state, Record.size(record));
  store<u32>(record, states, Allocation.States);
  return true;
}

/** Gives an allocation memory for its bytes. With `isOverwritten`, the caller fills all of it with plain data. */
export function materialize(record: u32, isOverwritten: bool): bool {
  const contents = Record.contents(record);
  if (contents == Contents.Stored) return true;
  const size = Record.size(record);
  const data = allocateCounted(size);
  if (!data) return outOfMemory(record);
  if (!isOverwritten && contents == Contents.Zero && !isFresh) memory.fill(data, 0, size);
  if (!isOverwritten && contents == Contents.Uninit && !createStates(record, ByteState.Uninit)) {
    freeCounted(data, size);
    return false;
  }
  store<u32>(record, data, Allocation.Data);
  store<u8>(record, Contents.Stored, Allocation.Contents);
  if (Record.kind(record) != Kind.Mutable) store<u32>(record, size, Allocation.Limit);
  return true;
}

/** Compiled code may remember that stored bytes have no states, so it must exit before they get some. */
export function ensureStates(record: u32): bool {
  if (Record.contents(record) == Contents.Stored && !Record.states(record) && load<u32>(Control.NativeEnd)) {
    return false;
  }
  return materialize(record, false) && (Record.states(record) != 0 || createStates(record, ByteState.Data));
}

function retire(record: u32, handle: u32): void {
  const size = Record.size(record);
  if (size <= LARGEST_SMALL) freeCounted(Record.data(record), smallBlockSize(size));
  store<u32>(record, NO_HANDLE, Allocation.Handle);
  store<u32>(record, 0, Allocation.Limit);
  const bare = handle & ~Handle.GenerationMask;
  if (retiredCount++ == 0) oldestRetired = bare;
  else store<u32>(Record.of(newestRetired), bare, Allocation.Data);
  newestRetired = bare;
}

/** Returns the memory of the large locals that a failed evaluation left behind. */
export function releaseLargeLocals(): void {
  for (let index: u32 = 1; index < load<u32>(Control.RecordCount); index++) {
    const record = Record.of(index << Handle.IndexShift);
    if (Record.kind(record) == Kind.Local && Record.size(record) > LARGEST_SMALL) {
      if (Record.contents(record) == Contents.Stored) makeUniform(record, Contents.Uninit);
    }
  }
}

/** A free small record links to the next through its first bytes, a large one through its `Data`. */
export class Storage {
  @inline
  static allocate(next: u32, result: u32, site: u32): u32 {
    const handle = load<u32>(site, Site.Free);
    const size = load<u32>(site, Site.Size);
    if (handle == 0 || size > LARGEST_SMALL) return 0;
    const place = Head.placeOf(<u64> handle << 32);
    store<u32>(site, load<u32>(Head.data(place)), Site.Free);
    const states = Head.states(place);
    for (let at: u32 = 0; at < size; at += 16) store<v128>(states + at, i8x16.splat(<i8> ByteState.Uninit));
    store<u64>(result, <u64> handle << 32);
    return next;
  }

  static allocateSlow(result: u32, site: u32): bool {
    const handle = allocateAt(site);
    if (!handle) return fail(Stop.OutOfMemory, 0, site);
    store<u64>(result, <u64> handle << 32);
    return true;
  }

  /** Freeing what is dead already, or null, does nothing. */
  @inline
  static free(next: u32, pointer: u64): u32 {
    const handle = <u32> (pointer >> 32);
    const guard = Head.guardOf(pointer);
    if (Head.deniesWrite(guard, pointer)) return next;
    if (Record.size(Record.of(handle)) > LARGEST_SMALL) return 0;
    if ((handle & Handle.GenerationMask) == LAST_GENERATION) return 0;
    Storage.recycle(Record.of(handle), handle, Record.data(Record.of(handle)));
    return next;
  }

  static freeSlow(pointer: u64): bool {
    const handle = <u32> (pointer >> 32);
    const record = Record.of(handle);
    if (Record.size(record) > LARGEST_SMALL) makeUniform(record, Contents.Uninit);
    if ((handle & Handle.GenerationMask) == LAST_GENERATION) retire(record, handle);
    else Storage.recycle(record, handle, record + Allocation.Data);
    return true;
  }

  @inline
  static recycle(record: u32, handle: u32, link: u32): void {
    const site = load<u32>(record, Allocation.Site);
    store<u32>(record, handle + Handle.Generation, Allocation.Handle);
    store<u32>(link, load<u32>(site, Site.Free));
    store<u32>(site, handle + Handle.Generation, Site.Free);
  }
}
