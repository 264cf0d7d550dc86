// The optimiser. It keeps every operation that can fail, in order, with its place and its source-level call stack.
import { type Block, type Callee, type Procedure, terminatorOf, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Program } from "../run/program.ts";
import { removeDeadCode } from "./dead_code.ts";
import { removeFlagChecks } from "./flags.ts";
import { cloneBlocks, loopHeads, tidyGraph } from "./graph.ts";
import { inlineCalls } from "./inline.ts";
import { fuseBoundsChecks, fuseBranch } from "./peephole.ts";
import { propagate } from "./propagate.ts";

const LARGEST_THREADED = 8;
const MOST_ROUNDS = 3;

export interface Optimized {
  readonly procedure: Procedure;
  /** Optimising again may pay once one of these has been called. */
  readonly unseenCallees: readonly Callee[];
}

/** Whether the copies at the end of `block` and in `next` give the branch that ends `next` a constant. */
function decidesBranch(block: Block, next: Block): boolean {
  const branch = terminatorOf(next);
  if (branch.targets.length < 2 || next.instructions.length > LARGEST_THREADED) return false;
  const earlier = [...block.instructions.slice(-LARGEST_THREADED), ...next.instructions];
  return branch.uses.every((operand: Value) => {
    for (const item of earlier.toReversed()) {
      if (typeof operand === "bigint" || !item.defs.includes(operand)) continue;
      if (item.op !== Op.Move) return false;
      operand = item.uses[0]!;
    }
    return typeof operand === "bigint";
  });
}

/** Copies a test into each predecessor that settles it, as when an inlined function returns `Some` or `None`. */
function threadJumps({ blocks }: Procedure): boolean {
  const heads = loopHeads(blocks);
  let hasChanged = false;
  for (const block of blocks) {
    const { op, targets: [next] } = terminatorOf(block);
    if (op !== Op.Jump || heads.has(next!) || !decidesBranch(block, next!)) continue;
    block.instructions.splice(-1, 1, ...next!.instructions.map((item) => ({ ...item })));
    hasChanged = true;
  }
  return hasChanged;
}

/** `original` is left as it is. With `runsOnce`, only loops are worth inlining into. */
export function optimize(program: Program, original: Procedure, runsOnce: boolean): Optimized {
  const procedure = { ...original, blocks: cloneBlocks(original.blocks, true) };
  const unseenCallees = inlineCalls(procedure, (callee) => program.functionOf(callee)?.procedure, runsOnce);
  for (let round = 1;; round++) {
    tidyGraph(procedure);
    propagate(procedure, program.memory.machine);
    tidyGraph(procedure);
    removeFlagChecks(procedure);
    procedure.blocks.forEach(fuseBranch);
    removeDeadCode(procedure);
    if (round === MOST_ROUNDS || !threadJumps(procedure)) break;
  }
  tidyGraph(procedure);
  procedure.blocks.forEach(fuseBoundsChecks);
  return { procedure, unseenCallees };
}
