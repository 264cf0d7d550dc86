// Stored pointers on targets other than 64-bit little-endian ones. `T` is as wide as the target's pointers.
//
// Eight bytes hold a whole pointer. Four or two hold only its offset, and its handle lies in the allocation's handle
// plane (`Record.handleAt`). Either way the bytes' states have the whole pointer's hash, so a handle that does not
// belong to the bytes is never believed. A plain address is stored in the target's byte order; a pointer with
// provenance is not, since no program can see its bytes.
import { ByteState, Stop } from "../../generated/interp_abi";
import { Access, checkAccess, EVERY_BYTE, readData } from "./access";
import { fail } from "./fault";
import { Integer } from "./integer";
import { handleOf, offsetOf, Pointer } from "./pointer";
import { Head, Record } from "./record";
import { ensureStates } from "./storage";

export class Foreign {
  @inline
  static ordered<T>(address: u64, isBigEndian: u32): u64 {
    return isBigEndian ? Integer.swapBytes(address, 64 - 8 * sizeof<T>()) : address;
  }

  /** The pointer that the bytes at `at` stand for if they are one, in an allocation of `size` bytes. */
  @inline
  static assemble<T>(place: u64, size: u32, at: u32): u64 {
    const bits = <u64> load<T>(Head.data(place) + at);
    return sizeof<T>() == 8 ? bits : <u64> load<u32>(Record.handleAt<T>(Head.states(place), size, at)) << 32 | bits;
  }

  @inline
  static scatter<T>(place: u64, size: u32, at: u32, value: u64): void {
    store<T>(Head.data(place) + at, <T> value);
    store<T>(Head.states(place) + at, <T> Access.statesOf(value));
    if (sizeof<T>() < 8) store<u32>(Record.handleAt<T>(Head.states(place), size, at), <u32> (value >> 32));
  }

  @inline
  static load<T>(next: u32, result: u32, pointer: u64, offset: u32, mask: u32, isBigEndian: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesRead(guard, pointer)) return 0;
    if (at + sizeof<T>() > Head.limit(guard) || Head.isMisaligned(pointer, mask)) return 0;
    const states = Head.states(place) ? load<T>(Head.states(place) + <u32> at) : <T> 0;
    if (states) {
      const value = Foreign.assemble<T>(place, <u32> Head.limit(guard), <u32> at);
      if (states != <T> Access.statesOf(value)) return 0;
      store<u64>(result, value);
    } else {
      const address = Foreign.ordered<T>(<u64> load<T>(Head.data(place) + <u32> at), isBigEndian);
      if (address >> 32) return 0;
      store<u64>(result, address);
    }
    return next;
  }

  static loadSlow<T>(result: u32, pointer: u64, offset: u32, mask: u32, isBigEndian: u32): bool {
    const record = checkAccess(pointer, offset, sizeof<T>(), mask, false);
    if (!record) return false;
    const at = <u32> pointer + offset;
    const states = Record.states(record) ? <u64> load<T>(Record.states(record) + at) : 0;
    if (states & EVERY_BYTE * ByteState.Pointer) {
      const value = Foreign.assemble<T>(Record.place(record), Record.size(record), at);
      if (states != <u64> <T> Access.statesOf(value)) return fail(Stop.PartialPointer, pointer);
      store<u64>(result, value);
      return true;
    }
    if (!readData(result, record, pointer, offset, sizeof<T>())) return false;
    store<u64>(result, Pointer.fromAddress(Foreign.ordered<T>(<u64> load<T>(result), isBigEndian)));
    return true;
  }

  @inline
  static store<T>(next: u32, pointer: u64, value: u64, offset: u32, mask: u32, isBigEndian: u32): u32 {
    const guard = Head.guardOf(pointer);
    const place = Head.placeOf(pointer);
    const at = <u64> <u32> pointer + offset;
    if (Head.deniesWrite(guard, pointer)) return 0;
    if (at + sizeof<T>() > Head.limit(guard) || Head.isMisaligned(pointer, mask)) return 0;
    if (!Head.states(place) || Pointer.isAlias(value)) return 0;
    if (value >> 32) {
      Foreign.scatter<T>(place, <u32> Head.limit(guard), <u32> at, value);
    } else {
      store<T>(Head.data(place) + <u32> at, <T> Foreign.ordered<T>(value, isBigEndian));
      store<T>(Head.states(place) + <u32> at, 0);
    }
    return next;
  }

  static storeSlow<T>(pointer: u64, value: u64, offset: u32, mask: u32, isBigEndian: u32): bool {
    if (!handleOf(value)) {
      return Access.storeSlow<T>(pointer, Foreign.ordered<T>(offsetOf(value), isBigEndian), offset, mask);
    }
    const record = checkAccess(pointer, offset, sizeof<T>(), mask, true);
    if (!record || !ensureStates(record)) return false;
    Foreign.scatter<T>(Record.place(record), Record.size(record), <u32> pointer + offset, value);
    return true;
  }

  /** An offset wraps at the pointer's width, so a narrow pointer never needs an alias. */
  @inline
  static wrappingOffset(pointer: u64, bytes: u64, spare: u32): u64 {
    return pointer >> 32 << 32 | Integer.addU(pointer, bytes, spare);
  }
}
