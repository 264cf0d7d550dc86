// The short operations on numbers, written out. Each follows its handler in core-wasm/interp/, but only as far as
// success: whatever fails or is unusual exits, and the handler decides.
import { WideMode } from "../bytecode/abi.ts";
import type { Instruction, Value } from "../bytecode/instruction.ts";
import type { OpName } from "../bytecode/opcodes.ts";
import { either, F32, F64, Flow, I32, i32, I64, i64, Type, type Wasm } from "./wasm.ts";
import type { Writer } from "./writer.ts";

type Float = typeof F32 | typeof F64;

function extend(value: Wasm, spare: number, isSigned: boolean): Wasm {
  if (spare === 0) return value;
  if (isSigned) return value + (spare === 32 ? I64.extend32 : spare === 48 ? I64.extend16 : I64.extend8);
  return spare === 32 ? lowHalf(value) : value + i64(2 ** (64 - spare) - 1) + I64.and;
}

export function lowHalf(value: Wasm): Wasm {
  return value + I32.wrap + I64.fromU32;
}

export function highHalf(value: Wasm): Wasm {
  return value + i64(32) + I64.shrU;
}

export function isNegative(value: Wasm): Wasm {
  return value + i64(0) + I64.ltS;
}

export function signOf(value: Wasm): Wasm {
  return value + i64(63) + I64.shrS;
}

/** The upper half of the unsigned 128-bit product. */
export function highProduct(writer: Writer, a: Wasm, b: Wasm): Wasm {
  const middle = writer.temporary("middle");
  const lowest = highHalf(lowHalf(a) + lowHalf(b) + I64.mul);
  const first = highHalf(a) + lowHalf(b) + I64.mul + lowest + I64.add + middle.tee;
  const carried = lowHalf(a) + highHalf(b) + I64.mul + lowHalf(middle.get) + I64.add;
  return highHalf(first) + highHalf(carried) + I64.add + highHalf(a) + highHalf(b) + I64.mul + I64.add;
}

export function additionOverflows(a: Wasm, b: Wasm, sum: Wasm): Wasm {
  return isNegative(a + sum + I64.xor + b + sum + I64.xor + I64.and);
}

export function subtractionOverflows(a: Wasm, b: Wasm, difference: Wasm): Wasm {
  return isNegative(a + b + I64.xor + a + difference + I64.xor + I64.and);
}

function productOverflows(writer: Writer, a: Wasm, b: Wasm, product: Wasm, isSigned: boolean): Wasm {
  const biased = (value: Wasm): Wasm => isSigned ? value + i64(2 ** 31) + I64.add : value;
  const high = highProduct(writer, a, b);
  const exact = isSigned
    ? high + signOf(a) + b + I64.and + I64.sub + signOf(b) + a + I64.and + I64.sub + signOf(product) + I64.ne
    : high + i64(0) + I64.ne;
  return either(highHalf(biased(a) + biased(b) + I64.or) + I32.wrap, Type.i32, exact, i32(0));
}

/** For the operation that a name such as `CheckedMulS` ends in: its result in 64 bits, and whether that overflows. */
function overflowing(writer: Writer, name: string, a: Wasm, b: Wasm, spare: number): { result: Wasm; overflows: Wasm } {
  const isSigned = name.endsWith("S");
  const operator = name.includes("Add") ? I64.add : name.includes("Sub") ? I64.sub : I64.mul;
  const result = writer.keep("result", a + b + operator);
  let overflows: Wasm;
  if (spare > 0) overflows = extend(result, spare, isSigned) + result + I64.ne;
  else if (operator === I64.mul) overflows = productOverflows(writer, a, b, result, isSigned);
  else if (operator === I64.add) overflows = isSigned ? additionOverflows(a, b, result) : result + a + I64.ltU;
  else overflows = isSigned ? subtractionOverflows(a, b, result) : a + b + I64.ltU;
  return { result, overflows };
}

function shiftAmount(writer: Writer, amount: Value, spare: number): Wasm {
  if (typeof amount === "bigint") return i64(amount & BigInt(63 - spare));
  return spare === 0 ? writer.get(amount) : writer.get(amount) + i64(63 - spare) + I64.and;
}

function rotate(a: Wasm, b: Wasm, spare: number, isLeft: boolean): Wasm {
  if (spare === 0) return a + b + (isLeft ? I64.rotl : I64.rotr);
  if (spare === 32) return a + I32.wrap + b + I32.wrap + (isLeft ? I32.rotl : I32.rotr) + I64.fromU32;
  const [forth, back] = [b, i64(0) + b + I64.sub].map((amount) => amount + i64(63 - spare) + I64.and);
  return extend(a + (isLeft ? forth : back) + I64.shl, spare, false) + a + (isLeft ? back : forth) + I64.shrU + I64.or;
}

export function swapBytes(writer: Writer, a: Wasm, spare: number, isSigned: boolean): Wasm {
  if (spare >= 32) {
    const turned = (mask: number, rotate: Wasm): Wasm => a + I32.wrap + i32(mask) + I32.and + i32(8) + rotate;
    const swapped = turned(~0x00ff_00ff, I32.rotl) + turned(0x00ff_00ff, I32.rotr) + I32.or + I64.fromU32;
    if (isSigned) return swapped + i64(32) + I64.shl + i64(spare) + I64.shrS;
    return spare === 32 ? swapped : swapped + i64(spare - 32) + I64.shrU;
  }
  const swap = (value: Wasm, bits: number, mask: bigint): Wasm =>
    value + i64(bits) + I64.shrU + i64(mask) + I64.and + value + i64(mask) + I64.and + i64(bits) + I64.shl + I64.or;
  const pairs = writer.keep("result", swap(a, 8, 0x00ff_00ff_00ff_00ffn));
  return swap(pairs, 16, 0x0000_ffff_0000_ffffn) + i64(32) + I64.rotl + i64(spare) + (isSigned ? I64.shrS : I64.shrU);
}

