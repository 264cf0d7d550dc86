// Explains a move by what takes the value: a method, an operator, a call, a loop or a closure.
import { attempt, Failure, type Label, type Note, type Span } from "../../../diagnostics/mod.ts";
import { type FnDef, libraryName } from "../../defs.ts";
import { defPath, flagsOf, fnItemTy, HAS_PARAM, resolveInstance, type Ty } from "../../types/mod.ts";
import { type Body, type Call, type Operand, operandTy, type Place, placeTy } from "../mir.ts";
import { statementOperands } from "../visit.ts";

/** A `move` operand. */
export interface Move {
  readonly place: Place;
  readonly span: Span;
}

export interface Explanation {
  readonly label: Label;
  readonly notes: Note[];
}

/** The call that `move` is an argument of, directly or through a temporary, with the argument's position. */
function findCall(body: Body, move: Move): [Call, number] | null {
  const isMove = (operand: Operand): boolean => operand.kind === "move" && operand.place === move.place;
  let holder = -1;
  for (const statement of body.blocks.flatMap((block) => block.statements)) {
    if (statement.kind !== "assign" || statement.rvalue.kind !== "use" || !isMove(statement.rvalue.operand)) continue;
    if (!body.locals[statement.place.local]!.variable) holder = statement.place.local;
  }
  for (const { terminator } of body.blocks) {
    if (terminator.kind !== "call") continue;
    const at = terminator.args.findIndex((arg) => isMove(arg) || (arg.kind === "move" && arg.place.local === holder));
    if (at >= 0) return [terminator, at];
  }
  return null;
}

function isCaptured(body: Body, move: Move): boolean {
  return body.blocks.some((block) =>
    block.statements.some((statement) =>
      statement.kind === "assign" && statement.rvalue.kind === "aggregate" &&
      placeTy(body, statement.place).kind === "closure" &&
      statementOperands(statement).some((operand) => operand.kind === "move" && operand.place === move.place)
    )
  );
}

/** `name` is the moved place, quoted. */
export function explainMove(body: Body, move: Move, name: string): Explanation {
  const explain = (span: Span, text: string, ...notes: Note[]): Explanation => ({ label: { span, text }, notes });
  if (isCaptured(body, move)) return explain(move.span, `this closure takes ${name}`);
  const [call, position] = findCall(body, move) ?? [];
  if (call?.syntax === "operator") {
    const note: Note = { level: "note", message: "an overloaded operator takes its operands by value" };
    return explain(call.span, `this operator consumes ${name}`, position === 0 ? selfNote(body, call) : note);
  }
  switch (position === 0 ? call?.syntax : null) {
    case "method":
      return explain(call!.nameSpan, `this method call consumes ${name}`, selfNote(body, call!));
    case "callable": {
      const note: Note = { level: "note", message: "calling an `FnOnce` value uses it up", span: move.span };
      return explain(call!.span, `this call consumes ${name}`, note);
    }
    case "forLoop":
      return explain(
        move.span,
        `the \`for\` loop consumes ${name}, by an implicit call to \`into_iter\``,
        borrowHelp(placeTy(body, move.place), move.span),
      );
    case "try":
      return explain(call!.span, `this \`?\` consumes ${name}`);
    default:
      return explain(move.span, `${name} is moved here`);
  }
}

/** Offers the edit only where a shared borrow is known to be iterable. */
function borrowHelp(ty: Ty, span: Span): Note {
  const message = "iterate over a borrow to keep the value";
  const isCollection = ty.kind === "array" ||
    (ty.kind === "adt" && /^(Vec|VecDeque|\w+Map|\w+Set)$/.test(libraryName(ty.def) ?? ""));
  if (!isCollection) return { level: "help", message };
  return { level: "help", message, span: { ...span, hi: span.lo }, replacement: "&" };
}

/** Points at the callee's `self`, unless that lies in the library. */
function selfNote(body: Body, call: Call): Note {
  const callee = operandTy(body, call.callee);
  if (callee.kind !== "fnItem" || callee.def.kind !== "fn") return { level: "note", message: "it is passed by value" };
  const def = implementationOf(callee.def, callee.args);
  const message = `\`${defPath(def)}\` takes \`self\` by value`;
  return { level: "note", message, span: def.crate.isLibrary ? undefined : def.item.params[0]?.span };
}

/** The user's own impl of a library trait's method, where the types say which it is. */
function implementationOf(def: FnDef, args: readonly Ty[]): FnDef {
  if (!def.crate.isLibrary || flagsOf(args) & HAS_PARAM) return def;
  const instance = attempt(() => resolveInstance(fnItemTy(def, args)));
  return !(instance instanceof Failure) && instance.kind === "item" ? instance.def : def;
}
