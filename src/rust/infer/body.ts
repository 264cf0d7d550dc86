// Inference for a whole body, as a query.
import { attempt, Failure, unsupported } from "../../diagnostics/mod.ts";
import type { AnonConstDef, BodyOwner, ClosureDef, ConstDef, FnDef, StaticDef } from "../defs.ts";
import { query } from "../query.ts";
import type { ast } from "../syntax/mod.ts";
import {
  anonConstType,
  declaredTypeOf,
  defPath,
  type Expr,
  type FnPtrTy,
  fnSigOf,
  isUnit,
  type OpaqueSite,
  type Pattern,
  type Ty,
  type TypedBody,
} from "../types/mod.ts";
import { ambiguityError } from "./ambiguity.ts";
import { tryCoerce } from "./coerce.ts";
import { BodyContext } from "./context.ts";
import { certainErrors } from "./doubts.ts";
import { hasType } from "./expectation.ts";
import { checkExpr } from "./expressions.ts";
import { requireTraitsConstType } from "./impl_checks.ts";
import { checkPattern } from "./patterns.ts";
import { finalType, writeBack } from "./writeback.ts";

type Root = FnDef | ConstDef | StaticDef | AnonConstDef;

interface Inference {
  readonly bodies: ReadonlyMap<BodyOwner, TypedBody>;
  readonly closureSignatures: ReadonlyMap<ClosureDef, FnPtrTy>;
  /** In the order of the `impl Trait`s in the return type. */
  readonly hiddenTypes: readonly Ty[];
}

function inferenceOf(def: BodyOwner): Inference {
  return def.kind === "closure" || def.kind === "inlineConst" ? inferenceOf(def.parent) : infer(def);
}

/** Closures and inline consts are typed with their parent. A failure holds all of the body's errors. */
export function typedBody(def: BodyOwner): TypedBody {
  return inferenceOf(def).bodies.get(def)!;
}

export function closureSignature(def: ClosureDef): FnPtrTy {
  return inferenceOf(def).closureSignatures.get(def)!;
}

export function hiddenType(def: FnDef, site: OpaqueSite): Ty {
  return infer(def).hiddenTypes[site.index]!;
}

export function hasBody(def: FnDef | ConstDef | StaticDef): boolean {
  return (def.kind === "fn" ? def.item.body : def.item.value) !== null;
}

const infer: (def: Root) => Inference = query(
  (def: Root) => ({ action: `checking the types in \`${defPath(def)}\``, span: def.span }),
  (def: Root) => {
    const written = def.kind === "anonConst" ? def.arg.expr : def.crate.session.resolver.body(def);
    if (!written) throw new Failure(unsupported(def.span, `\`${defPath(def)}\`, which has no body`));
    const cx = new BodyContext(def, checkExpr);
    const stop = attempt(() => checkRoot(cx, def, written));
    // What stops inference after a mistake is most likely a consequence of it.
    if (cx.errors.length > 0) throw new Failure(...certainErrors(cx, cx.errors));
    if (stop instanceof Failure) throw stop;
    const hiddenTypes = cx.opaques?.hiddenTypes ?? [];
    const open = attempt(() => cx.bodies.forEach((body) => writeBack(cx, body)));
    if (open instanceof Failure) {
      const ambiguity = ambiguityError(cx, open.diagnostics[0]!.span);
      throw ambiguity ? new Failure(...certainErrors(cx, [ambiguity])) : open;
    }
    for (const [closure, signature] of cx.closureSignatures) {
      cx.closureSignatures.set(closure, finalType(cx, signature, closure.span) as FnPtrTy);
    }
    const { bodies, closureSignatures } = cx;
    return { bodies, closureSignatures, hiddenTypes: hiddenTypes.map((ty) => finalType(cx, ty, def.span)) };
  },
);

function checkRoot(cx: BodyContext, def: Root, written: ast.Expr): void {
  if (def.kind === "const") requireTraitsConstType(def);
  const params = def.kind === "fn" ? enterFunction(cx, def) : [];
  const returnTy = cx.returnTy ?? constantType(cx, def as Exclude<Root, FnDef>);
  const value = coerceResult(cx, def, cx.check(written, hasType(returnTy)), returnTy);
  cx.bodies.set(def, { owner: def, params, value, returnTy, isMove: false, expectedKind: null });
  cx.opaques?.leave(cx);
  for (const check of cx.lateChecks) check();
  cx.applyFallback();
  cx.runPendingCasts();
  cx.applyFallback();
  for (const check of cx.finalChecks) check();
  cx.goals.run();
}

function constantType(cx: BodyContext, def: Exclude<Root, FnDef>): Ty {
  if (def.kind === "anonConst") return cx.normalize(anonConstType(def) ?? cx.table.fresh(), def.span);
  return def.item.type.kind === "infer" ? cx.table.fresh() : cx.normalize(declaredTypeOf(def), def.item.type.span);
}

function enterFunction(cx: BodyContext, def: FnDef): Pattern[] {
  const { inputs, output } = fnSigOf(def);
  cx.returnTy = cx.normalize(cx.opaques?.enter(cx, output) ?? output, def.item.output?.span ?? def.span);
  return def.item.params.map(({ pattern, type }, index) =>
    checkPattern(cx, pattern, cx.normalize(inputs[index]!, type.span))
  );
}

function coerceResult(cx: BodyContext, def: Root, value: Expr, ty: Ty): Expr {
  const coerced = tryCoerce(cx, value, ty);
  // A function whose body ends without a value is blamed at its return type.
  const lacksValue = def.kind === "fn" && isUnit(value.ty) && def.item.output;
  if (!coerced) cx.reportMismatch(lacksValue ? lacksValue.span : value.span, ty, value.ty);
  return coerced ?? value;
}
