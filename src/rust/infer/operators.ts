// Unary, binary and compound-assignment operators: built in on scalars, and else calls of the `ops` and `cmp` traits.
import { Failure } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { displayTy, type Expr, libraryTrait, shallow, traitPredicate, type Ty } from "../types/mod.ts";
import { applyDeref, derefTarget, makeMutable, mutableAutoref } from "./autoderef.ts";
import { checkCoerced, coerce } from "./coerce.ts";
import type { AstExpr, BodyContext } from "./context.ts";
import { type Expectation, hint } from "./expectation.ts";
import { checkLiteral, requireSigned } from "./literals.ts";
import { autoref, derefNode, isPlace, traitCall } from "./nodes.ts";

type Operator = ast.ArithmeticOperator | ast.ComparisonOperator;
type Category = "math" | "bitwise" | "shift" | "comparison";

const OPERATORS: Record<Operator, readonly [Category, trait: string, method: string]> = {
  "+": ["math", "ops::Add", "add"],
  "-": ["math", "ops::Sub", "sub"],
  "*": ["math", "ops::Mul", "mul"],
  "/": ["math", "ops::Div", "div"],
  "%": ["math", "ops::Rem", "rem"],
  "&": ["bitwise", "ops::BitAnd", "bitand"],
  "|": ["bitwise", "ops::BitOr", "bitor"],
  "^": ["bitwise", "ops::BitXor", "bitxor"],
  "<<": ["shift", "ops::Shl", "shl"],
  ">>": ["shift", "ops::Shr", "shr"],
  "==": ["comparison", "cmp::PartialEq", "eq"],
  "!=": ["comparison", "cmp::PartialEq", "ne"],
  "<": ["comparison", "cmp::PartialOrd", "lt"],
  "<=": ["comparison", "cmp::PartialOrd", "le"],
  ">": ["comparison", "cmp::PartialOrd", "gt"],
  ">=": ["comparison", "cmp::PartialOrd", "ge"],
};

/** The kind of a type, taking `{integer}` and `{float}` for what they will be. */
function sortOf(ty: Ty): string {
  ty = shallow(ty);
  return ty.kind === "infer" ? ty.data.sort : ty.kind;
}

function isBuiltin(category: Category, left: Ty, right: Ty): boolean {
  const sort = sortOf(left);
  if (sort !== sortOf(right)) return false;
  if (sort === "int") return true;
  if (category === "comparison") return /^(float|bool|char|ptr|fnPtr)$/.test(sort);
  return category === "math" ? sort === "float" : category === "bitwise" && sort === "bool";
}

export function withoutParens(expr: ast.Expr): ast.Expr {
  while (expr.kind === "paren") expr = expr.inner;
  return expr;
}

export function checkUnary(cx: BodyContext, expr: AstExpr<"unary">, expected: Expectation | null): Expr {
  const { operator, span } = expr;
  if (operator === "*") return checkDeref(cx, expr);
  const written = withoutParens(expr.operand);
  const isNumber = written.kind === "literal" && (written.literal.kind === "int" || written.literal.kind === "float");
  if (operator === "-" && isNumber) return checkLiteral(cx, written.literal, span, expected, true);

  const operand = cx.check(expr.operand, expected?.kind === "type" ? hint(expected.ty) : expected);
  const ty = cx.known(operand.ty, operand.span);
  const sort = sortOf(ty);
  if (sort === "error") return cx.errorExpr(span);
  if (sort === "never" && operator === "!") return operand;
  if (sort === "int" || sort === (operator === "-" ? "float" : "bool")) {
    if (operator === "-") requireSigned(cx, ty, span);
    return { kind: "unary", ty, span, operator, operand };
  }
  const method = operator === "-" ? ["ops::Neg", "neg"] as const : ["ops::Not", "not"] as const;
  if (!hasImpl(cx, method[0], [ty], expr)) {
    cx.report("E0600", span, `the operator \`${operator}\` does not apply to \`${displayTy(ty)}\``);
    return cx.errorExpr(span);
  }
  return traitCall(cx, method, [ty], [operand], "operator", span);
}

function checkDeref(cx: BodyContext, expr: AstExpr<"unary">): Expr {
  const operand = cx.check(expr.operand);
  const ty = cx.known(operand.ty, operand.span);
  if (ty.kind === "ptr") return derefNode(operand, ty.args[0], expr.span);
  const target = derefTarget(cx, ty, expr.span);
  if (target) return applyDeref(cx, operand, target, expr.span);
  if (ty.kind !== "error" && (ty.kind !== "adt" || !hasImpl(cx, "ops::Deref", [ty], expr))) {
    cx.report("E0614", expr.span, `\`${displayTy(ty)}\` cannot be dereferenced`);
  }
  return cx.errorExpr(expr.span);
}

/** Throws if the "no" may be kiln's own gap. */
function hasImpl(cx: BodyContext, traitPath: string, args: readonly Ty[], { span }: ast.Expr): boolean {
  const reason = cx.whyNot(traitPredicate(libraryTrait(cx.session, traitPath), args), span);
  if (reason?.level === "unsupported") throw new Failure(reason);
  return reason === null;
}

