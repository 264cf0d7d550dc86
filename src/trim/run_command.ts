// Runs the user's command.
import { concatBytes } from "../binary/mod.ts";
import { InputError, plainReason } from "../diagnostics/mod.ts";
import { unlessRefused } from "../host/mod.ts";
import type { Job, Listener } from "./job.ts";
import type { Wrapped } from "./wrappers.ts";

const NEWLINE = 0x0a;

/** The command shares kiln's terminal, which sends it Ctrl-C too; kiln waits for it, to clean up afterwards. */
export async function runCommand(job: Job, { command, env }: Wrapped, listener?: Listener): Promise<number> {
  const [program, ...args] = listener?.adjust(command) ?? command;
  const stdout = listener ? "piped" : "inherit";
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program!, { args, cwd: job.cwd, env: { ...job.env, ...env }, stdout }).spawn();
  } catch (thrown) {
    const reason = thrown instanceof Deno.errors.NotFound ? "there is no such program" : plainReason(thrown);
    throw new InputError(`cannot run \`${job.command[0]}\`: ${reason}`);
  }
  const handlers = (["SIGINT", "SIGTERM"] as const).map((signal) => {
    const isSentToBoth = signal === "SIGINT" && Deno.stdin.isTerminal();
    return [signal, (): void => void (isSentToBoth || unlessRefused(() => child.kill(signal)))] as const;
  });
  for (const [signal, handler] of handlers) Deno.addSignalListener(signal, handler);
  try {
    if (listener) await relay(child.stdout, listener);
    return (await child.status).code;
  } finally {
    for (const [signal, handler] of handlers) Deno.removeSignalListener(signal, handler);
  }
}

/** Passes on, byte for byte, the lines that the listener does not keep. */
async function relay(output: ReadableStream<Uint8Array>, listener: Listener): Promise<void> {
  const decoder = new TextDecoder();
  const take = (line: Uint8Array): void => {
    if (listener.keepsToItself(decoder.decode(line))) return;
    unlessRefused(() => {
      for (let done = 0; done < line.length;) done += Deno.stdout.writeSync(line.subarray(done));
    });
  };
  let pending: Uint8Array = new Uint8Array(0);
  for await (const chunk of output) {
    pending = concatBytes([pending, chunk]);
    for (let end; (end = pending.indexOf(NEWLINE) + 1) > 0; pending = pending.subarray(end)) {
      take(pending.subarray(0, end));
    }
  }
  take(pending);
}
