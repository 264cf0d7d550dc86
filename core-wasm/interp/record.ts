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

/** A record's first four words in one vector: V8 checks the bounds of each load, so fewer loads are faster. */
export class Head {
  @inline
  static of(pointer: u64): v128 {
    return load<v128>(Record.of(<u32> (pointer >> 32)));
  }

  @inline
  static deniesRead(head: v128, pointer: u64): bool {
    return (<u32> i32x4.extract_lane(head, 0) ^ <u32> (pointer >> 32)) > Handle.Frozen;
  }

  @inline
  static deniesWrite(head: v128, pointer: u64): bool {
    const handle = <u32> (pointer >> 32);
    return ((<u32> i32x4.extract_lane(head, 0) ^ handle) | (handle & Handle.Frozen)) != 0;
  }

  @inline
  static isMisaligned(pointer: u64, mask: u32): bool {
    return ((<u32> pointer | load<u16>(Record.of(<u32> (pointer >> 32)), Allocation.Align)) & mask) != 0;
  }

  @inline
  static limit(head: v128): u64 {
    return <u32> i32x4.extract_lane(head, 1);
  }

  @inline
  static data(head: v128): u32 {
    return i32x4.extract_lane(head, 2);
  }

  @inline
  static states(head: v128): u32 {
    return i32x4.extract_lane(head, 3);
  }
}
