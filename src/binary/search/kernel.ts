// The one module that knows the memory of core-wasm/scan.
import { WASM_BASE64 } from "../../../generated/scan_wasm.ts";
import { InputError } from "../../diagnostics/mod.ts";
import { lazy } from "../../lazy.ts";

type Layout = "CHUNK_SIZE" | "MAX_NEEDLE_SIZE" | "NEEDLE_BITS" | "HITS" | "CHUNK" | "NEEDLE_BYTES";

interface Exports extends Record<Layout, WebAssembly.Global> {
  memory: WebAssembly.Memory;
  filterByEither(first: number, second: number): void;
  filterByPair(first: number, second: number, distance: number): void;
  setKeySize(size: number): void;
  addNeedle(address: number, size: number, anchor: number): void;
  search(position: number, starts: number, size: number): number;
  lastHitCount(): number;
}

export interface KernelNeedle {
  /** Where it lies in the plan's `bytes`. */
  readonly offset: number;
  readonly size: number;
  /** The index of the byte that the filter looks for. */
  readonly anchor: number;
}

/** What holds at every needle's anchor. Without one, the needles' first bytes serve as a slower filter. */
export type Filter =
  | { readonly kind: "either"; readonly first: number; readonly second: number }
  | { readonly kind: "pair"; readonly first: number; readonly second: number; readonly distance: number };

/** All that a kernel is made from, in a form that can be sent to another thread. */
export interface KernelPlan {
  readonly module: WebAssembly.Module;
  readonly needles: readonly KernelNeedle[];
  readonly bytes: Uint8Array;
  readonly filter: Filter | undefined;
}

export interface Kernel {
  /** Read into this, then call `search`. It has room for `chunkSize` bytes and the longest needle. */
  readonly buffer: Uint8Array;
  readonly chunkSize: number;
  /** A hit has the needle's index in this many bits, and its start above them. */
  readonly needleBits: number;
  readonly maxNeedleSize: number;
  /** The hits in the first `size` bytes that begin before `starts`, in order. */
  search(starts: number, size: number): Uint32Array;
}

const compiled = lazy(() => new WebAssembly.Module(Uint8Array.fromBase64(WASM_BASE64)));

export function planKernel(needles: readonly KernelNeedle[], bytes: Uint8Array, filter?: Filter): KernelPlan {
  return { module: compiled(), needles, bytes, filter };
}

export function checkedKernel(plan: KernelPlan): Kernel {
  const kernel = createKernel(plan);
  if (plan.needles.length > 1 << kernel.needleBits) throw new InputError("there are too many prefixes to search for");
  if (plan.needles.some(({ size }) => size > kernel.maxNeedleSize)) {
    throw new InputError(`a prefix may have at most ${kernel.maxNeedleSize / 4} characters`);
  }
  return kernel;
}

/** The second thread runs this function's source text, so it must use nothing else from this module. */
export function createKernel({ module, needles, bytes, filter }: KernelPlan): Kernel {
  const wasm = new WebAssembly.Instance(module).exports as unknown as Exports;
  const needleBits: number = wasm.NEEDLE_BITS.value;
  const address: number = wasm.NEEDLE_BYTES.value;
  // A page more than is needed, since comparisons read a little past a needle.
  wasm.memory.grow(Math.ceil((address + bytes.length) / 65536) + 1);
  const memory = new Uint8Array(wasm.memory.buffer);
  const buffer = memory.subarray(wasm.CHUNK.value, address);
  const batch = new Uint32Array(memory.buffer, wasm.HITS.value);
  const none = new Uint32Array(0);
  memory.set(bytes, address);

  if (filter?.kind === "pair") wasm.filterByPair(filter.first, filter.second, filter.distance);
  else if (filter) wasm.filterByEither(filter.first, filter.second);
  wasm.setKeySize(needles.reduce((least, { size, anchor }) => Math.min(least, size - anchor), 4));
  needles.slice(0, 1 << needleBits).forEach(({ offset, size, anchor }) =>
    wasm.addNeedle(address + offset, size, anchor)
  );
  return {
    buffer,
    chunkSize: wasm.CHUNK_SIZE.value,
    needleBits,
    maxNeedleSize: wasm.MAX_NEEDLE_SIZE.value,
    search(starts, size) {
      const hits: number[] = [];
      for (let position = 0; position < size;) {
        position = wasm.search(position, starts, size);
        for (let index = 0, count = wasm.lastHitCount(); index < count; index++) hits.push(batch[index]!);
      }
      return hits.length === 0 ? none : new Uint32Array(hits).sort();
    },
  };
}
