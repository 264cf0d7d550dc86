// Writes one procedure as a WebAssembly function: its loops as loops, its calls, and the counting of its steps.
//
// V8 gives a function its optimised code only when it is next called, and the interpreter may hand over in any loop.
// So the function can start at each loop's head: it then hops inwards from head to head, fetching registers as it goes.
import { Cell, Control, Native } from "../bytecode/abi.ts";
import { type Block, type Instruction, successorsOf, terminatorOf } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { emitAccess } from "./access.ts";
import { emitArithmetic } from "./arithmetic.ts";
import { handlerName, handlerResult, Parameter, signatureOf, spilled, typeOfFunction } from "./convention.ts";
import { Exits } from "./exits.ts";
import type { FunctionBody, ModuleWriter } from "./module.ts";
import type { Unit } from "./plan.ts";
import { shareLocals } from "./sharing.ts";
import { listOf, liveness, only, Region, type Registers } from "./structure.ts";
import { commonViews, dropsViews, type HeldViews, needsOf, Views } from "./views.ts";
import {
  Flow,
  I32,
  i32,
  I64,
  i64,
  type Local,
  localAt,
  setWordAt,
  Type,
  vector,
  type Wasm,
  when,
  wordAt,
} from "./wasm.ts";
import { emitWide } from "./wide.ts";
import { Writer } from "./writer.ts";

const MOST_HOISTED_VIEWS = 16;

/** What holds on all the ways into a block that have been written so far. */
interface Arrival {
  views: HeldViews;
  uncheckedSteps: number;
}

class FunctionCompiler {
  readonly #writer: Writer;
  readonly #views: Views;
  readonly #exits: Exits;
  readonly #live: ReadonlyMap<Instruction, Registers>;
  readonly #frame = localAt(Parameter.frame);
  readonly #depth = localAt(Parameter.depth);
  readonly #fuel = localAt(Parameter.fuel);
  /** The loop that is being hopped to; zero once the program runs. */
  readonly #entry: Local;
  readonly #arrivals = new Map<Block, Arrival>();
  readonly #hoisted = new Map<Region, HeldViews>();
  /** The most steps that may have been charged since the fuel was last checked. */
  #uncheckedSteps = 0;

