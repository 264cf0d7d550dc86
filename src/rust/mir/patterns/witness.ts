// Writes the patterns that a match lacks.
import type { VariantDef } from "../../defs.ts";
import type { Ty } from "../../types/mod.ts";
import { boundsOf } from "../constants.ts";
import type { Constructor } from "./constructors.ts";

export function printWitness(ty: Ty | null, constructor: Constructor, parts: readonly string[]): string {
  switch (constructor.kind) {
    case "others":
      return "_";
    case "deref":
      return `&${ty!.data ? "mut " : ""}${parts[0]}`;
    case "range":
      return printRange(ty!, constructor.low, constructor.high);
    case "slice": {
      const { prefix, isOpen } = constructor;
      return `[${(isOpen ? parts.toSpliced(prefix, 0, "..") : parts).join(", ")}]`;
    }
    case "fields":
      if (constructor.variant) return printVariant(constructor.variant, parts);
      return `(${parts.join(", ")}${parts.length === 1 ? "," : ""})`;
  }
}

function printVariant({ parent, name, item }: VariantDef, parts: readonly string[]): string {
  const isInPrelude = parent.crate.isLibrary && (parent.name === "Option" || parent.name === "Result");
  const path = parent.item.kind === "enum" && !isInPrelude ? `${parent.name}::${name}` : name;
  if (item.shape === "unit") return path;
  if (item.shape === "tuple") return `${path}(${parts.join(", ")})`;
  const named = parts.flatMap((part, index) => part === "_" ? [] : `${item.fields[index]!.name!.name}: ${part}`);
  if (named.length < parts.length) named.push("..");
  return `${path} { ${named.join(", ")} }`;
}

function printRange(ty: Ty, low: bigint, high: bigint): string {
  const [least, greatest] = boundsOf(ty);
  const print = (value: bigint): string => printNumber(ty, value < least ? least : value > greatest ? greatest : value);
  if (high > greatest) return low < least ? "_" : `${print(low)}..`;
  if (low < least) return high < least ? `..${print(high)}` : `..=${print(high)}`;
  return low === high ? print(low) : `${print(low)}..=${print(high)}`;
}

function printNumber(ty: Ty, value: bigint): string {
  if (ty.kind === "bool") return `${value === 1n}`;
  if (ty.kind !== "int") {
    const char = String.fromCodePoint(Number(value));
    if (value === 0n) return "'\\0'";
    if (char === "'" || char === "\\") return `'\\${char}'`;
    return value >= 0x20n && value < 0x7fn ? `'${char}'` : `'\\u{${value.toString(16)}}'`;
  }
  const [least, greatest] = boundsOf(ty);
  const { name, isSigned } = ty.data;
  if (value === greatest) return `${name}::MAX`;
  return isSigned && value === least ? `${name}::MIN` : `${value}_${name}`;
}
