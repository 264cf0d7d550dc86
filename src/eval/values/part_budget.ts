import type { ValueView } from "../value_view.ts";

/** In compound parts. A table of millions of structs fits. */
const MOST_WORK = 1 << 24;
const HEAVIEST = 64;

/**
 * Shared and zero-sized parts let a few bytes stand for an exponentially large value. Only nesting does that, so a part
 * counts as much as it is deep.
 */
export class PartBudget {
  #left = MOST_WORK;
  #depth = 0;

  /** False once the budget is spent. `leave` must follow when the part is written. */
  enter({ ty }: ValueView): boolean {
    this.#depth++;
    const isCompound = ty.kind === "adt" || ty.args.length > 0;
    return !isCompound || (this.#left -= Math.min(this.#depth, HEAVIEST)) >= 0;
  }

  leave(): void {
    this.#depth--;
  }
}
