// 128-bit integers, as a low and a high half. A handler that fails leaves its results alone.
import { WideMode } from "../../generated/interp_abi";
import { Integer } from "./integer";

const SIGN: u64 = <u64> 1 << 63;

let quotientLow: u64 = 0;
let quotientHigh: u64 = 0;
let remainderLow: u64 = 0;
let remainderHigh: u64 = 0;

function negatedHigh(low: u64, high: u64): u64 {
  return ~high + <u64> (low == 0);
}

function productHigh(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64): u64 {
  return Integer.highProduct(aLow, bLow) + aLow * bHigh + aHigh * bLow;
}

function overflowsUnsignedMul(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64): bool {
  if (aHigh && bHigh) return true;
  if (Integer.highProduct(aLow, bHigh) | Integer.highProduct(aHigh, bLow)) return true;
  return productHigh(aLow, aHigh, bLow, bHigh) < Integer.highProduct(aLow, bLow);
}

function divideUnsigned(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64): void {
  if (bHigh == 0) {
    quotientHigh = aHigh < bLow ? 0 : aHigh / bLow;
    quotientLow = Wide.divideByHalf(aLow, aHigh - quotientHigh * bLow, bLow);
  } else {
    // Dividing by the divisor's top 64 bits gives the quotient or one more; one less is then at most one short.
    const zeros = clz(bHigh);
    const top = bHigh << zeros | bLow >> 1 >> (63 - zeros);
    const estimate = Wide.divideByHalf(aLow >> 1 | aHigh << 63, aHigh >> 1, top) >> (63 - zeros);
    quotientHigh = 0;
    quotientLow = estimate - <u64> (estimate != 0);
  }
  const takenLow = quotientLow * bLow;
  remainderLow = aLow - takenLow;
  remainderHigh = aHigh - productHigh(quotientLow, quotientHigh, bLow, bHigh) - <u64> (aLow < takenLow);
  if (Wide.lt(remainderLow, remainderHigh, bLow, bHigh, WideMode.Unsigned)) return;
  quotientLow++;
  remainderHigh -= bHigh + <u64> (remainderLow < bLow);
  remainderLow -= bLow;
}

/** Divides the magnitudes; false on a zero divisor and on `MIN / -1`. */
function divide(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
  if ((bLow | bHigh) == 0) return false;
  if (mode == WideMode.Signed && aLow == 0 && aHigh == SIGN && ~(bLow & bHigh) == 0) return false;
  if (Wide.isNegative(aHigh, mode)) {
    aHigh = negatedHigh(aLow, aHigh);
    aLow = 0 - aLow;
  }
  if (Wide.isNegative(bHigh, mode)) divideUnsigned(aLow, aHigh, 0 - bLow, negatedHigh(bLow, bHigh));
  else divideUnsigned(aLow, aHigh, bLow, bHigh);
  return true;
}

function putSigned(toLow: u32, toHigh: u32, low: u64, high: u64, negates: bool): bool {
  return negates ? Wide.put(toLow, toHigh, 0 - low, negatedHigh(low, high)) : Wide.put(toLow, toHigh, low, high);
}

export class Wide {
  @inline
  static put(toLow: u32, toHigh: u32, low: u64, high: u64): bool {
    store<u64>(toLow, low);
    store<u64>(toHigh, high);
    return true;
  }

  @inline
  static isNegative(high: u64, mode: u32): bool {
    return mode == WideMode.Signed && <i64> high < 0;
  }

  @inline
  static lt(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    const flip = mode == WideMode.Signed ? SIGN : 0;
    return aHigh == bHigh ? aLow < bLow : (aHigh ^ flip) < (bHigh ^ flip);
  }

  @inline
  static overflowsAdd(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    const high = aHigh + bHigh + <u64> (aLow + bLow < aLow);
    if (mode == WideMode.Signed) return <i64> ((aHigh ^ high) & (bHigh ^ high)) < 0;
    return <i64> ((aHigh & bHigh) | ((aHigh | bHigh) & ~high)) < 0;
  }

  @inline
  static overflowsSub(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    const high = aHigh - bHigh - <u64> (aLow < bLow);
    if (mode == WideMode.Signed) return <i64> ((aHigh ^ bHigh) & (aHigh ^ high)) < 0;
    return <i64> ((~aHigh & bHigh) | ((~aHigh | bHigh) & high)) < 0;
  }

  static overflowsMul(aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (mode != WideMode.Signed) return overflowsUnsignedMul(aLow, aHigh, bLow, bHigh);
    const negates = <i64> (aHigh ^ bHigh) < 0;
    if (<i64> aHigh < 0) {
      aHigh = negatedHigh(aLow, aHigh);
      aLow = 0 - aLow;
    }
    if (<i64> bHigh < 0) {
      bHigh = negatedHigh(bLow, bHigh);
      bLow = 0 - bLow;
    }
    if (overflowsUnsignedMul(aLow, aHigh, bLow, bHigh)) return true;
    const high = productHigh(aLow, aHigh, bLow, bHigh);
    return high >= SIGN && !(negates && high == SIGN && aLow * bLow == 0);
  }

