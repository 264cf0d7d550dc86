// Lays out an enum: as its only variant, with a tag of its own, or with the tag in a niche of its largest variant.
import type { Target } from "../target.ts";
import type { IntTy } from "../types/mod.ts";
import type { Layout, PlacedScalar, Scalar } from "./layout.ts";
import {
  alignUp,
  isUninhabited,
  type PlacedRecord,
  placeRecord,
  PLAIN_RULES,
  takesNoRoom,
  variantLayout,
  wrappedScalar,
} from "./records.ts";
import { maxUnsigned, nicheAt, nicheRoom, reserveValues } from "./scalars.ts";

export interface EnumSource {
  readonly target: Target;
  readonly variants: readonly (readonly Layout[])[];
  readonly isC: boolean;
  readonly int: IntTy | null;
  readonly align: number | null;
  readonly discriminantType: IntTy;
  discriminants(): readonly bigint[];
}

export type EnumShape = Pick<Layout, "exactSize" | "align" | "scalar" | "niche" | "variants" | "encoding">;

const TAG_SIZES = [1, 2, 4, 8, 16];

/** A variant that can never be built and needs no room even while half built. */
function isAbsent(fields: readonly Layout[]): boolean {
  return isUninhabited(fields) && fields.every(takesNoRoom);
}

export function enumShape(source: EnumSource): EnumShape {
  const present = source.variants.flatMap((fields, index) => source.isC || !isAbsent(fields) ? [index] : []);
  const isFixed = source.isC || source.int !== null;
  if (present.length === 0 || (present.length === 1 && !isFixed)) return untaggedShape(source, present[0]);
  const tagged = taggedShape(source, isFixed);
  const filled = isFixed ? null : nicheFilledShape(source, present);
  if (!filled || filled.exactSize > tagged.exactSize) return tagged;
  return filled.exactSize < tagged.exactSize || nicheRoom(filled.niche) > nicheRoom(tagged.niche) ? filled : tagged;
}

function untaggedShape(source: EnumSource, only: number | undefined): EnumShape {
  const record = only === undefined
    ? placeRecord([], PLAIN_RULES)
    : placeRecord(source.variants[only]!, { ...PLAIN_RULES, align: source.align });
  return {
    exactSize: record.size,
    align: record.align,
    scalar: wrappedScalar(record),
    niche: record.niche,
    variants: source.variants.map((fields, index) => variantLayout(index === only ? record : { fields, offsets: [] })),
    encoding: { kind: "single", variant: only ?? 0 },
  };
}

function largestAlign(records: readonly { readonly align: number }[]): number {
  return records.reduce((largest, record) => Math.max(largest, record.align), 1);
}

/** The last of the largest. */
function indexOfLargest(records: readonly PlacedRecord[]): number {
  return records.reduce((best, record, index) => record.size >= records[best]!.size ? index : best, 0);
}

function nicheFilledShape(source: EnumSource, present: readonly number[]): EnumShape | null {
  const records = source.variants.map((fields) => placeRecord(fields, { ...PLAIN_RULES, align: source.align }));
  const untagged = indexOfLargest(records);
  const host = records[untagged]!;
  if (!host.niche) return null;
  const others = present.filter((index) => index !== untagged);
  const first = others[0]!, last = others.at(-1)!;
  const reserved = reserveValues(host.niche.scalar, BigInt(last - first + 1));
  if (!reserved) return null;
  const tag: PlacedScalar = { offset: host.niche.offset, scalar: reserved.scalar };
  const align = largestAlign(records);
  const exactSize = alignUp(host.size, align);
  const variants = [];
  for (const record of records) {
    const fitsBefore = record === host || record.size <= tag.offset;
    const shift = fitsBefore ? 0n : alignUp(BigInt(tag.offset + tag.scalar.size), record.align);
    if (shift + record.size > exactSize) return null;
    variants.push(variantLayout({ fields: record.fields, offsets: record.offsets.map((offset) => offset + shift) }));
  }
  const isScalar = exactSize === BigInt(tag.scalar.size) && wrappedScalar(host) !== null && align === host.align;
  return {
    exactSize,
    align,
    scalar: isScalar ? tag.scalar : null,
    niche: nicheAt(tag.offset, tag.scalar),
    variants,
    encoding: { kind: "niche", tag, untagged, first, last, nicheStart: reserved.first },
  };
}

