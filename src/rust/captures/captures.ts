// What each closure captures, and how.
import type { ClosureDef, Local } from "../defs.ts";
import { typedBody } from "../infer/mod.ts";
import type { ClosureInfo } from "../mir/mod.ts";
import { query, type QueryStep } from "../query.ts";
import { dropImplOf, isCopy, isUnion, refTy, reprOf, type Ty } from "../types/mod.ts";
import { type Capture, type CaptureMode, type ClosureCaptures, type Step, tyAfter, UseFinder } from "./uses.ts";

const STRENGTH: Readonly<Record<CaptureMode, number>> = { ref: 0, refMut: 1, value: 2 };

function describe(def: ClosureDef): QueryStep {
  return { action: "finding what a closure captures", span: def.span };
}

/** The captures stand in the order of the closure's fields; none is a part of another. */
export const capturesOf: (def: ClosureDef) => ClosureCaptures = query(describe, (def) => {
  const body = typedBody(def);
  const { uses, mentions } = new UseFinder(body, capturesOf);
  const wholeVariables = def.span.ctx.edition < 2021 ? [...mentions.values()] : [];
  const captures = [...wholeVariables, ...uses].map((use) => restrict(use, body.isMove, def));
  const has = (mode: CaptureMode): boolean => uses.some((use) => use.mode === mode);
  const kind = body.expectedKind ?? (has("value") ? "FnOnce" : has("refMut") ? "FnMut" : "Fn");
  return { kind, captures: merge(captures) };
});

export const closureInfo: (def: ClosureDef) => ClosureInfo = query(describe, (def) => {
  const { kind, captures } = capturesOf(def);
  return { def, kind, captureTypes: captures.map(captureTy) };
});

export function captureTy(capture: Capture): Ty {
  return capture.mode === "value" ? tyAfter(capture) : refTy(tyAfter(capture), capture.mode === "refMut");
}

/** Shortens the used place to one that can be captured. */
function restrict(use: Capture, isMove: boolean, def: ClosureDef): Capture {
  let { steps } = use;
  const cutAt = (isBarrier: (step: Step, base: Ty) => boolean): void => {
    const at = steps.findIndex((step, index) => isBarrier(step, tyAfter(use, index)));
    if (at >= 0) steps = steps.slice(0, at);
  };
  cutAt((step, base) => step.kind === "element" || base.kind === "ptr" || isUnion(base));
  if (use.mode !== "value") cutAt((_, base) => base.kind === "adt" && reprOf(base.def).pack !== null);
  // Nothing is gained by telling apart the fields behind a shared reference.
  const lastDeref = steps.findLastIndex((step) => step.kind === "deref");
  const pointer = lastDeref >= 0 ? tyAfter(use, lastDeref) : null;
  if (pointer?.kind === "ref" && !pointer.data) steps = steps.slice(0, lastDeref + 1);

  const mode = isMove ? "value" : use.mode;
  if (mode === "value") {
    cutAt((step) => step.kind === "deref");
    if (steps.length > 0 && !isCopy(tyAfter(use, steps.length), def)) {
      cutAt((_, base) => base.kind === "adt" && dropImplOf(base.def) !== null);
    }
  }
  return { ...use, steps, mode };
}

/** Orders places by field, and gives 0 if one contains the other. */
function comparePlaces(first: Capture, second: Capture): number {
  for (let at = 0; at < Math.min(first.steps.length, second.steps.length); at++) {
    const [left, right] = [first.steps[at]!, second.steps[at]!];
    if (left.kind === "field" && right.kind === "field" && left.index !== right.index) return left.index - right.index;
  }
  return 0;
}

/** Replaces overlapping captures by the outermost place in the strongest mode. */
function merge(captures: readonly Capture[]): Capture[] {
  const byVariable = new Map<Local, Capture[]>();
  for (let capture of captures) {
    const apart: Capture[] = [];
    for (const other of byVariable.get(capture.variable) ?? []) {
      if (comparePlaces(capture, other) !== 0) {
        apart.push(other);
        continue;
      }
      const stronger = STRENGTH[capture.mode] > STRENGTH[other.mode] ? capture : other;
      capture = { ...stronger, steps: (capture.steps.length < other.steps.length ? capture : other).steps };
    }
    byVariable.set(capture.variable, [...apart, capture]);
  }
  return [...byVariable.values()].flatMap((parts) => parts.sort(comparePlaces));
}
