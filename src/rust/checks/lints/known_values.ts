// Follows the values that are plain to see in a body, down the branches that they leave open.
import { attempt, Failure, type Span } from "../../../diagnostics/mod.ts";
import type { Local, VariantDef } from "../../defs.ts";
import { floatFromBits } from "../../infer/mod.ts";
import {
  type BlockId,
  type Body,
  type Call,
  ENTRY_BLOCK,
  type ItemConstant,
  type LocalId,
  type Operand,
  operandTy,
  type Place,
  placeTy,
  predecessors,
  RETURN_LOCAL,
  type Rvalue,
  type Statement,
  successors,
  type Terminator,
  visitPlaces,
} from "../../mir/mod.ts";
import { discriminantOf, flagsOf, HAS_PARAM, type IntTy, monomorphize, type Ty } from "../../types/mod.ts";
import { canPanic } from "../control_flow.ts";
import { exactResult, floatResult, rangeOf, saturate, wrap } from "./arithmetic.ts";

/** A constant that is not followed here, although rustc's lints would know it. */
const UNREAD = Symbol("unread");

interface Fields {
  readonly variant: VariantDef | null;
  readonly fields: readonly Value[];
}

/** A `number` is a float. */
type Value = bigint | number | Fields | typeof UNREAD | undefined;

/** An operation that fails whenever it is reached. */
export interface CertainFailure {
  readonly lint: "arithmetic_overflow" | "unconditional_panic";
  readonly problem: string;
  readonly span: Span;
}

export interface Viewpoint {
  /** The body's generic arguments, for one instance. Without them, only as much is seen as rustc's lints see. */
  readonly args?: readonly Ty[];
  /** Variables to treat as borrowed, besides those that the body shows to be. */
  readonly borrowed?: ReadonlySet<Local>;
  resultOf?(call: Call): bigint | undefined;
}

export class KnownValues {
  readonly failures: CertainFailure[] = [];
  readonly reached = new Set<BlockId>();
  readonly #values = new Map<LocalId, Value>();
  /** By local. One that is written more than once is followed only until control flow or a check intervenes. */
  readonly #writeCounts: number[];
  #fleeting: LocalId[] = [];

  constructor(private readonly body: Body, private readonly viewpoint: Viewpoint = {}) {
    this.#writeCounts = countWrites(body, viewpoint);
    const entries = predecessors(body);
    const pending = [ENTRY_BLOCK];
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (this.reached.has(id)) continue;
      this.reached.add(id);
      const { statements, terminator } = body.blocks[id]!;
      for (const statement of statements) this.#run(statement);
      for (const next of this.#openTargets(terminator)) pending.push(next);
      if (terminator.kind !== "goto" || entries[terminator.target]!.length > 1) this.#forgetFleeting();
      if (terminator.kind === "call") this.#write(terminator.destination, viewpoint.resultOf?.(terminator));
    }
  }

  /** The integer or bool that the body always returns, if that is plain to see. */
  get result(): bigint | undefined {
    const value = this.#values.get(RETURN_LOCAL);
    return typeof value === "bigint" ? value : undefined;
  }

  #forgetFleeting(): void {
    for (const local of this.#fleeting) this.#values.delete(local);
    this.#fleeting = [];
  }

