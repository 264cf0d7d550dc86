// Resolves expressions in place. Each function returns the node that takes its argument's place.
import { error } from "../../diagnostics/mod.ts";
import type { AnonConstDef, ClosureDef, Def, InlineConstDef } from "../defs.ts";
import { type ast, parseExpression } from "../syntax/mod.ts";
import { moveConstArguments } from "./const_arguments.ts";
import { barredUse, isBarred, isLoneName, mayBeLoneName } from "./const_generics.ts";
import { barrier, breakable, type Enclosure, resolveJump } from "./jumps.ts";
import { broken } from "./modules.ts";
import { AS_STRUCT, AS_VALUE, resolvePath } from "./paths.ts";
import { bindParameters, bindPattern } from "./patterns.ts";
import type { Walker } from "./walker.ts";

type ExprOf<Kind extends ast.Expr["kind"]> = Extract<ast.Expr, { kind: Kind }>;

export function resolveExpr(walker: Walker, expr: ast.Expr): ast.Expr {
  switch (expr.kind) {
    case "literal":
    case "underscore":
    case "broken":
      break;
    case "path":
      resolvePath(walker, expr.path, AS_VALUE);
      break;
    case "binary":
      resolveChain(walker, expr);
      break;
    case "unary":
    case "borrow":
    case "await":
    case "try":
      expr.operand = resolveExpr(walker, expr.operand);
      break;
    case "assign":
    case "compoundAssign":
      expr.target = resolveExpr(walker, expr.target);
      expr.value = resolveExpr(walker, expr.value);
      break;
    case "cast":
      expr.operand = resolveExpr(walker, expr.operand);
      expr.type = walker.type(expr.type);
      break;
    case "call":
      expr.callee = resolveExpr(walker, expr.callee);
      moveConstArguments(walker, expr);
      resolveList(walker, expr.args);
      break;
    case "methodCall":
      expr.scope = walker.rib;
      expr.receiver = resolveExpr(walker, expr.receiver);
      if (expr.method.args) walker.genericArgs(expr.method.args);
      resolveList(walker, expr.args);
      break;
    case "field":
      expr.base = resolveExpr(walker, expr.base);
      break;
    case "index":
      expr.base = resolveExpr(walker, expr.base);
      expr.index = resolveExpr(walker, expr.index);
      break;
    case "range":
      expr.start &&= resolveExpr(walker, expr.start);
      expr.end &&= resolveExpr(walker, expr.end);
      break;
    case "tuple":
    case "array":
      resolveList(walker, expr.elements);
      break;
    case "repeat":
      expr.element = resolveExpr(walker, expr.element);
      resolveConstArg(walker, expr.count, "consts");
      break;
    case "struct":
      resolveStruct(walker, expr);
      break;
    case "paren":
      expr.inner = resolveExpr(walker, expr.inner);
      break;
    case "offsetOf":
      expr.type = walker.type(expr.type);
      break;
    case "attributed":
    case "macro":
      return resolveOptional(walker, expr) ??
        broken(error(null, expr.span, "`cfg` cannot remove an expression from this position"));
    default:
      return resolveControlFlow(walker, expr);
  }
  return expr;
}

function resolveControlFlow(walker: Walker, expr: ast.Expr): ast.Expr {
  switch (expr.kind) {
    case "block":
      if (expr.label) enclosed(walker, breakable(walker.crate.context, "block", expr), expr.block);
      else walker.block(expr.block);
      break;
    case "constBlock":
      expr.def = walker.createDef<InlineConstDef>("inlineConst", expr.span, null);
      insideConstant(walker, expr.def, () => walker.block(expr.block));
      break;
    case "async":
      expr.body = resolveExpr(walker, expr.body);
      break;
    case "closure":
      resolveClosure(walker, expr);
      break;
    case "if":
      resolveLadder(walker, expr);
      break;
    case "let":
      expr.scrutinee = resolveExpr(walker, expr.scrutinee);
      expr.pattern = bindPattern(walker, expr.pattern, true);
      break;
    case "match":
      expr.scrutinee = resolveExpr(walker, expr.scrutinee);
      expr.arms = expr.arms.filter((arm) => resolveArm(walker, arm));
      break;
    case "loop":
    case "while":
    case "for":
      resolveLoop(walker, expr);
      break;
    case "return":
      expr.value &&= resolveExpr(walker, expr.value);
      break;
    case "break":
      expr.value &&= resolveExpr(walker, expr.value);
      return resolveJump(walker.enclosures, expr);
    case "continue":
      return resolveJump(walker.enclosures, expr);
  }
  return expr;
}

/** Null if `cfg` removes the expression. */
export function resolveOptional(walker: Walker, expr: ast.Expr): ast.Expr | null {
  if (expr.kind === "macro") {
    return walker.expand(expr.call, (output) => resolveOptional(walker, parseExpression(output.trees, output, true)));
  }
  if (expr.kind !== "attributed") return resolveExpr(walker, expr);
  const active = walker.isActive(expr.attrs, expr.span);
  return active === true ? resolveOptional(walker, expr.inner) : active || null;
}

