// A long array of plain data becomes one list of values, so that no later stage handles a node for each element. Plain
// data is literals, variants without fields, and tuples and arrays of those. Whatever needs a diagnostic is not plain,
// and takes the usual way.
import { findAttribute } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import {
  type AdtTy,
  arrayTy,
  dropImplOf,
  type Expr,
  type FloatTy,
  type IntTy,
  refTy,
  shallow,
  type TableCell,
  type Ty,
} from "../types/mod.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { floatBits } from "./float_bits.ts";
import { utf8 } from "./literals.ts";

const FEWEST_ELEMENTS = 64;

/** Appends the cells of an expression, or returns false if it is not plain data of the type. */
type Reader = (expr: ast.Expr, cells: TableCell[]) => boolean;

/** `cellOf` gives null for a literal that does not fit. */
function literalReader(cellOf: (literal: ast.Literal, isNegated: boolean) => TableCell | null): Reader {
  return (expr, cells) => {
    const written = expr.kind === "unary" && expr.operator === "-" ? expr.operand : expr;
    const cell = written.kind === "literal" ? cellOf(written.literal, written !== expr) : null;
    if (cell !== null) cells.push(cell);
    return cell !== null;
  };
}

function integerReader({ data: { name, bits, isSigned } }: IntTy): Reader {
  const limit = 1n << BigInt(isSigned ? bits - 1 : bits);
  return literalReader((literal, isNegated) => {
    if (literal.kind === "byte") return name === "u8" && !isNegated ? BigInt(literal.value) : null;
    if (literal.kind !== "int" || (literal.suffix !== "" && literal.suffix !== name)) return null;
    if (isNegated) return isSigned && literal.value <= limit ? -literal.value : null;
    return literal.value < limit ? literal.value : null;
  });
}

function floatReader({ data: width }: FloatTy): Reader {
  const name = `f${width}`;
  return literalReader((literal, isNegated) => {
    if (literal.kind !== "float" || (literal.suffix !== "" && literal.suffix !== name)) return null;
    const isFinite = Number.isFinite(width === 32 ? Math.fround(Number(literal.digits)) : Number(literal.digits));
    return isFinite ? floatBits((isNegated ? "-" : "") + literal.digits, width) : null;
  });
}

function variantReader({ def, args }: AdtTy): Reader | null {
  const isPlain = def.item.kind === "enum" && args.length === 0 &&
    def.variants.every(({ item, attrs }) => item.shape === "unit" && !findAttribute(attrs, "non_exhaustive"));
  if (!isPlain || dropImplOf(def)) return null;
  return (expr, cells) => {
    if (expr.kind !== "path") return false;
    const { resolution, segments } = expr.path;
    if (resolution?.length !== segments.length || segments.some(({ args }) => args)) return false;
    if (resolution.target.kind !== "variant" || resolution.target.parent !== def) return false;
    cells.push(BigInt(resolution.target.index));
    return true;
  };
}

function readerOf(ty: Ty): Reader | null {
  ty = shallow(ty);
  switch (ty.kind) {
    case "int":
      return integerReader(ty);
    case "float":
      return floatReader(ty);
    case "bool":
    case "char": {
      const { kind } = ty;
      return literalReader((literal, isNegated) => literal.kind === kind && !isNegated ? BigInt(literal.value) : null);
    }
    case "ref":
      if (ty !== refTy(ty.types.str, false)) return null;
      return literalReader((literal, isNegated) => literal.kind === "str" && !isNegated ? utf8(literal.value) : null);
    case "adt":
      return variantReader(ty);
    case "tuple": {
      const fields = ty.args.map(readerOf);
      if (fields.includes(null)) return null;
      return (expr, cells) =>
        expr.kind === "tuple" && expr.elements.length === fields.length &&
        expr.elements.every((field, index) => fields[index]!(field, cells));
    }
    case "array": {
      const [read, length] = [readerOf(ty.args[0]), shallow(ty.args[1])];
      if (!read || length.kind !== "const") return null;
      const count = Number(length.data);
      return (expr, cells) =>
        expr.kind === "array" && expr.elements.length === count && expr.elements.every((each) => read(each, cells));
    }
    default:
      return null;
  }
}

/** Null unless the array is long and plain. `wanted` is the type of its elements, if that is known. */
export function checkTable(cx: BodyContext, expr: AstExpr<"array">, wanted: Ty | null): Expr | null {
  const { elements, span } = expr;
  if (elements.length < FEWEST_ELEMENTS) return null;
  if (!wanted) return untypedIntegers(cx, expr);
  const read = readerOf(wanted);
  const cells: TableCell[] = [];
  if (!read || !elements.every((element) => read(element, cells))) return null;
  return { kind: "table", ty: arrayTy(wanted, cx.types.constant(BigInt(elements.length))), span, cells };
}

/** Integers whose type later code decides, as in `vec![1, 2, …]`. */
function untypedIntegers(cx: BodyContext, { elements, span }: AstExpr<"array">): Expr | null {
  const cells: bigint[] = [];
  for (const element of elements) {
    if (element.kind !== "literal" || element.literal.kind !== "int" || element.literal.suffix !== "") return null;
    cells.push(element.literal.value);
  }
  const number = cx.freshNumber("int");
  const table: Expr = { kind: "table", ty: arrayTy(number, cx.types.constant(BigInt(cells.length))), span, cells };
  cx.finalChecks.push(() => {
    const ty = shallow(number);
    const read = ty.kind === "int" && integerReader(ty);
    if (read && elements.every((element) => read(element, []))) return;
    // The lint for a literal that does not fit needs its node.
    const scalars = cells.map((value, index): Expr => ({ kind: "scalar", ty, span: elements[index]!.span, value }));
    Object.assign(table, { kind: "array", elements: scalars });
  });
  return table;
}
