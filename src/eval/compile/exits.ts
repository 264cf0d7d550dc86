// The ways from compiled code back to the interpreter. They are most of the code, so they are shared twice over:
//
// - A run of instructions has one exit, to its first, for as long as the interpreter can simply do them all again.
// - An exit saves only the registers that its own loop assigns. It then leaves through the loops around it, each of
//   which saves those that do not change within it.
import type { Instruction } from "../bytecode/instruction.ts";
import { isRepeatable } from "../bytecode/opcodes.ts";
import { spill } from "./convention.ts";
import type { Unit } from "./plan.ts";
import { listOf, only, type Region, type Registers } from "./structure.ts";
import { Flow, i32, type Local, Type } from "./wasm.ts";
import type { Writer } from "./writer.ts";

export class Exits {
  /** Where the interpreter is to go on, once an exit has been taken. */
  readonly pc: Local;
  #region: Region;
  /** The instruction that the open run starts with. */
  #first: Instruction | null = null;

  constructor(readonly writer: Writer, readonly unit: Unit, readonly live: ReadonlyMap<Instruction, Registers>) {
    this.pc = writer.local(Type.i32);
    this.#region = unit.structure.root;
  }

  /** Every exit in the region arrives after the code that `write` emits. */
  within(region: Region, write: () => void): void {
    const { writer } = this;
    this.#region = region;
    writer.open(Flow.block, region);
    write();
    writer.emit(Flow.unreachable);
    writer.close();
    if (!region.parent) return;
    this.#region = region.parent;
    this.#leave(this.live.get(region.head.instructions[0]!)! & ~region.assigned);
  }

  /** Must precede an instruction that may exit. */
  cover(item: Instruction): void {
    if (this.#first) return;
    const { writer } = this;
    this.#first = item;
    writer.open(Flow.block, item);
    writer.open(Flow.block, writer.exit = {});
  }

  /** Ends the run if this instruction cannot be done a second time. */
  passed({ op, defs }: Instruction): void {
    if (!this.#first) return;
    const needed = this.live.get(this.#first)!;
    if (!isRepeatable(op) || defs.some((def) => needed & only(def))) this.endRun();
  }

  endRun(): void {
    const { writer } = this;
    const first = this.#first;
    if (!first) return;
    writer.branch(first);
    writer.close();
    this.exitTo(first);
    writer.close();
    this.#first = writer.exit = null;
  }

  /** `back` is a distance before the instruction, for a call's return address. */
  exitTo(item: Instruction, back = 0): void {
    const { code, starts } = this.unit;
    this.writer.emit(i32(code.addresses[0]! + starts.get(item)! - back) + this.pc.set);
    this.#leave(this.live.get(item)!);
  }

  #leave(registers: Registers): void {
    const { writer } = this;
    for (const register of listOf(registers & this.#region.assigned)) {
      writer.emit(spill(register, writer.get(register)));
    }
    writer.branch(this.#region);
  }
}
