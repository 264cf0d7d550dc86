// The one wrapper around the WASM interpreter: it owns the instance, the views of its memory and the stack.
import { WASM_BASE64 } from "../../../generated/interp_wasm.ts";
import { lazy } from "../../lazy.ts";
import type { Target } from "../../rust/mod.ts";
import { Control, Frame, Kind } from "../bytecode/abi.ts";
import { Op } from "../bytecode/opcodes.ts";
import { EvaluationError } from "./evaluation_error.ts";

const WARM_UP_STEPS = 3000;
const FIRST_STACK_SIZE = 1 << 18;
const LARGEST_STACK_SIZE = 1 << 30;
/** What the 32-bit memory can give to allocations, beside code, records and the stack. */
const ADDRESSABLE_BYTES = 0xe000_0000;

interface Exports {
  readonly memory: WebAssembly.Memory;
  /** The compiled functions. */
  readonly table: WebAssembly.Table;
  run(pc: number, frame: number): number;
  allocateBlock(size: number): number;
  freeBlock(block: number, size: number): void;
  createRecord(kind: number, size: number, align: number): number;
  allocateAt(site: number): number;
  releaseLargeLocals(): void;
  makePointer(handle: number, offset: bigint): bigint;
  pointerStates(pointer: bigint): bigint;
  handleOf(pointer: bigint): number;
  offsetOf(pointer: bigint): bigint;
  firstByteWith(address: number, size: number, mask: number): number;
}

/** A call of the code in `cell` with one argument, and the instruction that it returns to. */
export interface Launcher {
  readonly cell: number;
  readonly start: number;
  readonly end: number;
  readonly frameSize: number;
}

/** V8 optimises a module once for all its instances, so one warm-up serves the process. */
const interpreter = lazy(() => ({ module: new WebAssembly.Module(Uint8Array.fromBase64(WASM_BASE64)), isWarm: false }));

function outOfRoom(): EvaluationError {
  return new EvaluationError("limit", "the evaluation needs more memory than kiln's interpreter can address");
}

export class Machine {
  /** For this folder alone. */
  readonly exports: Exports;
  readonly launcher: Launcher;
  readonly maxMemory: number;
  /** See `Control.HandleScale`. */
  readonly handleScale: number;
  /** Room for one instruction, which runs in a frame at the top of the stack. */
  readonly scratch: number;
  /** Where in the stack a nested evaluation may start. */
  stackTop = 0;
  #words: Uint32Array;
  #view: DataView;

  constructor(readonly target: Target, maxMemory: number) {
    this.exports = new WebAssembly.Instance(interpreter().module).exports as unknown as Exports;
    this.#words = new Uint32Array(this.exports.memory.buffer);
    this.#view = new DataView(this.exports.memory.buffer);
    this.maxMemory = Math.min(maxMemory, ADDRESSABLE_BYTES);
    this.setWord(Control.MaxBytes, this.maxMemory);
    this.handleScale = target.pointerSize < 8 ? 4 / target.pointerSize : 0;
    this.setWord(Control.HandleScale, this.handleScale);
    this.#moveStack(FIRST_STACK_SIZE);
    // The first record brings the table into being, which every use of a pointer consults.
    this.createRecord(Kind.Immutable, 0, 1);
    this.scratch = this.allocateBlock(64);
    this.launcher = this.#createLauncher();
  }

