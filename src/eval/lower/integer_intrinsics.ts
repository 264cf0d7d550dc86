// The intrinsics that work on the bits of one integer.
import type { Value } from "../bytecode/instruction.ts";
import { Op, type Opcode } from "../bytecode/opcodes.ts";
import { type Num, resize, signLetter, wideMode, widthOf } from "./arithmetic.ts";
import type { Builder } from "./builder.ts";

export function overflows(builder: Builder, name: "Add" | "Sub" | "Mul", left: Num, right: Num): Value {
  const width = widthOf(left.ty);
  const operands = [...left.values, ...right.values];
  if (width.bits === 128) return builder.computeFlag(Op[`WideOverflows${name}`], operands, [wideMode(width)]);
  return builder.computeFlag(Op[`Overflows${name}${signLetter(width)}`], operands, [64 - width.bits]);
}

function rotateWide(builder: Builder, values: readonly Value[], left: Value, right: Value): Value[] {
  const raised = builder.computePair(Op.WideShl, [...values, left]);
  const lowered = builder.computePair(Op.WideShr, [...values, right], [wideMode({ bits: 128, isSigned: false })]);
  return raised.map((half, index) => builder.compute(Op.Or, [half, lowered[index]!]));
}

export function rotate(builder: Builder, op: Opcode, { ty, values }: Num, amount: Value): readonly Value[] {
  const width = widthOf(ty);
  if (width.bits === 128) {
    const back = builder.compute(Op.SubU, [0n, amount], [0]);
    return op === Op.RotateLeft ? rotateWide(builder, values, amount, back) : rotateWide(builder, values, back, amount);
  }
  const unsigned = { bits: width.bits, isSigned: false };
  const rotated = builder.compute(op, [resize(builder, values, width, unsigned)[0]!, amount], [64 - width.bits]);
  return resize(builder, [rotated], unsigned, width);
}

export function count(builder: Builder, op: Opcode, { ty, values }: Num): Value[] {
  if (values.length === 1) return [builder.compute(op, values, [64 - widthOf(ty).bits])];
  const counts = values.map((half) => builder.compute(op, [half], [0]));
  const sum = builder.compute(Op.AddU, counts, [0]);
  if (op === Op.CountOnes) return [sum];
  const nearer = op === Op.LeadingZeros ? 1 : 0;
  return [builder.compute(Op.Select, [values[nearer]!, counts[nearer]!, sum])];
}

export function reverse(builder: Builder, op: Opcode, { ty, values }: Num): readonly Value[] {
  if (values.length === 2) return values.map((half) => builder.compute(op, [half], [0])).reverse();
  const width = widthOf(ty);
  return resize(
    builder,
    [builder.compute(op, values, [64 - width.bits])],
    { bits: width.bits, isSigned: false },
    width,
  );
}
