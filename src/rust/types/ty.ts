// Types, without lifetimes. Const arguments are types too, so one list holds all generic arguments and one walk
// serves every kind. Types without inference variables are interned: compare them with `===`.
import { Failure, unsupported } from "../../diagnostics/diagnostic.ts";
import { NO_SPAN } from "../../diagnostics/span.ts";
import type { AdtDef, AnonConstDef, ClosureDef, Def, FnDef, TraitDef, TypeDef, VariantDef } from "../defs.ts";
import type * as ast from "../syntax/ast.ts";

export const HAS_PARAM = 1;
export const HAS_INFER = 2;
/** Holds an associated type or an unevaluated constant. */
export const HAS_ALIAS = 4;
export const HAS_OPAQUE = 8;
export const HAS_ERROR = 16;
export const HAS_CLOSURE = 32;

interface Shape<Kind extends string, Owner = null, Data = null, Args = readonly Ty[]> {
  readonly kind: Kind;
  readonly def: Owner;
  readonly data: Data;
  readonly args: Args;
  readonly id: number;
  readonly flags: number;
  /** How many parts a walk visits: those with flags, each time they occur. */
  readonly weight: number;
  /** Where types built from this one are interned; null while it mentions no definition. */
  readonly table: Map<string, unknown> | null;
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

export type IntTy = Shape<"int", null, IntInfo>;
export type FloatTy = Shape<"float", null, 32 | 64>;
export type AdtTy = Shape<"adt", AdtDef>;
/** `data` is true for `&mut` and `*mut`. */
export type PointerTy = Shape<"ref" | "ptr", null, boolean, readonly [Ty]>;
export type ArrayTy = Shape<"array", null, null, readonly [element: Ty, length: Ty]>;
export type FnItemTy = Shape<"fnItem", FnDef | VariantDef>;
/** `args` are the inputs, then the output. */
export type FnPtrTy = Shape<"fnPtr", null, FnHeader>;
/** `args` are those of the enclosing item. */
export type ClosureTy = Shape<"closure", ClosureDef>;
/** `args` are the principal trait if any, then associated types, then auto traits, each group in a fixed order. */
export type DynTy = Shape<"dyn", null, null, readonly DynBound[]>;
/** A trait with its arguments after `Self`, or an associated type with those and then its value. */
export type DynBound = Shape<"dynBound", TraitDef | TypeDef>;
export type ParamTy = Shape<"param", null, ParamInfo>;
/** `<args[0] as Trait<…>>::Name<…>`. */
export type ProjectionTy = Shape<"projection", TypeDef>;
export type OpaqueTy = Shape<"opaque", FnDef, OpaqueSite>;
/** The value of a const argument: an integer, a char's code, or 0 and 1 for a bool. */
export type ConstTy = Shape<"const", null, bigint>;
export type InferTy = Shape<"infer", null, InferVar>;

export type Ty =
  | Shape<"bool">
  | Shape<"char">
  | Shape<"str">
  | Shape<"never">
  | Shape<"error">
  | IntTy
  | FloatTy
  | AdtTy
  | PointerTy
  | ArrayTy
  | Shape<"slice", null, null, readonly [Ty]>
  | Shape<"tuple">
  | FnItemTy
  | FnPtrTy
  | ClosureTy
  | DynTy
  | DynBound
  | ParamTy
  | ProjectionTy
  | OpaqueTy
  | ConstTy
  | Shape<"unevaluated", AnonConstDef>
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

/** Shared parts let a few lines spell a type that is exponentially large. */
export const MAX_WEIGHT = 1 << 16;

export function weightFailure(): Failure {
  return new Failure(unsupported(NO_SPAN, `a generic or inferred type of ${MAX_WEIGHT} parts or more`));
}

const sharedTable = new Map<string, unknown>();
let nextId = 0;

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

function make<T extends Ty>(kind: T["kind"], def: Def | null, data: unknown, args: readonly Ty[]): T {
  let flags = OWN_FLAGS[kind] ?? 0;
  let weight = 0;
  let table = def ? def.crate.session.typeTable : null;
  for (const arg of args) {
    flags |= arg.flags;
    weight += arg.weight;
    table ??= arg.table;
  }
  if (flags) weight = Math.min(weight + 1, MAX_WEIGHT);
  if (flags & HAS_INFER) return { kind, def, data, args, id: nextId++, flags, weight, table } as T;
  let key = `${kind}${def ? def.id : ""}:${dataKey(kind, data)}`;
  for (const arg of args) key += `,${arg.id}`;
  const home = table ?? sharedTable;
  let ty = home.get(key);
  if (!ty) home.set(key, ty = { kind, def, data, args, id: nextId++, flags, weight, table });
  return ty as T;
}

function makeInt(name: string, bits: number): IntTy {
  return make("int", null, { name, bits, isSigned: name.startsWith("i") }, NO_ARGS);
}

export const BOOL: Ty = make("bool", null, null, NO_ARGS);
export const CHAR: Ty = make("char", null, null, NO_ARGS);
export const STR: Ty = make("str", null, null, NO_ARGS);
export const NEVER: Ty = make("never", null, null, NO_ARGS);
/** Stands in after a reported mistake, inside type inference only. */
export const ERROR: Ty = make("error", null, null, NO_ARGS);
export const UNIT: Ty = make("tuple", null, null, NO_ARGS);
export const F32: FloatTy = make("float", null, 32, NO_ARGS);
export const F64: FloatTy = make("float", null, 64, NO_ARGS);
export const U8: IntTy = makeInt("u8", 8);
export const U16: IntTy = makeInt("u16", 16);
export const U32: IntTy = makeInt("u32", 32);
export const U64: IntTy = makeInt("u64", 64);
export const U128: IntTy = makeInt("u128", 128);
export const USIZE: IntTy = makeInt("usize", 64);
export const I8: IntTy = makeInt("i8", 8);
export const I16: IntTy = makeInt("i16", 16);
export const I32: IntTy = makeInt("i32", 32);
export const I64: IntTy = makeInt("i64", 64);
export const I128: IntTy = makeInt("i128", 128);
export const ISIZE: IntTy = makeInt("isize", 64);

export const INT_TYPES: readonly IntTy[] = [U8, U16, U32, U64, U128, USIZE, I8, I16, I32, I64, I128, ISIZE];

export const PRIMITIVES: ReadonlyMap<string, Ty> = new Map<string, Ty>([
  ...INT_TYPES.map((ty) => [ty.data.name, ty] as const),
  ["f32", F32],
  ["f64", F64],
  ["bool", BOOL],
  ["char", CHAR],
  ["str", STR],
]);

export const SAFE_RUST_FN: FnHeader = { isUnsafe: false, abi: "Rust", isVariadic: false };

export const adtTy = (def: AdtDef, args: readonly Ty[]): AdtTy => make("adt", def, null, args);
export const refTy = (pointee: Ty, isMut: boolean): PointerTy => make("ref", null, isMut, [pointee]);
export const ptrTy = (pointee: Ty, isMut: boolean): PointerTy => make("ptr", null, isMut, [pointee]);
export const arrayTy = (element: Ty, length: Ty): ArrayTy => make("array", null, null, [element, length]);
export const sliceTy = (element: Ty): Ty => make("slice", null, null, [element]);
export const tupleTy = (elements: readonly Ty[]): Ty => make("tuple", null, null, elements);
export const fnItemTy = (def: FnDef | VariantDef, args: readonly Ty[]): FnItemTy => make("fnItem", def, null, args);
export const fnPtrTy = (inputs: readonly Ty[], output: Ty, header: FnHeader): FnPtrTy =>
  make("fnPtr", null, header, [...inputs, output]);
export const closureTy = (def: ClosureDef, args: readonly Ty[]): ClosureTy => make("closure", def, null, args);
export const dynTy = (bounds: readonly DynBound[]): DynTy => make("dyn", null, null, bounds);
export const dynBound = (def: TraitDef | TypeDef, args: readonly Ty[]): DynBound => make("dynBound", def, null, args);
export const paramTy = (index: number, name: string, isSized = false): ParamTy =>
  make("param", null, { index, name, isSized }, NO_ARGS);
export const projectionTy = (def: TypeDef, args: readonly Ty[]): ProjectionTy => make("projection", def, null, args);
export const opaqueTy = (def: FnDef, site: OpaqueSite, args: readonly Ty[]): OpaqueTy =>
  make("opaque", def, site, args);
export const constTy = (value: bigint): ConstTy => make("const", null, value, NO_ARGS);
export const unevaluatedTy = (def: AnonConstDef, args: readonly Ty[]): Ty => make("unevaluated", def, null, args);
export const inferTy = (variable: InferVar): InferTy => make("infer", null, variable, NO_ARGS);

/** `ty` with `transform` applied to each of its direct arguments. */
export function mapArgs(ty: Ty, transform: (arg: Ty) => Ty): Ty {
  if (ty.weight === MAX_WEIGHT) throw weightFailure();
  let changed: Ty[] | null = null;
  for (let index = 0; index < ty.args.length; index++) {
    const arg = transform(ty.args[index]!);
    if (arg !== ty.args[index]) (changed ??= ty.args.slice())[index] = arg;
  }
  return changed ? make(ty.kind, ty.def, ty.data, changed) : ty;
}

/** Puts `args[i]` in place of parameter `i`. The result may need normalising. */
export function substitute(ty: Ty, args: readonly Ty[]): Ty {
  if (!(ty.flags & HAS_PARAM)) return ty;
  return ty.kind === "param" ? args[ty.data.index] ?? ty : mapArgs(ty, (arg) => substitute(arg, args));
}

/** The flags of all of `types` together. */
export function flagsOf(types: readonly Ty[]): number {
  let flags = 0;
  for (const ty of types) flags |= ty.flags;
  return flags;
}

export function isUnion(ty: Ty): boolean {
  return ty.kind === "adt" && ty.def.item.kind === "union";
}

export function isBox(ty: Ty): boolean {
  return ty.kind === "adt" && ty.def.name === "Box" && ty.def.crate.isLibrary;
}
