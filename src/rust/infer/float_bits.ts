// IEEE 754 bits: from decimal text, correctly rounded, and back to a number.

const scratch = new DataView(new ArrayBuffer(8));

/** `digits` may start with `-`. */
export function floatBits(digits: string, width: 32 | 64): bigint {
  const value = Number(digits);
  scratch.setFloat64(0, value);
  if (width === 64) return scratch.getBigUint64(0);
  const magnitude = Math.abs(value);
  const nearest = singleBits(magnitude);
  const neighbour = nearest + (singleValue(nearest) < magnitude ? 1 : -1);
  let bits = nearest;
  // Going through a double rounds twice, which errs only if that double lies exactly between two singles.
  if (neighbour >= 0 && (singleValue(nearest) + singleValue(neighbour)) / 2 === magnitude) {
    const order = compareExactly(digits.replace(/^-/, ""), magnitude);
    if (order !== 0) bits = order > 0 ? Math.max(nearest, neighbour) : Math.min(nearest, neighbour);
  }
  return BigInt(bits) | (digits.startsWith("-") ? 1n << 31n : 0n);
}

export function floatFromBits(bits: bigint, width: 32 | 64): number {
  scratch.setBigUint64(0, bits, true);
  return width === 32 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true);
}

const SINGLE_INFINITY = 0x7f80_0000;

function singleBits(value: number): number {
  scratch.setFloat32(0, value);
  return scratch.getUint32(0);
}

/** Infinity counts as the next power of two, as it does for rounding. */
function singleValue(bits: number): number {
  scratch.setUint32(0, bits);
  return bits === SINGLE_INFINITY ? 2 ** 128 : scratch.getFloat32(0);
}

/** No midpoint of two singles has a lower bit than 2^-150. */
const MIDPOINT_SCALE = 150;

function compareExactly(digits: string, midpoint: number): number {
  const [mantissa = "", exponent = "0"] = digits.toLowerCase().split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const power = BigInt(Number(exponent) - fraction.length);
  const written = (BigInt(whole + fraction) << BigInt(MIDPOINT_SCALE)) * (power > 0n ? 10n ** power : 1n);
  const exact = BigInt(midpoint * 2 ** MIDPOINT_SCALE) * (power < 0n ? 10n ** -power : 1n);
  return written === exact ? 0 : written > exact ? 1 : -1;
}
