// Follows a borrow through a body, looking for a place that needs it to outlive the body. As in rustc, the demand
// holds wherever it is made, so the order of statements plays no part. Only certain flows are followed.
import type { Span } from "../../../diagnostics/mod.ts";
import type { VariantDef } from "../../defs.ts";
import {
  type Body,
  type Call,
  type LocalId,
  type Operand,
  operandTy,
  type Place,
  placeTy,
  type Projection,
  RETURN_LOCAL,
  rvalueOperands,
} from "../../mir/mod.ts";
import type { ast } from "../../syntax/mod.ts";
import type { Ty } from "../../types/mod.ts";
import type { Assignment } from "../promotion/temporaries.ts";
import { type Ascription, ascriptionsIn, writtenTypes } from "./annotations.ts";
import {
  ELIDED,
  FIRST_ARG,
  isLifetime,
  OWN_LIFETIME,
  parametersOf,
  type Position,
  type Slot,
  slotAt,
  slotsOf,
  slotsOfField,
  STATIC,
  transfer,
} from "./positions.ts";
import { isStaticTrait, mustBeStatic, outputSlots, signatureOf } from "./signatures.ts";

/** A reason why a borrow must outlive what it refers to. */
export interface Demand {
  readonly kind: "result" | "annotation" | "argument" | "field" | "parameter" | "static" | "object" | "laterUse";
  /** The lifetime asked for, if it is written. */
  readonly lifetime: string | null;
  readonly span: Span;
}

/** A local that has the borrow at `position`, once `writer` has run. */
export interface Holder {
  readonly local: LocalId;
  readonly position: Position;
  readonly writer: Assignment | Call;
}

/** One reading of a local: as operand `index` of `user`, or as the place that it borrows. */
interface Use {
  readonly user: Assignment | Call;
  readonly place: Place;
  readonly index: number;
  /** Of the operand. */
  readonly span?: Span;
}

/** Keeps the time linear where each of many borrows flows through a long chain of locals. */
const MAX_LISTED_HOLDERS = 32;
/** About twelve steps into a type. One that holds its parts twice over has exponentially many positions. */
const MAX_POSITION_LENGTH = 26;

export class BorrowFlow {
  readonly #uses = new Map<LocalId, Use[]>();
  /** The places that temporaries borrow mutably. What is stored through such a borrow is stored there. */
  readonly #mutableLoans = new Map<LocalId, Place>();
  readonly #annotations: ReadonlyMap<LocalId, ast.Type>;
  readonly #ascriptions: ReadonlyMap<Span, Ascription>;
  readonly #staticPointers = new Set<LocalId>();
  /** Holders, as `local position`, that earlier searches have shown to lead to no demand. */
  readonly #harmless = new Set<string>();
  #holders = new Map<string, Holder>();
  #demands: Demand[] = [];

  constructor(private readonly body: Body) {
    this.#annotations = writtenTypes(body);
    this.#ascriptions = ascriptionsIn(body);
    for (const { statements, terminator } of body.blocks) {
      for (const statement of statements) if (statement.kind === "assign") this.#indexAssignment(statement);
      if (terminator.kind === "call") this.#indexOperands(terminator, terminator.args);
    }
  }

