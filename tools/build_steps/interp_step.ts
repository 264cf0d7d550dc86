// Builds the interpreter. Its constants and both dispatch loops are generated from the host's tables.
import * as abi from "../../src/eval/bytecode/abi.ts";
import { CALLED, type HandlerKind, Op, type Opcode, OPCODES } from "../../src/eval/bytecode/opcodes.ts";
import { type BuildStep, compileAssemblyScript, writeGenerated } from "./step.ts";

function constantsSource(): string {
  return Object.entries(abi).map(([name, table]) => {
    const members = Object.entries(table).map(([key, value]) => `  export const ${key}: u32 = ${value};\n`);
    return `export namespace ${name} {\n${members.join("")}}\n`;
  }).join("");
}

/** An operand word. V8 checks the bounds of each load, so words are fetched two at a time. */
function word(op: Opcode, index: number): string {
  const position = index + 1;
  if (position % 2 === 0 && position === op.operands.length) return `load<u32>(pc, ${4 * position})`;
  return `<u32>(pair${position >> 1} >> ${position % 2 * 32})`;
}

function fetchPairs({ operands }: Opcode): string {
  const count = Math.max(0, (operands.length - 1) >> 1);
  return Array.from({ length: count }, (_, index) => `const pair${index + 1} = load<u64>(pc, ${8 * (index + 1)}); `)
    .join("");
}

/** A handler gets the addresses of its results, unless it returns its one result, and the values of the rest. */
function handlerCall(op: Opcode, handler: string, ...leading: string[]): string {
  const args = [...op.operands].flatMap((letter, index) => {
    if (letter === "d") return op.kind === "value" ? [] : [`frame + ${word(op, index)}`];
    if (letter !== "u" && (op.kind === "branch" || op.kind === "loop")) return [];
    return [letter === "u" ? `load<u64>(frame + ${word(op, index)})` : word(op, index)];
  });
  if (op.builtIn !== null) args.push(`${op.builtIn}`);
  return `${handler}(${[...leading, ...args].join(", ")})`;
}

/** Sets `pc` to the next instruction or to zero, or else breaks out of the switch. */
function caseBody(op: Opcode, handler: string, kind: HandlerKind): string {
  const count = op.operands.length;
  const next = `pc + ${4 * (count + 1)}`;
  const call = handlerCall(op, handler);
  const branch = (): string => `if (${call}) { pc = ${word(op, count - 2)}; continue; } pc = ${word(op, count - 1)};`;
  switch (kind) {
    case "value":
      return `store<u64>(frame + ${word(op, 0)}, <u64>${call}); pc = ${next};`;
    case "guarded":
      return `last = pc; pc = ${handlerCall(op, handler, next)};`;
    case "branch":
      return branch();
    case "loop":
      return `const steps = ${word(op, 0)}; if (Flow.lacksFuel(steps)) { Flow.stop(Stop.Fuel); break; } ` +
        `Flow.charge(steps); ${branch()}`;
    case "jump":
      return `last = pc; pc = ${handlerCall(op, handler, "pc", "frame")};`;
    case "frame":
      return `last = pc; const to = ${handlerCall(op, handler, "pc", "frame")}; pc = <u32>to; frame = <u32>(to >> 32);`;
    default:
      return `if (!${call}) break; pc = ${next};`;
  }
}

function switchSource(isFast: boolean): string {
  const cases = OPCODES.map((op) => {
    const handler = isFast ? op.fast : op.slow;
    if (!handler) return `      case ${op.code}: break; // ${op.name}\n`;
    const body = caseBody(op, handler, op.kind === "guarded" && !isFast ? "checked" : op.kind);
    return `      case ${op.code}: { ${fetchPairs(op)}${body} continue; } // ${op.name}\n`;
  });
  return `    const pair0 = load<u64>(pc);\n    switch (<u32>pair0) {\n${cases.join("")}    }`;
}

function handlerImports(): string {
  const classes = new Set(OPCODES.flatMap((op) => [op.fast, op.slow]).flatMap((name) => name?.split(".")[0] ?? []));
  const imports = [...classes].map((name) => `import { ${name} } from "../core-wasm/interp/${name.toLowerCase()}";\n`);
  return imports.join("");
}

/**
 * An instruction as a function of its operands, for compiled code. It returns its value, or else whether it succeeded,
 * with its results in `Control.Results`. While a pause is due, it leaves the slow handler to the interpreter.
 */
function calledSource({ name, kind, operands, fast, slow }: Opcode): string {
  const letters = [...operands];
  const parameters = letters.flatMap((letter, at) => letter === "d" ? [] : `a${at}: ${letter === "u" ? "u64" : "u32"}`);
  const results = (at: number): string[] => kind === "value" ? [] : [`Control.Results + ${8 * at}`];
  const args = letters.flatMap((letter, at) => letter === "d" ? results(at) : `a${at}`).join(", ");
  const head = `export function run${name}(${parameters.join(", ")})`;
  if (kind === "value") return `${head}: u64 { return <u64>${fast ?? slow}(${args}); }\n`;
  const first = fast ? `if (${fast}(${kind === "guarded" ? "1, " : ""}${args})) return true; ` : "";
  return `${head}: bool { ${first}return load<u32>(Control.Fuel) != 0 && ${slow}(${args}); }\n`;
}

function dispatchSource(): string {
  return `${handlerImports()}import { Stop } from "./interp_abi";

/** Runs until an instruction needs its slow handler or the host; returns its frame and address. */
export function runFast(pc: u32, frame: u32): u64 {
  let last: u32 = 0;
  while (true) {
${switchSource(true)}
    return <u64>frame << 32 | (pc ? pc : last);
  }
}

/** Returns the frame and address at which the host is needed. */
export function dispatch(pc: u32, frame: u32): u64 {
  let last: u32 = 0;
  while (pc) {
    const stopped = runFast(pc, frame);
    pc = <u32>stopped;
    frame = <u32>(stopped >> 32);
${switchSource(false)}
    return stopped;
  }
  return <u64>frame << 32 | last;
}
`;
}

const FLAGS = [
  "-O3",
  "--exportTable",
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
    const called = CALLED.map((name) => calledSource(Op[name])).join("");
    writeGenerated("interp_called.ts", `${handlerImports()}import { Control } from "./interp_abi";\n${called}`);
    await compileAssemblyScript("interp", [...FLAGS, "--memoryBase", `${abi.Control.End}`]);
  },
} satisfies BuildStep;
