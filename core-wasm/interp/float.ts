// Floats, held as their bits. Every NaN that arithmetic produces is the positive quiet one, as in rustc.
import { Rounding } from "../../generated/interp_abi";

const TWO_TO_64: f64 = 4294967296.0 * 4294967296.0;

export class Float {
  @inline
  static read32(bits: u64): f32 {
    return reinterpret<f32>(<u32> bits);
  }

  @inline
  static read64(bits: u64): f64 {
    return reinterpret<f64>(bits);
  }

  @inline
  static bits32(value: f32): u64 {
    return value == value ? <u64> reinterpret<u32>(value) : 0x7fc00000;
  }

  @inline
  static bits64(value: f64): u64 {
    return value == value ? reinterpret<u64>(value) : 0x7ff8000000000000;
  }

  /** A float of either size, widened exactly. */
  @inline
  static read(bits: u64, size: u32): f64 {
    return size == 4 ? <f64> Float.read32(bits) : Float.read64(bits);
  }

  @inline
  static bits(value: f64, size: u32): u64 {
    return size == 4 ? Float.bits32(<f32> value) : Float.bits64(value);
  }

  @inline
  static add32(a: u64, b: u64): u64 {
    return Float.bits32(Float.read32(a) + Float.read32(b));
  }

  @inline
  static sub32(a: u64, b: u64): u64 {
    return Float.bits32(Float.read32(a) - Float.read32(b));
  }

  @inline
  static mul32(a: u64, b: u64): u64 {
    return Float.bits32(Float.read32(a) * Float.read32(b));
  }

  @inline
  static div32(a: u64, b: u64): u64 {
    return Float.bits32(Float.read32(a) / Float.read32(b));
  }

  @inline
  static eq32(a: u64, b: u64): bool {
    return Float.read32(a) == Float.read32(b);
  }

  @inline
  static lt32(a: u64, b: u64): bool {
    return Float.read32(a) < Float.read32(b);
  }

  @inline
  static le32(a: u64, b: u64): bool {
    return Float.read32(a) <= Float.read32(b);
  }

  @inline
  static add64(a: u64, b: u64): u64 {
    return Float.bits64(Float.read64(a) + Float.read64(b));
  }

  @inline
  static sub64(a: u64, b: u64): u64 {
    return Float.bits64(Float.read64(a) - Float.read64(b));
  }

  @inline
  static mul64(a: u64, b: u64): u64 {
    return Float.bits64(Float.read64(a) * Float.read64(b));
  }

  @inline
  static div64(a: u64, b: u64): u64 {
    return Float.bits64(Float.read64(a) / Float.read64(b));
  }

  @inline
  static eq64(a: u64, b: u64): bool {
    return Float.read64(a) == Float.read64(b);
  }

  @inline
  static lt64(a: u64, b: u64): bool {
    return Float.read64(a) < Float.read64(b);
  }

  @inline
  static le64(a: u64, b: u64): bool {
    return Float.read64(a) <= Float.read64(b);
  }

  static rem(a: u64, b: u64, size: u32): u64 {
    return Float.bits(Float.read(a, size) % Float.read(b, size), size);
  }

  static round(a: u64, size: u32, rounding: u32): u64 {
    const value = Float.read(a, size);
    if (rounding == Rounding.Floor) return Float.bits(floor(value), size);
    if (rounding == Rounding.Ceil) return Float.bits(ceil(value), size);
    return Float.bits(rounding == Rounding.Trunc ? trunc(value) : nearest(value), size);
  }

  /** To `size` from the other size. */
  @inline
  static resize(a: u64, size: u32): u64 {
    return Float.bits(Float.read(a, 12 - size), size);
  }

  @inline
  static fromInt(a: u64, size: u32, isSigned: u32): u64 {
    if (size == 4) return Float.bits32(isSigned ? <f32> <i64> a : <f32> a);
    return Float.bits64(isSigned ? <f64> <i64> a : <f64> a);
  }

  /** Saturates, and takes NaN to zero. */
  @inline
  static toInt(a: u64, size: u32, isSigned: u32, spare: u32): u64 {
    const value = Float.read(a, size);
    if (!isSigned) return min(<u64> value, u64.MAX_VALUE >> spare);
    return <u64> max(min(<i64> value, i64.MAX_VALUE >> spare), i64.MIN_VALUE >> spare);
  }

  static fromWide(low: u64, high: u64, size: u32, isSigned: u32): u64 {
    if (isSigned && <i64> high < 0) {
      return Float.fromWide(0 - low, ~high + <u64> (low == 0), size, 0) | <u64> 1 << (8 * size - 1);
    }
    if (high == 0) return Float.fromInt(low, size, 0);
    // The top 64 bits round like the whole number if their last bit says whether any others were set.
    const zeros = clz(high);
    const top = high << zeros | low >> 1 >> (63 - zeros) | <u64> (low << zeros != 0);
    const scale = reinterpret<f64>((1023 + 64 - zeros) << 52);
    return Float.bits(Float.read(Float.fromInt(top, size, 0), size) * scale, size);
  }

  static toWide(resultLow: u32, resultHigh: u32, a: u64, size: u32, isSigned: u32): bool {
    const value = Float.read(a, size);
    const isNegative = isSigned != 0 && value < 0;
    const magnitude = isNegative ? -value : value;
    let high = <u64> (magnitude / TWO_TO_64);
    let low = <u64> (magnitude - <f64> high * TWO_TO_64);
    if (magnitude >= TWO_TO_64 * TWO_TO_64 / (isSigned ? 2 : 1)) {
      low = isNegative ? 0 : u64.MAX_VALUE;
      high = isNegative ? <u64> 1 << 63 : u64.MAX_VALUE >> isSigned;
    }
    store<u64>(resultLow, isNegative ? 0 - low : low);
    store<u64>(resultHigh, isNegative ? ~high + <u64> (low == 0) : high);
    return true;
  }
}
