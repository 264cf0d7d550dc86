// Definitions: what names resolve to, and the keys of most queries. The resolver creates them.
import type { Span } from "../diagnostics/mod.ts";
import type { Crate } from "./session.ts";
import type { ast } from "./syntax/mod.ts";

interface DefBase {
  /** Unique in the session, in order of creation. */
  readonly id: number;
  /** Empty for impls, blocks, closures and anonymous constants. */
  readonly name: string;
  /** The lexically enclosing definition; null for a crate's root. */
  readonly parent: Def | null;
  readonly crate: Crate;
  /** The whole definition, without attributes. */
  readonly span: Span;
  /** Outer and inner attributes, after `cfg_attr`. */
  readonly attrs: readonly ast.Attribute[];
  /** For `query` alone: a weak map with an entry for every definition keeps the garbage collector busy. */
  answers: unknown[] | null;
}

/** A `mod`, a crate's root, or (with an empty name) a block that declares items. */
export interface ModuleDef extends DefBase {
  readonly kind: "module";
}

export interface AdtDef extends DefBase {
  readonly kind: "adt";
  readonly item: ast.AdtItem;
  /** After `cfg`. A struct or union has one. */
  readonly variants: readonly VariantDef[];
}

/** Also the constructor, in the value namespace, of a unit or tuple variant or struct. */
export interface VariantDef extends DefBase {
  readonly kind: "variant";
  readonly parent: AdtDef;
  readonly index: number;
  /** Its `fields` are those left after `cfg`. */
  readonly item: ast.Variant;
}

/** Free, foreign or associated; the `parent` of an associated item is its impl or trait. */
export interface FnDef extends DefBase {
  readonly kind: "fn";
  readonly item: ast.FnItem;
  /** The ABI of the enclosing extern block. */
  readonly foreignAbi: string | null;
}

export interface ConstDef extends DefBase {
  readonly kind: "const";
  readonly item: ast.ConstItem;
}

export interface StaticDef extends DefBase {
  readonly kind: "static";
  readonly item: ast.ConstItem;
  readonly isForeign: boolean;
}

/** A type alias, or an associated type. */
export interface TypeDef extends DefBase {
  readonly kind: "type";
  readonly item: ast.TypeItem;
}

export interface TraitDef extends DefBase {
  readonly kind: "trait";
  readonly item: ast.TraitItem;
}

export interface ImplDef extends DefBase {
  readonly kind: "impl";
  readonly item: ast.ImplItem;
  /** Written by a built-in derive. */
  readonly isDerived: boolean;
}

/** An array length, const argument or discriminant. */
export interface AnonConstDef extends DefBase {
  readonly kind: "anonConst";
  readonly parent: Def;
  readonly arg: ast.ConstArg;
}

/** Typed with its parent's body, whose generic parameters it shares. */
export interface InlineConstDef extends DefBase {
  readonly kind: "inlineConst";
  readonly parent: BodyOwner;
}

/** Typed with its parent's body, whose generic parameters it shares. */
export interface ClosureDef extends DefBase {
  readonly kind: "closure";
  readonly parent: BodyOwner;
}

export type AssocDef = FnDef | ConstDef | TypeDef;
export type ItemDef = AdtDef | FnDef | ConstDef | StaticDef | TypeDef | TraitDef | ImplDef;
export type BodyOwner = FnDef | ConstDef | StaticDef | AnonConstDef | InlineConstDef | ClosureDef;
export type Def = ModuleDef | VariantDef | ItemDef | AnonConstDef | InlineConstDef | ClosureDef;

/** A variable that a pattern binds. */
export interface Local {
  readonly name: string;
  readonly span: Span;
}

export type PathTarget =
  | Def
  | { readonly kind: "local"; readonly local: Local }
  | { readonly kind: "genericParam"; readonly owner: ItemDef; readonly param: ast.GenericParam }
  /** `Self`, as a type or as a constructor. */
  | { readonly kind: "selfType"; readonly owner: AdtDef | TraitDef | ImplDef }
  | { readonly kind: "primitive"; readonly name: string }
  | ast.Broken;

/**
 * The first `length` segments name `target`; the rest depend on types. Resolution goes through modules and to an
 * enum's variants, and stops at any other type and at a trait: in `Trait::CONST` and `Vec::new`, `length` is 1.
 */
export interface PathResolution {
  readonly target: PathTarget;
  readonly length: number;
}

/** A place in the program, as far as names are concerned. */
export interface NameScope {
  /** The traits in scope here that declare an item of this name. */
  traitsDeclaring(name: string): readonly TraitDef[];
  /** Why a trait or name that kiln cannot see might be in scope here, such as an import it lacks; else null. */
  blindSpot(): string | null;
  /** Whether this place may use a field or inherent item that `owner` declares with `visibility`. */
  canAccess(visibility: ast.Visibility, owner: Def): boolean;
}

/** The name of an item of kiln's own library, by which the compiler knows `Box`, `UnsafeCell` or `Copy`. */
export function libraryName(def: Def): string | null {
  return def.crate.isLibrary ? def.name : null;
}

export function findAttribute(attrs: readonly ast.Attribute[], name: string): ast.Attribute | undefined {
  return attrs.find((attribute) => attribute.name === name);
}