  /** What needs the reference that `borrow` makes to outlive the body; null if nothing is known to. */
  demandOn(borrow: Assignment): Demand | null {
    this.#trace(borrow, (_, key) => !this.#harmless.has(key));
    if (this.#demands.length === 0) { for (const key of this.#holders.keys()) this.#harmless.add(key); }
    return this.#demands.find(({ lifetime }) => lifetime === STATIC) ?? this.#demands[0] ?? null;
  }

  /** The first few locals that the reference comes to be in. It is followed on only from those that `passesOn`. */
  holdersOf(borrow: Assignment, passesOn: (local: LocalId) => boolean): Iterable<Holder> {
    this.#trace(borrow, (local) => this.#holders.size < MAX_LISTED_HOLDERS && passesOn(local));
    return this.#holders.values();
  }

  #trace(borrow: Assignment, passesOn: (local: LocalId, key: string) => boolean): void {
    this.#holders = new Map();
    this.#demands = [];
    this.#store(borrow, OWN_LIFETIME);
    for (const [key, { local, position }] of this.#holders) {
      if (passesOn(local, key)) { for (const use of this.#uses.get(local) ?? []) this.#follow(use, position); }
    }
  }

  #indexAssignment(user: Assignment): void {
    const { rvalue } = user;
    if (rvalue.kind === "use" && rvalue.operand.kind === "static") this.#staticPointers.add(user.place.local);
    const isTemporary = user.place.projections.length === 0 && !this.body.locals[user.place.local]!.variable;
    if (rvalue.kind === "borrow" && rvalue.isMut && !rvalue.isRaw && isTemporary) {
      this.#mutableLoans.set(user.place.local, rvalue.place);
    }
    if (rvalue.kind === "borrow") this.#addUse({ user, place: rvalue.place, index: 0 });
    else if (rvalue.kind !== "binary" && rvalue.kind !== "unary") this.#indexOperands(user, rvalueOperands(rvalue));
  }

  #indexOperands(user: Assignment | Call, operands: readonly Operand[]): void {
    operands.forEach((operand, index) => {
      if ("place" in operand) this.#addUse({ user, place: operand.place, index, span: operand.span });
    });
  }

