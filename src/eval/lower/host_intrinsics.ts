// The intrinsics that need the host: messages, and places in the source.
import { outermostCallSite } from "../../diagnostics/span.ts";
import { findAttribute } from "../../rust/defs.ts";
import type { Layout } from "../../rust/layout/layout.ts";
import type { HostCall, Position, Value } from "../bytecode/instruction.ts";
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

export function tracksCaller({ scope }: Position): boolean {
  return findAttribute(scope.owner.attrs, "track_caller") !== undefined;
}

/** `layout` is that of `Location`: a file name, a line and a column. */
export function callerLocation(builder: Builder, layout: Layout): Value {
  const { memory } = builder.environment;
  const { sources, options } = builder.scope.owner.crate.session;
  const made = new Map<number, bigint>();
  return builder.ask("caller_location", [], (call) => {
    const { lo } = outermostCallSite(call.stack().find((position) => !tracksCaller(position))!.span);
    return made.getOrInsertComputed(lo, () => {
      const file = sources.fileAt(lo)!;
      const { line, column } = file.lineColumn(lo);
      const name = new TextEncoder().encode(`${options.macroPath(file.path)}\0`);
      const [nameAt, lineAt, columnAt] = layout.variants[0]!.fields.map(({ offset }) => offset);
      const image = new Image(memory.machine, layout.size);
      image.putPointer(nameAt!, memory.literal(name));
      image.putNumber(nameAt! + 8, 8, BigInt(name.length - 1));
      image.putNumber(lineAt!, 4, BigInt(line));
      image.putNumber(columnAt!, 4, BigInt(column));
      return memory.constant(image, layout.align);
    });
  });
}
