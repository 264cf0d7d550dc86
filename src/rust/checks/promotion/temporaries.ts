// Finds the temporaries that are written once and then only read or borrowed: the stuff that promotion works on.
import {
  type BlockId,
  type Body,
  type Call,
  type LocalId,
  type Place,
  type PlaceUse,
  type Statement,
  visitPlaces,
} from "../../mir/mod.ts";

export type Assignment = Extract<Statement, { kind: "assign" }>;

export interface Temporary {
  readonly definition: Assignment | Call;
  readonly block: BlockId;
}

export interface Temporaries {
  /** By local. Undefined if it is never written, null if it is a variable or is changed after being written. */
  readonly byLocal: readonly (Temporary | null | undefined)[];
  /** By local: how often it is read or borrowed. */
  readonly useCounts: Uint32Array;
}

export function findTemporaries(body: Body): Temporaries {
  const byLocal = body.locals.map(({ variable }, local): Temporary | null | undefined =>
    variable || local <= body.argCount ? null : undefined
  );
  const useCounts = new Uint32Array(body.locals.length);
  let definition: Assignment | Call;
  let block: BlockId;
  const visit = ({ local, projections }: Place, use: PlaceUse): void => {
    if (use === "drop") return;
    if (use === "store" && projections.length === 0) {
      byLocal[local] = byLocal[local] === undefined ? { definition, block } : null;
      return;
    }
    useCounts[local]!++;
    const mayChange = use === "store" || use === "rawBorrowMut" || (use === "borrowMut" && projections.length > 0);
    if (mayChange && projections[0]?.kind !== "deref") byLocal[local] = null;
  };
  body.blocks.forEach(({ statements, terminator }, id) => {
    block = id as BlockId;
    for (const statement of statements) {
      if (statement.kind === "assign") definition = statement;
      visitPlaces(statement, visit);
    }
    if (terminator.kind === "call") definition = terminator;
    visitPlaces(terminator, visit);
  });
  return { byLocal, useCounts };
}

/** Calls `visit` for each time that `definition` reads or borrows a local. */
export function forEachInput(definition: Assignment | Call, visit: (local: LocalId) => void): void {
  visitPlaces(definition, (place, use) => {
    if (use !== "store") visit(place.local);
  });
}
