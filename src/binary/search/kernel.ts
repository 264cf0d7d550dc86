// The one module that knows the memory of core-wasm/scan.
import { WASM_BASE64 } from "../../../generated/scan_wasm.ts";
import { InputError } from "../../diagnostics/mod.ts";
import { lazy } from "../../lazy.ts";
import { encodeInto, type Encoding } from "../../paths/mod.ts";

const PAGE_SIZE = 1 << 16;
/** Comparisons load 16 bytes at a time. */
const OVERREAD = 16;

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
  readonly characters: string;
  readonly encoding: Encoding;
  /** In bytes. */
  readonly size: number;
  /** The index of the byte that the filter looks for. */
  readonly anchor: number;
}

/** What holds at every needle's anchor. Without a filter each position is tried. */
export type Filter =
  | { readonly kind: "either"; readonly first: number; readonly second: number }
  | { readonly kind: "pair"; readonly first: number; readonly second: number; readonly distance: number };

const compiled = lazy(() => new WebAssembly.Module(Uint8Array.fromBase64(WASM_BASE64)));

export class Kernel {
  /** Read into this, then call `search`. It has room for `chunkSize` bytes and the longest needle. */
  readonly buffer: Uint8Array;
  readonly chunkSize: number;
  readonly #exports: Exports;
  readonly #hits: Uint32Array;
  readonly #needleBits: number;

  constructor(needles: readonly KernelNeedle[], filter: Filter | undefined) {
    const wasm = this.#exports = new WebAssembly.Instance(compiled()).exports as unknown as Exports;
    this.chunkSize = wasm.CHUNK_SIZE.value;
    this.#needleBits = wasm.NEEDLE_BITS.value;
    if (needles.length > 1 << this.#needleBits) throw new InputError("there are too many prefixes to search for");
    const maxSize: number = wasm.MAX_NEEDLE_SIZE.value;
    if (needles.some(({ size }) => size > maxSize)) {
      throw new InputError(`a prefix may have at most ${maxSize / 4} characters`);
    }
    let address: number = wasm.NEEDLE_BYTES.value;
    const end = needles.reduce((sum, { size }) => sum + size, address + OVERREAD);
    wasm.memory.grow(Math.ceil(end / PAGE_SIZE));
    const memory = new Uint8Array(wasm.memory.buffer);
    this.buffer = memory.subarray(wasm.CHUNK.value, address);
    this.#hits = new Uint32Array(memory.buffer, wasm.HITS.value);

    if (filter?.kind === "pair") wasm.filterByPair(filter.first, filter.second, filter.distance);
    else if (filter) wasm.filterByEither(filter.first, filter.second);
    wasm.setKeySize(needles.reduce((least, { size, anchor }) => Math.min(least, size - anchor), 4));
    for (const { characters, encoding, size, anchor } of needles) {
      encodeInto(characters, encoding, memory, address);
      wasm.addNeedle(address, size, anchor);
      address += size;
    }
  }

  /** Visits, by start and then by index, the needles in the first `size` bytes that begin before `starts`. */
  search(starts: number, size: number, visit: (start: number, needle: number) => void): void {
    const hits: number[] = [];
    for (let position = 0; position < size;) {
      position = this.#exports.search(position, starts, size);
      for (let index = 0, count = this.#exports.lastHitCount(); index < count; index++) hits.push(this.#hits[index]!);
    }
    if (hits.length === 0) return;
    const bits = this.#needleBits;
    for (const hit of new Uint32Array(hits).sort()) visit(hit >>> bits, hit & ((1 << bits) - 1));
  }
}
