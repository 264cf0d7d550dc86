import { forEachChild } from "../captures/walk.ts";
import type { BodyOwner, ClosureDef, InlineConstDef } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";
import type { Expr } from "../types/typed_tree.ts";

/** The closures and inline const expressions written directly in the body of `def`, dead code included. */
export function nestedBodies(def: BodyOwner): readonly (ClosureDef | InlineConstDef)[] {
  const found: (ClosureDef | InlineConstDef)[] = [];
  const visit = (expr: Expr): void => {
    if (expr.kind === "closure" || expr.kind === "inlineConst") found.push(expr.def);
    else forEachChild(expr, visit);
  };
  visit(typedBody(def).value);
  return found;
}
