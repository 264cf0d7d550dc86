// Words the faults that the interpreter detects.
import { counted, type Note } from "../../diagnostics/mod.ts";
import { defPath, displayTy, type Ty } from "../../rust/types/mod.ts";
import { Control, Kind, Stop } from "../bytecode/abi.ts";
import type { Detail, Position } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { type Allocation, type PointerTarget, targetOf } from "../machine/allocation.ts";
import { EvaluationError } from "../machine/evaluation_error.ts";
import type { Memory } from "../machine/memory.ts";
import type { Frame } from "./code_table.ts";

/** No machine that runs rustc gives it this much, so there the allocation is an error too. */
const IMPOSSIBLE_SIZE = 2 ** 40;

const bytes = (count: bigint | number): string => counted(count, "byte");

function describeAllocation(memory: Memory, allocation: Allocation): string {
  const referent = memory.referentOf(allocation);
  if (referent?.kind === "static") return `the static \`${defPath(referent.def)}\``;
  if (referent) return `a ${referent.kind}`;
  if (allocation.kind !== Kind.Local) return "a constant's memory";
  const name = memory.originOf(allocation.site)?.name;
  return name ? `the variable \`${name}\`` : "a temporary";
}

/** Where a local was made and, if it is dead, where its storage ended. */
export function historyNotes(memory: Memory, allocation: Allocation): Note[] {
  const origin = allocation.kind === Kind.Local ? memory.originOf(allocation.site) : undefined;
  if (!origin) return [];
  const made: Note = {
    level: "note",
    message: `${describeAllocation(memory, allocation)} was made here`,
    span: origin.made,
  };
  if (allocation.isLive || !origin.ended) return [made];
  return [made, { level: "note", message: "its storage ended here", span: origin.ended }];
}

export function outOfMemory(memory: Memory, site: number): EvaluationError {
  const { layout, made } = memory.originOf(site)!;
  const wanted = `${bytes(layout.exactSize)} for a \`${displayTy(layout.ty)}\``;
  const notes: Note[] = [{ level: "note", message: "the memory is for this value", span: made }];
  if (layout.size >= IMPOSSIBLE_SIZE) {
    return new EvaluationError("refused", `no compiler can allocate ${wanted}`, notes);
  }
  notes.push({ level: "help", message: "`--max-memory` sets the limit, up to about 3.5 GiB" });
  const limit = bytes(memory.machine.maxMemory);
  return new EvaluationError("limit", `allocating ${wanted} would pass the memory limit of ${limit}`, notes);
}

/** The number in the operands from `index` on. */
function numberAt(frame: Frame, index: number, ty: Ty): bigint {
  const { bits, isSigned } = ty.kind === "int" ? ty.data : { bits: 64, isSigned: false };
  const raw = bits === 128 ? frame.operand(index + 1) << 64n | frame.operand(index) : frame.operand(index);
  return isSigned ? BigInt.asIntN(bits, raw) : raw;
}

function arithmeticMessage(frame: Frame, { operator, ty }: Extract<Detail, { kind: "arithmetic" }>): string {
  const [left, right] = [numberAt(frame, 0, ty), numberAt(frame, frame.instruction.uses.length / 2, ty)];
  const expression = operator === "negate" ? `-(${right})` : `${left} ${operator} ${right}`;
  return right === 0n
    ? `\`${expression}\` would divide by zero`
    : `\`${expression}\` would overflow \`${displayTy(ty)}\``;
}

function shiftMessage(frame: Frame, { operator, ty, amountTy }: Extract<Detail, { kind: "shift" }>): string {
  const isWide = amountTy.kind === "int" && amountTy.data.bits === 128;
  const amount = isWide ? "this amount" : numberAt(frame, 0, amountTy);
  return `\`${operator}\` by ${amount} would overflow \`${displayTy(ty)}\`, which has ${frame.operand(1)} bits`;
}

/** The failure of the check that an instruction stands for. */
export function failedCheck(frame: Frame): EvaluationError {
  const { op, detail } = frame.instruction;
  switch (detail?.kind) {
    case "arithmetic":
      return new EvaluationError("panic", arithmeticMessage(frame, detail));
    case "shift":
      return new EvaluationError("panic", shiftMessage(frame, detail));
    case "bounds": {
      const first = op === Op.CheckBelow ? 0 : 1;
      const [index, length] = [frame.operand(first), frame.operand(first + 1)];
      return new EvaluationError("panic", `index out of bounds: ${index} is not below the length ${length}`);
    }
    case "invalid":
      return new EvaluationError("undefined", detail.message);
    default:
      throw new Error(`the instruction ${op.name} failed without a reason`);
  }
}

