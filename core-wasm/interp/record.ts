// Reading allocation records. The table moves when it grows, so a record's address is never kept.
import { Allocation, Control, Handle } from "../../generated/interp_abi";

export class Record {
  @inline
  static of(handle: u32): u32 {
    return load<u32>(Control.Records) + (handle >> Handle.IndexShift) * Allocation.Bytes;
  }

  @inline
  static isLive(record: u32, handle: u32): bool {
    return (load<u32>(record, Allocation.Handle) ^ handle) <= Handle.Frozen;
  }

  @inline
  static data(record: u32): u32 {
    return load<u32>(record, Allocation.Data);
  }

  @inline
  static states(record: u32): u32 {
    return load<u32>(record, Allocation.States);
  }

  /** As `Head.placeOf` gives it. */
  @inline
  static place(record: u32): u64 {
    return load<u64>(record, Allocation.Data);
  }

  /**
   * Where pointers are narrower than eight bytes, the states of an allocation of `size` bytes are followed by its
   * handle plane, which has a handle's four bytes for each `T` of data.
   */
  @inline
  static handleAt<T>(states: u32, size: u32, at: u32): u32 {
    return states + size + at * (4 / sizeof<T>());
  }

  @inline
  static size(record: u32): u32 {
    return load<u32>(record, Allocation.Size);
  }

  @inline
  static kind(record: u32): u32 {
    return load<u8>(record, Allocation.Kind);
  }

  @inline
  static contents(record: u32): u32 {
    return load<u8>(record, Allocation.Contents);
  }
}

/**
 * A record's first four words, fetched as two pairs, since V8 checks the bounds of each load: the guard holds its
 * limit and handle, and the place its data and states.
 */
export class Head {
  @inline
  static guardOf(pointer: u64): u64 {
    return load<u64>(Record.of(<u32> (pointer >> 32)), Allocation.Limit);
  }

  @inline
  static placeOf(pointer: u64): u64 {
    return load<u64>(Record.of(<u32> (pointer >> 32)), Allocation.Data);
  }

  @inline
  static deniesRead(guard: u64, pointer: u64): bool {
    return (guard ^ pointer) >> 33 != 0;
  }

  @inline
  static deniesWrite(guard: u64, pointer: u64): bool {
    const handle = <u32> (pointer >> 32);
    return ((<u32> (guard >> 32) ^ handle) | (handle & Handle.Frozen)) != 0;
  }

  @inline
  static isMisaligned(pointer: u64, mask: u32): bool {
    return ((<u32> pointer | load<u16>(Record.of(<u32> (pointer >> 32)), Allocation.Align)) & mask) != 0;
  }

  @inline
  static limit(guard: u64): u64 {
    return <u32> guard;
  }

  @inline
  static data(place: u64): u32 {
    return <u32> place;
  }

  @inline
  static states(place: u64): u32 {
    return <u32> (place >> 32);
  }
}
