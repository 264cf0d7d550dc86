// An expression as the message of a failed `assert!` shows it: respaced, with the parentheses that macros left out.
import type { SourceMap } from "../../diagnostics/mod.ts";
import {
  type Arm,
  ASSIGNMENT,
  type Block,
  CAST,
  COMPARISON,
  type Expr,
  PRECEDENCE,
  PREFIX,
  RANGE,
  type Statement,
  type TokenTree,
} from "../syntax/mod.ts";
import { TypePrinter } from "./print_types.ts";

export function printExpression(expr: Expr, sources: SourceMap): string {
  const printer = new ExpressionPrinter(sources);
  printer.expr(expr);
  return printer.out.finish();
}

type ExprOf<Kind> = Extract<Expr, { kind: Kind }>;

const POSTFIX = PREFIX + 1;
/** Chains of operators have no limit, so past this depth the source text stands in. */
const MAX_DEPTH = 500;

function precedenceOf(expr: Expr): number {
  switch (expr.kind) {
    case "binary":
      return PRECEDENCE.get(expr.operator)!;
    case "cast":
      return CAST;
    case "range":
      return RANGE;
    case "unary":
    case "borrow":
      return PREFIX;
    case "assign":
    case "compoundAssign":
    case "closure":
      return ASSIGNMENT;
    default:
      return POSTFIX;
  }
}

class ExpressionPrinter extends TypePrinter {
  #depth = 0;