function resolveList(walker: Walker, list: ast.Expr[]): void {
  let kept = 0;
  for (let index = 0; index < list.length; index++) {
    const element = resolveOptional(walker, list[index]!);
    if (element) list[kept++] = element;
  }
  if (kept < list.length) list.length = kept;
}

/** A loop, since `a + b + …` nests to the left without limit. */
function resolveChain(walker: Walker, last: ExprOf<"binary">): void {
  const links = [last];
  let first = last;
  while (first.left.kind === "binary") links.push(first = first.left);
  first.left = resolveExpr(walker, first.left);
  for (let link = links.pop(); link; link = links.pop()) link.right = resolveExpr(walker, link.right);
}

/** A loop, since `else if` nests without limit. */
function resolveLadder(walker: Walker, step: ExprOf<"if">): void {
  const outer = walker.variables.stack.length;
  for (;; step = step.otherwise) {
    step.condition = resolveExpr(walker, step.condition);
    walker.block(step.then);
    walker.variables.truncate(outer);
    if (step.otherwise?.kind !== "if") break;
  }
  step.otherwise &&= resolveExpr(walker, step.otherwise);
}

function resolveStruct(walker: Walker, expr: ExprOf<"struct">): void {
  resolvePath(walker, expr.path, AS_STRUCT);
  expr.fields = expr.fields.filter((field) => {
    const active = walker.isActive(field.attrs, field.value.span);
    if (active) field.value = active === true ? resolveExpr(walker, field.value) : active;
    return active;
  });
  expr.base &&= resolveExpr(walker, expr.base);
}

/** False if `cfg` removes the arm. */
function resolveArm(walker: Walker, arm: ast.Arm): boolean {
  const active = walker.isActive(arm.attrs, arm.span);
  if (!active) return false;
  const outer = walker.variables.stack.length;
  arm.pattern = bindPattern(walker, arm.pattern, true);
  arm.guard &&= resolveExpr(walker, arm.guard);
  arm.body = active === true ? resolveExpr(walker, arm.body) : active;
  walker.variables.truncate(outer);
  return true;
}

function resolveLoop(walker: Walker, loop: ExprOf<"loop" | "while" | "for">): void {
  const outer = walker.variables.stack.length;
  if (loop.kind === "for") {
    loop.iterable = resolveExpr(walker, loop.iterable);
    loop.pattern = bindPattern(walker, loop.pattern, false);
  } else if (loop.kind === "while") {
    walker.enclosures.push(breakable(walker.crate.context, "condition", loop));
    loop.condition = resolveExpr(walker, loop.condition);
    walker.enclosures.pop();
  }
  enclosed(walker, breakable(walker.crate.context, "loop", loop), loop.body);
  walker.variables.truncate(outer);
}

function enclosed(walker: Walker, enclosure: Enclosure, block: ast.Block): void {
  walker.enclosures.push(enclosure);
  walker.block(block);
  walker.enclosures.pop();
}

function resolveClosure(walker: Walker, closure: ExprOf<"closure">): void {
  const { owner } = walker;
  const outer = walker.variables.stack.length;
  walker.owner = closure.def = walker.createDef<ClosureDef>("closure", closure.span, null);
  walker.enclosures.push(barrier(walker.crate.context, "closure", closure.span));
  closure.params = closure.params.filter((param) => {
    const active = walker.isActive(param.attrs, param.pattern.span);
    if (active) param.type = active === true ? param.type && walker.type(param.type) : active;
    return active;
  });
  closure.output &&= walker.type(closure.output);
  bindParameters(walker, closure.params);
  closure.body = resolveExpr(walker, closure.body);
  walker.enclosures.pop();
  walker.variables.truncate(outer);
  walker.owner = owner;
}

function insideConstant(walker: Walker, def: Def, resolve: () => void): void {
  const { owner } = walker;
  walker.owner = def;
  walker.constDepth++;
  walker.enclosures.push(barrier(walker.crate.context, "constant", def.span));
  resolve();
  walker.enclosures.pop();
  walker.constDepth--;
  walker.owner = owner;
}

/** `barred` are the generic parameters that the argument may not compute with. */
export function resolveConstArg(walker: Walker, arg: ast.ConstArg, barred: "consts" | "all"): void {
  const { barredGenerics: outer, genericUses: outerUses } = walker;
  const isUndecided = mayBeLoneName(arg.expr) && outer !== "all";
  if (!isUndecided && outer !== "all") walker.barredGenerics = barred;
  const uses = walker.genericUses = isUndecided ? [] as NonNullable<Walker["genericUses"]> : null;
  arg.def = walker.createDef<AnonConstDef>("anonConst", arg.span, arg);
  insideConstant(walker, arg.def, () => void (arg.expr = resolveExpr(walker, arg.expr)));
  const misuse = !isLoneName(arg.expr) && uses?.find(({ generic }) => isBarred(generic, barred));
  if (misuse) arg.expr = barredUse(misuse.name, misuse.span);
  walker.barredGenerics = outer;
  walker.genericUses = outerUses;
}
