import type { Ty, Types } from "../types/mod.ts";
import type { Constant } from "./mir.ts";

export function unitValue(types: Types): Constant {
  return { kind: "zeroSized", ty: types.unit };
}

export function scalar(ty: Ty, value: bigint): Constant {
  return { kind: "scalar", ty, value };
}

export function boolValue(types: Types, value: boolean): Constant {
  return scalar(types.bool, value ? 1n : 0n);
}

export function usizeValue(types: Types, value: number): Constant {
  return scalar(types.usize, BigInt(value));
}

/** Wraps an integer that does not fit `ty`, as an overflowing literal does. */
export function wrapToType(ty: Ty, value: bigint): bigint {
  if (ty.kind !== "int" || (value >= 0n && value < 128n)) return value;
  return ty.data.isSigned ? BigInt.asIntN(ty.data.bits, value) : BigInt.asUintN(ty.data.bits, value);
}

/** The least and greatest value of an integer, bool or char. */
export function boundsOf(ty: Ty): [least: bigint, greatest: bigint] {
  if (ty.kind !== "int") return [0n, ty.kind === "bool" ? 1n : 0x10ffffn];
  const count = 1n << BigInt(ty.data.bits);
  return ty.data.isSigned ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** The length of an array type; null for a slice, or a length that is a parameter. */
export function knownLength(ty: Ty): number | null {
  return ty.kind === "array" && ty.args[1].kind === "const" ? Number(ty.args[1].data) : null;
}
