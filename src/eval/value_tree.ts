import type { ValueTree } from "../rust/mod.ts";
import { isUnion } from "../rust/types/mod.ts";
import type { ValueView } from "./value_view.ts";

/** `enclosing` holds the referents being taken apart, since statics may point at each other in a ring. */
export function valueTreeOf(view: ValueView, enclosing: Set<string> = new Set()): ValueTree {
  const { ty, layout } = view;
  const aggregate = (parts: ValueView[]): ValueTree => (
    { kind: "aggregate", ty, variant: view.variant(), fields: parts.map((part) => valueTreeOf(part, enclosing)) }
  );
  if (ty.kind === "str") return { kind: "str", ty, value: view.text() };
  if (layout.element) return aggregate(Array.from({ length: view.length }, (_, index) => view.element(index)));
  if (ty.kind === "tuple" || (ty.kind === "adt" && !isUnion(layout.ty))) return aggregate(view.fields());
  if (ty.kind === "ref") return referenceTree(view, enclosing);
  const value = layout.scalar && ty.kind !== "fnPtr" ? view.scalar() : null;
  return value === null ? { kind: "opaque", ty } : { kind: "scalar", ty, value };
}

function referenceTree(view: ValueView, enclosing: Set<string>): ValueTree {
  const { ty } = view;
  const pointer = view.pointer();
  const pointee = "pointee" in pointer && typeof (pointer.metadata ?? 0n) === "bigint" ? pointer.pointee : null;
  const key = `${pointee?.address} ${ty.id}`;
  if (!pointee || enclosing.has(key) || pointee.allocation?.isMutable) return { kind: "opaque", ty };
  enclosing.add(key);
  const tree = valueTreeOf(pointee, enclosing);
  enclosing.delete(key);
  return { kind: "ref", ty, pointee: tree };
}
