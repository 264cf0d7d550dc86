// Operations that are written out for compiled code must mean what their handlers do.
import { assert, assertEquals } from "@std/assert";
import { referenceTarget } from "../../rust/mod.ts";
import { Control, Native } from "../bytecode/abi.ts";
import { encode, registerOffset } from "../bytecode/encode.ts";
import { instruction, newBlock } from "../bytecode/instruction.ts";
import { CALLED, Op, OPCODES } from "../bytecode/opcodes.ts";
import { Machine } from "../machine/machine.ts";
import { fold } from "../optimize/fold.ts";
import { compileBatch } from "./batch.ts";
import { markEntries, planFor } from "./plan.ts";

const machine = new Machine(referenceTarget(), 1 << 24);
const position = { scope: { depth: 0 } };
const count = (op, letter) => op.operands.split(letter).length - 1;

/** Runs the instruction in compiled code. Null in `constants` stands for an operand that is passed in a register. */
function compile(op, constants, imms) {
  const uses = constants.map((constant, register) => constant ?? register);
  const defs = Array.from({ length: count(op, "d") }, (_, at) => uses.length + at);
  const block = newBlock();
  block.instructions = [
    instruction(op, position, defs, uses, imms),
    instruction(Op.Host, position, [], defs),
    instruction(Op.Return, position, [], []),
  ];
  const registerCount = uses.length + defs.length;
  const plan = planFor({ blocks: [block], registerCount, argumentCount: uses.length, inlinedDepth: 0 }, false);
  let code;
  compileBatch(machine, 1, (_, slot) => {
    const starts = new Map();
    markEntries(plan, slot);
    code = encode(machine, plan.procedure, false, starts);
    return { ...plan, callee: null, starts, code };
  });
  return (operands) => {
    operands.forEach((value, register) => machine.writeStack(registerOffset(register), value));
    machine.setWord(Control.Fuel, Native.Reserve + 1);
    machine.run(code.addresses[0], 0);
    const hasSucceeded = machine.word(Control.Pc) === code.addresses.at(-2);
    return hasSucceeded ? defs.map((def) => machine.readStack(registerOffset(def))) : null;
  };
}

const EDGES = [7, 8, 15, 16, 31, 32, 63, 64].flatMap((bits) => [-1n, 0n, 1n].map((near) => 2n ** BigInt(bits) + near));
const FLOATS = [0x3f80_0000n, 0x7f80_0000n, 0x7fa0_0001n, 0x3ffn << 52n, 0x7ffn << 52n, 0xfff4n << 48n];
const NUMBERS = [...EDGES, ...EDGES.map((edge) => -edge), ...FLOATS, 2n, 3n, 64n, 65n, 127n, 0xd800n, 0x11_0000n];

let state = 1n;
function someNumber() {
  state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
  const choice = Number(state >> 40n) % (NUMBERS.length + 30);
  return BigInt.asUintN(64, NUMBERS[choice] ?? (state ^ state >> 29n) >> BigInt(choice % 3 && choice % 64));
}

function immediatesOf(op) {
  if (op === Op.IntToFloat) return [[4, 0], [4, 1], [8, 0], [8, 1]];
  if (count(op, "i") === 0) return [[]];
  return op.name.startsWith("Wide") ? [[0], [1], [2]] : [[0], [32], [48], [56]];
}

/** A register holds a narrow integer extended, but for the operations that take either kind. */
function fitted(op, [spare], value) {
  if (!/^(?!Wide|Extend|Swap).*[US]$|^Rotate/.test(op.name) || !spare) return value;
  return BigInt.asUintN(
    64,
    op.name.endsWith("S") ? BigInt.asIntN(64 - spare, value) : BigInt.asUintN(64 - spare, value),
  );
}

Deno.test("each pure operation gives in compiled code what its handler gives, and fails where that fails", () => {
  const isWrittenOut = (op) => !CALLED.includes(op.name) || /^Wide(Mul|Div|Rem)/.test(op.name);
  for (const op of OPCODES.filter((op) => op.isPure && op.builtIn === null && op !== Op.Const && isWrittenOut(op))) {
    for (const imms of immediatesOf(op)) {
      const inRegisters = Array(count(op, "u")).fill(null);
      const forms = inRegisters.length === 4
        ? [inRegisters, [null, null, null, 0n], [null, 0n, null, 0n]]
        : [inRegisters, inRegisters.with(-1, fitted(op, imms, someNumber()))];
      for (const constants of forms) {
        const run = compile(op, constants, imms);
        for (let round = 0; round < (inRegisters.length === 4 ? 400 : 120); round++) {
          const operands = constants.map((constant) => constant ?? fitted(op, imms, someNumber()));
          const [ours, expected] = [run(operands), fold(machine, op, count(op, "d"), operands, imms)];
          assertEquals(`${ours}`, `${expected}`, `${op.name} ${operands} with ${imms}`);
        }
      }
    }
  }
  assert(machine.word(Control.Entered) > 10_000);
});

Deno.test("every other operation is written out too, or has its handler exported", () => {
  for (const op of OPCODES.filter((op) => !op.isPure && /checked|guarded/.test(op.kind) && op !== Op.Step)) {
    assertEquals(typeof compile(op, Array(count(op, "u")).fill(null), Array(count(op, "i")).fill(1)), "function");
  }
});

Deno.test("the interpreter's variables have addresses of their own", () => {
  assertEquals(new Set(Object.values(Control)).size, Object.keys(Control).length);
});
