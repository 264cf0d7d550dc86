// One placeholder of a format string, as `std::fmt` would fill it at run time.
import type { FormatSpec } from "../../rust/expand/mod.ts";
import type { Ty } from "../../rust/types/mod.ts";
import type { ValueView } from "../value_view.ts";
import { debugText, pointerText } from "./debug.ts";
import { durationParts } from "./library_debug.ts";
import { addressText } from "./network.ts";
import { formatFloat, formatInteger, formatText, pad, positional } from "./number_format.ts";
import { innermost, libraryTypeName, pointeeOf } from "./parts.ts";

/** Hears of each type whose own `fmt` would have run. */
export type OnCustom = (ty: Ty) => void;

const ADDRESS_TYPE = /^(Ip(v[46])?Addr|SocketAddr(V[46])?)$/;

function addressOf(address: bigint, size: number, spec: FormatSpec): string {
  const whole = spec.isAlternate ? { padsWithZeros: true, width: spec.width ?? "0x".length + 2 * size } : {};
  return formatInteger(address, 8 * size, { ...spec, ...whole, kind: "x", isAlternate: true });
}

function formatPointer(view: ValueView, spec: FormatSpec): string {
  const pointer = view.pointer();
  const isBare = pointer.kind === "address" && pointer.metadata === null;
  return isBare
    ? addressOf(pointer.address, view.size, spec)
    : pad(pointerText(pointer, view.context.memory.user), spec, ">");
}

function formatDuration(view: ValueView, spec: FormatSpec): string {
  const { amount, unit } = durationParts(view);
  return pad(`${spec.showsPlus ? "+" : ""}${positional(amount, spec.precision)}${unit}`, spec);
}

/** The values that look the same under `Debug` as under the other traits, and heed the options. Else null. */
function formatLeaf(view: ValueView, spec: FormatSpec): string | null {
  const { ty } = view;
  if (ty.kind === "int" || ty.kind === "float" || ty.kind === "bool") {
    const value = view.scalar();
    if (value === null) return null;
    if (ty.kind === "int") return formatInteger(value, ty.data.bits, spec);
    return ty.kind === "float" ? formatFloat(value, ty.data, spec) : formatText(`${value !== 0n}`, spec);
  }
  if (ty.kind === "tuple" && ty.args.length === 0) return formatText("()", spec);
  if (ty.kind === "ptr") return formatPointer(view, spec);
  const name = libraryTypeName(ty) ?? "";
  if (name === "Duration") return formatDuration(view, spec);
  if (name === "Arguments") return pointeeOf(view.fields()[0]!)!.text();
  return ADDRESS_TYPE.test(name) ? formatText(addressText(view), spec) : null;
}

/** Under `Display` or a numeric trait. Null if that takes code which cannot run. */
function formatPlain(view: ValueView, spec: FormatSpec): string | null {
  const { ty } = view;
  if (ty.kind === "str") return formatText(view.text(), spec);
  if (ty.kind === "char") return formatText(String.fromCodePoint(Number(view.scalar()!)), spec);
  if (ty.kind === "ref") return formatPlain(pointeeOf(view)!, spec);
  switch (libraryTypeName(ty)) {
    case "Wrapping":
    case "Saturating":
    case "Pin":
    case "Cow":
      return formatPlain(view.fields()[0]!, spec);
    case "NonZero":
      return formatLeaf(innermost(view), spec);
    case "String":
      return pad("", spec);
    case "Location":
      return view.fields().slice(0, 3).map((field) => formatPlain(field, { ...spec, width: null, precision: null }))
        .join(":");
    default:
      return formatLeaf(view, spec);
  }
}

/** A type whose `fmt` cannot run is shown as a derived `Debug` would show it. */
export function formatValue(view: ValueView, spec: FormatSpec, onCustom: OnCustom): string {
  if (spec.kind.endsWith("?")) {
    const override = (part: ValueView): string | null => {
      if (part.ty.kind === "adt" && !part.ty.def.crate.isLibrary) onCustom(part.ty);
      return formatLeaf(part, spec);
    };
    return debugText(view, { isPretty: spec.isAlternate, override }).text;
  }
  const isPointer = view.ty.kind !== "adt" || view.ty.def.crate.isLibrary;
  const text = spec.kind !== "p" ? formatPlain(view, spec) : isPointer ? formatPointer(innermost(view), spec) : null;
  if (text !== null) return text;
  let shown = view;
  while (shown.ty.kind === "ref") shown = pointeeOf(shown)!;
  onCustom(shown.ty);
  return pad(debugText(shown).text, spec);
}
