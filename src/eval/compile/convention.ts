// How compiled functions are called. Each takes its frame's address, its depth, the fuel and its arguments, and gives
// back the fuel and its results. Negative fuel says that it has exited, and that its caller must exit too.
import { Control } from "../bytecode/abi.ts";
import type { Opcode } from "../bytecode/opcodes.ts";
import { functionType, i32, load, store, Type, type Wasm } from "./wasm.ts";

/** The positions of the parameters. */
export const Parameter = { frame: 0, depth: 1, fuel: 2, firstArgument: 3 } as const;

export function typeOfFunction(argumentCount: number, resultCount: number): Wasm {
  const parameters = Type.i32.repeat(Parameter.firstArgument) + Type.i64.repeat(argumentCount);
  return functionType(parameters, Type.i32 + Type.i64.repeat(resultCount));
}

/** For `Cell.Signature`. */
export function signatureOf(argumentCount: number, resultCount: number): number {
  return 1 + (argumentCount << 16 | resultCount);
}

/** The interpreter exports a function for each opcode in `CALLED`. */
export function handlerName({ name }: Opcode): string {
  return `run${name}`;
}

export function typeOfHandler({ kind, operands }: Opcode): Wasm {
  const parameters = [...operands].map((letter) => letter === "u" ? Type.i64 : letter === "i" ? Type.i32 : "");
  return functionType(parameters.join(""), kind === "value" ? Type.i64 : Type.i32);
}

export function handlerResult(index: number): Wasm {
  return i32(0) + load(8, false, Control.Results + 8 * index);
}

export function spilled(register: number): Wasm {
  return i32(0) + load(8, false, Control.Spill + 8 * register);
}

export function spill(register: number, value: Wasm): Wasm {
  return i32(0) + value + store(8, Control.Spill + 8 * register);
}
