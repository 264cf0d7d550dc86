// For drop elaboration: which move paths may hold a value, and which may not.
import { discriminantsOf } from "../types/mod.ts";
import type { BitSet } from "./bit_set.ts";
import type { Analysis } from "./dataflow.ts";
import type { BlockId, Body, LocalId, Projection, Statement, Terminator } from "./mir.ts";
import type { MovePath, MovePaths } from "./move_paths.ts";
import { visitPlaces } from "./visit.ts";

/** Visits the paths that `node` fills or empties, in order. */
export function forEachChange(
  paths: MovePaths,
  node: Statement | Terminator,
  visit: (path: MovePath, isFilled: boolean) => void,
): void {
  visitPlaces(node, (place, use) => {
    if (use !== "move" && use !== "drop" && use !== "store") return;
    for (const path of paths.covered(place)) visit(path, use === "store");
  });
}

/** The first half of a state says "may be filled", the second "may be empty". */
export class Initialization implements Analysis {
  readonly size: number;
  readonly #count: number;
  readonly #variantFields: [MovePath, BlockId][][] = [];

  constructor(readonly body: Body, readonly paths: MovePaths) {
    this.#count = paths.all.length;
    this.size = 2 * this.#count;
  }

  /** With `end` left out, of the path's own part: what none of its children stands for. */
  mayBeFilled(state: BitSet, { id }: MovePath, end = id + 1): boolean {
    return state.hasAnyIn(id, end);
  }

  mayBeEmpty(state: BitSet, { id }: MovePath, end = id + 1): boolean {
    return state.hasAnyIn(this.#count + id, this.#count + end);
  }

  set(state: BitSet, { id, end }: MovePath, isFilled: boolean): void {
    const [added, removed] = isFilled ? [0, this.#count] : [this.#count, 0];
    state.addRange(added + id, added + end);
    state.deleteRange(removed + id, removed + end);
  }

  start(state: BitSet): void {
    state.addRange(this.#count, this.size);
    for (let local = 1; local <= this.body.argCount; local++) {
      const root = this.paths.root(local as LocalId);
      if (root) this.set(state, root, true);
    }
  }

  statement(state: BitSet, statement: Statement): void {
    this.terminator(state, statement);
    if (statement.kind !== "assign" || statement.rvalue.kind !== "borrow") return;
    // A write through the borrow may bring back a variant that a match has ruled out.
    for (const { id, end } of this.paths.covered(statement.rvalue.place)) state.addRange(id, end);
  }

  terminator(state: BitSet, node: Statement | Terminator): void {
    forEachChange(this.paths, node, (path, isFilled) => this.set(state, path, isFilled));
  }

  /** After a switch on a discriminant, the fields of the other variants hold nothing. */
  edge(state: BitSet, from: BlockId, to: BlockId): void {
    for (const [field, target] of this.#variantFields[from] ??= this.#findVariantFields(from)) {
      if (target !== to) this.set(state, field, false);
    }
  }

  /** If `block` switches on an enum: its fields that have paths, each with the successor for its variant. */
  #findVariantFields(block: BlockId): [MovePath, BlockId][] {
    const { statements, terminator } = this.body.blocks[block]!;
    const read = statements.at(-1);
    if (terminator.kind !== "switch" || read?.kind !== "assign" || read.rvalue.kind !== "discriminant") return [];
    if (!("place" in terminator.operand) || terminator.operand.place.local !== read.place.local) return [];
    const [path] = this.paths.covered(read.rvalue.place);
    if (path?.ty.kind !== "adt" || path.children.size === 0) return [];
    const discriminants = discriminantsOf(path.ty.def);
    const targets = new Map(terminator.values.map((value, at) => [value, terminator.targets[at]!]));
    return [...path.children.values()].map((field) => {
      const { variant } = field.place.projections.at(-1) as Extract<Projection, { kind: "field" }>;
      return [field, targets.get(discriminants[variant!.index]!) ?? terminator.otherwise];
    });
  }
}
