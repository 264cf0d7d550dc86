// Converts between an enum's variants and the bits of its tag.
import type { AdtDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { type AdtTy, discriminantsOf } from "../types/mod.ts";
import type { Layout } from "./layout.ts";
import { maxUnsigned } from "./scalars.ts";

/** The unsigned bits that the tag holds for `variant`; null if that variant writes no tag. */
export function tagOfVariant({ encoding, ty }: Layout, variant: number): bigint | null {
  if (encoding.kind === "single") return null;
  const mask = maxUnsigned(encoding.tag.scalar.size);
  if (encoding.kind === "direct") return discriminantsOf((ty as AdtTy).def)[variant]! & mask;
  return variant === encoding.untagged ? null : (encoding.nicheStart + BigInt(variant - encoding.first)) & mask;
}

const discriminantIndexes = sessionCache<AdtDef, ReadonlyMap<bigint, number>>();

function variantsByDiscriminant(def: AdtDef): ReadonlyMap<bigint, number> {
  let index = discriminantIndexes(def.crate.session).get(def);
  if (!index) {
    discriminantIndexes(def.crate.session).set(
      def,
      index = new Map(discriminantsOf(def).map((value, at) => [value, at])),
    );
  }
  return index;
}

/** The variant, inhabited or not, that a tag's unsigned `bits` stand for; null if there is none. */
export function variantOfTag({ encoding, ty }: Layout, bits: bigint): number | null {
  if (encoding.kind === "single") return encoding.variant;
  const { size, isSigned } = encoding.tag.scalar;
  if (encoding.kind === "direct") {
    return variantsByDiscriminant((ty as AdtTy).def).get(isSigned ? BigInt.asIntN(size * 8, bits) : bits) ?? null;
  }
  const relative = (bits - encoding.nicheStart) & maxUnsigned(size);
  if (relative > encoding.last - encoding.first) return encoding.untagged;
  const variant = encoding.first + Number(relative);
  return variant === encoding.untagged ? null : variant;
}
