// Ways to walk a body.
import type { Span } from "../../diagnostics/mod.ts";
import {
  type BlockId,
  type Body,
  ENTRY_BLOCK,
  type LocalId,
  type Operand,
  type Place,
  type Projection,
  type Rvalue,
  type Statement,
  type Terminator,
} from "./mir.ts";

/** `inspect` reads only a length, a discriminant, or the fact that the place is initialised. */
export type PlaceUse =
  | "copy"
  | "move"
  | "store"
  | "borrow"
  | "borrowMut"
  | "rawBorrow"
  | "rawBorrowMut"
  | "inspect"
  | "mention"
  | "drop";

export type PlaceVisitor = (place: Place, use: PlaceUse, span: Span) => void;

const NONE: readonly never[] = [];

export function localPlace(local: LocalId): Place {
  return { local, projections: NONE };
}

export function project(place: Place, projection: Projection): Place {
  return { local: place.local, projections: [...place.projections, projection] };
}

/** `place` with only its first `length` projections. */
export function placePrefix(place: Place, length: number): Place {
  return { local: place.local, projections: place.projections.slice(0, length) };
}

export function jump(target: BlockId, span: Span): Terminator {
  return { kind: "goto", target, isBackEdge: false, span };
}

export function branchOn(condition: Operand, ifTrue: BlockId, ifFalse: BlockId, span: Span): Terminator {
  return { kind: "switch", operand: condition, values: [0n], targets: [ifFalse], otherwise: ifTrue, span };
}

export function successors(terminator: Terminator): readonly BlockId[] {
  switch (terminator.kind) {
    case "goto":
    case "drop":
      return [terminator.target];
    case "call":
      return terminator.target === null ? NONE : [terminator.target];
    case "switch":
      return [...terminator.targets, terminator.otherwise];
    default:
      return NONE;
  }
}

export function mapTargets(terminator: Terminator, map: (target: BlockId) => BlockId): Terminator {
  switch (terminator.kind) {
    case "goto":
    case "drop":
    case "call":
      return terminator.target === null ? terminator : { ...terminator, target: map(terminator.target) };
    case "switch":
      return { ...terminator, targets: terminator.targets.map((to) => map(to)), otherwise: map(terminator.otherwise) };
    default:
      return terminator;
  }
}

export function predecessors(body: Pick<Body, "blocks">): BlockId[][] {
  const result = body.blocks.map((): BlockId[] => []);
  body.blocks.forEach((block, from) => {
    for (const to of successors(block.terminator)) result[to]!.push(from as BlockId);
  });
  return result;
}

/**
 * The reachable blocks, each before its successors except along back edges. `first` says which end of a switch comes
 * first: its `otherwise` is the body of an `if` or `while`.
 */
export function reversePostorder(body: Pick<Body, "blocks">, first: "otherwise" | "targets" = "otherwise"): BlockId[] {
  const order: BlockId[] = [];
  const isSeen = new Uint8Array(body.blocks.length);
  // A complemented entry marks a block whose successors are done.
  const stack: number[] = [ENTRY_BLOCK];
  for (let block = stack.pop(); block !== undefined; block = stack.pop()) {
    if (block < 0) order.push(~block as BlockId);
    else if (!isSeen[block]) {
      isSeen[block] = 1;
      stack.push(~block);
      const targets = successors(body.blocks[block]!.terminator);
      for (const target of first === "targets" ? targets : targets.toReversed()) stack.push(target);
    }
  }
  return order.reverse();
}

export function rvalueOperands(rvalue: Rvalue): readonly Operand[] {
  switch (rvalue.kind) {
    case "use":
    case "repeat":
    case "unary":
    case "cast":
      return [rvalue.operand];
    case "binary":
      return [rvalue.left, rvalue.right];
    case "aggregate":
      return rvalue.operands;
    default:
      return NONE;
  }
}

export function statementOperands(statement: Statement): readonly Operand[] {
  if (statement.kind === "assign") return rvalueOperands(statement.rvalue);
  return statement.kind === "boundsCheck" ? [statement.index, statement.length] : NONE;
}

export function terminatorOperands(terminator: Terminator): readonly Operand[] {
  if (terminator.kind === "call") return [terminator.callee, ...terminator.args];
  return terminator.kind === "switch" ? [terminator.operand] : NONE;
}

export function forEachOperand(body: Pick<Body, "blocks">, visit: (operand: Operand) => void): void {
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) for (const operand of statementOperands(statement)) visit(operand);
    for (const operand of terminatorOperands(terminator)) visit(operand);
  }
}

function visitPlace(place: Place, use: PlaceUse, span: Span, visit: PlaceVisitor): void {
  for (const step of place.projections) if (step.kind === "index") visit(localPlace(step.index), "copy", span);
  visit(place, use, span);
}

function visitOperands(operands: readonly Operand[], visit: PlaceVisitor): void {
  for (const operand of operands) if ("place" in operand) visitPlace(operand.place, operand.kind, operand.span, visit);
}

function borrowUse({ isMut, isRaw }: Extract<Rvalue, { kind: "borrow" }>): PlaceUse {
  if (isRaw) return isMut ? "rawBorrowMut" : "rawBorrow";
  return isMut ? "borrowMut" : "borrow";
}

/** Visits the places of `node` in order of evaluation; a local used as an index comes as a `copy`. */
export function visitPlaces(node: Statement | Terminator, visit: PlaceVisitor): void {
  switch (node.kind) {
    case "assign": {
      const { rvalue, span } = node;
      if (!("place" in rvalue)) visitOperands(rvalueOperands(rvalue), visit);
      else visitPlace(rvalue.place, rvalue.kind === "borrow" ? borrowUse(rvalue) : "inspect", span, visit);
      return visitPlace(node.place, "store", span, visit);
    }
    case "boundsCheck":
      return visitOperands(statementOperands(node), visit);
    case "mention":
      return visitPlace(node.place, node.isRead ? "inspect" : "mention", node.span, visit);
    case "call":
      visitOperands(terminatorOperands(node), visit);
      return visitPlace(node.destination, "store", node.span, visit);
    case "switch":
      return visitOperands(terminatorOperands(node), visit);
    case "drop":
      return visitPlace(node.place, "drop", node.span, visit);
  }
}

export function forEachPlace(body: Pick<Body, "blocks">, visit: PlaceVisitor): void {
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) visitPlaces(statement, visit);
    visitPlaces(terminator, visit);
  }
}
