// Which types can live in registers, and as which scalars.
import { type Layout, metadataOf, type PlacedScalar } from "../../rust/layout/mod.ts";
import { sessionCache } from "../../rust/mod.ts";
import { isUnion } from "../../rust/types/mod.ts";

const MAX_LEAVES = 12;
const MAX_VARIANTS_WITH_DATA = 8;

/** One register's worth of a value, and where it lies in memory. */
export interface Leaf {
  readonly offset: number;
  readonly size: number;
  readonly kind: "unsigned" | "signed" | "pointer";
}

export interface RegisterShape {
  /** An enum has its tag and the leaves of all variants; those of the other variants hold no meaning. */
  readonly leaves: readonly Leaf[];
  /**
   * One or two scalars without padding, which rustc too reads whole, so that registers lose nothing. Other shapes can hold only
   * well-formed values.
   */
  readonly isImmediate: boolean;
  readonly scalarCount: number;
  /** Whether some of its leaves belong to only some variants. */
  readonly hasVariants: boolean;
}

const EMPTY: RegisterShape = { leaves: [], isImmediate: true, scalarCount: 0, hasVariants: false };
const shapes = sessionCache<Layout, RegisterShape | null>();

/** Of a scalar within `whole`. The low half of a 128-bit number comes first, wherever it lies. */
export function scalarLeaves(whole: Layout, { offset, scalar }: PlacedScalar): Leaf[] {
  if (scalar.kind === "pointer") return [{ offset, size: scalar.size, kind: "pointer" }];
  if (scalar.size === 16) {
    const halves: Leaf[] = [{ offset, size: 8, kind: "unsigned" }, { offset: offset + 8, size: 8, kind: "unsigned" }];
    return whole.ty.types.session.target.isBigEndian ? halves.reverse() : halves;
  }
  return [{ offset, size: scalar.size, kind: scalar.isSigned && scalar.size < 8 ? "signed" : "unsigned" }];
}

/** The place among `leaves` of a leaf of a part that starts at `offset`. */
export function leafIndex(leaves: readonly Leaf[], leaf: Leaf, offset: number): number {
  return leaves.findIndex((own) =>
    own.offset === leaf.offset + offset && own.size === leaf.size && own.kind === leaf.kind
  );
}

function widePointerShape(layout: Layout): RegisterShape {
  const kind = metadataOf(layout.ty.args[0]!) === "vtable" ? "pointer" : "unsigned";
  const size = layout.size / 2;
  const leaves: Leaf[] = [{ offset: 0, size, kind: "pointer" }, { offset: size, size, kind }];
  return { leaves, isImmediate: true, scalarCount: 2, hasVariants: false };
}

/** An enum such as `Result<u32, u32>`: a tag, and one scalar that all its variants share. */
function isTaggedPair({ encoding, variants }: Layout, leaves: readonly Leaf[]): boolean {
  return encoding.kind === "direct" && leaves.length === 2 &&
    variants.every(({ fields }) => fields.some(({ layout }) => layout.scalar !== null));
}

function isPacked({ ty, align }: Layout, leaves: readonly Leaf[]): boolean {
  const { int, float } = ty.types.session.target.aligns;
  return leaves.some(({ size }) => Math.min(int[size]!, float[size] ?? Infinity) > align);
}

function compoundShape(layout: Layout): RegisterShape | null {
  const { encoding } = layout;
  const leaves = encoding.kind === "single" ? [] : scalarLeaves(layout, encoding.tag);
  let scalarCount = 0;
  let variantsWithData = 0;
  let hasVariants = encoding.kind !== "single";
  for (const { fields } of layout.variants) {
    if (fields.some((field) => field.layout.size > 0) && ++variantsWithData > MAX_VARIANTS_WITH_DATA) return null;
    for (const { offset, layout: field } of fields) {
      const shape = shapeOf(field);
      if (!shape) return null;
      scalarCount += shape.scalarCount;
      hasVariants ||= shape.hasVariants;
      for (const leaf of shape.leaves) {
        if (leafIndex(leaves, leaf, offset) < 0) leaves.push({ ...leaf, offset: leaf.offset + offset });
      }
      if (leaves.length > MAX_LEAVES) return null;
    }
  }
  if (layout.scalar) return { leaves, isImmediate: true, scalarCount: 1, hasVariants: false };
  const isDense = leaves.reduce((sum, { size }) => sum + size, 0) === layout.size;
  if (isDense && isTaggedPair(layout, leaves)) return { leaves, isImmediate: true, scalarCount: 2, hasVariants: false };
  const isPair = isDense && scalarCount === 2 && !hasVariants && !isPacked(layout, leaves);
  return { leaves, isImmediate: isPair, scalarCount, hasVariants };
}

function computeShape(layout: Layout): RegisterShape | null {
  if (layout.metadata !== "none") return null;
  if (layout.size === 0) return EMPTY;
  if (layout.element || isUnion(layout.ty)) return null;
  if (layout.variants.length > 0) return compoundShape(layout);
  if (!layout.scalar) return widePointerShape(layout);
  const leaves = scalarLeaves(layout, { offset: 0, scalar: layout.scalar });
  return { leaves, isImmediate: true, scalarCount: 1, hasVariants: false };
}

/** Null for what must stay in memory: arrays, unions, and anything large. */
export function shapeOf(layout: Layout): RegisterShape | null {
  let shape = shapes(layout.ty.types.session).get(layout);
  if (shape === undefined) shapes(layout.ty.types.session).set(layout, shape = computeShape(layout));
  return shape;
}

/** A leaf's register contents, from bits that may have anything above them. */
export function leafValue(leaf: Leaf, bits: bigint): bigint {
  if (leaf.kind === "signed") return BigInt.asUintN(64, BigInt.asIntN(8 * leaf.size, bits));
  return BigInt.asUintN(8 * leaf.size, bits);
}
