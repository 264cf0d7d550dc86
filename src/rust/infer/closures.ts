// Closures and inline consts: bodies of their own that are typed with the one around them.
import { counted } from "../../diagnostics/mod.ts";
import type { TraitDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import {
  closureTy,
  elaborate,
  type Expr,
  fail,
  fnPtrTy,
  type FnTraitName,
  fnTraitName,
  identityArgs,
  inherentBounds,
  type Predicate,
  SAFE_RUST_FN,
  shallow,
  type Ty,
} from "../types/mod.ts";
import { checkAsyncCall } from "./async.ts";
import { checkBlock } from "./blocks.ts";
import { checkCoerced, coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import type { Expectation } from "./expectation.ts";
import { checkPattern } from "./patterns.ts";

interface ExpectedClosure {
  readonly inputs: readonly Ty[] | null;
  readonly output: Ty | null;
  readonly kind: FnTraitName | null;
}

const STRICTEST_FIRST = ["Fn", "FnMut", "FnOnce"] as const;

function fromBounds(bounds: readonly Predicate[]): ExpectedClosure {
  const traitName = ({ kind, def }: Predicate): FnTraitName | null =>
    def && fnTraitName(kind === "trait" ? def : def.parent as TraitDef);
  const callable = bounds.filter(traitName);
  const packed = callable.map(({ args }) => shallow(args[1]!)).find(({ kind }) => kind === "tuple");
  return {
    inputs: packed?.args ?? null,
    output: callable.find(({ term }) => term)?.term ?? null,
    kind: STRICTEST_FIRST.find((name) => callable.some((bound) => traitName(bound) === name)) ?? null,
  };
}

function expectedClosure(cx: BodyContext, expected: Expectation | null): ExpectedClosure {
  const ty = expected && cx.settle(expected.ty);
  if (ty?.kind === "fnPtr") return { inputs: ty.args.slice(0, -1), output: ty.args.at(-1)!, kind: "Fn" };
  return fromBounds(!ty ? [] : ty.kind === "infer" ? elaborate(cx.goals.demandsOn(ty)) : inherentBounds(ty));
}

/** Runs `check` for a nested body, which has its own `return` and does not make the outer one diverge. */
function inNestedBody(cx: BodyContext, returnTy: Ty | null, check: () => Expr): Expr {
  const outer = { returnTy: cx.returnTy, diverges: cx.diverges, isNested: cx.isNested };
  cx.isNested = true;
  cx.returnTy = returnTy;
  try {
    return check();
  } finally {
    Object.assign(cx, outer);
  }
}

export function checkClosure(cx: BodyContext, expr: AstExpr<"closure">, expected: Expectation | null): Expr {
  const { span, isMove } = expr;
  const def = expr.def!;
  const wanted = expectedClosure(cx, expected);
  if (wanted.inputs && wanted.inputs.length !== expr.params.length) {
    const code = shallow(expected!.ty).kind === "fnPtr" ? "E0308" : "E0593";
    fail(code, span, `this closure must take ${counted(wanted.inputs.length, "argument")}, not ${expr.params.length}`);
  }
  const slot = (written: ast.Type | null, suggested: Ty | null | undefined): Ty => {
    const implied = suggested && cx.normalize(suggested, span);
    if (!written) return implied ?? cx.table.fresh();
    const ty = cx.lowerType(written);
    if (implied) cx.table.unify(ty, implied);
    return ty;
  };
  const inputs = expr.params.map(({ type }, index) => slot(type, wanted.inputs?.[index]));
  const returnTy = slot(expr.output, wanted.output);
  cx.closureSignatures.set(def, fnPtrTy(inputs, returnTy, SAFE_RUST_FN));
  const params = expr.params.map(({ pattern }, index) => checkPattern(cx, pattern, inputs[index]!));
  const checkValue = (): Expr =>
    expr.isAsync
      ? coerce(cx, checkAsyncCall(cx, expr.body as AstExpr<"async">), returnTy)
      : checkCoerced(cx, expr.body, returnTy);
  const value = inNestedBody(cx, returnTy, checkValue);
  cx.bodies.set(def, { owner: def, params, value, returnTy, isMove, expectedKind: wanted.kind });
  return { kind: "closure", ty: closureTy(def, identityArgs(def)), span, def };
}

export function checkInlineConst(cx: BodyContext, expr: AstExpr<"constBlock">, expected: Expectation | null): Expr {
  const def = expr.def!;
  const ty = cx.table.fresh();
  const value = inNestedBody(cx, null, () => coerce(cx, checkBlock(cx, expr.block, expected), ty));
  cx.bodies.set(def, { owner: def, params: [], value, returnTy: ty, isMove: false, expectedKind: null });
  return { kind: "inlineConst", ty, span: expr.span, def };
}
