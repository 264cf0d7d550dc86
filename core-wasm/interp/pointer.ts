// Pointers in registers. Handle 0 means a plain address. The rare pointer whose offset needs more than 32 bits goes
// through an alias record, which every fast path declines.
import { Allocation, Control, Handle, Kind, Stop } from "../../generated/interp_abi";
import { fail } from "./fault";
import { Integer } from "./integer";
import { Head, Record } from "./record";
import { createRecord } from "./storage";

const BUCKET_BITS: u32 = 12;

/** The handle of the allocation that a pointer belongs to; zero for a plain address. */
export function handleOf(pointer: u64): u32 {
  const handle = <u32> (pointer >> 32);
  if (!Pointer.isAlias(pointer)) return handle;
  const real = Record.data(Record.of(handle));
  return real ? real | (handle & Handle.Frozen) : 0;
}

export function offsetOf(pointer: u64): u64 {
  const low = <u64> <u32> pointer;
  return Pointer.isAlias(pointer) ? <u64> Record.states(Record.of(<u32> (pointer >> 32))) << 32 | low : low;
}

/** Aliases are shared, and chained through their `Site`. */
function aliasFor(handle: u32, high: u32): u32 {
  const bucket = Control.AliasBuckets + 4 * (((handle ^ high) * 0x9e3779b1) >> (32 - BUCKET_BITS));
  for (let alias = load<u32>(bucket); alias; alias = load<u32>(Record.of(alias), Allocation.Site)) {
    if (Record.data(Record.of(alias)) == handle && Record.states(Record.of(alias)) == high) return alias;
  }
  const alias = createRecord(Kind.Alias, 0, 1);
  if (!alias) unreachable();
  const record = Record.of(alias);
  store<u32>(record, handle, Allocation.Data);
  store<u32>(record, high, Allocation.States);
  store<u32>(record, load<u32>(bucket), Allocation.Site);
  store<u32>(bucket, alias);
  return alias;
}

export function makePointer(handle: u32, offset: u64): u64 {
  if (offset >> 32 == 0) return <u64> handle << 32 | offset;
  const alias = aliasFor(handle & ~Handle.Frozen, <u32> (offset >> 32));
  return <u64> (alias | Handle.GenerationMask | (handle & Handle.Frozen)) << 32 | <u64> <u32> offset;
}

/** Checks that a pointer and the one `delta` bytes on both lie in one live allocation. */
export function checkSpan(pointer: u64, delta: i64, reason: u32): bool {
  if (delta == 0) return true;
  const handle = handleOf(pointer);
  if (!handle) return fail(Stop.NoProvenance, pointer, delta, reason);
  const record = Record.of(handle);
  if (!Record.isLive(record, handle)) return fail(Stop.Dangling, pointer);
  const offset = offsetOf(pointer);
  const size = <u64> Record.size(record);
  return (offset <= size && offset + <u64> delta <= size) || fail(reason, pointer, delta);
}

function moveWithin(result: u32, pointer: u64, delta: i64): bool {
  if (!checkSpan(pointer, delta, Stop.OffsetOutOfBounds)) return false;
  store<u64>(result, pointer + <u64> delta);
  return true;
}

export class Pointer {
  @inline
  static isAlias(pointer: u64): bool {
    return (<u32> (pointer >> 32) & Handle.GenerationMask) == Handle.GenerationMask;
  }

  /** Marks a pointer as derived from a shared reference, so that nothing is written through it. */
  @inline
  static freeze(pointer: u64): u64 {
    return pointer | <u64> (pointer >> 32 != 0) << 32;
  }

  static fromAddress(address: u64): u64 {
    return makePointer(0, address);
  }

  static toAddress(result: u32, pointer: u64): bool {
    if (handleOf(pointer)) return fail(Stop.PointerAsInteger);
    store<u64>(result, offsetOf(pointer));
    return true;
  }

  static wrappingOffset(pointer: u64, bytes: u64): u64 {
    return makePointer(handleOf(pointer), offsetOf(pointer) + bytes);
  }

  static checkAlign(pointer: u64, mask: u32): bool {
    const handle = handleOf(pointer);
    const bits = offsetOf(pointer) | (handle ? load<u16>(Record.of(handle), Allocation.Align) : 0);
    return (bits & mask) == 0 || fail(Stop.Misaligned, pointer, mask + 1, <u64> 1 << ctz(bits));
  }

  @inline
  static project(next: u32, result: u32, pointer: u64, index: u64, stride: u64, offset: u32): u32 {
    if ((index | stride) >> 31 != 0) return 0;
    const guard = Head.guardOf(pointer);
    if (Head.deniesRead(guard, pointer)) return 0;
    const delta = index * stride + offset;
    if (<u64> <u32> pointer + delta > Head.limit(guard)) return 0;
    store<u64>(result, pointer + delta);
    return next;
  }

  static projectSlow(result: u32, pointer: u64, index: u64, stride: u64, offset: u32): bool {
    const delta = <i64> (index * stride + offset);
    if (Integer.overflowsMulU(index, stride, 0) || delta < <i64> offset) return fail(Stop.OffsetOverflow);
    return moveWithin(result, pointer, delta);
  }

  static offsetSigned(result: u32, pointer: u64, count: u64, stride: u64): bool {
    if (Integer.overflowsMulS(count, stride, 0)) return fail(Stop.OffsetOverflow);
    return moveWithin(result, pointer, <i64> (count * stride));
  }

  static offsetFrom(result: u32, pointer: u64, origin: u64, stride: u64): bool {
    const distance = <i64> (offsetOf(pointer) - offsetOf(origin));
    if ((handleOf(pointer) ^ handleOf(origin)) & ~Handle.Frozen) return fail(Stop.DifferentAllocations);
    if (!checkSpan(origin, distance, Stop.OffsetOutOfBounds)) return false;
    if (stride == 0 || distance % <i64> stride != 0) return fail(Stop.InexactDistance, 0, distance, stride);
    store<i64>(result, distance / <i64> stride);
    return true;
  }

  @inline
  static isNull(next: u32, result: u32, pointer: u64): u32 {
    const handle = <u32> (pointer >> 32);
    if (handle && (Pointer.isAlias(pointer) || <u32> pointer > Record.size(Record.of(handle)))) return 0;
    store<u64>(result, <u64> (pointer == 0));
    return next;
  }

  /** Outside its allocation, a pointer is surely not null only if its offset keeps it from being aligned. */
  static isNullSlow(result: u32, pointer: u64): bool {
    const handle = handleOf(pointer);
    if (handle && offsetOf(pointer) % load<u16>(Record.of(handle), Allocation.Align) == 0) {
      return fail(Stop.MaybeNull, pointer);
    }
    store<u64>(result, 0);
    return true;
  }

  static vtableLayout(size: u32, align: u32, pointer: u64): bool {
    const record = Record.of(<u32> (pointer >> 32));
    if (Record.kind(record) != Kind.Vtable || <u32> pointer != 0) return fail(Stop.NotVtable, pointer);
    store<u64>(size, Record.data(record));
    store<u64>(align, Record.states(record));
    return true;
  }
}
