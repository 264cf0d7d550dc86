// Integers of up to 64 bits. Each lies extended in its register; `spare` is 64 less its width.

export class Integer {
  @inline
  static move(a: u64): u64 {
    return a;
  }

  @inline
  static join(low: u32, high: u32): u64 {
    return <u64> high << 32 | low;
  }

  @inline
  static extendU(a: u64, spare: u32): u64 {
    return a << spare >> spare;
  }

  @inline
  static extendS(a: u64, spare: u32): u64 {
    return <u64> (<i64> a << spare >> spare);
  }

  @inline
  static addU(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendU(a + b, spare);
  }

  @inline
  static addS(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendS(a + b, spare);
  }

  @inline
  static subU(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendU(a - b, spare);
  }

  @inline
  static subS(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendS(a - b, spare);
  }

  @inline
  static mulU(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendU(a * b, spare);
  }

  @inline
  static mulS(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendS(a * b, spare);
  }

  @inline
  static overflowsAddU(a: u64, b: u64, spare: u32): bool {
    return Integer.addU(a, b, spare) < a;
  }

  @inline
  static overflowsSubU(a: u64, b: u64, _spare: u32): bool {
    return a < b;
  }

  @inline
  static overflowsAddS(a: u64, b: u64, spare: u32): bool {
    const sum = Integer.addS(a, b, spare);
    return <i64> ((a ^ sum) & (b ^ sum)) < 0;
  }

  @inline
  static overflowsSubS(a: u64, b: u64, spare: u32): bool {
    return <i64> ((a ^ b) & (a ^ Integer.subS(a, b, spare))) < 0;
  }

  @inline
  static overflowsMulU(a: u64, b: u64, spare: u32): bool {
    if ((a | b) >> 32 != 0 && Integer.highProduct(a, b) != 0) return true;
    return Integer.mulU(a, b, spare) != a * b;
  }

  @inline
  static overflowsMulS(a: u64, b: u64, spare: u32): bool {
    if (((a + 0x80000000) | (b + 0x80000000)) >> 32 == 0) return Integer.mulS(a, b, spare) != a * b;
    const high = Integer.highProduct(a, b) - (<i64> a < 0 ? b : 0) - (<i64> b < 0 ? a : 0);
    return <i64> high != <i64> (a * b) >> 63;
  }

  /** The upper half of the unsigned 128-bit product. */
  @inline
  static highProduct(a: u64, b: u64): u64 {
    const middle = (a >> 32) * <u32> b + ((<u64> <u32> a * <u32> b) >> 32);
    const carried = <u64> <u32> a * (b >> 32) + <u32> middle;
    return (a >> 32) * (b >> 32) + (middle >> 32) + (carried >> 32);
  }

  @inline
  static checkedAddU(result: u32, a: u64, b: u64, spare: u32): bool {
    if (Integer.overflowsAddU(a, b, spare)) return false;
    store<u64>(result, a + b);
    return true;
  }

  @inline
  static checkedAddS(result: u32, a: u64, b: u64, spare: u32): bool {
    if (Integer.overflowsAddS(a, b, spare)) return false;
    store<u64>(result, a + b);
    return true;
  }

  @inline
  static checkedSubU(result: u32, a: u64, b: u64, spare: u32): bool {
    if (Integer.overflowsSubU(a, b, spare)) return false;
    store<u64>(result, a - b);
    return true;
  }

  @inline
  static checkedSubS(result: u32, a: u64, b: u64, spare: u32): bool {
    if (Integer.overflowsSubS(a, b, spare)) return false;
    store<u64>(result, a - b);
    return true;
  }

  @inline
  static checkedMulU(result: u32, a: u64, b: u64, spare: u32): bool {
    if (Integer.overflowsMulU(a, b, spare)) return false;
    store<u64>(result, a * b);
    return true;
  }

  @inline
  static checkedMulS(result: u32, a: u64, b: u64, spare: u32): bool {
    if (Integer.overflowsMulS(a, b, spare)) return false;
    store<u64>(result, a * b);
    return true;
  }

  @inline
  static divU(result: u32, a: u64, b: u64): bool {
    if (b == 0) return false;
    store<u64>(result, (a | b) >> 32 ? a / b : <u64> (<u32> a / <u32> b));
    return true;
  }

