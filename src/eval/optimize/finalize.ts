// The last rewrites before encoding. Their result is run, but never optimised or inlined again.
import {
  type Block,
  type Instruction,
  instruction,
  newBlock,
  NONE,
  type Position,
  type Procedure,
  terminatorOf,
} from "../bytecode/instruction.ts";
import { chargesSteps, Op, type Opcode } from "../bytecode/opcodes.ts";
import { cloneBlocks, loopHeads, predecessorCounts, tidyGraph } from "./graph.ts";

const LARGEST_DUPLICATED = 4;
const MOST_PENDING_STEPS = 256;
const LOOPS = new Map<Opcode, Opcode>([[Op.BranchEq, Op.LoopEq], [Op.BranchLtU, Op.LoopLtU], [
  Op.BranchLtS,
  Op.LoopLtS,
]]);

/** Gives each predecessor its own copy of a short block that returns or loops, which saves a jump and a `Step`. */
function duplicateTails(procedure: Procedure): void {
  const { blocks } = procedure;
  const heads = loopHeads(blocks);
  const counts = predecessorCounts(blocks);
  const isWorthCopying = (block: Block): boolean => {
    const { op } = terminatorOf(block);
    const isShort = block.instructions.length <= LARGEST_DUPLICATED;
    return isShort && (op === Op.Return || op === Op.Loop) && counts.get(block)! > 1 && !heads.has(block);
  };
  const copy = (block: Block): Block => ({
    ...newBlock(),
    instructions: block.instructions.map((item) => ({ ...item })),
  });
  for (const block of blocks) {
    const last = terminatorOf(block);
    if (last.op !== Op.Switch) {
      last.targets = last.targets.map((target) => isWorthCopying(target) ? copy(target) : target);
    }
  }
  tidyGraph(procedure);
}

/**
 * Charges the steps of inlined calls late, with the next call, back edge or return. Each instruction keeps the steps
 * pending before it, so that the host can tell exactly whether a limit was reached before a fault.
 */
function deferSteps({ blocks }: Procedure): void {
  const counts = predecessorCounts(blocks);
  const onEntry = new Map<Block, readonly Position[]>();
  for (const block of blocks) {
    let pending = onEntry.get(block) ?? NONE;
    const output: Instruction[] = [];
    for (const item of block.instructions) {
      const isCharging = chargesSteps(item.op);
      if (item.steps.length > 0) pending = [...pending, ...item.steps];
      if (item.op === Op.Step && pending.length < MOST_PENDING_STEPS) continue;
      if (!isCharging && pending.length > 0 && item.targets.some((target) => counts.get(target)! > 1)) {
        output.push({ ...instruction(Op.Step, item.position, NONE, NONE), steps: pending });
        pending = NONE;
      }
      item.steps = pending;
      output.push(item);
      if (isCharging) pending = NONE;
    }
    block.instructions = output;
    for (const target of terminatorOf(block).targets) onEntry.set(target, pending);
  }
}

/** Lets a back edge do the test that is all of its loop's head. */
function fuseLoop(block: Block): void {
  const last = terminatorOf(block);
  if (last.op !== Op.Loop) return;
  const head = last.targets[0]!;
  const { op, uses, targets } = head.instructions[0]!;
  const fused = LOOPS.get(op);
  if (fused) Object.assign(last, { op: fused, uses, targets, detail: { kind: "loop", head } });
}

/** Lets a branch on a bool check that it is one. */
function fuseBoolCheck({ instructions }: Block): void {
  const [check, branch] = [instructions.at(-2), instructions.at(-1)!];
  if (check?.op !== Op.CheckBelow || check.detail?.kind !== "invalid" || check.uses[1] !== 2n) return;
  const [tested, expected] = branch.uses;
  if (branch.op !== Op.BranchEq || tested !== check.uses[0] || (expected !== 0n && expected !== 1n)) return;
  if (check.steps.length !== branch.steps.length) return;
  const targets = expected === 0n ? branch.targets : branch.targets.toReversed();
  instructions.splice(-2, 2, { ...check, op: Op.BranchBool, uses: [tested!], targets });
}

/** Without the rewrites that only save the interpreter a dispatch, so that each loop keeps one way in. */
export function finalizeForCompiler(optimized: Procedure): Procedure {
  const procedure = { ...optimized, blocks: cloneBlocks(optimized.blocks, true) };
  deferSteps(procedure);
  procedure.blocks.forEach(fuseBoolCheck);
  return procedure;
}

export function finalize(optimized: Procedure): Procedure {
  const procedure = { ...optimized, blocks: cloneBlocks(optimized.blocks, true) };
  duplicateTails(procedure);
  deferSteps(procedure);
  procedure.blocks.forEach(fuseLoop);
  procedure.blocks.forEach(fuseBoolCheck);
  return procedure;
}
