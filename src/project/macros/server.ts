// One process of the toolchain's macro server. The front end is synchronous, so the exchange goes through named pipes,
// which Deno can read and write without its event loop.
import { reasonOf } from "../../host/mod.ts";
import { findMessage, FORMAT, PROTOCOL_VERSION, type Question, type Reply, spanTableRequest } from "./protocol.ts";
import SUPERVISOR from "./supervise.sh" with { type: "text" };

/** The server refuses to run unless its caller acknowledges that the protocol is unstable. */
const CONSENT = { RUST_ANALYZER_INTERNALS_DO_NOT_USE: "this is unstable" };
/** What the supervisor writes once it has ended a server that took too long. */
const OUT_OF_TIME = "kiln: out of time";
const MAX_MESSAGE_BYTES = 1 << 30;

/** The server is of no more use. The message reads like "ended the macro server". */
export class ServerLost extends Error {
  constructor(message: string, readonly isLate = false) {
    super(message);
  }
}

/** Null if `program` speaks kiln's version of the protocol; else a phrase like "the macro server did not start". */
export function checkVersion(program: string): string | null {
  // This one request is the same in every version.
  const args = ["-c", `echo '{"ApiVersionCheck":{}}' | "$0"`, program];
  const { stdout } = new Deno.Command("/bin/sh", { args, env: CONSENT, stdin: "null" }).outputSync();
  const version = /"ApiVersionCheck": *(\d+)/.exec(new TextDecoder().decode(stdout))?.[1];
  if (!version) return "the macro server did not start";
  if (Number(version) === PROTOCOL_VERSION) return null;
  return `the macro server speaks version ${version} of its protocol, and kiln version ${PROTOCOL_VERSION}`;
}

export class MacroServer {
  hasExpanded = false;
  readonly #folder: string;
  readonly #process: Deno.ChildProcess;
  readonly #busy: Deno.FsFile;
  readonly #requests: Deno.FsFile;
  readonly #replies: Deno.FsFile;
  #buffer = new Uint8Array(1 << 16);
  #length = 0;
  #requestCount = 0;

  /** Throws a `ServerLost`, or the system's error. `seconds` is the time allowed for each request. */
  constructor(program: string, readonly seconds: number) {
    const folder = this.#folder = Deno.makeTempDirSync({ prefix: "kiln-macros-" });
    const [requests, replies] = [`${folder}/requests`, `${folder}/replies`];
    if (!new Deno.Command("mkfifo", { args: [requests, replies] }).outputSync().success) {
      Deno.removeSync(folder, { recursive: true });
      throw new ServerLost("no named pipe could be made");
    }
    this.#busy = Deno.createSync(`${folder}/busy`);
    this.#markBusy(0);
    const args = ["-c", SUPERVISOR, "kiln", folder, `${seconds}`, program, "--format", FORMAT];
    const options = { args, env: CONSENT, stdin: "null", stdout: "null", stderr: "null" } as const;
    this.#process = new Deno.Command("/bin/sh", options).spawn();
    this.#process.unref();
    this.#requests = Deno.openSync(requests, { write: true });
    this.#replies = Deno.openSync(replies);
    try {
      this.exchange(spanTableRequest());
    } catch (thrown) {
      this.close();
      throw thrown instanceof ServerLost ? new ServerLost("it lacks the format that Rust 1.95 brought") : thrown;
    }
  }

  /** Sends a request or an answer, and waits for the next message. Throws a `ServerLost`. */
  exchange(frame: Uint8Array): Reply | Question {
    this.#markBusy(++this.#requestCount);
    try {
      for (let sent = 0; sent < frame.length;) sent += this.#requests.writeSync(frame.subarray(sent));
    } catch (thrown) {
      throw new ServerLost(`lost the macro server (${reasonOf(thrown)})`);
    }
    const startedAt = performance.now();
    for (let bytes = this.#readFrame(); bytes && !isOutOfTime(bytes); bytes = this.#readFrame()) {
      const message = findMessage(bytes);
      if (!message) continue;
      this.#markBusy(0);
      return message;
    }
    if (performance.now() - startedAt < this.seconds * 1000) throw new ServerLost("ended the macro server");
    throw new ServerLost(`ran for more than ${this.seconds} s`, true);
  }

  /** An idle server ends by itself at the end of its input, and then removes its temporary files. */
  close(isIdle = true): void {
    for (const file of [this.#requests, this.#replies, this.#busy]) file.close();
    try {
      Deno.removeSync(this.#folder, { recursive: true });
      if (!isIdle) this.#process.kill("SIGKILL");
    } catch {
      // The server has ended, and its supervisor has tidied up.
    }
  }

  #markBusy(request: number): void {
    this.#busy.seekSync(0, Deno.SeekMode.Start);
    this.#busy.writeSync(new TextEncoder().encode(`${request}\n`));
  }

  /** The bytes before the next zero; null at the end of the output. */
  #readFrame(): Uint8Array | null {
    for (let searched = 0;;) {
      const end = this.#buffer.subarray(0, this.#length).indexOf(0, searched);
      if (end >= 0) {
        const frame = this.#buffer.slice(0, end);
        this.#buffer.copyWithin(0, end + 1, this.#length);
        this.#length -= end + 1;
        return frame;
      }
      searched = this.#length;
      if (searched === this.#buffer.length) this.#grow();
      const count = this.#replies.readSync(this.#buffer.subarray(searched));
      if (count === null) return null;
      this.#length += count;
    }
  }

  #grow(): void {
    if (this.#length >= MAX_MESSAGE_BYTES) throw new ServerLost("wrote more than 1 GiB");
    const larger = new Uint8Array(this.#length * 2);
    larger.set(this.#buffer);
    this.#buffer = larger;
  }
}

function isOutOfTime(bytes: Uint8Array): boolean {
  return bytes.length === OUT_OF_TIME.length && new TextDecoder().decode(bytes) === OUT_OF_TIME;
}
