// Readies a procedure for compiling: chooses how much of it to take, and marks where the interpreter may hand over.
import { Native } from "../bytecode/abi.ts";
import type { Code } from "../bytecode/encode.ts";
import {
  type Block,
  type Callee,
  type Instruction,
  instruction,
  NONE,
  type Procedure,
  terminatorOf,
} from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { finalizeForCompiler } from "../optimize/finalize.ts";
import { Region, type Structure, structureOf } from "./structure.ts";

/** In instructions. V8's time for a function grows faster than its size. */
const LARGEST_COMPILED = 4000;
/** Well within WebAssembly's limit on parameters. */
const MOST_ARGUMENTS = 200;

export interface Plan {
  readonly procedure: Procedure;
  readonly structure: Structure;
  /** If not, only its loops are compiled, and compiled code does not call it. */
  readonly isWhole: boolean;
  readonly blocks: readonly Block[];
  readonly resultCount: number;
}

/** A plan with the bytecode that its compiled code is entered from, and exits to. */
export interface Unit extends Plan {
  readonly callee: Callee | null;
  readonly code: Code;
  /** See `encode`. */
  readonly starts: ReadonlyMap<Instruction, number>;
}

export function countInstructions(blocks: readonly Block[]): number {
  return blocks.reduce((count, { instructions }) => count + instructions.length, 0);
}

/** Null if there is nothing that can be compiled. Of what `runsOnce`, only the loops are worth it. */
export function planFor(source: Procedure, runsOnce: boolean): Plan | null {
  if (source.registerCount > Native.MostRegisters || source.argumentCount > MOST_ARGUMENTS) return null;
  const procedure = finalizeForCompiler(source);
  const structure = structureOf(procedure.blocks);
  if (!structure) return null;
  const exit = procedure.blocks.map(terminatorOf).find(({ op }) => op === Op.Return);
  const isWhole = !runsOnce && exit !== undefined && countInstructions(procedure.blocks) <= LARGEST_COMPILED;
  const blocks = isWhole
    ? procedure.blocks
    : structure.root.parts.flatMap((part) => part instanceof Region ? part.blocks : []);
  if (blocks.length === 0 || countInstructions(blocks) > LARGEST_COMPILED) return null;
  return { procedure, structure, isWhole, blocks, resultCount: exit?.uses.length ?? 0 };
}

/** Puts an `Enter` at the start of the procedure and of each loop. `slot` will hold the function that they call. */
export function markEntries({ procedure, structure: { root, loops }, isWhole, resultCount }: Plan, slot: number): void {
  for (
    const { head: { instructions }, entry } of isWhole && !loops.has(root.head)
      ? [root, ...loops.values()]
      : loops.values()
  ) {
    const imms = [slot, entry, procedure.registerCount, resultCount];
    instructions.unshift(instruction(Op.Enter, instructions[0]!.position, NONE, NONE, imms));
  }
}
