// Lets registers that never meet share a local. V8's baseline compiler goes through all locals at each branch, and
// clears them at each call, while inlining leaves a procedure with hundreds of short-lived registers.
import type { Block, Instruction, Register } from "../bytecode/instruction.ts";
import { listOf, type Registers } from "./structure.ts";

/** For each register, the one whose local it uses. The first `argumentCount` keep their own. */
export function shareLocals(
  blocks: readonly Block[],
  live: ReadonlyMap<Instruction, Registers>,
  argumentCount: number,
): Register[] {
  const present = blocks.map(({ instructions }) => {
    const registers = listOf(live.get(instructions[0]!)!);
    for (const { defs } of instructions) for (let at = 0; at < defs.length; at++) registers.push(defs[at]!);
    return registers;
  });
  const lastBlock: number[] = [];
  present.forEach((registers, position) => registers.forEach((register) => lastBlock[register] = position));
  const owners = Array.from({ length: argumentCount }, (_, register) => register);
  const vacant: Register[] = [];
  present.forEach((registers, position) => {
    for (const register of registers) owners[register] ??= vacant.pop() ?? register;
    for (const register of registers) {
      if (lastBlock[register] !== position || register < argumentCount) continue;
      vacant.push(owners[register]!);
      lastBlock[register] = -1;
    }
  });
  return owners;
}
