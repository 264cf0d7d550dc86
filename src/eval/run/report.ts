// Turns what stopped an evaluation, and where, into a diagnostic.
import { type Diagnostic, error, type Note, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { BodyOwner, Crate, Def } from "../../rust/mod.ts";
import { defPath, type Ty } from "../../rust/types/mod.ts";
import type { Position } from "../bytecode/instruction.ts";
import { tracksCaller } from "../lower/host_intrinsics.ts";
import type { EvaluationError } from "../machine/evaluation_error.ts";

/** The most frames that a diagnostic shows from each end of the stack. */
export const SHOWN_AT_EACH_END = 12;

/** A name to use in a sentence. */
export function describeOwner(owner: Def, args: readonly Ty[], from: Crate = owner.crate): string {
  if (owner.kind === "anonConst") return "this constant expression";
  if (owner.kind === "inlineConst") return "this `const` block";
  return owner.name === "" || owner.name === "_" ? "this constant" : `\`${defPath(owner, args, from)}\``;
}

/** An item without its initialiser. */
export function headSpan(owner: BodyOwner): Span {
  const { span } = owner;
  if (owner.kind !== "const" && owner.kind !== "static") return span;
  const end = owner.item.type.span;
  return end.ctx === span.ctx && end.hi > span.lo && end.hi <= span.hi ? { ...span, hi: end.hi } : span;
}

const isInLibrary = ({ scope }: Position): boolean => scope.owner.crate.isLibrary;

export function innermostUserPosition(stack: readonly Position[]): Position {
  return stack.find((position) => !isInLibrary(position)) ?? stack.at(-1)!;
}

/** One note for each frame but the constant's own, outermost first. Of the library, only the way in is named. */
export function stackNotes(stack: readonly Position[]): Note[] {
  const runs: { position: Position; count: number }[] = [];
  for (let index = stack.length - 2; index >= 0; index--) {
    const position = stack[index]!;
    if (isInLibrary(position) && isInLibrary(stack[index + 1]!)) continue;
    if (isInLibrary(position) && position.scope.owner.parent?.name === "panicking") continue;
    const last = runs.at(-1);
    if (last?.position.span === position.span && last.position.scope.args === position.scope.args) last.count++;
    else runs.push({ position, count: 1 });
  }
  const hidden = runs.splice(SHOWN_AT_EACH_END, Math.max(0, runs.length - 2 * SHOWN_AT_EACH_END));
  const from = stack.at(-1)!.scope.owner.crate;
  const notes = runs.map(({ position, count }): Note => {
    const { owner, args } = position.scope;
    const message = `in ${describeOwner(owner, args, from)}${count > 1 ? `, ${count} calls deep` : ""}`;
    return isInLibrary(position) ? { level: "note", message } : { level: "note", message, span: position.span };
  });
  const hiddenCount = hidden.reduce((sum, { count }) => sum + count, 0);
  if (hiddenCount > 0) notes.splice(SHOWN_AT_EACH_END, 0, { level: "note", message: `in ${hiddenCount} more calls` });
  return notes;
}

/** The stack as a panic sees it: a `#[track_caller]` function of the user's passes the blame to its caller. */
function blamed(stack: readonly Position[]): readonly Position[] {
  const first = stack.findIndex((position) => !tracksCaller(position));
  return stack.slice(0, first).some((position) => !isInLibrary(position)) ? stack.slice(first) : stack;
}

/** `stack` has the innermost frame first, and the constant's last. */
export function reportError(problem: EvaluationError, stack: readonly Position[]): Diagnostic {
  const { span, scope } = stack.at(-1)!;
  const name = describeOwner(scope.owner, scope.args);
  const frames = stackNotes(problem.kind === "panic" ? blamed(stack) : stack);
  const isInGenericDependency = scope.args.length > 0 && !scope.owner.crate.isSelected;
  const details = { label: `while computing ${name}`, notes: [...frames, ...problem.notes], isInGenericDependency };
  switch (problem.kind) {
    case "panic":
      return error("E0080", span, `panic at compile time: ${problem.message}`, details);
    case "undefined":
      return error("E0080", span, `undefined behaviour: ${problem.message}`, details);
    case "refused":
      return error("E0080", span, problem.message, details);
    case "limit":
      return { ...unsupported(span, "evaluations beyond its limits", details), message: problem.message };
    case "unsupported":
      return unsupported(span, problem.message, details);
  }
}
