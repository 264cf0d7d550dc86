// How a type lies in memory, as plain data.
import { Failure, NO_SPAN, unsupported } from "../diagnostics/mod.ts";
import { typedBody } from "../rust/infer/mod.ts";
import {
  type Layout,
  layoutOf,
  spareValues,
  standInWithin,
  tagOfVariant,
  type VariantLayout,
} from "../rust/layout/mod.ts";
import { displayTy, monomorphize, NO_ARGS } from "../rust/types/mod.ts";
import type { EvalJob } from "./evaluate.ts";
import { expressionSubject } from "./subjects.ts";

/** A run of bytes. */
export interface Extent {
  readonly offset: number;
  readonly size: number;
}

export interface FieldExtent extends Extent {
  readonly name: string;
  readonly type: string;
}

export interface VariantExtents {
  /** Null unless the type is an enum. */
  readonly name: string | null;
  /** What the tag holds for this variant, in decimal; null if the variant has no tag. */
  readonly tagValue: string | null;
  /** By offset. */
  readonly fields: readonly FieldExtent[];
  readonly padding: readonly Extent[];
}

export interface TypeLayout {
  readonly type: string;
  /** For an unsized type, the size before its tail. */
  readonly size: number;
  readonly align: number;
  readonly isSized: boolean;
  /** Where an enum keeps its variant. A niche is made of values that a field cannot have. */
  readonly tag: (Extent & { readonly isNiche: boolean }) | null;
  /** How many more variants an enclosing enum could store without a tag of its own, in decimal. */
  readonly spareValues: string;
  readonly variants: readonly VariantExtents[];
}

/** `text` is a type as written at the crate's root. Null if it has no layout; the evaluation then says why. */
export function layoutOfType(job: EvalJob, text: string): TypeLayout | null {
  return job.attempt(NO_SPAN, `laying out \`${text}\``, () => {
    // On a line of its own, the type is all that a diagnostic shows.
    const { def } = expressionSubject(job.session, `core::marker::PhantomData::<\n${text}\n>`);
    return describeLayout(layoutOf(monomorphize(typedBody(def).returnTy.args[0]!, NO_ARGS)));
  });
}

/** The private fields of kiln's library are not those of `std`. */
function isOpaque({ ty }: Layout): boolean {
  if (ty.kind !== "adt" || !ty.def.crate.isLibrary || ty.def.item.kind === "enum") return false;
  return ty.def.variants[0]!.item.fields.some(({ visibility }) => visibility.kind !== "public");
}

/** Throws a `Failure` if kiln has only a stand-in for a part of it. */
export function describeLayout(layout: Layout): TypeLayout {
  const standIn = standInWithin(layout);
  if (standIn) throw new Failure(unsupported(NO_SPAN, `the layout of ${standIn}`));
  const { encoding } = layout;
  const tag = encoding.kind === "single"
    ? null
    : { offset: encoding.tag.offset, size: encoding.tag.scalar.size, isNiche: encoding.kind === "niche" };
  return {
    type: displayTy(layout.ty),
    size: layout.size,
    align: layout.align,
    isSized: layout.metadata === "none",
    tag,
    spareValues: `${layout.niche ? spareValues(layout.niche.scalar) : 0}`,
    variants: isOpaque(layout)
      ? []
      : layout.variants.flatMap((variant, index) =>
        variant.isUninhabited && layout.variants.length > 1 ? [] : describeVariant(layout, variant, index, tag)
      ),
  };
}

function describeVariant(layout: Layout, variant: VariantLayout, index: number, tag: Extent | null): VariantExtents {
  const adt = layout.ty.kind === "adt" ? layout.ty.def : null;
  const declared = adt?.variants[index];
  const fields = variant.fields.map((field, position): FieldExtent => ({
    name: declared?.item.fields[position]?.name?.name ?? `${position}`,
    type: displayTy(field.layout.ty),
    offset: field.offset,
    size: field.layout.size,
  })).sort((a, b) => a.offset - b.offset || a.size - b.size);
  const tagValue = tag && tagOfVariant(layout, index);
  return {
    name: adt?.item.kind === "enum" ? declared!.name : null,
    tagValue: tagValue === null ? null : `${tagValue}`,
    fields,
    padding: gaps(tag && tagValue !== null ? [tag, ...fields] : fields, layout.size),
  };
}

function gaps(used: readonly Extent[], size: number): Extent[] {
  const found: Extent[] = [];
  let end = 0;
  for (const extent of [...used.toSorted((a, b) => a.offset - b.offset), { offset: size, size: 0 }]) {
    if (extent.offset > end) found.push({ offset: end, size: extent.offset - end });
    end = Math.max(end, extent.offset + extent.size);
  }
  return found;
}
