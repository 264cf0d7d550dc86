import { ByteState } from "../bytecode/abi.ts";
import { targetOf } from "./allocation.ts";
import type { Machine } from "./machine.ts";

/** Each number is written as eight bytes, of which only some are kept. */
const WORD = new DataView(new ArrayBuffer(8));

/** The bytes of a value that the host puts together. They start uninitialised. */
export class Image {
  readonly bytes: Uint8Array;
  /** With the handle plane after them, if the target has one. */
  readonly states: Uint8Array;

  constructor(readonly machine: Machine, size: number) {
    this.bytes = new Uint8Array(size);
    this.states = new Uint8Array(size * (1 + machine.handleScale)).fill(ByteState.Uninit);
  }

  putNumber(offset: number, size: number, value: bigint): void {
    put(this.bytes, offset, Math.min(size, 8), value);
    if (size === 16) put(this.bytes, offset + 8, 8, value >> 64n);
    if (this.machine.target.isBigEndian) this.bytes.subarray(offset, offset + size).reverse();
    for (let index = 0; index < size; index++) this.states[offset + index] = ByteState.Data;
  }

  /** `pointer` is as a register holds it. */
  putPointer(offset: number, pointer: bigint): void {
    const target = targetOf(this.machine, pointer);
    const { exports, handleScale, target: { pointerSize } } = this.machine;
    if (!target.allocation) return this.putNumber(offset, pointerSize, target.offset);
    put(this.bytes, offset, pointerSize, pointer);
    put(this.states, offset, pointerSize, exports.pointerStates(pointer));
    if (handleScale) put(this.states, this.bytes.length + offset * handleScale, 4, pointer >> 32n);
  }
}

function put(bytes: Uint8Array, offset: number, size: number, value: bigint): void {
  WORD.setBigUint64(0, value, true);
  for (let index = 0; index < size; index++) bytes[offset + index] = WORD.getUint8(index);
}
