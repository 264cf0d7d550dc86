import type { Span } from "./span.ts";

/** `unsupported` is a gap in kiln, never a fault in the user's program. */
export type Level = "error" | "unsupported" | "warning";

export interface Label {
  readonly span: Span;
  readonly text: string;
}

export interface Note {
  readonly level: "note" | "help";
  readonly message: string;
  readonly span?: Span;
  /** Text to put in place of `span`. */
  readonly replacement?: string;
}

export interface Diagnostic {
  readonly level: Level;
  /** rustc's error code or lint name. */
  readonly code: string | null;
  readonly message: string;
  readonly span: Span;
  /** Shown under the primary span. */
  readonly label?: string;
  readonly labels?: readonly Label[];
  readonly notes?: readonly Note[];
  /** The user's own code that led to a fault in a dependency. Text leads with it; JSON keeps rustc's primary span. */
  readonly lead?: Label;
  /** The fault lies in a dependency's generic code, so that the arguments given to it are likely to blame. */
  readonly isInGenericDependency?: boolean;
  /** Set if only instantiating the program's code met it. `call` is the concrete code that chose generic arguments. */
  readonly instantiation?: { readonly call: Label | undefined };
  /** For `unsupported`: a short name for what kiln lacks, by which summaries rank. */
  readonly missing?: string;
}

export type Details = Pick<Diagnostic, "label" | "labels" | "notes">;

export function error(code: string | null, span: Span, message: string, details?: Details): Diagnostic {
  return { level: "error", code, message, span, ...details };
}

export function warning(code: string | null, span: Span, message: string, details?: Details): Diagnostic {
  return { level: "warning", code, message, span, ...details };
}

/** `missing` completes "kiln does not support …". */
export function unsupported(span: Span, missing: string, details?: Details): Diagnostic {
  return { level: "unsupported", code: null, message: `kiln does not support ${missing}`, span, missing, ...details };
}

/**
 * Thrown by a query that has no answer. Whatever depends on that query lets the same diagnostics pass through, and
 * reporters drop those they have seen, so a fault is shown once. Not an `Error`: a stack trace would only cost time.
 */
export class Failure {
  readonly diagnostics: readonly Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    this.diagnostics = diagnostics;
  }
}

/** Runs `action`, and returns its failure instead of throwing it. */
export function attempt<T>(action: () => T): T | Failure {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Failure) return thrown;
    throw thrown;
  }
}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}
