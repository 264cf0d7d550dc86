// The parts of locals that are moved separately, and so need their own record of being initialised.
import { dropImplOf, isBox, isUnion, type Ty } from "../types/mod.ts";
import { knownLength } from "./constants.ts";
import type { Body, LocalId, Place, Projection } from "./mir.ts";
import { forEachOperand, localPlace, project } from "./visit.ts";

/** The paths inside this one have the ids after `id` and before `end`. */
export interface MovePath {
  id: number;
  end: number;
  readonly place: Place;
  readonly ty: Ty;
  readonly parent: MovePath | null;
  readonly children: Map<string, MovePath>;
}

export interface MoveBarrier {
  readonly kind: "pointer" | "destructor" | "index";
  /** The number of projections before it, and the type they lead to. */
  readonly depth: number;
  readonly ty: Ty;
}

/** The first reason why nothing can be moved out of `place`; null if there is none. */
export function moveBarrier(body: Pick<Body, "locals">, place: Place): MoveBarrier | null {
  let ty = body.locals[place.local]!.ty;
  for (const [depth, step] of place.projections.entries()) {
    if (step.kind === "deref" && !isBox(ty)) return { kind: "pointer", depth, ty };
    if (step.kind === "index" || ty.kind === "slice") return { kind: "index", depth, ty };
    if (step.kind === "field" && ty.kind === "adt" && dropImplOf(ty.def)) return { kind: "destructor", depth, ty };
    ty = step.ty;
  }
  return null;
}

/** Names a projection among the children of a path. */
export function childKey(step: Projection): string {
  if (step.kind === "field") return `${step.variant?.index ?? 0}.${step.index}`;
  return step.kind === "constantIndex" ? `${step.offset}` : step.kind;
}

/** The elements of `array` that a subslice stands for. */
function elementsOf(array: Ty, { from, fromEnd }: Extract<Projection, { kind: "subslice" }>): Projection[] {
  const length = (knownLength(array) ?? 0) - fromEnd - from;
  const ty = array.args[0]!;
  return Array.from({ length }, (_, at) => ({ kind: "constantIndex", ty, offset: from + at, fromEnd: false }));
}

export class MovePaths {
  /** By id. */
  readonly all: MovePath[] = [];
  readonly #roots: (MovePath | null)[];

  constructor(body: Body, isTracked: (local: LocalId) => boolean) {
    this.#roots = body.locals.map(({ ty }, local) =>
      isTracked(local as LocalId) ? newPath(localPlace(local as LocalId), ty, null) : null
    );
    forEachOperand(body, (operand) => {
      if (operand.kind !== "move") return;
      const root = this.#roots[operand.place.local];
      if (root && !moveBarrier(body, operand.place)) addPath(root, operand.place);
    });
    for (const root of this.#roots) if (root) this.#number(root);
  }

  #number(path: MovePath): void {
    path.id = this.all.push(path) - 1;
    for (const child of path.children.values()) this.#number(child);
    path.end = this.all.length;
  }

  root(local: LocalId): MovePath | null {
    return this.#roots[local] ?? null;
  }

  /** The innermost path that contains `place`. */
  closest(place: Place): MovePath | null {
    let path = this.root(place.local);
    for (const step of place.projections) {
      const child = path?.children.get(childKey(step));
      if (!child) break;
      path = child;
    }
    return path;
  }

  /** The outermost paths that `place` covers completely. A field of a union covers the union. */
  covered(place: Place): MovePath[] {
    const path = this.closest(place);
    if (!path) return [];
    const rest = place.projections.slice(path.place.projections.length);
    if (rest.length === 0) return [path];
    if (isUnion(path.ty)) return rest.every((step) => step.kind === "field") ? [path] : [];
    if (rest[0]!.kind !== "subslice" || path.children.size === 0) return [];
    return elementsOf(path.ty, rest[0]!).flatMap((step) => path.children.get(childKey(step)) ?? []);
  }
}

function newPath(place: Place, ty: Ty, parent: MovePath | null): MovePath {
  return { id: 0, end: 0, place, ty, parent, children: new Map() };
}

function addChild(parent: MovePath, step: Projection): MovePath {
  const key = childKey(step);
  let child = parent.children.get(key);
  if (!child) parent.children.set(key, child = newPath(project(parent.place, step), step.ty, parent));
  return child;
}

function addPath(root: MovePath, place: Place): void {
  let path = root;
  for (const step of place.projections) {
    if (isUnion(path.ty)) return;
    if (step.kind === "subslice") return elementsOf(path.ty, step).forEach((element) => addChild(path, element));
    path = addChild(path, step);
  }
}