  /** Views last only until the memory grows, which any call into the interpreter may cause. */
  get words(): Uint32Array {
    if (this.#words.length === 0) this.#renewViews();
    return this.#words;
  }

  get view(): DataView {
    if (this.#words.length === 0) this.#renewViews();
    return this.#view;
  }

  bytes(address: number, size: number): Uint8Array {
    return new Uint8Array(this.view.buffer, address, size);
  }

  word(address: number): number {
    return this.words[address >>> 2]!;
  }

  setWord(address: number, value: number): void {
    this.words[address >>> 2] = value;
  }

  allocateBlock(size: number): number {
    const block = this.exports.allocateBlock(size) >>> 0;
    if (!block) throw outOfRoom();
    return block;
  }

  freeBlock(block: number, size: number): void {
    this.exports.freeBlock(block, size);
  }

  /** The handle of a new allocation for a local; 0 if that would pass the memory limit. */
  allocateAt(site: number): number {
    return this.exports.allocateAt(site) >>> 0;
  }

  /** Frees the large locals that an evaluation which failed has left behind. */
  releaseLargeLocals(): void {
    this.exports.releaseLargeLocals();
  }

  /** Runs from `pc` in the frame at this offset of the stack, and returns why it stopped. */
  run(pc: number, frame: number): number {
    return this.exports.run(pc, frame);
  }

  /** Makes room for compiled functions, and returns the first of their slots. */
  reserveSlots(count: number): number {
    return this.exports.table.grow(count);
  }

  /** Loads a module that imports from the interpreter, and puts its functions into their slots. */
  link(module: Uint8Array<ArrayBuffer>): void {
    const imports = { kiln: this.exports as unknown as WebAssembly.ModuleImports };
    new WebAssembly.Instance(new WebAssembly.Module(module), imports);
  }

  /** Copies the bytes into a new block. */
  store(bytes: Uint8Array): number {
    const block = this.allocateBlock(bytes.length);
    this.bytes(block, bytes.length).set(bytes);
    return block;
  }

  createRecord(kind: number, size: number, align: number): number {
    const handle = this.exports.createRecord(kind, size, align) >>> 0;
    if (!handle) throw outOfRoom();
    return handle;
  }

  /** The address of a place in the stack, which moves when it grows. */
  stackAddress(offset: number): number {
    return this.word(Control.Stack) + offset;
  }

  readStack(offset: number): bigint {
    return this.view.getBigUint64(this.stackAddress(offset), true);
  }

  writeStack(offset: number, value: bigint): void {
    this.view.setBigUint64(this.stackAddress(offset), value, true);
  }

  get stackSize(): number {
    return this.word(Control.StackEnd) - this.word(Control.Stack);
  }

  /** False if the stack may not grow any more. */
  growStack(): boolean {
    const size = 2 * this.stackSize;
    if (size > Math.min(LARGEST_STACK_SIZE, this.maxMemory)) return false;
    this.#moveStack(size);
    return true;
  }

  /**
   * Spins for a moment, which makes V8 start optimising the main loop on another thread. That takes some tens of
   * milliseconds, in which the front end can work on what the code is about to call.
   */
  warmUp(): void {
    if (interpreter().isWarm) return;
    interpreter().isWarm = true;
    this.words.set([Op.Loop.code, 1, this.scratch], this.scratch / 4);
    this.setWord(Control.Fuel, WARM_UP_STEPS);
    this.exports.run(this.scratch, this.stackTop);
  }

  /** Readies a frame at the top of the stack from which the launcher calls `header`. */
  prepareLaunch(header: number, argument: bigint): void {
    this.setWord(this.launcher.cell, header);
    this.setWord(this.stackAddress(this.stackTop + Frame.Depth), 0);
    this.writeStack(this.stackTop + Frame.Registers, argument);
  }

  #moveStack(size: number): void {
    const [old, oldSize] = [this.word(Control.Stack), this.stackSize];
    // The spare bytes let a launcher's or a single instruction's frame start at the very end.
    const spare = 128;
    const stack = this.allocateBlock(size + spare);
    this.words.copyWithin(stack / 4, old / 4, (old + oldSize + spare) / 4);
    if (old) this.exports.freeBlock(old, oldSize + spare);
    this.setWord(Control.Stack, stack);
    this.setWord(Control.StackEnd, stack + size);
  }

  #createLauncher(): Launcher {
    const frameSize = Frame.Registers + 8;
    const cell = this.allocateBlock(64);
    const call = [Op.Call.code, 0, cell, frameSize, 1, 1, Frame.Registers];
    this.words.set([...call, Op.Host.code], cell / 4 + 1);
    return { cell, start: cell + 4, end: cell + 4 + 4 * call.length, frameSize };
  }

  #renewViews(): void {
    this.#words = new Uint32Array(this.exports.memory.buffer);
    this.#view = new DataView(this.exports.memory.buffer);
  }
}
