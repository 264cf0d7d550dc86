// The checks on a type or bound that an item's declaration spells out.
import { Failure, joinSpans, type Span } from "../../diagnostics/mod.ts";
import type { Def, ItemDef } from "../defs.ts";
import {
  causeAt,
  environmentOf,
  evaluateConstArg,
  explainUnmet,
  findInParts,
  type Goal,
  HAS_ALIAS,
  HAS_PARAM,
  ItemLowering,
  lowerBounds,
  NO_ARGS,
  type Predicate,
  predicateFlags,
  predicatesOf,
  requireDynCompatible,
  Solver,
  substitutePredicate,
  type Ty,
} from "../types/mod.ts";

export type GenericItem = Exclude<ItemDef, { kind: "const" | "static" }>;

export function evaluateConstArgs(ty: Ty): void {
  findInParts(ty, (part) => void (part.kind === "unevaluated" && evaluateConstArg(part.def)), HAS_ALIAS);
}

export function checkWrittenBounds(predicates: readonly Predicate[], span: Span): void {
  for (const { args, term } of predicates) for (const ty of term ? [...args, term] : args) checkWrittenType(ty, span);
}

export function checkWrittenType(ty: Ty, span: Span): void {
  evaluateConstArgs(ty);
  requireDynCompatible(ty, span);
}

/** Throws if one surely does not hold inside `owner`. No value depends on this, so a doubt is passed over. */
export function requireProvable(owner: Def, predicates: readonly Predicate[], span: Span): void {
  const solver = new Solver(environmentOf(owner, owner.crate.session));
  const goals: Goal[] = [];
  solver.require(predicates, NO_ARGS, causeAt(span), goals);
  const unmet = solver.solve(goals);
  const diagnostic = unmet && explainUnmet(unmet);
  if (diagnostic?.level === "error") throw new Failure(diagnostic);
}

/** Demands the clauses of each of the program's own types in the concrete type `ty`. */
export function requireWellFormed(owner: ItemDef, ty: Ty, span: Span): void {
  if (ty.flags !== 0) return;
  findInParts(ty, ({ kind, def, args }) => {
    if (kind !== "adt" || def.crate.isLibrary || args.length === 0) return;
    requireProvable(owner, predicatesOf(def).map((clause) => substitutePredicate(clause, args)), span);
  });
}

/** A clause about concrete types alone must hold. One that names a lifetime or binds one need not, so those are passed. */
export function requireConcreteClauses(def: GenericItem): void {
  const { session } = def.crate;
  const lowering = new ItemLowering(def);
  for (const { type, bounds } of def.span.ctx.expansion ? [] : def.item.generics.predicates) {
    const span = joinSpans(type.span, bounds.at(-1)?.span ?? type.span);
    // The parser drops a binder, which stands before the clause.
    const text = session.sources.textOf({ ...def.span, hi: span.hi });
    if (span.ctx.expansion || /['&!(]|\b(for|Self)\b/.test(text.slice(text.lastIndexOf("where")))) continue;
    const clauses: Predicate[] = [];
    lowerBounds(lowering, lowering.type(type), bounds, clauses);
    requireProvable(def.crate.root, clauses.filter((clause) => !(predicateFlags(clause) & HAS_PARAM)), span);
  }
}
