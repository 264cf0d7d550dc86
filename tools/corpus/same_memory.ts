// Compares one of kiln's values with rustc's, byte by byte, through references and around padding.
import type { ValueView } from "../../src/eval/value_view.ts";
import { identity, pointeeOf } from "../../src/eval/values/parts.ts";
import type { Segment } from "./oracle.ts";

/** The bytes that kiln holds as plain data are equal. Those of pointers differ by nature, and others mean nothing. */
function sameData(view: ValueView, expected: Uint8Array, start = 0, end = view.size): boolean {
  const { bytes, states } = view.rawBytes();
  for (let at = start; at < end; at++) if (states[at] === 0 && bytes[at] !== expected[at]) return false;
  return true;
}

export class MemoryComparison {
  readonly #visited = new Set<string>();

  constructor(readonly memory: readonly Segment[]) {}

  same(view: ValueView, expected: Uint8Array): boolean {
    const { ty, layout } = view;
    if (view.size !== expected.length) return false;
    if (ty.kind === "ref" || ty.kind === "ptr") return sameData(view, expected) && this.#samePointee(view, expected);
    if (ty.kind === "fnPtr") return view.pointer().kind === "function";
    if (ty.kind === "adt" && ty.def.item.kind === "union") return sameData(view, expected);
    if (layout.element && layout.element.ty.kind !== "int") {
      return this.#sameParts(view, Array.from({ length: view.length }, (_, index) => view.element(index)), expected);
    }
    if (layout.variants.length === 0) return view.plainBytes() !== null && sameData(view, expected);
    return this.#sameTag(view, expected) && this.#sameParts(view, view.fields(), expected);
  }

  #sameTag(view: ValueView, expected: Uint8Array): boolean {
    const { encoding } = view.layout;
    if (encoding.kind === "single") return true;
    const { offset, scalar } = encoding.tag;
    return view.variantIndex() !== null && sameData(view, expected, offset, offset + scalar.size);
  }

  #sameParts(whole: ValueView, parts: readonly ValueView[], expected: Uint8Array): boolean {
    return parts.every((part) => this.same(part, expected.subarray(part.offset - whole.offset).subarray(0, part.size)));
  }

  #samePointee(view: ValueView, expected: Uint8Array): boolean {
    const pointee = pointeeOf(view);
    if (!pointee) return view.ty.kind === "ptr";
    if (pointee.size === 0) return true;
    const address = Number(new DataView(expected.buffer, expected.byteOffset).getBigUint64(0, true));
    const key = `${identity(pointee)}:${address}`;
    if (this.#visited.has(key)) return true;
    this.#visited.add(key);
    return this.same(pointee, this.#read(address, pointee.size));
  }

  /** Shorter than `size` if the program had no such memory. */
  #read(address: number, size: number): Uint8Array {
    const segment = this.memory.findLast((segment) => segment.address <= address);
    if (!segment) return new Uint8Array(0);
    const bytes = segment.bytes.subarray(address - segment.address).subarray(0, size);
    if (bytes.length === size || bytes.length === 0) return bytes;
    return Uint8Array.from([...bytes, ...this.#read(address + bytes.length, size - bytes.length)]);
  }
}
