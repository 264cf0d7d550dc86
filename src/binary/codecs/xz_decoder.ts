// The one module that knows the memory of XZ Embedded, as the `xz-decompress` package compiles it to WebAssembly.
import { codecSources } from "../../../generated/codecs.ts";
import { lazy } from "../../lazy.ts";
import { FormatError } from "../io/errors.ts";

interface Exports {
  memory: WebAssembly.Memory;
  create_context(): number;
  destroy_context(context: number): void;
  supply_input(context: number, size: number): void;
  get_next_output(context: number): number;
}

/** A context begins with these 32-bit fields. */
const FIELD = { bufferSize: 0, input: 1, inputTaken: 2, inputSize: 3, output: 4, outputSize: 5 };
const OK = 0;

const compiled = lazy(() => new WebAssembly.Module(Uint8Array.fromBase64(codecSources().xzWasmBase64)));

/** Decodes one stream at a time, and keeps its memory for the next. */
export class XzDecoder {
  readonly #wasm = new WebAssembly.Instance(compiled()).exports as unknown as Exports;

  *decode(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
    const wasm = this.#wasm;
    const context = wasm.create_context();
    const fieldsNow = (): Uint32Array => new Uint32Array(wasm.memory.buffer, context, 6);
    const bufferSize = fieldsNow()[FIELD.bufferSize]!;
    try {
      for (const chunk of chunks) {
        for (let at = 0; at < chunk.length; at += bufferSize) {
          const piece = chunk.subarray(at, at + bufferSize);
          new Uint8Array(wasm.memory.buffer).set(piece, fieldsNow()[FIELD.input]);
          wasm.supply_input(context, piece.length);
          for (let hasMore = true; hasMore;) {
            if (wasm.get_next_output(context) !== OK) throw new FormatError("the xz data is damaged");
            const fields = fieldsNow();
            const size = fields[FIELD.outputSize]!;
            hasMore = size === bufferSize || fields[FIELD.inputTaken]! < fields[FIELD.inputSize]!;
            fields[FIELD.outputSize] = 0;
            yield new Uint8Array(wasm.memory.buffer, fields[FIELD.output], size);
          }
        }
      }
    } finally {
      wasm.destroy_context(context);
    }
  }
}
