import { Failure, unsupported } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { type Expr, fail } from "../types/mod.ts";
import { checkArray, checkRange, checkRepeat, checkStruct, checkTuple } from "./aggregates.ts";
import { checkAssign } from "./assignment.ts";
import { checkAsync, checkAwait } from "./async.ts";
import { checkBlockExpr } from "./blocks.ts";
import { checkCall } from "./calls.ts";
import { checkCast } from "./casts.ts";
import { checkClosure, checkInlineConst } from "./closures.ts";
import type { BodyContext } from "./context.ts";
import {
  checkBreak,
  checkContinue,
  checkIf,
  checkLetCondition,
  checkLoop,
  checkMatch,
  checkReturn,
  checkWhile,
} from "./control_flow.ts";
import { checkFor, checkTry } from "./desugar.ts";
import type { Expectation } from "./expectation.ts";
import { checkLiteral } from "./literals.ts";
import { checkMethodCall } from "./methods.ts";
import { checkBinary, checkCompoundAssign, checkUnary } from "./operators.ts";
import { checkPath } from "./paths.ts";
import { checkBorrow, checkField, checkIndex, checkOffsetOf } from "./places.ts";

/** Hands an expression to the part that knows its kind. Parts come back through `BodyContext.check`. */
export function checkExpr(cx: BodyContext, expr: ast.Expr, expected: Expectation | null): Expr {
  switch (expr.kind) {
    case "literal":
      return checkLiteral(cx, expr.literal, expr.span, expected);
    case "path":
      return checkPath(cx, expr.path);
    case "unary":
      return checkUnary(cx, expr, expected);
    case "binary":
      return checkBinary(cx, expr);
    case "assign":
      return checkAssign(cx, expr);
    case "compoundAssign":
      return checkCompoundAssign(cx, expr);
    case "borrow":
      return checkBorrow(cx, expr, expected);
    case "cast":
      return checkCast(cx, expr);
    case "call":
      return checkCall(cx, expr, expected);
    case "methodCall":
      return checkMethodCall(cx, expr, expected);
    case "field":
      return checkField(cx, expr);
    case "index":
      return checkIndex(cx, expr);
    case "range":
      return checkRange(cx, expr, expected);
    case "tuple":
      return checkTuple(cx, expr, expected);
    case "array":
      return checkArray(cx, expr, expected);
    case "repeat":
      return checkRepeat(cx, expr, expected);
    case "struct":
      return checkStruct(cx, expr, expected);
    case "paren": {
      // As in rustc, the parentheses count as part of the expression.
      const inner = checkExpr(cx, expr.inner, expected);
      if (inner.span.ctx === expr.span.ctx) inner.span = expr.span;
      return inner;
    }
    case "attributed":
      return checkExpr(cx, expr.inner, expected);
    case "block":
      return checkBlockExpr(cx, expr, expected);
    case "constBlock":
      return checkInlineConst(cx, expr, expected);
    case "if":
      return checkIf(cx, expr, expected);
    case "let":
      return checkLetCondition(cx, expr);
    case "match":
      return checkMatch(cx, expr, expected);
    case "loop":
      return checkLoop(cx, expr, expected);
    case "while":
      return checkWhile(cx, expr);
    case "for":
      return checkFor(cx, expr);
    case "break":
      return checkBreak(cx, expr);
    case "continue":
      return checkContinue(cx, expr);
    case "return":
      return checkReturn(cx, expr);
    case "try":
      return checkTry(cx, expr);
    case "closure":
      return checkClosure(cx, expr, expected);
    case "offsetOf":
      return checkOffsetOf(cx, expr);
    case "underscore":
      return fail(null, expr.span, "`_` can stand only on the left of an assignment");
    case "async":
      return checkAsync(cx, expr, expected);
    case "await":
      return checkAwait(cx, expr);
    case "macro":
      throw new Failure(unsupported(expr.span, "a macro in this position"));
    case "broken":
      throw new Failure(expr.diagnostic);
  }
}
