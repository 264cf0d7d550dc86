// Gives a verdict on a constant that needs the size of a future, as the offsets in tokio's tasks do.
//
// kiln cannot tell that size, but a check needs only to know that the constant does not fail. So it is evaluated with
// futures from the smallest possible to a vast and over-aligned one. If it passes with all, the size does not matter;
// an assertion about the size fails at one end, and the constant stays unsupported.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import type { ConstOwner, ValueReferent } from "../const_value.ts";
import { type AdtDef, libraryName } from "../defs.ts";
import type { Crate } from "../session.ts";
import { adtTy, NO_ARGS, type Ty } from "../types/mod.ts";

const SAMPLE_STATES = ["Smallest", "Usual", "Vast"];

export function needsSizeOfFuture({ diagnostics }: Failure): boolean {
  return diagnostics.some(({ missing }) => missing === "the size of a future");
}

/** What the constant's value points at; null if it fails for some size of the futures among its arguments. */
export function referentsAtAnySize(def: ConstOwner, args: readonly Ty[], user: Crate): ValueReferent[] | null {
  const { resolver, evaluator } = user.session;
  const item = (name: string): AdtDef => resolver.libraryItem(`async_block::${name}`) as AdtDef;
  const restore = (ty: Ty): Ty => replace(ty, "SampleFuture", (body) => adtTy(item("AsyncBlock"), [body]));
  const referents: ValueReferent[] = [];
  for (const name of SAMPLE_STATES) {
    const sample = (body: Ty): Ty => adtTy(item("SampleFuture"), [body, adtTy(item(name), NO_ARGS)]);
    const value = attempt(() => evaluator.evaluate(def, args.map((arg) => replace(arg, "AsyncBlock", sample)), user));
    if (value instanceof Failure) return null;
    for (const referent of evaluator.referents(value)) {
      if (referent.kind === "function") referents.push({ ...referent, ty: restore(referent.ty) } as ValueReferent);
      else if (referent.kind === "vtable") referents.push({ ...referent, concrete: restore(referent.concrete) });
    }
  }
  return referents;
}

/** Replaces each use of the library's type `name` by what `make` gives for its first argument. */
function replace(whole: Ty, name: string, make: (body: Ty) => Ty): Ty {
  const args = whole.args.map((arg) => replace(arg, name, make));
  const ty = args.length > 0 ? whole.types.make(whole.kind, whole.def, whole.data, args) as Ty : whole;
  return ty.kind === "adt" && libraryName(ty.def) === name ? make(ty.args[0]!) : ty;
}
