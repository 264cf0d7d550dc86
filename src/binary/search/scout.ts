// A second thread that reads and searches ahead in a large file. The main thread goes through the chunks in order,
// takes the scout's hits where they are ready, and otherwise searches the chunk itself. It never waits, so a scout that
// is slow, fails or never starts costs only time, and the search stays synchronous.
//
// The scout keeps a lead of some chunks, and renews it when the main thread has caught up. The two thus take turns at
// long runs of chunks, and do the same work twice only where they meet.
import type { Reader } from "../io/reader.ts";
import { FileSource } from "../io/source.ts";
import { createKernel, type KernelPlan } from "./kernel.ts";

/** Starting a thread takes about as long as it saves on this many bytes. */
const LEAST_SIZE = 256 << 20;
const LEAD = 64;
const ROOM_FOR_HITS = 1 << 20;

interface Errand {
  readonly plan: KernelPlan;
  readonly path: string;
  readonly inode: number | null;
  /** In the file. */
  readonly start: number;
  readonly end: number;
  readonly overlap: number;
  readonly lead: number;
  /** One number: the chunk that the main thread is at. */
  readonly progress: Int32Array;
  /** For each chunk, where its hits are listed; zero until they are. */
  readonly lists: Int32Array;
  /** Each list is a count and that many hits. */
  readonly hits: Uint32Array;
}

export class Scout {
  private constructor(private readonly worker: Worker, private readonly errand: Errand) {}

  /** Undefined where a second thread would not help. */
  static send(
    reader: Reader,
    start: number,
    end: number,
    plan: KernelPlan,
    chunkSize: number,
    overlap: number,
  ): Scout | undefined {
    const origin = reader.source instanceof FileSource && reader.source.origin;
    if (end - start < LEAST_SIZE || !origin || navigator.hardwareConcurrency < 2) return undefined;
    const errand: Errand = {
      plan,
      ...origin,
      start: reader.base + start,
      end: reader.base + end,
      overlap,
      lead: LEAD,
      progress: new Int32Array(new SharedArrayBuffer(4)),
      lists: new Int32Array(new SharedArrayBuffer(4 * Math.ceil((end - start) / chunkSize))),
      hits: new Uint32Array(new SharedArrayBuffer(4 * ROOM_FOR_HITS)),
    };
    // As text, the thread's code loads alike from a checkout, a bundle and an executable.
    const source = `onmessage = ({ data }) => { try { (${runErrand})(data, ${createKernel}); } catch {} close(); };`;
    const worker = new Worker(`data:text/javascript,${encodeURIComponent(source)}`, { type: "module" });
    worker.onerror = (event) => event.preventDefault();
    worker.postMessage(errand);
    return new Scout(worker, errand);
  }

  /** Call for each chunk in order. Undefined if the caller must search it. */
  hitsIn(chunk: number): Uint32Array | undefined {
    const { progress, lists, hits } = this.errand;
    Atomics.store(progress, 0, chunk);
    const list = Atomics.load(lists, chunk);
    return list ? hits.subarray(list + 1, list + 1 + hits[list]!) : undefined;
  }

  dismiss(): void {
    Atomics.store(this.errand.progress, 0, this.errand.lists.length);
    this.worker.terminate();
  }
}

/** Runs on the second thread, from its source text. */
function runErrand(errand: Errand, create: typeof createKernel): void {
  const { start, end, progress, lists, hits } = errand;
  const kernel = create(errand.plan);
  const file = Deno.openSync(errand.path);
  // The name may by now be another file's.
  if (file.statSync().ino !== errand.inode) return;
  for (let chunk = 0, used = 1;; chunk++) {
    const reached = Atomics.load(progress, 0);
    if (chunk <= reached) chunk = reached + Math.max(1, Math.min(errand.lead, (lists.length - reached) >> 1));
    if (chunk >= lists.length) return;
    const offset = start + chunk * kernel.chunkSize;
    const size = Math.min(kernel.chunkSize + errand.overlap, end - offset);
    file.seekSync(offset, Deno.SeekMode.Start);
    if (file.readSync(kernel.buffer.subarray(0, size)) !== size) return;
    const found = kernel.search(Math.min(kernel.chunkSize, size), size);
    if (used + 1 + found.length > hits.length) return;
    hits[used] = found.length;
    hits.set(found, used + 1);
    Atomics.store(lists, chunk, used);
    used += 1 + found.length;
  }
}
