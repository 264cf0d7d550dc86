import type { BodyOwner } from "../../defs.ts";
import { query } from "../../query.ts";
import { defPath } from "../../types/mod.ts";
import { buildBody } from "../build/body.ts";
import { failWith } from "../failures.ts";
import { findEmptyUses } from "./empty_uses.ts";
import { findIllegalMoves } from "./illegal_moves.ts";
import { findIllegalMutations } from "./mutations.ts";
import { findReassignments } from "./reassignments.ts";

/** Throws the errors of moves, initialisation and mutability in one body. The library is trusted. */
export const checkMoves: (def: BodyOwner) => void = query(
  (def) => ({ action: `checking the moves of \`${defPath(def)}\``, span: def.span }),
  (def) => {
    if (def.crate.isLibrary) return true;
    const built = buildBody(def);
    const errors = [findIllegalMoves, findEmptyUses, findReassignments, findIllegalMutations].flatMap((find) =>
      find(built)
    );
    failWith(errors.sort((a, b) => a.span.lo - b.span.lo));
    return true;
  },
);
