// The lints `arithmetic_overflow` and `unconditional_panic`.
import { type Diagnostic, error } from "../../../diagnostics/diagnostic.ts";
import type { Body, Statement } from "../../mir/mir.ts";
import { KnownValues } from "./known_values.ts";
import { applyLintLevel } from "./levels.ts";

function canFail(statement: Statement): boolean {
  if (statement.kind !== "assign") return statement.kind === "boundsCheck";
  return "operator" in statement.rvalue && /^([-+*/%]|<<|>>)$/.test(statement.rvalue.operator);
}

/** Free constants and inline consts are left out: evaluating them reports the same faults as errors. */
export function knownPanicLints(body: Body): Diagnostic[] {
  const { owner } = body;
  const isLinted = owner.kind === "fn" || owner.kind === "closure" ||
    (owner.kind === "const" && owner.parent?.kind !== "module");
  if (!isLinted || !body.blocks.some(({ statements }) => statements.some(canFail))) return [];
  return new KnownValues(body).failures.flatMap(({ lint, problem, span }) => {
    const message = `this operation always ${lint === "arithmetic_overflow" ? "overflows" : "panics"}`;
    return applyLintLevel(error(lint, span, message, { label: problem }), owner) ?? [];
  });
}
