// Resolves a block in two passes: the first expands its statement macros and declares its items, which are visible
// throughout it; the second goes through the statements in order.
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { type ast, parseStatements } from "../syntax/mod.ts";
import { moduleErrors } from "./audit.ts";
import { collectItem } from "./collect.ts";
import { collecting } from "./crate_state.ts";
import { type Cursor, whenMacroIsKnown } from "./cursor.ts";
import { stateOf } from "./items.ts";
import { broken, type MacroScope, Module } from "./modules.ts";
import { bindPattern } from "./patterns.ts";
import { moduleRib } from "./rib.ts";
import type { Walker } from "./walker.ts";

/** A statement, with the place that the first pass found for it. A nested list is the output of a macro call. */
type Placed = {
  readonly statement: ast.Statement;
  readonly macros: MacroScope | null;
  readonly depth: number;
  /** It ends a macro call that has a semicolon. */
  readonly isTerminated: boolean;
} | Placed[];

export function resolveBlock(walker: Walker, block: ast.Block): void {
  const outer = walker.variables.stack.length;
  const written = block.statements;
  // A derive may copy a type, and the blocks in it, after they were resolved.
  if (block.tail) {
    written.push({ kind: "expr", span: block.tail.span, attrs: [], expr: block.tail, hasSemicolon: false });
  }
  const final = written.at(-1);
  if (final?.kind === "macro" && !final.hasSemicolon && final.call.args.text !== "{") {
    const { span, attrs, call } = final;
    written[written.length - 1] = {
      kind: "expr",
      span,
      attrs,
      expr: { kind: "macro", span, call },
      hasSemicolon: false,
    };
  }
  block.statements = [];
  block.tail = null;
  if (written.some(({ kind }) => kind !== "let" && kind !== "expr")) resolveWithItems(walker, block, written);
  else for (const statement of written) addStatement(walker, block, statement);
  const last = block.statements.at(-1);
  if (last?.kind === "expr" && !last.hasSemicolon) {
    block.statements.pop();
    block.tail = last.expr;
  }
  walker.variables.truncate(outer);
}

function resolveWithItems(walker: Walker, block: ast.Block, written: readonly ast.Statement[]): void {
  const { rib, macros, depth, folder, crate } = walker;
  const module = new Module("", walker.owner, crate, block.span, rib.module);
  const inner = moduleRib(module, rib);
  inner.outerVariables = walker.variables.byName;
  const diagnostics: Diagnostic[] = [];
  const { contents } = module;
  const cursor: Cursor = { rib: inner, macros, depth, folder, contents, origin: null, diagnostics, foreignAbi: null };
  const placed: Placed[] = [];
  collecting(crate, () => placeStatements(walker, cursor, written, placed, false));
  if (!module.isEmpty()) {
    walker.rib = inner;
    (stateOf(walker.item).blocks ??= []).push(module);
    if (crate.isSelected) moduleErrors(module, diagnostics);
  }
  for (const diagnostic of diagnostics) block.statements.push(broken(diagnostic));
  addPlaced(walker, block, placed);
  Object.assign(walker, { rib, macros, depth });
}

function placeStatements(
  walker: Walker,
  cursor: Cursor,
  statements: readonly ast.Statement[],
  placed: Placed[],
  hasSemicolon: boolean,
): void {
  for (const statement of statements) {
    const isTerminated = hasSemicolon && statement === statements.at(-1);
    if (statement.kind === "item") collectItem(cursor, statement.item);
    else if (statement.kind === "macro") {
      placeMacro(walker, cursor, statement, placed, isTerminated);
      continue;
    } else if (statement.kind === "broken") blindBlock(walker, cursor.rib.module, statement.diagnostic);
    placed.push({ statement, macros: cursor.macros, depth: cursor.depth, isTerminated });
  }
}

/** A statement that kiln cannot read may declare names in its block, and impls for the types of its body. */
function blindBlock({ item, crate }: Walker, block: Module, diagnostic: Diagnostic): void {
  block.blindedBy ??= diagnostic;
  if (diagnostic.level === "error") return;
  stateOf(item).blindedBy ??= diagnostic;
  // `const _` exists to hide impls for the types outside it.
  if (item.name === "_") crate.blindedBy ??= diagnostic;
}

function placeMacro(
  walker: Walker,
  cursor: Cursor,
  statement: ast.Statement & { kind: "macro" },
  placed: Placed[],
  isTerminated: boolean,
): void {
  const active = walker.isActive(statement.attrs, statement.span);
  if (active === false) return;
  const output: Placed[] = [];
  placed.push(output);
  if (active !== true) return placeStatements(walker, cursor, [active], output, false);
  whenMacroIsKnown(cursor, statement.call, (inner, expanded) => {
    const statements = "level" in expanded
      ? [broken(expanded)]
      : parseStatements(expanded.output.trees, expanded.output);
    placeStatements(walker, inner, statements, output, isTerminated || statement.hasSemicolon);
  });
}

function addPlaced(walker: Walker, block: ast.Block, placed: Placed): void {
  if (Array.isArray(placed)) return placed.forEach((each) => addPlaced(walker, block, each));
  const { statement, macros, depth, isTerminated } = placed;
  walker.macros = macros;
  walker.depth = depth;
  if (statement.kind === "expr" && isTerminated) statement.hasSemicolon = true;
  if (statement.kind !== "item") return addStatement(walker, block, statement);
  if (statement.item.kind === "macroRules" && macros?.macro?.body === statement.item.body) {
    macros.macro.definedAt = walker.crate.context.nextId();
  }
}

function addStatement(walker: Walker, block: ast.Block, statement: ast.Statement): void {
  const active = "attrs" in statement ? walker.isActive(statement.attrs, statement.span) : true;
  if (active === false) return;
  if (statement.kind === "expr") {
    const expr = walker.optionalExpr(statement.expr);
    if (!expr) return;
    statement.expr = expr;
  } else if (statement.kind === "let") {
    statement.type &&= walker.type(statement.type);
    statement.init &&= walker.expr(statement.init);
    if (statement.otherwise) walker.block(statement.otherwise);
    statement.pattern = bindPattern(walker, statement.pattern, statement.otherwise !== null);
  }
  block.statements.push(active === true ? statement : active);
}
