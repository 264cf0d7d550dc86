// Telling what the operating system refused from faults in kiln.
import { InputError, isSystemError, plainReason } from "../diagnostics/mod.ts";

/** Why a file could not be handled. A fault in kiln itself is thrown again. */
export function reasonOf(thrown: unknown): string {
  if (thrown instanceof InputError) return thrown.message;
  if (isSystemError(thrown)) return plainReason(thrown);
  throw thrown;
}

/** Undefined if the operating system refuses the step. */
export function unlessRefused<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (thrown) {
    if (isSystemError(thrown)) return undefined;
    throw thrown;
  }
}
