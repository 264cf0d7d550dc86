// Types, without lifetimes. Const arguments are types too, so one list holds all generic arguments and one walk
// serves every kind. Types without inference variables are interned: compare them with `===`. Every type belongs to
// the `Types` of one session, even `u8`, so whatever is remembered about a type ends with that session.
//
// A type is a graph: a few lines can spell one that is exponentially large as a tree. So every walk over a type's
// parts keeps a `Seen`, or goes through `findInParts`.
import type { AdtDef, AnonConstDef, ClosureDef, Def, FnDef, TraitDef, TypeDef, VariantDef } from "../defs.ts";
import type { Crate, Session } from "../session.ts";
import type { ast } from "../syntax/mod.ts";

export const HAS_PARAM = 1;
export const HAS_INFER = 2;
/** Holds an associated type or an unevaluated constant. */
export const HAS_ALIAS = 4;
export const HAS_OPAQUE = 8;
export const HAS_ERROR = 16;
export const HAS_CLOSURE = 32;

interface TyOf<Kind extends string, Owner = null, Data = null, Args = readonly Ty[]> {
  readonly kind: Kind;
  readonly def: Owner;
  readonly data: Data;
  readonly args: Args;
  readonly id: number;
  readonly flags: number;
  /** Its size as a tree, in which a bound variable counts as one. Inexact when vast. */
  readonly weight: number;
  readonly types: Types;
}

export interface IntInfo {
  readonly name: string;
  readonly bits: number;
  readonly isSigned: boolean;
}

export interface ParamInfo {
  readonly index: number;
  readonly name: string;
  /** Sized by its own declaration. If not, a `where` clause may still make it so. */
  readonly isSized: boolean;
}

export interface FnHeader {
  readonly isUnsafe: boolean;
  readonly abi: string;
  readonly isVariadic: boolean;
}

/** The `impl Trait` in a function's return type. */
export interface OpaqueSite {
  readonly index: number;
  readonly node: Extract<ast.Type, { kind: "impl" }>;
}

export interface InferVar {
  /** `type` also serves for const arguments. */
  readonly sort: "type" | "int" | "float";
  value: Ty | null;
}

export type IntTy = TyOf<"int", null, IntInfo>;
export type FloatTy = TyOf<"float", null, 32 | 64>;
export type AdtTy = TyOf<"adt", AdtDef>;
/** `data` is true for `&mut` and `*mut`. */
export type PointerTy = TyOf<"ref" | "ptr", null, boolean, readonly [Ty]>;
export type ArrayTy = TyOf<"array", null, null, readonly [element: Ty, length: Ty]>;
export type FnItemTy = TyOf<"fnItem", FnDef | VariantDef>;
/** `args` are the inputs, then the output. */
export type FnPtrTy = TyOf<"fnPtr", null, FnHeader>;
/** `args` are those of the enclosing item. */
export type ClosureTy = TyOf<"closure", ClosureDef>;
/** `args` are the principal trait if any, then associated types, then auto traits, each group in a fixed order. */
export type DynTy = TyOf<"dyn", null, null, readonly DynBound[]>;
/** A trait with its arguments after `Self`, or an associated type with those and then its value. */
export type DynBound = TyOf<"dynBound", TraitDef | TypeDef>;
export type ParamTy = TyOf<"param", null, ParamInfo>;
/** `<args[0] as Trait<…>>::Name<…>`. */
export type ProjectionTy = TyOf<"projection", TypeDef>;
export type OpaqueTy = TyOf<"opaque", FnDef, OpaqueSite>;
/** The value of a const argument: an integer, a char's code, or 0 and 1 for a bool. */
export type ConstTy = TyOf<"const", null, bigint>;
export type InferTy = TyOf<"infer", null, InferVar>;

export type Ty =
  | TyOf<"bool">
  | TyOf<"char">
  | TyOf<"str">
  | TyOf<"never">
  | TyOf<"error">
  | IntTy
  | FloatTy
  | AdtTy
  | PointerTy
  | ArrayTy
  | TyOf<"slice", null, null, readonly [Ty]>
  | TyOf<"tuple">
  | FnItemTy
  | FnPtrTy
  | ClosureTy
  | DynTy
  | DynBound
  | ParamTy
  | ProjectionTy
  | OpaqueTy
  | ConstTy
  | TyOf<"unevaluated", AnonConstDef>
  | InferTy;

export const NO_ARGS: readonly Ty[] = [];

const OWN_FLAGS: Partial<Record<Ty["kind"], number>> = {
  param: HAS_PARAM,
  infer: HAS_INFER,
  projection: HAS_ALIAS,
  unevaluated: HAS_ALIAS,
  opaque: HAS_OPAQUE,
  error: HAS_ERROR,
  closure: HAS_CLOSURE,
};

