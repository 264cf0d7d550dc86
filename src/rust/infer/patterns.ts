// Patterns, with default binding modes.
import { counted, type Span } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import {
  arrayTy,
  displayTy,
  type Expr,
  fail,
  type FieldPattern,
  isNeverSized,
  isUnknown,
  type Pattern,
  refTy,
  shallow,
  sizedPredicate,
  type Ty,
} from "../types/mod.ts";
import { missingFields, reportUnknownField } from "./aggregates.ts";
import type { BodyContext } from "./context.ts";
import { hasType, hint } from "./expectation.ts";
import { type Constructor, resolveStructPath, resolveValuePath } from "./paths.ts";
import { fieldIndex, fieldType } from "./places.ts";

type AstPattern<Kind extends ast.Pattern["kind"]> = Extract<ast.Pattern, { kind: Kind }>;
type BindingMode = "value" | "ref" | "refMut";

function subpatterns(pattern: ast.Pattern): readonly ast.Pattern[] {
  switch (pattern.kind) {
    case "binding":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "tupleStruct":
    case "tuple":
    case "slice":
      return pattern.elements;
    case "struct":
      return pattern.fields.map((field) => field.pattern);
    case "ref":
      return [pattern.inner];
    case "or":
      return pattern.alternatives;
    default:
      return [];
  }
}

/** Whether the pattern has a written `ref`, or with `mutably` a `ref mut`. */
export function borrowsExplicitly(pattern: ast.Pattern, mutably: boolean): boolean {
  if (pattern.kind === "binding" && pattern.isRef && (pattern.isMut || !mutably)) return true;
  return subpatterns(pattern).some((inner) => borrowsExplicitly(inner, mutably));
}

export function checkPattern(cx: BodyContext, pattern: ast.Pattern, ty: Ty, mode: BindingMode = "value"): Pattern {
  try {
    return checkByKind(cx, pattern, ty, mode);
  } catch (thrown) {
    cx.absorb(thrown);
    return { kind: "wild", ty: cx.types.error, span: pattern.span };
  }
}

function checkByKind(cx: BodyContext, pattern: ast.Pattern, ty: Ty, mode: BindingMode): Pattern {
  const { span } = pattern;
  switch (pattern.kind) {
    case "wild":
      return { kind: "wild", ty, span };
    case "binding":
      return checkBinding(cx, pattern, ty, mode);
    case "or": {
      const alternatives = pattern.alternatives.map((alternative) => checkPattern(cx, alternative, ty, mode));
      return { kind: "or", ty, span, alternatives };
    }
    case "ref": {
      requireDefaultMode(cx, mode, span, "`&`");
      const pointee = cx.table.fresh();
      const fits = cx.demand(span, cx.settle(ty), refTy(pointee, pattern.isMut)) && shallow(ty).kind !== "error";
      if (shallow(pointee).kind === "dyn" && pattern.inner.kind === "binding" && !pattern.inner.isRef) {
        fail("E0033", span, "a trait object cannot be moved out from behind its reference");
      }
      return { kind: "deref", ty, span, inner: checkPattern(cx, pattern.inner, fits ? pointee : cx.types.error) };
    }
    case "value":
      return checkValue(cx, pattern.expr, ty);
    case "path": {
      const value = resolveValuePath(cx, pattern.path);
      if (value.kind !== "constructor") return checkConstant(cx, value, ty);
      if (value.variant.item.shape !== "unit") fail("E0533", span, `\`${value.variant.name}\` has fields to match`);
      return throughReferences(cx, ty, mode, span, (inner) => fieldsOf(cx, value, inner, span, () => []));
    }
    case "rest":
      return fail(null, span, "`..` can stand only in a tuple or slice pattern");
    case "macro":
    case "broken":
      cx.check(pattern);
      return { kind: "wild", ty: cx.types.error, span };
    default:
      return throughReferences(cx, ty, mode, span, (inner, innerMode) => checkStructure(cx, pattern, inner, innerMode));
  }
}

