// The work that no request waits for at once: commands, then diagnostics. It gives way as soon as the client writes
// anything, and starts again after a moment's quiet. Little is lost by that, since every finished query is remembered.
import { Interrupted } from "../eval/mod.ts";
import type { Workspace } from "../jobs/editor/mod.ts";
import type { Input } from "./input.ts";

/** Long enough for the request that follows an edit to come first. */
const QUIET_MS = 10;
/** How often to look for files that were changed outside the editor. */
const POLL_MS = 1000;

export interface BackgroundEvents {
  /** `isComplete` once every verdict is about the latest text. */
  onProblems(isComplete: boolean): void;
  onFault(thrown: unknown): void;
}

export class Background {
  /** Each throws only `Interrupted`. */
  readonly #commands: (() => void)[] = [];
  #isCheckDue = false;
  #isRunning = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #requests = 0;
  readonly #poll = setInterval(() => !this.#isCheckDue && this.workspace.hasNews() && this.requestCheck(), POLL_MS);

  constructor(
    private readonly workspace: Workspace,
    private readonly input: Input,
    private readonly events: BackgroundEvents,
  ) {}

  requestCheck(): void {
    this.#isCheckDue = true;
    this.#requests++;
    this.#schedule(QUIET_MS);
  }

  /** `action` is called again each time that it is interrupted. */
  perform<T>(action: () => T): Promise<T> {
    const { promise, resolve, reject } = Promise.withResolvers<T>();
    this.#commands.push(() => {
      try {
        resolve(action());
      } catch (thrown) {
        if (thrown instanceof Interrupted) throw thrown;
        reject(thrown);
      }
    });
    this.#schedule(0);
    return promise;
  }

  stop(): void {
    clearInterval(this.#poll);
    this.#isCheckDue = false;
    this.#commands.length = 0;
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#turn(), delay);
  }

  async #turn(): Promise<void> {
    if (this.#isRunning || !this.#isCheckDue && this.#commands.length === 0) return;
    this.#isRunning = true;
    let delay = 0;
    try {
      if (this.#commands.length === 0) await this.#check();
      else {
        this.#untilInput(this.#commands[0]!);
        this.#commands.shift();
      }
    } catch (thrown) {
      if (thrown instanceof Interrupted) delay = QUIET_MS;
      else {
        this.#isCheckDue = false;
        this.events.onFault(thrown);
      }
    }
    this.#isRunning = false;
    this.#schedule(delay);
  }

  async #check(): Promise<void> {
    const requests = this.#requests;
    await this.workspace.prepare();
    if (requests !== this.#requests) return;
    this.#isCheckDue = this.#untilInput(() => this.workspace.checkNext());
    this.events.onProblems(!this.#isCheckDue);
  }

  #untilInput<T>(action: () => T): T {
    return this.workspace.interruptibly(() => this.input.isWaiting, action);
  }
}
