// The library's intrinsics, each lowered in place of its call.
import { isValidScalar, type Layout, layoutOf, standInWithin, unsizedTail } from "../../rust/layout/mod.ts";
import type { Call } from "../../rust/mir/mod.ts";
import { defPath, isUnion, needsDrop, type Ty } from "../../rust/types/mod.ts";
import { Rounding } from "../bytecode/abi.ts";
import { NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { discriminantOf } from "./aggregates.ts";
import { arithmetic, type Num } from "./arithmetic.ts";
import { type Builder, inRegisters, type Location } from "./builder.ts";
import { callerLocation, concreteType, stopWithMessage } from "./host_intrinsics.ts";
import { count, overflows, reverse, rotate } from "./integer_intrinsics.ts";
import type { Locals } from "./locals.ts";
import { lowerOperand, pointee } from "./places.ts";
import { initialize, numberIn } from "./rvalues.ts";
import { stepsOfTurn } from "./step_costs.ts";
import { assign, copyOp, maskOf } from "./transfer.ts";
import { transmute } from "./transmute.ts";
import { byteCount, dynamicAlign, dynamicSize } from "./unsized.ts";

/** A call of an intrinsic whose arguments and result all fit in registers. */
interface Use {
  readonly builder: Builder;
  /** The first generic argument. */
  readonly ty: Ty;
  readonly result: Layout;
  readonly a: Num;
  readonly b: Num;
  readonly c: Num;
}

/** Returns the result's leaves, or nothing for `()` and `!`. */
type Lowering = (use: Use) => readonly Value[] | void;

const first = ({ values }: Num): Value => values[0]!;
const strideOf = (ty: Ty): bigint => layoutOf(ty).exactSize;

function wrapping(operator: "+" | "-" | "*" | "<<" | ">>"): Lowering {
  return ({ builder, a, b }) => arithmetic(builder, operator, a, b, false);
}

function overflowing(operator: "+" | "-" | "*", name: "Add" | "Sub" | "Mul"): Lowering {
  return ({ builder, a, b }) => [...arithmetic(builder, operator, a, b, false), overflows(builder, name, a, b)];
}

function rounding(mode: number): Lowering {
  return ({ builder, a, result }) => [builder.compute(Op.FloatRound, a.values, [result.size, mode])];
}

function copying(mayOverlap: boolean): Lowering {
  return ({ builder, ty, a, b, c }) => {
    const mask = maskOf(layoutOf(ty));
    const size = byteCount(builder, first(c), strideOf(ty));
    builder.emit(copyOp(builder), NONE, [first(b), first(a), size], [0, 0, mask, mask, Number(mayOverlap)]);
  };
}

function isZeroValid(layout: Layout): boolean {
  const { niche, element, encoding, variants } = layout;
  if (layout.isUninhabited || (niche && !isValidScalar(niche.scalar, 0n))) return false;
  if (element) return layout.size === 0 || isZeroValid(element);
  if (encoding.kind !== "single") return isValidScalar(encoding.tag.scalar, 0n);
  return isUnion(layout.ty) || (variants[encoding.variant]?.fields.every((field) => isZeroValid(field.layout)) ?? true);
}

const MEASURES = new Set(["size_of", "align_of", "size_of_val", "align_of_val", "needs_drop"]);

const LOWERINGS: Readonly<Record<string, Lowering>> = {
  size_of: ({ ty }) => [strideOf(ty)],
  align_of: ({ ty }) => [BigInt(layoutOf(ty).align)],
  modelled_align_of: ({ ty }) => [BigInt(layoutOf(ty).align)],
  size_of_val: ({ builder, ty, a }) => [dynamicSize(builder, layoutOf(ty), a.values[1]!)],
  align_of_val: ({ builder, ty, a }) => [dynamicAlign(builder, layoutOf(ty), a.values[1]!)],
  needs_drop: ({ ty }) => [BigInt(needsDrop(ty, null))],
  is_inhabited: ({ ty }) => [BigInt(!layoutOf(ty).isUninhabited)],
  is_zero_valid: ({ ty }) => [BigInt(isZeroValid(layoutOf(ty)))],
  discriminant_value: ({ builder, ty, a, result }) => discriminantOf(builder, pointee(layoutOf(ty), a.values), result),
  caller_location: ({ builder, result }) => [callerLocation(builder, layoutOf(result.ty.args[0]!))],

  panic: ({ builder, a }) => stopWithMessage(builder, "panic", a.values),
  undefined_behavior: ({ builder, a }) => stopWithMessage(builder, "undefined", a.values),
  unreachable: ({ builder }) => builder.fail("undefined", "code that was promised to be unreachable has been reached"),

  weigh({ builder }): void {
    builder.emit(Op.Step, NONE, NONE).steps = stepsOfTurn(builder.position, builder.environment.options);
  },

  wrapping_add: wrapping("+"),
  wrapping_sub: wrapping("-"),
  wrapping_mul: wrapping("*"),
  wrapping_shl: wrapping("<<"),
  wrapping_shr: wrapping(">>"),
  add_with_overflow: overflowing("+", "Add"),
  sub_with_overflow: overflowing("-", "Sub"),
  mul_with_overflow: overflowing("*", "Mul"),
  rotate_left: ({ builder, a, b }) => rotate(builder, Op.RotateLeft, a, first(b)),
  rotate_right: ({ builder, a, b }) => rotate(builder, Op.RotateRight, a, first(b)),
  count_ones: ({ builder, a }) => count(builder, Op.CountOnes, a),
  leading_zeros: ({ builder, a }) => count(builder, Op.LeadingZeros, a),
  trailing_zeros: ({ builder, a }) => count(builder, Op.TrailingZeros, a),
  swap_bytes: ({ builder, a }) => reverse(builder, Op.SwapBytes, a),
  reverse_bits: ({ builder, a }) => reverse(builder, Op.ReverseBits, a),

  float_floor: rounding(Rounding.Floor),
  float_ceil: rounding(Rounding.Ceil),
  float_trunc: rounding(Rounding.Trunc),
  float_round_ties_even: rounding(Rounding.TiesEven),

  offset: ({ builder, ty, a, b }) => [builder.compute(Op.OffsetSigned, [first(a), first(b), strideOf(ty)])],
  offset_forward: ({ builder, ty, a, b }) => [builder.compute(Op.Project, [first(a), first(b), strideOf(ty)], [0])],
  offset_from: ({ builder, ty, a, b }) => [builder.compute(Op.OffsetFrom, [first(a), first(b), strideOf(ty)])],
  wrapping_offset({ builder, ty, a, b }): Value[] {
    const uses = [first(a), builder.compute(Op.MulU, [first(b), strideOf(ty)], [0])];
    const spare = 64 - 8 * builder.target.pointerSize;
    return [spare ? builder.compute(Op.WrappingOffsetNarrow, uses, [spare]) : builder.compute(Op.WrappingOffset, uses)];
  },
  is_null: ({ builder, a }) => [builder.computeFlag(Op.IsNull, a.values)],
  slice_len: ({ a }) => [a.values[1]!],
  slice_from_parts: ({ a, b }) => [first(a), first(b)],
  with_metadata_of: ({ a, b }) => [first(a), ...b.values.slice(1)],
  copy: copying(true),
  copy_nonoverlapping: copying(false),
  write_bytes({ builder, ty, a, b, c }): void {
    const size = byteCount(builder, first(c), strideOf(ty));
    builder.emit(Op.Fill, NONE, [first(a), first(b), size]);
  },
};

export function lowerIntrinsic(
  locals: Locals,
  name: string,
  call: Call,
  generics: readonly Ty[],
  result: Layout,
): void {
  const { builder } = locals;
  const firstNew = builder.registerCount;
  const args = call.args.map((operand) => lowerOperand(locals, operand));
  const target = (): Location => pointee(layoutOf(generics[0]!), numberIn(builder, args[0]!).values);
  switch (name) {
    case "transmute":
    case "transmute_unchecked":
      return transmute(locals, call.destination, args[0]!, result);
    case "read":
      return initialize(locals, call.destination, target(), firstNew);
    case "write":
      return assign(builder, target(), args[1]!);
    case "forget":
      return;
  }
  const standIn = MEASURES.has(name) && standInWithin(layoutOf(generics[0]!));
  if (standIn) return builder.fail("unsupported", `the size of ${standIn}`);
  const lowering = LOWERINGS[name];
  if (!lowering) {
    return builder.fail("unsupported", `calling \`${defPath(builder.scope.owner)}\` at compile time`);
  }
  const [a, b, c] = args.map((arg) => numberIn(builder, arg)) as [Num, Num, Num];
  if (name.endsWith("_of_val") && layoutOf(generics[0]!).metadata === "vtable") {
    const dyn = unsizedTail(generics[0]!);
    builder.tell("vtable", [a.values[1]!], (host) => void concreteType(builder.environment, host.operand(0), dyn));
  }
  const values = lowering({ builder, ty: generics[0]!, result, a, b, c });
  if (values) initialize(locals, call.destination, inRegisters(result, values), firstNew);
}
