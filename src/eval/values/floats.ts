import { floatFromBits } from "../../rust/infer/mod.ts";

/** `digits` × 10^`scale`. */
export interface Decimal {
  readonly digits: bigint;
  readonly scale: number;
}

/**
 * The shortest decimal that reads back as this positive float, and of those the nearest. Worked out exactly, because
 * JavaScript has no such conversion for 32 bits, and for 64 breaks ties to even where Rust rounds up.
 */
export function shortestDecimal(bits: bigint, width: 32 | 64, magnitude: number): Decimal {
  const fractionBits = width === 64 ? 52n : 23n;
  const biased = Number(bits >> fractionBits);
  const fraction = bits & ((1n << fractionBits) - 1n);
  const mantissa = biased ? fraction | (1n << fractionBits) : fraction;
  // In quarters of the last place: the gap below a power of two is half as wide as the gap above.
  const exponent = Math.max(biased, 1) - (width === 64 ? 1075 : 150) - 2;
  const below = fraction === 0n && biased > 1 ? 1n : 2n;
  const edge = mantissa % 2n === 0n ? 1n : 0n;
  const leading = Math.floor(Math.log10(magnitude)) + 1;
  const fewest = width === 64 ? magnitude.toExponential().indexOf("e") - 2 : 0;
  for (let scale = leading - Math.max(0, fewest);; scale--) {
    const quarter = (1n << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(-scale, 0));
    const unit = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(scale, 0));
    const digits = mantissa * 4n * quarter / unit;
    const rest = mantissa * 4n * quarter % unit;
    const fitsDown = rest < below * quarter + edge;
    const fitsUp = unit - rest < 2n * quarter + edge;
    if (fitsUp && (!fitsDown || 2n * rest >= unit)) return { digits: digits + 1n, scale };
    if (fitsDown) return { digits, scale };
  }
}

/** Every digit of a finite number that is not negative. */
export function exactDecimal(magnitude: number): Decimal {
  let halvings = 0;
  for (; !Number.isInteger(magnitude); halvings++) magnitude *= 2;
  return { digits: BigInt(magnitude) * 5n ** BigInt(halvings), scale: -halvings };
}

/** As Rust's `{:?}`. A finite result is also a literal with exactly these bits. */
export function floatDebug(bits: bigint, width: 32 | 64): string {
  const value = floatFromBits(bits, width);
  if (Number.isNaN(value)) return "NaN";
  const sign = bits >> BigInt(width - 1) ? "-" : "";
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return `${sign}inf`;
  if (Number.isInteger(magnitude) && magnitude < 2 ** 24) return `${sign}${magnitude}.0`;

  const { digits, scale } = shortestDecimal(BigInt.asUintN(width - 1, bits), width, magnitude);
  const point = `${digits}`.length + scale;
  const text = `${digits}`.replace(/0+$/, "");
  if (point > 16 || point < -3) return `${sign}${text[0]}${text.length > 1 ? "." : ""}${text.slice(1)}e${point - 1}`;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${text}`;
  return `${sign}${text.slice(0, point).padEnd(point, "0")}.${text.slice(point) || "0"}`;
}
