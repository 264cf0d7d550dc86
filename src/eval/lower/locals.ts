// Where each local lives: in registers unless its address is taken or its type has no shape.
import type { Span } from "../../diagnostics/mod.ts";
import {
  type Body,
  type LocalId,
  type Operand,
  operandTy,
  type Place,
  type PlaceUse,
  visitPlaces,
} from "../../rust/mir/mod.ts";
import { findAttribute, sessionCache } from "../../rust/mod.ts";
import type { Ty } from "../../rust/types/mod.ts";
import { NONE, type Variable } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { type Builder, type FrameAllocation, inMemory, inRegisters, type Location } from "./builder.ts";
import { type Literal, literalInMemory, literalInRegisters } from "./literals.ts";

const WRITTEN = 1;
/** Written twice, or in part. */
const CHANGED = 2;
const INDEXED = 4;
const TRANSMUTED_INTO = 8;
const MARKED = 16;
const BORROWED = 32;

/** How a body uses its locals, whatever its generic arguments. */
interface Usage {
  readonly flags: readonly number[];
  readonly ends: Map<LocalId, Span>;
}

const usages = sessionCache<Body, Usage>();

export function intrinsicName(callee: Ty): string | null {
  if (callee.kind !== "fnItem") return null;
  const { def } = callee;
  return def.crate.isLibrary && findAttribute(def.attrs, "intrinsic") ? def.name : null;
}

function computeUsage(body: Body): Usage {
  const flags = body.locals.map((_, local): number => local > 0 && local <= body.argCount ? WRITTEN : 0);
  const ends = new Map<LocalId, Span>();
  const note = ({ local, projections }: Place, use: PlaceUse): void => {
    for (let index = 0; index < projections.length; index++) {
      const { kind } = projections[index]!;
      if (kind === "deref") return;
      if (kind !== "field") flags[local]! |= INDEXED;
    }
    if (use === "store") flags[local]! |= flags[local]! & WRITTEN || projections.length > 0 ? CHANGED : WRITTEN;
    else if (use === "borrow" || use === "borrowMut" || use === "rawBorrow" || use === "rawBorrowMut") {
      flags[local]! |= BORROWED;
    }
  };
  for (const { statements, terminator } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind === "storageLive") flags[statement.local]! |= MARKED;
      else if (statement.kind === "storageDead") ends.set(statement.local, statement.span);
      else if (statement.kind !== "mention") visitPlaces(statement, note);
    }
    visitPlaces(terminator, note);
    if (terminator.kind === "call" && intrinsicName(operandTy(body, terminator.callee))?.startsWith("transmute")) {
      const { local, projections } = terminator.destination;
      if (!projections.some(({ kind }) => kind === "deref")) flags[local]! |= TRANSMUTED_INTO;
    }
  }
  return { flags, ends };
}

export class Locals {
  readonly #usage: Usage;
  readonly #locations: (Location | undefined)[];
  /** Temporaries that are put off, since they may end up inside a larger literal. */
  readonly #literals = new Map<LocalId, Literal>();
  readonly #marked = new Map<LocalId, FrameAllocation>();

  /** With `keepsTemporaries`, as in a constant, a local that is never marked dead outlives the frame. */
  constructor(readonly builder: Builder, readonly keepsTemporaries: boolean) {
    const { body } = builder;
    const usage = usages(body.owner.crate.session).get(body) ?? computeUsage(body);
    if (!keepsTemporaries) usages(body.owner.crate.session).set(body, usage);
    this.#usage = usage;
    this.#locations = new Array(body.locals.length);
  }

  /** Whether the operand is, or is part of, the result of a `transmute`. */
  isTransmuted(operand: Operand): boolean {
    return "place" in operand && (this.#usage.flags[operand.place.local]! & TRANSMUTED_INTO) !== 0;
  }

  isBorrowed(local: LocalId): boolean {
    return (this.#usage.flags[local]! & BORROWED) !== 0;
  }

  /** Whether the local only ever has its first value, and so can share a place with that value. */
  isFixed(local: LocalId): boolean {
    const reasons = CHANGED | (this.builder.environment.splitsAggregates ? 0 : TRANSMUTED_INTO);
    return !(this.#usage.flags[local]! & reasons) && !this.isBorrowed(local);
  }

  /** Whether the place is a fixed local that is only now getting its value. */
  isOpen({ local, projections }: Place): boolean {
    return projections.length === 0 && !this.isPlaced(local) && this.isFixed(local);
  }

  isPlaced(local: LocalId): boolean {
    return this.#locations[local] !== undefined;
  }

  needsMemory(local: LocalId): boolean {
    const { builder } = this;
    // A transmuted value may be ill-formed, which is an error only once it is read.
    const reasons = INDEXED | (builder.environment.splitsAggregates ? 0 : TRANSMUTED_INTO);
    if (this.isBorrowed(local) || this.#usage.flags[local]! & reasons) return true;
    return !builder.shape(builder.layout(builder.body.locals[local]!.ty));
  }

  place(local: LocalId, location: Location): void {
    this.#locations[local] = location;
  }

  /** The local must be fixed. */
  placeLiteral(local: LocalId, literal: Literal): void {
    this.#literals.set(local, literal);
    if (this.builder.body.locals[local]!.variable) this.locationOf(local);
  }

  literalIn(local: LocalId): Literal | null {
    return this.#literals.get(local) ?? null;
  }

  locationOf(local: LocalId): Location {
    return this.#locations[local] ??= this.#create(local);
  }

  /** Only a borrowed local can tell whether its storage is live. */
  mark(local: LocalId, isLive: boolean): void {
    if (!this.isBorrowed(local)) return;
    this.locationOf(local);
    const allocation = this.#marked.get(local);
    if (!allocation) return;
    if (!isLive || !this.#usage.ends.has(local)) this.builder.emit(Op.Free, NONE, [allocation.register]);
    if (isLive) this.builder.emit(Op.Allocate, [allocation.register], NONE, [allocation.site]);
  }

  variables(): Variable[] {
    return this.builder.body.locals.flatMap(({ variable }, local): Variable[] => {
      const location = this.#locations[local];
      if (!variable || !location) return [];
      const values = location.kind === "memory" ? [location.pointer] : location.values;
      return [{
        local: local as LocalId,
        variable,
        layout: location.layout,
        isInMemory: location.kind === "memory",
        values,
      }];
    });
  }

  #create(local: LocalId): Location {
    const { builder } = this;
    const literal = this.literalIn(local);
    if (literal) return (this.needsMemory(local) ? literalInMemory : literalInRegisters)(builder, literal);
    const { ty, span, variable } = builder.body.locals[local]!;
    const layout = builder.layout(ty);
    if (!this.needsMemory(local)) {
      const isFixed = this.isFixed(local);
      return inRegisters(
        layout,
        builder.shape(layout)!.leaves.map(() => isFixed ? builder.register() : builder.variable()),
      );
    }
    const isBorrowed = this.isBorrowed(local);
    const isMarked = isBorrowed && (this.#usage.flags[local]! & MARKED) !== 0;
    const ended = this.#usage.ends.get(local);
    const { span: whole } = builder.body;
    const origin = { layout, name: variable?.name ?? null, made: span, ended: ended ?? { ...whole, lo: whole.hi - 1 } };
    const allocation = builder.allocate(origin, !isMarked, !isMarked || (!ended && !this.keepsTemporaries));
    if (isMarked) this.#marked.set(local, allocation);
    return inMemory(layout, allocation.register, !isBorrowed);
  }
}
