// The lints `arithmetic_overflow` and `unconditional_panic`.
import { type Diagnostic, error } from "../../../diagnostics/mod.ts";
import type { BodyOwner, Local } from "../../defs.ts";
import type { Body, Statement } from "../../mir/mod.ts";
import { walkBody } from "../walk_body.ts";
import { KnownValues } from "./known_values.ts";
import { applyLintLevel } from "./levels.ts";

function canFail(statement: Statement): boolean {
  if (statement.kind !== "assign") return statement.kind === "boundsCheck";
  return "operator" in statement.rvalue && /^([-+*/%]|<<|>>)$/.test(statement.rvalue.operator);
}

/** rustc lends a matched variable to the guards, and then knows nothing of its value. */
function guardedVariables(owner: BodyOwner): Set<Local> {
  const variables = new Set<Local>();
  walkBody(owner, (expr) => {
    if (expr.kind !== "match" || !expr.arms.some((arm) => arm.guard)) return;
    let place = expr.scrutinee;
    while (place.kind === "field") place = place.base;
    if (place.kind === "local") variables.add(place.local);
  });
  return variables;
}

/** Free constants and inline consts are left out: evaluating them reports the same faults as errors. */
export function knownPanicLints(body: Body): Diagnostic[] {
  const { owner } = body;
  const isLinted = owner.kind === "fn" || owner.kind === "closure" ||
    (owner.kind === "const" && owner.parent?.kind !== "module");
  if (!isLinted || !body.blocks.some(({ statements }) => statements.some(canFail))) return [];
  return new KnownValues(body, { borrowed: guardedVariables(owner) }).failures.flatMap(({ lint, problem, span }) => {
    const message = `this operation always ${lint === "arithmetic_overflow" ? "overflows" : "panics"}`;
    return applyLintLevel(error(lint, span, message, { label: problem }), owner) ?? [];
  });
}
