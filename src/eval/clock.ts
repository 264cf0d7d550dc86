export type Phase = "interpreterMs" | "loweringMs" | "otherMs";

/** Charges time to one phase at a time, so that nested phases are not counted twice. */
export class Clock {
  interpreterMs = 0;
  loweringMs = 0;
  otherMs = 0;
  steps = 0;
  #phase: Phase = "otherMs";
  #since = performance.now();

  reset(): void {
    this.interpreterMs =
      this.loweringMs =
      this.otherMs =
      this.steps =
        0;
  }

  during<T>(phase: Phase, action: () => T): T {
    const outer = this.#switchTo(phase);
    try {
      return action();
    } finally {
      this.#switchTo(outer);
    }
  }

  #switchTo(phase: Phase): Phase {
    const previous = this.#phase;
    const now = performance.now();
    this[previous] += now - this.#since;
    this.#since = now;
    this.#phase = phase;
    return previous;
  }
}
