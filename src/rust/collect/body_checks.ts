// The checks that need no generic arguments, for one body and those nested in it.
import { attempt, type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import {
  constContextOf,
  executableMir,
  findCandidates,
  nestedBodies,
  overflowingLiteralLints,
  packedBorrowErrors,
  shortBorrowErrors,
  transmuteErrors,
  unsafetyDiagnostics,
  validMir,
} from "../checks/mod.ts";
import type { BodyOwner } from "../defs.ts";
import { type Body, checkMoves } from "../mir/mod.ts";

export interface BodyVerdict {
  readonly diagnostics: Diagnostic[];
  /** Lints that are shown only if the whole crate has no error, as in rustc. */
  readonly lateLints: Diagnostic[];
  /** The bodies, as built, that passed. */
  readonly sound: Body[];
  /** Those that can be run but break a rule, so that any failure of theirs would be a mere consequence. */
  readonly unsound: BodyOwner[];
}

/** Throws if the body cannot be typed. */
export function checkBodyTree(root: BodyOwner): BodyVerdict {
  // Const code that breaks a rule must be known even to an editor, which is not to report how it then fails.
  const checksRules = !root.crate.session.options.isForEditor || constContextOf(root) !== null;
  const diagnostics = checksRules ? [...unsafetyDiagnostics(root)] : [];
  const verdict: BodyVerdict = { diagnostics, lateLints: [], sound: [], unsound: [] };
  const passes = (check: () => readonly Diagnostic[] | void): boolean => {
    const result = attempt(check);
    const found = result instanceof Failure ? result.diagnostics : result ?? [];
    for (const diagnostic of found) diagnostics.push(diagnostic);
    return found.length === 0;
  };
  const tree = new Set([root]);
  for (const def of tree) {
    for (const nested of nestedBodies(def)) tree.add(nested);
    for (const lint of checksRules ? overflowingLiteralLints(def) : []) verdict.lateLints.push(lint);
    passes(() => transmuteErrors(def));
    if (!passes(() => void validMir(def))) continue;
    const body = validMir(def);
    const results = [passes(() => void executableMir(def))];
    if (checksRules || constContextOf(def)) {
      results.push(
        passes(() => shortBorrowErrors(body, findCandidates(body).all)),
        passes(() => void checkMoves(def)),
        passes(() => packedBorrowErrors(body)),
      );
    }
    if (results.includes(false)) verdict.unsound.push(def);
    else verdict.sound.push(body);
  }
  return verdict;
}
