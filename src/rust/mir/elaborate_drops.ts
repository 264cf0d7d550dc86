// Replaces each "drop if initialised" by code that drops exactly what is, with flags where only the run can tell.
import type { Span } from "../../diagnostics/mod.ts";
import { type AdtTy, discriminantsOf, discriminantType, isBox, needsDrop, type Ty } from "../types/mod.ts";
import type { BitSet } from "./bit_set.ts";
import { boolValue } from "./constants.ts";
import { solveForward } from "./dataflow.ts";
import { type Part, partsToDrop } from "./drop_parts.ts";
import { forEachChange, Initialization } from "./initialization.ts";
import { Mentions } from "./mentions.ts";
import type { BasicBlock, BlockId, Body, LocalId, Place, Statement, Terminator } from "./mir.ts";
import { type MovePath, MovePaths } from "./move_paths.ts";
import { simplifyGraph } from "./simplify.ts";
import { branchOn, jump, localPlace, project } from "./visit.ts";

type Drop = Extract<Terminator, { kind: "drop" }>;

/** A copy of `built` whose drops are unconditional, with its mentioned items. */
export function elaborateDrops(built: Body): Body {
  let body = withoutImaginaryEdges(built);
  const mentions = new Mentions(body.owner);
  const isDroppable = body.locals.map(({ ty }, local) => local > 0 && needsDrop(ty, body.owner));
  if (isDroppable.includes(true)) {
    const initialization = new Initialization(body, new MovePaths(body, (local) => isDroppable[local]!));
    const entries = solveForward(body, initialization);
    mentions.addUnwinding(initialization, entries);
    body = new Elaborator(initialization, mentions).run(entries);
  }
  mentions.addOperations(body);
  return { ...body, mentionedItems: mentions.items };
}

function copyBlocks(body: Body): BasicBlock[] {
  return body.blocks.map(({ statements, terminator }) => ({ statements: statements.slice(), terminator }));
}

function withoutImaginaryEdges(body: Body): Body {
  if (!body.blocks.some(({ terminator }) => terminator.kind === "switch" && terminator.isImaginary)) return body;
  const blocks = copyBlocks(body);
  for (const block of blocks) {
    const { terminator } = block;
    if (terminator.kind === "switch" && terminator.isImaginary) {
      block.terminator = jump(terminator.otherwise, terminator.span);
    }
  }
  return { ...body, blocks: simplifyGraph(blocks) };
}

/** Each method that builds code takes the block to go on in, and returns the block to start from. */
class Elaborator {
  readonly #body: Body;
  readonly #flags = new Map<MovePath, Place>();
  /** The block that follows each drop of a whole path; its flags are cleared there. */
  readonly #afterDrops = new Map<Drop, BasicBlock>();
  #state!: BitSet;
  #span!: Span;

  constructor(readonly initialization: Initialization, readonly mentions: Mentions) {
    const { body } = initialization;
    this.#body = { ...body, locals: body.locals.slice(), blocks: copyBlocks(body) };
  }

