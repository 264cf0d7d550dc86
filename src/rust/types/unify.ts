// Inference variables: binding them, reading them back, and undoing a failed attempt.
import {
  HAS_INFER,
  type InferTy,
  type InferVar,
  mapArgs,
  MAX_WEIGHT,
  type Ty,
  type Types,
  weightFailure,
} from "./ty.ts";

/** Follows variables until the outermost constructor is known, or none is left to follow. */
export function shallow(ty: Ty): Ty {
  while (ty.kind === "infer" && ty.data.value) ty = ty.data.value;
  return ty;
}

/** `ty` with every bound variable replaced. */
export function resolve(ty: Ty): Ty {
  if (!(ty.flags & HAS_INFER)) return ty;
  ty = shallow(ty);
  return ty.flags & HAS_INFER ? mapArgs(ty, resolve) : ty;
}

/** A variable about which nothing is known, not even that it is a number. */
export function isUnknown(ty: Ty): boolean {
  ty = shallow(ty);
  return ty.kind === "infer" && ty.data.sort === "type";
}

export function forEachVariable(ty: Ty, visit: (variable: InferVar) => void): void {
  if (!(ty.flags & HAS_INFER)) return;
  ty = shallow(ty);
  if (ty.kind === "infer") visit(ty.data);
  else for (const arg of ty.args) forEachVariable(arg, visit);
}

/** `types` with a stand-in for each unbound variable, so that goals of the same shape are equal. */
export function numberVariables(types: readonly Ty[]): readonly Ty[] {
  const seen: InferVar[] = [];
  const replace = (ty: Ty): Ty => {
    if (!(ty.flags & HAS_INFER)) return ty;
    ty = shallow(ty);
    if (ty.kind !== "infer") return mapArgs(ty, replace);
    if (!seen.includes(ty.data)) seen.push(ty.data);
    return ty.types.param(seen.indexOf(ty.data), `?${ty.data.sort}`);
  };
  return types.map(replace);
}

/** Variables hide part of a type's weight, so it is counted here, before one more is bound to it. */
function occursIn(variable: InferVar, ty: Ty, visited = { count: 0 }): boolean {
  if (!(ty.flags & HAS_INFER)) return false;
  if (++visited.count === MAX_WEIGHT) throw weightFailure();
  ty = shallow(ty);
  return ty.kind === "infer" ? ty.data === variable : ty.args.some((arg) => occursIn(variable, arg, visited));
}

function sameConstructor(a: Ty, b: Ty): boolean {
  if (a.kind !== b.kind || a.def !== b.def || a.args.length !== b.args.length) return false;
  if (a.kind === "fnPtr" && b.kind === "fnPtr") {
    return a.data.isUnsafe === b.data.isUnsafe && a.data.abi === b.data.abi && a.data.isVariadic === b.data.isVariadic;
  }
  return a.kind === "opaque" && b.kind === "opaque" ? a.data.index === b.data.index : a.data === b.data;
}

/** A quick test that binds nothing: false only if no instance of the generic `pattern` can equal `ty`. */
export function mayMatch(pattern: Ty, ty: Ty): boolean {
  if (pattern.kind === "param" || pattern.kind === "projection" || pattern.kind === "unevaluated") return true;
  ty = shallow(ty);
  if (pattern === ty || ty.kind === "error") return true;
  if (ty.kind === "infer") return ty.data.sort === "type" || ty.data.sort === pattern.kind;
  return sameConstructor(pattern, ty) && pattern.args.every((arg, index) => mayMatch(arg, ty.args[index]!));
}

export class Unifier {
  /** Every variable bound so far, in order. */
  readonly trail: InferVar[] = [];

  constructor(readonly types: Types) {}

  fresh(sort: InferVar["sort"] = "type"): InferTy {
    return this.types.infer({ sort, value: null });
  }

  /** Makes the types equal, or else changes nothing. */
  unify(a: Ty, b: Ty): boolean {
    if (a === b) return true;
    const mark = this.trail.length;
    return this.#equate(a, b) || this.#rollBack(mark);
  }

  unifyAll(left: readonly Ty[], right: readonly Ty[]): boolean {
    const mark = this.trail.length;
    return this.#equateAll(left, right) || this.#rollBack(mark);
  }

  /** Runs `action`, then undoes what it bound. */
  probe<T>(action: () => T): T {
    const mark = this.trail.length;
    try {
      return action();
    } finally {
      this.#rollBack(mark);
    }
  }

  /** Keeps what `action` bound only if it returns true. */
  commitIf(action: () => boolean): boolean {
    const mark = this.trail.length;
    return action() || this.#rollBack(mark);
  }

  #rollBack(mark: number): false {
    while (this.trail.length > mark) this.trail.pop()!.value = null;
    return false;
  }

  #equateAll(left: readonly Ty[], right: readonly Ty[]): boolean {
    for (let index = 0; index < left.length; index++) if (!this.#equate(left[index]!, right[index]!)) return false;
    return true;
  }

  #equate(a: Ty, b: Ty): boolean {
    a = shallow(a);
    b = shallow(b);
    if (a === b) return true;
    if (a.kind === "infer" && b.kind === "infer") {
      // The more general variable gives way, and else the newer one, which keeps chains short.
      const aGivesWay = a.data.sort === b.data.sort ? a.id > b.id : a.data.sort === "type";
      return aGivesWay ? this.#bind(a.data, b) : this.#bind(b.data, a);
    }
    if (a.kind === "infer") return this.#bind(a.data, b);
    if (b.kind === "infer") return this.#bind(b.data, a);
    if (a.kind === "error" || b.kind === "error") return true;
    return sameConstructor(a, b) && this.#equateAll(a.args, b.args);
  }

  #bind(variable: InferVar, ty: Ty): boolean {
    if (variable.sort !== "type" && ty.kind !== "error") {
      if (variable.sort !== (ty.kind === "infer" ? ty.data.sort : ty.kind)) return false;
    } else if (occursIn(variable, ty)) return false;
    variable.value = ty;
    this.trail.push(variable);
    return true;
  }
}
