// Gathers what a check finds: each diagnostic once, and which of the crate's bodies kiln could not finish.
import { type Diagnostic, NO_SPAN, outermostCallSite, type Span } from "../../diagnostics/mod.ts";
import type { Def } from "../defs.ts";

export interface MissingFeature {
  readonly what: string;
  /** How many bodies were skipped for lack of it. */
  readonly bodies: number;
}

export class Findings {
  readonly #seen = new Set<Diagnostic>();
  /** The same fault is often found again for another instance of generic code, or by another query. */
  readonly #shown = new Map<string, Diagnostic>();
  readonly #skipped = new Map<Def, Set<string>>();

  /**
   * Adds a diagnostic met while checking `body`, unless it has been seen. `present` may add what only the first
   * finder knows.
   */
  add(diagnostic: Diagnostic, body: Def | null, present?: (found: Diagnostic) => Diagnostic): void {
    const isNew = !this.#seen.has(diagnostic);
    this.#seen.add(diagnostic);
    const placed = body && diagnostic.span === NO_SPAN ? { ...diagnostic, span: body.span } : diagnostic;
    const shown = isNew && present ? present(placed) : placed;
    if (body && shown.level === "unsupported") this.skip(body, shown.missing ?? shown.message);
    const key = isNew && identify(shown);
    if (key && !this.#shown.has(key)) this.#shown.set(key, shown);
  }

  skip(body: Def, missing: string): void {
    this.#skipped.set(body, (this.#skipped.get(body) ?? new Set<string>()).add(missing));
  }

  /** Whether rustc would have stopped before its last lints. Its lints have names, and its errors numbers or no code. */
  get hasHardErrors(): boolean {
    return this.#shown.values().some(({ level, code }) => level === "error" && (!code || /^E\d+$/.test(code)));
  }

  isSkipped(body: Def): boolean {
    return this.#skipped.has(body);
  }

  sorted(): Diagnostic[] {
    const position = ({ span }: Diagnostic): number => outermostCallSite(span).lo;
    return [...this.#shown.values()].sort((a, b) => position(a) - position(b));
  }

  /** Most frequent first. */
  rankMissing(): MissingFeature[] {
    const counts = new Map<string, number>();
    for (const lacks of this.#skipped.values()) for (const what of lacks) counts.set(what, (counts.get(what) ?? 0) + 1);
    return Array.from(counts, ([what, bodies]) => ({ what, bodies }))
      .sort((a, b) => b.bodies - a.bodies || (a.what < b.what ? -1 : 1));
  }
}

function identify({ level, code, message, label, span, notes }: Diagnostic): string {
  const places = [];
  for (let at: Span | undefined = span; at; at = at.ctx.expansion?.callSite) places.push(at.lo, at.hi);
  return JSON.stringify([level, code, message, label, places, level === "error" && notes?.map((note) => note.message)]);
}
