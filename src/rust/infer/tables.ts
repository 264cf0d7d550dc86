// A long array of number literals becomes its bytes at once, so that no later stage handles a node for each element.
import type { ast } from "../syntax/mod.ts";
import { arrayTy, type Expr, type FloatTy, type IntTy } from "../types/mod.ts";
import type { AstExpr } from "./context.ts";
import { floatBits } from "./float_bits.ts";

const FEWEST_ELEMENTS = 64;

/** The bits of a literal; null if it is not one that fits. */
type Encoder = (literal: ast.Literal, isNegated: boolean) => bigint | null;

function integerEncoder({ data: { name, bits, isSigned } }: IntTy): Encoder {
  const limit = 1n << BigInt(isSigned ? bits - 1 : bits);
  return (literal, isNegated) => {
    if (literal.kind !== "int" || (literal.suffix !== "" && literal.suffix !== name)) return null;
    if (isNegated) return isSigned && literal.value <= limit ? -literal.value : null;
    return literal.value < limit ? literal.value : null;
  };
}

function floatEncoder({ data: width }: FloatTy): Encoder {
  return (literal, isNegated) => {
    if (literal.kind !== "float" || (literal.suffix !== "" && literal.suffix !== `f${width}`)) return null;
    const isFinite = Number.isFinite(width === 32 ? Math.fround(Number(literal.digits)) : Number(literal.digits));
    return isFinite ? floatBits((isNegated ? "-" : "") + literal.digits, width) : null;
  };
}

/** Null unless every element is a literal that fits `ty`; whatever needs a diagnostic takes the usual way. */
export function numberTable({ elements, span }: AstExpr<"array">, ty: IntTy | FloatTy): Expr | null {
  const size = (ty.kind === "int" ? ty.data.bits : ty.data) / 8;
  if (elements.length < FEWEST_ELEMENTS || size > 8) return null;
  const encode = ty.kind === "int" ? integerEncoder(ty) : floatEncoder(ty);
  const { isBigEndian } = ty.types.session.target;
  // Each is written as eight bytes, of which the next element overwrites the excess.
  const view = new DataView(new ArrayBuffer(elements.length * size + 8));
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index]!;
    const written = element.kind === "unary" && element.operator === "-" ? element.operand : element;
    const bits = written.kind === "literal" ? encode(written.literal, written !== element) : null;
    if (bits === null) return null;
    view.setBigInt64(index * size, isBigEndian ? bits << BigInt(64 - 8 * size) : bits, !isBigEndian);
  }
  const value = new Uint8Array(view.buffer, 0, elements.length * size);
  return { kind: "bytes", ty: arrayTy(ty, ty.types.constant(BigInt(elements.length))), span, value };
}
