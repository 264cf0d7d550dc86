// Finds how a closure's body uses the variables around it.
import type { Span } from "../../diagnostics/mod.ts";
import type { ClosureDef, Local, VariantDef } from "../defs.ts";
import {
  type Expr,
  type ExprOf,
  fieldTypes,
  isCopy,
  type Pattern,
  type Statement,
  type Ty,
  type TypedBody,
} from "../types/mod.ts";
import { forEachBinding, forEachChild, subpatternsOf } from "./walk.ts";

/** `ty` is the type that the step leads to. */
export type Step =
  | { readonly kind: "deref"; readonly ty: Ty }
  | { readonly kind: "element"; readonly ty: Ty }
  | { readonly kind: "field"; readonly ty: Ty; readonly index: number; readonly variant: VariantDef | null };

/** A part of a variable that is declared outside the closure. */
export interface OuterPlace {
  readonly variable: Local;
  readonly variableTy: Ty;
  readonly steps: readonly Step[];
}

export type CaptureMode = "ref" | "refMut" | "value";

export interface Capture extends OuterPlace {
  readonly mode: CaptureMode;
  /** A use that demands this mode. */
  readonly span: Span;
}

export interface ClosureCaptures {
  readonly kind: "Fn" | "FnMut" | "FnOnce";
  readonly captures: readonly Capture[];
}

/** The type after the first `count` steps. */
export function tyAfter(place: OuterPlace, count = place.steps.length): Ty {
  return count === 0 ? place.variableTy : place.steps[count - 1]!.ty;
}

function extend(place: OuterPlace | null, step: Step): OuterPlace | null {
  return place && { variable: place.variable, variableTy: place.variableTy, steps: [...place.steps, step] };
}

export class UseFinder {
  readonly uses: Capture[] = [];
  /** A shared borrow of each outer variable that is named at all, in order of appearance. */
  readonly mentions = new Map<Local, Capture>();
  readonly #declared = new Set<Local>();

  constructor(readonly body: TypedBody, readonly capturesOf: (def: ClosureDef) => ClosureCaptures) {
    for (const param of body.params) this.#match(null, param, param.span);
    this.#consume(body.value);
  }

