// `--locals`: the variables of each frame of a failed evaluation. The code must not have been optimised.
import type { Note } from "../../diagnostics/mod.ts";
import { displayTy } from "../../rust/types/mod.ts";
import type { Variable } from "../bytecode/instruction.ts";
import { shapeOf } from "../lower/shape.ts";
import { Image } from "../machine/image.ts";
import type { Memory } from "../machine/memory.ts";
import type { Frame } from "../run/code_table.ts";
import { describeOwner, SHOWN_AT_EACH_END } from "../run/report.ts";
import { peek } from "./peek.ts";

function pointerToValue(memory: Memory, frame: Frame, { layout, isInMemory, values }: Variable): bigint {
  if (isInMemory) return frame.read(values[0]!);
  const image = new Image(memory.machine, layout.size);
  shapeOf(layout)!.leaves.forEach(({ kind, offset, size }, index) => {
    const bits = frame.read(values[index]!);
    if (kind === "pointer") image.putPointer(offset, bits);
    else image.putNumber(offset, size, bits);
  });
  return memory.constant(image, layout.align);
}

function noteOn(memory: Memory, frame: Frame): Note {
  const { visible = [], scope: { owner, args } } = frame.instruction.position;
  const byLocal = new Map(frame.code.procedure.variables.map((variable) => [variable.local, variable]));
  // A later variable hides an earlier one of its name.
  const byName = new Map(visible.flatMap((local) => byLocal.get(local) ?? []).map((own) => [own.variable.name, own]));
  const lines = [...byName].map(([name, variable]) => {
    const { layout } = variable;
    return `\n  ${name}: ${displayTy(layout.ty)} = ${peek(memory, pointerToValue(memory, frame, variable), layout)}`;
  });
  return {
    level: "note",
    message: `variables of ${describeOwner(owner, args, memory.user)}:${lines.join("") || " none"}`,
  };
}

/** `frames` has the innermost first; the notes, like those of the stack, the outermost. */
export function variableNotes(memory: Memory, frames: readonly Frame[]): Note[] {
  const own = frames.filter(({ code }) => !code.procedure.scope.owner.crate.isLibrary).reverse();
  const hidden = own.splice(SHOWN_AT_EACH_END, Math.max(0, own.length - 2 * SHOWN_AT_EACH_END));
  const notes = own.map((frame) => noteOn(memory, frame));
  if (hidden.length === 0) return notes;
  return notes.toSpliced(SHOWN_AT_EACH_END, 0, { level: "note", message: `${hidden.length} frames are left out` });
}
