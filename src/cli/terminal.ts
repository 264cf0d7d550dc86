// All output goes through here. Text from users' files must pass through `printable` first.
import { ANSI, LEVEL_STYLES, type Paint, PLAIN, printable, printableJson, printableLines } from "../diagnostics/mod.ts";

const CLEAR_LINE = "\r\x1b[K";
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;

let colorChoice = "auto";
let isProgressShown = false;
/** Whether the evaluated program has left a line of stderr unfinished. */
let isLineOpen = false;

export function setColorChoice(choice: string): void {
  colorChoice = choice;
}

class Output {
  #isClosed = false;

  constructor(private readonly name: "stdout" | "stderr") {}

  get isTerminal(): boolean {
    return Deno[this.name].isTerminal() && Deno.env.get("TERM") !== "dumb";
  }

  /** Colours text, if this stream should have colour. */
  get paint(): Paint {
    const hasColor = colorChoice === "auto" ? this.isTerminal && !Deno.env.get("NO_COLOR") : colorChoice === "always";
    return hasColor ? ANSI : PLAIN;
  }

  /** Once the reader has gone, output is dropped: the command still finishes its work and gives its status. */
  write(data: string | Uint8Array): void {
    clearProgress();
    if (isLineOpen && (this.name === "stderr" || this.isTerminal)) endLine();
    let bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
    while (bytes.length && !this.#isClosed) {
      try {
        bytes = bytes.subarray(Deno[this.name].writeSync(bytes));
      } catch (thrown) {
        if (thrown instanceof Deno.errors.WouldBlock) pause();
        else if (thrown instanceof Deno.errors.BrokenPipe || this.name === "stderr") this.#isClosed = true;
        else throw thrown;
      }
    }
  }

  /** Text that a later call may continue. Any other output starts on a new line. */
  writePartial(text: string): void {
    if (text === "") return;
    isLineOpen = false;
    this.write(text);
    isLineOpen = !text.endsWith("\n");
  }

  line(text = ""): void {
    this.write(`${text}\n`);
  }

  json(value: unknown): void {
    this.line(printableJson(value));
  }
}

/** Joins small writes into large ones, except on a terminal, where each should show at once. */
export class Batch {
  #text = "";
  readonly #limit: number;

  constructor(private readonly output: Output) {
    this.#limit = output.isTerminal ? 0 : 1 << 16;
  }

  write(text: string): void {
    this.#text += text;
    if (this.#text.length > this.#limit) this.flush();
  }

  flush(): void {
    this.output.write(this.#text);
    this.#text = "";
  }
}

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

export const stdout: Output = new Output("stdout");
export const stderr: Output = new Output("stderr");

/** Prints `LEVEL: message` on stderr, with control characters escaped. */
export function report(level: keyof typeof LEVEL_STYLES, message: string): void {
  stderr.line(`${stderr.paint(LEVEL_STYLES[level], level)}: ${printableLines(message)}`);
}

/** A status line on a terminal's stderr. It appears only once work has taken a while, and any output erases it. */
export class Progress {
  #dueAt = performance.now() + PROGRESS_DELAY_MS;

  update(describe: () => string): void {
    const now = performance.now();
    if (now < this.#dueAt) return;
    this.#dueAt = now + PROGRESS_INTERVAL_MS;
    if (stderr.isTerminal && !isLineOpen) showStatus(describe());
  }
}

/** Shows a status line at once, for work during which nothing can update one. */
export function showStatus(status: string): void {
  if (!stderr.isTerminal) return;
  stderr.write(stderr.paint("dim", printable(status).slice(0, terminalColumns() - 1)));
  isProgressShown = true;
}

export function endLine(): void {
  if (isLineOpen) stderr.writePartial("\n");
}

export function clearProgress(): void {
  if (!isProgressShown) return;
  isProgressShown = false;
  stderr.write(CLEAR_LINE);
}

function terminalColumns(): number {
  try {
    return Deno.consoleSize().columns || 80;
  } catch {
    return 80;
  }
}
