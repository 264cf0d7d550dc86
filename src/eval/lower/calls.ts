// The calling convention. A value with a shape travels in registers. Any other travels as a pointer to memory that
// the callee may read but not change, and is returned through a pointer that comes first.
import type { Layout } from "../../rust/layout/mod.ts";
import { type Call, type LocalId, operandTy, placeTy, RETURN_LOCAL } from "../../rust/mir/mod.ts";
import { type FnDef, libraryName } from "../../rust/mod.ts";
import { type FnItemTy, fnSigOf, isFreeze, type Ty } from "../../rust/types/mod.ts";
import { NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { lowerPrinting } from "../inspect/printing.ts";
import { type Builder, type InMemory, inMemory, inRegisters, type Location } from "./builder.ts";
import { lowerIntrinsic } from "./intrinsics.ts";
import { intrinsicName, type Locals } from "./locals.ts";
import { lowerOperand } from "./places.ts";
import { initialize, lowerAssignment } from "./rvalues.ts";
import { shapeOf } from "./shape.ts";
import { stepsOfCall } from "./step_costs.ts";
import { assign, inPrivateMemory, read } from "./transfer.ts";

function argumentValues(builder: Builder, argument: Location): readonly Value[] {
  return builder.shape(argument.layout) ? read(builder, argument) : [inPrivateMemory(builder, argument).pointer];
}

/** The destination itself, if the callee can write there unseen. */
function directResult(locals: Locals, { destination }: Call, uses: readonly Value[]): InMemory | null {
  if (destination.projections.length > 0) return null;
  const place = locals.locationOf(destination.local) as InMemory;
  return place.isPrivate && !uses.includes(place.pointer) ? place : null;
}

function callFunction(locals: Locals, call: Call, ty: FnItemTy, layout: Layout): void {
  const { builder } = locals;
  const uses = call.args.flatMap((operand) => argumentValues(builder, lowerOperand(locals, operand)));
  const firstNew = builder.registerCount;
  const shape = builder.shape(layout);
  const direct = shape ? null : directResult(locals, call, uses);
  const memory = shape ? null : direct ?? builder.temporary(layout);
  const defs = shape?.leaves.map(() => builder.register()) ?? NONE;
  const detail = { kind: "call", callee: builder.environment.callee(ty) } as const;
  const steps = stepsOfCall(builder.position, ty.def, builder.environment.options);
  builder.emit(Op.Call, defs, memory ? [memory.pointer, ...uses] : uses, NONE, detail).steps = steps;
  if (!direct) initialize(locals, call.destination, memory ?? inRegisters(layout, defs), firstNew);
}

/** The `T` of a `&T` or `Option<&T>`. */
function sharedPointee(ty: Ty): Ty | null {
  const inner = ty.kind === "adt" && libraryName(ty.def) === "Option" ? ty.args[0]! : ty;
  return inner.kind === "ref" && !inner.data ? inner.args[0] : null;
}

/** Forbids writes through a shared reference that the library has made from a raw pointer. */
function freezeResult(locals: Locals, { destination }: Call, callee: FnDef, layout: Layout): void {
  const { builder } = locals;
  if (destination.projections.length > 0 || !sharedPointee(fnSigOf(callee).output)) return;
  if (!isFreeze(sharedPointee(layout.ty)!, null) || !shapeOf(layout)!.isImmediate) return;
  const place = locals.locationOf(destination.local);
  const [pointer, ...metadata] = read(builder, place);
  const frozen = inRegisters(layout, [builder.compute(Op.Freeze, [pointer!]), ...metadata]);
  if (place.kind === "registers" && locals.isFixed(destination.local)) locals.place(destination.local, frozen);
  else assign(builder, place, frozen);
}

export function lowerCall(locals: Locals, call: Call): void {
  const { builder } = locals;
  const { destination, args } = call;
  const callee = builder.ty(operandTy(builder.body, call.callee));
  if (callee.kind !== "fnItem") return builder.fail("unsupported", "calling a function pointer at compile time");
  if (callee.def.kind === "variant") {
    return lowerAssignment(locals, destination, {
      kind: "aggregate",
      variant: callee.def,
      unionField: null,
      operands: args,
    });
  }
  const result = builder.layout(placeTy(builder.body, destination));
  const isRunTimeOnly = callee.def.crate.isLibrary && !callee.def.item.isConst;
  if (isRunTimeOnly && lowerPrinting(locals, call, callee, result)) return;
  const intrinsic = intrinsicName(callee);
  if (intrinsic) {
    const steps = stepsOfCall(builder.position, callee.def, builder.environment.options);
    if (steps.length > 0) builder.emit(Op.Step, NONE, NONE).steps = steps;
    lowerIntrinsic(locals, intrinsic, call, callee.args, result);
  } else callFunction(locals, call, callee, result);
  const canMakeReference = callee.def.crate.isLibrary && callee.def.item.isUnsafe;
  if (canMakeReference && !builder.scope.owner.crate.isLibrary) freezeResult(locals, call, callee.def, result);
}

/** What a procedure is given on entry. */
export interface Parameters {
  readonly registerCount: number;
  /** Where the result goes, if not into registers. */
  readonly result: InMemory | null;
}

/** Places the arguments and the result. A constant always returns through memory. */
export function receiveArguments(locals: Locals, isConstant: boolean): Parameters {
  const { builder } = locals;
  const { body } = builder;
  const resultLayout = builder.layout(body.locals[RETURN_LOCAL]!.ty);
  const result = isConstant || !builder.shape(resultLayout) ? inMemory(resultLayout, builder.register(), true) : null;
  const received = body.locals.slice(1, body.argCount + 1).map(({ ty }): Location => {
    const layout = builder.layout(ty);
    const values = builder.shape(layout)?.leaves.map(() => builder.register());
    return values ? inRegisters(layout, values) : inMemory(layout, builder.register(), true);
  });
  const { registerCount } = builder;
  if (result && locals.needsMemory(RETURN_LOCAL) && !locals.isBorrowed(RETURN_LOCAL)) {
    locals.place(RETURN_LOCAL, result);
  }
  received.forEach((argument, index) => {
    const local = index + 1 as LocalId;
    const canStay = argument.kind === "memory" ? locals.isFixed(local) : !locals.needsMemory(local);
    if (!canStay) return assign(builder, locals.locationOf(local), argument);
    locals.place(local, argument);
    if (argument.kind === "memory" || locals.isFixed(local)) return;
    for (const register of argument.values) builder.variables.add(register as number);
  });
  return { registerCount, result };
}

/** Hands the result over, and returns the registers that go back with `Return`. */
export function deliverResult(locals: Locals, { result }: Parameters): readonly Value[] {
  const value = locals.locationOf(RETURN_LOCAL);
  if (!result) return read(locals.builder, value);
  if (value !== result) assign(locals.builder, result, value);
  return NONE;
}
