import type { Note } from "../../diagnostics/mod.ts";

/**
 * Whose fault a stop is. `refused` is what Rust forbids at compile time though it is defined, and `limit` one of
 * kiln's own limits.
 */
export type ErrorKind = "panic" | "undefined" | "refused" | "limit" | "unsupported";

/** Thrown where the call stack is not at hand; the running evaluation adds it and makes a `Failure`. */
export class EvaluationError {
  constructor(readonly kind: ErrorKind, readonly message: string, readonly notes: readonly Note[] = []) {}
}
