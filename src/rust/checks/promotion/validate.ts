// Decides whether a borrowed temporary can become a constant of its own. Only what can neither fail, need dropping
// nor change is promoted, since the program did not ask for it to run at compile time.
import type { Span } from "../../../diagnostics/mod.ts";
import { TooGeneric } from "../../const_value.ts";
import { type FnDef, libraryName } from "../../defs.ts";
import {
  type BlockId,
  type Body,
  type Call,
  ENTRY_BLOCK,
  type LocalId,
  type Operand,
  operandTy,
  type Place,
  placeTy,
  type Projection,
  type Rvalue,
  rvalueOperands,
  successors,
} from "../../mir/mod.ts";
import { declaredTypeOf, flagsOf, HAS_PARAM, isUnion, isUnit, resolveConst, type Ty } from "../../types/mod.ts";
import { type ConstContext, constContextOf } from "../const_context.ts";
import { HAS_CELL, NEEDS_DROP, type Qualif, QualifJudge } from "../qualifs.ts";
import { findTemporaries, type Temporaries } from "./temporaries.ts";

export type Borrow = Extract<Rvalue, { kind: "borrow" }>;

export type ObstacleKind =
  | "variable"
  | "branches"
  | "destructor"
  | "cell"
  | "mutable"
  | "call"
  | "constCall"
  | "division"
  | "index"
  | "pointer"
  | "static"
  | "union";

/** What keeps a value from being promoted. */
export interface Obstacle {
  readonly kind: ObstacleKind;
  readonly span: Span;
}

/** Calls that are promoted in any body, by the name of their type or module. */
const ALWAYS_PROMOTED =
  /^(mem (size|align)_of|ptr null(_mut)?|int m(in|ax)_value|(RangeInclusive|RawWaker(VTable)?) new)$/;

function isAlwaysPromoted(def: FnDef): boolean {
  if (libraryName(def) === null) return false;
  if (def.parent?.kind !== "impl") return ["mem", "ptr"].some((home) => ALWAYS_PROMOTED.test(`${home} ${def.name}`));
  const owner = declaredTypeOf(def.parent);
  return ALWAYS_PROMOTED.test(`${owner.def?.name ?? owner.kind} ${def.name}`);
}

export class PromotionValidator {
  readonly temporaries: Temporaries;
  readonly #context: ConstContext | null;
  readonly #verdicts = new Map<LocalId, Obstacle | null>();
  readonly #needsDrop: (local: LocalId) => boolean;
  readonly #hasCell: (local: LocalId) => boolean;
  #alwaysRun: Set<BlockId> | undefined;

  constructor(private readonly body: Body) {
    this.temporaries = findTemporaries(body);
    this.#context = constContextOf(body.owner);
    this.#needsDrop = this.#judgeByDefinition(NEEDS_DROP);
    this.#hasCell = this.#judgeByDefinition(HAS_CELL);
  }

  /** Null if the local that `borrow` refers to, which it must reach without a dereference, can be promoted. */
  obstacleTo(borrow: Borrow, span: Span): Obstacle | null {
    return this.#inLocal(borrow.place.local, span) ?? this.#inBorrowKind(borrow, span);
  }

