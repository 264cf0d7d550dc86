import { error, Failure, type Span } from "../../diagnostics/mod.ts";

/** The code of the error for a value that no expression can spell, or an item that cannot be edited. */
export const REFUSED = "unbakeable";

export function refused(span: Span, subject: string, reason: string, help?: string): Failure {
  const notes = help ? [{ level: "help", message: help } as const] : [];
  return new Failure(error(REFUSED, span, `cannot bake \`${subject}\`: ${reason}`, { notes }));
}

/** Why a value cannot be written as an expression. */
export class Refusal {
  /** The way from the whole value to the part at fault, such as `.table[3]`. */
  location = "";
  /** Which ways around private fields were tried as well. */
  triedOthers: "all" | "safe" | null = null;

  constructor(readonly reason: string) {}
}

/** Runs `write` on a part of the value, which `step` names if it is refused. */
export function within<T>(step: string, write: () => T): T {
  try {
    return write();
  } catch (thrown) {
    if (thrown instanceof Refusal) thrown.location = step + thrown.location;
    throw thrown;
  }
}

export function unlessRefusal<T>(write: () => T): T | null {
  try {
    return write();
  } catch (thrown) {
    if (thrown instanceof Refusal) return null;
    throw thrown;
  }
}
