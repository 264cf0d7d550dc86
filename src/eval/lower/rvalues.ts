// Assignments.
import type { Span } from "../../diagnostics/mod.ts";
import { type Layout, standInWithin, unsizingPointees } from "../../rust/layout/mod.ts";
import { type Operand, type Place, placeTy, type Rvalue } from "../../rust/mir/mod.ts";
import type { ArithmeticOperator, ComparisonOperator } from "../../rust/syntax/mod.ts";
import { type ConstTy, displayTy, isFreeze } from "../../rust/types/mod.ts";
import { NONE, type Register, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { discriminantOf, gather, storeAggregate, storeRepeated } from "./aggregates.ts";
import { rememberComparison } from "../inspect/conditions.ts";
import { arithmetic, compare, convert, invert, negate, type Num, resize, widthOf } from "./arithmetic.ts";
import { type Builder, type InMemory, inRegisters, type Location } from "./builder.ts";
import { concreteType } from "./host_intrinsics.ts";
import { literalInMemory, literalOf } from "./literals.ts";
import type { Locals } from "./locals.ts";
import { lengthOf, lowerOperand, lowerPlace } from "./places.ts";
import { shapeOf } from "./shape.ts";
import { addressOf, assign, read } from "./transfer.ts";

const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);

export function numberIn(builder: Builder, location: Location): Num {
  return { ty: location.layout.ty, values: read(builder, location) };
}

export function readNumber(locals: Locals, operand: Operand): Num {
  return numberIn(locals.builder, lowerOperand(locals, operand));
}

function borrow(locals: Locals, { place, isMut, isRaw }: Extract<Rvalue, { kind: "borrow" }>): Value[] {
  const { builder } = locals;
  const target = lowerPlace(locals, place) as InMemory;
  const address = addressOf(builder, target);
  // The library derives many a `&mut` method from its shared twin, so its references are frozen only as they leave it.
  const isFrozen = !isMut && !isRaw && !builder.scope.owner.crate.isLibrary && isFreeze(target.layout.ty, null);
  const pointer = isFrozen ? builder.compute(Op.Freeze, [address]) : address;
  return target.metadata === null ? [pointer] : [pointer, target.metadata];
}

function unsize(builder: Builder, { ty, values }: Num, to: Layout): Value[] {
  const { memory } = builder.environment;
  const [pointer, vtable] = values as [Value, Value];
  const [source, target] = unsizingPointees(ty, to.ty);
  if (target.kind !== "dyn") return [pointer, (source.args[1] as ConstTy).data];
  if (source.kind !== "dyn") return [pointer, memory.vtable(source, target)];
  const { environment } = builder;
  const upcast = builder.ask(
    "upcast",
    [vtable],
    (call) => memory.vtable(concreteType(environment, call.operand(0), source), target),
  );
  return [pointer, upcast];
}

function cast(locals: Locals, rvalue: Extract<Rvalue, { kind: "cast" }>, to: Layout): readonly Value[] {
  const { builder } = locals;
  const operand = readNumber(locals, rvalue.operand);
  const address = widthOf(to.ty.types.usize);
  switch (rvalue.cast) {
    case "numeric":
      return convert(builder, operand, to.ty);
    case "pointer":
      return to.scalar ? [operand.values[0]!] : operand.values;
    case "pointerToInt":
      return resize(builder, [builder.compute(Op.ToAddress, [operand.values[0]!])], address, widthOf(to.ty));
    case "intToPointer":
      return [builder.compute(Op.FromAddress, resize(builder, operand.values, widthOf(operand.ty), address))];
    case "unsize":
      return unsize(builder, operand, to);
    case "reifyFn":
    case "closureToFn":
      return [builder.environment.memory.functionPointer(operand.ty)];
  }
}

function binary(locals: Locals, rvalue: Extract<Rvalue, { kind: "binary" }>): Value[] {
  const { builder } = locals;
  const { operator, isChecked } = rvalue;
  const [left, right] = [readNumber(locals, rvalue.left), readNumber(locals, rvalue.right)];
  builder.lastComparison = COMPARISONS.has(operator) ? { operator, left, right } : null;
  if (!builder.lastComparison) return arithmetic(builder, operator as ArithmeticOperator, left, right, isChecked);
  if (left.ty.kind !== "ptr" && left.ty.kind !== "fnPtr") {
    const outcome = compare(builder, operator as ComparisonOperator, left, right);
    rememberComparison(builder, builder.lastComparison, outcome);
    return [outcome];
  }
  builder.fail("unsupported", "comparing pointers at compile time");
  return [0n];
}