/** What the interpreter left about a fault. `first` and `second` mean what its `fail` calls make them mean. */
interface Facts {
  readonly subject: string;
  readonly size: number;
  readonly offset: bigint;
  readonly signedOffset: bigint;
  readonly first: bigint;
  readonly second: bigint;
}

function undefinedMessage(
  stop: number,
  { subject, size, offset, signedOffset, first, second }: Facts,
): string | undefined {
  switch (stop) {
    case Stop.NoProvenance: {
      const pointer = offset === 0n ? "a null pointer" : `the bare address 0x${offset.toString(16)}`;
      if (second === BigInt(Stop.OutOfBounds)) return `memory is accessed through ${pointer}`;
      return `${pointer} belongs to no allocation, so it cannot move by ${bytes(first)}`;
    }
    case Stop.Dangling:
      return `a pointer to ${subject} is used after its storage has ended`;
    case Stop.OutOfBounds:
      return `an access from offset ${signedOffset} to ${signedOffset + first} leaves ${subject}, which has ${
        bytes(size)
      }`;
    case Stop.OffsetOutOfBounds:
      return `the way from offset ${signedOffset} to ${signedOffset + first} leaves ${subject}, which has ${
        bytes(size)
      }`;
    case Stop.Misaligned:
      return `this access needs an alignment of ${first}, but the pointer has only ${second}`;
    case Stop.Uninit:
      return `a read of ${bytes(second)} meets uninitialised memory`;
    case Stop.WriteThroughShared:
      return `${subject} is written through a pointer that came from a shared reference`;
    case Stop.NotData:
      return `${subject} is accessed as if it were data`;
    case Stop.OffsetOverflow:
      return "this pointer offset, in bytes, does not fit in `isize`";
    case Stop.SizeOverflow:
      return "the size in bytes does not fit in `isize`";
    case Stop.Overlap:
      return "the ranges of a copy that must not overlap do overlap";
    case Stop.DifferentAllocations:
      return "a distance is taken between pointers that do not belong to one allocation";
    case Stop.InexactDistance:
      return `a distance of ${bytes(first)} is no whole number of elements of ${bytes(second)}`;
    case Stop.NotVtable:
      return "this trait object has no vtable";
  }
}

function refusalMessage(stop: number, { subject }: Facts): string {
  switch (stop) {
    case Stop.PointerAsInteger:
      return "a pointer is read as a number, but its address is not known at compile time";
    case Stop.PartialPointer:
      return "these bytes hold parts of a pointer, but not one whole pointer";
    case Stop.WriteToGlobal:
      return `${subject} cannot be written at compile time`;
    case Stop.ReadOfMutable:
      return `a constant cannot read ${subject}, which may change at run time`;
    case Stop.MaybeNull:
      return `this pointer lies outside ${subject}, so whether it is null is not known at compile time`;
    default:
      throw new Error(`the interpreter stopped for the unknown reason ${stop}`);
  }
}

export function faultTarget({ machine }: Memory): PointerTarget {
  return targetOf(machine, machine.view.getBigUint64(Control.Pointer, true));
}

/** An instruction that does the work of two expressions knows the place of each. */
export function blamedPosition(frame: Frame, stop: number): Position {
  const { detail, position } = frame.instruction;
  if (detail?.kind === "bounds" && stop === Stop.Check) return detail.position;
  if (detail?.kind !== "source" || stop === Stop.WriteToGlobal || stop === Stop.WriteThroughShared) return position;
  return frame.machine.view.getBigUint64(Control.Pointer, true) === frame.operand(1) ? detail.position : position;
}

/** A fault in the use of memory or pointers. */
export function memoryFault(memory: Memory, stop: number): EvaluationError {
  const { view } = memory.machine;
  const [first, second] = [view.getBigInt64(Control.First, true), view.getBigInt64(Control.Second, true)];
  if (stop === Stop.OutOfMemory) return outOfMemory(memory, Number(BigInt.asUintN(32, first)));
  const { allocation, offset } = faultTarget(memory);
  const subject = allocation ? describeAllocation(memory, allocation) : "memory";
  const signedOffset = BigInt.asIntN(8 * memory.machine.target.pointerSize, offset);
  const facts = { subject, size: allocation?.size ?? 0, offset, signedOffset, first, second };
  // Bytes that are merely ill-formed may have been copied from anywhere, so their present home explains nothing.
  const isAboutContents = stop === Stop.Uninit || stop === Stop.PointerAsInteger || stop === Stop.PartialPointer;
  const notes = allocation && !isAboutContents ? historyNotes(memory, allocation) : [];
  const message = undefinedMessage(stop, facts);
  return new EvaluationError(message ? "undefined" : "refused", message ?? refusalMessage(stop, facts), notes);
}
