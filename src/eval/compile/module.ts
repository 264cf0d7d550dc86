// Puts compiled functions into a module that shares the interpreter's memory and table.
import { Flow, i32, name, sized, unsigned, vector, type Wasm } from "./wasm.ts";

const PREAMBLE = "0061736d01000000";
const Section = { custom: "00", types: "01", imports: "02", functions: "03", elements: "09", code: "0a" } as const;
const Import = { function: "00", table: "017000", memory: "0200" } as const;
const UNLIKELY = "0100";

export interface FunctionBody {
  readonly type: Wasm;
  /** With the declarations of its locals. */
  readonly code: Wasm;
  /** The offsets of the branches that are hardly ever taken, ascending. */
  readonly unlikely: readonly number[];
}

export class ModuleWriter {
  readonly #types = new Map<Wasm, number>();
  readonly #imports: readonly string[];
  readonly #importTypes: readonly Wasm[];

  /** `imports` has the type of each of the interpreter's functions that will be called. */
  constructor(imports: ReadonlyMap<string, Wasm>) {
    this.#imports = [...imports.keys()];
    this.#importTypes = [...imports.values()];
  }

  callImport(name: string): Wasm {
    const index = this.#imports.indexOf(name);
    if (index < 0) throw new Error(`compiled code calls \`${name}\`, which the interpreter does not export`);
    return Flow.call + unsigned(index);
  }

  /** Calls the module's own function at this position. */
  call(position: number): Wasm {
    return Flow.call + this.#indexOf(position);
  }

  /** Takes a slot of the table, after the arguments. */
  callSlot(type: Wasm): Wasm {
    return `${Flow.callIndirect}${this.#typeIndex(type)}00`;
  }

  /** The functions go into the table from `firstSlot` on. V8 checks no fixed address within `memoryBytes`. */
  finish(bodies: readonly FunctionBody[], firstSlot: number, memoryBytes: number): Uint8Array<ArrayBuffer> {
    const from = name("kiln");
    const imports = [
      from + name("memory") + Import.memory + unsigned(memoryBytes / 65536),
      from + name("table") + Import.table + unsigned(0),
      ...this.#imports.map((field, at) =>
        from + name(field) + Import.function + this.#typeIndex(this.#importTypes[at]!)
      ),
    ];
    const functions = bodies.map(({ type }) => this.#typeIndex(type));
    const indices = bodies.map((_, position) => this.#indexOf(position));
    const hints = bodies.map(({ unlikely }, at) => indices[at] + vector(unlikely.map((at) => unsigned(at) + UNLIKELY)));
    const sections = [
      Section.types + sized(vector([...this.#types.keys()])),
      Section.imports + sized(vector(imports)),
      Section.functions + sized(vector(functions)),
      Section.elements + sized(vector([unsigned(0) + i32(firstSlot) + Flow.end + vector(indices)])),
      Section.custom + sized(name("metadata.code.branch_hint") + vector(hints)),
      Section.code + sized(vector(bodies.map(({ code }) => sized(code)))),
    ];
    return Uint8Array.fromHex(PREAMBLE + sections.join(""));
  }

  #indexOf(position: number): Wasm {
    return unsigned(this.#imports.length + position);
  }

  #typeIndex(type: Wasm): Wasm {
    return unsigned(this.#types.getOrInsert(type, this.#types.size));
  }
}
