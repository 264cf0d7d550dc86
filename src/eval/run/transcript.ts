/** What one constant prints. A restart runs the same code again, so what it has printed is skipped then. */
export class Transcript {
  #printed = 0;
  #reached = 0;

  constructor(readonly output: ((text: string) => void) | undefined) {}

  rewind(): void {
    this.#reached = 0;
  }

  print(produce: () => string): void {
    if (++this.#reached <= this.#printed) return;
    this.#printed++;
    const text = produce();
    this.output?.(text);
  }
}
