// The library's types with private fields, written as calls of their public const constructors.
import { cStringDebug, escapeByte, fieldNamed, innermost, numberIn, type ValueView, wrapped } from "../../eval/mod.ts";
import type { AdtTy } from "../../rust/types/mod.ts";
import { delimited } from "./formatting.ts";
import type { Names } from "./names.ts";
import { Refusal } from "./refusal.ts";
import { typeText } from "./types.ts";

/** What a rule needs of the writer. */
export interface Writer {
  readonly names: Names;
  write(view: ValueView): string;
}

/** `path` names the type. */
type Rule = (writer: Writer, view: ValueView, path: string) => string;

function call(name: string, args: (view: ValueView) => ValueView[] = () => []): Rule {
  return (writer, view, path) => delimited(`${path}::${name}(`, args(view).map((arg) => writer.write(arg)), ")");
}

const fields = (...names: string[]) => (view: ValueView): ValueView[] => names.map((name) => fieldNamed(view, name));

const writeNonNull: Rule = (writer, view, path) => {
  const pointerType = `<*const ${typeText(writer.names, view.ty.args[0]!)}>`;
  return `${path}::new(${pointerType}::cast_mut(${writer.write(innermost(view))})).unwrap()`;
};

const writeNonZero: Rule = (writer, view, path) =>
  `${path}::<${typeText(writer.names, view.ty.args[0]!)}>::new(${writer.write(innermost(view))}).unwrap()`;

const writeAtomic: Rule = (writer, view, path) =>
  `${path}::new(${path.endsWith("Bool") ? numberIn(view) !== 0n : writer.write(innermost(view))})`;

const writeAddress: Rule = (_writer, view, path) => {
  const octets = view.plainBytes()!;
  const parts = octets.length === 4
    ? [...octets]
    : Array.from({ length: 8 }, (_, index) => `0x${(octets[2 * index]! << 8 | octets[2 * index + 1]!).toString(16)}`);
  return `${path}::new(${parts.join(", ")})`;
};

/** `Result::unwrap` is not const. */
export function okValue(result: string): string {
  return `match ${result} { Ok(value) => value, Err(_) => panic!() }`;
}

const writeLayout: Rule = ({ names }, view, path) => {
  const args = fields("size", "align")(view).map(numberIn).join(", ");
  if (names.rules.allowsUnsafe) return `unsafe { ${path}::from_size_align_unchecked(${args}) }`;
  return okValue(`${path}::from_size_align(${args})`);
};

/** The contents need not be a valid `T`, so they are copied as bytes. */
const writeMaybeUninit: Rule = (writer, view, path) => {
  if (view.rawBytes().states.every((state) => state === 1)) return `${path}::uninit()`;
  const contents = view.cast(view.ty.args[0]!);
  const bytes = view.plainBytes();
  if (!bytes) throw new Refusal("a `MaybeUninit` is partly initialised, or holds a pointer");
  if (contents.ty.kind === "int" || contents.ty.kind === "float") return `${path}::new(${writer.write(contents)})`;
  if (bytes.every((byte) => byte === 0)) return `${path}::zeroed()`;
  return writer.names.unsafeBlock(`${writer.names.inCore("mem::transmute")}(*${byteString(bytes)})`, "a `MaybeUninit`");
};

function byteString(bytes: Uint8Array): string {
  return `b"${Array.from(bytes, escapeByte).join("")}"`;
}

/** `view` is the `CStr` itself; the expression is a reference to it. */
export function cStringExpression(names: Names, view: ValueView): string {
  const { bytes } = view.rawBytes();
  if (names.place.crate.edition >= 2021) return `c${cStringDebug(bytes.subarray(0, -1))}`;
  const constructor = `${names.inCore("ffi::CStr")}::from_bytes_with_nul`;
  if (names.rules.allowsUnsafe) return `unsafe { ${constructor}_unchecked(${byteString(bytes)}) }`;
  return okValue(`${constructor}(${byteString(bytes)})`);
}

const RULES: readonly (readonly [names: RegExp, Rule])[] = [
  [/^(Cell|RefCell|UnsafeCell|ManuallyDrop|Mutex|RwLock)$/, call("new", (view) => [wrapped(view)])],
  [/^(Vec|String|VecDeque|LinkedList|BinaryHeap|BTreeMap|BTreeSet|Weak|OsString|PathBuf)$/, call("new")],
  [/^(Once|OnceCell|OnceLock|Condvar|BuildHasherDefault)$/, call("new")],
  [/^Atomic/, writeAtomic],
  [/^NonZero$/, writeNonZero],
  [/^NonNull$/, writeNonNull],
  [/^MaybeUninit$/, writeMaybeUninit],
  [/^Duration$/, call("new", (view) => fields("secs", "nanos")(view).map(innermost))],
  [/^RangeInclusive$/, call("new", fields("start", "end"))],
  [/^Layout$/, writeLayout],
  [/^Ipv[46]Addr$/, writeAddress],
  [/^SocketAddrV4$/, call("new", fields("ip", "port"))],
  [/^SocketAddrV6$/, call("new", fields("ip", "port", "flowinfo", "scope_id"))],
];

/** Null if the type has no rule, and so is written as a literal. */
export function libraryValue(writer: Writer, view: ValueView, { def }: AdtTy): string | null {
  const rule = def.crate.isLibrary && RULES.find(([names]) => names.test(def.name))?.[1];
  return rule ? rule(writer, view, writer.names.pathOf(def)) : null;
}
