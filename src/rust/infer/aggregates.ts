// Tuples, arrays, struct literals and ranges.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import type { VariantDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import {
  adtTy,
  arrayTy,
  type Expr,
  type FieldInit,
  isAlwaysCopy,
  isUnknown,
  libraryAdt,
  libraryTrait,
  lowerConstArg,
  requireFn,
  shallow,
  traitPredicate,
  type Ty,
} from "../types/mod.ts";
import { checkArgument, expectedInputs } from "./arguments.ts";
import { checkCoerced, coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { type Expectation, firmType, hasType, hasUnsizedTail } from "./expectation.ts";
import { Merge } from "./merge.ts";
import { fnItemNode } from "./nodes.ts";
import { resolveStructPath } from "./paths.ts";
import { fieldIndex, fieldName, fieldType, nearField } from "./places.ts";
import { checkTable } from "./tables.ts";

export function checkTuple(cx: BodyContext, expr: AstExpr<"tuple">, expected: Expectation | null): Expr {
  const wanted = firmType(expected);
  const types: Ty[] = [];
  const elements = expr.elements.map((element, index) => {
    const ty = wanted?.kind === "tuple" ? wanted.args[index] : undefined;
    const value = ty ? checkCoerced(cx, element, ty) : cx.check(element);
    types.push(ty ?? value.ty);
    return value;
  });
  return { kind: "tuple", ty: cx.types.tuple(types), span: expr.span, elements };
}

function expectedElement(expected: Expectation | null): Ty | null {
  const ty = expected && shallow(expected.ty);
  const element = ty?.kind === "array" || ty?.kind === "slice" ? ty.args[0] : null;
  return element && !isUnknown(element) && !hasUnsizedTail(element) ? element : null;
}

export function checkArray(cx: BodyContext, expr: AstExpr<"array">, expected: Expectation | null): Expr {
  const wanted = expectedElement(expected);
  const table = checkTable(cx, expr, wanted);
  if (table) return table;
  const merge = new Merge(cx, wanted);
  const firm = wanted && hasType(wanted);
  for (const element of expr.elements) merge.add(cx.check(element, firm ?? (merge.current && hasType(merge.current))));
  const element = merge.current ? merge.finish() : cx.table.fresh();
  const elements = merge.current ? merge.values : merge.values.map((value) => coerce(cx, value, element));
  return { kind: "array", ty: arrayTy(element, cx.types.constant(BigInt(elements.length))), span: expr.span, elements };
}

export function checkRepeat(cx: BodyContext, expr: AstExpr<"repeat">, expected: Expectation | null): Expr {
  const count = cx.normalize(lowerConstArg(cx.lowering, expr.count, cx.types.usize), expr.count.span);
  const elementTy = expectedElement(expected) ?? cx.table.fresh();
  const element = checkCoerced(cx, expr.element, elementTy);
  let source = element;
  while (source.kind === "coerce") source = source.operand;
  if (source.kind !== "namedConst" && source.kind !== "inlineConst") {
    const requireCopy = (): void => {
      const length = shallow(count);
      if (isAlwaysCopy(shallow(elementTy)) || (length.kind === "const" && length.data <= 1n)) return;
      cx.require(traitPredicate(libraryTrait(cx.session, "marker::Copy"), [elementTy]), element.span);
    };
    cx.lateChecks.push(() => isUnknown(cx.settle(count)) ? cx.finalChecks.push(requireCopy) : requireCopy());
  }
  return { kind: "repeat", ty: arrayTy(elementTy, count), span: expr.span, element };
}

export function reportUnknownField(
  cx: BodyContext,
  variant: VariantDef,
  { name, span }: ast.Ident,
  code: string,
): void {
  cx.report(code, span, `\`${variant.name}\` has no field \`${name}\``, nearField(variant, name));
}

/** The fields of `variant` that are not among `given`, quoted for a message; empty if there are none. */
export function missingFields(variant: VariantDef, given: ReadonlySet<number>): string {
  if (given.size === variant.item.fields.length) return "";
  return variant.item.fields.flatMap((_, index) => given.has(index) ? [] : [`\`${fieldName(variant, index)}\``]).join(
    ", ",
  );
}

export function checkStruct(cx: BodyContext, expr: AstExpr<"struct">, expected: Expectation | null): Expr {
  const { span } = expr;
  const { variant, ty, writtenArgs } = resolveStructPath(cx, expr.path);
  // Unlike a call, a literal takes its expected type at once, so that associated types in its fields are known.
  const wanted = firmType(expected);
  if (wanted?.def === ty.def) cx.table.unify(ty, wanted);
  const types = variant.item.fields.map((_, index) => fieldType(cx, variant, ty.args, index, span));
  const errorsBefore = cx.errors.length;
  const given = new Set<number>();
  const fields: FieldInit[] = [];
  for (const { name, value } of expr.fields) {
    const index = fieldIndex(variant, name.name);
    if (index === undefined) {
      reportUnknownField(cx, variant, name, ty.def.item.kind === "enum" ? "E0559" : "E0560");
      cx.check(value);
      continue;
    }
    if (given.has(index)) cx.report("E0062", name.span, `the field \`${name.name}\` is given twice`);
    given.add(index);
    fields.push({ index, value: checkCoerced(cx, value, types[index]!) });
  }
  if (expr.hasRest) throw new Failure(unsupported(span, "default field values"));
  const base = expr.base && cx.check(expr.base, hasType(ty));
  if (base) {
    if (ty.def.item.kind === "struct") cx.demand(base.span, ty, base.ty);
    else cx.report("E0436", base.span, "only a struct can take its other fields from a value");
  } else if (ty.def.item.kind === "union") {
    if (expr.fields.length !== 1) cx.report("E0784", expr.path.span, "a union is built from exactly one field");
  } else if (cx.errors.length === errorsBefore) {
    const missing = missingFields(variant, given);
    if (missing) cx.report("E0063", expr.path.span, `\`${variant.name}\` also needs ${missing}`);
  }
  return { kind: "adt", ty, span, variant, fields, base, writtenArgs };
}

function rangeName({ start, end, isInclusive }: AstExpr<"range">): string {
  if (!end) return start ? "RangeFrom" : "RangeFull";
  return `Range${start ? "" : "To"}${isInclusive ? "Inclusive" : ""}`;
}

export function checkRange(cx: BodyContext, expr: AstExpr<"range">, expected: Expectation | null): Expr {
  const { span } = expr;
  const def = libraryAdt(cx.session, `ops::${rangeName(expr)}`);
  const written = [expr.start, expr.end].filter((bound) => bound !== null);
  const args = written.length > 0 ? [cx.table.fresh()] : [];
  const ty = adtTy(def, args);
  const [suggested] = expectedInputs(cx, args, ty, expected);
  const bounds = written.map((bound) => checkArgument(cx, bound, args[0]!, suggested));
  if (bounds.some((bound) => bound.ty.kind === "error")) return cx.errorExpr(span);
  if (def.name !== "RangeInclusive") {
    const fields = bounds.map((value, index) => ({ index, value }));
    return { kind: "adt", ty, span, variant: def.variants[0]!, fields, base: null };
  }
  const { resolver } = cx.session;
  const impl = resolver.inherentImpls(def, "new").find((impl) => resolver.membersNamed(impl, "new").length > 0)!;
  const callee = fnItemNode(cx, requireFn(impl, "new"), args, span);
  return { kind: "call", ty, span, callee, args: bounds, syntax: "call", nameSpan: span };
}
