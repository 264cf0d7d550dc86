import type { Def, ItemDef } from "../defs.ts";
import { perSession, query, sessionCache } from "../query.ts";
import type { Crate, Session } from "../session.ts";
import { enclosingItem, genericsOf, writtenGenerics } from "./generics.ts";
import { causeAt, Environment, type Goal } from "./goal.ts";
import { mapPredicate, type Predicate, predicateFlags, samePredicate } from "./predicate.ts";
import { describeSignature } from "./signatures.ts";
import { Solver } from "./solver.ts";
import { HAS_ALIAS, HAS_INFER } from "./ty.ts";
import { resolve } from "./unify.ts";
import { elaborate, predicatesOf } from "./where_clauses.ts";

const monomorphic = perSession((session) => ({ environment: new Environment(session, null, null) }));
const withoutGenerics = sessionCache<Crate, Environment>();

/** Instantiated code sees the impls of every crate, so what was proved about it ends when any crate is forgotten. */
export function forgetMonomorphicProofs(session: Session): void {
  monomorphic(session).environment = new Environment(session, null, null);
}

/** The environment inside `def`; for null, that of fully instantiated code. */
export function environmentOf(def: Def | null, session: Session): Environment {
  if (!def) return monomorphic(session).environment;
  while (def.kind === "closure" || def.kind === "inlineConst") def = def.parent;
  // Its item's clauses may mention an anonymous constant, and it cannot use them anyway.
  const item = def.kind === "anonConst" ? null : enclosingItem(def);
  if (item && hasClauses(item)) return itemEnvironment(item);
  return withoutGenerics(session).getOrInsertComputed(def.crate, (crate) => new Environment(session, crate, null));
}

function hasClauses(item: ItemDef): boolean {
  const { count, parent } = genericsOf(item);
  return count > 0 || Boolean(writtenGenerics(item)?.predicates.length) || (parent !== null && hasClauses(parent));
}

const itemEnvironment: (item: ItemDef) => Environment = query(describeSignature, (item: ItemDef) => {
  const { crate } = item;
  const written = new Environment(crate.session, crate, elaborate(predicatesOf(item)));
  if (!written.assumptions!.some((predicate) => predicateFlags(predicate) & HAS_ALIAS)) return written;
  const solver = new Solver(written);
  const normalize = (predicate: Predicate): Predicate => {
    const goals: Goal[] = [];
    const open = mapPredicate(predicate, (ty) => solver.normalize(ty, causeAt(item.span), goals));
    solver.solve(goals);
    const normalized = mapPredicate(open, resolve);
    return predicateFlags(normalized) & HAS_INFER ? predicate : normalized;
  };
  const normalized = written.assumptions!.map(normalize);
  const isFirst = (predicate: Predicate, index: number): boolean =>
    normalized.findIndex((other) => samePredicate(other, predicate)) === index;
  return new Environment(crate.session, crate, normalized.filter(isFirst));
});
