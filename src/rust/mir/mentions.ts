// The items that must be instantiated with a body, whatever an optimiser later removes.
import type { Span } from "../../diagnostics/mod.ts";
import { type BodyOwner, libraryName } from "../defs.ts";
import { type AdtTy, dropImplOf, fnItemTy, needsDrop, type Ty } from "../types/mod.ts";
import { BitSet } from "./bit_set.ts";
import { partsToDrop } from "./drop_parts.ts";
import type { Initialization } from "./initialization.ts";
import { type Body, type MentionedItem, operandTy, placeTy, type Statement } from "./mir.ts";
import { visitPlaces } from "./visit.ts";

function mayPanic(body: Body, statement: Statement): boolean {
  if (statement.kind !== "assign") return statement.kind === "boundsCheck";
  const { rvalue } = statement;
  if (rvalue.kind !== "binary") return rvalue.kind === "unary" && rvalue.isChecked;
  const isDivision = rvalue.operator === "/" || rvalue.operator === "%";
  return rvalue.isChecked || (isDivision && placeTy(body, statement.place).kind === "int");
}

function isTransmute(callee: Ty): boolean {
  return callee.kind === "fnItem" && libraryName(callee.def) === "transmute";
}

export class Mentions {
  readonly #written = new Map<string, MentionedItem>();
  /** Kept apart, so that a mention that can be seen in the source is the one to report. */
  readonly #onUnwind = new Map<string, MentionedItem>();

  constructor(readonly owner: BodyOwner) {}

  get items(): MentionedItem[] {
    const hidden = [...this.#onUnwind].filter(([key]) => !this.#written.has(key));
    return [...this.#written.values(), ...hidden.map(([, item]) => item)];
  }

  #add(item: MentionedItem, items = this.#written): void {
    const key = item.kind === "unsize" ? `${item.from.id}>${item.to.id}` : `${item.kind}${item.ty.id}`;
    if (!items.has(key)) items.set(key, item);
  }

  /** The freeing of a box whose contents are dropped separately. */
  addDeallocation(box: Ty, span: Span): void {
    const destructor = dropImplOf((box as AdtTy).def);
    if (destructor) this.#add({ kind: "function", ty: fnItemTy(destructor, box.args), span });
  }

  addOperations(body: Body): void {
    for (const { statements, terminator } of body.blocks) {
      for (const statement of statements) {
        if (statement.kind !== "assign" || statement.rvalue.kind !== "cast") continue;
        const { place, rvalue: { cast, operand }, span } = statement;
        const ty = operandTy(body, operand);
        if (cast === "unsize") this.#add({ kind: "unsize", from: ty, to: placeTy(body, place), span });
        else if (cast === "reifyFn" || cast === "closureToFn") this.#add({ kind: "function", ty, span });
      }
      const { span } = terminator;
      if (terminator.kind === "drop") this.#add({ kind: "drop", ty: placeTy(body, terminator.place), span });
      if (terminator.kind !== "call") continue;
      const ty = operandTy(body, terminator.callee);
      if (ty.kind === "fnItem") this.#add({ kind: "function", ty, span });
    }
  }

  /** MIR has no unwind edges, yet rustc instantiates the drop glue of whatever is alive where a panic could start. */
  addUnwinding(initialization: Initialization, entries: readonly BitSet[]): void {
    // The library's `const fn`s move values about with calls that cannot panic.
    if (this.owner.crate.isLibrary && this.owner.kind === "fn" && this.owner.item.isConst) return;
    const { body, paths } = initialization;
    const alive = new BitSet(initialization.size);
    const state = new BitSet(initialization.size);
    body.blocks.forEach(({ statements, terminator }, id) => {
      state.copyFrom(entries[id]!);
      for (const statement of statements) {
        if (mayPanic(body, statement)) alive.unionWith(state);
        initialization.statement(state, statement);
      }
      let unwinds = terminator.kind === "call" && !isTransmute(operandTy(body, terminator.callee));
      visitPlaces(terminator, (place, use) => {
        if (use !== "move" && use !== "drop") return;
        const closest = paths.closest(place);
        unwinds ||= use === "drop" && (!closest || initialization.mayBeFilled(state, closest));
        for (const path of paths.covered(place)) initialization.set(state, path, false);
      });
      if (unwinds) alive.unionWith(state);
    });
    for (const path of paths.all) {
      if (!initialization.mayBeFilled(alive, path) || !needsDrop(path.ty, this.owner)) continue;
      const { span } = body.locals[path.place.local]!;
      const split = path.children.size > 0 ? partsToDrop(path, this.owner) : null;
      if (!split || split.othersNeedDrop) this.#add({ kind: "drop", ty: path.ty, span }, this.#onUnwind);
      for (const part of split?.groups.flatMap((group) => group.parts) ?? []) {
        if (!part.path) this.#add({ kind: "drop", ty: part.step.ty, span }, this.#onUnwind);
      }
    }
  }
}
