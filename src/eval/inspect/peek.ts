// Looks at the values of a running evaluation, which may be ill-formed, without disturbing it.
import { Failure } from "../../diagnostics/mod.ts";
import type { Layout } from "../../rust/layout/mod.ts";
import type { StaticDef } from "../../rust/mod.ts";
import { targetOf } from "../machine/allocation.ts";
import type { Memory } from "../machine/memory.ts";
import { ValueView, type ViewContext } from "../value_view.ts";
import { debugText, INVALID } from "../values/debug.ts";
import { ValueTooLong } from "../values/printer.ts";

/** The validator has not seen the value, so taking it apart may go wrong in any way. */
export function orInvalid(show: () => string): string {
  try {
    return show();
  } catch (thrown) {
    if (thrown instanceof ValueTooLong) return "<too long to print>";
    if (thrown instanceof Failure || !(thrown instanceof Error)) throw thrown;
    return INVALID;
  }
}

/** A short `{:?}` of the value at `pointer`. It evaluates no static, since that could make a cycle. */
export function peek(memory: Memory, pointer: bigint, layout: Layout): string {
  const { machine } = memory;
  const context: ViewContext = {
    memory,
    constant: (def) => targetOf(machine, memory.staticPointer(def as StaticDef)).allocation!,
  };
  const { allocation, offset } = targetOf(machine, pointer);
  return orInvalid(() => debugText(new ValueView(context, allocation, Number(offset), layout), { shorten: true }).text);
}