/** Matches what lies behind the references of `ty`, all but the innermost `keep` of them. */
function throughReferences(
  cx: BodyContext,
  outer: Ty,
  mode: BindingMode,
  span: Span,
  check: (ty: Ty, mode: BindingMode) => Pattern,
  keep = 0,
): Pattern {
  const ty = cx.settle(outer);
  if (ty.kind !== "ref" || referenceDepth(ty) <= keep) return check(ty, mode);
  const innerMode = mode === "ref" || !ty.data ? "ref" : "refMut";
  return { kind: "deref", ty, span, inner: throughReferences(cx, ty.args[0], innerMode, span, check, keep) };
}

function referenceDepth(ty: Ty): number {
  ty = shallow(ty);
  return ty.kind === "ref" ? 1 + referenceDepth(ty.args[0]) : 0;
}

/** Since 2024, a pattern that has looked through a reference by itself may not also say how to bind. */
function requireDefaultMode(cx: BodyContext, mode: BindingMode, span: Span, written: string): void {
  if (mode === "value" || span.ctx.edition < 2024 || cx.owner.crate.isLibrary) return;
  cx.report(null, span, `${written} cannot be written inside a pattern that borrows implicitly`);
}

function checkBinding(cx: BodyContext, pattern: AstPattern<"binding">, ty: Ty, inherited: BindingMode): Pattern {
  const { span, isRef, isMut } = pattern;
  const local = pattern.local!;
  if (isRef || isMut) requireDefaultMode(cx, inherited, span, isRef ? "`ref`" : "`mut`");
  const mode = isRef ? (isMut ? "refMut" : "ref") : isMut ? "value" : inherited;
  const localTy = mode === "value" || shallow(ty).kind === "error" ? ty : refTy(ty, mode === "refMut");
  if (isNeverSized(shallow(localTy))) cx.require(sizedPredicate(localTy), span);
  const earlier = cx.localTypes.get(local);
  if (earlier) cx.demand(span, earlier, localTy);
  else cx.localTypes.set(local, localTy);
  const subpattern = pattern.subpattern && pattern.subpattern.kind !== "rest"
    ? checkPattern(cx, pattern.subpattern, ty, inherited)
    : null;
  return { kind: "binding", ty, span, local, mode, isMut: isMut && !isRef, subpattern };
}

function withoutReferences(ty: Ty): Ty {
  ty = shallow(ty);
  return ty.kind === "ref" ? withoutReferences(ty.args[0]) : ty;
}

function checkValue(cx: BodyContext, expr: ast.Expr, ty: Ty): Pattern {
  const matched = withoutReferences(cx.settle(ty));
  // Like a literal, a block may match through references; only one to a slice has to be coerced.
  const blockType = cx.settle(ty) === matched || matched.kind === "slice" ? hasType(ty) : null;
  const value = cx.check(
    expr,
    expr.kind === "constBlock" ? blockType : matched.kind === "int" && expr.kind === "literal" ? hint(matched) : null,
  );
  // A byte string also matches a slice.
  if (value.kind === "bytes" && value.ty.args[0]!.kind === "array" && matched.kind === "slice") {
    value.ty = refTy(matched, false);
    cx.demand(value.span, matched.args[0], cx.types.u8);
  }
  return checkConstant(cx, value, ty);
}

function checkConstant(cx: BodyContext, value: Expr, ty: Ty): Pattern {
  const { span } = value;
  if (value.kind === "fnItem" || value.kind === "static" || value.kind === "local") {
    fail("E0533", span, "only a constant or a unit constructor can be matched by its name");
  }
  const matchWhole = (inner: Ty): Pattern => {
    cx.demand(span, inner, value.ty);
    return { kind: "constant", ty: inner, span, value };
  };
  // Unlike a literal, a named constant does not look through references.
  if (value.kind === "namedConst") return matchWhole(cx.settle(ty));
  return throughReferences(cx, ty, "value", span, matchWhole, referenceDepth(cx.settle(value.ty)));
}