  expr(expr: Expr): void {
    this.out.open(4);
    if (++this.#depth > MAX_DEPTH || !(this.operation(expr) || this.operand(expr))) this.source(expr.span);
    this.#depth--;
    this.out.close();
  }

  /** In parentheses if it binds less tightly than `least`. */
  tight(expr: Expr, least: number): void {
    const isLoose = precedenceOf(expr) < least;
    if (isLoose) this.out.text("(");
    this.expr(expr);
    if (isLoose) this.out.text(")");
  }

  exprs(opening: string, elements: readonly Expr[], closing: string): void {
    this.list(opening, elements, (element) => this.expr(element), closing);
  }

  /** False if `expr` is of another kind. */
  operation(expr: Expr): boolean {
    const out = this.out;
    if (expr.kind === "binary") this.binary(expr);
    else if (expr.kind === "unary" || expr.kind === "borrow") {
      if (expr.kind === "unary") out.text(expr.operator);
      else out.text(`&${expr.isRaw ? "raw " : ""}${expr.isMut ? "mut " : expr.isRaw ? "const " : ""}`);
      this.tight(expr.operand, PREFIX);
    } else if (expr.kind === "cast") {
      this.tight(expr.operand, CAST);
      out.space();
      this.word("as");
      this.type(expr.type);
    } else if (expr.kind === "range") {
      if (expr.start) this.tight(expr.start, RANGE + 1);
      out.text(expr.isInclusive ? "..=" : "..");
      if (expr.end) this.tight(expr.end, RANGE + 1);
    } else if (expr.kind === "call") {
      this.tight(expr.callee, POSTFIX);
      this.exprs("(", expr.args, ")");
    } else if (expr.kind === "methodCall") {
      this.tight(expr.receiver, POSTFIX);
      out.text(".");
      this.segment(expr.method, true);
      this.exprs("(", expr.args, ")");
    } else if (expr.kind === "field") {
      this.tight(expr.base, POSTFIX);
      out.text(".");
      this.name(expr.name);
    } else if (expr.kind === "index") {
      this.tight(expr.base, POSTFIX);
      this.exprs("[", [expr.index], "]");
    } else return false;
    return true;
  }

  binary({ operator, left, right }: ExprOf<"binary">): void {
    const precedence = PRECEDENCE.get(operator)!;
    const opensGenerics = left.kind === "cast" && (operator === "<" || operator === "<<");
    this.tight(left, opensGenerics ? POSTFIX : precedence === COMPARISON ? precedence + 1 : precedence);
    this.out.space();
    this.word(operator);
    this.tight(right, precedence + 1);
  }

  /** False if `expr` is of a kind that is shown as written. */
  operand(expr: Expr): boolean {
    const out = this.out;
    if (expr.kind === "literal") out.text((expr.span as TokenTree).text);
    else if (expr.kind === "path") this.path(expr.path, true);
    else if (expr.kind === "macro") this.macro(expr.call);
    else if (expr.kind === "paren") this.exprs("(", [expr.inner], ")");
    else if (expr.kind === "tuple") this.exprs("(", expr.elements, expr.elements.length === 1 ? ",)" : ")");
    else if (expr.kind === "array" || expr.kind === "repeat") this.array(expr);
    else if (expr.kind === "struct" && !expr.base) this.struct(expr);
    else if (expr.kind === "block" && !expr.label) this.block(expr.isUnsafe ? "unsafe " : "", expr.block);
    else if (expr.kind === "constBlock") this.block("const ", expr.block);
    else if (expr.kind === "if") this.conditional(expr);
    else if (expr.kind === "match") {
      this.braces(() => this.head("match", expr.scrutinee), expr.arms, (arm) => this.arm(arm));
    } else if (expr.kind === "let") {
      out.text("let ");
      this.pattern(expr.pattern);
      out.space();
      this.word("=");
      this.expr(expr.scrutinee);
    } else return false;
    return true;
  }

  array(expr: ExprOf<"array" | "repeat">): void {
    this.out.open(4);
    if (expr.kind === "array") this.exprs("[", expr.elements, "]");
    else {
      this.out.text("[");
      this.expr(expr.element);
      this.word(";");
      this.expr(expr.count.expr);
      this.out.text("]");
    }
    this.out.close();
  }

  struct({ path, fields }: ExprOf<"struct">): void {
    const out = this.out;
    this.path(path, true);
    out.text(" {");
    out.open(4, true);
    fields.forEach(({ name, value }, index) => {
      this.word(index > 0 ? "," : "");
      if (value.span !== name.span) out.text(`${name.name}: `);
      this.expr(value);
    });
    if (fields.length > 0) out.space(-4, ",");
    out.close();
    out.text("}");
  }

  head(keyword: string, subject: Expr): void {
    this.out.text(`${keyword} `);
    this.expr(subject);
    this.out.space();
  }

  braces<T>(printHead: () => void, elements: readonly T[], print: (element: T) => void): void {
    const out = this.out;
    out.open(0, true);
    out.open(0);
    printHead();
    out.text("{");
    out.close();
    for (const element of elements) {
      out.space();
      print(element);
    }
    if (elements.length > 0) out.space(-4);
    out.text("}");
    out.close();
  }

  block(head: string | (() => void), block: Block): void {
    const printHead = typeof head === "string" ? () => this.out.text(head) : head;
    this.braces(printHead, block.statements, (statement) => this.statement(statement));
  }

  conditional(expr: ExprOf<"if">): void {
    let keyword = "if";
    let rung: Expr | null = expr;
    for (; rung?.kind === "if"; rung = rung.otherwise, keyword = " else if") {
      const condition = rung.condition;
      this.block(() => this.head(keyword, condition), rung.then);
    }
    if (rung?.kind === "block") this.block(" else ", rung.block);
  }

  arm({ pattern, guard, body }: Arm): void {
    this.out.open(4);
    this.pattern(pattern);
    this.out.space();
    if (guard) this.head("if", guard);
    this.word("=>");
    this.expr(body);
    if (body.kind !== "block" || body.isUnsafe) this.out.text(",");
    this.out.close();
  }

  statement(statement: Statement): void {
    if (statement.kind === "expr" || statement.kind === "macro") {
      if (statement.kind === "expr") this.expr(statement.expr);
      else this.macro(statement.call);
      if (statement.hasSemicolon) this.out.text(";");
    } else if (statement.kind === "let" && statement.init && !statement.otherwise) {
      this.out.open(4);
      this.out.text("let ");
      this.pattern(statement.pattern);
      if (statement.type) {
        this.word(":");
        this.type(statement.type);
      }
      this.word(" =");
      this.expr(statement.init);
      this.out.text(";");
      this.out.close();
    } else this.source(statement.span);
  }
}
