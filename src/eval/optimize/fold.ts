// Constant folding. The interpreter itself runs the instruction, so each operation's meaning is written once.
import { Control } from "../bytecode/abi.ts";
import { registerOffset } from "../bytecode/encode.ts";
import { Op, type Opcode } from "../bytecode/opcodes.ts";
import type { Machine } from "../machine/machine.ts";

/**
 * The results, or null if the instruction would stop: then it stays, to be reported if it is ever reached. It may read
 * memory, since a constant pointer leads to a global, which either never changes or refuses to be read here.
 */
export function fold(
  machine: Machine,
  op: Opcode,
  resultCount: number,
  operands: readonly bigint[],
  imms: readonly number[],
): bigint[] | null {
  const { scratch, stackTop: frame } = machine;
  const registers = Array.from({ length: resultCount + operands.length }, (_, register) => registerOffset(register));
  operands.forEach((value, index) => machine.writeStack(frame + registers[resultCount + index]!, value));
  const words = [op.code, ...registers, ...imms];
  machine.words.set([...words, Op.Host.code], scratch / 4);
  machine.setWord(Control.MayReadMutable, 0);
  machine.run(scratch, frame);
  if (machine.word(Control.Pc) === scratch) return null;
  return registers.slice(0, resultCount).map((offset) => machine.readStack(frame + offset));
}
