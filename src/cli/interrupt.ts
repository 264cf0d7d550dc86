// Ctrl-C during an evaluation. The main thread never yields to the event loop then, so a worker hears the signal.

/** If the evaluator does not notice within a second, it is busy elsewhere, and the signal is let through. */
const LISTENER = `onmessage = ({ data: flag }) => {
  const listener = () => {
    Atomics.store(flag, 0, 1);
    setTimeout(() => { Deno.removeSignalListener("SIGINT", listener); Deno.kill(Deno.pid, "SIGINT"); }, 1000);
  };
  Deno.addSignalListener("SIGINT", listener);
};`;

/** Most evaluations end before this, and so never pay for the worker. */
const LISTEN_AFTER_MS = 300;

let firstAskedAt: number | undefined;
let flag: Int32Array | undefined;

export function wasInterrupted(): boolean {
  firstAskedAt ??= performance.now();
  if (!flag && performance.now() - firstAskedAt > LISTEN_AFTER_MS) {
    flag = new Int32Array(new SharedArrayBuffer(4));
    new Worker(`data:text/javascript,${encodeURIComponent(LISTENER)}`, { type: "module" }).postMessage(flag);
  }
  return flag !== undefined && Atomics.load(flag, 0) === 1;
}
