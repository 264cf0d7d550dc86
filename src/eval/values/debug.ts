// Values as `{:?}` prints them. What Rust cannot print, or prints as an address, is shown in angle brackets.
import { Failure, NO_SPAN, unsupported } from "../../diagnostics/mod.ts";
import { type Crate, libraryName } from "../../rust/mod.ts";
import { type AdtTy, defPath, displayTy, type Ty } from "../../rust/types/mod.ts";
import { Kind } from "../bytecode/abi.ts";
import type { PointerView, ValueView } from "../value_view.ts";
import { floatDebug } from "./floats.ts";
import { libraryDebugRule } from "./library_debug.ts";
import { identity, integerReader, pointeeOf } from "./parts.ts";
import { Printer, type PrintOptions } from "./printer.ts";
import { charDebug, hexByte } from "./text.ts";

export const INVALID = "<invalid>";
/** Their `Debug` shows how the system keeps them, and the library knows only Unix's way. */
const UNIX_FORMS: ReadonlySet<string | null> = new Set(["ExitCode", "SystemTime"]);
const MOST_UNION_BYTES_SHOWN = 64;

/** Throws `ValueTooLong`, or the `Failure` of a static that the value refers to. */
export function debugText(view: ValueView, options: PrintOptions = {}): { text: string; isShortened: boolean } {
  const printer = new Printer(view, options, printValue);
  printer.print(view);
  return { text: printer.finish(), isShortened: printer.isShortened };
}

function printValue(printer: Printer, view: ValueView): void {
  const { ty } = view;
  switch (ty.kind) {
    case "int":
    case "bool":
    case "char":
    case "float":
      return printer.write(scalarText(printer, ty, view.scalar()));
    case "str":
      return printer.string(view.text());
    case "array":
    case "slice":
      return printElements(printer, view);
    case "tuple":
      return printer.tuple("", view.fields());
    case "adt":
      return printAdt(printer, view, ty);
    case "ref":
      return printReference(printer, view);
    case "ptr":
    case "fnPtr":
      return printer.write(pointerText(view.pointer(), view.context.memory.user));
    case "fnItem":
    case "closure":
      return printer.write(functionText(ty, view.context.memory.user));
    default:
      return printer.write(`<${displayTy(ty)}>`);
  }
}

function scalarText(printer: Printer, ty: Ty, value: bigint | null): string {
  if (value === null) return INVALID;
  return ty.kind === "int" ? printer.integer(value, ty.data.bits) : scalarDebug(ty, value);
}

/** `value` is as `ValueView.scalar` gives it. */
export function scalarDebug(ty: Ty, value: bigint): string {
  if (ty.kind === "int") return `${value}`;
  if (ty.kind === "float") return floatDebug(value, ty.data);
  if (ty.kind === "bool") return value > 1n ? INVALID : `${value === 1n}`;
  return value > 0x10ffffn ? INVALID : charDebug(Number(value));
}

function printElements(printer: Printer, view: ValueView): void {
  const read = printer.options.shorten || printer.options.override ? null : integerReader(view);
  const bits = 8 * view.layout.element!.size;
  printer.list(view.length, read ? (index) => printer.integer(read(index), bits) : (index) => view.element(index));
}

function printAdt(printer: Printer, view: ValueView, ty: AdtTy): void {
  if (UNIX_FORMS.has(libraryName(ty.def)) && !view.target.cfg.includes("unix")) {
    throw new Failure(unsupported(NO_SPAN, `showing \`${ty.def.name}\` values on ${view.target.triple}`));
  }
  const special = ty.def.crate.isLibrary && libraryDebugRule(ty.def.name);
  if (special) return special(printer, view);
  const given = printer.options.overrideAdt?.(view);
  if (given) return printer.write(given);
  if (ty.def.item.kind === "union") return printer.write(`${ty.def.name} { ${unionBytes(printer, view)} }`);
  const variant = view.variant();
  if (!variant) return printer.write(INVALID);
  const fields = view.fields();
  if (fields.length === 0) printer.write(variant.name);
  else if (variant.item.shape === "tuple") printer.tuple(variant.name, fields);
  else printer.struct(variant.name, fields.map((field, index) => [variant.item.fields[index]!.name!.name, field]));
}

/** A union does not know which field it holds. `__` is an uninitialised byte, and `**` part of a pointer. */
function unionBytes(printer: Printer, view: ValueView): string {
  const { bytes, states } = view.rawBytes();
  const shown = printer.options.shorten ? bytes.subarray(0, MOST_UNION_BYTES_SHOWN) : bytes;
  const texts = Array.from(
    shown,
    (byte, index) => states[index] === 0 ? hexByte(byte) : states[index] === 1 ? "__" : "**",
  );
  if (shown.length < bytes.length) {
    printer.isShortened = true;
    texts.push("…");
  }
  return `<${texts.join(" ")}>`;
}

function printReference(printer: Printer, view: ValueView): void {
  const pointer = view.pointer();
  const pointee = pointeeOf(view);
  if (!pointee || pointee.allocation?.kind === Kind.Pending) {
    return printer.write(pointerText(pointer, view.context.memory.user));
  }
  const declared = view.ty.args[0]!;
  if (declared.kind === "dyn" && libraryName(declared.args[0]!.def) === "Any") return printer.write("Any { .. }");
  const key = identity(pointee);
  if (printer.enclosing.has(key)) return printer.write(`<cycle to ${targetName(pointer, view.context.memory.user)}>`);
  printer.enclosing.add(key);
  printer.print(pointee);
  printer.enclosing.delete(key);
}

function targetName(pointer: PointerView, from: Crate): string {
  if (pointer.kind !== "memory") return "an address";
  return (pointer.static ? defPath(pointer.static, [], from) : "constant memory") +
    (pointer.offset ? ` + ${pointer.offset}` : "");
}

function functionText(ty: Ty, from: Crate): string {
  return ty.kind === "fnItem" ? `<fn ${defPath(ty.def, ty.args, from)}>` : "<closure>";
}

export function pointerText(pointer: PointerView, from: Crate): string {
  if (pointer.kind === "invalid") return "<unknown pointer>";
  if (pointer.kind === "function") return functionText(pointer.ty, from);
  const address = pointer.kind === "address"
    ? `0x${pointer.address.toString(16)}`
    : `<pointer to ${targetName(pointer, from)}>`;
  const { metadata } = pointer;
  if (metadata === null) return address;
  const metadataText = typeof metadata === "bigint" ? metadata : `<vtable of ${displayTy(metadata)}>`;
  return `Pointer { addr: ${address}, metadata: ${metadataText} }`;
}
