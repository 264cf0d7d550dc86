// Numbers and padding as `std::fmt` writes them.
import type { FormatSpec } from "../../rust/expand/mod.ts";
import { floatFromBits } from "../../rust/infer/mod.ts";
import { type Decimal, exactDecimal, floatDebug, shortestDecimal } from "./floats.ts";

const RADIXES: Readonly<Record<string, readonly [radix: number, prefix: string]>> = {
  x: [16, "0x"],
  X: [16, "0x"],
  o: [8, "0o"],
  b: [2, "0b"],
};

export function pad(text: string, { fill, align, width }: FormatSpec, defaultAlign = "<"): string {
  const missing = width ? Math.max(0, width - [...text].length) : 0;
  const side = align ?? defaultAlign;
  const before = side === "<" ? 0 : side === "^" ? missing >> 1 : missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

/** A precision cuts text short. */
export function formatText(text: string, spec: FormatSpec): string {
  return pad(spec.precision === null ? text : [...text].slice(0, spec.precision).join(""), spec);
}

function padNumber(lead: string, digits: string, spec: FormatSpec): string {
  return spec.padsWithZeros
    ? lead + digits.padStart((spec.width ?? 0) - lead.length, "0")
    : pad(lead + digits, spec, ">");
}

function signOf(isNegative: boolean, { showsPlus }: FormatSpec): string {
  return isNegative ? "-" : showsPlus ? "+" : "";
}

/** The nearest multiple of 10^`scale`, in those units; ties go to the even one. */
function roundTo({ digits, scale: own }: Decimal, scale: number): bigint {
  if (own >= scale) return digits * 10n ** BigInt(own - scale);
  const unit = 10n ** BigInt(scale - own);
  const [below, twiceRest] = [digits / unit, digits % unit * 2n];
  return twiceRest > unit || (twiceRest === unit && below % 2n === 1n) ? below + 1n : below;
}

/** Without a precision, as many places as it takes. */
export function positional(decimal: Decimal, precision: number | null): string {
  const places = precision ?? Math.max(0, -decimal.scale);
  const text = `${roundTo(decimal, -places)}`.padStart(places + 1, "0");
  const point = text.length - places;
  const fraction = precision === null ? text.slice(point).replace(/0+$/, "") : text.slice(point);
  return `${text.slice(0, point)}${fraction && "."}${fraction}`;
}

function scientific({ digits, scale }: Decimal, { precision, kind }: FormatSpec): string {
  const places = `${digits}`.length - 1;
  const exponent = digits === 0n ? 0 : places + scale;
  const mantissa = positional({ digits, scale: -places }, precision);
  const hasCarried = mantissa.startsWith("10");
  return hasCarried ? `1${mantissa.slice(2)}${kind}${exponent + 1}` : `${mantissa}${kind}${exponent}`;
}

const isScientific = ({ kind }: FormatSpec): boolean => kind === "e" || kind === "E";

export function formatInteger(value: bigint, bits: number, spec: FormatSpec): string {
  const letter = spec.kind[0] ?? "";
  const base = RADIXES[letter];
  if (base) {
    const digits = BigInt.asUintN(bits, value).toString(base[0]);
    const lead = signOf(false, spec) + (spec.isAlternate ? base[1] : "");
    return padNumber(lead, letter === "X" ? digits.toUpperCase() : digits, spec);
  }
  const digits = value < 0n ? -value : value;
  const text = isScientific(spec) ? scientific({ digits, scale: 0 }, spec) : `${digits}`;
  return padNumber(signOf(value < 0n, spec), text, spec);
}

function floatMagnitude(bits: bigint, width: 32 | 64, spec: FormatSpec): string {
  const magnitude = floatFromBits(bits, width);
  const { precision, kind } = spec;
  if (!Number.isFinite(magnitude) || (kind.endsWith("?") && precision === null)) return floatDebug(bits, width);
  const decimal = precision === null && magnitude > 0
    ? shortestDecimal(bits, width, magnitude)
    : exactDecimal(magnitude);
  return isScientific(spec) ? scientific(decimal, spec) : positional(decimal, precision);
}

export function formatFloat(bits: bigint, width: 32 | 64, spec: FormatSpec): string {
  const unsigned = BigInt.asUintN(width - 1, bits);
  const text = floatMagnitude(unsigned, width, spec);
  return padNumber(text === "NaN" ? "" : signOf(unsigned !== bits, spec), text, spec);
}
