// What a solver has already done for goals that have variables or closures, which no cache of answers can hold.
//
// The impl of an adapter such as `Map<I, F>` asks about `I` several times: for its trait, and for each use of its
// `Item`. Asked afresh each time, a chain of adapters would take exponential time. But once a goal has been reduced,
// its subgoals are waiting to be proved, and the same goal need not be reduced again. That lasts as long as the
// bindings that the reduction made, so an entry is undone with them.
import type { Predicate } from "./predicate.ts";
import { HAS_INFER, type Ty } from "./ty.ts";
import type { Unifier } from "./unify.ts";

export class Reductions {
  readonly #traits = new Map<string, Predicate>();
  readonly #projections = new Map<string, Ty>();
  /** Types with variables are not interned, so equal ones are given one number here. */
  readonly #numbers = new Map<Ty | string, number>();

  constructor(private readonly table: Unifier) {}

  /** The same for the same trait or associated type with equal arguments, which must be resolved. */
  keyOf(def: { readonly id: number } | null, args: readonly Ty[]): string {
    let key = `${def?.id}`;
    for (const arg of args) key += `,${this.#numberOf(arg)}`;
    return key;
  }

  /** The predicate that was reduced under this key. */
  trait(key: string): Predicate | undefined {
    return this.#traits.get(key);
  }

  projection(key: string): Ty | undefined {
    return this.#projections.get(key);
  }

  addTrait(key: string, predicate: Predicate): void {
    this.#traits.set(key, predicate);
    this.table.onUndo(() => this.#traits.delete(key));
  }

  addProjection(key: string, value: Ty): void {
    this.#projections.set(key, value);
    this.table.onUndo(() => this.#projections.delete(key));
  }

  #numberOf(ty: Ty): number {
    if (!(ty.flags & HAS_INFER) || ty.kind === "infer") return ty.id;
    let number = this.#numbers.get(ty);
    if (number === undefined) {
      const data = ty.kind === "opaque" ? ty.data.index : ty.kind === "fnPtr" ? Object.values(ty.data) : ty.data;
      number = this.#numbers.getOrInsert(`${ty.kind}${data}${this.keyOf(ty.def, ty.args)}`, ty.id);
      this.#numbers.set(ty, number);
    }
    return number;
  }
}
