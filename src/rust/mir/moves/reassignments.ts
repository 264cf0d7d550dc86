// Second assignments to variables that are not `mut`.
import { type Diagnostic, error } from "../../../diagnostics/mod.ts";
import type { BitSet } from "../bit_set.ts";
import type { BuiltBody } from "../build/body.ts";
import { solveForward } from "../dataflow.ts";
import type { Statement } from "../mir.ts";

export function findReassignments({ body, facts }: BuiltBody): Diagnostic[] {
  if (facts.assignments.size === 0) return [];
  // Only a variable that is declared without a value has a first assignment to come.
  const bits = new Map([...facts.deferred].map((local, bit) => [local, bit]));
  const apply = (assigned: BitSet, statement: Statement): void => {
    if (statement.kind === "storageLive" && bits.has(statement.local)) assigned.delete(bits.get(statement.local)!);
    const bit = statement.kind === "assign" && facts.assignments.has(statement) && bits.get(statement.place.local);
    if (typeof bit === "number") assigned.add(bit);
  };
  const entries = solveForward(body, { size: bits.size, start() {}, statement: apply, terminator() {} });

  const errors: Diagnostic[] = [];
  body.blocks.forEach(({ statements }, id) => {
    const assigned = entries[id]!;
    for (const statement of statements) {
      if (statement.kind === "assign" && facts.assignments.has(statement)) {
        const { local } = statement.place;
        const { variable, isMut, span } = body.locals[local]!;
        if (variable && !isMut && (!bits.has(local) || assigned.has(bits.get(local)!))) {
          errors.push(error("E0384", statement.span, `\`${variable.name}\` is not \`mut\`, and already has a value`, {
            label: "assigned again here",
            notes: [{ level: "help", message: "declare it mutable", span, replacement: `mut ${variable.name}` }],
          }));
        }
      }
      apply(assigned, statement);
    }
  });
  return errors;
}
