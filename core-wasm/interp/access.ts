// Loads and stores of one scalar. Each has a fast path that declines in any doubt, and a slow one that decides.
import { ByteState, Contents, Control, Handle, Kind, Stop } from "../../generated/interp_abi";
import { fail } from "./fault";
import { checkSpan, handleOf, offsetOf, Pointer } from "./pointer";
import { Head, Record } from "./record";
import { ensureStates, LARGEST_SMALL, makeUniform, materialize } from "./storage";

export const EVERY_BYTE: u64 = 0x0101010101010101;
const HASH_FACTOR: u64 = 0x9e3779b97f4a7c15;

/** Returns the record that `size` bytes at `offset` from a pointer may be accessed in, or zero. `size` is not zero. */
export function checkAccess(pointer: u64, offset: u64, size: u64, mask: u32, isWrite: bool): u32 {
  const handle = handleOf(pointer);
  const record = Record.of(handle);
  const kind = Record.kind(record);
  if (kind == Kind.Function || kind == Kind.Vtable) return <u32> fail(Stop.NotData, pointer);
  if (<i64> (size | (offset + size)) < 0) return <u32> fail(Stop.SizeOverflow);
  if (!checkSpan(pointer, offset + size, Stop.OutOfBounds) || !Pointer.checkAlign(pointer, mask)) return 0;
  if (isWrite) {
    if (kind != Kind.Local) return <u32> fail(Stop.WriteToGlobal, pointer);
    if (handle & Handle.Frozen) return <u32> fail(Stop.WriteThroughShared, pointer);
  } else if (kind == Kind.Pending) {
    return <u32> fail(Stop.PendingStatic, pointer);
  } else if (kind == Kind.Mutable && !load<u32>(Control.MayReadMutable)) {
    return <u32> fail(Stop.ReadOfMutable, pointer);
  }
  return record;
}

/** Reads plain data, or says what else is there. */
export function readData(result: u32, record: u32, pointer: u64, offset: u32, size: u32): bool {
  const at = <u32> pointer + offset;
  const contents = Record.contents(record);
  if (contents == Contents.Uninit) return fail(Stop.Uninit, pointer, at, size);
  if (contents == Contents.Zero && !materialize(record, false)) return false;
  const spare = <u64> (64 - 8 * size);
  const states = Record.states(record) ? load<u64>(Record.states(record) + at) << spare : 0;
  if (states & ~(states >> 7) & EVERY_BYTE) return fail(Stop.Uninit, pointer, at, size);
  if (states) return fail(Stop.PointerAsInteger, pointer);
  store<u64>(result, load<u64>(Record.data(record) + at));
  return true;
}

export class Access {
  /** The states of a stored pointer. Each has seven bits of its hash, to catch bytes that are mixed or out of order. */
  @inline
  static statesOf(pointer: u64): u64 {
    const product = (pointer ^ pointer >> 32) * HASH_FACTOR;
    return (product ^ product >> 32) | EVERY_BYTE * ByteState.Pointer;
  }

