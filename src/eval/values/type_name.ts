// Types with full paths: as `core::any::type_name` spells them, or as source.
import type { Def } from "../../rust/mod.ts";
import {
  type AdtTy,
  type ClosureTy,
  displayTy,
  type DynTy,
  type FnItemTy,
  type FnPtrTy,
  isUnit,
  type Ty,
} from "../../rust/types/mod.ts";
import { charDebug } from "./text.ts";

/** Where the standard library defines the items whose home is not `core::` and their public module. */
const LIBRARY_HOMES: readonly (readonly [name: RegExp, home: string])[] = [
  [/^(Box)$/, "alloc::boxed"],
  [/^(Vec)$/, "alloc::vec"],
  [/^(String)$/, "alloc::string"],
  [/^(Cow|ToOwned)$/, "alloc::borrow"],
  [/^(Rc)$/, "alloc::rc"],
  [/^(Arc)$/, "alloc::sync"],
  [/^(VecDeque)$/, "alloc::collections::vec_deque"],
  [/^(BTreeMap)$/, "alloc::collections::btree::map"],
  [/^(BTreeSet)$/, "alloc::collections::btree::set"],
  [/^(HashMap)$/, "std::collections::hash::map"],
  [/^(HashSet)$/, "std::collections::hash::set"],
  [/^(Mutex)$/, "std::sync::poison::mutex"],
  [/^(RwLock)$/, "std::sync::poison::rwlock"],
  [/^(NonZero)$/, "core::num::nonzero"],
  [/^(Wrapping)$/, "core::num::wrapping"],
  [/^(Saturating)$/, "core::num::saturating"],
  [/^(NonNull)$/, "core::ptr::non_null"],
  [/^(MaybeUninit)$/, "core::mem::maybe_uninit"],
  [/^(ManuallyDrop)$/, "core::mem::manually_drop"],
  [/^(Layout)$/, "core::alloc::layout"],
  [/^(CStr)$/, "core::ffi::c_str"],
  [/^(Fn|FnMut|FnOnce)$/, "core::ops::function"],
  [/^(Iterator)$/, "core::iter::traits::iterator"],
  [/^(Range\w*|Bound)$/, "core::ops::range"],
  [/^Atomic/, "core::sync::atomic"],
  [/^Ip(v[46])?Addr$/, "core::net::ip_addr"],
  [/^SocketAddr/, "core::net::socket_addr"],
];

function qualifiedName(def: Def): string {
  const names: string[] = [];
  for (let at = def; at.parent; at = at.parent) {
    if (at.name || at.kind === "closure") names.unshift(at.name || "{{closure}}");
  }
  if (!def.crate.isLibrary) return [def.crate.name, ...names].join("::");
  return `${LIBRARY_HOMES.find(([name]) => name.test(def.name))?.[1] ?? `core::${names[0]}`}::${def.name}`;
}

export interface Spelling {
  pathOf(def: Def): string;
  /** For the types of functions and closures. */
  nameless(ty: FnItemTy | ClosureTy): string;
  /** The text must parse. */
  readonly isSource?: boolean;
}

/** What `PhantomData` and `MaybeUninit` show. */
export function typeName(ty: Ty): string {
  return spellType(ty, {
    pathOf: qualifiedName,
    nameless: ({ def, args }) => withArguments(qualifiedName(def), args.map(typeName)),
  });
}

function withArguments(path: string, args: readonly string[]): string {
  return args.length ? `${path}<${args.join(", ")}>` : path;
}

function constArgument(value: bigint, declared: string | undefined): string {
  return declared === "bool" ? `${value === 1n}` : declared === "char" ? charDebug(Number(value)) : `${value}`;
}

function spellAdt({ def, args }: AdtTy, spelling: Spelling): string {
  const { lifetimes, params } = def.item.generics;
  const texts = args.map((arg, index) => {
    const param = params[index];
    if (arg.kind !== "const" || param?.kind !== "const") return spellType(arg, spelling);
    return constArgument(arg.data, param.type.kind === "path" ? param.type.path.segments.at(-1)?.name : undefined);
  });
  return withArguments(spelling.pathOf(def), [...lifetimes.map(() => "'_"), ...texts]);
}

function signature(inputs: readonly Ty[], output: Ty | undefined, spelling: Spelling): string {
  const result = output && !isUnit(output) ? ` -> ${spellType(output, spelling)}` : "";
  return `(${inputs.map((input) => spellType(input, spelling)).join(", ")})${result}`;
}

function spellFnPointer({ data, args }: FnPtrTy, spelling: Spelling): string {
  const prefix = (data.isUnsafe ? "unsafe " : "") + (data.abi === "Rust" ? "" : `extern "${data.abi}" `);
  return `${prefix}fn${signature(args.slice(0, -1), args.at(-1), spelling)}`;
}

function spellDyn(ty: DynTy, spelling: Spelling): string {
  const spell = (ty: Ty): string => spellType(ty, spelling);
  const values = ty.args.filter((bound) => bound.def.kind === "type");
  const traits = ty.args.filter((bound) => bound.def.kind === "trait").map(({ def, args }, index) => {
    if (def.crate.isLibrary && /^Fn(Mut|Once)?$/.test(def.name)) {
      return spelling.pathOf(def) + signature(args[0]!.args, values[0]?.args.at(-1), spelling);
    }
    const named = index === 0 ? values.map((value) => `${value.def.name} = ${spell(value.args.at(-1)!)}`) : [];
    return withArguments(spelling.pathOf(def), [...args.map(spell), ...named]);
  });
  const text = `dyn ${traits.join(" + ")}`;
  return spelling.isSource && traits.length > 1 ? `(${text})` : text;
}

export function spellType(ty: Ty, spelling: Spelling): string {
  const spell = (ty: Ty): string => spellType(ty, spelling);
  switch (ty.kind) {
    case "adt":
      return spellAdt(ty, spelling);
    case "ref":
      return `&${ty.data ? "mut " : ""}${spell(ty.args[0])}`;
    case "ptr":
      return `*${ty.data ? "mut" : "const"} ${spell(ty.args[0])}`;
    case "array":
      return `[${spell(ty.args[0])}; ${spell(ty.args[1])}]`;
    case "slice":
      return `[${spell(ty.args[0])}]`;
    case "tuple":
      return `(${ty.args.map(spell).join(", ")}${ty.args.length === 1 ? "," : ""})`;
    case "fnPtr":
      return spellFnPointer(ty, spelling);
    case "dyn":
      return spellDyn(ty, spelling);
    case "fnItem":
    case "closure":
      return spelling.nameless(ty);
    default:
      return displayTy(ty);
  }
}
