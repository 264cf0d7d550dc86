// Compares two values part by part, since padding and addresses may differ. They may belong to different sessions.
import { identity, integerReader, libraryTypeName, type PointerView, type ValueView } from "../../eval/mod.ts";
import { defPath, displayTy, isUnion } from "../../rust/types/mod.ts";

export function sameBytes(a: Uint8Array | null, b: Uint8Array | null): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

export function isSameValue(first: ValueView, second: ValueView): boolean {
  return new Comparison().same(first, second);
}

class Comparison {
  /** Values can share their parts, and statics can point at each other in a ring. */
  readonly #followed = new Set<string>();

  same(a: ValueView, b: ValueView): boolean {
    const { ty } = a;
    if (ty.kind !== b.ty.kind || ty.def?.name !== b.ty.def?.name) return false;
    if (ty.kind === "str") return a.text() === b.text();
    if (ty.kind === "array" || ty.kind === "slice") return this.#sameElements(a, b);
    if (ty.kind === "ref" || ty.kind === "ptr" || ty.kind === "fnPtr") {
      return this.#samePointer(a.pointer(), b.pointer());
    }
    if (isUnion(ty) || libraryTypeName(ty) === "MaybeUninit") return sameContents(a, b);
    if (ty.kind !== "adt" && ty.kind !== "tuple") return a.size === 0 || a.scalar() === b.scalar();
    const [own, others] = [a.fields(), b.fields()];
    return a.variant()?.name === b.variant()?.name && own.length === others.length &&
      own.every((field, index) => this.same(field, others[index]!));
  }

  #sameElements(a: ValueView, b: ValueView): boolean {
    if (a.length !== b.length) return false;
    const [read, readOther] = [integerReader(a), integerReader(b)];
    const count = a.size + b.size === 0 ? Math.min(a.length, 1) : a.length;
    for (let index = 0; index < count; index++) {
      // A `usize` is read as a number on one target and as a bigint on another.
      if (read && readOther ? read(index) != readOther(index) : !this.same(a.element(index), b.element(index))) {
        return false;
      }
    }
    return true;
  }

  #samePointer(a: PointerView, b: PointerView): boolean {
    if (a.kind === "function" && b.kind === "function") return displayTy(a.ty) === displayTy(b.ty);
    if (!("pointee" in a && "pointee" in b)) return a.kind === b.kind;
    // A reference to nothing, such as an empty slice, may have any address.
    if (a.kind === "address" && b.kind === "address" && !a.pointee) return a.address === b.address;
    if (a.kind === "memory" && b.kind === "memory" && a.static && b.static) {
      return defPath(a.static) === defPath(b.static) && a.offset === b.offset;
    }
    if (!a.pointee || !b.pointee) return a.pointee === b.pointee;
    const pair = `${identity(a.pointee)} ${identity(b.pointee)}`;
    if (this.#followed.has(pair)) return true;
    this.#followed.add(pair);
    return this.same(a.pointee, b.pointee);
  }
}

/** Of a union, whose bytes are all that it has. */
function sameContents(a: ValueView, b: ValueView): boolean {
  const [own, other] = [a.rawBytes(), b.rawBytes()];
  const isBlank = ({ states }: typeof own): boolean => states.every((state) => state === 1);
  if (isBlank(own) && isBlank(other)) return true;
  return sameBytes(own.states, other.states) &&
    own.bytes.every((byte, at) => own.states[at] !== 0 || byte === other.bytes[at]);
}
