// Expressions as places.
import type { Local } from "../../defs.ts";
import { type Expr, type ExprOf, ptrTy, refTy, type Ty } from "../../types/mod.ts";
import { knownLength, scalar } from "../constants.ts";
import type { LocalId, Operand, Place } from "../mir.ts";
import { localPlace, project } from "../visit.ts";
import { type Builder, isPlain } from "./builder.ts";
import { isPure } from "./purity.ts";

export function variablePlace(builder: Builder, variable: Local): Place {
  const alias = builder.guardAliases.get(variable);
  if (alias) return alias;
  const local = builder.variables.get(variable);
  return local === undefined ? builder.upvars.standIn(variable) : localPlace(local);
}

/** `isHeld` says that other code runs before the place is used, and might change a variable that indexes it. */
export function lowerPlace(builder: Builder, expr: Expr, isHeld = false): Place {
  switch (expr.kind) {
    case "local":
      return variablePlace(builder, expr.local);
    case "static": {
      const { def, ty, span } = expr;
      const pointerTy = def.item.isMut || def.isForeign ? ptrTy(ty, def.item.isMut) : refTy(ty, false);
      const pointer = builder.temporary(pointerTy, span);
      builder.assign(pointer, { kind: "use", operand: { kind: "static", ty: pointerTy, def } }, span);
      return project(pointer, { kind: "deref", ty });
    }
    case "deref":
      return project(lowerPlace(builder, expr.operand, isHeld), { kind: "deref", ty: expr.ty });
    case "field": {
      const base = lowerPlace(builder, expr.base, isHeld);
      return project(base, { kind: "field", ty: expr.ty, index: expr.index, variant: null });
    }
    case "index":
      return lowerElement(builder, expr, isHeld);
    default:
      return lowerTemporary(builder, expr);
  }
}

/** Evaluates `expr` into a temporary that lives and is dropped as the language says. */
export function lowerTemporary(builder: Builder, expr: Expr): Place {
  const extension = builder.extended.get(expr);
  const scope = extension === undefined ? builder.scopes.temporaryScope : extension;
  const place = builder.temporary(expr.ty, expr.span);
  builder.startStorage(place.local, scope);
  builder.into(expr, place);
  if (scope) builder.scheduleDrop(place.local, scope);
  return place;
}

function lowerElement(builder: Builder, { base, index, ty, span }: ExprOf<"index">, isHeld: boolean): Place {
  const sequence = lowerPlace(builder, base, isHeld || !isPure(index));
  if (index.kind === "scalar" && isPlain(ty) && index.value < Math.min(knownLength(base.ty) ?? 0, 2 ** 32)) {
    return project(sequence, { kind: "constantIndex", ty, offset: Number(index.value), fromEnd: false });
  }
  const local = lowerIndex(builder, index, isHeld);
  const length = base.ty.kind === "array"
    ? lengthConstant(base.ty.args[1])
    : builder.compute(builder.types.usize, { kind: "length", place: builder.resolve(sequence) }, span);
  const position: Operand = { kind: "copy", place: localPlace(local), span: index.span };
  builder.graph.push({ kind: "boundsCheck", index: position, length, span });
  return project(sequence, { kind: "index", ty, index: local });
}

function lengthConstant(length: Ty): Operand {
  const { usize } = length.types;
  return length.kind === "const" ? scalar(usize, length.data) : { kind: "param", ty: usize, param: length };
}

function lowerIndex(builder: Builder, index: Expr, isHeld: boolean): LocalId {
  if (index.kind === "local" && !builder.guardAliases.has(index.local)) {
    const local = builder.variables.get(index.local);
    if (local !== undefined && !(isHeld && builder.locals[local]!.isMut)) return local;
  }
  const place = builder.temporary(builder.types.usize, index.span);
  builder.into(index, place);
  return place.local;
}
