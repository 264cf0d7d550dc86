// How the front end remembers. Nothing is kept in a module's own variables: a query or cache declared at the top of a
// file is only a name, under which each session stores its own answers. Two sessions therefore never see each other.
import { error, Failure, type Note, type Span } from "../diagnostics/mod.ts";
import type { Crate, Session } from "./session.ts";
import type { Types } from "./types/mod.ts";

/** Names a step of a cycle: `action` reads like "evaluating `A`". */
export interface QueryStep {
  readonly action: string;
  readonly span: Span;
}

class Running {
  constructor(readonly describe: () => QueryStep) {}
}

/** A definition, a type, or something else that belongs to a crate. */
type QueryKey = ({ readonly crate: Crate } | { readonly types: Types }) & { answers?: unknown[] | null };

/** The queries of one session. */
export class Queries {
  /** Innermost last. */
  readonly running: Running[] = [];
  /** Where each query keeps its answer in a definition's `answers`. Numbered on first use, to keep those short. */
  readonly #slots = new Map<object, number>();
  /** For the keys that have no `answers`. */
  readonly #apart = new WeakMap<object, WeakMap<QueryKey, unknown>>();

  get(query: object, key: QueryKey): unknown {
    if (key.answers === undefined) return this.#apart.get(query)?.get(key);
    const slot = this.#slots.get(query);
    return slot === undefined ? undefined : key.answers?.[slot];
  }

  set(query: object, key: QueryKey, answer: unknown): void {
    if (key.answers === undefined) this.#apart.getOrInsertComputed(query, () => new WeakMap()).set(key, answer);
    else {
      const slot = this.#slots.getOrInsert(query, this.#slots.size);
      (key.answers ??= new Array(this.#slots.size))[slot] = answer;
    }
  }
}

/** Declares state of which each session has its own, made when that session first asks. */
export function perSession<State>(create: (session: Session) => State): (session: Session) => State {
  return (session) => {
    let state = session.state.get(create) as State | undefined;
    if (state === undefined) session.state.set(create, state = create(session));
    return state;
  };
}

/** Declares a cache for work that can neither fail nor depend on itself, or that sees to both on its own. */
export function sessionCache<Key extends object, Value>(): (session: Session) => WeakMap<Key, Value> {
  return perSession(() => new WeakMap());
}

/**
 * Memoises `compute` by the identity of its key. A `Failure` is remembered and thrown again like any answer; a query
 * that needs its own answer fails with E0391.
 */
export function query<Key extends QueryKey, Value>(
  describe: (key: Key) => QueryStep,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    const { queries } = "crate" in key ? key.crate.session : key.types.session;
    const known = queries.get(compute, key) as Value | Failure | Running | undefined;
    if (known instanceof Failure) throw known;
    if (known instanceof Running) throw cycleFailure(queries.running, known);
    if (known !== undefined) return known;
    const marker = new Running(() => describe(key));
    queries.set(compute, key, marker);
    queries.running.push(marker);
    try {
      const value = compute(key);
      queries.set(compute, key, value);
      return value;
    } catch (thrown) {
      queries.set(compute, key, thrown instanceof Failure ? thrown : undefined);
      throw thrown;
    } finally {
      queries.running.pop();
    }
  };
}

function cycleFailure(running: readonly Running[], start: Running): Failure {
  // Several queries in a row are about one item, which readers know as one step.
  const [first, ...rest] = running.slice(running.indexOf(start)).map((step) => step.describe())
    .filter(({ span }, index, steps) => index === 0 || span.lo !== steps[index - 1]!.span.lo);
  const notes: Note[] = rest.map((step) => ({ level: "note", message: `which needs ${step.action}`, span: step.span }));
  notes.push({ level: "note", message: `which needs ${first!.action} again` });
  return new Failure(error("E0391", first!.span, `${first!.action} depends on itself`, { notes }));
}
