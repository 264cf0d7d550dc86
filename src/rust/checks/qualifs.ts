// Qualification: whether a value, rather than its type, may need dropping or hold interior mutability. `None` does
// neither, whatever it is an `Option` of. Const checking and promotion share these rules.
import { type AdtDef, type BodyOwner, libraryName } from "../defs.ts";
import {
  type Analysis,
  type BitSet,
  type BlockId,
  type Body,
  builtMir,
  type LocalId,
  type Operand,
  type Place,
  placeTy,
  RETURN_LOCAL,
  type Rvalue,
  rvalueOperands,
  solveForward,
  type Statement,
  type Terminator,
  terminatorOperands,
} from "../mir/mod.ts";
import { query } from "../query.ts";
import { defPath, dropImplOf, isFreeze, isUnion, needsDrop, traitOfMember, type Ty } from "../types/mod.ts";
import { canPanic } from "./control_flow.ts";

export interface Qualif {
  /** Whether some value of this type has the property. */
  inType(ty: Ty, env: BodyOwner): boolean;
  /** Whether a value of this type has it whatever its fields hold. */
  isInherentIn(adt: AdtDef): boolean;
  readonly isClearedByMove: boolean;
  /** Whether the final value of a constant may have it, judged from its generic body. */
  inConstant(def: BodyOwner): boolean;
}

function defineQualif(rules: Omit<Qualif, "inConstant">): Qualif {
  const qualif: Qualif = {
    ...rules,
    inConstant: query(
      (def) => ({ action: `looking at what \`${defPath(def)}\` may hold`, span: def.span }),
      (def) => new QualifFlow(qualif, builtMir(def)).inFinalValue(),
    ),
  };
  return qualif;
}

export const NEEDS_DROP: Qualif = defineQualif({
  inType: (ty, env) => needsDrop(ty, env),
  isInherentIn: (adt) => dropImplOf(adt) !== null,
  isClearedByMove: true,
});

export const HAS_CELL: Qualif = defineQualif({
  inType: (ty, env) => ty.kind !== "int" && ty.kind !== "ref" && !isFreeze(ty, env),
  isInherentIn: (adt) => libraryName(adt) === "UnsafeCell",
  isClearedByMove: false,
});

export function isIndirect(place: Place): boolean {
  return place.projections.some((projection) => projection.kind === "deref");
}

/** Judges values from what `inLocal` knows about whole locals. */
export class QualifJudge {
  constructor(
    private readonly qualif: Qualif,
    private readonly body: Body,
    private readonly inLocal: (local: LocalId) => boolean,
  ) {}

  inType(ty: Ty): boolean {
    return this.qualif.inType(ty, this.body.owner);
  }

  inPlace({ local, projections }: Place): boolean {
    for (let index = projections.length - 1; index >= 0; index--) {
      const projection = projections[index]!;
      if (!this.inType(projection.ty)) return false;
      if (projection.kind === "deref") return true;
    }
    return this.inLocal(local);
  }

  inOperand(operand: Operand): boolean {
    if ("place" in operand) return this.inPlace(operand.place);
    if (!this.inType(operand.ty)) return false;
    if (operand.kind !== "item") return true;
    // Any implementation may stand behind a trait's constant, so only its type counts.
    const isOfTrait = operand.def.kind === "const" && traitOfMember(operand.def) !== null;
    return isOfTrait || this.qualif.inConstant(operand.def);
  }

  /** `ty` is the type of the result. */
  inRvalue(rvalue: Rvalue, ty: Ty): boolean {
    if (!this.inType(ty)) return false;
    if (rvalue.kind === "aggregate" && ty.kind === "adt") {
      if (ty.def.item.kind === "union" || this.qualif.isInherentIn(ty.def)) return true;
    }
    return rvalueOperands(rvalue).some((operand) => this.inOperand(operand));
  }
}

/** Which locals may have a qualif at each point of a body. Only locals whose type allows it get a slot. */
export class QualifFlow implements Analysis {
  readonly size: number;
  readonly #slots = new Map<LocalId, number>();
  /**
   * Locals that a move does not prove empty, since a borrow could fill them again. rustc forgets a borrow at the next
   * call, branch or check, and much real code, such as `self.grow(); self`, compiles only because of that.
   */
  readonly #borrowed = new Set<LocalId>();
  readonly #judge: QualifJudge;
  #entryStates: readonly BitSet[] | undefined;
  /** The state that `#judge` reads. */
  #state: BitSet | undefined;
  #cursor: { readonly block: BlockId; readonly state: BitSet; index: number } | undefined;

