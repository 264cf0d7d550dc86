// Operators on numbers, bools and chars.
import type { ArithmeticOperator, ComparisonOperator } from "../../rust/syntax/mod.ts";
import type { IntInfo, Ty } from "../../rust/types/mod.ts";
import { WideMode } from "../bytecode/abi.ts";
import { ALL_BITS, type Detail, NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Builder } from "./builder.ts";

/** A number's registers, with its type. */
export interface Num {
  readonly ty: Ty;
  readonly values: readonly Value[];
}

type Width = Pick<IntInfo, "bits" | "isSigned">;

const BOOL_WIDTH: Width = { bits: 8, isSigned: false };
const CHAR_WIDTH: Width = { bits: 32, isSigned: false };
const INVALID_BOOL: Detail = { kind: "invalid", message: "this `bool` is neither 0 nor 1" };
const INVALID_CHAR: Detail = { kind: "invalid", message: "this `char` is not a Unicode scalar value" };
const NAMES = { "+": "Add", "-": "Sub", "*": "Mul", "/": "Div", "%": "Rem" } as const;
const BITWISE = { "&": Op.And, "|": Op.Or, "^": Op.Xor };

export function widthOf(ty: Ty): Width {
  return ty.kind === "int" ? ty.data : ty.kind === "bool" ? BOOL_WIDTH : CHAR_WIDTH;
}

export function wideMode({ isSigned }: Width): number {
  return isSigned ? WideMode.Signed : WideMode.Unsigned;
}

export const signLetter = ({ isSigned }: Width): "S" | "U" => isSigned ? "S" : "U";

/** Operators, casts and branches, unlike copies, look at whether a bool or char is valid. */
export function checkValid(builder: Builder, { ty, values }: Num): void {
  const value = values[0]!;
  if (ty.kind === "bool" && (typeof value === "bigint" ? value > 1n : !builder.flags.has(value))) {
    builder.emit(Op.CheckBelow, NONE, [value, 2n], NONE, INVALID_BOOL);
  } else if (ty.kind === "char" && (typeof value === "number" || value >= 0xd800n)) {
    builder.emit(Op.CheckChar, NONE, values, NONE, INVALID_CHAR);
  }
}

function compareWide(builder: Builder, operator: "==" | "<" | "<=", left: Num, right: Num): Value {
  const mode = [wideMode(widthOf(left.ty))];
  if (operator === "<") return builder.computeFlag(Op.WideLt, [...left.values, ...right.values], mode);
  const difference = operator === "<="
    ? builder.compute(Op.WideLt, [...right.values, ...left.values], mode)
    : builder.compute(Op.Or, left.values.map((half, index) => builder.compute(Op.Xor, [half, right.values[index]!])));
  return builder.computeFlag(Op.Eq, [difference, 0n]);
}

export function compare(builder: Builder, operator: ComparisonOperator, left: Num, right: Num): Value {
  if (operator === ">") return compare(builder, "<", right, left);
  if (operator === ">=") return compare(builder, "<=", right, left);
  const { ty } = left;
  const isSimple = ty.kind !== "float" && left.values.length === 1;
  if (operator === "!=" && !isSimple) return builder.computeFlag(Op.Eq, [compare(builder, "==", left, right), 0n]);
  checkValid(builder, left);
  checkValid(builder, right);
  const operands = [left.values[0]!, right.values[0]!];
  if (operator === "!=") return builder.computeFlag(Op.Ne, operands);
  if (left.values.length === 2) return compareWide(builder, operator, left, right);
  const name = operator === "==" ? "Eq" : operator === "<" ? "Lt" : "Le";
  if (ty.kind === "float") return builder.computeFlag(Op[`${name}F${ty.data}`], operands);
  return builder.computeFlag(name === "Eq" ? Op.Eq : Op[`${name}${signLetter(widthOf(ty))}`], operands);
}

export function shift(builder: Builder, operator: "<<" | ">>", left: Num, right: Num, isChecked: boolean): Value[] {
  const width = widthOf(left.ty);
  const [amount, upper] = right.values as [Value, Value?];
  const limit = BigInt(width.bits);
  if (isChecked && !(typeof amount === "bigint" && amount < limit && (upper ?? 0n) === 0n)) {
    const whole = upper === undefined ? amount : builder.compute(Op.Select, [upper, ALL_BITS, amount]);
    builder.emit(Op.CheckBelow, NONE, [whole, limit], NONE, {
      kind: "shift",
      operator,
      ty: left.ty,
      amountTy: right.ty,
    });
  }
  const operands = [...left.values, amount];
  if (width.bits < 128) {
    return [
      builder.compute(Op[`${operator === "<<" ? "Shl" : "Shr"}${signLetter(width)}`], operands, [64 - width.bits]),
    ];
  }
  if (operator === "<<") return builder.computePair(Op.WideShl, operands);
  return builder.computePair(Op.WideShr, operands, [wideMode(width)]);
}