function checkStructure(
  cx: BodyContext,
  pattern: AstPattern<"range" | "tuple" | "tupleStruct" | "struct" | "slice">,
  ty: Ty,
  mode: BindingMode,
): Pattern {
  const { span } = pattern;
  const extraRest = "elements" in pattern && pattern.elements.filter(isRest)[1];
  if (extraRest) fail(null, extraRest.span, "a pattern can have only one `..`");
  switch (pattern.kind) {
    case "range":
      return checkRange(cx, pattern, ty);
    case "tuple":
      return checkTuple(cx, pattern, ty, mode);
    case "slice":
      return checkSlice(cx, pattern, ty, mode);
    case "struct": {
      const constructor = resolveStructPath(cx, pattern.path);
      return fieldsOf(cx, constructor, ty, span, (typeOf) => namedFields(cx, pattern, constructor, typeOf, mode));
    }
    case "tupleStruct": {
      const value = resolveValuePath(cx, pattern.path);
      if (value.kind !== "constructor" || value.variant.item.shape !== "tuple") {
        return fail("E0164", span, "this is not a tuple struct or tuple variant");
      }
      const count = value.variant.item.fields.length;
      if (!fitsCount(pattern.elements, count)) {
        fail(
          "E0023",
          pattern.elements[0]?.span ?? span,
          `\`${value.variant.name}\` has ${counted(count, "field")}, not ${pattern.elements.length}`,
        );
      }
      return fieldsOf(cx, value, ty, span, (typeOf) => positionalFields(cx, pattern.elements, count, typeOf, mode));
    }
  }
}

function fieldsOf(
  cx: BodyContext,
  { variant, ty: built }: Constructor,
  ty: Ty,
  span: Span,
  check: (typeOf: (index: number) => Ty) => FieldPattern[],
): Pattern {
  const fits = cx.demand(span, ty, built) && ty.kind !== "error";
  const fields = check((index) => fits ? fieldType(cx, variant, built.args, index, span) : cx.types.error);
  return { kind: "fields", ty, span, variant, fields };
}

function isRest(pattern: ast.Pattern): boolean {
  return pattern.kind === "rest" || (pattern.kind === "binding" && pattern.subpattern?.kind === "rest");
}

function fitsCount(elements: readonly ast.Pattern[], count: number): boolean {
  return elements.some(isRest) ? elements.length - 1 <= count : elements.length === count;
}

function positionalFields(
  cx: BodyContext,
  elements: readonly ast.Pattern[],
  count: number,
  typeOf: (index: number) => Ty,
  mode: BindingMode,
): FieldPattern[] {
  const restAt = elements.findIndex(isRest);
  return elements.flatMap((element, position) => {
    if (position === restAt) return [];
    const index = restAt >= 0 && position > restAt ? position + count - elements.length : position;
    return [{ index, pattern: checkPattern(cx, element, typeOf(index), mode) }];
  });
}

function namedFields(
  cx: BodyContext,
  pattern: AstPattern<"struct">,
  { variant }: Constructor,
  typeOf: (index: number) => Ty,
  mode: BindingMode,
): FieldPattern[] {
  const given = new Set<number>();
  const fields = pattern.fields.flatMap(({ name, pattern: inner }) => {
    const index = fieldIndex(variant, name.name);
    if (index === undefined) {
      reportUnknownField(cx, variant, name, variant.item.shape === "tuple" ? "E0769" : "E0026");
      return [];
    }
    if (given.has(index)) cx.report("E0025", name.span, `the field \`${name.name}\` is matched twice`);
    given.add(index);
    return [{ index, pattern: checkPattern(cx, inner, typeOf(index), mode) }];
  });
  const isComplete = pattern.hasRest || variant.parent.item.kind === "union" || fields.length < pattern.fields.length;
  const missing = isComplete ? "" : missingFields(variant, given);
  if (missing) cx.report("E0027", pattern.span, `this pattern leaves out ${missing}; add \`..\` to ignore the rest`);
  return fields;
}

