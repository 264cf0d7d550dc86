// Finds references to fields of packed structs that may be misaligned (E0793).
import { type Diagnostic, error } from "../../diagnostics/mod.ts";
import { TooGeneric } from "../const_value.ts";
import { layoutOf } from "../layout/mod.ts";
import { type Body, type Place, placeTy } from "../mir/mod.ts";
import { displayTy, reprOf, type Ty } from "../types/mod.ts";

export function packedBorrowErrors(body: Body): Diagnostic[] {
  const errors: Diagnostic[] = [];
  for (const { statements } of body.blocks) {
    for (const statement of statements) {
      if (statement.kind !== "assign" || statement.rvalue.kind !== "borrow" || statement.rvalue.isRaw) continue;
      const pack = tightestPacking(body, statement.rvalue.place);
      const ty = placeTy(body, statement.rvalue.place);
      if (pack === Infinity || alignmentOf(ty) <= pack) continue;
      errors.push(error("E0793", statement.span, "a reference to this field of a packed struct may be misaligned", {
        label: `\`${displayTy(ty)}\` may need more alignment than the ${pack} it is given`,
        notes: [{ level: "help", message: "copy the field first, or use `&raw const` with `read_unaligned`" }],
      }));
    }
  }
  return errors;
}

function tightestPacking(body: Body, { local, projections }: Place): number {
  let pack = Infinity;
  let base = body.locals[local]!.ty;
  for (const { kind, ty } of projections) {
    if (kind === "deref") pack = Infinity;
    else if (base.kind === "adt") pack = Math.min(pack, reprOf(base.def).pack ?? Infinity);
    base = ty;
  }
  return pack;
}

function alignmentOf(ty: Ty): number {
  if (ty.kind === "array") return alignmentOf(ty.args[0]);
  try {
    return layoutOf(ty).align;
  } catch (thrown) {
    if (thrown instanceof TooGeneric) return Infinity;
    throw thrown;
  }
}
