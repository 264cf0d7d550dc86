// Scalars and their niches: the bit patterns that a type never uses, which an enclosing enum can take for its tag.
import type { PlacedScalar, Scalar } from "./layout.ts";

/** The largest unsigned value of `size` bytes. */
export function maxUnsigned(size: number): bigint {
  return (1n << BigInt(size * 8)) - 1n;
}

/** A scalar that may hold any bits. */
export function fullScalar(kind: Scalar["kind"], size: number, isSigned = false): Scalar {
  return { kind, size, isSigned, start: 0n, end: maxUnsigned(size) };
}

/** How many bit patterns lie outside the valid range. */
export function spareValues(scalar: Scalar): bigint {
  return (scalar.start - scalar.end - 1n) & maxUnsigned(scalar.size);
}

export function isValidScalar({ start, end }: Scalar, bits: bigint): boolean {
  return start <= end ? start <= bits && bits <= end : start <= bits || bits <= end;
}

export function nicheAt(offset: number, scalar: Scalar): PlacedScalar | null {
  return spareValues(scalar) > 0n ? { offset, scalar } : null;
}

export function nicheRoom(niche: PlacedScalar | null): bigint {
  return niche ? spareValues(niche.scalar) : 0n;
}

/**
 * Takes `count` spare values, and gives the first of them with the scalar that now admits them. The range grows
 * towards zero where it can, so that `None` is usually zero.
 */
export function reserveValues(scalar: Scalar, count: bigint): { first: bigint; scalar: Scalar } | null {
  if (count > spareValues(scalar)) return null;
  const mask = maxUnsigned(scalar.size);
  const { start, end } = scalar;
  const raisedEnd = (end + count) & mask;
  const isStartNearerZero = start <= mask - end;
  const growsDown = start <= end && (isStartNearerZero ? count <= start : raisedEnd >= 1n && raisedEnd <= start);
  if (!growsDown) return { first: (end + 1n) & mask, scalar: { ...scalar, end: raisedEnd } };
  const first = (start - count) & mask;
  return { first, scalar: { ...scalar, start: first } };
}
