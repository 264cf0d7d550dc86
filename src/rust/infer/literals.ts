import { Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import {
  adtTy,
  arrayTy,
  type Expr,
  type ExprOf,
  fail,
  libraryAdt,
  NO_ARGS,
  refTy,
  shallow,
  type Ty,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";
import type { Expectation } from "./expectation.ts";
import { floatBits } from "./float_bits.ts";

const encoder = new TextEncoder();

/** Most literals are short and ASCII, and for those a call into the encoder costs more than the copy. */
export function utf8(text: string): Uint8Array {
  if (text.length > 64) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) return encoder.encode(text);
    bytes[index] = unit;
  }
  return bytes;
}

function numberType(cx: BodyContext, sort: "int" | "float", suffix: string, span: Span, expected: Ty | null): Ty {
  if (suffix) {
    const ty = cx.types.primitives.get(suffix);
    if (ty?.kind === sort) return ty;
    if (suffix === "f16" || suffix === "f128") throw new Failure(unsupported(span, `the type \`${suffix}\``));
    fail(null, span, `\`${suffix}\` is not a suffix for this number`);
  }
  if (expected?.kind === sort) return expected;
  if (sort === "int" && expected?.kind === "char") return cx.types.u8;
  if (sort === "int" && (expected?.kind === "ptr" || expected?.kind === "fnPtr")) return cx.types.usize;
  return cx.freshNumber(sort);
}

/** With `isNegated`, a number under a minus sign: the two are one value, so that `-128i8` is in range. */
export function checkLiteral(
  cx: BodyContext,
  literal: ast.Literal,
  span: Span,
  expected: Expectation | null,
  isNegated = false,
): Expr {
  switch (literal.kind) {
    case "int": {
      const ty = numberType(cx, "int", literal.suffix, span, expected && shallow(expected.ty));
      if (isNegated) requireSigned(cx, ty, span);
      return { kind: "scalar", ty, span, value: isNegated ? -literal.value : literal.value };
    }
    case "float": {
      const ty = numberType(cx, "float", literal.suffix, span, expected && shallow(expected.ty));
      const node: ExprOf<"scalar"> = { kind: "scalar", ty, span, value: 0n };
      cx.finalChecks.push(() => {
        node.value = floatBits((isNegated ? "-" : "") + literal.digits, shallow(ty).data === 32 ? 32 : 64);
      });
      return node;
    }
    case "bool":
      return { kind: "scalar", ty: cx.types.bool, span, value: literal.value ? 1n : 0n };
    case "char":
    case "byte":
      return {
        kind: "scalar",
        ty: literal.kind === "char" ? cx.types.char : cx.types.u8,
        span,
        value: BigInt(literal.value),
      };
    case "str":
      return { kind: "bytes", ty: refTy(cx.types.str, false), span, value: utf8(literal.value) };
    case "byteStr": {
      const ty = refTy(arrayTy(cx.types.u8, cx.types.constant(BigInt(literal.value.length))), false);
      return { kind: "bytes", ty, span, value: literal.value };
    }
    case "cStr": {
      const ty = refTy(adtTy(libraryAdt(cx.session, "ffi::CStr"), NO_ARGS), false);
      return { kind: "bytes", ty, span, value: literal.value };
    }
  }
}

/** Reports `-` on an integer that is, or turns out to be, unsigned. */
export function requireSigned(cx: BodyContext, ty: Ty, span: Span): void {
  const check = (code: string): void => {
    const known = shallow(ty);
    if (known.kind === "int" && !known.data.isSigned) cx.report(code, span, `\`${known.data.name}\` cannot be negated`);
  };
  if (shallow(ty).kind === "infer") cx.finalChecks.push(() => check("E0277"));
  else check("E0600");
}