  constructor(private readonly qualif: Qualif, private readonly body: Body) {
    this.#judge = new QualifJudge(qualif, body, (local) => {
      const slot = this.#slots.get(local);
      return slot !== undefined && this.#state!.has(slot);
    });
    body.locals.forEach(({ ty }, local) => {
      if (this.#judge.inType(ty)) this.#slots.set(local as LocalId, this.#slots.size);
    });
    this.size = this.#slots.size;
  }

  /** Whether `place` may have the qualif just before statement `index` of `block`, or its terminator. */
  inPlaceAt(place: Place, block: BlockId, index: number): boolean {
    this.#entryStates ??= solveForward(this.body, this);
    if (this.#cursor?.block !== block || this.#cursor.index > index) {
      this.#cursor = { block, state: this.#entryStates[block]!.clone(), index: 0 };
      this.#borrowed.clear();
    }
    const cursor = this.#cursor;
    const { statements } = this.body.blocks[block]!;
    while (cursor.index < index) this.statement(cursor.state, statements[cursor.index++]!);
    this.#state = cursor.state;
    return this.#judge.inPlace(place);
  }

  inFinalValue(): boolean {
    const result: Place = { local: RETURN_LOCAL, projections: [] };
    const exits = this.body.blocks.flatMap(({ terminator }, id) => terminator.kind === "return" ? [id as BlockId] : []);
    if (exits.length === 0) return this.#slots.has(RETURN_LOCAL);
    return exits.some((id) => this.inPlaceAt(result, id, this.body.blocks[id]!.statements.length));
  }

  start(state: BitSet): void {
    for (let argument = 1; argument <= this.body.argCount; argument++) {
      const slot = this.#slots.get(argument as LocalId);
      if (slot !== undefined) state.add(slot);
    }
  }

  statement(state: BitSet, statement: Statement): void {
    if (statement.kind === "storageDead") {
      const slot = this.#slots.get(statement.local);
      if (slot !== undefined) state.delete(slot);
      this.#borrowed.delete(statement.local);
    }
    if (canPanic(statement)) this.#borrowed.clear();
    if (statement.kind !== "assign") return;
    const { place, rvalue } = statement;
    this.#state = state;
    this.#assign(state, place, () => this.#judge.inRvalue(rvalue, placeTy(this.body, place)));
    if (rvalue.kind === "borrow") this.#borrow(state, rvalue.place, rvalue.isMut || rvalue.isRaw);
    else this.#clearMoved(state, rvalueOperands(rvalue));
  }

  terminator(state: BitSet, terminator: Terminator): void {
    if (terminator.kind === "call") {
      const { destination } = terminator;
      this.#clearMoved(state, terminatorOperands(terminator));
      this.#assign(state, destination, () => this.#judge.inType(placeTy(this.body, destination)));
    }
    this.#borrowed.clear();
  }

  /** Writing a value without the qualif clears nothing, just as writing each of its fields would not. */
  #assign(state: BitSet, place: Place, inValue: () => boolean): void {
    const slot = this.#slots.get(place.local);
    if (slot !== undefined && !isIndirect(place) && (inValue() || this.#isInsideQualifiedUnion(place))) state.add(slot);
  }

  #isInsideQualifiedUnion({ local, projections }: Place): boolean {
    return projections.some((_, index) => {
      const base = projections[index - 1]?.ty ?? this.body.locals[local]!.ty;
      return isUnion(base) && this.#judge.inType(base);
    });
  }

  /** Anything may be written through a borrow that allows writing. */
  #borrow(state: BitSet, place: Place, allowsWriting: boolean): void {
    const slot = this.#slots.get(place.local);
    if (slot === undefined || isIndirect(place)) return;
    const ty = placeTy(this.body, place);
    if (!this.#judge.inType(ty)) return;
    if (!allowsWriting && !HAS_CELL.inType(ty, this.body.owner)) return;
    state.add(slot);
    this.#borrowed.add(place.local);
  }

  #clearMoved(state: BitSet, operands: readonly Operand[]): void {
    if (!this.qualif.isClearedByMove) return;
    for (const operand of operands) {
      if (operand.kind !== "move" || operand.place.projections.length > 0) continue;
      const slot = this.#slots.get(operand.place.local);
      if (slot !== undefined && !this.#borrowed.has(operand.place.local)) state.delete(slot);
    }
  }
}
