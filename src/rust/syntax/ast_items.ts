// Items. Function bodies and the members of impls and traits stay token trees until a query needs them.
import type { Diagnostic, Span } from "../../diagnostics/mod.ts";
import type { Attribute, Bound, ConstArg, Ident, MacroCall, Path, Pattern, Type } from "./ast.ts";
import type { Group, TokenTree } from "./token.ts";

export type Visibility =
  | { readonly kind: "private" | "public" }
  /** `pub(crate)`, `pub(super)`, `pub(self)` and `pub(in path)`. */
  | { readonly kind: "restricted"; readonly path: Path };

export type GenericParam =
  | {
    readonly kind: "type";
    readonly attrs: readonly Attribute[];
    readonly name: Ident;
    readonly bounds: Bound[];
    default: Type | null;
  }
  | {
    readonly kind: "const";
    readonly attrs: readonly Attribute[];
    readonly name: Ident;
    type: Type;
    default: ConstArg | null;
  };

export interface WherePredicate {
  type: Type;
  readonly bounds: Bound[];
}

/** Lifetimes are kept apart: types do not carry them. */
export interface Generics {
  params: GenericParam[];
  readonly lifetimes: Ident[];
  /** The names of those that are declared to outlive `'static`. Other bounds on lifetimes are dropped. */
  staticLifetimes?: string[];
  /** The first that is written after a type or const parameter. */
  misplacedLifetime?: Span;
  readonly predicates: WherePredicate[];
}

export interface Param {
  readonly attrs: readonly Attribute[];
  /** `&mut self` is spelt out as `self: &mut Self`; an unnamed parameter is `_`. */
  pattern: Pattern;
  type: Type;
  readonly span: Span;
}

export interface Field {
  readonly attrs: readonly Attribute[];
  readonly visibility: Visibility;
  readonly name: Ident | null;
  type: Type;
  readonly span: Span;
}

export type VariantShape = "unit" | "tuple" | "named";

export interface Variant {
  readonly attrs: readonly Attribute[];
  readonly name: Ident;
  readonly shape: VariantShape;
  fields: Field[];
  readonly discriminant: ConstArg | null;
  readonly span: Span;
}

export interface UseTree {
  readonly isGlobal: boolean;
  readonly prefix: Ident[];
  readonly kind: "single" | "glob" | "nested";
  readonly rename: Ident | null;
  readonly children: UseTree[];
  readonly span: Span;
}

interface ItemBase {
  attrs: readonly Attribute[];
  readonly visibility: Visibility;
  /** Without the attributes. */
  readonly span: Span;
  /** All that spells an item with attributes, those and its doc comments included, for procedural macros. */
  tokens?: readonly TokenTree[];
}

export interface FnItem extends ItemBase {
  readonly kind: "fn";
  readonly name: Ident;
  readonly generics: Generics;
  params: Param[];
  output: Type | null;
  readonly hasSelf: boolean;
  isConst: boolean;
  readonly isAsync: boolean;
  readonly isUnsafe: boolean;
  /** Marked `safe` in an extern block. */
  readonly isSafe: boolean;
  readonly isVariadic: boolean;
  /** `Rust` unless declared `extern`. */
  readonly abi: string;
  readonly body: Group | null;
}

export interface ConstItem extends ItemBase {
  readonly kind: "const" | "static";
  readonly name: Ident;
  type: Type;
  readonly isMut: boolean;
  readonly isSafe: boolean;
  /** The tokens between `=` and `;`. */
  readonly value: readonly TokenTree[] | null;
}

/** A struct or union has one variant, with the item's name. */
export interface AdtItem extends ItemBase {
  readonly kind: "struct" | "enum" | "union";
  readonly name: Ident;
  readonly generics: Generics;
  variants: Variant[];
}

/** A type alias or an associated type. */
export interface TypeItem extends ItemBase {
  readonly kind: "type";
  readonly name: Ident;
  readonly generics: Generics;
  readonly bounds: Bound[];
  type: Type | null;
}

export interface TraitItem extends ItemBase {
  readonly kind: "trait";
  readonly name: Ident;
  readonly generics: Generics;
  readonly supertraits: Bound[];
  readonly isUnsafe: boolean;
  readonly isAuto: boolean;
  readonly body: Group;
}

export interface ImplItem extends ItemBase {
  readonly kind: "impl";
  readonly generics: Generics;
  readonly trait: Path | null;
  selfType: Type;
  readonly isNegative: boolean;
  readonly isUnsafe: boolean;
  readonly body: Group;
}

export type Item =
  | FnItem
  | ConstItem
  | AdtItem
  | TypeItem
  | TraitItem
  | ImplItem
  | ItemBase & { readonly kind: "mod"; readonly name: Ident; readonly body: Group | null }
  | ItemBase & { readonly kind: "use"; readonly tree: UseTree }
  | ItemBase & { readonly kind: "externCrate"; readonly name: Ident; readonly rename: Ident | null }
  | ItemBase & { readonly kind: "externBlock"; readonly abi: string; readonly body: Group }
  | ItemBase & { readonly kind: "macroRules"; readonly name: Ident; readonly body: Group }
  | ItemBase & { readonly kind: "macro"; readonly call: MacroCall }
  /** `name` is set when the parser got that far, so that uses of the item add no error of their own. */
  | ItemBase & { readonly kind: "broken"; readonly name: Ident | null; readonly diagnostic: Diagnostic };
