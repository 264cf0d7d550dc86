// kiln's verdicts, from one process that is replaced when it hangs or dies. A worker thread's stack would be too small.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { fromFileUrl } from "@std/path";
import type { Program } from "./programs.ts";
import type { Verdict } from "./verdict.ts";

interface Worker {
  readonly process: Deno.ChildProcess;
  readonly requests: WritableStreamDefaultWriter<Uint8Array>;
  readonly replies: AsyncIterator<string>;
}

function startWorker(): Worker {
  const args = ["run", "-A", "--v8-flags=--stack-size=7000", fromFileUrl(import.meta.resolve("./worker.ts"))];
  const process = new Deno.Command(Deno.execPath(), { args, stdin: "piped", stdout: "piped" }).spawn();
  const replies = createInterface({ input: Readable.from(process.stdout) })[Symbol.asyncIterator]();
  return { process, requests: process.stdin.getWriter(), replies };
}

export class Checker {
  #worker: Worker | null = null;

  constructor(private readonly timeoutSeconds: number) {}

  async verdict(program: Program): Promise<Verdict> {
    const { process, requests, replies } = this.#worker ??= startWorker();
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      process.kill("SIGKILL");
    }, 1000 * this.timeoutSeconds);
    await requests.write(new TextEncoder().encode(`${JSON.stringify(program)}\n`));
    const reply = await replies.next();
    clearTimeout(timer);
    if (reply.done || isLate) this.#worker = null;
    if (!reply.done) return JSON.parse(reply.value);
    return isLate ? { status: "hang", detail: "no verdict in time" } : { status: "internal error", detail: "it died" };
  }

  async close(): Promise<void> {
    await this.#worker?.requests.close();
  }
}
