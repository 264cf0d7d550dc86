// Follows a borrow through a body, looking for a place that needs it to outlive the body. As in rustc, the demand
// holds wherever it is made, so the order of statements plays no part. Only certain flows are followed.
import type { Span } from "../../../diagnostics/span.ts";
import type { FnDef, VariantDef } from "../../defs.ts";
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
} from "../../mir/mir.ts";
import { rvalueOperands } from "../../mir/visit.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Ty } from "../../types/ty.ts";
import type { Assignment } from "../promotion/temporaries.ts";
import { writtenTypes } from "./annotations.ts";
import {
  ELIDED,
  FIRST_ARG,
  hasStaticBound,
  isLifetime,
  OWN_LIFETIME,
  parametersOf,
  type Position,
  type Slot,
  slotAt,
  slotsOf,
  slotsOfField,
  STATIC,
  staticParameters,
  transfer,
} from "./positions.ts";

/** A reason why a borrow must outlive what it refers to. */
export interface Demand {
  readonly kind: "result" | "annotation" | "argument" | "field" | "parameter" | "static" | "laterUse";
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
}

/** Keeps the time linear where each of many borrows flows through a long chain of locals. */
const MAX_LISTED_HOLDERS = 32;

export class BorrowFlow {
  readonly #uses = new Map<LocalId, Use[]>();
  /** The places that temporaries borrow mutably. What is stored through such a borrow is stored there. */
  readonly #mutableLoans = new Map<LocalId, Place>();
  readonly #annotations: ReadonlyMap<LocalId, ast.Type>;
  readonly #staticPointers = new Set<LocalId>();
  /** Holders, as `local position`, that earlier searches have shown to lead to no demand. */
  readonly #harmless = new Set<string>();
  #holders = new Map<string, Holder>();
  #demands: Demand[] = [];

  constructor(private readonly body: Body) {
    this.#annotations = writtenTypes(body);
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
      if ("place" in operand) this.#addUse({ user, place: operand.place, index });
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

  #follow({ user, place, index }: Use, held: Position): void {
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
      if (rvalue.cast === "unsize" && survivesUnsizing(ty, position)) this.#store(user, position);
    } else if (rvalue.kind === "aggregate" && rvalue.variant) {
      const positions = this.#outOfField(position, rvalue.variant, rvalue.unionField ?? index, span);
      for (const outer of positions) this.#store(user, outer);
    } else if (ty.kind !== "closure") this.#store(user, `${ty.kind === "tuple" ? index : 0}.${position}`);
  }

  #pass(call: Call, index: number, position: Position): void {
    const { def } = operandTy(this.body, call.callee);
    if (def?.kind !== "fn" || index >= def.item.params.length) return;
    const { params, generics, isAsync } = def.item;
    const { type } = params[index]!;
    const source = slotAt(slotsOf(type), position);
    const mustBeStatic = type.kind === "impl"
      ? hasStaticBound(type.bounds)
      : source?.name === STATIC || staticParameters(generics).includes(source?.name ?? "");
    if (mustBeStatic) this.#demands.push({ kind: "argument", lifetime: STATIC, span: call.span });
    if (mustBeStatic || !source || isAsync) return;
    for (const output of transfer(position, [source], outputSlots(def, index, source))) this.#store(call, output);
    if (source.name === ELIDED) return;
    // As in `list.push(borrow)`, the callee may store it behind another argument.
    params.forEach(({ type: other }, at) => {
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

  #hold(holder: Holder): void {
    const { local, position, writer: { span } } = holder;
    const key = `${local} ${position}`;
    if (this.#holders.has(key)) return;
    this.#holders.set(key, holder);
    const lender = position.startsWith(FIRST_ARG) && this.#mutableLoans.get(local);
    if (lender) this.#store(holder.writer, position.slice(FIRST_ARG.length), lender);
    const annotation = this.#annotations.get(local);
    const written = annotation && slotAt(slotsOf(annotation), position);
    if (annotation && written && isLifetime(written) && written.name !== ELIDED) {
      this.#demands.push({ kind: "annotation", lifetime: written.name, span: annotation.span });
    } else if (local === RETURN_LOCAL) {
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

/** What a trait object hides is lost from sight. */
function survivesUnsizing(target: Ty, position: Position): boolean {
  return position === OWN_LIFETIME || target.args[0]?.kind === "slice";
}

/** The slots of a function's result, with its elided lifetime named as `source` is, if that is where it comes from. */
function outputSlots({ item }: FnDef, index: number, source: Slot): Slot[] {
  const receiver = item.hasSelf ? item.params[0]!.type : null;
  const isElisionSource = receiver && receiver.kind !== "path"
    ? index === 0 && source.position === OWN_LIFETIME
    : isLifetime(source) && (receiver === null || (index > 0 && !slotsOf(receiver).some(isLifetime)));
  return slotsOf(item.output).flatMap((slot) =>
    slot.name !== ELIDED ? [slot] : isElisionSource ? [{ ...slot, name: source.name }] : []
  );
}