  #openTargets(terminator: Terminator): readonly BlockId[] {
    if (terminator.kind !== "switch") return successors(terminator);
    const value = this.#operand(terminator.operand);
    if (typeof value === "bigint") {
      return [terminator.targets[terminator.values.indexOf(value)] ?? terminator.otherwise];
    }
    // rustc's lints would take only one of the branches, and there is no telling which.
    return value === UNREAD && !this.viewpoint.args ? [] : successors(terminator);
  }

  #run(statement: Statement): void {
    if (statement.kind === "assign") {
      const { place, rvalue, span } = statement;
      const value = this.#rvalue(rvalue, placeTy(this.body, place), span);
      if (canPanic(statement)) this.#forgetFleeting();
      this.#write(place, value);
    } else if (statement.kind === "boundsCheck") {
      const index = this.#operand(statement.index), length = this.#operand(statement.length);
      if (typeof index === "bigint" && typeof length === "bigint" && index >= length) {
        this.#fail("unconditional_panic", `index ${index} is past the end of ${length} elements`, statement.span);
      }
      this.#forgetFleeting();
    }
  }

  #fail(lint: CertainFailure["lint"], problem: string, span: Span): undefined {
    this.failures.push({ lint, problem, span });
  }

  #write({ local, projections }: Place, value: Value): void {
    const count = this.#writeCounts[local]!;
    if (count === Infinity || projections.some(({ kind }) => kind === "deref")) return;
    if (count > 1) this.#fleeting.push(local);
    this.#values.set(local, projections.length === 0 ? value : UNREAD);
  }

  #read({ local, projections }: Place): Value {
    let value = this.#values.get(local);
    for (const projection of projections) {
      if (projection.kind === "deref") return undefined;
      if (projection.kind === "index" && this.#values.get(projection.index) === undefined) return undefined;
      if (typeof value !== "object") continue;
      value = projection.kind === "field" && !projection.variant ? value.fields[projection.index] : UNREAD;
    }
    return value;
  }

  #operand(operand: Operand): Value {
    if ("place" in operand) return this.#read(operand.place);
    if (operand.kind === "scalar") return scalarValue(operand.ty, operand.value);
    if (operand.kind === "item") return this.#constant(operand);
    if (operand.kind !== "param") return UNREAD;
    const value = monomorphize(operand.param, this.viewpoint.args ?? []);
    return value.kind === "const" ? value.data : undefined;
  }

  #constant({ def, args: written, ty }: ItemConstant): Value {
    const { args: given } = this.viewpoint;
    const args = given ? written.map((arg) => monomorphize(arg, given)) : written;
    if (flagsOf(args) & HAS_PARAM) return undefined;
    if (!isInteger(ty) && ty.kind !== "float") return UNREAD;
    const { evaluator } = def.crate.session;
    const tree = attempt(() => evaluator.valueTree(evaluator.evaluate(def, args, this.body.owner.crate)));
    return tree instanceof Failure || tree.kind !== "scalar" ? UNREAD : scalarValue(ty, tree.value);
  }

  #rvalue(rvalue: Rvalue, ty: Ty, span: Span): Value {
    switch (rvalue.kind) {
      case "use":
        return this.#operand(rvalue.operand);
      case "aggregate":
        if (ty.kind === "array" || rvalue.unionField !== null) return UNREAD;
        return { variant: rvalue.variant, fields: rvalue.operands.map((operand) => this.#operand(operand)) };
      case "discriminant": {
        const value = this.#read(rvalue.place);
        if (typeof value !== "object") return value;
        return value.variant ? discriminantOf(value.variant.parent, value.variant.index) : UNREAD;
      }
      case "length": {
        const length = placeTy(this.body, rvalue.place).args[1];
        return length?.kind === "const" ? length.data : undefined;
      }
      case "cast": {
        const value = rvalue.cast === "numeric" ? this.#operand(rvalue.operand) : undefined;
        if (typeof value === "number") return ty.kind === "int" ? saturate(value, ty.data) : rounded(value, ty);
        // Only a small integer is sure to be rounded once.
        if (typeof value === "bigint" && ty.kind === "float" && Number.isSafeInteger(Number(value))) {
          return rounded(Number(value), ty);
        }
        if (typeof value !== "bigint" || ty.kind === "char") return value;
        return ty.kind === "int" ? wrap(value, ty.data) : UNREAD;
      }
      case "unary":
        return this.#unary(rvalue.operator, this.#operand(rvalue.operand), ty, span);
      case "binary":
        return this.#binary(rvalue, span);
      default:
        return rvalue.kind === "offsetOf" ? UNREAD : undefined;
    }
  }

  #unary(operator: "-" | "!", value: Value, ty: Ty, span: Span): Value {
    if (typeof value === "number") return -value;
    if (typeof value !== "bigint") return value;
    if (ty.kind !== "int") return value ^ 1n;
    return operator === "!" ? wrap(~value, ty.data) : this.#inRange(-value, ty, `-(${value})`, span);
  }

  #inRange(value: bigint, ty: IntTy, written: string, span: Span): Value {
    if (wrap(value, ty.data) === value) return value;
    return this.#fail("arithmetic_overflow", `\`${written}\` does not fit in \`${ty.data.name}\``, span);
  }

  #binary(rvalue: Extract<Rvalue, { kind: "binary" }>, span: Span): Value {
    const { operator } = rvalue;
    const ty = operandTy(this.body, rvalue.left);
    const left = this.#operand(rvalue.left), right = this.#operand(rvalue.right);
    if (ty.kind === "int" && typeof right === "bigint") {
      if ((operator === "<<" || operator === ">>") && (right < 0n || right >= ty.data.bits)) {
        return this.#fail("arithmetic_overflow", `\`${ty.data.name}\` cannot be shifted by ${right} bits`, span);
      }
      if ((operator === "/" || operator === "%") && (right === 0n || (right === -1n && left === rangeOf(ty.data)[0]))) {
        const problem = right === 0n ? "the divisor is zero" : `\`${ty.data.name}::MIN ${operator} -1\` overflows`;
        return this.#fail("unconditional_panic", problem, span);
      }
    }
    if (left === undefined || right === undefined) return undefined;
    if (typeof left === "number" && typeof right === "number") {
      const result = floatResult(operator, left, right);
      return result === null ? UNREAD : rounded(result, ty);
    }
    if (typeof left !== "bigint" || typeof right !== "bigint") return UNREAD;
    const exact = exactResult(operator, left, right);
    if (ty.kind !== "int") return exact;
    return operator === "<<" ? wrap(exact, ty.data) : this.#inRange(exact, ty, `${left} ${operator} ${right}`, span);
  }
}

function rounded(value: number, { data: width }: Ty): number {
  return width === 32 ? Math.fround(value) : value;
}

function scalarValue(ty: Ty, bits: bigint): Value {
  return ty.kind === "float" ? floatFromBits(bits, ty.data) : isInteger(ty) ? bits : UNREAD;
}

function isInteger({ kind }: Ty): boolean {
  return kind === "int" || kind === "bool" || kind === "char";
}

/** Infinity for a local that may be written through a borrow. */
function countWrites(body: Body, { args, borrowed }: Viewpoint): number[] {
  const counts = body.locals.map(({ variable }, local): number =>
    variable && borrowed?.has(variable) ? Infinity : Number(local >= 1 && local <= body.argCount)
  );
  const count = (node: Statement | Terminator): void =>
    visitPlaces(node, ({ local, projections }, use) => {
      if (projections.some(({ kind }) => kind === "deref")) return;
      if (use === "store") counts[local]!++;
      else if (use === "borrow" ? !args : /orrow|drop/.test(use)) counts[local] = Infinity;
    });
  for (const { statements, terminator } of body.blocks) {
    statements.forEach(count);
    count(terminator);
  }
  return counts;
}
