// Places the fields of one struct, tuple, closure or enum variant.
import type { Layout, PlacedScalar, Scalar, VariantLayout } from "./layout.ts";
import { nicheRoom } from "./scalars.ts";

export interface RecordRules {
  readonly keepsOrder: boolean;
  /** The last field may be unsized in some instance of the type, so it stays last and has no say in the order. */
  readonly pinsLast: boolean;
  readonly pack: number | null;
  readonly align: number | null;
  /** Room for an enum's tag, before the fields. */
  readonly prefix: { readonly size: number; readonly align: number } | null;
}

export const PLAIN_RULES: RecordRules = { keepsOrder: false, pinsLast: false, pack: null, align: null, prefix: null };

export interface PlacedRecord {
  readonly fields: readonly Layout[];
  /** By order of declaration. */
  readonly offsets: readonly bigint[];
  /** Field indices by rising offset. */
  readonly order: readonly number[];
  readonly size: bigint;
  readonly align: number;
  readonly niche: PlacedScalar | null;
}

/** The end of the record that its largest niche is moved towards. */
type Bias = "start" | "end";

export function alignUp(offset: bigint, align: number): bigint {
  const mask = BigInt(align - 1);
  return (offset + mask) & ~mask;
}

export function takesNoRoom(layout: Layout): boolean {
  return layout.size === 0 && layout.align === 1 && layout.metadata === "none";
}

export function placeRecord(fields: readonly Layout[], rules: RecordRules): PlacedRecord {
  const record = placeWithBias(fields, rules, "start");
  if (rules.pinsLast || fields.length < 2 || !record.niche) return record;
  // A niche at either end leaves one long run of bytes for an enum's other variants.
  const before = record.niche.offset;
  const after = Number(record.size) - before - record.niche.scalar.size;
  if (before === 0 || after === 0) return record;
  const mirrored = placeWithBias(fields, rules, "end");
  return mirrored.niche!.offset > Math.max(before, after) ? mirrored : record;
}

function placeWithBias(fields: readonly Layout[], rules: RecordRules, bias: Bias): PlacedRecord {
  const order = rules.keepsOrder || fields.length < 2 ? fields.map((_, i) => i) : chooseOrder(fields, rules, bias);
  const offsets = new Array<bigint>(fields.length);
  let align = rules.prefix?.align ?? 1;
  let offset = alignUp(BigInt(rules.prefix?.size ?? 0), align);
  let niche: PlacedScalar | null = null;
  let bestRoom = 0n;
  for (const index of order) {
    const field = fields[index]!;
    const fieldAlign = Math.min(field.align, rules.pack ?? Infinity);
    align = Math.max(align, fieldAlign);
    offsets[index] = offset = alignUp(offset, fieldAlign);
    const room = nicheRoom(field.niche);
    if (field.niche && (room > bestRoom || (room === bestRoom && bias === "end"))) {
      niche = { offset: Number(offset) + field.niche.offset, scalar: field.niche.scalar };
      bestRoom = room;
    }
    offset += field.exactSize;
  }
  align = Math.max(align, rules.align ?? 1);
  return { fields, offsets, order, size: alignUp(offset, align), align, niche };
}

function compare<T extends number | bigint>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

function chooseOrder(fields: readonly Layout[], rules: RecordRules, bias: Bias): number[] {
  const movable = rules.pinsLast ? fields.slice(0, -1) : fields;
  const rooms = movable.map((field) => nicheRoom(field.niche));
  const largestRoom = rooms.reduce((largest, room) => room > largest ? room : largest, 0n);
  const largestAlign = movable.reduce((largest, field) => Math.max(largest, field.align), 1);
  const groups = movable.map((field, index) => {
    if (rules.pack !== null) return Math.min(field.align, rules.pack);
    // `[u8; 4]` sorts with the fields that are aligned to 4, unless that would keep a niche from the edge.
    const bySize = field.size === 0 ? field.align : Number(field.exactSize & -field.exactSize);
    if (largestRoom === 0n) return bySize;
    if (bias === "start") return Math.min(bySize, largestAlign);
    return rooms[index] === largestRoom ? field.align : bySize;
  });
  const distanceToEdge = ({ niche, size }: Layout): number =>
    !niche ? 0 : bias === "start" ? niche.offset : size - niche.offset - niche.scalar.size;
  const direction = bias === "start" ? 1 : -1;
  const order = movable.map((_, index) => index).sort(
    rules.prefix
      // Small fields first, to fill the padding after the tag.
      ? (a, b) => compare(groups[a]!, groups[b]!) || compare(rooms[a]!, rooms[b]!)
      : (a, b) =>
        compare(groups[b]!, groups[a]!) ||
        direction * (compare(rooms[b]!, rooms[a]!) || distanceToEdge(fields[a]!) - distanceToEdge(fields[b]!)),
  );
  if (rules.pinsLast) order.push(fields.length - 1);
  return order;
}

export function isUninhabited(fields: readonly Layout[]): boolean {
  return fields.some((field) => field.isUninhabited);
}

export function variantLayout({ fields, offsets }: Pick<PlacedRecord, "fields" | "offsets">): VariantLayout {
  return {
    fields: fields.map((layout, index) => ({ offset: Number(offsets[index] ?? 0), layout })),
    isUninhabited: isUninhabited(fields),
  };
}

/** The scalar that fills the whole record, if it only wraps one. */
export function wrappedScalar(record: PlacedRecord): Scalar | null {
  if (record.fields.at(-1)?.metadata !== "none") return null;
  const filling = record.fields.find((field) => field.scalar && field.exactSize === record.size);
  return filling?.align === record.align ? filling.scalar : null;
}
