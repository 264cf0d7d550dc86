// What there is to drop in a value of which some parts may have been moved.
import type { BodyOwner, VariantDef } from "../defs.ts";
import { arrayTy, fieldTypes, isBox, needsDrop, partsOf, type Ty } from "../types/mod.ts";
import { knownLength } from "./constants.ts";
import type { Projection } from "./mir.ts";
import { childKey, type MovePath } from "./move_paths.ts";

/** `path` is null for a part that is never moved by itself, and so shares the state of the whole. */
export interface Part {
  readonly step: Projection;
  readonly path: MovePath | null;
}

export interface Parts {
  /** In the order of dropping; an enum has a group for each variant that is ever moved out of. */
  readonly groups: readonly { readonly variant: VariantDef | null; readonly parts: readonly Part[] }[];
  /** Whether one of the remaining variants of an enum has anything to drop. */
  readonly othersNeedDrop: boolean;
}

function fieldSteps(types: readonly Ty[], variant: VariantDef | null): Projection[] {
  return types.map((ty, index) => ({ kind: "field", ty, index, variant }));
}

/** The moved elements of an array, and the runs between them. */
function arraySteps({ ty, children }: MovePath): Projection[] {
  const element = ty.args[0]!;
  const length = knownLength(ty)!;
  const steps: Projection[] = [];
  let from = 0;
  for (const offset of [...[...children.keys()].map(Number).sort((a, b) => a - b), length]) {
    const run = arrayTy(element, element.types.constant(BigInt(offset - from)));
    if (offset > from) steps.push({ kind: "subslice", ty: run, from, fromEnd: length - offset });
    if (offset < length) steps.push({ kind: "constantIndex", ty: element, offset, fromEnd: false });
    from = offset + 1;
  }
  return steps;
}

function stepsOf(path: MovePath, env: BodyOwner): Projection[] {
  const { ty } = path;
  if (isBox(ty)) return [{ kind: "deref", ty: ty.args[0]! }];
  return ty.kind === "array" ? arraySteps(path) : fieldSteps(partsOf(ty, env), null);
}

/** The parts of a path with children that need dropping. */
export function partsToDrop(path: MovePath, env: BodyOwner): Parts {
  const { ty, children } = path;
  const toParts = (steps: Projection[]): Part[] =>
    steps.filter((step) => needsDrop(step.ty, env)).map((step) => ({
      step,
      path: children.get(childKey(step)) ?? null,
    }));
  if (ty.kind !== "adt" || ty.def.item.kind !== "enum") {
    return { groups: [{ variant: null, parts: toParts(stepsOf(path, env)) }], othersNeedDrop: false };
  }
  const all = ty.def.variants.map((variant) => ({
    variant,
    parts: toParts(fieldSteps(fieldTypes(variant, ty.args, env), variant)),
  }));
  const isOpened = ({ parts }: { parts: Part[] }): boolean => parts.some((part) => part.path);
  return {
    groups: all.filter(isOpened),
    othersNeedDrop: all.some((group) => group.parts.length > 0 && !isOpened(group)),
  };
}