  constructor(readonly unit: Unit, readonly batch: readonly Unit[], readonly module: ModuleWriter) {
    const { procedure, structure, blocks } = unit;
    this.#live = liveness(procedure.blocks, structure);
    const owners = shareLocals(procedure.blocks, this.#live, procedure.argumentCount);
    this.#writer = new Writer(Parameter.firstArgument, procedure.argumentCount, owners);
    this.#views = new Views(this.#writer, needsOf(blocks));
    this.#exits = new Exits(this.#writer, unit, this.#live);
    this.#entry = this.#writer.local(Type.i32);
  }

  compile(): FunctionBody {
    const writer = this.#writer;
    const { procedure, structure: { root, loops }, code, resultCount } = this.unit;
    if (loops.size > 0) writer.emit(when(wordAt(Control.Entry) + this.#entry.tee, setWordAt(Control.Entry, i32(0))));
    this.#exits.within(root, () => this.#writeParts(root));
    writer.emit(i32(code.header) + this.#frame.get + this.#depth.get + this.#exits.pc.get + this.#fuel.get);
    writer.emit(this.module.callImport("suspend") + i32(-1) + i64(0).repeat(resultCount));
    return writer.finish(typeOfFunction(procedure.argumentCount, resultCount));
  }

  /** Each part follows the end of a block that is labelled with its head, so that all before it can branch there. */
  #writeParts(region: Region): void {
    const writer = this.#writer;
    const parts = region.parent ? region.parts.slice(1) : this.#outermostParts();
    for (const part of parts.toReversed()) writer.open(Flow.block, part instanceof Region ? part.head : part);
    this.#writeHops(region);
    if (region.parent) this.#writeBlock(region.head);
    else if (this.unit.isWhole) this.#goTo(region.head);
    else writer.emit(Flow.unreachable);
    for (const part of parts) {
      writer.close();
      if (part instanceof Region) this.#writeLoop(part);
      else if (this.#arrivals.has(part)) {
        this.#arrive(this.#arrivals.get(part)!);
        const isCold = !region.parent && (!this.unit.isWhole || terminatorOf(part).op === Op.Host);
        if (isCold) this.#exits.exitTo(part.instructions.find(({ op }) => op !== Op.Enter)!);
        else this.#writeBlock(part);
      }
    }
  }

  #outermostParts(): (Block | Region)[] {
    const { structure: { root }, blocks, isWhole } = this.unit;
    if (isWhole) return root.parts;
    const reached = new Set(blocks.flatMap(successorsOf));
    return root.parts.filter((part) => part instanceof Region || reached.has(part));
  }

  #writeLoop(loop: Region): void {
    this.#arrive({ views: this.#hoistedIn(loop), uncheckedSteps: this.#arrivals.get(loop.head)!.uncheckedSteps });
    this.#exits.within(loop, () => {
      this.#writer.open(Flow.loop, loop.head);
      this.#writeParts(loop);
      this.#writer.close();
    });
  }

  #arrive({ views, uncheckedSteps }: Arrival): void {
    this.#views.held = new Map(views);
    this.#uncheckedSteps = uncheckedSteps;
  }

  #writeHops(region: Region): void {
    if (region.lastEntry === region.entry) return;
    const writer = this.#writer;
    const entry = this.#entry;
    const before = this.#views.held;
    writer.openUnlikely(entry.get);
    for (const loop of region.parts) {
      if (!(loop instanceof Region)) continue;
      writer.emit(entry.get + i32(loop.lastEntry) + I32.leU);
      writer.open(Flow.if);
      writer.emit(i32(0) + entry.get + entry.get + i32(loop.entry) + I32.eq + Flow.select + entry.set);
      this.#views.held = new Map(before);
      for (const register of listOf(this.#liveAt(loop.head) & region.assigned)) {
        writer.assign(register, spilled(register));
        this.#views.held.delete(register);
      }
      this.#goTo(loop.head);
      writer.close();
    }
    writer.emit(Flow.unreachable);
    writer.close();
    this.#views.held = before;
  }

  #liveAt(block: Block): Registers {
    return this.#live.get(block.instructions[0]!)!;
  }

  /** The views that hold at a loop's head: every way there makes those that it lacks. */
  #hoistedIn(loop: Region): HeldViews {
    return this.#hoisted.getOrInsertComputed(loop, () => {
      if (!loop.parent || loop.blocks.some((block) => block.instructions.some(dropsViews))) return new Map();
      const live = this.#liveAt(loop.head);
      const own = [...needsOf(loop.blocks).keys()].slice(0, MOST_HOISTED_VIEWS);
      const wanted = [...this.#hoistedIn(loop.parent).keys(), ...own];
      const kept = wanted.filter((pointer) => typeof pointer === "bigint" || live & only(pointer));
      return new Map(kept.map((pointer) => [pointer, this.#views.own(pointer)]));
    });
  }

  #goTo(target: Block): void {
    const { held } = this.#views;
    const loop = this.unit.structure.loops.get(target);
    if (loop) this.#views.provide(this.#hoistedIn(loop));
    const earlier = this.#arrivals.get(target);
    this.#arrivals.set(target, {
      views: earlier ? commonViews(earlier.views, held) : new Map(held),
      uncheckedSteps: Math.max(earlier?.uncheckedSteps ?? 0, this.#uncheckedSteps),
    });
    this.#writer.branch(target);
  }

  #writeBlock({ instructions }: Block): void {
    const exits = this.#exits;
    for (let at = 0; at < instructions.length; at++) {
      const item = instructions[at]!;
      const { op } = item;
      if (op === Op.Enter) continue;
      if (op === Op.Call) this.#writeCall(item, instructions[at + 1]!);
      else if (op === Op.Step) this.#charge(item, this.#uncheckedSteps + item.steps.length > Native.Reserve);
      else if (op === Op.Host) exits.exitTo(item);
      else if (at === instructions.length - 1) this.#writeTerminator(item);
      else this.#writeOperation(item);
      if (at < instructions.length - 1) this.#views.update(item, this.#live.get(instructions[at + 1]!)!);
      exits.passed(item);
    }
    exits.endRun();
  }

  #writeOperation(item: Instruction): void {
    const writer = this.#writer;
    const { op, defs, uses, imms } = item;
    if (op.kind !== "value") this.#exits.cover(item);
    if (emitArithmetic(writer, item) || emitWide(writer, this.module, item) || emitAccess(this.#views, item)) return;
    const operands = uses.map((use) => writer.get(use)).join("") + imms.map(i32).join("");
    const call = operands + this.module.callImport(handlerName(op));
    if (op.kind === "value") return writer.assign(defs[0]!, call);
    writer.exitIf(call + I32.eqz);
    defs.forEach((def, at) => writer.assign(def, handlerResult(at)));
  }

  /** Without `checks`, the fuel may go below zero, into `Native.Reserve`. */
  #charge(item: Instruction, checks: boolean): void {
    const steps = item.steps.length;
    if (checks && steps + this.#uncheckedSteps > 0) {
      this.#exits.cover(item);
      this.#writer.exitIf(this.#fuel.get + i32(steps) + I32.ltS);
    }
    if (steps > 0) this.#writer.emit(this.#fuel.get + i32(steps) + I32.sub + this.#fuel.set);
    this.#uncheckedSteps = checks ? 0 : this.#uncheckedSteps + steps;
  }

  /** A callee in this module is called directly, and any other through its cell, once it has been compiled. */
  #writeCall(item: Instruction, next: Instruction): void {
    const writer = this.#writer;
    const { defs, uses, detail, position } = item;
    if (detail?.kind !== "call") throw new Error("a call has no callee");
    const { cell } = detail.callee;
    const signature = signatureOf(uses.length, defs.length);
    const index = this.batch.findIndex(({ callee, isWhole, procedure, resultCount }) =>
      callee === detail.callee && isWhole && signatureOf(procedure.argumentCount, resultCount) === signature
    );
    const known = this.batch[index];
    const frame = this.#frame.get + i32(this.unit.code.frameSize) + I32.add;
    const depth = this.#depth.get + i32(position.scope.depth + 1) + I32.add;
    const inlinedDepth = known ? i32(known.procedure.inlinedDepth) : wordAt(cell + Cell.InlinedDepth);
    const frameSize = known ? i32(known.code.frameSize) : wordAt(cell + Cell.FrameSize);
    this.#exits.cover(item);
    if (!known) writer.exitIf(wordAt(cell + Cell.Signature) + i32(signature) + I32.ne);
    writer.exitIf(depth + inlinedDepth + I32.add + wordAt(Control.FrameLimit) + I32.gtU);
    writer.exitIf(frame + frameSize + I32.add + wordAt(Control.NativeEnd) + I32.gtU);
    this.#charge(item, true);
    this.#exits.endRun();

    writer.emit(frame + depth + this.#fuel.get + uses.map((use) => writer.get(use)).join(""));
    if (known) writer.emit(this.module.call(index));
    else writer.emit(wordAt(cell + Cell.Slot) + this.module.callSlot(typeOfFunction(uses.length, defs.length)));
    for (const def of defs.toReversed()) writer.assign(def, "");
    writer.openUnlikely(this.#fuel.tee + i32(0) + I32.ltS);
    this.#exits.exitTo(next, 4 * defs.length);
    writer.close();
  }

  #writeTerminator(item: Instruction): void {
    const writer = this.#writer;
    const { op, targets } = item;
    const operands = item.uses.map((use) => writer.get(use)).join("");
    if (op === Op.Return || op === Op.Loop) this.#charge(item, true);
    if (op === Op.Return) return writer.emit(this.#fuel.get + operands + Flow.return);
    if (op === Op.Jump || op === Op.Loop) return this.#goTo(targets[0]!);
    if (op === Op.Switch) return this.#writeSwitch(item, operands + I64.sub);
    if (op === Op.BranchBool) {
      this.#exits.cover(item);
      writer.exitIf(operands + i64(1) + I64.gtU);
      writer.emit(operands + I64.eqz);
    } else writer.emit(operands + (op === Op.BranchEq ? I64.eq : op === Op.BranchLtU ? I64.ltU : I64.ltS));
    writer.open(Flow.if);
    this.#goTo(targets[0]!);
    writer.close();
    this.#goTo(targets[1]!);
  }

  #writeSwitch({ targets }: Instruction, offset: Wasm): void {
    const writer = this.#writer;
    const ways = new Map(targets.map((target) => [target, {}]));
    for (const way of [...ways.values()].reverse()) writer.open(Flow.block, way);
    const [otherwise, ...cases] = targets.map((target) => writer.depthOf(ways.get(target)!));
    const index = writer.keep("result", offset);
    writer.emit(index + I32.wrap + i32(cases.length) + index + i64(cases.length) + I64.ltU + Flow.select);
    writer.emit(Flow.brTable + vector(cases) + otherwise);
    for (const target of ways.keys()) {
      writer.close();
      this.#goTo(target);
    }
  }
}

/** The module's first functions are those of `batch`, in order. */
export function compileFunction(unit: Unit, batch: readonly Unit[], module: ModuleWriter): FunctionBody {
  return new FunctionCompiler(unit, batch, module).compile();
}
