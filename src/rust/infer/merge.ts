import { type Expr, shallow, type Ty } from "../types/mod.ts";
import { coerce, naturalFnPointer, tryCoerce } from "./coerce.ts";
import type { BodyContext } from "./context.ts";

function isFunctionValue({ kind }: Ty): boolean {
  return kind === "fnItem" || kind === "closure";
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
      const coerced = tryCoerce(cx, value, this.#merged) ?? (this.expected ? null : this.#widenTo(value));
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

  /** Coerces the earlier values to fit a new one that does not fit them. */
  #widenTo(value: Expr): Expr | null {
    const { cx, values } = this;
    const areFunctions = isFunctionValue(shallow(value.ty)) && isFunctionValue(shallow(this.#merged!));
    const target = areFunctions ? naturalFnPointer(cx, value)! : value.ty;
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
