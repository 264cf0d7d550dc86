// Puts off the procedural macros among a module's items until something may need what they write, so that `eval` runs
// few of them, and `check` few of a dependency's.
//
// A macro can write anything, so "may need" is judged twice. Likely writers run before a question is answered: the
// macro on the item of that name, and those whose input mentions the type. If the answer is still "no", the others run
// before it counts. `lookup.ts` and `impls.ts` ask; this file only keeps the lists.
import type { Trees } from "../syntax/mod.ts";
import { collecting, type CrateState } from "./crate_state.ts";
import { append, type Module } from "./modules.ts";

export interface Deferral {
  /** Declares the output; null once that is done. */
  expand: (() => void) | null;
  /** A function-like macro, whose input says little about its output. */
  readonly isCall: boolean;
  /** The item that waits to be declared, if an attribute may replace it. */
  readonly itemName: string | null;
  /** The part of its input that may name the types and traits of the impls that it writes. */
  readonly subject: Trees;
}

/** The deferrals of a module or of a crate. Its lists may still hold some that have run. */
export class Deferrals {
  all: Deferral[] = [];
  calls: Deferral[] = [];
  readonly #byName = new Map<string, Deferral[]>();
  #indexed = 0;

  constructor(readonly namesOf: (deferral: Deferral) => Iterable<string>) {}

  add(deferral: Deferral): void {
    this.all.push(deferral);
    if (deferral.isCall) this.calls.push(deferral);
  }

  takeNamed(name: string): readonly Deferral[] {
    for (; this.#indexed < this.all.length; this.#indexed++) {
      const deferral = this.all[this.#indexed]!;
      if (deferral.expand) { for (const each of this.namesOf(deferral)) append(this.#byName, each, deferral); }
    }
    const named = this.#byName.get(name) ?? [];
    this.#byName.delete(name);
    return named;
  }
}

function mentionedNames(trees: Trees, names = new Set<string>()): Set<string> {
  trees.forEach((tree, index) => {
    if (tree.kind === "ident" || tree.kind === "rawIdent") names.add(tree.text);
    else if (tree.kind === "group" && trees[index - 1]?.text !== "derive") mentionedNames(tree.trees, names);
  });
  return names;
}

/** Bodies are read only when they are needed, so the macros among their items run at once. */
export function defer(module: Module, deferral: Deferral): void {
  const { crate } = module;
  let mayWait = crate.defersMacros;
  for (let outer: Module | null = module; outer; outer = outer.outer) mayWait &&= outer.named === outer;
  if (!mayWait) return deferral.expand!();
  (module.deferrals ??= new Deferrals(({ itemName }) => itemName === null ? [] : [itemName])).add(deferral);
  (crate.deferrals ??= new Deferrals(({ subject }) => mentionedNames(subject))).add(deferral);
}

/** Runs those that `take` gives, and those that their output adds to it. Tells whether there were any. */
function expandEach(crate: CrateState, take: () => readonly Deferral[] | undefined): boolean {
  // Misses during collection are tried again, and everything runs before one is final.
  if (crate.isCollecting) return false;
  for (let hasExpanded = false;; hasExpanded = true) {
    const waiting = take()?.filter((deferral) => deferral.expand);
    if (!waiting?.length) return hasExpanded;
    collecting(crate, () => waiting.forEach(start));
  }
}

function start(deferral: Deferral): void {
  const { expand } = deferral;
  deferral.expand = null;
  expand?.();
}

/** Declares the item called `name`, if it waits for its attributes. */
export function expandItemNamed(module: Module, name: string): boolean {
  return expandEach(module.crate, () => module.deferrals?.takeNamed(name));
}

export function expandCallsIn(module: Module): boolean {
  return expandEach(module.crate, () => module.deferrals?.calls.splice(0));
}

export function expandModule(module: Module): boolean {
  return module.deferrals !== null && expandEach(module.crate, () => {
    const all = module.deferrals?.all;
    module.deferrals = null;
    module.globCache.length = 0;
    return all;
  });
}

/** Runs the macros that are likely to write an impl of the trait, or for the type, called `name`. */
export function expandMentions(crate: CrateState, name: string): void {
  expandEach(crate, () => crate.deferrals?.takeNamed(name));
}

export function expandCalls(crate: CrateState): void {
  expandEach(crate, () => crate.deferrals?.calls.splice(0));
}

/** From now on nothing waits. During collection the output is declared only when that goes on. */
export function expandCrate(crate: CrateState): boolean {
  const waiting = crate.deferrals?.all.filter((deferral) => deferral.expand) ?? [];
  crate.defersMacros = false;
  crate.deferrals = null;
  if (waiting.length > 0) collecting(crate, () => waiting.forEach(start));
  return waiting.length > 0;
}
