// Loads and stores of one scalar. Each has a fast path that declines in any doubt, and a slow one that decides.
import { ByteState, Contents, Control, Handle, Kind, Stop } from "../../generated/interp_abi";
import { fail } from "./fault";
import { checkSpan, handleOf, offsetOf, Pointer } from "./pointer";
import { Record } from "./record";
import { ensureStates, LARGEST_SMALL, makeUniform, materialize } from "./storage";

const EVERY_BYTE: u64 = 0x0101010101010101;
const POSITIONS: u64 = 0x0706050403020100;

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
function readData(result: u32, record: u32, pointer: u64, offset: u32, size: u32): bool {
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
  /** The states of a stored pointer. The hash catches bytes that were taken from different pointers. */
  @inline
  static statesOf(pointer: u64): u64 {
    const hash = (pointer >> (32 + Handle.IndexShift)) & 15;
    return (<u64> ByteState.Pointer | hash << 3) * EVERY_BYTE | POSITIONS;
  }

  @inline
  static load<T>(result: u32, pointer: u64, offset: u32, mask: u32): bool {
    return Access.loadAt<T>(result, pointer, <u64> <u32> pointer + offset, mask);
  }

  @inline
  static loadAt<T>(result: u32, pointer: u64, at: u64, mask: u32): bool {
    const record = Record.of(<u32> (pointer >> 32));
    if (!Record.allowsRead(record, pointer, at + sizeof<T>(), mask)) return false;
    const states = Record.states(record);
    if (states && load<T>(states + <u32> at) != 0) return false;
    store<u64>(result, <u64> load<T>(Record.data(record) + <u32> at));
    return true;
  }

  static loadSlow<T>(result: u32, pointer: u64, offset: u64, mask: u32): bool {
    const record = checkAccess(pointer, offset, sizeof<T>(), mask, false);
    if (!record || !readData(result, record, pointer, <u32> offset, sizeof<T>())) return false;
    store<u64>(result, <u64> load<T>(result));
    return true;
  }

  @inline
  static store<T>(pointer: u64, value: u64, offset: u32, mask: u32): bool {
    return Access.storeAt<T>(pointer, value, <u64> <u32> pointer + offset, mask);
  }

  @inline
  static storeAt<T>(pointer: u64, value: u64, at: u64, mask: u32): bool {
    const record = Record.of(<u32> (pointer >> 32));
    if (!Record.allowsWrite(record, pointer, at + sizeof<T>(), mask)) return false;
    const states = Record.states(record);
    store<T>(Record.data(record) + <u32> at, <T> value);
    if (states) store<T>(states + <u32> at, 0);
    return true;
  }

  static storeSlow<T>(pointer: u64, value: u64, offset: u64, mask: u32): bool {
    const record = checkAccess(pointer, offset, sizeof<T>(), mask, true);
    if (!record || !materialize(record, false)) return false;
    return Access.storeAt<T>(pointer, value, <u64> <u32> pointer + offset, mask);
  }

  @inline
  static loadPointer(result: u32, pointer: u64, offset: u32, mask: u32): bool {
    const record = Record.of(<u32> (pointer >> 32));
    const at = <u64> <u32> pointer + offset;
    if (!Record.allowsRead(record, pointer, at + 8, mask)) return false;
    const value = load<u64>(Record.data(record) + <u32> at);
    const states = Record.states(record) ? load<u64>(Record.states(record) + <u32> at) : 0;
    if (states != (value >> 32 ? Access.statesOf(value) : 0)) return false;
    store<u64>(result, value);
    return true;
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
  static storePointer(pointer: u64, value: u64, offset: u32, mask: u32): bool {
    const record = Record.of(<u32> (pointer >> 32));
    const at = <u64> <u32> pointer + offset;
    const states = Record.states(record);
    if (!Record.allowsWrite(record, pointer, at + 8, mask) || !states || Pointer.isAlias(value)) return false;
    store<u64>(Record.data(record) + <u32> at, value);
    store<u64>(states + <u32> at, value >> 32 ? Access.statesOf(value) : 0);
    return true;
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
  static storeUninit(pointer: u64, offset: u32, size: u32, mask: u32): bool {
    const record = Record.of(<u32> (pointer >> 32));
    const at = <u64> <u32> pointer + offset;
    const states = Record.states(record);
    if (!Record.allowsWrite(record, pointer, at + size, mask) || !states || size > 16) return false;
    for (let index: u32 = 0; index < size; index++) store<u8>(states + <u32> at + index, ByteState.Uninit);
    return true;
  }

  static storeUninitSlow(pointer: u64, offset: u32, size: u32, mask: u32): bool {
    const record = checkAccess(pointer, offset, size, mask, true);
    return record != 0 && writeUninit(record, <u32> pointer + offset, size);
  }

  /** Holds if the bytes are uninitialised, so that a value split into registers loses nothing by omitting them. */
  @inline
  static expectUninit(pointer: u64, offset: u32, size: u32): bool {
    const record = Record.of(<u32> (pointer >> 32));
    const at = <u64> <u32> pointer + offset;
    return Record.allowsRead(record, pointer, at + size, 0) && Access.areUninit(record, <u32> at, size);
  }

  static expectUninitSlow(pointer: u64, offset: u32, size: u32): bool {
    const record = checkAccess(pointer, offset, size, 0, false);
    if (!record) return false;
    return Record.contents(record) == Contents.Uninit || Access.areUninit(record, <u32> pointer + offset, size);
  }

  @inline
  static areUninit(record: u32, at: u32, size: u32): bool {
    const states = Record.states(record);
    if (!states) return false;
    for (let index: u32 = 0; index < size; index++) {
      if (load<u8>(states + at + index) != ByteState.Uninit) return false;
    }
    return true;
  }
}

export function writeUninit(record: u32, at: u32, size: u32): bool {
  if (Record.contents(record) == Contents.Uninit) return true;
  if (size > LARGEST_SMALL && size == Record.size(record)) makeUniform(record, Contents.Uninit);
  else if (ensureStates(record)) memory.fill(Record.states(record) + at, <u8> ByteState.Uninit, size);
  else return false;
  return true;
}
