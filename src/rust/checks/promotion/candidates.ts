// The borrows of a body's own storage, each with the reason, if any, why it is not promoted.
import type { BlockId, Body, LocalId, Place } from "../../mir/mod.ts";
import { isBox } from "../../types/mod.ts";
import { constContextOf, unendingLocals } from "../const_context.ts";
import { isIndirect } from "../qualifs.ts";
import type { Assignment, Temporaries } from "./temporaries.ts";
import { type Borrow, type Obstacle, PromotionValidator } from "./validate.ts";

export interface Candidate {
  readonly statement: Assignment;
  readonly borrow: Borrow;
  readonly block: BlockId;
  /** Null if it is promoted. */
  readonly obstacle: Obstacle | null;
}

export interface Candidates {
  /** In order of appearance. Temporaries that a constant's final value may point at need no promotion. */
  readonly all: readonly Candidate[];
  /** Null only if nothing is promoted. */
  readonly temporaries: Temporaries | null;
}

export function findCandidates(body: Body): Candidates {
  const context = constContextOf(body.owner);
  const all: Candidate[] = [];
  let validator: PromotionValidator | undefined;
  let extended: ReadonlySet<LocalId> | undefined;
  body.blocks.forEach(({ statements }, block) => {
    for (const statement of statements) {
      if (statement.kind !== "assign") continue;
      const { rvalue: borrow, span } = statement;
      if (borrow.kind !== "borrow" || borrow.isRaw) continue;
      const { local } = borrow.place;
      let obstacle: Obstacle | null = { kind: "variable", span };
      if (isIndirect(borrow.place)) {
        if (!isOwnedThroughBoxes(body, borrow.place)) continue;
        obstacle = { kind: "pointer", span };
      } else if (!body.locals[local]!.variable) {
        if (context && context !== "constFn" && (extended ??= unendingLocals(body)).has(local)) continue;
        obstacle = (validator ??= new PromotionValidator(body)).obstacleTo(borrow, span);
      }
      all.push({ statement, borrow, block: block as BlockId, obstacle });
    }
  });
  return { all, temporaries: validator?.temporaries ?? null };
}

function isOwnedThroughBoxes(body: Body, { local, projections }: Place): boolean {
  return projections.every(({ kind }, index) =>
    kind !== "deref" || isBox(projections[index - 1]?.ty ?? body.locals[local]!.ty)
  );
}
