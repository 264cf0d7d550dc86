// The common operations that give a 128-bit integer, written out as those of arithmetic.ts are.
import { Control, WideMode } from "../bytecode/abi.ts";
import type { Instruction } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { additionOverflows, highProduct, isNegative, signOf, subtractionOverflows } from "./arithmetic.ts";
import { handlerName, handlerResult } from "./convention.ts";
import type { ModuleWriter } from "./module.ts";
import { Flow, I32, i32, I64, i64, load, store, type Wasm } from "./wasm.ts";
import type { Writer } from "./writer.ts";

const RECIPROCAL_BYTES = 16;
const RECIPROCALS = 8;

function wideSum(writer: Writer, { op, uses, imms: [mode] }: Instruction): [Wasm, Wasm] {
  const [aLow, aHigh, bLow, bHigh] = uses.map((use) => writer.get(use)) as [Wasm, Wasm, Wasm, Wasm];
  const isSum = op === Op.WideAdd;
  const operator = isSum ? I64.add : I64.sub;
  const low = writer.keep("low", aLow + bLow + operator);
  const carry = (isSum ? low + aLow : aLow + bLow) + I64.ltU + I64.fromU32;
  const high = writer.keep("high", aHigh + bHigh + operator + carry + operator);
  if (mode === WideMode.Signed) writer.exitIf((isSum ? additionOverflows : subtractionOverflows)(aHigh, bHigh, high));
  else if (mode === WideMode.Unsigned) {
    // The carry out of the top bit. A borrow is the carry of the sum that undoes the subtraction.
    const [term, total] = isSum ? [aHigh, high] : [high, aHigh];
    const lacking = total + i64(-1) + I64.xor;
    const hasOneTerm = isSum && uses[3] === 0n;
    const carries = isNegative(term + bHigh + I64.and + term + bHigh + I64.or + lacking + I64.and + I64.or);
    writer.exitIf(hasOneTerm ? high + aHigh + I64.ltU : carries);
  }
  return [low, high];
}

/** Null unless the product may wrap, or is of two widened 64-bit numbers. */
function wideProduct(writer: Writer, { uses, imms: [mode] }: Instruction): [Wasm, Wasm] | null {
  const [aLow, aHigh, bLow, bHigh] = uses.map((use) => writer.get(use)) as [Wasm, Wasm, Wasm, Wasm];
  const isWidened = uses[1] === 0n && uses[3] === 0n;
  if (mode === WideMode.Signed || (mode === WideMode.Unsigned && !isWidened)) return null;
  const crossed = isWidened ? "" : aLow + bHigh + I64.mul + I64.add + aHigh + bLow + I64.mul + I64.add;
  return [aLow + bLow + I64.mul, highProduct(writer, aLow, bLow) + crossed];
}

function wideShift(writer: Writer, { op, uses, imms: [mode] }: Instruction): [Wasm, Wasm] {
  const [low, high, by] = uses.map((use) => writer.get(use)) as [Wasm, Wasm, Wasm];
  const rest = by + i64(-1) + I64.xor;
  const ifFar = (far: Wasm, near: Wasm): Wasm => far + near + by + I32.wrap + i32(64) + I32.and + Flow.select;
  if (op === Op.WideShl) {
    const lower = low + by + I64.shl;
    return [
      ifFar(i64(0), lower),
      ifFar(lower, high + by + I64.shl + low + i64(1) + I64.shrU + rest + I64.shrU + I64.or),
    ];
  }
  const isSigned = mode === WideMode.Signed;
  const upper = high + by + (isSigned ? I64.shrS : I64.shrU);
  const lower = low + by + I64.shrU + high + i64(1) + I64.shl + rest + I64.shl + I64.or;
  return [ifFar(upper, lower), ifFar(isSigned ? signOf(high) : i64(0), upper)];
}

