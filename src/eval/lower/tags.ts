// Reading and writing which variant an enum holds, given its tag's registers.
import { type Layout, type TagEncoding, tagOfVariant } from "../../rust/layout/mod.ts";
import type { AdtDef } from "../../rust/mod.ts";
import { discriminantsOf, displayTy } from "../../rust/types/mod.ts";
import { type Block, type Detail, newBlock, NONE, type Value } from "../bytecode/instruction.ts";
import { Op } from "../bytecode/opcodes.ts";
import type { Builder } from "./builder.ts";
import { leafValue, scalarLeaves } from "./shape.ts";
import { emitSwitch } from "./switch.ts";

type NicheEncoding = Extract<TagEncoding, { kind: "niche" }>;

/** The tag's register contents for a variant; null if the variant stores no tag. */
export function tagValues(layout: Layout, variant: number): bigint[] | null {
  const bits = tagOfVariant(layout, variant);
  if (bits === null || layout.encoding.kind === "single") return null;
  return scalarLeaves(layout, layout.encoding.tag).map((leaf, index) => leafValue(leaf, bits >> BigInt(64 * index)));
}

export function discriminantsIn({ ty }: Layout): readonly bigint[] {
  return discriminantsOf(ty.def as AdtDef);
}

/** The tag less the niche's start, or anything too large if a 128-bit difference does not fit one register. */
function nicheIndex(builder: Builder, { tag: { scalar }, nicheStart }: NicheEncoding, tag: readonly Value[]): Value {
  const start = BigInt.asUintN(64, nicheStart);
  if (tag.length === 1) {
    const bits = scalar.kind === "pointer" ? builder.compute(Op.ToAddress, tag) : tag[0]!;
    return builder.compute(Op.SubU, [bits, start], [64 - 8 * scalar.size]);
  }
  const [low, high] = builder.computePair(Op.WideSub, [...tag, start, nicheStart >> 64n], [0]);
  return builder.compute(Op.Select, [high!, 1n << 63n, low!]);
}

function nicheVariant(builder: Builder, layout: Layout, encoding: NicheEncoding, tag: readonly Value[]): Value {
  const { first, last, untagged, nicheStart, tag: placed } = encoding;
  if (first === last && tag.length === 1 && (placed.scalar.kind !== "pointer" || nicheStart === 0n)) {
    const isTagged = placed.scalar.kind === "pointer"
      ? builder.compute(Op.IsNull, tag)
      : builder.compute(Op.Eq, [tag[0]!, leafValue(scalarLeaves(layout, placed)[0]!, nicheStart)]);
    if (first === 0 && untagged === 1) return builder.compute(Op.Eq, [isTagged, 0n]);
    return builder.compute(Op.Select, [isTagged, BigInt(first), BigInt(untagged)]);
  }
  const index = nicheIndex(builder, encoding, tag);
  const variant = first === 0 ? index : builder.compute(Op.AddU, [index, BigInt(first)], [0]);
  const isTagged = builder.compute(Op.LeU, [index, BigInt(last - first)]);
  return builder.compute(Op.Select, [isTagged, variant, BigInt(untagged)]);
}

/** The discriminant of an enum with a tag, as wide as the tag or one register; not yet checked. */
export function rawDiscriminant(builder: Builder, layout: Layout, tag: readonly Value[]): readonly Value[] {
  const { encoding } = layout;
  return encoding.kind === "niche" ? [nicheVariant(builder, layout, encoding, tag)] : tag;
}

/** Stops unless a raw discriminant names a variant that can exist. */
export function checkDiscriminant(builder: Builder, layout: Layout, discriminant: readonly Value[]): void {
  const valid = discriminantsIn(layout).filter((_, variant) => !layout.variants[variant]!.isUninhabited);
  if (layout.encoding.kind === "niche" && valid.length === layout.variants.length) return;
  const detail: Detail = {
    kind: "invalid",
    get message(): string {
      return `the tag of this \`${displayTy(layout.ty)}\` names no variant that can exist`;
    },
  };
  const lowest = valid[0] ?? 0n;
  if (discriminant.length === 1 && valid.every((value, index) => value === lowest + BigInt(index))) {
    const tag = discriminant[0]!;
    const index = lowest === 0n ? tag : builder.compute(Op.SubU, [tag, BigInt.asUintN(64, lowest)], [0]);
    builder.emit(Op.CheckBelow, NONE, [index, BigInt(valid.length)], NONE, detail);
    return;
  }
  const [good, bad] = [newBlock(), newBlock()];
  emitSwitch(builder, discriminant, valid.map((value) => ({ value, target: good })), bad);
  builder.block = bad;
  builder.emit(Op.CheckBelow, NONE, [0n, 0n], NONE, detail);
  builder.jump(good);
  builder.block = good;
}

/** Emits `emitVariant` once for each variant that has data and once, with null, for all others, and joins them. */
export function forEachVariant(
  builder: Builder,
  layout: Layout,
  discriminant: readonly Value[],
  emitVariant: (variant: number | null) => void,
): void {
  const discriminants = discriminantsIn(layout);
  const arms: { variant: number | null; target: Block }[] = layout.variants.flatMap((
    { fields, isUninhabited },
    variant,
  ) => !isUninhabited && fields.some((field) => field.layout.size > 0) ? [{ variant, target: newBlock() }] : []);
  const cases = arms.map(({ variant, target }) => ({ value: discriminants[variant!]!, target }));
  const [others, join] = [newBlock(), newBlock()];
  emitSwitch(builder, discriminant, cases, others);
  for (const { variant, target } of [...arms, { variant: null, target: others }]) {
    builder.block = target;
    emitVariant(variant);
    builder.jump(join);
  }
  builder.block = join;
}
