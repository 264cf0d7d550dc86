// Loads, stores and addresses of an array's element, with the bounds check built in.
import { Stop } from "../../generated/interp_abi";
import { Access } from "./access";
import { fail } from "./fault";
import { Integer } from "./integer";
import { Pointer } from "./pointer";

/** Keeps an element's offset from overflowing. */
const LARGEST_FAST_INDEX: u64 = 0x7fffffff;

function checkIndex(index: u64, length: u64, stride: u32): bool {
  return index < length && (!Integer.overflowsMulU(index, stride, 1) || fail(Stop.OffsetOverflow));
}

export class Element {
  @inline
  static project(next: u32, result: u32, pointer: u64, index: u64, length: u64, stride: u32, offset: u32): u32 {
    if (index >= length) return 0;
    return Pointer.project(next, result, pointer, index, stride, offset);
  }

  static projectSlow(result: u32, pointer: u64, index: u64, length: u64, stride: u32, offset: u32): bool {
    return index < length && Pointer.projectSlow(result, pointer, index, stride, offset);
  }

  @inline
  static load<T>(
    next: u32,
    result: u32,
    pointer: u64,
    index: u64,
    length: u64,
    stride: u32,
    offset: u32,
    mask: u32,
  ): u32 {
    if (index >= length) return 0;
    if (index > LARGEST_FAST_INDEX) return 0;
    return Access.load<T>(next, result, pointer, index * stride + offset, mask);
  }

  static loadSlow<T>(result: u32, pointer: u64, index: u64, length: u64, stride: u32, offset: u32, mask: u32): bool {
    return checkIndex(index, length, stride) && Access.loadSlow<T>(result, pointer, index * stride + offset, mask);
  }

  @inline
  static store<T>(
    next: u32,
    pointer: u64,
    index: u64,
    length: u64,
    value: u64,
    stride: u32,
    offset: u32,
    mask: u32,
  ): u32 {
    if (index >= length) return 0;
    if (index > LARGEST_FAST_INDEX) return 0;
    return Access.store<T>(next, pointer, value, index * stride + offset, mask);
  }

  static storeSlow<T>(pointer: u64, index: u64, length: u64, value: u64, stride: u32, offset: u32, mask: u32): bool {
    return checkIndex(index, length, stride) && Access.storeSlow<T>(pointer, value, index * stride + offset, mask);
  }
}