  @inline
  static add(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (mode != WideMode.Wrapping && Wide.overflowsAdd(aLow, aHigh, bLow, bHigh, mode)) return false;
    return Wide.put(toLow, toHigh, aLow + bLow, aHigh + bHigh + <u64> (aLow + bLow < aLow));
  }

  @inline
  static sub(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (mode != WideMode.Wrapping && Wide.overflowsSub(aLow, aHigh, bLow, bHigh, mode)) return false;
    return Wide.put(toLow, toHigh, aLow - bLow, aHigh - bHigh - <u64> (aLow < bLow));
  }

  /** The common products: one that may wrap, and that of two widened 64-bit numbers. */
  @inline
  static mulHalves(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    const high = Integer.highProduct(aLow, bLow);
    if ((aHigh | bHigh) == 0) return !Wide.isNegative(high, mode) && Wide.put(toLow, toHigh, aLow * bLow, high);
    return mode == WideMode.Wrapping && Wide.put(toLow, toHigh, aLow * bLow, high + aLow * bHigh + aHigh * bLow);
  }

  static mul(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (mode != WideMode.Wrapping && Wide.overflowsMul(aLow, aHigh, bLow, bHigh, mode)) return false;
    return Wide.put(toLow, toHigh, aLow * bLow, productHigh(aLow, aHigh, bLow, bHigh));
  }

  /** One 32-bit digit of long division: `(upper * 2^32 + digit) / divisor`, for a divisor whose top bit is set. */
  @inline
  private static quotientDigit(upper: u64, digit: u64, divisor: u64): u64 {
    const leading = divisor >> 32;
    let guess = upper / leading;
    let rest = upper - guess * leading;
    while (rest >> 32 == 0 && (guess >> 32 != 0 || guess * <u32> divisor > (rest << 32 | digit))) {
      guess--;
      rest += leading;
    }
    return guess;
  }

  /** `high` is below `divisor`, so the quotient fits. */
  @inline
  static divideByHalf(low: u64, high: u64, divisor: u64): u64 {
    if (high == 0) return low / divisor;
    const zeros = clz(divisor);
    const scaled = divisor << zeros;
    const upper = high << zeros | low >> 1 >> (63 - zeros);
    const lower = low << zeros;
    const first = Wide.quotientDigit(upper, lower >> 32, scaled);
    const rest = (upper << 32 | lower >> 32) - first * scaled;
    return first << 32 | Wide.quotientDigit(rest, <u32> lower, scaled);
  }

  /** The common division of a product by a widened 64-bit number. */
  @inline
  static divByHalf(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (bHigh != 0 || aHigh >= bLow || Wide.isNegative(aHigh, mode)) return false;
    return Wide.put(toLow, toHigh, Wide.divideByHalf(aLow, aHigh, bLow), 0);
  }

  @inline
  static remByHalf(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (bHigh != 0 || aHigh >= bLow || Wide.isNegative(aHigh, mode)) return false;
    return Wide.put(toLow, toHigh, aLow - Wide.divideByHalf(aLow, aHigh, bLow) * bLow, 0);
  }

  static div(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (!divide(aLow, aHigh, bLow, bHigh, mode)) return false;
    return putSigned(toLow, toHigh, quotientLow, quotientHigh, Wide.isNegative(aHigh ^ bHigh, mode));
  }

  static rem(toLow: u32, toHigh: u32, aLow: u64, aHigh: u64, bLow: u64, bHigh: u64, mode: u32): bool {
    if (!divide(aLow, aHigh, bLow, bHigh, mode)) return false;
    return putSigned(toLow, toHigh, remainderLow, remainderHigh, Wide.isNegative(aHigh, mode));
  }

  @inline
  static shl(toLow: u32, toHigh: u32, low: u64, high: u64, by: u64): bool {
    if (by & 64) return Wide.put(toLow, toHigh, 0, low << by);
    return Wide.put(toLow, toHigh, low << by, high << by | low >> 1 >> ~by);
  }

  @inline
  static shr(toLow: u32, toHigh: u32, low: u64, high: u64, by: u64, mode: u32): bool {
    const fill = mode == WideMode.Signed ? <u64> (<i64> high >> 63) : 0;
    const upper = high >> by | fill << 1 << ~by;
    if (by & 64) return Wide.put(toLow, toHigh, upper, fill);
    return Wide.put(toLow, toHigh, low >> by | high << 1 << ~by, upper);
  }
}
