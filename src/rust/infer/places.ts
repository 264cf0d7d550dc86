// Field access, indexing, borrows and `offset_of!`.
import { type Details, didYouMean, Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { VariantDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import {
  declaredFieldTypes,
  displayTy,
  type Expr,
  fail,
  findMember,
  headOf,
  hiddenImplsIn,
  libraryTrait,
  ptrTy,
  refTy,
  resolve,
  shallow,
  traitPredicate,
  type Ty,
} from "../types/mod.ts";
import { applyDerefs, derefChain, makeMutable } from "./autoderef.ts";
import { coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { type Expectation, firmType, hasType, valueOf } from "./expectation.ts";
import { autoref, derefNode, isPlace, traitCall } from "./nodes.ts";
import { withoutParens } from "./operators.ts";

const fieldIndices = sessionCache<VariantDef, Map<string, number>>();

export function fieldName(variant: VariantDef, index: number): string {
  return variant.item.fields[index]!.name?.name ?? `${index}`;
}

export function fieldIndex(variant: VariantDef, name: string): number | undefined {
  let indices = fieldIndices(variant.crate.session).get(variant);
  if (!indices) {
    indices = new Map(variant.item.fields.map((_, index) => [fieldName(variant, index), index]));
    fieldIndices(variant.crate.session).set(variant, indices);
  }
  return indices.get(name);
}

export function fieldType(cx: BodyContext, variant: VariantDef, args: readonly Ty[], index: number, span: Span): Ty {
  return cx.instantiate(declaredFieldTypes(variant)[index]!, args, span);
}

interface FoundField {
  readonly index: number;
  readonly ty: Ty;
  readonly isVisible: boolean;
}

function findField(cx: BodyContext, container: Ty, name: string, span: Span): FoundField | null {
  if (container.kind === "tuple") {
    const ty = /^\d+$/.test(name) ? container.args[Number(name)] : undefined;
    return ty ? { index: Number(name), ty, isVisible: true } : null;
  }
  if (container.kind !== "adt" || container.def.item.kind === "enum") return null;
  const variant = container.def.variants[0]!;
  const index = fieldIndex(variant, name);
  if (index === undefined) return null;
  const { visibility } = variant.item.fields[index]!;
  const isVisible = visibility.kind === "public" || cx.owner.crate.isLibrary ||
    cx.session.resolver.scopeOf(cx.owner).canAccess(visibility, container.def);
  return { index, ty: fieldType(cx, variant, container.args, index, span), isVisible };
}

/** Throws if a type on the way may have a `Deref` or `Index` impl that kiln cannot see. */
function refuseIfUnsure(chain: readonly Ty[], span: Span): void {
  const gap = chain.map((ty) => hiddenImplsIn(resolve(ty))).find(Boolean);
  if (gap) throw new Failure(unsupported(span, gap));
}

export function nearField(variant: VariantDef | undefined, name: string): Details {
  const names = variant?.item.fields.flatMap((field) => field.name?.name ?? []) ?? [];
  const message = variant?.crate.isLibrary ? undefined : didYouMean(name, names);
  return message ? { notes: [{ level: "help", message }] } : {};
}

function hasInherentMethod({ session: { resolver } }: BodyContext, ty: Ty, name: string): boolean {
  const impls = resolver.inherentImpls(ty.kind === "array" ? "slice" : headOf(ty), name);
  return impls.some((impl) => findMember(impl, "fn", name)?.item.hasSelf);
}

export function checkField(cx: BodyContext, expr: AstExpr<"field">): Expr {
  const { name, span } = expr;
  const base = cx.check(expr.base);
  const chain: Ty[] = [];
  let hidden: { field: FoundField; depth: number } | null = null;
  const access = ({ index, ty }: FoundField, depth: number): Expr => {
    return { kind: "field", ty, span, base: applyDerefs(cx, base, chain, depth), index };
  };
  for (const step of derefChain(cx, cx.known(base.ty, base.span), span, chain)) {
    const container = cx.known(step, base.span);
    if (container.kind === "error") return cx.errorExpr(span);
    const field = findField(cx, container, name.name, span);
    if (field?.isVisible) return access(field, chain.length - 1);
    if (field && !container.def?.crate.isLibrary) hidden ??= { field, depth: chain.length - 1 };
  }
  // Privacy is rustc's to check.
  if (hidden) return access(hidden.field, hidden.depth);
  if (chain.some((ty) => hasInherentMethod(cx, ty, name.name))) {
    fail("E0615", name.span, `\`${name.name}\` is a method of \`${displayTy(base.ty)}\`, so it needs \`()\``);
  }
  refuseIfUnsure(chain, name.span);
  const isPrimitive = /^(int|float|bool|char|infer)$/.test(chain[0]!.kind);
  cx.report(
    isPrimitive ? "E0610" : "E0609",
    name.span,
    `\`${displayTy(base.ty)}\` has no field \`${name.name}\``,
    nearField(chain.findLast((ty) => ty.kind === "adt")?.def.variants[0], name.name),
  );
  return cx.errorExpr(span);
}

export function checkIndex(cx: BodyContext, expr: AstExpr<"index">): Expr {
  const { span } = expr;
  const base = cx.check(expr.base);
  const index = cx.check(expr.index);
  const indexTy = cx.settle(index.ty);
  const isPosition = indexTy === cx.types.usize || (indexTy.kind === "infer" && indexTy.data.sort === "int");
  const chain: Ty[] = [];
  for (const step of derefChain(cx, cx.known(base.ty, base.span), span, chain)) {
    const container = cx.known(step, base.span);
    if (container.kind === "error" || indexTy.kind === "error") return cx.errorExpr(span);
    if ((container.kind === "array" || container.kind === "slice") && isPosition) {
      cx.table.unify(indexTy, cx.types.usize);
      return {
        kind: "index",
        ty: container.args[0],
        span,
        base: applyDerefs(cx, base, chain, chain.length - 1),
        index,
      };
    }
    if (container.kind === "ref") continue;
    const traitArgs = [container, cx.table.fresh()] as const;
    if (!cx.mayHold(traitPredicate(libraryTrait(cx.session, "ops::Index"), traitArgs), span)) continue;
    const borrowed = autoref(applyDerefs(cx, base, chain, chain.length - 1), false);
    const call = traitCall(cx, ["ops::Index", "index"], traitArgs, [borrowed], "index", span, index.span);
    call.args.push(coerce(cx, index, traitArgs[1]));
    return derefNode(call, call.ty.args[0]!);
  }
  refuseIfUnsure(chain, span);
  cx.report("E0608", span, `\`${displayTy(base.ty)}\` cannot be indexed`);
  return cx.errorExpr(span);
}

function isTemporary(expr: Expr): boolean {
  if (expr.kind === "field" || expr.kind === "index") return isTemporary(expr.base);
  return !isPlace(expr) && shallow(expr.ty).kind !== "error";
}

export function checkBorrow(cx: BodyContext, expr: AstExpr<"borrow">, expected: Expectation | null): Expr {
  const { isMut, isRaw, span } = expr;
  const pointer = firmType(expected);
  let inner: Expectation | null = null;
  if (pointer?.kind === "ref" || pointer?.kind === "ptr") {
    const { kind } = withoutParens(expr.operand);
    inner = kind === "path" || kind === "field" || kind === "index"
      ? hasType(pointer.args[0])
      : valueOf(pointer.args[0]);
  }
  let operand = cx.check(expr.operand, inner);
  // In rustc `panic!` and its kin are blocks, which take the expected type.
  const wanted = operand.kind === "call" && shallow(operand.ty).kind === "never" && firmType(inner);
  if (wanted) operand = coerce(cx, operand, wanted);
  if (isRaw && isTemporary(operand) && !cx.owner.crate.isLibrary) {
    cx.report("E0745", operand.span, "a temporary has no address to take; keep the value in a variable");
  }
  if (isMut) makeMutable(cx, operand);
  const ty = shallow(operand.ty).kind === "error" ? cx.types.error : (isRaw ? ptrTy : refTy)(operand.ty, isMut);
  return { kind: "borrow", ty, span, isMut, isRaw, isImplicit: false, operand };
}

export function checkOffsetOf(cx: BodyContext, expr: AstExpr<"offsetOf">): Expr {
  const container = cx.lowerType(expr.type);
  const fields: number[] = [];
  let ty = container;
  for (const { name, span } of expr.fields) {
    ty = cx.known(ty, span);
    const field = findField(cx, ty, name, span);
    if (!field) {
      if (ty.kind === "adt" && ty.def.item.kind === "enum") {
        throw new Failure(unsupported(span, "`offset_of!` on enums"));
      }
      if (ty.kind !== "error") cx.report("E0609", span, `\`${displayTy(ty)}\` has no field \`${name}\``);
      return cx.errorExpr(expr.span);
    }
    fields.push(field.index);
    ty = field.ty;
  }
  return { kind: "offsetOf", ty: cx.types.usize, span: expr.span, container, fields };
}
