// Rewrites a body so that each promotable borrow refers to a constant, and removes the code that this leaves unused.
import {
  type BasicBlock,
  type Body,
  type Call,
  type LocalId,
  localPlace,
  type Statement,
  type Terminator,
} from "../../mir/mod.ts";
import type { Candidate, Candidates } from "./candidates.ts";
import { PromotedBuilder } from "./extract.ts";
import { type Assignment, forEachInput, type Temporaries } from "./temporaries.ts";

/** Leaves `body` as it is, and returns it if nothing is promoted. */
export function promote(body: Body, { all, temporaries }: Candidates): Body {
  const promotable = all.filter((candidate) => !candidate.obstacle);
  if (!temporaries || promotable.length === 0) return body;
  const promoter = new Promoter(body, temporaries);
  // Outer borrows come last, and take the borrows inside them along.
  for (const candidate of promotable.reverse()) promoter.promote(candidate);
  return promoter.finish();
}

function mayPanic(definition: Assignment | Call): boolean {
  return definition.kind === "assign" && "isChecked" in definition.rvalue && definition.rvalue.isChecked;
}

class Promoter {
  readonly #locals: Body["locals"];
  readonly #promoteds: Body[] = [];
  readonly #useCounts: Uint32Array;
  /** What takes the place of a rewritten borrow or an unused definition. */
  readonly #replacements = new Map<Statement | Terminator, readonly Statement[]>();
  /** Their values are known to need no drop. */
  readonly #copied = new Set<LocalId>();
  readonly #unused = new Set<LocalId>();

  constructor(private readonly body: Body, private readonly temporaries: Temporaries) {
    this.#locals = body.locals.slice();
    this.#useCounts = temporaries.useCounts.slice();
  }

  promote(candidate: Candidate): void {
    const { statement, borrow } = candidate;
    if (this.#replacements.has(statement)) return;
    const builder = new PromotedBuilder(this.body, this.temporaries);
    const promoted = builder.build(candidate);
    for (const local of builder.copies.keys()) this.#copied.add(local);
    const index = this.#promoteds.push(promoted) - 1;
    const reference = promoted.locals[0]!;
    const load: Assignment = {
      ...statement,
      rvalue: { kind: "use", operand: { kind: "promoted", ty: reference.ty, index } },
    };
    const { local, projections } = borrow.place;
    this.#release(local);
    if (projections.length === 0) return void this.#replacements.set(statement, [load]);
    const pointer = this.#locals.push(reference) - 1 as LocalId;
    const whole = { kind: "deref", ty: this.body.locals[local]!.ty } as const;
    this.#replacements.set(statement, [
      { ...load, place: localPlace(pointer) },
      { ...statement, rvalue: { ...borrow, place: { local: pointer, projections: [whole, ...projections] } } },
    ]);
  }

  /** Takes away one use of a promoted temporary, and its definition with the last. */
  readonly #release = (local: LocalId): void => {
    const definition = this.temporaries.byLocal[local]?.definition;
    if (--this.#useCounts[local]! > 0 || !definition || mayPanic(definition)) return;
    if (this.#replacements.has(definition)) return;
    this.#replacements.set(definition, []);
    this.#unused.add(local);
    forEachInput(definition, this.#release);
  };

  finish(): Body {
    const blocks = this.body.blocks.map((block) => this.#rewrite(block));
    return { ...this.body, locals: this.#locals, blocks, promoteds: this.#promoteds };
  }

  #rewrite({ statements, terminator }: BasicBlock): BasicBlock {
    const kept = statements.flatMap((statement) =>
      "local" in statement && this.#unused.has(statement.local) ? [] : this.#replacements.get(statement) ?? statement
    );
    const isRemoved = terminator.kind === "drop"
      ? this.#copied.has(terminator.place.local)
      : this.#replacements.has(terminator);
    if (!isRemoved || !("target" in terminator) || terminator.target === null) return { statements: kept, terminator };
    const { target, span } = terminator;
    return { statements: kept, terminator: { kind: "goto", target, isBackEdge: false, span } };
  }
}
