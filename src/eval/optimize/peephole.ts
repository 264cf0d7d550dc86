// Rewrites of one instruction, or of a few within a block.
import { WideMode } from "../bytecode/abi.ts";
import {
  ALL_BITS,
  type Block,
  type Instruction,
  type Register,
  terminatorOf,
  type Value,
} from "../bytecode/instruction.ts";
import { Op, type Opcode } from "../bytecode/opcodes.ts";

/** How far back within a block a rewrite looks. */
export const WINDOW = 16;

const ADDITIONS = new Set([Op.AddU, Op.AddS, Op.CheckedAddU, Op.CheckedAddS, Op.Or, Op.Xor]);
const RIGHT_ZERO_IS_NEUTRAL = new Set([
  Op.SubU,
  Op.SubS,
  Op.CheckedSubU,
  Op.CheckedSubS,
  Op.ShlU,
  Op.ShlS,
  Op.ShrU,
  Op.ShrS,
]);
const MULTIPLICATIONS = new Set([Op.MulU, Op.MulS, Op.CheckedMulU, Op.CheckedMulS]);

/** For each comparison: the branch, whether it swaps the operands, and whether it is taken when they compare false. */
const BRANCHES = new Map<Opcode, readonly [Opcode, boolean, boolean]>([
  [Op.Eq, [Op.BranchEq, false, false]],
  [Op.Ne, [Op.BranchEq, false, true]],
  [Op.LtU, [Op.BranchLtU, false, false]],
  [Op.LtS, [Op.BranchLtS, false, false]],
  [Op.LeU, [Op.BranchLtU, true, true]],
  [Op.LeS, [Op.BranchLtS, true, true]],
]);

function isPowerOfTwo(value: Value | undefined): value is bigint {
  return typeof value === "bigint" && value > 0n && (value & value - 1n) === 0n;
}

/** Returns the instruction's results if they are simply its operands or constants; may make it cheaper in place. */
export function simplifyAlgebra(item: Instruction): readonly Value[] | null {
  const { op, defs, uses, imms } = item;
  const [a, b, c] = uses as [Value, Value, Value];
  if (b === 0n && (ADDITIONS.has(op) || RIGHT_ZERO_IS_NEUTRAL.has(op))) return [a];
  if ((a === 0n && ADDITIONS.has(op)) || (a === 1n && MULTIPLICATIONS.has(op))) return [b];
  if (b === 1n && MULTIPLICATIONS.has(op)) return [a];
  if (op === Op.And && (a === 0n || b === 0n || b === ALL_BITS)) return [b === ALL_BITS ? a : 0n];
  if (op === Op.Select && typeof a === "bigint") return [a ? b : c];
  if (op === Op.Project && imms[0] === 0 && (b === 0n || c === 0n)) return [a];
  if (op === Op.WideShr && c === 64n && imms[0] === WideMode.Unsigned) return [b, 0n];
  // Results are assigned in order, so the first must not be where the second comes from.
  if (op === Op.WideShl && c === 64n && defs[0] !== a) return [0n, a];
  if (op === Op.RemU && isPowerOfTwo(b)) Object.assign(item, { op: Op.And, uses: [a, b - 1n] });
  if (op === Op.DivU && isPowerOfTwo(b)) {
    Object.assign(item, { op: Op.ShrU, uses: [a, BigInt(b.toString(2).length - 1)], imms: [0] });
  }
  return null;
}

/** The last instruction of the block that assigns `register`, if its operands still hold the same at the end. */
function steadyDefinition({ instructions }: Block, register: Register): Instruction | null {
  const changed: Value[] = [];
  for (let index = instructions.length - 2; index >= Math.max(0, instructions.length - WINDOW); index--) {
    const item = instructions[index]!;
    changed.push(...item.defs);
    if (item.defs.includes(register)) return item.uses.some((use) => changed.includes(use)) ? null : item;
  }
  return null;
}

/** Makes a branch on a flag do the comparison that set the flag. */
export function fuseBranch(block: Block): void {
  const branch = terminatorOf(block);
  while (branch.op === Op.BranchEq) {
    const [flag, expected] = branch.uses;
    if (typeof flag !== "number" || (expected !== 0n && expected !== 1n)) return;
    const test = steadyDefinition(block, flag);
    const fused = test && BRANCHES.get(test.op);
    if (!fused) return;
    const [op, swaps, inverts] = fused;
    branch.op = op;
    branch.uses = swaps ? test.uses.toReversed() : test.uses;
    if (inverts === (expected === 1n)) branch.targets = branch.targets.toReversed();
  }
}

/** Gives a bounds check to its access, if only computations that cannot fail and plain loads come between. */
function handOver(instructions: readonly Instruction[], position: number): boolean {
  const check = instructions[position]!;
  const [index, length] = check.uses as [Value, Value];
  const passedLoads: Instruction[] = [];
  for (let next = position + 1; next < position + WINDOW; next++) {
    const item = instructions[next]!;
    const isOpenAccess = item.op.name.includes("Element") && !item.detail;
    if (isOpenAccess && item.uses[1] === index) {
      item.uses = item.uses.with(2, length);
      item.detail = check.detail;
      for (const load of passedLoads) load.isEarly = true;
      return true;
    }
    if (item.defs.some((def) => def === index || def === length)) break;
    if (isOpenAccess && item.defs.length > 0) passedLoads.push(item);
    else if (item.op.kind !== "value") break;
  }
  return false;
}

export function fuseBoundsChecks({ instructions }: Block): void {
  for (let position = instructions.length - 1; position >= 0; position--) {
    const { op, detail } = instructions[position]!;
    if (op === Op.CheckBelow && detail?.kind === "bounds" && handOver(instructions, position)) {
      instructions.splice(position, 1);
    }
  }
}
