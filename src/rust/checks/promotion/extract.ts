// Copies the computation of one temporary into a body of its own, which returns a reference to it.
import {
  type BasicBlock,
  type BlockId,
  type Body,
  type LocalDecl,
  type LocalId,
  localPlace,
  type Operand,
  type Place,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
} from "../../mir/mod.ts";
import { refTy } from "../../types/mod.ts";
import type { Candidate } from "./candidates.ts";
import type { Temporaries } from "./temporaries.ts";

export class PromotedBuilder {
  /** The parent's temporaries that went into the promoted body, and their numbers there. */
  readonly copies = new Map<LocalId, LocalId>();
  readonly #locals: LocalDecl[] = [];
  readonly #blocks: BasicBlock[] = [];
  readonly #extended = new Set<LocalId>();
  #statements: Statement[] = [];

  constructor(private readonly parent: Body, private readonly temporaries: Temporaries) {}

  build({ borrow, statement: { span } }: Candidate): Body {
    const { local } = borrow.place;
    const referent = this.parent.locals[local]!;
    this.#locals.push({ ...referent, ty: refTy(referent.ty, borrow.isMut) });
    const rvalue = this.#copyRvalue({ ...borrow, place: localPlace(local) });
    this.#statements.push({ kind: "assign", place: localPlace(RETURN_LOCAL), rvalue, span });
    this.#blocks.push({ statements: this.#statements, terminator: { kind: "return", span } });
    const entry = this.#blocks[0]!;
    entry.statements = Array.from(this.#extended, (local): Statement => ({ kind: "storageLive", local, span }))
      .concat(entry.statements);
    return {
      owner: this.parent.owner,
      argCount: 0,
      locals: this.#locals,
      blocks: this.#blocks,
      requiredConsts: [],
      mentionedItems: [],
      promoteds: [],
      span,
    };
  }

  #copyLocal(original: LocalId): LocalId {
    const known = this.copies.get(original);
    if (known !== undefined) return known;
    const copy = this.#locals.push(this.parent.locals[original]!) - 1 as LocalId;
    this.copies.set(original, copy);
    const definition = this.temporaries.byLocal[original]?.definition;
    if (definition?.kind === "assign") {
      const rvalue = this.#copyRvalue(definition.rvalue);
      this.#statements.push({ ...definition, place: localPlace(copy), rvalue });
    } else if (definition) {
      const callee = this.#copyOperand(definition.callee);
      const args = definition.args.map(this.#copyOperand);
      const target = this.#blocks.length + 1 as BlockId;
      const terminator = { ...definition, callee, args, destination: localPlace(copy), target };
      this.#blocks.push({ statements: this.#statements, terminator });
      this.#statements = [];
    }
    return copy;
  }

  #copyPlace({ local, projections }: Place): Place {
    return {
      local: this.#copyLocal(local),
      projections: projections.map((step) =>
        step.kind === "index" ? { ...step, index: this.#copyLocal(step.index) } : step
      ),
    };
  }

  readonly #copyOperand = (operand: Operand): Operand =>
    "place" in operand ? { ...operand, place: this.#copyPlace(operand.place) } : operand;

  /** Arithmetic wraps in the copy: the parent keeps the check, and panics only if it gets there. */
  #copyRvalue(rvalue: Rvalue): Rvalue {
    switch (rvalue.kind) {
      case "use":
      case "repeat":
      case "cast":
        return { ...rvalue, operand: this.#copyOperand(rvalue.operand) };
      case "unary":
        return { ...rvalue, operand: this.#copyOperand(rvalue.operand), isChecked: false };
      case "binary":
        return {
          ...rvalue,
          left: this.#copyOperand(rvalue.left),
          right: this.#copyOperand(rvalue.right),
          isChecked: false,
        };
      case "aggregate":
        return { ...rvalue, operands: rvalue.operands.map(this.#copyOperand) };
      case "offsetOf":
        return rvalue;
      default: {
        const place = this.#copyPlace(rvalue.place);
        if (rvalue.kind === "borrow" && place.projections[0]?.kind !== "deref") this.#extended.add(place.local);
        return { ...rvalue, place };
      }
    }
  }
}
