// Types as `core::any::type_name` spells them, which `PhantomData` and `MaybeUninit` show.
import type { Def } from "../../rust/defs.ts";
import { displayTy } from "../../rust/types/mod.ts";
import type { DynTy, FnPtrTy, Ty } from "../../rust/types/ty.ts";
import { UNIT } from "../../rust/types/ty.ts";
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

function withArguments(def: Def, args: readonly string[]): string {
  return args.length ? `${qualifiedName(def)}<${args.join(", ")}>` : qualifiedName(def);
}

function constArgument(value: bigint, declared: string | undefined): string {
  return declared === "bool" ? `${value === 1n}` : declared === "char" ? charDebug(Number(value)) : `${value}`;
}

function signature(inputs: readonly Ty[], output: Ty | undefined): string {
  return `(${inputs.map(typeName).join(", ")})${output && output !== UNIT ? ` -> ${typeName(output)}` : ""}`;
}

function fnPointerName({ data, args }: FnPtrTy): string {
  const prefix = (data.isUnsafe ? "unsafe " : "") + (data.abi === "Rust" ? "" : `extern "${data.abi}" `);
  return `${prefix}fn${signature(args.slice(0, -1), args.at(-1))}`;
}

function dynName(ty: DynTy): string {
  const values = ty.args.filter((bound) => bound.def.kind === "type");
  const traits = ty.args.filter((bound) => bound.def.kind === "trait").map(({ def, args }, index) => {
    if (def.crate.isLibrary && /^Fn(Mut|Once)?$/.test(def.name)) {
      return qualifiedName(def) + signature(args[0]!.args, values[0]?.args.at(-1));
    }
    const named = index === 0 ? values.map((value) => `${value.def.name} = ${typeName(value.args.at(-1)!)}`) : [];
    return withArguments(def, [...args.map(typeName), ...named]);
  });
  return `dyn ${traits.join(" + ")}`;
}

export function typeName(ty: Ty): string {
  switch (ty.kind) {
    case "adt": {
      const { lifetimes, params } = ty.def.item.generics;
      const args = ty.args.map((arg, index) => {
        const param = params[index];
        if (arg.kind !== "const" || param?.kind !== "const") return typeName(arg);
        return constArgument(arg.data, param.type.kind === "path" ? param.type.path.segments.at(-1)?.name : undefined);
      });
      return withArguments(ty.def, [...lifetimes.map(() => "'_"), ...args]);
    }
    case "ref":
      return `&${ty.data ? "mut " : ""}${typeName(ty.args[0])}`;
    case "ptr":
      return `*${ty.data ? "mut" : "const"} ${typeName(ty.args[0])}`;
    case "array":
      return `[${typeName(ty.args[0])}; ${typeName(ty.args[1])}]`;
    case "slice":
      return `[${typeName(ty.args[0])}]`;
    case "tuple":
      return `(${ty.args.map(typeName).join(", ")}${ty.args.length === 1 ? "," : ""})`;
    case "fnPtr":
      return fnPointerName(ty);
    case "dyn":
      return dynName(ty);
    case "fnItem":
    case "closure":
      return withArguments(ty.def, ty.args.map(typeName));
    default:
      return displayTy(ty);
  }
}
