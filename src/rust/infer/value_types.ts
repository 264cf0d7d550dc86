import type { ConstDef, StaticDef } from "../defs.ts";
import { query } from "../query.ts";
import { declaredTypeOf, defPath, displayTy, fail, type Ty } from "../types/mod.ts";
import { hasUnsizedTail } from "./expectation.ts";

/** The declared type of a constant or static. One without a size fails here, and so for all who use it. */
export const sizedTypeOf: (def: ConstDef | StaticDef) => Ty = query(
  (def: ConstDef | StaticDef) => ({ action: `working out the type of \`${defPath(def)}\``, span: def.span }),
  (def: ConstDef | StaticDef) => {
    const ty = declaredTypeOf(def);
    const isOnlyDeclared = def.kind === "const" && !def.item.value;
    if (isOnlyDeclared || !hasUnsizedTail(ty)) return ty;
    return fail("E0277", def.item.type.span, `\`${displayTy(ty)}\` has no size known at compile time`);
  },
);
