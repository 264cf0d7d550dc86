// Replaces every inference variable in a finished body by the type that it came to stand for.
import type { Span } from "../../diagnostics/mod.ts";
import { type Expr, HAS_INFER, type Pattern, resolve, type Statement, type Ty, type TypedBody } from "../types/mod.ts";
import { type BodyContext, cannotInfer } from "./context.ts";

export function finalType(cx: BodyContext, ty: Ty, span: Span): Ty {
  ty = resolve(ty);
  if (cx.opaques) ty = cx.opaques.reveal(ty);
  if (ty.flags & HAS_INFER) throw cannotInfer(span);
  return ty;
}

export function writeBack(cx: BodyContext, body: TypedBody): void {
  new Writeback(cx).run(body);
}

/** Works from a list rather than by recursion, since operator chains and `else if` ladders run deep. */
class Writeback {
  readonly #pending: Expr[] = [];

  constructor(private readonly cx: BodyContext) {}

  run(body: TypedBody): void {
    for (const param of body.params) this.#pattern(param);
    body.value = this.#child(body.value);
    for (let expr = this.#pending.pop(); expr; expr = this.#pending.pop()) this.#expr(expr);
    body.returnTy = finalType(this.cx, body.returnTy, body.value.span);
  }

  #child<E extends Expr | null>(expr: E): E | Expr {
    if (!expr) return expr;
    const final = (expr.kind === "call" && this.cx.builtinForms.get(expr)?.()) || expr;
    this.#pending.push(final);
    return final;
  }

  #children(exprs: Expr[]): void {
    for (let index = 0; index < exprs.length; index++) exprs[index] = this.#child(exprs[index]!);
  }

  #expr(expr: Expr): void {
    expr.ty = finalType(this.cx, expr.ty, expr.span);
    switch (expr.kind) {
      case "namedConst":
        expr.args = expr.args.map((arg) => finalType(this.cx, arg, expr.span));
        break;
      case "offsetOf":
        expr.container = finalType(this.cx, expr.container, expr.span);
        break;
      case "deref":
      case "borrow":
      case "unary":
      case "cast":
      case "coerce":
        expr.operand = this.#child(expr.operand);
        break;
      case "index":
        expr.index = this.#child(expr.index);
        expr.base = this.#child(expr.base);
        break;
      case "field":
        expr.base = this.#child(expr.base);
        break;
      case "binary":
      case "logical":
        expr.left = this.#child(expr.left);
        expr.right = this.#child(expr.right);
        break;
      case "assign":
      case "compoundAssign":
        expr.target = this.#child(expr.target);
        expr.value = this.#child(expr.value);
        break;
      case "call":
        expr.callee = this.#child(expr.callee);
        this.#children(expr.args);
        break;
      case "tuple":
      case "array":
        this.#children(expr.elements);
        break;
      case "repeat":
        expr.element = this.#child(expr.element);
        break;
      case "adt":
        for (const field of expr.fields) field.value = this.#child(field.value);
        expr.base = this.#child(expr.base);
        break;
      case "block":
        for (const statement of expr.statements) this.#statement(statement);
        expr.tail = this.#child(expr.tail);
        break;
      case "if":
        expr.condition = this.#child(expr.condition);
        expr.then = this.#child(expr.then);
        expr.otherwise = this.#child(expr.otherwise);
        break;
      case "let":
        this.#pattern(expr.pattern);
        expr.scrutinee = this.#child(expr.scrutinee);
        break;
      case "match":
        expr.scrutinee = this.#child(expr.scrutinee);
        for (const arm of expr.arms) {
          this.#pattern(arm.pattern);
          arm.guard = this.#child(arm.guard);
          arm.body = this.#child(arm.body);
        }
        break;
      case "loop":
        expr.body = this.#child(expr.body);
        break;
      case "break":
      case "return":
        expr.value = this.#child(expr.value);
    }
  }

  #statement(statement: Statement): void {
    if (statement.kind === "expr") statement.expr = this.#child(statement.expr);
    else {
      this.#pattern(statement.pattern);
      statement.init = this.#child(statement.init);
      statement.otherwise = this.#child(statement.otherwise);
    }
  }

  #pattern(pattern: Pattern | null): void {
    if (!pattern) return;
    pattern.ty = finalType(this.cx, pattern.ty, pattern.span);
    switch (pattern.kind) {
      case "binding":
        return this.#pattern(pattern.subpattern);
      case "deref":
        return this.#pattern(pattern.inner);
      case "fields":
        return pattern.fields.forEach((field) => this.#pattern(field.pattern));
      case "slice":
        return [...pattern.prefix, pattern.rest, ...pattern.suffix].forEach((inner) => this.#pattern(inner));
      case "or":
        return pattern.alternatives.forEach((inner) => this.#pattern(inner));
      case "constant":
        pattern.value = this.#child(pattern.value);
        return;
      case "range":
        pattern.start = this.#child(pattern.start);
        pattern.end = this.#child(pattern.end);
    }
  }
}
