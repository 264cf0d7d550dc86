// How values lie in memory. Sizes, field order and niches equal rustc's.
import type { Ty } from "../types/mod.ts";

/** A number or pointer, with the values it may take: `start..=end` as unsigned bits, which may wrap around. */
export interface Scalar {
  readonly kind: "int" | "float" | "pointer";
  readonly size: number;
  readonly isSigned: boolean;
  readonly start: bigint;
  readonly end: bigint;
}

export interface PlacedScalar {
  readonly offset: number;
  readonly scalar: Scalar;
}

export interface FieldLayout {
  readonly offset: number;
  readonly layout: Layout;
}

export interface VariantLayout {
  /** In order of declaration. An unsized last field's offset is still to be rounded up to its dynamic alignment. */
  readonly fields: readonly FieldLayout[];
  readonly isUninhabited: boolean;
}

export type TagEncoding =
  /** No tag: every value is this variant. */
  | { readonly kind: "single"; readonly variant: number }
  /** The tag is the discriminant, truncated. */
  | { readonly kind: "direct"; readonly tag: PlacedScalar }
  /** Variant `v` in `first..=last` is stored as `nicheStart + v - first`, wrapping; all else means `untagged`. */
  | {
    readonly kind: "niche";
    readonly tag: PlacedScalar;
    readonly untagged: number;
    readonly first: number;
    readonly last: number;
    readonly nicheStart: bigint;
  };

export interface Layout {
  readonly ty: Ty;
  /** In bytes, exact below 2^53. For an unsized type, the size before its tail. */
  readonly size: number;
  /** `size`, exact however large. */
  readonly exactSize: bigint;
  readonly align: number;
  /** What a pointer to this type carries in its second word. */
  readonly metadata: "none" | "length" | "vtable";
  readonly isUninhabited: boolean;
  /** Set if the whole value is one scalar: a primitive, a thin pointer, a fieldless enum, or a wrapper of one. */
  readonly scalar: Scalar | null;
  /** The scalar with the most spare values. */
  readonly niche: PlacedScalar | null;
  /** One for each variant of an enum, one for a struct, union, tuple or closure, and else none. */
  readonly variants: readonly VariantLayout[];
  readonly encoding: TagEncoding;
  /** Of an array, slice or `str`. */
  readonly element: Layout | null;
}
