import { capturesOf, type Step } from "../../captures/mod.ts";
import type { Ty } from "../../types/mod.ts";
import type { Body, Place, Projection } from "../mir.ts";

function extendName(name: string, base: Ty, steps: readonly (Projection | Step)[]): string {
  steps.forEach((step, at) => {
    if (step.kind === "deref") name = at === steps.length - 1 ? `*${name}` : name;
    else if (step.kind !== "field") name += "[..]";
    else {
      const variant = step.variant ?? (base.kind === "adt" ? base.def.variants[0] : undefined);
      name += `.${variant?.item.fields[step.index]?.name?.name ?? step.index}`;
    }
    base = step.ty;
  });
  return name;
}

/** `place` as the user would write it; null if it is part of a temporary. */
export function placeName(body: Body, { local, projections }: Place): string | null {
  const { variable, ty } = body.locals[local]!;
  if (variable) return extendName(variable.name, ty, projections);
  const at = projections.findIndex((step) => step.kind === "field");
  const field = projections[at];
  if (body.owner.kind !== "closure" || local !== 1 || field?.kind !== "field") return null;
  const capture = capturesOf(body.owner).captures[field.index]!;
  const inside = projections.slice(at + (capture.mode === "value" ? 1 : 2));
  return extendName(capture.variable.name, capture.variableTy, [...capture.steps, ...inside]);
}

/** The name of `place` in backticks, or else `fallback`. */
export function quotedName(body: Body, place: Place, fallback = "this value"): string {
  const name = placeName(body, place);
  return name === null ? fallback : `\`${name}\``;
}
