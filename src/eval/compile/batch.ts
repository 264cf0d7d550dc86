// Compiles some procedures into one module. Its slots hold their functions, and then an entrance to each.
import { Cell } from "../bytecode/abi.ts";
import { CALLED, Op, type Opcode } from "../bytecode/opcodes.ts";
import type { Machine } from "../machine/machine.ts";
import { handlerName, Parameter, signatureOf, spill, spilled, typeOfFunction, typeOfHandler } from "./convention.ts";
import { compileFunction } from "./function.ts";
import { type FunctionBody, ModuleWriter } from "./module.ts";
import type { Unit } from "./plan.ts";
import { functionType, localAt, Type, type Wasm } from "./wasm.ts";
import { Writer } from "./writer.ts";

function importsOf(batch: readonly Unit[]): Map<string, Wasm> {
  const used = new Set<Opcode>();
  for (const { instructions } of batch.flatMap(({ blocks }) => blocks)) for (const { op } of instructions) used.add(op);
  // A remainder needs a division for its reciprocal.
  if (used.has(Op.WideRem)) used.add(Op.WideDiv);
  const handlers = CALLED.map((name) => Op[name]).filter((op) => used.has(op));
  const imports = new Map(handlers.map((op) => [handlerName(op), typeOfHandler(op)]));
  return imports.set("suspend", functionType(Type.i32.repeat(5), ""));
}

/** What `Enter` calls: it has one type for all functions, and passes arguments and results through memory. */
function entranceTo({ procedure, resultCount }: Unit, call: Wasm): FunctionBody {
  const writer = new Writer(Parameter.firstArgument, 0);
  for (let parameter = 0; parameter < Parameter.firstArgument; parameter++) writer.emit(localAt(parameter).get);
  for (let register = 0; register < procedure.argumentCount; register++) writer.emit(spilled(register));
  writer.emit(call);
  for (let register = resultCount - 1; register >= 0; register--) {
    writer.emit(spill(register, writer.keep("result", "")));
  }
  return writer.finish(typeOfFunction(0, 0));
}

/** `prepare` gives each unit, once it is told the slot of its entrance. */
export function compileBatch(machine: Machine, count: number, prepare: (index: number, slot: number) => Unit): void {
  const firstSlot = machine.reserveSlots(2 * count);
  const batch = Array.from({ length: count }, (_, index) => prepare(index, firstSlot + count + index));
  const module = new ModuleWriter(importsOf(batch));
  const functions = batch.map((unit) => compileFunction(unit, batch, module));
  const entrances = batch.map((unit, index) => entranceTo(unit, module.call(index)));
  machine.link(module.finish([...functions, ...entrances], firstSlot, machine.view.byteLength));
  batch.forEach(({ callee, isWhole, procedure, resultCount, code }, index) => {
    if (!callee || !isWhole) return;
    machine.setWord(callee.cell + Cell.Signature, signatureOf(procedure.argumentCount, resultCount));
    machine.setWord(callee.cell + Cell.Slot, firstSlot + index);
    machine.setWord(callee.cell + Cell.FrameSize, code.frameSize);
    machine.setWord(callee.cell + Cell.InlinedDepth, procedure.inlinedDepth);
  });
}
