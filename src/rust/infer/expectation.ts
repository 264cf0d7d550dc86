import { isNeverSized, isUnknown, lastField, shallow, type Ty } from "../types/mod.ts";

/** What the surroundings of an expression suggest about its type. */
export interface Expectation {
  /**
   * `type`: it will be coerced to this, so its branches and elements may be. `hint`: it will only resemble this, as an
   * array does a slice. `cast`: it is the operand of `as`.
   */
  readonly kind: "type" | "hint" | "cast";
  readonly ty: Ty;
}

export function hasType(ty: Ty): Expectation {
  return { kind: "type", ty };
}

export function hint(ty: Ty): Expectation {
  return { kind: "hint", ty };
}

/** A struct has no more unsized tails inside one another than this. */
const MAX_TAIL_DEPTH = 32;

/** The innermost last field of a struct or tuple, not normalised; any other type itself. */
export function tailOf(ty: Ty): Ty {
  let tail = shallow(ty);
  for (let depth = 0, last = lastField(tail); last && depth < MAX_TAIL_DEPTH; depth++, last = lastField(tail)) {
    tail = shallow(last);
  }
  return tail;
}

export function hasUnsizedTail(ty: Ty): boolean {
  return isNeverSized(tailOf(ty));
}

/** For a value that will end up as `ty`: it cannot itself be unsized. */
export function valueOf(ty: Ty): Expectation {
  return hasUnsizedTail(ty) ? hint(ty) : hasType(ty);
}

/** The type to coerce to, if there is one and anything is known about it. */
export function firmType(expected: Expectation | null): Ty | null {
  return expected?.kind === "type" && !isUnknown(expected.ty) ? shallow(expected.ty) : null;
}

/** A variable must not be settled by the first of several branches, and a cast does not reach into them. */
export function forBranches(expected: Expectation | null): Expectation | null {
  return !expected || expected.kind === "cast" || isUnknown(expected.ty) ? null : expected;
}
