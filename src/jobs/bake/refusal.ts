/** Why a value cannot be written as an expression. */
export class Refusal {
  /** The way from the whole value to the part at fault, such as `.table[3]`. */
  location = "";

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
