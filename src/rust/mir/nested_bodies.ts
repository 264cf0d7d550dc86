import { forEachExpr } from "../captures/walk.ts";
import type { BodyOwner, ClosureDef, InlineConstDef } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";

/** The closures and inline const expressions written directly in the body of `def`, dead code included. */
export function nestedBodies(def: BodyOwner): readonly (ClosureDef | InlineConstDef)[] {
  const found: (ClosureDef | InlineConstDef)[] = [];
  forEachExpr(typedBody(def).value, (expr) => {
    if (expr.kind === "closure" || expr.kind === "inlineConst") found.push(expr.def);
  });
  return found;
}
