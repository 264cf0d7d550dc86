// Builds the interpreter. Its constants and both dispatch loops are generated from the host's tables.
import * as abi from "../../src/eval/bytecode/abi.ts";
import { type Opcode, OPCODES } from "../../src/eval/bytecode/opcodes.ts";
import { type BuildStep, compileAssemblyScript, writeGenerated } from "./step.ts";

function constantsSource(): string {
  return Object.entries(abi).map(([name, table]) => {
    const members = Object.entries(table).map(([key, value]) => `  export const ${key}: u32 = ${value};\n`);
    return `export namespace ${name} {\n${members.join("")}}\n`;
  }).join("");
}

const word = (index: number): string => `load<u32>(pc, ${4 * (index + 1)})`;

/** A handler gets the addresses of its results, unless it returns its one result, and the values of the rest. */
function handlerCall(op: Opcode, handler: string): string {
  const args = [...op.operands].flatMap((letter, index) => {
    if (letter === "d") return op.kind === "value" ? [] : [`frame + ${word(index)}`];
    if (letter !== "u" && (op.kind === "branch" || op.kind === "loop")) return [];
    return [letter === "u" ? `load<u64>(frame + ${word(index)})` : word(index)];
  });
  if (op.kind === "jump" || op.kind === "frame") args.unshift("pc", "frame");
  return `${handler}(${args.join(", ")})`;
}

/** Goes on to the next instruction, or falls out of the switch if the handler declines. */
function caseBody(op: Opcode, handler: string): string {
  const call = handlerCall(op, handler);
  const count = op.operands.length;
  const advance = `pc += ${4 * (count + 1)}; continue;`;
  const branch = `if (${call}) { pc = ${word(count - 2)}; continue; } pc = ${word(count - 1)}; continue;`;
  switch (op.kind) {
    case "value":
      return `store<u64>(frame + ${word(0)}, <u64>${call}); ${advance}`;
    case "branch":
      return branch;
    case "loop":
      return `if (!Flow.charge(${word(0)})) break; ${branch}`;
    case "jump":
      return `const next = ${call}; if (!next) break; pc = next; continue;`;
    case "frame":
      return `const next = ${call}; if (!next) break; pc = <u32>next; frame = <u32>(next >> 32); continue;`;
    default:
      return `if (!${call}) break; ${advance}`;
  }
}

function cases(handlerOf: (op: Opcode) => string | null): string {
  return OPCODES.map((op) => {
    const handler = handlerOf(op);
    return `      case ${op.code}: { ${handler ? caseBody(op, handler) : "break;"} } // ${op.name}\n`;
  }).join("");
}

function dispatchSource(): string {
  const classes = new Set(OPCODES.flatMap((op) => [op.fast, op.slow]).flatMap((name) => name?.split(".")[0] ?? []));
  const imports = [...classes].map((name) => `import { ${name} } from "../core-wasm/interp/${name.toLowerCase()}";\n`);
  return `${imports.join("")}
/** Runs until an instruction needs its slow handler or the host; returns its frame and address. */
export function runFast(pc: u32, frame: u32): u64 {
  while (true) {
    switch (load<u32>(pc)) {
${cases((op) => op.fast)}    }
    return <u64>frame << 32 | pc;
  }
}

/** Returns the frame and address at which the host is needed. */
export function dispatch(pc: u32, frame: u32): u64 {
  while (true) {
    const stopped = runFast(pc, frame);
    pc = <u32>stopped;
    frame = <u32>(stopped >> 32);
    switch (load<u32>(pc)) {
${cases((op) => op.slow)}    }
    return stopped;
  }
}
`;
}

const FLAGS = [
  "-O3",
  "--runtime",
  "stub",
  "--noAssert",
  "--enable",
  "simd",
  "--use",
  "abort=",
  "--initialMemory",
  "64",
];

export default {
  inputs: ["core-wasm/interp", "src/eval/bytecode/abi.ts", "src/eval/bytecode/opcodes.ts"],
  async run(): Promise<void> {
    writeGenerated("interp_abi.ts", constantsSource());
    writeGenerated("interp_dispatch.ts", dispatchSource());
    await compileAssemblyScript("interp", [...FLAGS, "--memoryBase", `${abi.Control.End}`]);
  },
} satisfies BuildStep;
