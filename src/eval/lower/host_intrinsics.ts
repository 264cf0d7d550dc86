// The intrinsics that need the host: messages, and places in the source.
import { outermostCallSite, type Span, terminalColumn } from "../../diagnostics/mod.ts";
import type { Layout } from "../../rust/layout/mod.ts";
import { builtMir } from "../../rust/mir/mod.ts";
import { findAttribute, type StaticDef } from "../../rust/mod.ts";
import { defPath, displayTy, NO_ARGS, type Ty } from "../../rust/types/mod.ts";
import { type HostCall, NONE, type Position, type Value } from "../bytecode/instruction.ts";
import { targetOf } from "../machine/allocation.ts";
import { type ErrorKind, EvaluationError } from "../machine/evaluation_error.ts";
import { Image } from "../machine/image.ts";
import type { Builder, Environment } from "./builder.ts";

/** The `&str` in the first two operands. */
export function textOperand(environment: Environment, call: HostCall): string {
  const { memory } = environment;
  const { allocation: target, offset } = targetOf(memory.machine, call.operand(0));
  const length = call.operand(1);
  if (length === 0n) return "";
  const referent = target && memory.referentOf(target);
  const allocation = referent?.kind === "static" ? environment.constant(referent.def, []) : target;
  if (!allocation?.isLive || offset + length > allocation.size || !allocation.isPlain(Number(offset), Number(length))) {
    throw new EvaluationError("undefined", "the text of this message cannot be read");
  }
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(allocation.bytes(Number(offset), Number(length)));
}

export function stopWithMessage(builder: Builder, kind: ErrorKind, text: readonly Value[]): void {
  const { environment } = builder;
  builder.stop(kind, text, (call) => {
    throw new EvaluationError(kind, textOperand(environment, call));
  });
}

/** Auto traits may come and go without a new vtable. */
export function hasSamePrincipal(actual: Ty, expected: Ty): boolean {
  const principal = ({ args }: Ty): Ty[] => args.filter(({ def }) => !(def?.kind === "trait" && def.item.isAuto));
  const [ours, theirs] = [principal(actual), principal(expected)];
  return ours.length === theirs.length && ours.every((bound, index) => bound === theirs[index]);
}

/** The type behind a trait object of type `dyn`. */
export function concreteType({ memory }: Environment, vtable: bigint, dyn: Ty): Ty {
  const { allocation } = targetOf(memory.machine, vtable);
  const referent = allocation && memory.referentOf(allocation);
  if (referent?.kind !== "vtable") throw new EvaluationError("undefined", "this trait object has no vtable");
  if (hasSamePrincipal(referent.dyn, dyn)) return referent.concrete;
  throw new EvaluationError("undefined", `this \`${displayTy(dyn)}\` has the vtable of \`${displayTy(referent.dyn)}\``);
}

/** A read of no bytes touches no memory, but still needs the static that it is from. */
export function requireStatic(builder: Builder, pointer: bigint): void {
  const { environment } = builder;
  const { allocation } = targetOf(environment.memory.machine, pointer);
  const referent = allocation && environment.memory.referentOf(allocation);
  if (referent?.kind !== "static" || referent.def.isForeign) return;
  builder.tell("static", NONE, (call) => {
    if (call.stack().at(-1)!.scope.owner === referent.def) throw readOfItself(referent.def);
    environment.constant(referent.def, NO_ARGS);
  });
}

export function readOfItself(def: StaticDef): EvaluationError {
  return new EvaluationError("refused", `the static \`${defPath(def)}\` is read by its own initialiser`);
}

export function tracksCaller({ scope }: Position): boolean {
  return findAttribute(scope.owner.attrs, "track_caller") !== undefined;
}

/** A method call is located at the method's name, unless a macro wrote the call. */
function calleeSpan({ span, scope }: Position): Span {
  const call = builtMir(scope.owner).blocks.find(({ terminator }) =>
    terminator.span === span && terminator.kind === "call"
  )
    ?.terminator;
  return call?.kind === "call" && call.syntax === "method" && !span.ctx.expansion ? call.nameSpan : span;
}

/** `layout` is that of `Location`: a file name, a line and a column. */
export function callerLocation(builder: Builder, layout: Layout): Value {
  const { memory } = builder.environment;
  const { sources, options } = builder.scope.owner.crate.session;
  const made = new Map<Span, bigint>();
  return builder.ask("caller_location", [], (call) => {
    const caller = call.stack().find((position) => !tracksCaller(position))!;
    return made.getOrInsertComputed(caller.span, () => {
      const { lo } = outermostCallSite(calleeSpan(caller));
      const file = sources.fileAt(lo)!;
      const [line, column] = [file.lineAt(lo), terminalColumn(file, lo)];
      const name = new TextEncoder().encode(`${options.macroPath(file.path)}\0`);
      const [nameAt, lineAt, columnAt] = layout.variants[0]!.fields.map(({ offset }) => offset);
      const image = new Image(memory.machine, layout.size);
      image.putPointer(nameAt!, memory.literal(name));
      image.putNumber(nameAt! + builder.target.pointerSize, builder.target.pointerSize, BigInt(name.length - 1));
      image.putNumber(lineAt!, 4, BigInt(line));
      image.putNumber(columnAt!, 4, BigInt(column));
      return memory.constant(image, layout.align);
    });
  });
}
