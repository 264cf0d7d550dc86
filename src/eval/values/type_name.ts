// Types with full paths: as `core::any::type_name` spells them, or as source.
import { attempt } from "../../diagnostics/mod.ts";
import type { Def } from "../../rust/mod.ts";
import {
  type AdtTy,
  type ClosureTy,
  displayTy,
  type DynTy,
  type FnItemTy,
  type FnPtrTy,
  isUnit,
  ItemLowering,
  lowerConstArg,
  monomorphize,
  type Ty,
} from "../../rust/types/mod.ts";
import type { Lifetimes } from "./bound_lifetimes.ts";
import { LIBRARY_HOMES } from "./library_homes.ts";
import { charDebug } from "./text.ts";

/** Where std defines one of its types. Names recur, so the public paths are resolved until one leads to `def`. */
function libraryHome(def: Def, topModule: string): string {
  const { resolver } = def.crate.session;
  for (const line of LIBRARY_HOMES.split("\n")) {
    const [module, home, ...names] = line.split(" ");
    if (names.includes(def.name) && attempt(() => resolver.libraryItem(`${module}::${def.name}`)) === def) return home!;
  }
  return `core::${topModule}`;
}

function qualifiedName(def: Def): string {
  const names: string[] = [];
  for (let at = def; at.parent; at = at.parent) {
    if (at.name || at.kind === "closure") names.unshift(at.name || "{{closure}}");
  }
  if (!def.crate.isLibrary) return [def.crate.name, ...names].join("::");
  return `${libraryHome(def, names[0]!)}::${def.name}`;
}

export interface Spelling {
  pathOf(def: Def): string;
  /** For the types of functions and closures. */
  nameless(ty: FnItemTy | ClosureTy): string;
  /** The text must parse. */
  readonly isSource?: boolean;
  readonly lifetimes?: Lifetimes;
  /** Inside a function pointer or trait object: whether each reference still to come has a bound lifetime. */
  readonly bound?: boolean[];
}

/** What `PhantomData` and `MaybeUninit` show. */
export function typeName(ty: Ty, lifetimes: Lifetimes): string {
  return spellType(ty, {
    lifetimes,
    pathOf: qualifiedName,
    nameless: ({ def, args }) => withArguments(qualifiedName(def), args.map((arg) => typeName(arg, lifetimes))),
  });
}

function withArguments(path: string, args: readonly string[]): string {
  return args.length ? `${path}<${args.join(", ")}>` : path;
}

function constArgument(value: bigint, declared: string | undefined): string {
  return declared === "bool" ? `${value === 1n}` : declared === "char" ? charDebug(Number(value)) : `${value}`;
}

function withoutDefaults(def: AdtTy["def"], args: readonly Ty[]): readonly Ty[] {
  const lowering = new ItemLowering(def);
  const isDefault = (arg: Ty, index: number): boolean => {
    const param = def.item.generics.params[index];
    if (!param?.default) return false;
    const fallback = param.kind === "type"
      ? lowering.type(param.default)
      : lowerConstArg(lowering, param.default, lowering.type(param.type));
    return monomorphize(fallback, args) === arg;
  };
  return args.slice(0, args.findLastIndex((arg, index) => !isDefault(arg, index)) + 1);
}

function spellAdt({ def, args }: AdtTy, spelling: Spelling): string {
  const { lifetimes, params } = def.item.generics;
  const texts = (spelling.isSource ? args : withoutDefaults(def, args)).map((arg, index) => {
    const param = params[index];
    if (arg.kind !== "const" || param?.kind !== "const") return spellType(arg, spelling);
    return constArgument(arg.data, param.type.kind === "path" ? param.type.path.segments.at(-1)?.name : undefined);
  });
  return withArguments(spelling.pathOf(def), [...lifetimes.map(() => "'_"), ...texts]);
}

function signature(inputs: readonly Ty[], output: Ty | undefined, spelling: Spelling, isVariadic = false): string {
  const list = [...inputs.map((input) => spellType(input, spelling)), ...isVariadic ? ["..."] : []];
  return `(${list.join(", ")})${output && !isUnit(output) ? ` -> ${spellType(output, spelling)}` : ""}`;
}

function spellFnPointer({ data, args }: FnPtrTy, spelling: Spelling): string {
  const prefix = (data.isUnsafe ? "unsafe " : "") + (data.abi === "Rust" ? "" : `extern "${data.abi}" `);
  return `${prefix}fn${signature(args.slice(0, -1), args.at(-1), spelling, data.isVariadic)}`;
}

function spellDyn(ty: DynTy, spelling: Spelling): string {
  const spell = (ty: Ty): string => spellType(ty, spelling);
  const values = ty.args.filter((bound) => bound.def.kind === "type");
  const traits = ty.args.filter((bound) => bound.def.kind === "trait").map(({ def, args }, index) => {
    if (def.crate.isLibrary && /^Fn(Mut|Once)?$/.test(def.name)) {
      return spelling.pathOf(def) + signature(args[0]!.args, values[0]?.args.at(-1), spelling);
    }
    const given = args.map(spell);
    const named = index === 0 ? values.map((value) => `${value.def.name} = ${spell(value.args.at(-1)!)}`) : [];
    return withArguments(spelling.pathOf(def), [...given, ...named]);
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
      return `&${spelling.bound?.shift() ? "'_ " : ""}${ty.data ? "mut " : ""}${spell(ty.args[0])}`;
    case "ptr":
      return `*${ty.data ? "mut" : "const"} ${spell(ty.args[0])}`;
    case "array":
      return `[${spell(ty.args[0])}; ${spell(ty.args[1])}]`;
    case "slice":
      return `[${spell(ty.args[0])}]`;
    case "tuple":
      return `(${ty.args.map(spell).join(", ")}${ty.args.length === 1 ? "," : ""})`;
    case "fnPtr":
      return spellFnPointer(ty, { ...spelling, bound: spelling.lifetimes?.within(ty) });
    case "dyn":
      return spellDyn(ty, { ...spelling, bound: spelling.lifetimes?.within(ty) });
    case "fnItem":
    case "closure":
      return spelling.nameless(ty);
    default:
      return displayTy(ty);
  }
}
