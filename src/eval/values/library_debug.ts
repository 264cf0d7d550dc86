// The library's types whose `Debug` is not the derived one, as Rust 1.95 prints them.
import { printableLines } from "../../diagnostics/mod.ts";
import { lazy } from "../../lazy.ts";
import type { ValueView } from "../value_view.ts";
import type { Decimal } from "./floats.ts";
import { addressText } from "./network.ts";
import { positional } from "./number_format.ts";
import { fieldNamed, innermost, numberIn, pointeeOf, wrapped } from "./parts.ts";
import type { Printer } from "./printer.ts";
import { cStringDebug } from "./text.ts";
import { typeName } from "./type_name.ts";

type Rule = (printer: Printer, view: ValueView) => void;

const name = (view: ValueView): string => view.ty.def!.name;
const text = (make: (view: ValueView) => string): Rule => (printer, view) => printer.write(make(view));
const fixed = (constant: string): Rule => text(() => constant);

/** Each piece is a field's index, or text between fields. */
function range(...pieces: (number | string)[]): Rule {
  return (printer, view) => {
    for (const piece of pieces) printer.print(typeof piece === "string" ? piece : view.fields()[piece]!);
  };
}

export function durationParts(view: ValueView): { amount: Decimal; unit: string } {
  const digits = numberIn(fieldNamed(view, "secs")) * 1_000_000_000n + numberIn(fieldNamed(view, "nanos"));
  const power = Math.min(3, Math.floor((`${digits}`.length - 1) / 3));
  return { amount: { digits, scale: -3 * power }, unit: ["ns", "µs", "ms", "s"][power]! };
}

function durationText(view: ValueView): string {
  const { amount, unit } = durationParts(view);
  return positional(amount, null) + unit;
}

function printLayout(printer: Printer, view: ValueView): void {
  const align = numberIn(fieldNamed(view, "align"));
  const power = `${align} (1 << ${align.toString(2).length - 1})`;
  printer.struct("Layout", [["size", fieldNamed(view, "size")], ["align", power]]);
}

function printAtomic(printer: Printer, view: ValueView): void {
  printer.print(name(view) === "AtomicBool" ? `${numberIn(view) !== 0n}` : innermost(view));
}

function printManuallyDrop(printer: Printer, view: ValueView): void {
  printer.struct("ManuallyDrop", [["value", () => printer.tuple("MaybeDangling", [wrapped(view)])]]);
}

function printTypeName(printer: Printer, view: ValueView): void {
  printer.write(`${name(view)}<${typeName(view.ty.args[0]!, printer.lifetimes)}>`);
}

const firstField: Rule = (printer, view) => printer.print(view.fields()[0]!);

/** No constant can allocate or run an initialiser, so collections are empty and lazy cells unset. */
const RULES: readonly (readonly [names: string, Rule])[] = [
  ["Wrapping Saturating Pin Cow", firstField],
  ["NonZero NonNull", (printer, view) => printer.print(innermost(view))],
  ["Atomic", printAtomic],
  ["Cell RefCell", (printer, view) => printer.struct(name(view), [["value", wrapped(view)]])],
  [
    "Mutex RwLock",
    (printer, view) => printer.struct(name(view), [["data", wrapped(view)], ["poisoned", "false"], [".."]]),
  ],
  ["UnsafeCell Once Condvar Barrier Repeat", text((view) => `${name(view)} { .. }`)],
  ["OnceCell OnceLock LazyCell LazyLock", text((view) => `${name(view)}(<uninit>)`)],
  ["ManuallyDrop", printManuallyDrop],
  ["MaybeUninit PhantomData", printTypeName],
  ["Discriminant", (printer, view) => printer.tuple("Discriminant", [view.fields()[0]!])],
  ["Range", range(0, "..", 1)],
  ["RangeInclusive", range(0, "..=", 1)],
  ["RangeFrom", range(0, "..")],
  ["RangeTo", range("..", 0)],
  ["RangeToInclusive", range("..=", 0)],
  ["RangeFull", fixed("..")],
  ["Duration", text(durationText)],
  ["Layout", printLayout],
  [
    "SystemTime",
    (printer, view) =>
      printer.struct("SystemTime", [["tv_sec", view.fields()[0]], ["tv_nsec", innermost(view.fields()[1]!)]]),
  ],
  [
    "Waker",
    (printer, view) =>
      printer.struct("Waker", [["data", view.fields()[0]!.fields()[0]], ["vtable", "<pointer to a vtable>"]]),
  ],
  ["Context", (printer, view) => printer.struct("Context", [["waker", fieldNamed(view, "waker")]])],
  ["BorrowedFd", (printer, view) => printer.struct("BorrowedFd", [["fd", innermost(view)]])],
  ["Arguments", text((view) => printableLines(pointeeOf(fieldNamed(view, "text"))!.text()))],
  ["TypeId", fixed("TypeId(<known only to rustc>)")],
  ["Backtrace", fixed("<disabled>")],
  ["CStr", text((view) => cStringDebug(view.rawBytes().bytes.subarray(0, -1)))],
  ["IpAddr Ipv4Addr Ipv6Addr SocketAddr SocketAddrV4 SocketAddrV6", text(addressText)],
  ["Vec VecDeque LinkedList BinaryHeap", fixed("[]")],
  ["BTreeMap BTreeSet HashMap HashSet", fixed("{}")],
  ["String OsString PathBuf", fixed('""')],
  ["Weak", fixed("(Weak)")],
  ["Empty BuildHasherDefault c_void", text(name)],
];

const rulesByName = lazy(() =>
  new Map(RULES.flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)))
);

export function libraryDebugRule(typeName: string): Rule | undefined {
  return rulesByName().get(typeName.startsWith("Atomic") ? "Atomic" : typeName);
}
