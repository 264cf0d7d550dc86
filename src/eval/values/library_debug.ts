// The library's types whose `Debug` is not the derived one, as Rust 1.95 prints them.
import type { ValueView } from "../value_view.ts";
import { addressText } from "./network.ts";
import { fieldNamed, innermost, numberIn, wrapped } from "./parts.ts";
import type { Part, Printer } from "./printer.ts";
import { cStringDebug } from "./text.ts";
import { typeName } from "./type_name.ts";

type Rule = (printer: Printer, view: ValueView) => void;

const name = (view: ValueView): string => view.ty.def!.name;
const text = (make: (view: ValueView) => string): Rule => (printer, view) => printer.write(make(view));
const fixed = (constant: string): Rule => text(() => constant);

/** Each entry is a field, or text between fields. */
function range(...pieces: string[]): Rule {
  return (printer, view) => {
    for (const piece of pieces) printer.print(piece.startsWith(".") ? piece : fieldNamed(view, piece));
  };
}

function durationText(view: ValueView): string {
  const nanos = numberIn(fieldNamed(view, "secs")) * 1_000_000_000n + numberIn(fieldNamed(view, "nanos"));
  const unit = Math.min(3, Math.floor((`${nanos}`.length - 1) / 3));
  const whole = `${nanos / 1000n ** BigInt(unit)}`;
  const fraction = `${nanos}`.slice(whole.length).replace(/0+$/, "");
  return `${whole}${fraction && "."}${fraction}${["ns", "µs", "ms", "s"][unit]}`;
}

function printLayout(printer: Printer, view: ValueView): void {
  const align = numberIn(fieldNamed(view, "align"));
  const power = `${align} (1 << ${align.toString(2).length - 1})`;
  printer.struct("Layout", [["size", fieldNamed(view, "size")], ["align", power]]);
}

function printRefCell(printer: Printer, view: ValueView): void {
  printer.struct("RefCell", [["value", wrapped(view)]]);
}

function printAtomic(printer: Printer, view: ValueView): void {
  printer.print(name(view) === "AtomicBool" ? `${numberIn(view) !== 0n}` : innermost(view));
}

function printManuallyDrop(printer: Printer, view: ValueView): void {
  printer.write("ManuallyDrop { value: ");
  printer.tuple("MaybeDangling", [wrapped(view)]);
  printer.write(" }");
}

function printLocation(printer: Printer, view: ValueView): void {
  const [file, line, column] = view.fields() as Part[];
  printer.struct("Location", [["file", file], ["line", line], ["column", column]]);
}

const firstField: Rule = (printer, view) => printer.print(view.fields()[0]!);

/** No constant can allocate or run an initialiser, so collections are empty and lazy cells unset. */
const RULES: readonly (readonly [names: string, Rule])[] = [
  ["Wrapping Saturating Pin Cow", firstField],
  ["NonZero NonNull", (printer, view) => printer.print(innermost(view))],
  ["Atomic", printAtomic],
  ["Cell", (printer, view) => printer.struct("Cell", [["value", wrapped(view)]])],
  ["RefCell", printRefCell],
  [
    "Mutex RwLock",
    (printer, view) => printer.struct(name(view), [["data", wrapped(view)], ["poisoned", "false"], [".."]]),
  ],
  ["UnsafeCell Once Condvar Barrier", text((view) => `${name(view)} { .. }`)],
  ["OnceCell OnceLock LazyCell LazyLock", text((view) => `${name(view)}(<uninit>)`)],
  ["ManuallyDrop", printManuallyDrop],
  ["MaybeUninit PhantomData", text((view) => `${name(view)}<${typeName(view.ty.args[0]!)}>`)],
  ["Discriminant", (printer, view) => printer.tuple("Discriminant", [view.fields()[0]!])],
  ["Range", range("start", "..", "end")],
  ["RangeInclusive", range("start", "..=", "end")],
  ["RangeFrom", range("start", "..")],
  ["RangeTo", range("..", "end")],
  ["RangeToInclusive", range("..=", "end")],
  ["RangeFull", fixed("..")],
  ["Duration", text(durationText)],
  ["Layout", printLayout],
  ["Location", printLocation],
  ["CStr", text((view) => cStringDebug(view.rawBytes().bytes.subarray(0, -1)))],
  ["IpAddr Ipv4Addr Ipv6Addr SocketAddr SocketAddrV4 SocketAddrV6", text(addressText)],
  ["Vec VecDeque LinkedList BinaryHeap", fixed("[]")],
  ["BTreeMap BTreeSet HashMap HashSet", fixed("{}")],
  ["String OsString PathBuf", fixed('""')],
  ["Weak", fixed("(Weak)")],
  ["Empty BuildHasherDefault", text(name)],
];

let rulesByName: Map<string, Rule> | undefined;

export function libraryDebugRule(typeName: string): Rule | undefined {
  rulesByName ??= new Map(RULES.flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)));
  return rulesByName.get(typeName.startsWith("Atomic") ? "Atomic" : typeName);
}