export function checkBinary(cx: BodyContext, expr: AstExpr<"binary">): Expr {
  // `a + b + c + …` leans left, and may be longer than the stack is deep.
  const spine = [expr];
  for (let { left } = expr; left.kind === "binary"; { left } = left) spine.push(left);
  let value = cx.check(spine.at(-1)!.left);
  for (let step = spine.pop(); step; step = spine.pop()) {
    const { operator, span } = step;
    if (operator !== "&&" && operator !== "||") value = checkOperation(cx, step, operator, value);
    else {
      const left = coerce(cx, value, cx.types.bool);
      const leftDiverges = cx.diverges;
      value = {
        kind: "logical",
        ty: cx.types.bool,
        span,
        operator,
        left,
        right: checkCoerced(cx, step.right, cx.types.bool),
      };
      cx.diverges = leftDiverges;
    }
  }
  return value;
}

export function checkCompoundAssign(cx: BodyContext, expr: AstExpr<"compoundAssign">): Expr {
  const target = cx.check(expr.target);
  if (!isPlace(target) && target.ty.kind !== "error") {
    cx.report("E0067", expr.operatorSpan, `the left side of \`${expr.operator}=\` is not a place`);
  }
  makeMutable(cx, target);
  return checkOperation(cx, { ...expr, right: expr.value }, expr.operator, target);
}

type Operation = AstExpr<"binary"> | (AstExpr<"compoundAssign"> & { readonly right: ast.Expr });

function builtinNode(expr: Operation, operator: Operator, left: Expr, right: Expr): Expr {
  const { span } = expr;
  if (expr.kind === "compoundAssign") {
    return {
      kind: "compoundAssign",
      ty: left.ty.types.unit,
      span,
      operator: expr.operator,
      target: left,
      value: right,
    };
  }
  return {
    kind: "binary",
    ty: OPERATORS[operator][0] === "comparison" ? left.ty.types.bool : left.ty,
    span,
    operator,
    left,
    right,
  };
}

function checkOperation(cx: BodyContext, expr: Operation, operator: Operator, left: Expr): Expr {
  const [category] = OPERATORS[operator];
  if (sortOf(left.ty) === "never") left = coerce(cx, left, cx.table.fresh());
  const leftTy = cx.settle(left.ty);
  if (leftTy.kind === "error") {
    cx.check(expr.right);
    return cx.errorExpr(expr.span);
  }
  if (!isBuiltin(category, leftTy, leftTy)) return checkOverloaded(cx, expr, operator, left, null);
  if (leftTy.kind === "ptr" || leftTy.kind === "fnPtr") {
    return builtinNode(expr, operator, left, checkCoerced(cx, expr.right, leftTy));
  }
  let right = cx.check(expr.right, category === "shift" || leftTy.kind === "char" ? null : hint(leftTy));
  if (sortOf(right.ty) === "never") right = coerce(cx, right, leftTy);
  if (!isBuiltin(category, leftTy, cx.settle(right.ty))) return checkOverloaded(cx, expr, operator, left, right);
  if (category !== "shift" && !cx.demand(right.span, leftTy, right.ty) && category !== "comparison") {
    cx.report(
      "E0277",
      expr.operatorSpan,
      `no \`${operator}\` takes \`${displayTy(leftTy)}\` and \`${displayTy(right.ty)}\``,
    );
  }
  return builtinNode(expr, operator, left, right);
}

function withoutReference(ty: Ty): Ty {
  ty = shallow(ty);
  return ty.kind === "ref" && !ty.data ? shallow(ty.args[0]) : ty;
}

function checkOverloaded(cx: BodyContext, expr: Operation, operator: Operator, left: Expr, checked: Expr | null): Expr {
  const [category, traitName, methodName] = OPERATORS[operator];
  const isAssignment = expr.kind === "compoundAssign";
  const method = isAssignment
    ? [`${traitName}Assign`, `${methodName}_assign`] as const
    : [traitName, methodName] as const;
  const rightTy = cx.table.fresh();
  if (!hasImpl(cx, method[0], [left.ty, rightTy], expr)) {
    if (!checked) cx.check(expr.right);
    const [code, span, shown] = isAssignment
      ? ["E0368", expr.span, `${operator}=`]
      : ["E0369", expr.operatorSpan, operator];
    cx.report(code, span, `the operator \`${shown}\` does not apply to \`${displayTy(left.ty)}\``);
    return cx.errorExpr(expr.span);
  }
  const call = traitCall(cx, method, [left.ty, rightTy], [], "operator", expr.span, expr.operatorSpan);
  cx.goals.run();
  const right = checked ? coerce(cx, checked, rightTy) : checkCoerced(cx, expr.right, rightTy);
  if (category === "comparison") call.args = [autoref(left, false), autoref(right, false)];
  else call.args = [isAssignment ? mutableAutoref(cx, left, true) : left, right];

  // `1 + &x` has the types of `1 + x`, which no choice among the impls could tell while they are `{integer}`.
  const [leftValue, rightValue] = [withoutReference(left.ty), withoutReference(cx.settle(right.ty))];
  if (category !== "comparison" && isBuiltin(category, leftValue, rightValue)) {
    if (category !== "shift") cx.table.unify(leftValue, rightValue);
    if (!isAssignment) cx.table.unify(call.ty, leftValue);
  }
  cx.builtinForms.set(
    call,
    () =>
      isBuiltin(category, left.ty, right.ty) ? { ...builtinNode(expr, operator, left, right), span: call.span } : null,
  );
  return call;
}