function checkTuple(cx: BodyContext, { elements, span }: AstPattern<"tuple">, outer: Ty, mode: BindingMode): Pattern {
  let ty = elements.some(isRest) ? cx.known(outer, span) : outer;
  if (ty.kind !== "tuple" || !fitsCount(elements, ty.args.length)) {
    const shape = cx.types.tuple(elements.filter((element) => !isRest(element)).map(() => cx.table.fresh()));
    ty = cx.demand(span, ty, shape) && ty.kind !== "error"
      ? shape
      : cx.types.tuple(shape.args.map(() => cx.types.error));
  }
  const fields = positionalFields(cx, elements, ty.args.length, (index) => ty.args[index]!, mode);
  return { kind: "fields", ty, span, variant: null, fields };
}

function checkRange(cx: BodyContext, pattern: AstPattern<"range">, ty: Ty): Pattern {
  const checkBound = (bound: ast.Expr | null): Expr | null => {
    const value = bound && cx.check(bound, ty.kind === "char" && bound.kind === "literal" ? null : hasType(ty));
    if (!value) return null;
    if (value.kind === "local") fail("E0080", value.span, "a variable cannot be the bound of a range pattern");
    const { kind } = cx.settle(value.ty);
    if (!/^(int|float|char|infer|error)$/.test(kind)) fail("E0029", value.span, "only numbers and chars form ranges");
    cx.demand(value.span, ty, value.ty);
    return value;
  };
  const { span, isInclusive } = pattern;
  return { kind: "range", ty, span, start: checkBound(pattern.start), end: checkBound(pattern.end), isInclusive };
}

function checkSlice(cx: BodyContext, { elements, span }: AstPattern<"slice">, outer: Ty, mode: BindingMode): Pattern {
  const restAt = elements.findIndex(isRest);
  const fixed = BigInt(elements.length - (restAt < 0 ? 0 : 1));
  if (restAt < 0 && isUnknown(outer)) cx.table.unify(outer, arrayTy(cx.table.fresh(), cx.types.constant(fixed)));
  const ty = cx.known(outer, span);
  if (ty.kind !== "array" && ty.kind !== "slice" && ty.kind !== "error") {
    fail("E0529", span, `\`${displayTy(ty)}\` is neither an array nor a slice`);
  }
  const element = ty.args[0] ?? cx.types.error;
  const restTy = ty.kind === "array" ? arrayTy(element, restLength(cx, ty.args[1], fixed, restAt >= 0, span)) : ty;
  const checked = elements.map((inner, index): Pattern => {
    if (index !== restAt) return checkPattern(cx, inner, element, mode);
    return inner.kind === "rest"
      ? { kind: "wild", ty: restTy, span: inner.span }
      : checkPattern(cx, inner, restTy, mode);
  });
  if (restAt < 0) return { kind: "slice", ty, span, prefix: checked, rest: null, suffix: [] };
  return {
    kind: "slice",
    ty,
    span,
    prefix: checked.slice(0, restAt),
    rest: checked[restAt]!,
    suffix: checked.slice(restAt + 1),
  };
}

/** How many elements of an array the `..` of a pattern with `fixed` others stands for. */
function restLength(cx: BodyContext, written: Ty, fixed: bigint, hasRest: boolean, span: Span): Ty {
  if (!hasRest && isUnknown(written)) cx.table.unify(written, cx.types.constant(fixed));
  const length = cx.known(written, span);
  if (length.kind === "error") return length;
  if (length.kind !== "const") return fail(hasRest ? "E0730" : "E0308", span, "the length of this array is not fixed");
  if (hasRest ? length.data < fixed : length.data !== fixed) {
    fail(hasRest ? "E0528" : "E0527", span, `this pattern has ${fixed} elements, and the array ${length.data}`);
  }
  return cx.types.constant(length.data - fixed);
}