/** The discriminants in use run from `first` to `last`, perhaps wrapping around: all but the widest gap. */
function discriminantRange(source: EnumSource): { first: bigint; last: bigint } {
  const { bits, isSigned } = source.discriminantType.data;
  const values = source.discriminants()
    .filter((_, index) => source.isC || !isUninhabited(source.variants[index]!))
    .map((value) => BigInt.asIntN(128, value))
    .sort((a, b) => a < b ? -1 : 1);
  const typeMax = (1n << BigInt(isSigned ? bits - 1 : bits)) - 1n;
  let range = { first: 0n, last: 0n };
  let widest = 0n;
  values.forEach((last, index) => {
    const first = values[index + 1] ?? values[0]!;
    const gap = BigInt.asUintN(128, last > first ? typeMax - (last - first) : first - last);
    if (gap >= widest) [widest, range] = [gap, { first, last }];
  });
  return range;
}

function smallestTag(source: EnumSource, first: bigint, last: bigint): Pick<Scalar, "size" | "isSigned"> {
  if (source.int) return { size: source.int.data.bits / 8, isSigned: source.int.data.isSigned };
  const fit = (truncate: (bits: number, value: bigint) => bigint): number =>
    TAG_SIZES.find((size) => truncate(size * 8, first) === first && truncate(size * 8, last) === last) ?? Infinity;
  const unsigned = fit(BigInt.asUintN), signed = fit(BigInt.asIntN);
  return {
    size: Math.max(Math.min(unsigned, signed), source.isC ? source.target.cEnumSize : 1),
    isSigned: signed < unsigned,
  };
}

/** The tag grows into padding that every variant has before its first field. */
function widenedTagSize({ aligns }: Target, records: readonly PlacedRecord[], smallest: number): number {
  let padded = Infinity;
  for (const { order, fields } of records) {
    const leading = order.find((index) => !takesNoRoom(fields[index]!));
    if (leading !== undefined) padded = Math.min(padded, fields[leading]!.align);
  }
  return aligns.int[padded] === padded && TAG_SIZES.includes(padded) ? Math.max(padded, smallest) : smallest;
}

function taggedShape(source: EnumSource, isFixed: boolean): EnumShape {
  const { first, last } = discriminantRange(source);
  const smallest = smallestTag(source, first, last);
  const payloadAlign = source.isC ? largestAlign(source.variants.flat()) : 1;
  const prefix = { size: smallest.size, align: Math.max(source.target.aligns.int[smallest.size]!, payloadAlign) };
  const rules = { ...PLAIN_RULES, keepsOrder: isFixed, align: source.align, prefix };
  const records = source.variants.map((fields) => placeRecord(fields, rules));
  const align = largestAlign(records);
  const exactSize = alignUp(records[indexOfLargest(records)]!.size, align);
  const size = isFixed ? smallest.size : widenedTagSize(source.target, records, smallest.size);
  const mask = maxUnsigned(size);
  const scalar: Scalar = { kind: "int", size, isSigned: smallest.isSigned, start: first & mask, end: last & mask };
  const afterTag = (offset: bigint): bigint => offset <= smallest.size ? BigInt(size) : offset;
  return {
    exactSize,
    align,
    scalar: exactSize === BigInt(size) ? scalar : null,
    niche: nicheAt(0, scalar),
    variants: records.map(({ fields, offsets }) => variantLayout({ fields, offsets: offsets.map(afterTag) })),
    encoding: { kind: "direct", tag: { offset: 0, scalar } },
  };
}
