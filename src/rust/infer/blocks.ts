// Blocks, their statements, and the `break`s that leave a labelled one.
import type { ast } from "../syntax/mod.ts";
import { type Expr, type ExprOf, isUnit, shallow, type Statement, type Ty } from "../types/mod.ts";
import { makeMutable } from "./autoderef.ts";
import { checkCoerced, coerce } from "./coerce.ts";
import type { AstExpr, BodyContext, Breakable } from "./context.ts";
import { type Expectation, firmType, forBranches, hasType } from "./expectation.ts";
import { Merge } from "./merge.ts";
import { blockNode, isPlace } from "./nodes.ts";
import { borrowsExplicitly, checkPattern } from "./patterns.ts";

export function checkBlock(cx: BodyContext, block: ast.Block, expected: Expectation | null): ExprOf<"block"> {
  const wanted = firmType(expected);
  const node = checkContents(cx, block, expected);
  if (node.tail && wanted) {
    node.tail = coerce(cx, node.tail, wanted);
    node.ty = wanted;
  }
  return node;
}

/** The block with its own type: its tail's, or `!` if it has none and cannot complete. */
function checkContents(cx: BodyContext, block: ast.Block, expected: Expectation | null): ExprOf<"block"> {
  const divergedBefore = cx.diverges;
  cx.diverges = false;
  const statements = block.statements.map((statement) => checkStatement(cx, statement));
  const tail = block.tail && cx.check(block.tail, expected);
  const ty = tail?.ty ?? (cx.diverges ? cx.types.never : cx.types.unit);
  cx.diverges ||= divergedBefore;
  return blockNode(statements, tail, ty, block.span);
}

export function checkBlockExpr(cx: BodyContext, expr: AstExpr<"block">, expected: Expectation | null): Expr {
  let node: ExprOf<"block">;
  if (!expr.label) node = checkBlock(cx, expr.block, expected);
  else {
    const exits = new Exits(cx, expr, expected);
    node = checkContents(cx, expr.block, forBranches(expected));
    if (node.tail) exits.addValue(node.tail, (coerced) => node.tail = coerced);
    else if (isUnit(node.ty)) exits.addValue(cx.unitExpr(expr.span), () => {});
    node.ty = exits.finish();
    node.target = expr;
  }
  node.isUnsafe = expr.isUnsafe;
  return { ...node, span: expr.span };
}

/** The values with which a `loop` or labelled block is left. */
export class Exits implements Breakable {
  readonly expected: Expectation | null;
  isLeft = false;
  readonly #merge: Merge;
  readonly #stores: ((coerced: Expr) => void)[] = [];

  constructor(private readonly cx: BodyContext, target: ast.Expr, expected: Expectation | null) {
    this.expected = forBranches(expected);
    this.#merge = new Merge(cx, firmType(expected));
    cx.breakables.set(target, this);
  }

  addValue(value: Expr, store: (coerced: Expr) => void): void {
    this.#merge.add(value);
    this.#stores.push(store);
  }

  finish(): Ty {
    if (this.isLeft) this.cx.diverges = false;
    if (this.#stores.length === 0) return this.cx.types.never;
    const ty = this.#merge.finish();
    this.#stores.forEach((store, index) => store(this.#merge.values[index]!));
    return ty;
  }
}

function checkStatement(cx: BodyContext, statement: ast.Statement): Statement {
  const { span } = statement;
  if (statement.kind === "let") return checkLet(cx, statement);
  if (statement.kind !== "expr") return { kind: "expr", expr: cx.check(statement as ast.Broken), span };
  const expr = statement.hasSemicolon ? cx.check(statement.expr) : checkCoerced(cx, statement.expr, cx.types.unit);
  return { kind: "expr", expr, span };
}

/** The value that `patterns` are matched against. A place stays one, so that they can borrow from it. */
export function checkScrutinee(
  cx: BodyContext,
  expr: ast.Expr,
  patterns: readonly ast.Pattern[],
  expected: Expectation | null = null,
): Expr {
  const value = cx.check(expr, expected);
  if (patterns.some((pattern) => borrowsExplicitly(pattern, true))) makeMutable(cx, value);
  const takesAnyType = shallow(value.ty).kind === "never" && !isPlace(value) && patterns.length > 0 && !expected;
  return takesAnyType ? coerce(cx, value, cx.table.fresh()) : value;
}

function checkLet(cx: BodyContext, statement: Extract<ast.Statement, { kind: "let" }>): Statement {
  const declared = statement.type && cx.lowerType(statement.type);
  let init = statement.init && checkScrutinee(cx, statement.init, [statement.pattern], declared && hasType(declared));
  if (init && declared) {
    if (isPlace(init) && borrowsExplicitly(statement.pattern, false)) cx.demand(init.span, declared, init.ty);
    else init = coerce(cx, init, declared);
  }
  const pattern = checkPattern(cx, statement.pattern, declared ?? init?.ty ?? cx.table.fresh());
  if (pattern.kind === "binding" && init?.kind === "fnItem") cx.functionAliases.set(pattern.local, init);
  const diverges = cx.diverges;
  const otherwise = statement.otherwise && coerce(cx, checkBlock(cx, statement.otherwise, null), cx.types.never);
  cx.diverges = diverges;
  return { kind: "let", pattern, init, otherwise, annotation: statement.type, span: statement.span };
}