/** `(2^128 - 1) / divisor - 2^64` for a divisor whose top bit is set, remembered at `place` with the divisor. */
function reciprocalOf(writer: Writer, module: ModuleWriter, divisor: Wasm, place: number): Wasm {
  writer.openUnlikely(i32(place) + load(8) + divisor + I64.ne);
  writer.emit(i64(-1) + divisor + i64(-1) + I64.xor + divisor + i64(0) + i32(WideMode.Unsigned));
  writer.exitIf(module.callImport(handlerName(Op.WideDiv)) + I32.eqz);
  writer.emit(i32(place) + divisor + store(8) + i32(place) + handlerResult(0) + store(8, 8));
  writer.close();
  return writer.keep("reciprocal", i32(place) + load(8, false, 8));
}

/**
 * Divides by a widened 64-bit number. A modulus seldom changes, so if the quotient fits in 64 bits this multiplies by
 * the reciprocal, by the method of Möller and Granlund.
 */
function wideDivision(writer: Writer, module: ModuleWriter, item: Instruction): [Wasm, Wasm] | null {
  const { op, defs, uses, imms: [mode] } = item;
  if (mode === WideMode.Signed || uses[3] !== 0n) return null;
  const [aLow, aHigh, b] = uses.map((use) => writer.get(use)) as [Wasm, Wasm, Wasm];
  const [low, high] = [writer.temporary("low"), writer.temporary("high")];
  writer.emit(aHigh + b + I64.ltU);
  writer.open(Flow.if);
  const zeros = writer.keep("zeros", b + I64.clz);
  const divisor = writer.keep("divisor", b + zeros + I64.shl);
  const reciprocal = reciprocalOf(
    writer,
    module,
    divisor,
    Control.Reciprocals + defs[0]! % RECIPROCALS * RECIPROCAL_BYTES,
  );
  const carried = aLow + i64(1) + I64.shrU + zeros + i64(-1) + I64.xor + I64.shrU;
  const upper = writer.keep("upper", aHigh + zeros + I64.shl + carried + I64.or);
  const lower = writer.keep("lower", aLow + zeros + I64.shl);
  const fraction = writer.keep("fraction", reciprocal + upper + I64.mul + lower + I64.add);
  const addend = upper + i64(1) + I64.add + fraction + lower + I64.ltU + I64.fromU32 + I64.add;
  const guess = writer.keep("guess", highProduct(writer, reciprocal, upper) + addend + I64.add);
  // The guess may be one too large, and after that, seldom, one too small.
  const first = writer.keep("first", lower + guess + divisor + I64.mul + I64.sub);
  const isTooLarge = first + fraction + I64.gtU;
  const rest = writer.keep("rest", first + divisor + I64.add + first + isTooLarge + Flow.select);
  writer.keep("guess", guess + isTooLarge + I64.fromU32 + I64.sub);
  writer.openUnlikely(rest + divisor + I64.geU);
  writer.keep("guess", guess + i64(1) + I64.add);
  writer.keep("rest", rest + divisor + I64.sub);
  writer.close();
  writer.emit((op === Op.WideDiv ? guess : rest + zeros + I64.shrU) + low.set + i64(0) + high.set + Flow.else);
  writer.exitIf(aLow + aHigh + b + i64(0) + i32(mode!) + module.callImport(handlerName(op)) + I32.eqz);
  writer.emit(handlerResult(0) + low.set + handlerResult(1) + high.set);
  writer.close();
  return [low.get, high.get];
}

function halvesOf(writer: Writer, module: ModuleWriter, item: Instruction): [Wasm, Wasm] | null {
  const { op } = item;
  if (op === Op.WideAdd || op === Op.WideSub) return wideSum(writer, item);
  if (op === Op.WideShl || op === Op.WideShr) return wideShift(writer, item);
  if (op === Op.WideDiv || op === Op.WideRem) return wideDivision(writer, module, item);
  return op === Op.WideMul ? wideProduct(writer, item) : null;
}

/** False if the instruction is not one that is written out here. */
export function emitWide(writer: Writer, module: ModuleWriter, item: Instruction): boolean {
  const halves = halvesOf(writer, module, item);
  if (!halves) return false;
  // Both halves are computed before either register changes.
  const high = writer.temporary("high");
  writer.assign(item.defs[0]!, halves[0] + halves[1] + high.set);
  writer.assign(item.defs[1]!, high.get);
  return true;
}
