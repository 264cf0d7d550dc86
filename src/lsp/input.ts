// Standard input, read by a worker. The main thread cannot look at its messages while it evaluates or checks, but it
// can look at a counter that the worker raises, and stop.

const READER = `onmessage = async ({ data: sent }) => {
  const send = (chunk) => { Atomics.add(sent, 0, 1); postMessage(chunk); };
  try { for await (const chunk of Deno.stdin.readable) send(chunk.slice()); } catch {}
  send(null);
};`;

export class Input {
  readonly #sent = new Int32Array(new SharedArrayBuffer(4));
  #received = 0;

  /** Whether the client has written something that has not been passed on yet. */
  get isWaiting(): boolean {
    return Atomics.load(this.#sent, 0) !== this.#received;
  }

  /** `onChunk` gets null at the end. */
  start(onChunk: (chunk: Uint8Array | null) => void): void {
    const worker = new Worker(`data:text/javascript,${encodeURIComponent(READER)}`, { type: "module" });
    worker.onmessage = ({ data }) => {
      this.#received++;
      onChunk(data);
    };
    worker.postMessage(this.#sent);
  }
}
