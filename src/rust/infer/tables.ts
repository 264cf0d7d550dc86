// A long array of integer literals becomes its bytes at once, so that no later stage handles a node for each element.
import type * as ast from "../syntax/ast.ts";
import { arrayTy, constTy, type IntTy } from "../types/ty.ts";
import type { Expr } from "../types/typed_tree.ts";
import type { AstExpr } from "./context.ts";

const FEWEST_ELEMENTS = 64;

function valueOf(element: ast.Expr, ty: IntTy): bigint | null {
  const isNegated = element.kind === "unary" && element.operator === "-" && ty.data.isSigned;
  const written = isNegated ? element.operand : element;
  if (written.kind !== "literal" || written.literal.kind !== "int") return null;
  const { value, suffix } = written.literal;
  return suffix !== "" && suffix !== ty.data.name ? null : isNegated ? -value : value;
}

/** Null unless every element is a literal that fits `ty`; whatever needs a diagnostic takes the usual way. */
export function integerTable({ elements, span }: AstExpr<"array">, ty: IntTy): Expr | null {
  const { bits, isSigned } = ty.data;
  if (elements.length < FEWEST_ELEMENTS || bits > 64) return null;
  const limit = 1n << BigInt(isSigned ? bits - 1 : bits);
  const least = isSigned ? -limit : 0n;
  const size = bits / 8;
  // Each is written as eight bytes, of which the next element overwrites the excess.
  const view = new DataView(new ArrayBuffer(elements.length * size + 8));
  for (let index = 0; index < elements.length; index++) {
    const value = valueOf(elements[index]!, ty);
    if (value === null || value < least || value >= limit) return null;
    view.setBigInt64(index * size, value, true);
  }
  const value = new Uint8Array(view.buffer, 0, elements.length * size);
  return { kind: "bytes", ty: arrayTy(ty, constTy(BigInt(elements.length))), span, value };
}
