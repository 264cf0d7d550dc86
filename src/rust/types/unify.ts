// Inference variables: binding them, reading them back, and undoing a failed attempt.
import { HAS_INFER, type InferTy, type InferVar, mapArgs, type OpaqueTy, Seen, type Ty, type Types } from "./ty.ts";

/** Follows variables until the outermost constructor is known, or none is left to follow. */
export function shallow(ty: Ty): Ty {
  while (ty.kind === "infer" && ty.data.value) ty = ty.data.value;
  return ty;
}

/** `ty` with every bound variable replaced. */
export function resolve(ty: Ty): Ty {
  return resolveParts(ty, undefined);
}

function resolveParts(ty: Ty, seen: Seen<Ty> | undefined): Ty {
  if (!(ty.flags & HAS_INFER)) return ty;
  ty = shallow(ty);
  if (!(ty.flags & HAS_INFER) || ty.kind === "infer") return ty;
  seen ??= new Seen();
  return seen.get(ty) ?? seen.set(ty, mapArgs(ty, (arg) => resolveParts(arg, seen)));
}

/** A variable about which nothing is known, not even that it is a number. */
export function isUnknown(ty: Ty): boolean {
  ty = shallow(ty);
  return ty.kind === "infer" && ty.data.sort === "type";
}

/** Whether an unbound variable of `ty` passes `test`. One may be tested several times. */
export function someVariable(ty: Ty, test: (variable: InferVar) => boolean, seen?: Seen<boolean>): boolean {
  if (!(ty.flags & HAS_INFER)) return false;
  ty = shallow(ty);
  if (ty.kind === "infer") return test(ty.data);
  seen ??= new Seen();
  return seen.get(ty) ?? seen.set(ty, ty.args.some((arg) => someVariable(arg, test, seen)));
}

export function hasUnboundVariables(types: readonly Ty[]): boolean {
  return types.some((ty) => someVariable(ty, () => true));
}

/** `types` with a stand-in for each unbound variable, so that goals of the same shape are equal. */
export function numberVariables(types: readonly Ty[]): readonly Ty[] {
  const numbers = new Map<InferVar, number>();
  const seen = new Seen<Ty>();
  const replace = (ty: Ty): Ty => {
    ty = shallow(ty);
    if (!(ty.flags & HAS_INFER)) return ty;
    if (ty.kind !== "infer") return seen.get(ty) ?? seen.set(ty, mapArgs(ty, replace));
    return ty.types.param(numbers.getOrInsert(ty.data, numbers.size), `?${ty.data.sort}`);
  };
  return types.map(replace);
}

function sameConstructor(a: Ty, b: Ty): boolean {
  if (a.kind !== b.kind || a.def !== b.def || a.args.length !== b.args.length) return false;
  if (a.kind === "fnPtr" && b.kind === "fnPtr") {
    return a.data.isUnsafe === b.data.isUnsafe && a.data.abi === b.data.abi && a.data.isVariadic === b.data.isVariadic;
  }
  return a.kind === "opaque" && b.kind === "opaque" ? a.data.index === b.data.index : a.data === b.data;
}

const QUICK_MATCH_DEPTH = 6;

/** A quick test that binds nothing: false only if no instance of the generic `pattern` can equal `ty`. */
export function mayMatch(pattern: Ty, ty: Ty, depth = 0): boolean {
  if (pattern.kind === "param" || pattern.kind === "projection" || pattern.kind === "unevaluated") return true;
  ty = shallow(ty);
  if (pattern === ty || ty.kind === "error" || depth > QUICK_MATCH_DEPTH) return true;
  if (ty.kind === "infer") return ty.data.sort === "type" || ty.data.sort === pattern.kind;
  return sameConstructor(pattern, ty) && pattern.args.every((arg, index) => mayMatch(arg, ty.args[index]!, depth + 1));
}

/** For an `impl Trait` of the function under inference: pairs of types that make it equal to `other`. Else null. */
export type OpaqueDefiner = (opaque: OpaqueTy, other: Ty) => readonly [readonly Ty[], readonly Ty[]] | null;

export class Unifier {
  /** Every variable bound so far, in order. */
  readonly trail: InferVar[] = [];