function dataKey(kind: Ty["kind"], data: unknown): string {
  switch (kind) {
    case "int":
      return (data as IntInfo).name;
    case "fnPtr": {
      const header = data as FnHeader;
      return `${header.isUnsafe}${header.abi}${header.isVariadic}`;
    }
    case "param": {
      const { index, name, isSized } = data as ParamInfo;
      return `${index}${isSized ? "" : "?"}${name}`;
    }
    case "opaque":
      return `${(data as OpaqueSite).index}`;
    default:
      return data === null ? "" : `${data}`;
  }
}

const INTEGER_NAMES = ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

const RECENT_TYPES = 1 << 13;

function areSame(a: readonly Ty[], b: readonly Ty[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** The types of one session. It makes those that have neither a definition nor a part to lead to it. */
export class Types {
  readonly #interned = new Map<string, Ty>();
  /** The latest type for each hash. It answers most requests without the cost of spelling a key. */
  readonly #recent: (Ty | undefined)[] = new Array(RECENT_TYPES);
  #count = 0;

  readonly bool: Ty = this.make("bool", null, null, NO_ARGS);
  readonly char: Ty = this.make("char", null, null, NO_ARGS);
  readonly str: Ty = this.make("str", null, null, NO_ARGS);
  readonly never: Ty = this.make("never", null, null, NO_ARGS);
  /** Stands in after a reported mistake, inside type inference only. */
  readonly error: Ty = this.make("error", null, null, NO_ARGS);
  readonly unit: Ty = this.tuple(NO_ARGS);
  readonly f64: FloatTy = this.make("float", null, 64, NO_ARGS);
  readonly u8: IntTy;
  readonly i32: IntTy;
  readonly usize: IntTy;
  readonly isize: IntTy;
  readonly integers: readonly IntTy[];
  /** By name. */
  readonly primitives: ReadonlyMap<string, Ty>;

  constructor(readonly session: Session) {
    this.integers = INTEGER_NAMES.map((name) => {
      const bits = name.endsWith("size") ? 8 * session.target.pointerSize : Number(name.slice(1));
      return this.make<IntTy>("int", null, { name, bits, isSigned: name.startsWith("i") }, NO_ARGS);
    });
    this.primitives = new Map<string, Ty>([
      ...this.integers.map((ty) => [ty.data.name, ty] as const),
      ["f32", this.make("float", null, 32, NO_ARGS)],
      ["f64", this.f64],
      ["bool", this.bool],
      ["char", this.char],
      ["str", this.str],
    ]);
    this.u8 = this.primitives.get("u8") as IntTy;
    this.i32 = this.primitives.get("i32") as IntTy;
    this.usize = this.primitives.get("usize") as IntTy;
    this.isize = this.primitives.get("isize") as IntTy;
  }

  tuple(elements: readonly Ty[]): Ty {
    return this.make("tuple", null, null, elements);
  }

  param(index: number, name: string, isSized = false): ParamTy {
    return this.make("param", null, { index, name, isSized }, NO_ARGS);
  }

  constant(value: bigint): ConstTy {
    return this.make("const", null, value, NO_ARGS);
  }

  dyn(bounds: readonly DynBound[]): DynTy {
    return this.make("dyn", null, null, bounds);
  }

  infer(variable: InferVar): InferTy {
    return this.make("infer", null, variable, NO_ARGS);
  }

  /** Drops the types that mention one of `crates`, and with them all that is remembered about them. */
  forget(crates: ReadonlySet<Crate>): void {
    this.#recent.fill(undefined);
    const dropped = new Set<Ty>();
    // A type's parts were made before it.
    for (const [key, ty] of this.#interned) {
      if (!(ty.def && crates.has(ty.def.crate)) && !ty.args.some((arg) => dropped.has(arg))) continue;
      dropped.add(ty);
      this.#interned.delete(key);
    }
  }

  /** For this file alone. */
  make<T extends Ty>(kind: T["kind"], def: Def | null, data: unknown, args: readonly Ty[]): T {
    let flags = OWN_FLAGS[kind] ?? 0;
    let weight = 1;
    let hash = def ? def.id : kind.length + (data === true ? 64 : 0);
    for (const arg of args) {
      hash = (hash * 199 + arg.id) & (RECENT_TYPES - 1);
      flags |= arg.flags;
      weight += arg.weight;
    }
    const types = this as Types;
    if (flags & HAS_INFER) return { kind, def, data, args, id: this.#count++, flags, weight, types } as T;
    const recent = this.#recent[hash &= RECENT_TYPES - 1];
    if (recent?.kind === kind && recent.def === def && recent.data === data && areSame(recent.args, args)) {
      return recent as T;
    }
    let key = `${kind}${def ? def.id : ""}:${dataKey(kind, data)}`;
    for (const arg of args) key += `,${arg.id}`;
    let ty = this.#interned.get(key);
    if (!ty) this.#interned.set(key, ty = { kind, def, data, args, id: this.#count++, flags, weight, types } as T);
    return this.#recent[hash] = ty as T;
  }
}

function named<T extends Ty>(kind: T["kind"], def: Def, args: readonly Ty[], data: unknown = null): T {
  return def.crate.session.types.make(kind, def, data, args);
}

export const SAFE_RUST_FN: FnHeader = { isUnsafe: false, abi: "Rust", isVariadic: false };

export const refTy = (pointee: Ty, isMut: boolean): PointerTy => pointee.types.make("ref", null, isMut, [pointee]);
export const ptrTy = (pointee: Ty, isMut: boolean): PointerTy => pointee.types.make("ptr", null, isMut, [pointee]);
export const arrayTy = (element: Ty, length: Ty): ArrayTy => element.types.make("array", null, null, [element, length]);
export const sliceTy = (element: Ty): Ty => element.types.make("slice", null, null, [element]);
export const fnPtrTy = (inputs: readonly Ty[], output: Ty, header: FnHeader): FnPtrTy =>
  output.types.make("fnPtr", null, header, [...inputs, output]);
export const adtTy = (def: AdtDef, args: readonly Ty[]): AdtTy => named("adt", def, args);
export const fnItemTy = (def: FnDef | VariantDef, args: readonly Ty[]): FnItemTy => named("fnItem", def, args);
export const closureTy = (def: ClosureDef, args: readonly Ty[]): ClosureTy => named("closure", def, args);
export const dynBound = (def: TraitDef | TypeDef, args: readonly Ty[]): DynBound => named("dynBound", def, args);
export const projectionTy = (def: TypeDef, args: readonly Ty[]): ProjectionTy => named("projection", def, args);
export const opaqueTy = (def: FnDef, site: OpaqueSite, args: readonly Ty[]): OpaqueTy =>
  named("opaque", def, args, site);
export const unevaluatedTy = (def: AnonConstDef, args: readonly Ty[]): Ty => named("unevaluated", def, args);

/** `ty` with `transform` applied to each of its direct arguments. */
export function mapArgs(ty: Ty, transform: (arg: Ty) => Ty): Ty {
  let changed: Ty[] | null = null;
  for (let index = 0; index < ty.args.length; index++) {
    const arg = transform(ty.args[index]!);
    if (arg !== ty.args[index]) (changed ??= ty.args.slice())[index] = arg;
  }
  return changed ? ty.types.make(ty.kind, ty.def, ty.data, changed) : ty;
}

/** Most walks are over before a table would pay. */
const UNRECORDED_STEPS = 48;

/** What one walk has made of the parts that it has finished. */
export class Seen<Answer> {
  #steps = 0;
  #answers: Map<Ty, Answer> | undefined;

  get(ty: Ty): Answer | undefined {
    return this.#answers?.get(ty);
  }

  set(ty: Ty, answer: Answer): Answer {
    if (++this.#steps > UNRECORDED_STEPS) (this.#answers ??= new Map()).set(ty, answer);
    return answer;
  }
}

/** Puts `args[i]` in place of parameter `i`. The result may need normalising. */
export function substitute(ty: Ty, args: readonly Ty[], seen?: Seen<Ty>): Ty {
  if (!(ty.flags & HAS_PARAM)) return ty;
  if (ty.kind === "param") return args[ty.data.index] ?? ty;
  seen ??= new Seen();
  return seen.get(ty) ?? seen.set(ty, mapArgs(ty, (arg) => substitute(arg, args, seen)));
}

/** The first truthy result of `test` for `ty` or a part of it. With `flags`, parts that have none of them are passed. */
export function findInParts<Found>(ty: Ty, test: (part: Ty) => Found, flags = 0): Found | null {
  const seen = new Seen<true>();
  const search = (part: Ty): Found | null => {
    if ((flags && !(part.flags & flags)) || seen.get(part)) return null;
    let found: Found | null = test(part);
    for (let index = 0; !found && index < part.args.length; index++) found = search(part.args[index]!);
    seen.set(part, true);
    return found || null;
  };
  return search(ty);
}

/** The flags of all of `types` together. */
export function flagsOf(types: readonly Ty[]): number {
  let flags = 0;
  for (const ty of types) flags |= ty.flags;
  return flags;
}

export function isUnit(ty: Ty): boolean {
  return ty === ty.types.unit;
}

export function isUnion(ty: Ty): boolean {
  return ty.kind === "adt" && ty.def.item.kind === "union";
}

export function isBox(ty: Ty): boolean {
  return ty.kind === "adt" && ty.def.name === "Box" && ty.def.crate.isLibrary;
}