  @inline
  static divS(result: u32, a: u64, b: u64, spare: u32): bool {
    if (!Integer.isDivisible(a, b, spare)) return false;
    store<i64>(result, <i64> a / <i64> b);
    return true;
  }

  @inline
  static remU(result: u32, a: u64, b: u64): bool {
    if (b == 0) return false;
    store<u64>(result, (a | b) >> 32 ? a % b : <u64> (<u32> a % <u32> b));
    return true;
  }

  @inline
  static remS(result: u32, a: u64, b: u64, spare: u32): bool {
    if (!Integer.isDivisible(a, b, spare)) return false;
    store<i64>(result, <i64> a % <i64> b);
    return true;
  }

  @inline
  static isDivisible(a: u64, b: u64, spare: u32): bool {
    return b != 0 && (<i64> b != -1 || <i64> a != i64.MIN_VALUE >> spare);
  }

  @inline
  static and(a: u64, b: u64): u64 {
    return a & b;
  }

  @inline
  static or(a: u64, b: u64): u64 {
    return a | b;
  }

  @inline
  static xor(a: u64, b: u64): u64 {
    return a ^ b;
  }

  @inline
  static shlU(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendU(a << (b & (63 - spare)), spare);
  }

  @inline
  static shlS(a: u64, b: u64, spare: u32): u64 {
    return Integer.extendS(a << (b & (63 - spare)), spare);
  }

  @inline
  static shrU(a: u64, b: u64, spare: u32): u64 {
    return a >> (b & (63 - spare));
  }

  @inline
  static shrS(a: u64, b: u64, spare: u32): u64 {
    return <u64> (<i64> a >> <i64> (b & (63 - spare)));
  }

  /** Rotations take and give unsigned values; the other operations on bits take either kind. */
  @inline
  static rotateLeft(a: u64, b: u64, spare: u32): u64 {
    if (spare == 0) return rotl(a, b);
    if (spare == 32) return rotl<u32>(<u32> a, <u32> b);
    return Integer.shlU(a, b, spare) | Integer.shrU(a, 0 - b, spare);
  }

  @inline
  static rotateRight(a: u64, b: u64, spare: u32): u64 {
    return Integer.rotateLeft(a, 0 - b, spare);
  }

  @inline
  static countOnes(a: u64, spare: u32): u64 {
    return popcnt(a << spare);
  }

  @inline
  static leadingZeros(a: u64, spare: u32): u64 {
    return min(clz(a << spare), <u64> (64 - spare));
  }

  @inline
  static trailingZeros(a: u64, spare: u32): u64 {
    return min(ctz(a), <u64> (64 - spare));
  }

  /** WebAssembly has no such instruction for numbers, and a vector's shuffle is much shorter than shifts and masks. */
  @inline
  static swapBytes(a: u64, spare: u32): u64 {
    const bytes = i64x2.splat(a);
    return <u64> i64x2.extract_lane(i8x16.shuffle(bytes, bytes, 7, 6, 5, 4, 3, 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0), 0) >>
      spare;
  }

  @inline
  static swapBytesS(a: u64, spare: u32): u64 {
    return <u64> (<i64> Integer.swapBytes(a, 0) >> spare);
  }

  static reverseBits(a: u64, spare: u32): u64 {
    let bits = (a >> 1 & 0x5555555555555555) | (a & 0x5555555555555555) << 1;
    bits = (bits >> 2 & 0x3333333333333333) | (bits & 0x3333333333333333) << 2;
    bits = (bits >> 4 & 0x0f0f0f0f0f0f0f0f) | (bits & 0x0f0f0f0f0f0f0f0f) << 4;
    return Integer.swapBytes(bits, spare);
  }

  @inline
  static eq(a: u64, b: u64): bool {
    return a == b;
  }

  @inline
  static ne(a: u64, b: u64): bool {
    return a != b;
  }

  @inline
  static ltU(a: u64, b: u64): bool {
    return a < b;
  }

  @inline
  static leU(a: u64, b: u64): bool {
    return a <= b;
  }

  @inline
  static ltS(a: u64, b: u64): bool {
    return <i64> a < <i64> b;
  }

  @inline
  static leS(a: u64, b: u64): bool {
    return <i64> a <= <i64> b;
  }

  @inline
  static select(condition: u64, a: u64, b: u64): u64 {
    return condition ? a : b;
  }

  @inline
  static isChar(a: u64): bool {
    return (a ^ 0xd800) - 0x800 < 0x110000 - 0x800;
  }
}
