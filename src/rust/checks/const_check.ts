// Finds what a constant, static or `const fn` does that compile-time code may not.
import { type Diagnostic, error, type Span } from "../../diagnostics/mod.ts";
import {
  type BlockId,
  type Body,
  type LocalId,
  operandTy,
  type Place,
  placeTy,
  type Rvalue,
  type Terminator,
} from "../mir/mod.ts";
import { displayTy } from "../types/mod.ts";
import { callDiagnostics } from "./const_calls.ts";
import { type ConstContext, inContext, unendingLocals } from "./const_context.ts";
import { canReach } from "./control_flow.ts";
import { HAS_CELL, isIndirect, NEEDS_DROP, QualifFlow } from "./qualifs.ts";

export function constCheckErrors(body: Body, context: ConstContext): Diagnostic[] {
  return new ConstChecker(body, context).run();
}

class ConstChecker {
  readonly #errors = new Map<string, Diagnostic>();
  /** Often a mere consequence of another error, so shown only when there is none. */
  readonly #escapingBorrows: Diagnostic[] = [];
  #drops: QualifFlow | undefined;
  #cells: QualifFlow | undefined;
  #unending: ReadonlySet<LocalId> | undefined;

  constructor(private readonly body: Body, private readonly context: ConstContext) {}

  run(): Diagnostic[] {
    this.body.blocks.forEach(({ statements, terminator }, id) => {
      statements.forEach((statement, index) => {
        if (statement.kind === "assign") this.#checkRvalue(statement.rvalue, statement.span, id as BlockId, index);
      });
      if (terminator.kind === "drop") this.#checkDrop(terminator, id as BlockId);
      if (terminator.kind !== "call") return;
      for (const diagnostic of callDiagnostics(this.body, terminator, this.context)) this.#report(diagnostic);
    });
    return this.#errors.size > 0 ? [...this.#errors.values()] : this.#escapingBorrows;
  }

  /** One piece of source, such as a `for` loop or a macro call, can break a rule several times. */
  #report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.span.lo} ${diagnostic.span.hi} ${diagnostic.message}`;
    if (!this.#errors.has(key)) this.#errors.set(key, diagnostic);
  }

  #checkRvalue(rvalue: Rvalue, span: Span, block: BlockId, index: number): void {
    if (rvalue.kind === "borrow") return this.#checkBorrow(rvalue.place, rvalue.isMut, span, block, index);
    if (rvalue.kind === "cast" && rvalue.cast === "pointerToInt") {
      this.#reportAddressUse(span, "a pointer cannot be cast to an integer");
    } else if (rvalue.kind === "binary") {
      const { kind } = operandTy(this.body, rvalue.left);
      if (kind === "ptr" || kind === "fnPtr") this.#reportAddressUse(span, "pointers cannot be compared");
    }
  }

  #reportAddressUse(span: Span, problem: string): void {
    this.#report(error(null, span, `${problem} ${inContext(this.context)}`, {
      notes: [{ level: "note", message: "addresses are not known until the program is linked and loaded" }],
    }));
  }

  #checkBorrow(place: Place, isMut: boolean, span: Span, block: BlockId, index: number): void {
    if (this.context === "constFn" || isIndirect(place)) return;
    if (!(this.#unending ??= unendingLocals(this.body)).has(place.local)) return;
    if (isMut ? this.context === "staticMut" : !this.#holdsCell(place, block, index)) return;
    if (!canReach(this.body, block, ({ terminator }) => terminator.kind === "return")) return;
    const borrow = isMut ? "a mutable borrow of a temporary" : "a borrow of a temporary with interior mutability";
    const message = `${borrow} cannot be part of the final value ${inContext(this.context)}`;
    this.#escapingBorrows.push(error(isMut ? "E0764" : "E0492", span, message, {
      label: "this temporary would live as long as the program",
      notes: [
        { level: "note", message: "it would be one piece of mutable memory, shared by every use and every thread" },
        { level: "help", message: `put the value in a \`static${isMut ? " mut" : ""}\` of its own, and borrow that` },
      ],
    }));
  }

  #holdsCell(place: Place, block: BlockId, index: number): boolean {
    if (!HAS_CELL.inType(placeTy(this.body, place), this.body.owner)) return false;
    return (this.#cells ??= new QualifFlow(HAS_CELL, this.body)).inPlaceAt(place, block, index);
  }

  #checkDrop({ place, span }: Extract<Terminator, { kind: "drop" }>, block: BlockId): void {
    const isWhole = place.projections.length === 0;
    this.#drops ??= new QualifFlow(NEEDS_DROP, this.body);
    if (isWhole && !this.#drops.inPlaceAt(place, block, this.body.blocks[block]!.statements.length)) return;
    const declared = isWhole ? this.body.locals[place.local]!.span : span;
    const ty = displayTy(placeTy(this.body, place));
    this.#report(error("E0493", declared, `the destructor of \`${ty}\` cannot run ${inContext(this.context)}`, {
      label: "this value may have a destructor",
      labels: declared === span ? [] : [{ span, text: "it is dropped here" }],
      notes: [{
        level: "help",
        message: "move the whole value out on every path, or give it to `mem::forget` or `ManuallyDrop::new`",
      }],
    }));
  }
}