function offsetOf(container: Layout, fields: readonly number[]): bigint {
  let offset = 0;
  for (const index of fields) {
    const field = container.variants[0]!.fields[index]!;
    offset += field.offset;
    container = field.layout;
  }
  return BigInt(offset);
}

/** Any rvalue whose type has a shape, but for a plain use. */
function compute(locals: Locals, rvalue: Exclude<Rvalue, { kind: "use" }>, layout: Layout): readonly Value[] {
  const { builder } = locals;
  switch (rvalue.kind) {
    case "binary":
      return binary(locals, rvalue);
    case "borrow":
      return borrow(locals, rvalue);
    case "cast":
      return cast(locals, rvalue, layout);
    case "length":
      return [lengthOf(lowerPlace(locals, rvalue.place))];
    case "discriminant":
      return discriminantOf(builder, lowerPlace(locals, rvalue.place), layout);
    case "unary": {
      const operand = readNumber(locals, rvalue.operand);
      return rvalue.operator === "-" ? negate(builder, operand, rvalue.isChecked) : invert(builder, operand);
    }
    case "offsetOf": {
      const container = builder.layout(rvalue.container);
      const standIn = standInWithin(container);
      if (standIn) builder.fail("unsupported", `the size of ${standIn}`);
      return [offsetOf(container, rvalue.fields)];
    }
    case "repeat":
      return NONE;
    case "aggregate": {
      const parts = rvalue.operands.map((operand) => lowerOperand(locals, operand));
      return read(builder, gather(builder, layout, rvalue.variant?.index ?? 0, parts));
    }
  }
}

/** Makes the instruction that has just computed `values` put them in `registers` instead. */
function redirect(
  builder: Builder,
  values: readonly Value[],
  registers: readonly Value[],
  firstNew: Register,
): boolean {
  const last = builder.block.instructions.at(-1);
  if (!last || last.defs.length !== values.length || values.length === 0) return false;
  if (!last.defs.every((def, index) => def === values[index] && def >= firstNew)) return false;
  last.defs = registers as Register[];
  return true;
}

/** A copy of a register that may change; any other value as it is. */
function snapshot(builder: Builder, value: Value): Value {
  return typeof value === "number" && builder.variables.has(value) ? builder.compute(Op.Move, [value]) : value;
}

/** Gives a place its value. `firstNew` is the first register that was made in computing the value. */
export function initialize(locals: Locals, place: Place, value: Location, firstNew: Register): void {
  const { builder } = locals;
  const { local } = place;
  if (value.layout.isUninhabited) {
    return builder.fail("undefined", `no value of type \`${displayTy(value.layout.ty)}\` can exist`);
  }
  if (locals.isOpen(place)) {
    if (!locals.needsMemory(local)) {
      return locals.place(
        local,
        inRegisters(value.layout, read(builder, value).map((leaf) => snapshot(builder, leaf))),
      );
    }
    if (value.kind === "memory" && value.isPrivate && typeof value.pointer === "bigint") {
      return locals.place(local, value);
    }
  }
  const to = lowerPlace(locals, place);
  if (to.kind === "memory") return assign(builder, to, value);
  const values = read(builder, value);
  if (!redirect(builder, values, to.values, firstNew)) assign(builder, to, inRegisters(to.layout, values));
}

export function lowerAssignment(locals: Locals, place: Place, rvalue: Rvalue, valueSpan?: Span): void {
  const { builder } = locals;
  const firstNew = builder.registerCount;
  if (rvalue.kind === "use") return initialize(locals, place, lowerOperand(locals, rvalue.operand), firstNew);
  const layout = builder.layout(placeTy(builder.body, place));
  const literal = rvalue.kind === "aggregate" ? literalOf(locals, rvalue, layout) : null;
  if (literal && locals.isOpen(place)) return locals.placeLiteral(place.local, literal);
  if (literal && !shapeOf(layout)) return initialize(locals, place, literalInMemory(builder, literal), firstNew);
  if (builder.shape(layout) || (rvalue.kind !== "aggregate" && rvalue.kind !== "repeat")) {
    if (!shapeOf(layout)) return builder.fail("unsupported", `this conversion to \`${displayTy(layout.ty)}\``);
    const values = builder.within(valueSpan ?? null, () => compute(locals, rvalue, layout));
    return initialize(locals, place, inRegisters(layout, values), firstNew);
  }
  const to = lowerPlace(locals, place) as InMemory;
  if (rvalue.kind === "aggregate") storeAggregate(locals, to, rvalue);
  else storeRepeated(builder, to, lowerOperand(locals, rvalue.operand));
}
