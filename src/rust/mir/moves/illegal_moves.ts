// Moves out of places that can never be left empty.
import { type Diagnostic, error } from "../../../diagnostics/mod.ts";
import type { StaticDef } from "../../defs.ts";
import { defPath, displayTy } from "../../types/mod.ts";
import type { BuiltBody } from "../build/body.ts";
import { type Body, type LocalId, placeTy } from "../mir.ts";
import { type MoveBarrier, moveBarrier } from "../move_paths.ts";
import { forEachOperand } from "../visit.ts";
import { explainMove, type Move } from "./consumers.ts";
import { quotedName } from "./names.ts";

export function findIllegalMoves({ body, facts }: BuiltBody): Diagnostic[] {
  const errors = facts.guardMoves.map(({ variable, span }) =>
    error("E0507", span, `a guard cannot move \`${variable.name}\``, {
      label: "later arms need the value if the guard fails",
    })
  );
  // The bindings of one matched value share an error.
  const reported = new Set<object>();
  forEachOperand(body, (operand) => {
    const barrier = operand.kind === "move" && moveBarrier(body, operand.place);
    if (!barrier) return;
    const scrutinee = facts.scrutinees.get(operand.place);
    if (scrutinee && reported.has(scrutinee)) return;
    if (scrutinee) reported.add(scrutinee);
    const name = quotedName(body, operand.place);
    const [code, reason] = describeBarrier(body, operand, barrier);
    const { label, notes } = explainMove(body, operand, name);
    notes.push({
      level: "help",
      message: scrutinee ? "match on a reference, or bind with `ref`" : "borrow or clone the value instead",
    });
    const span = scrutinee ?? operand.span;
    errors.push(error(code, span, `${name} cannot be moved ${reason}`, {
      label: `\`${displayTy(placeTy(body, operand.place))}\` is not \`Copy\``,
      labels: label.span === span ? [] : [label],
      notes,
    }));
  });
  return errors;
}

function describeBarrier(body: Body, { place }: Move, { kind, depth, ty }: MoveBarrier): [code: string, string] {
  if (kind === "destructor") return ["E0509", `out of \`${displayTy(ty)}\`, which implements \`Drop\``];
  if (kind === "index") {
    return ["E0508", ty.kind === "slice" ? "out of a slice" : "out of an array by an index, only by a pattern"];
  }
  const def = depth === 0 && staticBehind(body, place.local);
  if (def) return ["E0507", `out of the static \`${defPath(def)}\``];
  const pointee = ty.args[0]!;
  if (pointee.kind === "slice" || pointee.kind === "array") return ["E0508", `out of a borrowed ${pointee.kind}`];
  if (body.owner.kind === "closure" && place.local === 1 && depth === 0) {
    return ["E0507", `out of an \`${ty.data ? "FnMut" : "Fn"}\` closure, which may be called again`];
  }
  const pointer = ty.kind === "ptr" ? "a raw pointer" : ty.data ? "a mutable reference" : "a shared reference";
  return ["E0507", `from behind ${pointer}`];
}

function staticBehind(body: Body, pointer: LocalId): StaticDef | null {
  for (const statement of body.blocks.flatMap((block) => block.statements)) {
    if (statement.kind !== "assign" || statement.place.local !== pointer || statement.rvalue.kind !== "use") continue;
    if (statement.rvalue.operand.kind === "static") return statement.rvalue.operand.def;
  }
  return null;
}
