// MIR: building, checking and printing. Every query may throw a `Failure`.
export { BitSet } from "./bit_set.ts";
export { builtMir } from "./build/body.ts";
export { type Analysis, solveForward } from "./dataflow.ts";
export { elaborateDrops } from "./elaborate_drops.ts";
export {
  type BasicBlock,
  type BlockId,
  type Body,
  type Call,
  type ClosureInfo,
  type Constant,
  ENTRY_BLOCK,
  type ItemConstant,
  type LocalDecl,
  type LocalId,
  type MentionedItem,
  type Operand,
  operandTy,
  type Place,
  placeTy,
  type Projection,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
  type Terminator,
} from "./mir.ts";
export { checkMoves } from "./moves/check.ts";
export { checkPatterns } from "./patterns/check.ts";
export { printMir } from "./print.ts";
export {
  forEachOperand,
  forEachPlace,
  localPlace,
  type PlaceUse,
  predecessors,
  reversePostorder,
  rvalueOperands,
  statementOperands,
  successors,
  terminatorOperands,
  visitPlaces,
} from "./visit.ts";
