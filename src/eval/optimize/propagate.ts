// Propagates constants and copies, folds what they decide, and reuses what has just been computed or checked.
//
// A running frame may move to the new code at the head of any loop, with the registers that the old code gave it.
// So nothing but a constant is carried across a loop's head: a copy's source might not have been computed there.
import {
  type Block,
  type Instruction,
  instruction,
  NONE,
  type Procedure,
  type Register,
  successorsOf,
  type Value,
} from "../bytecode/instruction.ts";
import { isRepeatable, Op, type Opcode } from "../bytecode/opcodes.ts";
import type { Machine } from "../machine/machine.ts";
import { fold } from "./fold.ts";
import { loopHeads } from "./graph.ts";
import { simplifyAlgebra } from "./peephole.ts";

/** What registers are known to equal, where one of the two may be assigned again. */
type Facts = Map<Register, Value>;

const MOST_FACTS = 48;
const MOST_REMEMBERED = 24;

const BRANCH_TESTS = new Map<Opcode, Opcode>([[Op.BranchEq, Op.Eq], [Op.BranchLtU, Op.LtU], [Op.BranchLtS, Op.LtS]]);

const isConstant = (value: Value): value is bigint => typeof value === "bigint";

function areEqual(a: readonly Value[], b: readonly Value[]): boolean {
  return a.every((value, index) => value === b[index]);
}

function countDefinitions({ blocks, registerCount, argumentCount }: Procedure): Uint32Array {
  const counts = new Uint32Array(registerCount).fill(1, 0, argumentCount);
  for (const { instructions } of blocks) for (const { defs } of instructions) for (const def of defs) counts[def]!++;
  return counts;
}

class Propagation {
  readonly #definitions: Uint32Array;
  /** For registers assigned once, from a constant or another such register. */
  readonly #settled: (Value | undefined)[];
  /** How many loop heads came before each settled register's assignment. */
  readonly #epochs: Uint32Array;
  #epoch = 0;
  #facts: Facts = new Map();
  /** Instructions on the only way here that would give the same again, and whose results are still in place. */
  #remembered: Instruction[] = [];
  #output: Instruction[] = [];

  constructor(readonly procedure: Procedure, readonly machine: Machine) {
    this.#definitions = countDefinitions(procedure);
    this.#settled = new Array(procedure.registerCount);
    this.#epochs = new Uint32Array(procedure.registerCount);
  }

  run(): void {
    const { blocks } = this.procedure;
    const heads = loopHeads(blocks);
    const onEntry = new Map<Block, Facts>([[blocks[0]!, new Map()]]);
    const inherited = new Map<Block, Instruction[]>();
    for (const block of blocks) {
      const facts = onEntry.get(block);
      if (!facts) continue;
      this.#facts = facts;
      if (heads.has(block)) {
        facts.clear();
        this.#epoch++;
      }
      this.#remembered = heads.has(block) ? [] : inherited.get(block) ?? [];
      this.#output = [];
      for (const item of block.instructions) this.#visit(item);
      block.instructions = this.#output;
      for (const successor of successorsOf(block)) {
        const known = onEntry.get(successor);
        inherited.set(successor, known ? [] : this.#remembered.slice());
        if (!known) onEntry.set(successor, new Map(facts));
        else for (const [register, value] of known) if (facts.get(register) !== value) known.delete(register);
      }
    }
  }

  readonly #resolve = (value: Value): Value => {
    if (isConstant(value)) return value;
    const settled = this.#settled[value];
    if (settled !== undefined && (isConstant(settled) || this.#epochs[value] === this.#epoch)) return settled;
    return this.#facts.get(value) ?? value;
  };

  #visit(item: Instruction): void {
    if (item.uses.length > 0) item.uses = item.uses.map(this.#resolve);
    if (item.op === Op.Move) return this.#move(item);
    if (item.op === Op.Free && item.uses[0] === 0n) return;
    const results = this.#fold(item) ?? simplifyAlgebra(item) ?? this.#recall(item);
    if (results) {
      item.defs.forEach((def, index) => this.#move(instruction(Op.Move, item.position, [def], [results[index]!])));
      return;
    }
    for (const def of item.defs) this.#forget(def);
    this.#output.push(item);
    const { op, defs, uses, targets } = item;
    if (!isRepeatable(op) && op !== Op.Step && targets.length === 0) {
      this.#remembered = this.#remembered.filter((earlier) => earlier.op.isPure);
    }
    if (!isRepeatable(op) || defs.length > 1 || uses.includes(defs[0]!)) return;
    if (this.#remembered.push(item) > MOST_REMEMBERED) this.#remembered.shift();
  }

  #recall({ op, uses, imms }: Instruction): readonly Value[] | undefined {
    return this.#remembered.find((earlier) =>
      earlier.op === op && areEqual(earlier.uses, uses) && areEqual(earlier.imms, imms)
    )?.defs;
  }

  /** Gives an instruction's results if they are known, and turns a decided branch into a jump. */
  #fold(item: Instruction): readonly Value[] | null {
    const { op, defs, uses, imms, targets } = item;
    if (uses.length === 0 || !uses.every(isConstant)) return null;
    if (targets.length === 0) return isRepeatable(op) ? fold(this.machine, op, defs.length, uses, imms) : null;
    const test = BRANCH_TESTS.get(op);
    const [result] = fold(this.machine, test ?? Op.SubU, 1, uses, test ? NONE : [0])!;
    const target = test ? targets[result ? 0 : 1] : targets[Number(result) + 1] ?? targets[0];
    Object.assign(item, { op: Op.Jump, uses: NONE, imms: NONE, targets: [target] });
    return null;
  }

  #move(item: Instruction): void {
    const register = item.defs[0]!;
    const value = item.uses[0]!;
    if (register === value) return;
    this.#forget(register);
    this.#output.push(item);
    if (this.#definitions[register] === 1 && (isConstant(value) || this.#definitions[value] === 1)) {
      this.#settled[register] = value;
      this.#epochs[register] = this.#epoch;
    } else {
      if (this.#facts.size === MOST_FACTS) this.#facts.delete(this.#facts.keys().next().value!);
      this.#facts.set(register, value);
    }
  }

  #forget(register: Register): void {
    const facts = this.#facts;
    if (this.#definitions[register] === 1) return;
    this.#remembered = this.#remembered.filter(({ defs, uses }) => defs[0] !== register && !uses.includes(register));
    facts.delete(register);
    for (const [holder, value] of facts) if (value === register) facts.delete(holder);
  }
}

/** Leaves blocks that nothing reaches any more. */
export function propagate(procedure: Procedure, machine: Machine): void {
  new Propagation(procedure, machine).run();
}
