// Reading allocation records. The table moves when it grows, so a record's address is never kept.
import { Allocation, Control, Handle } from "../../generated/interp_abi";

export class Record {
  @inline
  static of(handle: u32): u32 {
    return load<u32>(Control.Records) + (handle >> Handle.IndexShift) * Allocation.Bytes;
  }

  @inline
  static isLive(record: u32, handle: u32): bool {
    return load<u32>(record, Allocation.Handle) == (handle & ~Handle.Frozen);
  }

  /** Whether a fast path may read up to offset `end`, through a pointer that must be aligned to `mask + 1`. */
  @inline
  static allowsRead(record: u32, pointer: u64, end: u64, mask: u32): bool {
    return (Record.mismatch(record, pointer, mask) & ~(<u64> Handle.Frozen << 32)) == 0 &&
      end <= load<u32>(record, Allocation.ReadLimit);
  }

  @inline
  static allowsWrite(record: u32, pointer: u64, end: u64, mask: u32): bool {
    return Record.mismatch(record, pointer, mask) == 0 && end <= load<u32>(record, Allocation.WriteLimit);
  }

  /** The bits in which the handle is wrong, above those in which the alignment is. */
  @inline
  static mismatch(record: u32, pointer: u64, mask: u32): u64 {
    const expected = <u64> load<u32>(record, Allocation.Handle) << 32;
    return ((pointer ^ expected) | load<u16>(record, Allocation.Align)) & (0xffffffff00000000 | <u64> mask);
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
