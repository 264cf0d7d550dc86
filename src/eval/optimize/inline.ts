// Inlining. Only a function that has already been called is inlined, so its required constants are known to be good
// and the optimiser never starts a query of its own.
import {
  type Block,
  blocksInLoops,
  type Callee,
  type CallScope,
  type Instruction,
  instruction,
  newBlock,
  NONE,
  type Position,
  type Procedure,
  type Register,
  terminatorOf,
  type Value,
} from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { cloneBlocks, sizeOf } from "./graph.ts";

export const LARGEST_INLINED = 100;
/** What is this small is inlined even when the budget is spent. */
const TINY = 6;
const GROWTH_BUDGET = 1200;
const DEEPEST_INLINING = 8;

export type ProcedureOf = (callee: Callee) => Procedure | undefined;

function isWithin(scope: CallScope, callee: Procedure): boolean {
  return scope.owner === callee.scope.owner || (scope.call !== null && isWithin(scope.call.scope, callee));
}

function moves(position: Position, registers: readonly Register[], values: readonly Value[]): Instruction[] {
  return registers.map((register, index) => instruction(Op.Move, position, [register], [values[index]!]));
}

/** The callee's blocks, with registers from `base` on and positions that lie within the call. */
function relocate(callee: Procedure, base: Register, call: Position): Block[] {
  const scopes = new Map<CallScope, CallScope>();
  const positions = new Map<Position, Position>();
  const within = (position: Position): Position =>
    positions.getOrInsertComputed(position, ({ span, scope }) => ({ span, scope: scopeWithin(scope) }));
  const scopeWithin = (scope: CallScope): CallScope =>
    scopes.getOrInsertComputed(scope, () => (
      { ...scope, call: scope.call ? within(scope.call) : call, depth: scope.depth + call.scope.depth + 1 }
    ));
  return cloneBlocks(callee.blocks, false, (item) => {
    item.defs = item.defs.map((register) => register + base);
    item.uses = item.uses.map((value) => typeof value === "number" ? value + base : value);
    item.position = within(item.position);
    if (item.steps.length > 0) item.steps = item.steps.map(within);
    if (item.detail && "position" in item.detail) {
      item.detail = { ...item.detail, position: within(item.detail.position) };
    }
  });
}

class Inliner {
  readonly unseen = new Set<Callee>();
  #budget = GROWTH_BUDGET;

  constructor(readonly procedure: Procedure, readonly procedureOf: ProcedureOf) {}

  /** Also goes through the blocks that it adds, so that the shallowest calls come first. */
  inlineIn(blocks: Block[]): void {
    for (const block of blocks) {
      for (let index = block.instructions.length - 1; index >= 0; index--) {
        const callee = this.#choose(block.instructions[index]!);
        if (callee) blocks.push(...this.#inline(block, index, callee));
      }
    }
  }

  #choose({ detail, position: { scope } }: Instruction): Procedure | null {
    if (detail?.kind !== "call") return null;
    const callee = this.procedureOf(detail.callee);
    if (!callee) this.unseen.add(detail.callee);
    if (!callee || scope.depth + callee.inlinedDepth >= DEEPEST_INLINING || isWithin(scope, callee)) return null;
    const size = sizeOf(callee);
    if (size > Math.min(LARGEST_INLINED, Math.max(this.#budget, TINY))) return null;
    this.#budget -= size;
    return callee;
  }

  #inline(block: Block, index: number, callee: Procedure): Block[] {
    const { procedure } = this;
    const after = newBlock();
    after.instructions = block.instructions.splice(index + 1);
    const call = block.instructions.pop()!;
    const { position } = call;
    const base = procedure.registerCount;
    procedure.registerCount += callee.registerCount;
    procedure.inlinedDepth = Math.max(procedure.inlinedDepth, position.scope.depth + 1 + callee.inlinedDepth);
    const body = relocate(callee, base, position);
    const jump = (target: Block): Instruction => instruction(Op.Jump, position, NONE, NONE, NONE, [target]);
    const step = { ...instruction(Op.Step, position, NONE, NONE), steps: call.steps };
    block.instructions.push(step, ...moves(position, call.uses.map((_, at) => base + at), call.uses), jump(body[0]!));
    for (const exit of body.filter((part) => terminatorOf(part).op === Op.Return)) {
      const { uses } = exit.instructions.pop()!;
      exit.instructions.push(...moves(position, call.defs, uses), jump(after));
    }
    return body;
  }
}

/** Returns the callees that were passed over because they have not been called yet. */
export function inlineCalls(procedure: Procedure, procedureOf: ProcedureOf, runsOnce: boolean): Callee[] {
  const inliner = new Inliner(procedure, procedureOf);
  const inLoops = blocksInLoops(procedure.blocks);
  inliner.inlineIn([...inLoops]);
  if (!runsOnce) inliner.inlineIn(procedure.blocks.filter((block) => !inLoops.has(block)));
  return [...inliner.unseen];
}
