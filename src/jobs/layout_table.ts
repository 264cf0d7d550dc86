import { type Paint, printable } from "../diagnostics/mod.ts";
import type { Extent, TypeLayout, VariantExtents } from "./layouts.ts";

export function layoutTable(layout: TypeLayout, paint: Paint): string {
  const size = layout.isSized ? `size ${layout.size}` : `unsized, ${layout.size} bytes before its tail`;
  const lines = [`${paint("bold", printable(layout.type))}: ${size}, align ${layout.align}`];
  const width = Math.max("offset".length, `${layout.size}`.length);
  const row = (offset: number | string, size: number | string, text: string): string =>
    `  ${`${offset}`.padStart(width)}  ${`${size}`.padStart(width)}  ${text}`;
  if (layout.variants.length) lines.push(paint("dim", row("offset", "size", "field")));
  for (const variant of layout.variants) {
    if (variant.name !== null) lines.push(`  ${paint("cyan", variant.name)}`);
    for (const [{ offset, size }, text] of contents(layout, variant, paint)) lines.push(row(offset, size, text));
  }
  return lines.join("\n");
}

function contents({ tag }: TypeLayout, variant: VariantExtents, paint: Paint): [Extent, string][] {
  const rows = variant.fields.map((field): [Extent, string] => [field, printable(`${field.name}: ${field.type}`)]);
  if (tag && variant.tagValue !== null) rows.unshift([tag, `(${tag.isNiche ? "niche" : "tag"} = ${variant.tagValue})`]);
  for (const gap of variant.padding) rows.push([gap, paint("dim", "(padding)")]);
  return rows.sort(([a], [b]) => a.offset - b.offset);
}
