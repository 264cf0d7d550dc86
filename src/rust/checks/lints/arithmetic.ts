// Just enough integer arithmetic to see, without running a body, that an operation must panic or a branch is dead.
import type { ast } from "../../syntax/mod.ts";
import type { IntInfo } from "../../types/mod.ts";

export type Operator = ast.ArithmeticOperator | ast.ComparisonOperator;

export function wrap(value: bigint, { bits, isSigned }: IntInfo): bigint {
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function rangeOf({ bits, isSigned }: IntInfo): readonly [min: bigint, max: bigint] {
  const count = 1n << BigInt(bits);
  return isSigned ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** A float cast to an integer. */
export function saturate(value: number, info: IntInfo): bigint {
  const [min, max] = rangeOf(info);
  return Number.isNaN(value) ? 0n : value <= min ? min : value >= max ? max : BigInt(Math.trunc(value));
}

/** The result without bounds. A divisor must not be zero, and a shift must be small. */
export function exactResult(operator: Operator, left: bigint, right: bigint): bigint {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "%":
      return left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return left << right;
    case ">>":
      return left >> right;
    default: {
      const relation = left < right ? "<" : left > right ? ">" : "=";
      return BigInt(operator === "!=" ? relation !== "=" : operator.includes(relation));
    }
  }
}

/** Null for a comparison. */
export function floatResult(operator: Operator, left: number, right: number): number | null {
  const results: Partial<Record<Operator, number>> = {
    "+": left + right,
    "-": left - right,
    "*": left * right,
    "/": left / right,
    "%": left % right,
  };
  return results[operator] ?? null;
}
