// Lowers one monomorphic body. What cannot be lowered fails only if it is reached, as it would in rustc.
import { Failure } from "../../diagnostics/mod.ts";
import {
  type BasicBlock,
  type BlockId,
  type Body,
  ENTRY_BLOCK,
  reversePostorder,
  type Statement,
} from "../../rust/mir/mod.ts";
import { TooGeneric } from "../../rust/mod.ts";
import type { Ty } from "../../rust/types/mod.ts";
import { type Block, newBlock, NONE, type Position, type Procedure, reachableBlocks } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import { noteComparison } from "../inspect/comparisons.ts";
import { traceEntry, traceReturn } from "../inspect/tracing.ts";
import { visibleAfter, visibleOnEntry } from "../inspect/visibility.ts";
import { checkNicheIsFree } from "./aggregates.ts";
import { checkValid } from "./arithmetic.ts";
import { Builder, type Environment } from "./builder.ts";
import { deliverResult, lowerCall, type Parameters, receiveArguments } from "./calls.ts";
import { Locals } from "./locals.ts";
import { lowerPlace, readOperand } from "./places.ts";
import { lowerAssignment, readNumber } from "./rvalues.ts";
import { stepsOfTurn } from "./step_costs.ts";
import { emitSwitch } from "./switch.ts";

function lowerStatement(locals: Locals, statement: Statement): void {
  const { builder } = locals;
  switch (statement.kind) {
    case "assign": {
      const { place, rvalue } = statement;
      lowerAssignment(locals, place, rvalue, statement.valueSpan);
      if (rvalue.kind === "aggregate" && rvalue.variant && rvalue.operands.some((part) => locals.isTransmuted(part))) {
        checkNicheIsFree(builder, lowerPlace(locals, place), rvalue.variant.index);
      }
      return;
    }
    case "storageLive":
    case "storageDead":
      return locals.mark(statement.local, statement.kind === "storageLive");
    case "boundsCheck": {
      const [index, length] = [readOperand(locals, statement.index)[0]!, readOperand(locals, statement.length)[0]!];
      if (typeof index === "bigint" && typeof length === "bigint" && index < length) return;
      builder.emit(Op.CheckBelow, NONE, [index, length], NONE, { kind: "bounds", position: builder.position });
      return;
    }
    case "mention":
      return;
  }
}

class BodyLowering {
  readonly #builder: Builder;
  readonly #locals: Locals;
  readonly #blocks: Block[];
  readonly #isTraced: boolean;
  readonly #returns: { block: Block; position: Position }[] = [];

  constructor(environment: Environment, body: Body, args: readonly Ty[], readonly isConstant: boolean) {
    this.#builder = new Builder(environment, body, { owner: body.owner, args, call: null, depth: 0 });
    this.#locals = new Locals(this.#builder, isConstant);
    this.#blocks = body.blocks.map(() => newBlock());
    this.#isTraced = !isConstant && (environment.options.tracer?.follows(body.owner) ?? false);
  }

  lower(): Procedure {
    const builder = this.#builder;
    const { body, block: entry } = builder;
    const parameters = receiveArguments(this.#locals, this.isConstant);
    if (this.#isTraced) traceEntry(this.#locals);
    builder.jump(this.#blocks[ENTRY_BLOCK]!);
    const visible = builder.environment.options.showsLocals ? visibleOnEntry(body) : undefined;
    for (const id of reversePostorder(body)) {
      builder.block = this.#blocks[id]!;
      builder.visible = visible?.[id];
      const { statements, terminator } = body.blocks[id]!;
      try {
        for (const statement of statements) {
          builder.at(statement.span);
          lowerStatement(this.#locals, statement);
          builder.visible &&= visibleAfter(body, builder.visible, statement);
        }
        builder.at(terminator.span);
        this.#lowerTerminator(body.blocks[id]!);
      } catch (thrown) {
        this.#postpone(thrown);
      }
    }
    builder.visible = undefined;
    this.#finishReturns(parameters);
    this.#prependAllocations(entry);
    const variables = this.#locals.variables();
    const { scope, registerCount } = builder;
    const argumentCount = parameters.registerCount;
    return { scope, blocks: reachableBlocks(entry), registerCount, argumentCount, inlinedDepth: 0, variables };
  }

  #postpone(thrown: unknown): void {
    if (!(thrown instanceof Failure || thrown instanceof TooGeneric)) throw thrown;
    this.#builder.stop("failure", NONE, () => {
      throw thrown;
    });
  }

  #lowerTerminator(from: BasicBlock): void {
    const { terminator } = from;
    const builder = this.#builder;
    const blocks = this.#blocks;
    switch (terminator.kind) {
      case "goto":
        if (terminator.isBackEdge) {
          const steps = stepsOfTurn(builder.position, builder.environment.options);
          builder.branch(Op.Loop, NONE, [blocks[terminator.target]!]).steps = steps;
        } else builder.jump(blocks[terminator.target]!);
        return;
      case "switch": {
        const wayTo = (id: BlockId): Block => noteComparison(builder, from, id, blocks[id]!);
        const cases = terminator.values.map((value, index) => ({ value, target: wayTo(terminator.targets[index]!) }));
        const operand = readNumber(this.#locals, terminator.operand);
        checkValid(builder, operand);
        return emitSwitch(builder, operand.values, cases, wayTo(terminator.otherwise));
      }
      case "call":
        lowerCall(this.#locals, terminator);
        if (terminator.target === null) return builder.fail("undefined", "a function that cannot return has returned");
        return builder.jump(blocks[terminator.target]!);
      case "drop":
        // Const checking has made sure that there is no destructor to run.
        return builder.jump(blocks[terminator.target]!);
      case "unreachable":
        return builder.fail("undefined", "code that cannot be reached by valid values has been reached");
      case "return":
        if (this.#isTraced) traceReturn(this.#locals);
        this.#returns.push({ block: builder.block, position: builder.position });
    }
  }

  /** Comes last, when all of the frame's allocations are known. */
  #finishReturns(parameters: Parameters): void {
    const builder = this.#builder;
    for (const { block, position } of this.#returns) {
      builder.block = block;
      builder.position = position;
      const values = deliverResult(this.#locals, parameters);
      for (const { register, isFreedOnReturn } of builder.allocations) {
        if (isFreedOnReturn) builder.emit(Op.Free, NONE, [register]);
      }
      builder.emit(Op.Return, NONE, values);
    }
  }

  #prependAllocations(entry: Block): void {
    const builder = this.#builder;
    builder.block = newBlock();
    for (const { register, site, span, isMadeOnEntry } of builder.allocations) {
      builder.at(span);
      // A local may be marked dead without having been live, so its register must not point at anything.
      if (isMadeOnEntry) builder.emit(Op.Allocate, [register], NONE, [site]);
      else builder.emit(Op.Move, [register], [0n]);
    }
    entry.instructions = builder.block.instructions.concat(entry.instructions);
  }
}

/** The body's required constants must have been evaluated. */
export function lowerBody(environment: Environment, body: Body, args: readonly Ty[], isConstant: boolean): Procedure {
  return new BodyLowering(environment, body, args, isConstant).lower();
}
