import { type Capture, capturesOf, captureTy } from "../../captures/mod.ts";
import type { BodyOwner, Local } from "../../defs.ts";
import { closureTy, identityArgs, refTy, type Ty } from "../../types/mod.ts";
import type { LocalId, Place, Projection } from "../mir.ts";
import { localPlace } from "../visit.ts";

export const ENVIRONMENT_LOCAL = 1 as LocalId;

/**
 * The variables around a closure. A closure may hold only parts of one, so places start from a stand-in with a
 * negative id, and are resolved once they are complete.
 */
export class Upvars {
  /** The type of the first argument, for a closure. */
  readonly environmentTy: Ty | null = null;
  readonly #captures: readonly Capture[] = [];
  readonly #toClosure: readonly Projection[] = [];
  readonly #variables: Local[] = [];

  constructor(owner: BodyOwner) {
    if (owner.kind !== "closure") return;
    const { kind, captures } = capturesOf(owner);
    const ty = closureTy(owner, identityArgs(owner));
    this.#captures = captures;
    this.environmentTy = kind === "FnOnce" ? ty : refTy(ty, kind === "FnMut");
    if (kind !== "FnOnce") this.#toClosure = [{ kind: "deref", ty }];
  }

  standIn(variable: Local): Place {
    return localPlace(-this.#variables.push(variable) as LocalId);
  }

  /** Null if the closure does not hold the place. */
  resolve(place: Place): Place | null {
    if (place.local >= 0) return place;
    const variable = this.#variables[-place.local - 1];
    const index = this.#captures.findIndex((capture) => capture.variable === variable && contains(capture, place));
    const capture = this.#captures[index];
    if (!capture) return null;
    const ty = captureTy(capture);
    const projections: Projection[] = [...this.#toClosure, { kind: "field", ty, index, variant: null }];
    if (capture.mode !== "value") projections.push({ kind: "deref", ty: ty.args[0]! });
    return { local: ENVIRONMENT_LOCAL, projections: projections.concat(place.projections.slice(capture.steps.length)) };
  }
}

function contains(capture: Capture, place: Place): boolean {
  return capture.steps.every((step, at) => {
    const projection = place.projections[at];
    if (step.kind !== "field") return projection?.kind === step.kind;
    return projection?.kind === "field" && projection.index === step.index;
  });
}
