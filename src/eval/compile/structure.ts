// What the compiler must know of a procedure's graph: how its loops nest, and which registers are live.
import { type Block, type Instruction, type Register, successorsOf, terminatorOf } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";

/** One bit for each register. */
export type Registers = bigint;

export function only(register: Register): Registers {
  return 1n << BigInt(register);
}

export function listOf(registers: Registers): Register[] {
  const digits = registers.toString(2);
  const list = [];
  for (let at = digits.indexOf("1"); at >= 0; at = digits.indexOf("1", at + 1)) list.push(digits.length - 1 - at);
  return list;
}

/** A loop, or the whole procedure. */
export class Region {
  parent: Region | null = null;
  /** Its own blocks and the loops directly in it. Each comes before all that it leads to, back edges apart. */
  readonly parts: (Block | Region)[] = [];
  /** With those of the loops in it. */
  readonly blocks: Block[] = [];
  assigned: Registers = 0n;
  /** Loops are numbered from 1, so that those within this one have the numbers after its own, up to `lastEntry`. */
  entry = 0;
  lastEntry = 0;

  constructor(readonly head: Block) {}
}

export interface Structure {
  readonly root: Region;
  /** By their heads. */
  readonly loops: ReadonlyMap<Block, Region>;
}

function numberLoops(region: Region, entry: number): number {
  region.entry = region.lastEntry = entry;
  for (const part of region.parts) {
    if (part instanceof Region) region.lastEntry = numberLoops(part, region.lastEntry + 1);
  }
  return region.lastEntry;
}

/** `blocks` are in reverse postorder. Null if a loop has two ways in, or a turn that is not charged. */
export function structureOf(blocks: readonly Block[]): Structure | null {
  const predecessors = new Map<Block, Block[]>();
  const latches = new Map<Block, Block[]>();
  const seen = new Set<Block>();
  for (const block of blocks) {
    seen.add(block);
    for (const target of successorsOf(block)) {
      predecessors.getOrInsert(target, []).push(block);
      if (!seen.has(target)) continue;
      if (terminatorOf(block).op !== Op.Loop) return null;
      latches.getOrInsert(target, []).push(block);
    }
  }
  const root = new Region(blocks[0]!);
  const loops = new Map<Block, Region>();
  const innermost = new Map<Block, Region>();
  for (const block of blocks) {
    let region = innermost.get(block) ?? root;
    if (latches.has(block)) {
      const loop = new Region(block);
      loop.parent = region;
      region.parts.push(loop);
      loops.set(block, region = loop);
      const body = new Set([block, ...latches.get(block)!]);
      for (const member of body) {
        innermost.set(member, loop);
        if (member === block) continue;
        if (member === root.head) return null;
        for (const predecessor of predecessors.get(member)!) body.add(predecessor);
      }
    }
    region.parts.push(block);
    let assigned = 0n;
    for (const { defs } of block.instructions) for (let at = 0; at < defs.length; at++) assigned |= only(defs[at]!);
    for (let around: Region | null = region; around; around = around.parent) {
      around.blocks.push(block);
      around.assigned |= assigned;
    }
  }
  root.assigned = -1n;
  numberLoops(root, 0);
  return { root, loops };
}

function liveBefore({ defs, uses }: Instruction, live: Registers): Registers {
  for (let at = 0; at < defs.length; at++) live &= ~only(defs[at]!);
  for (let at = 0; at < uses.length; at++) if (typeof uses[at] === "number") live |= only(uses[at] as Register);
  return live;
}

/** The registers that are live before each instruction. */
export function liveness(blocks: readonly Block[], { loops }: Structure): Map<Instruction, Registers> {
  const before = new Map<Instruction, Registers>();
  const atEnd = new Map<Block, Registers>();
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (let position = blocks.length - 1; position >= 0; position--) {
      const block = blocks[position]!;
      const { instructions } = block;
      let live = 0n;
      for (const target of successorsOf(block)) live |= before.get(target.instructions[0]!) ?? 0n;
      if (atEnd.get(block) === live) continue;
      atEnd.set(block, live);
      const old = before.get(instructions[0]!);
      for (let at = instructions.length - 1; at >= 0; at--) {
        before.set(instructions[at]!, live = liveBefore(instructions[at]!, live));
      }
      if (live !== old && loops.has(block)) isSettled = false;
    }
  }
  return before;
}
