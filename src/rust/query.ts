import { error, Failure, type Note } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/span.ts";

/** Names a step of a cycle: `action` reads like "evaluating `A`". */
export interface QueryStep {
  readonly action: string;
  readonly span: Span;
}

class Running {
  constructor(readonly describe: () => QueryStep) {}
}

const running: Running[] = [];
let slotsTaken = 0;

/** A weak map that keeps its entries in those keys that have room for them, as definitions do. */
class Answers<Key extends object, Value> {
  #slot = -1;
  readonly #apart = new WeakMap<Key, Value | undefined>();

  get(key: Key): Value | undefined {
    const { answers } = key as { answers?: unknown[] | null };
    if (answers === undefined) return this.#apart.get(key);
    return this.#slot >= 0 && answers ? answers[this.#slot] as Value | undefined : undefined;
  }

  set(key: Key, value: Value | undefined): void {
    const holder = key as { answers?: unknown[] | null };
    if (holder.answers === undefined) return void this.#apart.set(key, value);
    if (this.#slot < 0) this.#slot = slotsTaken++;
    (holder.answers ??= new Array(slotsTaken))[this.#slot] = value;
  }
}

/**
 * Memoises `compute` by the identity of its key. A `Failure` is remembered and thrown again like any answer; a query
 * that needs its own answer fails with E0391.
 */
export function query<Key extends object, Value>(
  describe: (key: Key) => QueryStep,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const answers = new Answers<Key, Value | Failure | Running>();
  return (key) => {
    const known = answers.get(key);
    if (known instanceof Failure) throw known;
    if (known instanceof Running) throw cycleFailure(known);
    if (known !== undefined) return known;
    const marker = new Running(() => describe(key));
    answers.set(key, marker);
    running.push(marker);
    try {
      const value = compute(key);
      answers.set(key, value);
      return value;
    } catch (thrown) {
      answers.set(key, thrown instanceof Failure ? thrown : undefined);
      throw thrown;
    } finally {
      running.pop();
    }
  };
}

function cycleFailure(start: Running): Failure {
  // Several queries in a row are about one item, which readers know as one step.
  const [first, ...rest] = running.slice(running.indexOf(start)).map((step) => step.describe())
    .filter(({ span }, index, steps) => index === 0 || span.lo !== steps[index - 1]!.span.lo);
  const notes: Note[] = rest.map((step) => ({ level: "note", message: `which needs ${step.action}`, span: step.span }));
  notes.push({ level: "note", message: `which needs ${first!.action} again` });
  return new Failure(error("E0391", first!.span, `${first!.action} depends on itself`, { notes }));
}
