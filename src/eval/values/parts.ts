// Small helpers for taking values apart.
import { libraryName } from "../../rust/mod.ts";
import type { Ty } from "../../rust/types/mod.ts";
import type { ValueView } from "../value_view.ts";

/** The name of a struct, enum or union of kiln's library; null for any other type. */
export function libraryTypeName(ty: Ty): string | null {
  return ty.kind === "adt" ? libraryName(ty.def) : null;
}

export function fieldNamed(view: ValueView, name: string): ValueView {
  const index = view.variant()!.item.fields.findIndex((field) => field.name?.name === name);
  if (index < 0) throw new Error(`the library's ${libraryTypeName(view.ty)} has no field ${name}`);
  return view.fields()[index]!;
}

/** The `T` of a `ManuallyDrop<T>`, a cell or a lock: its last field, which all but the first keep in an `UnsafeCell`. */
export function wrapped(view: ValueView): ValueView {
  const last = view.fields().at(-1)!;
  const isBare = ["ManuallyDrop", "UnsafeCell"].includes(libraryTypeName(view.ty)!);
  return isBare ? last : wrapped(last);
}

/** The number, pointer or array at the bottom of wrappers that each have it as their first field. */
export function innermost(view: ValueView): ValueView {
  while (view.ty.kind === "adt") view = view.fields()[0]!;
  return view;
}

export function numberIn(view: ValueView): bigint {
  return innermost(view).scalar()!;
}

/** Reads an array or slice of integers without a view for each; null if the elements are something else. */
export function integerReader(view: ValueView): ((index: number) => number | bigint) | null {
  const element = view.ty.args[0]!;
  const bytes = element.kind === "int" && element.data.bits <= 64 ? view.plainBytes() : null;
  if (!bytes || element.kind !== "int") return null;
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { bits, isSigned } = element.data;
  const kind = `${bits === 64 ? "Big" : ""}${isSigned ? "Int" : "Uint"}${bits}`;
  const read = data[`get${kind}` as "getUint32"].bind(data);
  const isLittleEndian = !view.target.isBigEndian;
  return (index) => read(index * (bits / 8), isLittleEndian);
}

/** Equal for views of the same memory as the same type. */
export function identity(view: ValueView): string {
  return `${view.address}:${view.ty.id}:${view.size}`;
}

/** What a reference or pointer leads to; null if that is not memory of the program. */
export function pointeeOf(view: ValueView): ValueView | null {
  const pointer = view.pointer();
  return "pointee" in pointer ? pointer.pointee : null;
}
