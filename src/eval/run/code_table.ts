// Finds the code and instruction at an address, and walks the frames of a stopped evaluation.
import { Frame as Field } from "../bytecode/abi.ts";
import { type Code, registerOffset } from "../bytecode/encode.ts";
import type { Instruction, Register, Value } from "../bytecode/instruction.ts";
import type { Machine } from "../machine/machine.ts";

/** One frame on the interpreter's stack, which holds the calls inlined into it too. */
export class Frame {
  constructor(
    readonly machine: Machine,
    readonly code: Code,
    readonly instruction: Instruction,
    /** Where in the stack it starts. */
    readonly offset: number,
  ) {}

  read(value: Value): bigint {
    return typeof value === "bigint" ? value : this.machine.readStack(this.offset + registerOffset(value));
  }

  write(register: Register, value: bigint): void {
    this.machine.writeStack(this.offset + registerOffset(register), value);
  }

  operand(index: number): bigint {
    return this.read(this.instruction.uses[index]!);
  }

  field(offset: number): number {
    return this.machine.word(this.machine.stackAddress(this.offset + offset));
  }
}

/** How many of `count` ascending addresses are at most `limit`. */
function countAtMost(count: number, addressAt: (index: number) => number, limit: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (addressAt(middle) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class CodeTable {
  readonly #codes: Code[] = [];

  constructor(readonly machine: Machine) {}

  add(code: Code): void {
    this.#codes.splice(this.#countAtMost(code.header), 0, code);
  }

  /** For code that will not run again. */
  release(code: Code): void {
    this.#codes.splice(this.#countAtMost(code.header) - 1, 1);
    this.machine.freeBlock(code.header, code.size);
  }

  /** `address` may be any within the instruction. */
  frameAt(address: number, offset: number): Frame {
    const code = this.#codes[this.#countAtMost(address) - 1]!;
    const { addresses, instructions } = code;
    const index = countAtMost(addresses.length, (at) => addresses[at]!, address) - 1;
    return new Frame(this.machine, code, instructions[index]!, offset);
  }

  /** Null for the constant's own frame. */
  callerOf(frame: Frame): Frame | null {
    const address = frame.field(Field.Return);
    if (address === this.machine.launcher.end) return null;
    return this.frameAt(address - 1, frame.offset - frame.field(Field.CallerDistance));
  }

  /** `top` and its callers, innermost first. */
  framesFrom(top: Frame): Frame[] {
    const frames = [];
    for (let frame: Frame | null = top; frame; frame = this.callerOf(frame)) frames.push(frame);
    return frames;
  }

  #countAtMost(address: number): number {
    return countAtMost(this.#codes.length, (index) => this.#codes[index]!.header, address);
  }
}
