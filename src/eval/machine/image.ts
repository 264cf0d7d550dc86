import { ByteState } from "../bytecode/abi.ts";
import { targetOf } from "./allocation.ts";
import type { Machine } from "./machine.ts";

/** Each number is written as eight bytes, of which only some are kept. */
const WORD = new DataView(new ArrayBuffer(8));

/** The bytes of a value that the host puts together. They start uninitialised. */
export class Image {
  readonly bytes: Uint8Array;
  readonly states: Uint8Array;

  constructor(readonly machine: Machine, size: number) {
    this.bytes = new Uint8Array(size);
    this.states = new Uint8Array(size).fill(ByteState.Uninit);
  }

  /** `size` is at most eight. */
  putNumber(offset: number, size: number, value: bigint): void {
    put(this.bytes, offset, size, value);
    for (let index = 0; index < size; index++) this.states[offset + index] = ByteState.Data;
  }

  /** `pointer` is as a register holds it. */
  putPointer(offset: number, pointer: bigint): void {
    const target = targetOf(this.machine, pointer);
    if (!target.allocation) return this.putNumber(offset, 8, target.offset);
    put(this.bytes, offset, 8, pointer);
    put(this.states, offset, 8, this.machine.exports.pointerStates(pointer));
  }
}

function put(bytes: Uint8Array, offset: number, size: number, value: bigint): void {
  WORD.setBigUint64(0, value, true);
  for (let index = 0; index < size; index++) bytes[offset + index] = WORD.getUint8(index);
}
