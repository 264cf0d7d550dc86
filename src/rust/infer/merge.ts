import { BINDERS, type Expr, fnPtrTy, mayBindLifetimes, shallow, type Ty } from "../types/mod.ts";
import { coerce, naturalFnPointer, tryCoerce } from "./coerce.ts";
import type { BodyContext } from "./context.ts";

function isFunctionValue({ kind }: Ty): boolean {
  return kind === "fnItem" || kind === "closure" || kind === "fnPtr";
}

/** Brings the branches of an `if` or `match`, an array's elements or a loop's `break`s to one type. */
export class Merge {
  /** Final after `finish`. */
  readonly values: Expr[] = [];
  #merged: Ty | null;

  constructor(private readonly cx: BodyContext, private readonly expected: Ty | null) {
    this.#merged = expected;
  }

  /** The type so far, once there is one. */
  get current(): Ty | null {
    return this.#merged;
  }

  add(value: Expr): void {
    const { cx, values } = this;
    const ty = shallow(value.ty);
    if (ty.kind === "never") values.push(value);
    else if (!this.#merged) {
      this.#merged = ty;
      values.push(value);
    } else {
      const asItIs = this.#isOtherInstance(value) ? null : tryCoerce(cx, value, this.#merged);
      const coerced = asItIs ?? (this.expected ? null : this.#widenTo(value));
      if (!coerced) cx.reportMismatch(innermostTail(value).span, this.#merged, ty);
      values.push(coerced ?? value);
    }
  }

  finish(): Ty {
    const merged = this.#merged;
    if (!merged) return this.cx.types.never;
    for (const [index, value] of this.values.entries()) {
      if (shallow(value.ty).kind === "never") this.values[index] = coerce(this.cx, value, merged);
    }
    return merged;
  }

  /** Instances of a function that differ only in their lifetimes' binders are two types to rustc, and one here. */
  #isOtherInstance(value: Expr): boolean {
    if (this.expected || shallow(value.ty).kind !== "fnItem" || shallow(this.#merged!).kind !== "fnItem") return false;
    if (!mayBindLifetimes(value.ty)) return false;
    this.cx.doubt = BINDERS;
    const [earlier, later] = [this.values[0]!, value].map(innermostTail).map((tail) => {
      const named = tail.kind === "local" ? this.cx.functionAliases.get(tail.local) : tail;
      return named?.kind === "fnItem" && named.writtenArgs && this.cx.session.sources.textOf(named.writtenArgs.span);
    });
    return Boolean(earlier && later) && earlier !== later;
  }

  /** The function pointer type that both the earlier functions and this one fit. */
  #commonPointer(value: Expr): Ty {
    const { args, data } = naturalFnPointer(this.cx, value)!;
    const earlier = this.values.find(({ ty }) => shallow(ty).kind !== "never")!;
    const isUnsafe = data.isUnsafe || naturalFnPointer(this.cx, earlier)!.data.isUnsafe;
    return fnPtrTy(args.slice(0, -1), args.at(-1)!, { ...data, isUnsafe });
  }

  /** Coerces the earlier values to fit a new one that does not fit them. */
  #widenTo(value: Expr): Expr | null {
    const { cx, values } = this;
    const areFunctions = isFunctionValue(shallow(value.ty)) && isFunctionValue(shallow(this.#merged!));
    const target = areFunctions ? this.#commonPointer(value) : value.ty;
    const widened = values.map((earlier) =>
      shallow(earlier.ty).kind === "never" ? earlier : tryCoerce(cx, earlier, target)
    );
    if (widened.includes(null)) return null;
    widened.forEach((earlier, index) => values[index] = earlier!);
    this.#merged = target;
    return areFunctions ? tryCoerce(cx, value, target) : value;
  }
}

function innermostTail(expr: Expr): Expr {
  return expr.kind === "block" && expr.tail ? innermostTail(expr.tail) : expr;
}
