// Substituting and normalising, for callers that have no inference variables.
import { Failure, NO_SPAN, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { Def, VariantDef } from "../defs.ts";
import { displayTy } from "./display.ts";
import { environmentOf } from "./environment.ts";
import { causeAt, type Goal } from "./goal.ts";
import { declaredFieldTypes } from "./signatures.ts";
import { Solver } from "./solver.ts";
import { HAS_ALIAS, HAS_INFER, HAS_OPAQUE, HAS_PARAM, substitute, type Ty } from "./ty.ts";
import { resolve } from "./unify.ts";
import { explainUnmet } from "./unmet_goals.ts";

/** `ty` under `args`, normalised with the `where` clauses of `env`. A failure is reported at `span`. */
export function instantiate(ty: Ty, args: readonly Ty[], env: Def | null, span: Span = env?.span ?? NO_SPAN): Ty {
  ty = substitute(ty, args);
  if (!(ty.flags & (env ? HAS_ALIAS : HAS_ALIAS | HAS_OPAQUE))) return ty;
  const solver = new Solver(environmentOf(env, ty.types.session));
  const goals: Goal[] = [];
  const open = solver.normalize(ty, causeAt(span), goals);
  const unmet = solver.solve(goals);
  const normalized = resolve(open);
  if (!unmet && !(normalized.flags & HAS_INFER)) return normalized;
  if (!env && ty.flags & HAS_PARAM) return ty;
  throw new Failure(unmet ? explainUnmet(unmet) : unsupported(span, `working out the type \`${displayTy(ty)}\``));
}

/** Parameters that `args` leave, or themselves contain, stay parameters. */
export function monomorphize(ty: Ty, args: readonly Ty[]): Ty {
  return ty.flags & (HAS_PARAM | HAS_ALIAS | HAS_OPAQUE) ? instantiate(ty, args, null) : ty;
}

export function fieldTypes(variant: VariantDef, args: readonly Ty[], env: Def | null): readonly Ty[] {
  return declaredFieldTypes(variant).map((ty, index) => instantiate(ty, args, env, variant.item.fields[index]!.span));
}