/** `detail` says how to word an overflow; without one, `+`, `-` and `*` wrap. */
function calculate(
  builder: Builder,
  operator: keyof typeof NAMES,
  left: Num,
  right: Num,
  detail: Detail | null,
): Value[] {
  const width = widthOf(left.ty);
  const name = NAMES[operator];
  const operands = [...left.values, ...right.values];
  if (width.bits === 128) {
    return builder.computePair(Op[`Wide${name}`], operands, [detail ? wideMode(width) : WideMode.Wrapping], detail);
  }
  const spare = [64 - width.bits];
  if (name === "Div" || name === "Rem") {
    return [builder.compute(Op[`${name}${signLetter(width)}`], operands, width.isSigned ? spare : NONE, detail)];
  }
  return [builder.compute(Op[`${detail ? "Checked" : ""}${name}${signLetter(width)}`], operands, spare, detail)];
}

export function arithmetic(
  builder: Builder,
  operator: ArithmeticOperator,
  left: Num,
  right: Num,
  isChecked: boolean,
): Value[] {
  const { ty } = left;
  if (operator === "<<" || operator === ">>") return shift(builder, operator, left, right, isChecked);
  if (operator === "&" || operator === "|" || operator === "^") {
    checkValid(builder, left);
    checkValid(builder, right);
    const op = BITWISE[operator];
    if (ty.kind === "bool") return [builder.computeFlag(op, [left.values[0]!, right.values[0]!])];
    return left.values.map((half, index) => builder.compute(op, [half, right.values[index]!]));
  }
  if (ty.kind === "float") {
    const operands = [left.values[0]!, right.values[0]!];
    if (operator === "%") return [builder.compute(Op.FloatRem, operands, [ty.data / 8])];
    return [builder.compute(Op[`${NAMES[operator]}F${ty.data}`], operands)];
  }
  const canFail = isChecked || operator === "/" || operator === "%";
  return calculate(builder, operator, left, right, canFail ? { kind: "arithmetic", operator, ty } : null);
}

export function negate(builder: Builder, operand: Num, isChecked: boolean): Value[] {
  const { ty, values } = operand;
  if (ty.kind === "float") return [builder.compute(Op.Xor, [values[0]!, 1n << BigInt(ty.data - 1)])];
  const zero = { ty, values: values.map(() => 0n) };
  return calculate(builder, "-", zero, operand, isChecked ? { kind: "arithmetic", operator: "negate", ty } : null);
}

export function invert(builder: Builder, operand: Num): Value[] {
  checkValid(builder, operand);
  if (operand.ty.kind === "bool") return [builder.computeFlag(Op.Eq, [operand.values[0]!, 0n])];
  const { bits, isSigned } = widthOf(operand.ty);
  const mask = isSigned ? ALL_BITS : BigInt.asUintN(Math.min(bits, 64), ALL_BITS);
  return operand.values.map((half) => builder.compute(Op.Xor, [half, mask]));
}

/** Wraps or extends an integer to another width. */
export function resize(builder: Builder, values: readonly Value[], from: Width, to: Width): readonly Value[] {
  const low = values[0]!;
  if (to.bits === 128) return [low, values[1] ?? (from.isSigned ? builder.compute(Op.ShrS, [low, 63n], [0]) : 0n)];
  const fits = from.isSigned === to.isSigned ? from.bits <= to.bits : from.bits < to.bits && to.isSigned;
  return [fits || to.bits === 64 ? low : builder.compute(Op[`Extend${signLetter(to)}`], [low], [64 - to.bits])];
}

export function convert(builder: Builder, operand: Num, to: Ty): readonly Value[] {
  const { ty: from, values } = operand;
  if (from === to) return values;
  checkValid(builder, operand);
  if (to.kind === "float") {
    if (from.kind === "float") return [builder.compute(Op.FloatResize, values, [to.data / 8])];
    const op = values.length === 2 ? Op.WideToFloat : Op.IntToFloat;
    return [builder.compute(op, values, [to.data / 8, Number(widthOf(from).isSigned)])];
  }
  const width = widthOf(to);
  if (from.kind !== "float") return resize(builder, values, widthOf(from), width);
  const imms = [from.data / 8, Number(width.isSigned)];
  if (width.bits === 128) return builder.computePair(Op.FloatToWide, values, imms);
  return [builder.compute(Op.FloatToInt, values, [...imms, 64 - width.bits])];
}
