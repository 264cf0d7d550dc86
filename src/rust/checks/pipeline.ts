// From a body as built to the body that runs.
import { attempt, type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import type { BodyOwner } from "../defs.ts";
import { type Body, builtMir, checkPatterns, elaborateDrops, RETURN_LOCAL } from "../mir/mod.ts";
import { query, type QueryStep } from "../query.ts";
import { defPath, findInParts, type Ty } from "../types/mod.ts";
import { constCheckErrors } from "./const_check.ts";
import { constContextOf, outermostBody } from "./const_context.ts";
import { shortBorrowErrors } from "./lifetimes/short_borrows.ts";
import { blockPatternLints } from "./lints/block_patterns.ts";
import { findCandidates } from "./promotion/candidates.ts";
import { promote } from "./promotion/promote.ts";
import { unsafetyDiagnostics } from "./unsafety.ts";

function describeChecking(def: BodyOwner): QueryStep {
  return { action: `checking \`${defPath(def)}\``, span: def.span };
}

/** The body as built, once its patterns are known to be exhaustive and compile-time code keeps to its rules. */
export const validMir: (def: BodyOwner) => Body = query(describeChecking, (def) => {
  for (const lint of blockPatternLints(def)) def.crate.session.warnings.push(lint);
  checkPatterns(def);
  const body = builtMir(def);
  const context = constContextOf(def);
  failOn(context ? constCheckErrors(body, context) : []);
  return body;
});

/** The body after all checks, promotion and drop elaboration. The library is trusted, and only transformed. */
export const executableMir: (def: BodyOwner) => Body = query(describeChecking, (def) => {
  if (def.crate.isLibrary) {
    const body = builtMir(def);
    return elaborateDrops(promote(body, findCandidates(body)));
  }
  const unsafety = def.crate.session.options.stopsAtUnsafety
    ? unsafetyDiagnostics(outermostBody(def)).filter(({ level }) => level === "error")
    : [];
  const body = attempt(() => validMir(def));
  if (body instanceof Failure) throw new Failure(...unsafety, ...body.diagnostics);
  const candidates = findCandidates(body);
  failOn(
    returnsBorrow(body.locals[RETURN_LOCAL]!.ty) ? unsafety.concat(shortBorrowErrors(body, candidates.all)) : unsafety,
  );
  return elaborateDrops(promote(body, candidates));
});

/** Evaluating other bodies is spared the borrow check, which a check of the whole crate still makes. */
function returnsBorrow(ty: Ty): boolean {
  const hasLifetime = ({ kind, def }: Ty): boolean =>
    kind === "ref" || (kind === "adt" && def.item.generics.lifetimes.length > 0);
  return Boolean(findInParts(ty, hasLifetime));
}

function failOn(errors: readonly Diagnostic[]): void {
  if (errors.length > 0) throw new Failure(...errors);
}