  #record(place: OuterPlace | null, mode: CaptureMode, span: Span): void {
    if (!place) return;
    // Writing through a raw pointer only reads the pointer.
    const isIndirect = place.steps.some((step, at) => step.kind === "deref" && tyAfter(place, at).kind === "ptr");
    this.uses.push({ ...place, mode: isIndirect ? "ref" : mode, span });
  }

  #read(place: OuterPlace | null, span: Span): void {
    if (place) this.#record(place, isCopy(tyAfter(place), this.body.owner) ? "ref" : "value", span);
  }

  #variable(variable: Local, variableTy: Ty, span: Span): OuterPlace | null {
    if (this.#declared.has(variable)) return null;
    const place = { variable, variableTy, steps: [] };
    if (!this.mentions.has(variable)) this.mentions.set(variable, { ...place, mode: "ref", span });
    return place;
  }

  #consume(expr: Expr): void {
    this.#read(this.#place(expr), expr.span);
  }

  /** Walks `expr`, and returns the outer place that it stands for, if any. */
  #place(expr: Expr): OuterPlace | null {
    switch (expr.kind) {
      case "local":
        return this.#variable(expr.local, expr.ty, expr.span);
      case "deref":
        return extend(this.#place(expr.operand), { kind: "deref", ty: expr.ty });
      case "field":
        return extend(this.#place(expr.base), { kind: "field", ty: expr.ty, index: expr.index, variant: null });
      case "index": {
        const base = this.#place(expr.base);
        if (expr.base.ty.kind === "slice") this.#record(base, "ref", expr.base.span);
        this.#consume(expr.index);
        return extend(base, { kind: "element", ty: expr.ty });
      }
      default:
        this.#value(expr);
        return null;
    }
  }

  #value(expr: Expr): void {
    switch (expr.kind) {
      case "borrow":
        return this.#record(this.#place(expr.operand), expr.isMut ? "refMut" : "ref", expr.operand.span);
      case "assign":
      case "compoundAssign":
        this.#record(this.#place(expr.target), "refMut", expr.target.span);
        return this.#consume(expr.value);
      case "call":
        return this.#call(expr);
      case "adt":
        return this.#construct(expr);
      case "closure":
        return this.#nestedClosure(expr.def);
      case "let":
        return this.#match(this.#place(expr.scrutinee), expr.pattern, expr.scrutinee.span);
      case "match":
        return this.#arms(expr);
      case "block":
        for (const statement of expr.statements) this.#statement(statement);
        if (expr.tail) this.#consume(expr.tail);
        return;
      default:
        forEachChild(expr, (child) => this.#consume(child));
    }
  }

  #call({ callee, args }: ExprOf<"call">): void {
    const kind = callee.ty.kind === "closure" ? this.capturesOf(callee.ty.def).kind : "FnOnce";
    if (kind === "FnOnce") this.#consume(callee);
    else this.#record(this.#place(callee), kind === "Fn" ? "ref" : "refMut", callee.span);
    for (const arg of args) this.#consume(arg);
  }

  #construct(expr: ExprOf<"adt">): void {
    for (const field of expr.fields) this.#consume(field.value);
    const base = expr.base && this.#place(expr.base);
    if (!base) return;
    fieldTypes(expr.variant, expr.ty.args, this.body.owner).forEach((ty, index) => {
      if (expr.fields.some((field) => field.index === index)) return;
      this.#read(extend(base, { kind: "field", ty, index, variant: null }), expr.base!.span);
    });
  }

  #nestedClosure(def: ClosureDef): void {
    for (const capture of this.capturesOf(def).captures) {
      if (!this.#variable(capture.variable, capture.variableTy, capture.span)) continue;
      if (capture.mode === "value") this.#read(capture, capture.span);
      else this.#record(capture, capture.mode, capture.span);
    }
  }

  #arms({ scrutinee, arms }: ExprOf<"match">): void {
    const place = this.#place(scrutinee);
    if (arms.length === 0) this.#record(place, "ref", scrutinee.span);
    for (const arm of arms) {
      this.#match(place, arm.pattern, scrutinee.span);
      if (arm.guard) this.#consume(arm.guard);
      this.#consume(arm.body);
    }
  }

  #statement(statement: Statement): void {
    if (statement.kind === "expr") return this.#consume(statement.expr);
    const { init, pattern, otherwise } = statement;
    this.#match(init && this.#place(init), pattern, (init ?? pattern).span);
    if (otherwise) this.#consume(otherwise);
  }

  #match(place: OuterPlace | null, pattern: Pattern, span: Span): void {
    forEachBinding(pattern, (binding) => this.#declared.add(binding.local));
    if (place) this.#pattern(place, pattern, span);
  }

  #pattern(place: OuterPlace, pattern: Pattern, span: Span): void {
    const descend = (step: Step, inner: Pattern): void => this.#pattern(extend(place, step)!, inner, span);
    switch (pattern.kind) {
      case "constant":
      case "range":
        return this.#record(place, "ref", span);
      case "deref":
        return descend({ kind: "deref", ty: pattern.inner.ty }, pattern.inner);
      case "fields": {
        const variant = pattern.variant?.parent.item.kind === "enum" ? pattern.variant : null;
        if (variant && variant.parent.variants.length > 1) this.#record(place, "ref", span);
        for (const { index, pattern: inner } of pattern.fields) {
          descend({ kind: "field", ty: inner.ty, index, variant }, inner);
        }
        return;
      }
      case "slice": {
        const inners = subpatternsOf(pattern);
        if (pattern.ty.kind === "slice" && !(pattern.rest && inners.length === 1)) this.#record(place, "ref", span);
        for (const inner of inners) descend({ kind: "element", ty: inner.ty }, inner);
        return;
      }
      case "binding":
        if (pattern.mode === "value") this.#read(place, span);
        else this.#record(place, pattern.mode, span);
    }
    for (const inner of subpatternsOf(pattern)) this.#pattern(place, inner, span);
  }
}