  /** A temporary has one definition, so its qualif needs no fixed point. */
  #judgeByDefinition(qualif: Qualif): (local: LocalId) => boolean {
    const known = new Map<LocalId, boolean>();
    const inLocal = (local: LocalId): boolean => {
      const { ty } = this.body.locals[local]!;
      const definition = this.temporaries.byLocal[local]?.definition;
      if (definition?.kind !== "assign") return judge.inType(ty);
      if (!known.has(local)) known.set(local, judge.inRvalue(definition.rvalue, ty));
      return known.get(local)!;
    };
    const judge = new QualifJudge(qualif, this.body, inLocal);
    return inLocal;
  }

  #inBorrowKind({ place, isMut }: Borrow, span: Span): Obstacle | null {
    if (!isMut) return this.#hasCell(place.local) ? { kind: "cell", span } : null;
    return arrayLength(placeTy(this.body, place)) === 0n ? null : { kind: "mutable", span };
  }

  #inLocal(local: LocalId, use: Span): Obstacle | null {
    const temporary = this.temporaries.byLocal[local];
    const { ty, variable, span } = this.body.locals[local]!;
    if (temporary === undefined && isUnit(ty)) return null;
    if (!temporary) {
      return variable || local <= this.body.argCount ? { kind: "variable", span: use } : { kind: "branches", span };
    }
    let verdict = this.#verdicts.get(local);
    if (verdict === undefined) {
      const { definition, block } = temporary;
      verdict = definition.kind === "call"
        ? this.#inCall(definition, block)
        : this.#inRvalue(definition.rvalue, definition.span);
      if (!verdict && this.#needsDrop(local)) verdict = { kind: "destructor", span };
      this.#verdicts.set(local, verdict);
    }
    return verdict;
  }

  #inOperands(operands: readonly Operand[], span: Span): Obstacle | null {
    for (const operand of operands) {
      if (operand.kind === "static" && !this.#isInStatic()) return { kind: "static", span };
      const obstacle = "place" in operand ? this.#inPlace(operand.place, operand.span) : null;
      if (obstacle) return obstacle;
    }
    return null;
  }

  #isInStatic(): boolean {
    return this.#context === "static" || this.#context === "staticMut";
  }

  #inPlace({ local, projections }: Place, span: Span): Obstacle | null {
    let obstacle = this.#inLocal(local, span);
    let base = this.body.locals[local]!.ty;
    for (const [position, projection] of projections.entries()) {
      obstacle ??= this.#inProjection(projection, base, position === 0 ? local : null, span);
      base = projection.ty;
    }
    return obstacle;
  }

  #inProjection(projection: Projection, base: Ty, baseLocal: LocalId | null, span: Span): Obstacle | null {
    if (projection.kind === "deref") {
      const pointer = baseLocal === null ? null : this.#constantIn(baseLocal);
      return pointer?.kind === "static" && !pointer.def.isForeign ? null : { kind: "pointer", span };
    }
    if (projection.kind === "index") {
      const index = this.#integerValue(this.#constantIn(projection.index));
      return index !== null && index < (arrayLength(base) ?? 0n) ? null : { kind: "index", span };
    }
    return isUnion(base) ? { kind: "union", span } : null;
  }

  #constantIn(local: LocalId): Operand | null {
    const definition = this.temporaries.byLocal[local]?.definition;
    return definition?.kind === "assign" && definition.rvalue.kind === "use" ? definition.rvalue.operand : null;
  }

  /** The value of a literal or named constant. Inline consts are not looked into. */
  #integerValue(operand: Operand | null): bigint | null {
    if (operand?.kind === "scalar") return operand.value;
    if (operand?.kind !== "item" || operand.def.kind !== "const") return null;
    const { owner } = this.body;
    const resolved = flagsOf(operand.args) & HAS_PARAM ? resolveConst(operand.def, operand.args, owner) : operand;
    if (!resolved) return null;
    try {
      const { evaluator } = owner.crate.session;
      const tree = evaluator.valueTree(evaluator.evaluate(resolved.def, resolved.args, owner.crate));
      return tree.kind === "scalar" ? tree.value : null;
    } catch (thrown) {
      if (thrown instanceof TooGeneric) return null;
      throw thrown;
    }
  }

  #inRvalue(rvalue: Rvalue, span: Span): Obstacle | null {
    if (rvalue.kind === "borrow") return this.#inNestedBorrow(rvalue, span);
    if (rvalue.kind === "length" || rvalue.kind === "discriminant") return this.#inPlace(rvalue.place, span);
    if (rvalue.kind === "cast" && rvalue.cast === "pointerToInt") return { kind: "pointer", span };
    const obstacle = this.#inOperands(rvalueOperands(rvalue), span);
    if (obstacle || rvalue.kind !== "binary") return obstacle;
    const ty = operandTy(this.body, rvalue.left);
    if (ty.kind === "ptr" || ty.kind === "fnPtr") return { kind: "pointer", span };
    if (ty.kind !== "int" || (rvalue.operator !== "/" && rvalue.operator !== "%")) return null;
    const divisor = this.#integerValue(rvalue.right);
    const minimum = -(1n << BigInt(ty.data.bits - 1));
    const mayFail = !divisor || (divisor === -1n && (this.#integerValue(rvalue.left) ?? minimum) === minimum);
    return mayFail ? { kind: "division", span } : null;
  }

  #inNestedBorrow(borrow: Borrow, span: Span): Obstacle | null {
    const { local, projections } = borrow.place;
    const base: Place = { local, projections: projections.slice(0, -1) };
    const isReborrow = projections.at(-1)?.kind === "deref" && placeTy(this.body, base).kind === "ref";
    if (borrow.isRaw) return isReborrow ? this.#inPlace(base, span) : { kind: "pointer", span };
    return this.#inPlace(isReborrow ? base : borrow.place, span) ?? this.#inBorrowKind(borrow, span);
  }

  #inCall(call: Call, block: BlockId): Obstacle | null {
    const { def } = operandTy(this.body, call.callee);
    if (def?.kind !== "fn" || !def.item.isConst) return { kind: "call", span: call.span };
    const obstacle = this.#inOperands([call.callee].concat(call.args), call.span);
    if (obstacle || isAlwaysPromoted(def)) return obstacle;
    // A call that an initialiser is sure to make would fail the build in any case, so promoting it risks nothing.
    const isInInitialiser = this.#context === "const" || this.#isInStatic();
    return isInInitialiser && this.#alwaysRunBlocks().has(block) ? null : { kind: "constCall", span: call.span };
  }

  #alwaysRunBlocks(): ReadonlySet<BlockId> {
    if (this.#alwaysRun) return this.#alwaysRun;
    this.#alwaysRun = new Set([ENTRY_BLOCK]);
    for (const id of this.#alwaysRun) {
      const { terminator } = this.body.blocks[id]!;
      if (terminator.kind === "switch" || (terminator.kind === "goto" && terminator.isBackEdge)) break;
      for (const next of successors(terminator)) this.#alwaysRun.add(next);
    }
    return this.#alwaysRun;
  }
}

function arrayLength(ty: Ty): bigint | null {
  return ty.kind === "array" && ty.args[1].kind === "const" ? ty.args[1].data : null;
}
