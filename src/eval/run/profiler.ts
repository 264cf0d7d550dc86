// Records where steps and time go, as a tree of calls for each constant.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import type { Def } from "../../rust/mod.ts";
import { resolveInstance, type Ty } from "../../rust/types/mod.ts";
import type { Callee } from "../bytecode/instruction.ts";
import type { Frame } from "./code_table.ts";
import type { Program } from "./program.ts";
import type { Pacer } from "./sampler.ts";

/** A constant's first steps are each looked at. From then on, the gaps grow with the steps taken. */
const EXACT_STEPS = 20_000;
const GAP_DIVISOR = 10_000;
/** The gaps also grow with the frames walked in the whole run, which bounds the cost of deep or many constants. */
const FRAMES_BEFORE_GAPS = 1_000_000;
const DEEPEST_STACK = 200;

/** A function or constant, with its generic arguments. */
export interface Site {
  readonly def: Def;
  readonly args: readonly Ty[];
}

/** Its steps and time leave out those of its callees. */
export class CallNode {
  steps = 0;
  milliseconds = 0;
  readonly callees = new Map<Site, CallNode>();

  constructor(readonly site: Site) {}
}

/** Charges each stretch of one constant's run to the stack at its start. A call is the callee's step. */
class Recorder implements Pacer {
  fuel = 0;
  #current: CallNode;
  #steps = 0;
  /** What the instruction that was last looked at charges. */
  #sampledSteps = 0;

  constructor(readonly profiler: Profiler, readonly root: CallNode) {
    this.#current = root;
  }

  charge(steps: number, milliseconds: number): void {
    this.#steps += steps;
    this.#current.steps += steps;
    this.#current.milliseconds += milliseconds;
    if (steps > this.#sampledSteps) this.profiler.isSampled = true;
  }

  sample(program: Program, top: Frame): void {
    const { detail } = top.instruction;
    const callees = detail?.kind === "call" ? [detail.callee] : [];
    for (const frame of program.runtime.codes.framesFrom(top)) {
      const { callee } = program.routineOf(frame.code);
      if (callee) callees.push(callee);
    }
    this.#current = this.#nodeOf(callees);
    const ownGap = this.#steps < EXACT_STEPS ? 0 : this.#steps / GAP_DIVISOR;
    this.#sampledSteps = top.instruction.steps.length;
    this.fuel = this.#sampledSteps + this.profiler.nextGap(ownGap, callees.length + 1);
  }

  /** A function that calls itself stays one node. */
  #nodeOf(callees: readonly Callee[]): CallNode {
    let node = this.root;
    for (let index = callees.length - 1, depth = 0; index >= 0 && depth < DEEPEST_STACK; index--) {
      const site = this.profiler.siteOf(callees[index]!);
      if (site === node.site) continue;
      node = node.callees.getOrInsertComputed(site, () => new CallNode(site));
      depth++;
    }
    return node;
  }
}

export class Profiler {
  readonly constants: CallNode[] = [];
  /** Whether some steps were not looked at, so that the shares of functions are estimates. */
  isSampled = false;
  readonly #sites = new Map<Callee, Site>();
  #framesWalked = 0;
  #random = 1;

  /** `isExact` looks at every step, however long that takes. */
  constructor(private readonly options: { readonly isExact?: boolean } = {}) {}

  begin(def: Def, args: readonly Ty[]): Pacer {
    const root = new CallNode({ def, args });
    this.constants.push(root);
    return new Recorder(this, root);
  }

  siteOf(callee: Callee): Site {
    return this.#sites.getOrInsertComputed(callee, () => {
      const instance = attempt(() => resolveInstance(callee.ty));
      return instance instanceof Failure || instance.kind !== "item" ? callee.ty : instance;
    });
  }

  /** The steps to pass over. They vary, so as not to keep step with a loop, but in the same way in every run. */
  nextGap(wanted: number, frames: number): number {
    if (this.options.isExact) return 0;
    this.#framesWalked += frames;
    const mean = Math.max(wanted, Math.floor(this.#framesWalked / FRAMES_BEFORE_GAPS) ** 2 * frames);
    this.#random = this.#random * 48_271 % 0x7fff_ffff;
    return Math.round(2 * mean * this.#random / 0x7fff_ffff);
  }
}
