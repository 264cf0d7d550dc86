// The lint `overflowing_literals`.
import { type Diagnostic, error, type Note, type Span } from "../../../diagnostics/mod.ts";
import type { AdtDef, BodyOwner } from "../../defs.ts";
import type { ast } from "../../syntax/mod.ts";
import { discriminantType, type Expr, type ExprOf, type IntInfo } from "../../types/mod.ts";
import { walkBody } from "../walk_body.ts";
import { rangeOf, wrap } from "./arithmetic.ts";
import { applyLintLevel } from "./levels.ts";

const INFINITY_BITS = { 32: 0x7f80_0000n, 64: 0x7ff0_0000_0000_0000n };

/** For one body, without those nested in it. */
export function overflowingLiteralLints(owner: BodyOwner): Diagnostic[] {
  const lints: Diagnostic[] = [];
  const negated = new Set<Expr>();
  walkBody(owner, (expr) => {
    if (expr.kind === "unary" && expr.operator === "-") negated.add(expr.operand);
    if (expr.kind !== "scalar") return;
    const lint = lintLiteral(expr, negated.has(expr) ? -expr.value : expr.value);
    const leveled = lint && !isFromForeignMacro(expr.span, owner) && applyLintLevel(lint, owner);
    if (leveled) lints.push(leveled);
  });
  return lints;
}

/** A literal that plainly fits is never given a typed body. */
export function discriminantLints({ def, expr }: ast.ConstArg, adt: AdtDef): Diagnostic[] {
  const [, max] = rangeOf(discriminantType(adt).data);
  const isTyped = expr.kind === "literal"
    ? expr.literal.kind === "int" && expr.literal.value > max
    : expr.kind !== "paren" && expr.kind !== "block";
  return def && isTyped ? overflowingLiteralLints(def) : [];
}

function isFromForeignMacro({ ctx: { expansion } }: Span, owner: BodyOwner): boolean {
  if (!expansion) return false;
  const { sources, resolver } = owner.crate.session;
  const file = sources.fileAt(expansion.definitionSite.lo);
  if (!file || file.isLibrary) return true;
  const isInFile = ({ span }: { span: Span }): boolean => sources.fileAt(span.lo) === file && !span.ctx.expansion;
  return owner.crate.input.externs.size > 0 && !resolver.items(owner.crate, false).some(isInFile);
}

function lintLiteral({ ty, span, value: bits }: ExprOf<"scalar">, value: bigint): Diagnostic | null {
  const lint = (name: string, label: string, notes: Note[] = []): Diagnostic =>
    error("overflowing_literals", span, `this literal does not fit in \`${name}\``, { label, notes });
  if (ty.kind === "float") {
    const isInfinite = BigInt.asUintN(ty.data - 1, bits) === INFINITY_BITS[ty.data];
    return isInfinite ? lint(`f${ty.data}`, "it would become infinity") : null;
  }
  if (ty.kind !== "int" || wrap(value, ty.data) === value) return null;
  const [min, max] = rangeOf(ty.data);
  const notes: Note[] = [{ level: "note", message: `\`${ty.data.name}\` holds ${min} to ${max}` }];
  const roomier = ty.types.integers.map((type): IntInfo => type.data).find((type) =>
    type.isSigned === ty.data.isSigned && wrap(value, type) === value
  );
  if (roomier) notes.push({ level: "help", message: `\`${roomier.name}\` would hold it` });
  return lint(ty.data.name, `it would become ${wrap(value, ty.data)}`, notes);
}
