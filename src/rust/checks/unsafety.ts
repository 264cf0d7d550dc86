// Finds operations that need `unsafe` and lack it (E0133). Closures and inline consts inherit their surroundings.
import { type Diagnostic, error, type Span } from "../../diagnostics/mod.ts";
import { forEachChild, subpatternsOf } from "../captures/mod.ts";
import { type BodyOwner, type Def, findAttribute, libraryName, type StaticDef } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";
import { query } from "../query.ts";
import { defPath, type Expr, type ExprOf, fnSigOf, isUnion, type Pattern, type Ty } from "../types/mod.ts";
import { lintLevel } from "./lints/levels.ts";
import { forEachPattern, forEachPatternValue } from "./walk_body.ts";

/** Library functions that were safe to call until the 2024 edition. */
const UNSAFE_SINCE_2024 = ["set_var", "remove_var", "before_exec"];

/** The errors and warnings of an item's body, those of the bodies nested in it included. */
export const unsafetyDiagnostics: (def: BodyOwner) => readonly Diagnostic[] = query(
  (def) => ({ action: `checking \`${defPath(def)}\``, span: def.span }),
  (def) => {
    const checker = new UnsafetyChecker(def);
    checker.visitBody(def);
    return checker.diagnostics;
  },
);

function hasTargetFeatures({ attrs }: Def): boolean {
  return Boolean(findAttribute(attrs, "target_feature"));
}

function needsUnsafeToCall(callee: Ty, call: Span): boolean {
  if (callee.kind === "fnPtr") return callee.data.isUnsafe;
  if (callee.kind !== "fnItem" || callee.def.kind !== "fn") return false;
  if (call.ctx.edition < 2024 && UNSAFE_SINCE_2024.includes(libraryName(callee.def) ?? "")) return false;
  return fnSigOf(callee.def).header.isUnsafe;
}

class UnsafetyChecker {
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly owner: BodyOwner) {}

  visitBody(def: BodyOwner): void {
    const body = typedBody(def);
    for (const param of body.params) this.visitPattern(param, false);
    this.visit(body.value);
  }

  private readonly visit = (expr: Expr): void => {
    switch (expr.kind) {
      case "scalar":
      case "local":
        return;
      case "closure":
      case "inlineConst":
        return this.visitBody(expr.def);
      case "static":
        return this.visitStatic(expr.def, expr.span);
      case "borrow":
        if (expr.isRaw) return this.visitAddressOf(expr.operand);
        break;
      case "assign":
        this.visitAssigned(expr.target);
        return this.visit(expr.value);
      case "deref":
        if (expr.operand.ty.kind === "ptr") {
          this.require(expr.span, "dereferencing a raw pointer", "it may be null, dangling or misaligned");
        }
        break;
      case "field":
        if (isUnion(expr.base.ty)) this.requireForUnion(expr.span);
        break;
      case "call":
        this.visitCall(expr);
        break;
      case "block":
        if (expr.isUnsafe) return;
    }
    forEachPattern(expr, (pattern) => this.visitPattern(pattern, false));
    forEachChild(expr, this.visit);
  };

  private visitCall({ callee: { ty }, span }: ExprOf<"call">): void {
    if (ty.kind === "fnItem" && hasTargetFeatures(ty.def) && !hasTargetFeatures(this.owner)) {
      return this.require(
        span,
        `calling \`${defPath(ty.def, [], this.owner.crate)}\``,
        "the processor may lack the features that it enables",
      );
    }
    if (!needsUnsafeToCall(ty, span)) return;
    if (ty.kind === "fnItem" && libraryName(ty.def) === "assembly") {
      return this.require(span, "inline assembly", "the compiler cannot check what it does");
    }
    const callee = ty.kind === "fnItem"
      ? `the unsafe function \`${defPath(ty.def, [], this.owner.crate)}\``
      : "an unsafe function pointer";
    this.require(span, `calling ${callee}`, "it has conditions that the compiler cannot check");
  }

  private visitStatic(def: StaticDef, span: Span): void {
    if (def.item.isMut) {
      this.require(span, `using the mutable static \`${def.name}\``, "other code may be changing it at the same time");
    } else if (def.isForeign && !def.item.isSafe) {
      this.require(span, `using the extern static \`${def.name}\``, "nothing checks what foreign code stores in it");
    }
  }

  /** Taking an address reads nothing, so some places that are otherwise unsafe are safe here. */
  private visitAddressOf(place: Expr): void {
    if (place.kind === "deref") this.visit(place.operand);
    else if (place.kind !== "static") this.visitAssigned(place);
  }

  /** Naming a union's field without reading it is safe. */
  private visitAssigned(place: Expr): void {
    while (place.kind === "field") place = place.base;
    this.visit(place);
  }

  private visitPattern(pattern: Pattern, isInUnion: boolean): void {
    if (pattern.kind === "wild") return;
    if (isInUnion && pattern.kind !== "or") return this.requireForUnion(pattern.span);
    if (pattern.kind === "constant" || pattern.kind === "range") forEachPatternValue(pattern, this.visit);
    for (const inner of subpatternsOf(pattern)) {
      this.visitPattern(inner, isInUnion || (pattern.kind === "fields" && isUnion(pattern.ty)));
    }
  }

  private requireForUnion(span: Span): void {
    this.require(span, "reading a union's field", "the union may hold another field's bytes");
  }

  private require(span: Span, operation: string, risk: string): void {
    const isInUnsafeFn = this.owner.kind === "fn" && this.owner.item.isUnsafe;
    const level = isInUnsafeFn
      ? lintLevel("unsafe_op_in_unsafe_fn", this.owner, span, span.ctx.edition >= 2024 ? "warn" : "allow")
      : "deny";
    if (level === "allow") return;
    const diagnostic = error("E0133", span, `${operation} needs an \`unsafe\` block`, {
      label: "not inside `unsafe { … }`",
      notes: [{ level: "note", message: `it is unsafe because ${risk}` }],
    });
    this.diagnostics.push(level === "warn" ? { ...diagnostic, level: "warning" } : diagnostic);
  }
}