  /** For what else has to be undone with the bindings. */
  readonly #undoers: (() => void)[] = [];
  #defineOpaque: OpaqueDefiner | null;

  constructor(readonly types: Types, defineOpaque: OpaqueDefiner | null = null) {
    this.#defineOpaque = defineOpaque;
  }

  fresh(sort: InferVar["sort"] = "type"): InferTy {
    return this.types.infer({ sort, value: null });
  }

  /** Makes the types equal, or else changes nothing. */
  unify(a: Ty, b: Ty): boolean {
    if (a === b) return true;
    const mark = this.trail.length;
    return this.#equate(a, b, undefined) || this.#rollBack(mark);
  }

  unifyAll(left: readonly Ty[], right: readonly Ty[]): boolean {
    const mark = this.trail.length;
    return this.#equateAll(left, right, undefined) || this.#rollBack(mark);
  }

  /** Whether the types can be equal with every `impl Trait` taken as it stands. Binds nothing. */
  couldEqual(left: readonly Ty[], right: readonly Ty[]): boolean {
    const mark = this.trail.length;
    const defineOpaque = this.#defineOpaque;
    this.#defineOpaque = null;
    const fits = this.#equateAll(left, right, undefined);
    this.#defineOpaque = defineOpaque;
    this.#rollBack(mark);
    return fits;
  }

  /** Runs `action`, then undoes what it bound. */
  probe<T>(action: () => T): T {
    const [mark, undoers] = [this.trail.length, this.#undoers.length];
    try {
      return action();
    } finally {
      this.#undo(mark, undoers);
    }
  }

  /** Keeps what `action` bound only if it returns true. */
  commitIf(action: () => boolean): boolean {
    const [mark, undoers] = [this.trail.length, this.#undoers.length];
    return action() || this.#undo(mark, undoers);
  }

  /** Calls `undo` if the trial that is under way is undone. */
  onUndo(undo: () => void): void {
    this.#undoers.push(undo);
  }

  #undo(mark: number, undoers: number): false {
    while (this.#undoers.length > undoers) this.#undoers.pop()!();
    return this.#rollBack(mark);
  }

  #rollBack(mark: number): false {
    while (this.trail.length > mark) this.trail.pop()!.value = null;
    return false;
  }

  #equateAll(left: readonly Ty[], right: readonly Ty[], seen: Seen<Ty> | undefined): boolean {
    for (let index = 0; index < left.length; index++) {
      if (!this.#equate(left[index]!, right[index]!, seen)) return false;
    }
    return true;
  }

  /** `seen` pairs the parts that have been made equal. */
  #equate(a: Ty, b: Ty, seen: Seen<Ty> | undefined): boolean {
    a = shallow(a);
    b = shallow(b);
    if (a === b) return true;
    if (a.kind === "infer" && b.kind === "infer") {
      // The more general variable gives way, and else the newer one, which keeps chains short.
      const aGivesWay = a.data.sort === b.data.sort ? a.id > b.id : a.data.sort === "type";
      return aGivesWay ? this.#bind(a.data, b) : this.#bind(b.data, a);
    }
    const definition = this.#defineOpaque &&
      ((a.kind === "opaque" && this.#defineOpaque(a, b)) || (b.kind === "opaque" && this.#defineOpaque(b, a)));
    if (definition) return this.#equateAll(...definition, seen);
    if (a.kind === "infer") return this.#bind(a.data, b);
    if (b.kind === "infer") return this.#bind(b.data, a);
    if (a.kind === "error" || b.kind === "error") return true;
    if (!sameConstructor(a, b)) return false;
    seen ??= new Seen();
    if (seen.get(a) === b) return true;
    if (!this.#equateAll(a.args, b.args, seen)) return false;
    seen.set(a, b);
    return true;
  }

  #bind(variable: InferVar, ty: Ty): boolean {
    if (variable.sort !== "type" && ty.kind !== "error") {
      if (variable.sort !== (ty.kind === "infer" ? ty.data.sort : ty.kind)) return false;
    } else if (someVariable(ty, (inner) => inner === variable)) return false;
    variable.value = ty;
    this.trail.push(variable);
    return true;
  }
}
