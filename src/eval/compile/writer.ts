// The text of one function as it is written: its locals, its open labels, and the way out for a check that fails.
import type { Value } from "../bytecode/instruction.ts";
import type { FunctionBody } from "./module.ts";
import { Flow, i64, type Local, localAt, Type, unsigned, vector, type Wasm } from "./wasm.ts";

export class Writer {
  /** The label that `exitIf` branches to. */
  exit: object | null = null;
  #code: Wasm = "";
  readonly #localTypes: Wasm[] = [];
  readonly #registers: (Local | undefined)[] = [];
  readonly #temporaries = new Map<string, Local>();
  readonly #labels: (object | null)[] = [];
  readonly #unlikely: number[] = [];

  /** The parameters from `firstArgument` on are the first registers. See `shareLocals` for `owners`. */
  constructor(readonly firstArgument: number, readonly argumentCount: number, readonly owners: readonly number[] = []) {
    for (let register = 0; register < argumentCount; register++) {
      this.#registers.push(localAt(firstArgument + register));
    }
  }

  local(type: Wasm): Local {
    this.#localTypes.push(unsigned(1) + type);
    return localAt(this.firstArgument + this.argumentCount + this.#localTypes.length - 1);
  }

  /** A local that holds nothing from one instruction to the next. */
  temporary(purpose: string, type: Wasm = Type.i64): Local {
    let local = this.#temporaries.get(purpose + type);
    if (!local) this.#temporaries.set(purpose + type, local = this.local(type));
    return local;
  }

  register(register: number): Local {
    return this.#registers[this.owners[register]!] ??= this.local(Type.i64);
  }

  get(value: Value): Wasm {
    return typeof value === "bigint" ? i64(value) : this.register(value).get;
  }

  emit(code: Wasm): void {
    this.#code += code;
  }

  /** Computes a value once, and returns the code that reads it. */
  keep(purpose: string, value: Wasm, type: Wasm = Type.i64): Wasm {
    const local = this.temporary(purpose, type);
    this.#code += value + local.set;
    return local.get;
  }

  assign(register: number, value: Wasm): void {
    this.#code += value + this.register(register).set;
  }

  /** `kind` is a block, a loop, or an `if` whose condition has been emitted. */
  open(kind: Wasm, label: object | null = null): void {
    this.#code += kind + Type.none;
    this.#labels.push(label);
  }

  openUnlikely(condition: Wasm): void {
    this.#hint(condition);
    this.open(Flow.if);
  }

  close(): void {
    this.#code += Flow.end;
    this.#labels.pop();
  }

  depthOf(label: object): Wasm {
    const position = this.#labels.lastIndexOf(label);
    if (position < 0) throw new Error("compiled code branches to a label that is not open");
    return unsigned(this.#labels.length - 1 - position);
  }

  branch(label: object): void {
    this.#code += Flow.br + this.depthOf(label);
  }

  /** Leaves the instruction to the interpreter. It must not have changed anything yet. */
  exitIf(condition: Wasm): void {
    this.#hint(condition);
    this.#code += Flow.brIf + this.depthOf(this.exit!);
  }

  finish(type: Wasm): FunctionBody {
    const locals = vector(this.#localTypes);
    return { type, code: locals + this.#code + Flow.end, unlikely: this.#unlikely.map((at) => at + locals.length / 2) };
  }

  #hint(condition: Wasm): void {
    this.#code += condition;
    this.#unlikely.push(this.#code.length / 2);
  }
}
