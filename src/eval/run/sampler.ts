import type { Frame } from "./code_table.ts";
import type { Program } from "./program.ts";

export class Sampler {
  constructor(public fuel = 20000) {}
  sample(_program: Program, frame: Frame): void {
    this.fuel = 20000 + frame.instruction.steps.length;
  }
}
