// Lays a procedure out in the interpreter's memory: a header, the constants for each frame, and the code.
import type { Machine } from "../machine/machine.ts";
import { Frame, Header } from "./abi.ts";
import {
  type Block,
  blocksInLoops,
  type Instruction,
  instruction,
  NONE,
  type Procedure,
  type Value,
} from "./instruction.ts";
import { chargesSteps, Op, twinOf } from "./opcodes.ts";

/** Every call copies the pool, so a function keeps there only what pays for that. */
const POOLED_ALWAYS = 12;
const POOLED_IN_LOOPS = 96;

/** A procedure's code, ready to run. */
export interface Code {
  readonly procedure: Procedure;
  readonly header: number;
  readonly size: number;
  readonly frameSize: number;
  readonly instructions: readonly Instruction[];
  /** Of each instruction, ascending. */
  readonly addresses: readonly number[];
  readonly blockAddresses: ReadonlyMap<Block, number>;
}

export function registerOffset(register: number): number {
  return Frame.Registers + 8 * register;
}

function wordCount({ op, defs, uses, imms, targets }: Instruction): number {
  if (op === Op.Host) return 1;
  if (op === Op.Call) return 6 + uses.length + defs.length;
  if (op === Op.Return) return 3 + uses.length;
  const charge = chargesSteps(op) ? 1 : 0;
  return 1 + charge + defs.length + uses.length + imms.length + targets.length;
}

function addConstants(pool: Map<bigint, number>, blocks: Iterable<Block>, limit: number): void {
  for (const block of blocks) {
    for (const { op, uses } of block.instructions) {
      if (op === Op.Move || op === Op.Host) continue;
      for (const use of uses) {
        if (typeof use === "bigint" && pool.size < limit && !pool.has(use)) pool.set(use, pool.size);
      }
    }
  }
}

/** The constants that get a register of their own, each with its place in the pool. */
function choosePool(blocks: readonly Block[], runsOnce: boolean): Map<bigint, number> {
  const pool = new Map<bigint, number>();
  if (!runsOnce) addConstants(pool, blocksInLoops(blocks), POOLED_IN_LOOPS);
  addConstants(pool, blocks, runsOnce ? Infinity : POOLED_ALWAYS);
  return pool;
}

function loadConstant(register: number, value: bigint, user: Instruction): Instruction {
  return instruction(Op.Const, user.position, [register], [], [Number(value & 0xffff_ffffn), Number(value >> 32n)]);
}

class Assembler {
  readonly instructions: Instruction[] = [];
  readonly addresses: number[] = [];
  readonly blockAddresses = new Map<Block, number>();
  size = 0;
  scratchCount = 0;

  constructor(
    readonly pool: ReadonlyMap<bigint, number>,
    readonly firstScratch: number,
    readonly starts: Map<Instruction, number> | undefined,
  ) {}

  addBlock(block: Block, next: Block | undefined): void {
    this.blockAddresses.set(block, this.size);
    for (const item of block.instructions) {
      this.starts?.set(item, this.size);
      if (item.op === Op.Jump && item.targets[0] === next) continue;
      const first = item.uses[0];
      if (item.op === Op.Move && typeof first === "bigint") this.#add(loadConstant(item.defs[0]!, first, item));
      else this.#add(item.op === Op.Host ? item : this.#withConstantsLoaded(item));
    }
  }

  #withConstantsLoaded(item: Instruction): Instruction {
    let uses: Value[] | null = null;
    let scratch = 0;
    for (let index = 0; index < item.uses.length; index++) {
      const use = item.uses[index]!;
      if (typeof use === "number" || this.pool.has(use)) continue;
      const register = this.firstScratch + scratch++;
      this.#add(loadConstant(register, use, item));
      (uses ??= item.uses.slice())[index] = register;
    }
    if (scratch > this.scratchCount) this.scratchCount = scratch;
    return uses ? { ...item, uses } : item;
  }

  #add(general: Instruction): void {
    const twin = general.imms.length === 1 ? twinOf(general.op, general.imms[0]!) : null;
    const item = twin ? { ...general, op: twin, imms: NONE } : general;
    this.instructions.push(item);
    this.addresses.push(this.size);
    this.size += 4 * wordCount(item);
  }
}

function writeInstructions(words: Uint32Array, code: Code, pool: ReadonlyMap<bigint, number>): void {
  const firstPooled = code.procedure.registerCount;
  let at = code.addresses[0]! >>> 2;
  for (const { op, defs, uses, imms, targets, position, detail, steps } of code.instructions) {
    words[at++] = op.code;
    if (op === Op.Host) continue;
    if (chargesSteps(op)) words[at++] = steps.length;
    if (detail?.kind === "call") {
      words[at++] = detail.callee.cell;
      words[at++] = code.frameSize;
      words[at++] = position.scope.depth + 1;
    } else {
      for (let index = 0; index < defs.length; index++) words[at++] = registerOffset(defs[index]!);
    }
    if (op === Op.Call || op === Op.Return) words[at++] = uses.length;
    for (let index = 0; index < uses.length; index++) {
      const use = uses[index]!;
      words[at++] = registerOffset(typeof use === "number" ? use : firstPooled + pool.get(use)!);
    }
    if (op === Op.Call) { for (const def of defs) words[at++] = registerOffset(def); }
    for (let index = 0; index < imms.length; index++) words[at++] = imms[index]!;
    for (let index = 0; index < targets.length; index++) words[at++] = code.blockAddresses.get(targets[index]!)!;
  }
}

/** `starts` is given each instruction's distance from the first, counting the loads of its constants as part of it. */
export function encode(
  machine: Machine,
  procedure: Procedure,
  runsOnce: boolean,
  starts?: Map<Instruction, number>,
): Code {
  const { blocks, registerCount } = procedure;
  const pool = choosePool(blocks, runsOnce);
  const pooledRegisters = pool.size + pool.size % 2;
  const assembler = new Assembler(pool, registerCount + pooledRegisters, starts);
  blocks.forEach((block, index) => assembler.addBlock(block, blocks[index + 1]));

  const { instructions, blockAddresses } = assembler;
  const codeOffset = Header.Pool + 8 * pooledRegisters;
  const size = codeOffset + assembler.size;
  const header = machine.allocateBlock(size);
  const entry = header + codeOffset;
  for (const [block, offset] of blockAddresses) blockAddresses.set(block, entry + offset);
  const addresses = assembler.addresses.map((offset) => entry + offset);
  const frameSize = registerOffset(assembler.firstScratch + assembler.scratchCount);
  const code = { procedure, header, size, frameSize, instructions, addresses, blockAddresses };

  machine.setWord(header + Header.FrameSize, frameSize);
  machine.setWord(header + Header.InlinedDepth, procedure.inlinedDepth);
  machine.setWord(header + Header.PoolOffset, registerOffset(registerCount));
  machine.setWord(header + Header.PoolSize, 8 * pooledRegisters);
  for (const [value, index] of pool) machine.view.setBigUint64(header + Header.Pool + 8 * index, value, true);
  writeInstructions(machine.words, code, pool);
  return code;
}
