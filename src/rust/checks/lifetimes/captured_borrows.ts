// Reports a closure that outlives a variable which it borrows.
import { type Diagnostic, error, type Label, type Note } from "../../../diagnostics/mod.ts";
import { type Capture, capturesOf } from "../../captures/mod.ts";
import { type Body, placeTy } from "../../mir/mod.ts";
import type { Candidate } from "../promotion/candidates.ts";
import type { Demand } from "./flow.ts";

function captureMadeBy(body: Body, { statement, block }: Candidate): Capture | null {
  const { local } = statement.place;
  if (body.locals[local]!.variable) return null;
  for (const user of body.blocks[block]!.statements) {
    if (user.kind !== "assign" || user.rvalue.kind !== "aggregate") continue;
    const ty = placeTy(body, user.place);
    if (ty.kind !== "closure") continue;
    const index = user.rvalue.operands.findIndex((operand) => "place" in operand && operand.place.local === local);
    if (index >= 0) return capturesOf(ty.def).captures[index]!;
  }
  return null;
}

/** Null if the borrow is not a capture. `reason` labels the demand. */
export function capturedBorrowError(body: Body, borrow: Candidate, demand: Demand, reason: Label): Diagnostic | null {
  const capture = captureMadeBy(body, borrow);
  if (!capture) return null;
  const { span } = borrow.statement;
  const name = `\`${capture.variable.name}\``;
  const message = `a closure borrows ${name} for longer than ${name} lives`;
  const notes: Note[] = [
    { level: "help", message: `let the closure own ${name}`, span: { ...span, hi: span.lo }, replacement: "move " },
  ];
  const label = `${name} is borrowed here`;
  if (demand.kind !== "result" && demand.kind !== "argument") {
    return error("E0597", capture.span, message, { label, labels: [reason], notes });
  }
  const labels = [{ span: capture.span, text: label }, ...(reason.span === span ? [] : [reason])];
  return error("E0373", span, message, { label: "this closure may outlive the function", labels, notes });
}
