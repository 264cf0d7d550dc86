// Loads and stores of an array's element, with the bounds check built in.
import { Stop } from "../../generated/interp_abi";
import { Access } from "./access";
import { fail } from "./fault";
import { Integer } from "./integer";

function checkIndex(index: u64, length: u64, stride: u32): bool {
  return index < length && (!Integer.overflowsMulU(index, stride, 1) || fail(Stop.OffsetOverflow));
}

export class Element {
  @inline
  static load<T>(result: u32, pointer: u64, index: u64, length: u64, stride: u32, offset: u32, mask: u32): bool {
    if (index >= length || index >> 31 != 0) return false;
    return Access.loadAt<T>(result, pointer, <u64> <u32> pointer + index * stride + offset, mask);
  }

  static loadSlow<T>(result: u32, pointer: u64, index: u64, length: u64, stride: u32, offset: u32, mask: u32): bool {
    return checkIndex(index, length, stride) && Access.loadSlow<T>(result, pointer, index * stride + offset, mask);
  }

  @inline
  static store<T>(pointer: u64, index: u64, length: u64, value: u64, stride: u32, offset: u32, mask: u32): bool {
    if (index >= length || index >> 31 != 0) return false;
    return Access.storeAt<T>(pointer, value, <u64> <u32> pointer + index * stride + offset, mask);
  }

  static storeSlow<T>(pointer: u64, index: u64, length: u64, value: u64, stride: u32, offset: u32, mask: u32): bool {
    return checkIndex(index, length, stride) && Access.storeSlow<T>(pointer, value, index * stride + offset, mask);
  }
}
