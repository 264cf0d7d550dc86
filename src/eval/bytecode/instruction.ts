// Bytecode before it is encoded: what lowering makes and the optimiser rewrites.
import type { Note, Span } from "../../diagnostics/mod.ts";
import type { Layout } from "../../rust/layout/mod.ts";
import type { LocalId } from "../../rust/mir/mod.ts";
import type { BodyOwner, Local } from "../../rust/mod.ts";
import type { FnItemTy, Ty } from "../../rust/types/mod.ts";
import { closesLoop, type Opcode } from "./opcodes.ts";

export type Register = number;
/** A register, or a constant's 64 bits as an unsigned number. */
export type Value = Register | bigint;

export const NONE: readonly never[] = [];
export const ALL_BITS = 0xffff_ffff_ffff_ffffn;

/** Where a variable lies: split over `values`, or in the memory that `values[0]` points at. */
export interface Variable {
  readonly local: LocalId;
  readonly variable: Local;
  readonly layout: Layout;
  readonly isInMemory: boolean;
  readonly values: readonly Value[];
}

/** One source-level frame's worth of code within a procedure. */
export interface CallScope {
  readonly owner: BodyOwner;
  readonly args: readonly Ty[];
  /** The call that was replaced by this code; null for the procedure's own. */
  readonly call: Position | null;
  /** How many inlined calls deep this is. */
  readonly depth: number;
}

export interface Position {
  readonly span: Span;
  readonly scope: CallScope;
  /** The variables that hold a value here, if the options ask to show them. */
  readonly visible?: readonly LocalId[];
}

/** A function that code calls. Its cell holds the address of its newest version, or zero before its first call. */
export interface Callee {
  readonly ty: FnItemTy;
  readonly cell: number;
}

/** What a `Host` instruction may do. It stops the evaluation by throwing. */
export interface HostCall {
  operand(index: number): bigint;
  /** The source-level call stack, innermost first. */
  stack(): readonly Position[];
  /** Prints once, however often the evaluation restarts. */
  print(produce: () => string): void;
  /** Leaves a note for the panic that is about to happen. */
  explainPanic(note: Note): void;
}

/** What an instruction stands for, where its opcode does not say. */
export type Detail =
  | { readonly kind: "arithmetic"; readonly operator: string; readonly ty: Ty }
  | { readonly kind: "shift"; readonly operator: string; readonly ty: Ty; readonly amountTy: Ty }
  /** The position is the check's own, which stays when it is merged into an access. */
  | { readonly kind: "bounds"; readonly position: Position }
  /** Where a copy is blamed if the fault is in reading. */
  | { readonly kind: "source"; readonly position: Position }
  /** A broken rule of the language. */
  | { readonly kind: "invalid"; readonly message: string }
  /** Moves part of a value that is split into registers; if it fails, the evaluation restarts without splitting. */
  | { readonly kind: "speculative" }
  /** A back edge that has taken over the test at the head of its loop. */
  | { readonly kind: "loop"; readonly head: Block }
  | { readonly kind: "call"; readonly callee: Callee }
  | { readonly kind: "host"; readonly name: string; readonly action: (call: HostCall) => bigint | void };

export interface Instruction {
  op: Opcode;
  defs: readonly Register[];
  uses: readonly Value[];
  imms: readonly number[];
  targets: readonly Block[];
  position: Position;
  detail: Detail | null;
  /** The steps taken by now and not yet charged, in order; `Step`, `Loop`, `Call` and `Return` charge them. */
  steps: readonly Position[];
  /** A load that now runs before a bounds check that it used to follow. If it faults, the evaluation restarts. */
  isEarly: boolean;
}

/** Ends with its only instruction that has targets, or with one that does not go on. */
export interface Block {
  instructions: Instruction[];
  /** Names a loop's head across the versions of a procedure. */
  readonly label: object;
}

/** The code of one function or constant. Its arguments arrive in the first registers. */
export interface Procedure {
  readonly scope: CallScope;
  /** The entry first, in reverse postorder. Only `Loop` goes backwards. */
  blocks: Block[];
  registerCount: number;
  readonly argumentCount: number;
  inlinedDepth: number;
  /** Exact only before optimisation. */
  readonly variables: readonly Variable[];
}

export function newBlock(label: object = {}): Block {
  return { instructions: [], label };
}

export function instruction(
  op: Opcode,
  position: Position,
  defs: readonly Register[],
  uses: readonly Value[],
  imms: readonly number[] = NONE,
  targets: readonly Block[] = NONE,
  detail: Detail | null = null,
): Instruction {
  return { op, defs, uses, imms, targets, position, detail, steps: NONE, isEarly: false };
}

export function terminatorOf(block: Block): Instruction {
  return block.instructions[block.instructions.length - 1]!;
}

export function successorsOf(block: Block): readonly Block[] {
  return terminatorOf(block).targets;
}

/** The head of the loop that an instruction closes, if it does. */
export function loopHead({ op, detail, targets }: Instruction): Block | null {
  return detail?.kind === "loop" ? detail.head : closesLoop(op) ? targets[0]! : null;
}

/** The blocks that lie between a loop's head and its end in the order given, latest first. */
export function blocksInLoops(blocks: readonly Block[]): Set<Block> {
  const inLoops = new Set<Block>();
  const openHeads = new Set<Block>();
  for (let index = blocks.length - 1; index >= 0; index--) {
    const block = blocks[index]!;
    const head = loopHead(terminatorOf(block));
    if (head) openHeads.add(head);
    if (openHeads.size > 0) inLoops.add(block);
    openHeads.delete(block);
  }
  return inLoops;
}

/** The blocks that `entry` reaches, each before its successors but for back edges. */
export function reachableBlocks(entry: Block): Block[] {
  const order: Block[] = [];
  const seen = new Set([entry]);
  const path = [entry];
  const remaining = [successorsOf(entry).length];
  while (path.length > 0) {
    const top = path.length - 1;
    if (remaining[top] === 0) {
      order.push(path.pop()!);
      remaining.pop();
      continue;
    }
    const next = successorsOf(path[top]!)[--remaining[top]!]!;
    if (seen.has(next)) continue;
    seen.add(next);
    path.push(next);
    remaining.push(successorsOf(next).length);
  }
  return order.reverse();
}

/** A position and the inlined calls around it, innermost first. */
export function inlinedStack(position: Position): Position[] {
  const stack = [position];
  for (let call = position.scope.call; call; call = call.scope.call) stack.push(call);
  return stack;
}