  @inline
  static load<T>(next: u32, result: u32, pointer: u64, offset: u64, mask: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesRead(guard, pointer)) return 0;
    if (at + sizeof<T>() > Head.limit(guard)) return 0;
    if (mask) { if (Head.isMisaligned(pointer, mask)) return 0; }
    const states = Head.states(place);
    if (states) { if (load<T>(states + <u32> at) != 0) return 0; }
    store<u64>(result, <u64> load<T>(Head.data(place) + <u32> at));
    return next;
  }

  static loadSlow<T>(result: u32, pointer: u64, offset: u64, mask: u32): bool {
    const record = checkAccess(pointer, offset, sizeof<T>(), mask, false);
    if (!record || !readData(result, record, pointer, <u32> offset, sizeof<T>())) return false;
    store<u64>(result, <u64> load<T>(result));
    return true;
  }

  @inline
  static store<T>(next: u32, pointer: u64, value: u64, offset: u64, mask: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesWrite(guard, pointer)) return 0;
    if (at + sizeof<T>() > Head.limit(guard)) return 0;
    if (mask) { if (Head.isMisaligned(pointer, mask)) return 0; }
    store<T>(Head.data(place) + <u32> at, <T> value);
    const states = Head.states(place);
    if (states) store<T>(states + <u32> at, 0);
    return next;
  }

  static storeSlow<T>(pointer: u64, value: u64, offset: u64, mask: u32): bool {
    const record = checkAccess(pointer, offset, sizeof<T>(), mask, true);
    return record != 0 && materialize(record, false) && Access.store<T>(1, pointer, value, offset, 0) != 0;
  }

  @inline
  static loadPointer(next: u32, result: u32, pointer: u64, offset: u32, mask: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesRead(guard, pointer)) return 0;
    if (at + 8 > Head.limit(guard) || Head.isMisaligned(pointer, mask)) return 0;
    const value = load<u64>(Head.data(place) + <u32> at);
    const states = Head.states(place) ? load<u64>(Head.states(place) + <u32> at) : 0;
    if (states != (value >> 32 ? Access.statesOf(value) : 0)) return 0;
    store<u64>(result, value);
    return next;
  }

  static loadPointerSlow(result: u32, pointer: u64, offset: u32, mask: u32): bool {
    const record = checkAccess(pointer, offset, 8, mask, false);
    if (!record) return false;
    const at = <u32> pointer + offset;
    const states = Record.states(record) ? load<u64>(Record.states(record) + at) : 0;
    if (states & EVERY_BYTE * ByteState.Pointer) {
      const value = load<u64>(Record.data(record) + at);
      if (states != Access.statesOf(value)) return fail(Stop.PartialPointer, pointer);
      store<u64>(result, value);
      return true;
    }
    if (!readData(result, record, pointer, offset, 8)) return false;
    store<u64>(result, Pointer.fromAddress(load<u64>(result)));
    return true;
  }

  @inline
  static storePointer(next: u32, pointer: u64, value: u64, offset: u32, mask: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesWrite(guard, pointer)) return 0;
    if (at + 8 > Head.limit(guard) || Head.isMisaligned(pointer, mask)) return 0;
    if (!Head.states(place) || Pointer.isAlias(value)) return 0;
    store<u64>(Head.data(place) + <u32> at, value);
    store<u64>(Head.states(place) + <u32> at, value >> 32 ? Access.statesOf(value) : 0);
    return next;
  }

  static storePointerSlow(pointer: u64, value: u64, offset: u32, mask: u32): bool {
    if (!handleOf(value)) return Access.storeSlow<u64>(pointer, offsetOf(value), offset, mask);
    const record = checkAccess(pointer, offset, 8, mask, true);
    if (!record || !ensureStates(record)) return false;
    store<u64>(Record.data(record) + <u32> pointer + offset, value);
    store<u64>(Record.states(record) + <u32> pointer + offset, Access.statesOf(value));
    return true;
  }

  @inline
  static storeUninit(next: u32, pointer: u64, offset: u32, size: u32, mask: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesWrite(guard, pointer)) return 0;
    if (at + size > Head.limit(guard) || Head.isMisaligned(pointer, mask)) return 0;
    if (!Head.states(place) || size > 16) return 0;
    const states = Head.states(place) + <u32> at;
    store<v128>(
      states,
      v128.bitselect(i8x16.splat(<i8> ByteState.Uninit), load<v128>(states), Access.firstLanes(size)),
    );
    return next;
  }

  /** A vector whose first `count` bytes are all ones, for a count up to 16. */
  @inline
  static firstLanes(count: u32): v128 {
    return i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8> count));
  }

  static storeUninitSlow(pointer: u64, offset: u32, size: u32, mask: u32): bool {
    const record = checkAccess(pointer, offset, size, mask, true);
    return record != 0 && writeUninit(record, <u32> pointer + offset, size);
  }

  /** Holds if the bytes are uninitialised, so that a value split into registers loses nothing by omitting them. */
  @inline
  static expectUninit(next: u32, pointer: u64, offset: u32, size: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesRead(guard, pointer)) return 0;
    if (at + size > Head.limit(guard) || !Head.states(place) || size > 16) return 0;
    const differences = v128.xor(load<v128>(Head.states(place) + <u32> at), i8x16.splat(<i8> ByteState.Uninit));
    return v128.any_true(v128.and(differences, Access.firstLanes(size))) ? 0 : next;
  }

  static expectUninitSlow(pointer: u64, offset: u32, size: u32): bool {
    const record = checkAccess(pointer, offset, size, 0, false);
    return record != 0 && isUninit(record, <u32> pointer + offset, size);
  }
}

export function isUninit(record: u32, at: u32, size: u32): bool {
  if (Record.contents(record) != Contents.Stored) return Record.contents(record) == Contents.Uninit;
  const states = Record.states(record);
  if (!states) return false;
  for (let index: u32 = 0; index < size; index++) if (load<u8>(states + at + index) != ByteState.Uninit) return false;
  return true;
}

export function writeUninit(record: u32, at: u32, size: u32): bool {
  if (Record.contents(record) == Contents.Uninit) return true;
  if (size > LARGEST_SMALL && size == Record.size(record)) makeUniform(record, Contents.Uninit);
  else if (ensureStates(record)) memory.fill(Record.states(record) + at, <u8> ByteState.Uninit, size);
  else return false;
  return true;
}
