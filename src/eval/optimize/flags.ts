// Finds the registers that only ever hold 0 or 1, and drops the checks that this settles.
import type { Instruction, Procedure, Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";

const SETS_FLAG = /^(Eq|Ne|Lt|Le[USF]|Overflows|WideOverflows|WideLt|IsNull)/;

export function removeFlagChecks({ blocks, registerCount, argumentCount }: Procedure): void {
  const isCheck = ({ op, uses }: Instruction): boolean => op === Op.CheckBelow && uses[1] === 2n;
  if (!blocks.some(({ instructions }) => instructions.some(isCheck))) return;
  const mayBeMore = new Uint8Array(registerCount).fill(1, 0, argumentCount);
  const isFlag = (value: Value): boolean => typeof value === "bigint" ? value < 2n : !mayBeMore[value];
  const givesFlag = ({ op, uses }: Instruction): boolean => {
    if (op === Op.Move || op === Op.Or || op === Op.Xor) return uses.every(isFlag);
    return op === Op.And ? uses.some(isFlag) : SETS_FLAG.test(op.name);
  };
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const { instructions } of blocks) {
      for (const item of instructions) {
        if (!item.defs.some(isFlag) || givesFlag(item)) continue;
        for (const def of item.defs) mayBeMore[def] = 1;
        isSettled = false;
      }
    }
  }
  for (const block of blocks) {
    block.instructions = block.instructions.filter((item) => !isCheck(item) || !isFlag(item.uses[0]!));
  }
}