function floatOperation(writer: Writer, name: string, a: Wasm, b: Wasm): Wasm {
  const float: Float = name.endsWith("32") ? F32 : F64;
  const operator = name.slice(0, -3).toLowerCase() as "add" | "sub" | "mul" | "div" | "eq" | "lt" | "le";
  const value = a + float.fromBits + b + float.fromBits + float[operator];
  if (operator === "eq" || operator === "lt" || operator === "le") return value + I64.fromU32;
  const result = writer.temporary("result", float.type);
  // A branch, so that the next operation need not wait for the test.
  writer.openUnlikely(value + result.tee + result.get + float.ne);
  writer.emit(float.quietNan + result.set);
  writer.close();
  return result.get + float.toBits;
}

/** The one result of an operation, after its checks have been emitted; null if it is not one of these. */
function resultOf(writer: Writer, { op, uses, imms }: Instruction, a: Wasm, b: Wasm): Wasm | null {
  const name = op.name as OpName;
  const spare = imms[0]!;
  const isSigned = name.endsWith("S");
  switch (name) {
    case "Move":
      return a;
    case "AddU":
    case "AddS":
      return extend(a + b + I64.add, spare, isSigned);
    case "SubU":
    case "SubS":
      return extend(a + b + I64.sub, spare, isSigned);
    case "MulU":
    case "MulS":
      return extend(a + b + I64.mul, spare, isSigned);
    case "CheckedAddU":
    case "CheckedAddS":
    case "CheckedSubU":
    case "CheckedSubS":
    case "CheckedMulU":
    case "CheckedMulS": {
      const { result, overflows } = overflowing(writer, name, a, b, spare);
      writer.exitIf(overflows);
      return result;
    }
    case "OverflowsAddU":
    case "OverflowsAddS":
    case "OverflowsSubU":
    case "OverflowsSubS":
    case "OverflowsMulU":
    case "OverflowsMulS":
      return overflowing(writer, name, a, b, spare).overflows + I64.fromU32;
    case "DivU":
    case "RemU":
      writer.exitIf(b + I64.eqz);
      return a + b + (name === "DivU" ? I64.divU : I64.remU);
    case "DivS":
    case "RemS":
      writer.exitIf(b + I64.eqz);
      writer.exitIf(b + i64(-1) + I64.eq + a + i64(-1n << BigInt(63 - spare)) + I64.eq + I32.and);
      return a + b + (name === "DivS" ? I64.divS : I64.remS);
    case "And":
      return a + b + I64.and;
    case "Or":
      return a + b + I64.or;
    case "Xor":
      return a + b + I64.xor;
    case "ShlU":
    case "ShlS":
      return extend(a + shiftAmount(writer, uses[1]!, spare) + I64.shl, spare, isSigned);
    case "ShrU":
    case "ShrS":
      return a + shiftAmount(writer, uses[1]!, spare) + (isSigned ? I64.shrS : I64.shrU);
    case "RotateLeft":
    case "RotateRight":
      return rotate(a, b, spare, name === "RotateLeft");
    case "ExtendU":
    case "ExtendS":
      return extend(a, spare, isSigned);
    case "CountOnes":
      return extend(a, spare, false) + I64.popcnt;
    case "LeadingZeros":
      return extend(a, spare, false) + I64.clz + i64(spare) + I64.sub;
    case "TrailingZeros":
      return a + i64(1n << BigInt(64 - spare)) + I64.or + I64.ctz;
    case "SwapBytes":
    case "SwapBytesS":
      return swapBytes(writer, a, spare, isSigned);
    case "Eq":
      return a + b + I64.eq + I64.fromU32;
    case "Ne":
      return a + b + I64.ne + I64.fromU32;
    case "LtU":
    case "LtS":
      return a + b + (isSigned ? I64.ltS : I64.ltU) + I64.fromU32;
    case "LeU":
    case "LeS":
      return a + b + (isSigned ? I64.leS : I64.leU) + I64.fromU32;
    case "Select":
      return writer.get(uses[2]!) + b + a + I64.eqz + Flow.select;
    case "WideLt": {
      const [bLow, bHigh] = [writer.get(uses[2]!), writer.get(uses[3]!)];
      const byHigh = b + bHigh + (imms[0] === WideMode.Signed ? I64.ltS : I64.ltU);
      return a + bLow + I64.ltU + byHigh + b + bHigh + I64.eq + Flow.select + I64.fromU32;
    }
    case "IntToFloat": {
      const float = imms[0] === 4 ? F32 : F64;
      return a + (imms[1] ? float.fromSigned : float.fromUnsigned) + float.toBits;
    }
    default:
      return name.endsWith("F32") || name.endsWith("F64") ? floatOperation(writer, name, a, b) : null;
  }
}

/** False if the instruction is not one that is written out here. */
export function emitArithmetic(writer: Writer, item: Instruction): boolean {
  const { op, defs, uses } = item;
  const a = uses.length > 0 ? writer.get(uses[0]!) : "";
  const b = uses.length > 1 ? writer.get(uses[1]!) : "";
  if (op.name === "CheckBelow") writer.exitIf(a + b + I64.geU);
  else if (op.name === "CheckChar") {
    writer.exitIf(a + i64(0xd800) + I64.xor + i64(0x800) + I64.sub + i64(0x110000 - 0x800) + I64.geU);
  } else {
    const result = resultOf(writer, item, a, b);
    if (result === null) return false;
    writer.assign(defs[0]!, result);
  }
  return true;
}