  run(entries: readonly BitSet[]): Body {
    const { blocks } = this.#body;
    const original = this.initialization.body.blocks;
    original.forEach(({ statements, terminator }, id) => {
      if (terminator.kind !== "drop") return;
      this.#state = entries[id]!.clone();
      this.#span = terminator.span;
      for (const statement of statements) this.initialization.statement(this.#state, statement);
      blocks[id]!.terminator = jump(this.#elaborate(terminator), terminator.span);
    });
    if (this.#flags.size > 0) {
      original.forEach((block, id) => this.#maintainFlags(block, blocks[id]!));
      blocks[0]!.statements = [...this.#initialFlags(), ...blocks[0]!.statements];
    }
    return { ...this.#body, blocks: simplifyGraph(blocks) };
  }

  #newBlock(terminator: Terminator, statements: Statement[] = []): BlockId {
    return this.#body.blocks.push({ statements, terminator }) - 1 as BlockId;
  }

  #temporary(ty: Ty): Place {
    const count = this.#body.locals.push({ ty, span: this.#span, variable: null, isMut: true, annotation: null });
    return localPlace(count - 1 as LocalId);
  }

  #elaborate(drop: Drop): BlockId {
    const { place, target, span } = drop;
    const { paths } = this.initialization;
    const path = paths.closest(place);
    if (!path) return this.#drop(place, target);
    if (path.place.projections.length < place.projections.length) {
      return this.#ifFilled(path, target, () => this.#drop(place, target));
    }
    const after = this.#newBlock(jump(target, span));
    this.#afterDrops.set(drop, this.#body.blocks[after]!);
    return this.#dropPath(path, after);
  }

  #drop(place: Place, target: BlockId): BlockId {
    return this.#newBlock({ kind: "drop", place, target, span: this.#span });
  }

  /** Runs the code that `build` makes only if the own part of `path` is filled. */
  #ifFilled(path: MovePath, next: BlockId, build: () => BlockId): BlockId {
    if (!this.initialization.mayBeFilled(this.#state, path)) return next;
    const start = build();
    if (start === next || !this.initialization.mayBeEmpty(this.#state, path)) return start;
    let flag = this.#flags.get(path);
    if (!flag) this.#flags.set(path, flag = this.#temporary(this.#body.owner.crate.session.types.bool));
    return this.#newBlock(branchOn({ kind: "copy", place: flag, span: this.#span }, start, next, this.#span));
  }

  #dropPath(path: MovePath, next: BlockId): BlockId {
    if (!this.initialization.mayBeFilled(this.#state, path, path.end)) return next;
    if (path.children.size === 0 || !this.initialization.mayBeEmpty(this.#state, path, path.end)) {
      return this.#ifFilled(path, next, () => this.#drop(path.place, next));
    }
    const { ty } = path;
    if (ty.kind === "adt" && ty.def.item.kind === "enum") {
      return this.#ifFilled(path, next, () => this.#dropVariants(path, ty, next));
    }
    if (isBox(ty)) this.mentions.addDeallocation(ty, this.#span);
    return this.#dropParts(path, partsToDrop(path, this.#body.owner).groups[0]!.parts, next);
  }

  #dropParts(whole: MovePath, parts: readonly Part[], last: BlockId): BlockId {
    return parts.reduceRight(
      (next, { step, path }) =>
        path
          ? this.#dropPath(path, next)
          : this.#ifFilled(whole, next, () => this.#drop(project(whole.place, step), next)),
      last,
    );
  }

  #dropVariants(path: MovePath, ty: AdtTy, next: BlockId): BlockId {
    const { groups, othersNeedDrop } = partsToDrop(path, this.#body.owner);
    const targets = groups.map(({ parts }) => this.#dropParts(path, parts, next));
    const otherwise = othersNeedDrop ? this.#drop(path.place, next) : next;
    if (targets.every((target) => target === otherwise)) return otherwise;
    const span = this.#span;
    const values = groups.map(({ variant }) => discriminantsOf(ty.def)[variant!.index]!);
    const place = this.#temporary(discriminantType(ty.def));
    return this.#newBlock(
      { kind: "switch", operand: { kind: "copy", place, span }, values, targets, otherwise, span },
      [{ kind: "assign", place, rvalue: { kind: "discriminant", place: path.place }, span }],
    );
  }

  #initialFlags(): Statement[] {
    const { argCount, span } = this.#body;
    return [...this.#flags].map(([path, flag]) => setFlag(this.#body, flag, path.place.local <= argCount, span));
  }

  #flagUpdates(node: Statement | Terminator): Statement[] {
    const { paths } = this.initialization;
    const updates: Statement[] = [];
    forEachChange(paths, node, ({ id, end }, isFilled) => {
      for (const path of paths.all.slice(id, end)) {
        const flag = this.#flags.get(path);
        if (flag) updates.push(setFlag(this.#body, flag, isFilled, node.span));
      }
    });
    return updates;
  }

  #maintainFlags({ statements, terminator }: BasicBlock, block: BasicBlock): void {
    block.statements = statements.flatMap((statement) => [statement, ...this.#flagUpdates(statement)]);
    const updates = this.#flagUpdates(terminator);
    // No flag is read during a call, but a drop reads its own.
    const home = terminator.kind === "drop" ? this.#afterDrops.get(terminator) : block;
    for (const update of updates) home?.statements.push(update);
  }
}

function setFlag(body: Body, place: Place, value: boolean, span: Span): Statement {
  return {
    kind: "assign",
    place,
    rvalue: { kind: "use", operand: boolValue(body.owner.crate.session.types, value) },
    span,
  };
}
