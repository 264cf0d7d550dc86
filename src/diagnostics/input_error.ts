/** kiln cannot do what was asked, for a reason that the user can act on: a missing file, a failing tool. */
export class InputError extends Error {
  constructor(message: string, readonly hint?: string) {
    super(message);
  }
}

/** Whether the operating system refused something, as opposed to a fault in kiln. */
export function isSystemError(thrown: unknown): thrown is Error {
  // `InvalidData` is Deno's word for a name or a variable that is not UTF-8.
  return thrown instanceof Error &&
    (thrown.name === "NotCapable" || thrown.name === "InvalidData" || /\(os error \d+\)/.test(thrown.message));
}

/** The reason in a system error, without the number and the call: `permission denied`. */
export function plainReason(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return message.replace(/ \(os error \d+\).*$/s, "").replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}