  #addUse(use: Use): void {
    const uses = this.#uses.get(use.place.local);
    if (uses) uses.push(use);
    else this.#uses.set(use.place.local, [use]);
  }

  #baseType({ local, projections }: Place, step: number): Ty {
    return projections[step - 1]?.ty ?? this.body.locals[local]!.ty;
  }

  #follow({ user, place, index, span }: Use, held: Position): void {
    let positions = [held];
    // Whether the place is reached through the borrow, so that borrowing the place extends the borrow.
    let isReborrow = false;
    place.projections.forEach((projection, step) => {
      const base = this.#baseType(place, step);
      if (projection.kind === "deref" && (base.kind === "ref" || base.kind === "ptr")) {
        isReborrow = base.kind === "ref" && (positions.includes(OWN_LIFETIME) || (isReborrow && base.data));
      }
      positions = positions.flatMap((position) => inward(position, projection, base));
    });
    if (span) { for (const position of positions) this.#checkAscription(span, place, position); }
    if (user.kind === "call") return positions.forEach((position) => this.#pass(user, index, position));
    if (user.rvalue.kind === "borrow" && !user.rvalue.isRaw && isReborrow) {
      this.#store(user, OWN_LIFETIME);
    }
    for (const position of positions) this.#assign(user, index, position);
  }

  #assign(user: Assignment, index: number, position: Position): void {
    const { place, rvalue, span } = user;
    const ty = placeTy(this.body, place);
    if (rvalue.kind === "use") this.#store(user, position);
    else if (rvalue.kind === "cast") {
      if (rvalue.cast === "unsize") this.#unsize(user, ty.args[0], position);
    } else if (rvalue.kind === "aggregate" && rvalue.variant) {
      const positions = this.#outOfField(position, rvalue.variant, rvalue.unionField ?? index, span);
      for (const outer of positions) this.#store(user, outer);
    } else this.#store(user, `${hasNumberedFields(ty) ? index : 0}.${position}`);
  }

  #unsize(user: Assignment, pointee: Ty | undefined, position: Position): void {
    if (position === OWN_LIFETIME || pointee?.kind === "slice") return this.#store(user, position);
    if (pointee?.kind !== "dyn" || !position.startsWith(FIRST_ARG)) return;
    if (pointee.args.some(({ def }) => def.kind === "trait" && isStaticTrait(def))) {
      this.#demands.push({ kind: "object", lifetime: STATIC, span: user.span });
    }
    this.#store(user, FIRST_ARG + OWN_LIFETIME);
  }

  #pass(call: Call, index: number, position: Position): void {
    const { def } = operandTy(this.body, call.callee);
    if (def?.kind === "variant") {
      return this.#outOfField(position, def, index, call.span).forEach((outer) => this.#store(call, outer));
    }
    const signature = signatureOf(this.body, call, this.#annotations);
    if (!signature || index >= signature.inputs.length) return;
    const source = slotAt(slotsOf(signature.inputs[index]!), position);
    if (mustBeStatic(signature, index, position)) {
      return void this.#demands.push({ kind: "argument", lifetime: STATIC, span: call.span });
    }
    if (!source || signature.isAsync) return;
    for (const output of transfer(position, [source], outputSlots(signature, index, source))) this.#store(call, output);
    if (source.name === ELIDED) return;
    // As in `list.push(borrow)`, the callee may store it behind another argument.
    signature.inputs.forEach((other, at) => {
      const target = call.args[at];
      if (at === index || other.kind !== "ref" || !other.isMut || !target || !("place" in target)) return;
      for (const inner of transfer(position, [source], slotsOf(other.pointee))) {
        this.#store(call, FIRST_ARG + inner, target.place);
      }
    });
  }

  #outOfField(position: Position, variant: VariantDef, index: number, span: Span): Position[] {
    const slots = slotsOfField(variant, index);
    if (slotAt(slots, position)?.name === STATIC) this.#demands.push({ kind: "field", lifetime: STATIC, span });
    return transfer(position, slots, parametersOf(variant.parent));
  }

  #store(writer: Assignment | Call, stored: Position, place: Place = destinationOf(writer)): void {
    const { span } = writer;
    if (place === destinationOf(writer)) this.#checkAscription(span, place, stored);
    let positions = [stored];
    for (let step = place.projections.length - 1; step >= 0; step--) {
      const projection = place.projections[step]!;
      const base = this.#baseType(place, step);
      positions = positions.flatMap((position) => {
        if (projection.kind !== "field") return projection.kind === "subslice" ? position : FIRST_ARG + position;
        if (base.kind === "tuple") return `${projection.index}.${position}`;
        if (base.kind !== "adt") return [];
        return this.#outOfField(position, projection.variant ?? base.def.variants[0]!, projection.index, span);
      });
    }
    for (const position of positions) this.#hold({ local: place.local, position, writer });
  }

  /** `place` holds the value of the expression at `span`. */
  #checkAscription(span: Span, place: Place, position: Position): void {
    const ascription = this.#ascriptions.get(span);
    if (ascription?.ty === placeTy(this.body, place)) this.#checkWritten(ascription.slots, position, ascription.span);
  }

  /** Says whether a type written in the body names a lifetime for `position`, which is a demand. */
  #checkWritten(slots: readonly Slot[], position: Position, span: Span): boolean {
    const slot = slotAt(slots, position);
    if (!slot || !isLifetime(slot) || slot.name === ELIDED || slot.isImplied) return false;
    this.#demands.push({ kind: "annotation", lifetime: slot.name, span });
    return true;
  }

  #hold(holder: Holder): void {
    const { local, position, writer: { span } } = holder;
    const key = `${local} ${position}`;
    if (this.#holders.has(key) || position.length > MAX_POSITION_LENGTH) return;
    this.#holders.set(key, holder);
    const lender = position.startsWith(FIRST_ARG) && this.#mutableLoans.get(local);
    if (lender) this.#store(holder.writer, position.slice(FIRST_ARG.length), lender);
    const annotation = this.#annotations.get(local);
    if (annotation && this.#checkWritten(slotsOf(annotation), position, annotation.span)) return;
    if (local === RETURN_LOCAL) {
      this.#demands.push({ kind: "result", lifetime: null, span });
    } else if (this.#staticPointers.has(local)) {
      this.#demands.push({ kind: "static", lifetime: STATIC, span });
    } else if (local <= this.body.argCount && this.body.owner.kind === "fn") {
      this.#demands.push({ kind: "parameter", lifetime: null, span });
    }
  }
}

function destinationOf(writer: Assignment | Call): Place {
  return writer.kind === "call" ? writer.destination : writer.place;
}

/** Where something at `position` in a value of type `base` is found after one projection. */
function inward(position: Position, projection: Projection, base: Ty): Position[] {
  if (projection.kind === "subslice") return [position];
  if (projection.kind === "field" && base.kind !== "tuple") {
    if (base.kind !== "adt") return [];
    const variant = projection.variant ?? base.def.variants[0]!;
    return transfer(position, parametersOf(base.def), slotsOfField(variant, projection.index));
  }
  const step = projection.kind === "field" ? `${projection.index}.` : FIRST_ARG;
  return position.startsWith(step) ? [position.slice(step.length)] : [];
}

/** A closure holds its captures as a tuple would. */
function hasNumberedFields({ kind }: Ty): boolean {
  return kind === "tuple" || kind === "closure";
}
