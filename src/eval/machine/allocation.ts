// The host's read-only look at one allocation.
import { Allocation as Field, ByteState, Contents, Control, Handle, Kind } from "../bytecode/abi.ts";
import type { Machine } from "./machine.ts";

export function recordAddress(machine: Machine, handle: number): number {
  return machine.word(Control.Records) + (handle >>> Handle.IndexShift) * Field.Bytes;
}

export function pointerTo(handle: number): bigint {
  return BigInt(handle) << 32n;
}

/** A pointer taken apart. `allocation` is null for a plain address, which is then the offset. */
export interface PointerTarget {
  readonly allocation: Allocation | null;
  readonly offset: bigint;
}

export function targetOf(machine: Machine, pointer: bigint): PointerTarget {
  const handle = machine.exports.handleOf(pointer) >>> 0;
  const offset = BigInt.asUintN(64, machine.exports.offsetOf(pointer));
  return { allocation: handle ? new Allocation(machine, handle) : null, offset };
}

/** A snapshot of the record: good until the interpreter next writes to the allocation or frees it. */
export class Allocation {
  readonly handle: number;
  readonly isLive: boolean;
  readonly size: number;
  readonly align: number;
  readonly kind: number;
  readonly site: number;
  readonly #contents: number;
  readonly #data: number;
  readonly #states: number;

  constructor(readonly machine: Machine, handle: number) {
    const record = recordAddress(machine, handle);
    const { view } = machine;
    this.handle = (handle & ~Handle.Frozen) >>> 0;
    this.isLive = (view.getUint32(record + Field.Handle, true) & ~Handle.Frozen) >>> 0 === this.handle;
    this.size = view.getUint32(record + Field.Size, true);
    this.align = view.getUint16(record + Field.Align, true);
    this.kind = view.getUint8(record + Field.Kind);
    this.site = view.getUint32(record + Field.Site, true);
    this.#contents = view.getUint8(record + Field.Contents);
    this.#data = view.getUint32(record + Field.Data, true);
    this.#states = view.getUint32(record + Field.States, true);
  }

  /** Of a global: whether the running program may change it. */
  get isMutable(): boolean {
    return this.kind === Kind.Mutable;
  }

  /** Whether every byte is like the first. */
  get isUniform(): boolean {
    return this.#contents !== Contents.Stored;
  }

  isPlain(offset: number, size: number): boolean {
    if (size === 0) return true;
    if (!this.#states) return this.#contents !== Contents.Uninit;
    if (size === 1) return this.machine.view.getUint8(this.#states + offset) === ByteState.Data;
    return this.#firstState(offset, size, 0xff) === size;
  }

  holdsOnlyBools(offset: number, count: number): boolean {
    if (!this.isPlain(offset, count)) return false;
    return this.isUniform || this.machine.exports.firstByteWith(this.#data + offset, count, 0xfe) >>> 0 === count;
  }

  /** The offset of the first byte from `offset` on that is part of a pointer; `size` if there is none. */
  nextPointerByte(offset: number): number {
    return this.#states ? offset + this.#firstState(offset, this.size - offset, ByteState.Pointer) : this.size;
  }

  hasPointerByte(offset: number, size: number): boolean {
    return this.#states !== 0 && this.#firstState(offset, size, ByteState.Pointer) < size;
  }

  /** The bytes as an unsigned number, whatever their states. */
  bits(offset: number, size: number): bigint {
    if (size <= 4) return BigInt(this.smallBits(offset, size));
    if (this.isUniform) return 0n;
    const { view, target: { isBigEndian } } = this.machine;
    const first = view.getBigUint64(this.#data + offset, !isBigEndian);
    if (size === 8) return first;
    const second = this.bits(offset + 8, 8);
    return isBigEndian ? first << 64n | second : second << 64n | first;
  }

  /** `bits` for one, two or four bytes. */
  smallBits(offset: number, size: number): number {
    if (this.isUniform) return 0;
    const spare = 32 - 8 * size;
    const { view, target: { isBigEndian } } = this.machine;
    const word = view.getUint32(this.#data + offset, !isBigEndian);
    return (isBigEndian ? word : word << spare) >>> spare;
  }

  /** The pointer or plain address stored here, as a register holds it; null if the bytes are neither. */
  pointerAt(offset: number): bigint | null {
    const { exports, handleScale, target: { pointerSize } } = this.machine;
    if (offset + pointerSize > this.size) return null;
    if (this.isPlain(offset, pointerSize)) {
      return BigInt.asUintN(64, exports.makePointer(0, this.bits(offset, pointerSize)));
    }
    if (!this.#states) return null;
    const { view } = this.machine;
    const stored = (address: number): bigint => BigInt.asUintN(8 * pointerSize, view.getBigUint64(address, true));
    const handle = handleScale && view.getUint32(this.#states + this.size + offset * handleScale, true);
    const pointer = pointerTo(handle) | stored(this.#data + offset);
    const expected = BigInt.asUintN(8 * pointerSize, exports.pointerStates(pointer));
    return stored(this.#states + offset) === expected ? pointer : null;
  }

  /** A copy. */
  bytes(offset: number, size: number): Uint8Array {
    return this.isUniform ? new Uint8Array(size) : this.machine.bytes(this.#data + offset, size).slice();
  }

  /** A copy. */
  states(offset: number, size: number): Uint8Array {
    if (this.#states) return this.machine.bytes(this.#states + offset, size).slice();
    const states = new Uint8Array(size);
    return this.#contents === Contents.Uninit ? states.fill(ByteState.Uninit) : states;
  }

  #firstState(offset: number, size: number, mask: number): number {
    return this.machine.exports.firstByteWith(this.#states + offset, size, mask) >>> 0;
  }
}
