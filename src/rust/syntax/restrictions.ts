// What the place of an expression changes in its grammar, and how tightly operators bind.
import type { Expr } from "./ast.ts";

/** A `{` after a path starts a block, as in the condition of an `if`. */
export const NO_STRUCT = 1;
/** An expression that starts with a block ends there. */
export const STATEMENT = 2;
export const ALLOW_LET = 4;

export const ASSIGNMENT = 1;
export const RANGE = 2;
export const LOGICAL_AND = 4;
export const COMPARISON = 5;
export const CAST = 12;
export const PREFIX = 13;

export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ["= += -= *= /= %= &= |= ^= <<= >>=", ".. ..= ...", "||", "&&", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -"]
    .concat("* / %", "as")
    .flatMap((level, index) => level.split(" ").map((operator): [string, number] => [operator, index + 1])),
);

/** Whether `expr` is a whole statement without a semicolon. */
export function isBlockLike(expr: Expr): boolean {
  const kind = expr.kind;
  if (kind === "attributed") return isBlockLike(expr.inner);
  return kind === "if" || kind === "block" || kind === "match" || kind === "while" || kind === "loop" ||
    kind === "for" || kind === "constBlock";
}
