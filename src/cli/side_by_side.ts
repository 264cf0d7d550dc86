// Values and layouts on several targets: once where they agree, and side by side where they differ.
import { type Paint, printable } from "../diagnostics/mod.ts";
import { type EvaluatedItem, layoutTable, type OnTargets, type TypeLayout } from "../jobs/mod.ts";

export function valueLines(
  name: string,
  groups: readonly OnTargets<EvaluatedItem>[],
  triples: readonly string[],
  paint: Paint,
): string[] {
  const { type, value } = groups[0]!.result;
  const typed = (type: string): string => paint("cyan", printable(type));
  const head = paint("bold", printable(name));
  if (groups[0]!.targets.length === triples.length) return [`${head}: ${typed(type)} = ${value}`];
  const hasOneType = groups.every(({ result }) => result.type === type);
  const rows = triples.map((triple): [string, string] => {
    const item = groups.find(({ targets }) => targets.includes(triple))?.result;
    return [triple, item ? `${hasOneType ? "" : `${typed(item.type)} `}= ${item.value}` : paint("dim", "(no value)")];
  });
  const width = Math.max(...triples.map((triple) => printable(triple).length));
  return [
    hasOneType ? `${head}: ${typed(type)}` : `${head}:`,
    ...rows.map(([triple, text]) => `  ${printable(triple).padEnd(width)}  ${text}`),
  ];
}

/** Each row's label and cell. Fields are shown as the range of their bytes. */
function layoutCells({ size, align, isSized, tag, variants, spareValues }: TypeLayout): [string, string][] {
  const range = ({ offset, size }: { offset: number; size: number }): string => `${offset}..${offset + size}`;
  const cells: [string, string][] = [[isSized ? "size" : "size before the tail", `${size}`], ["align", `${align}`]];
  if (spareValues !== "0") cells.push(["spare values", spareValues]);
  if (tag) cells.push([tag.isNiche ? "(niche)" : "(tag)", range(tag)]);
  for (const { name, fields, tagValue } of variants) {
    if (tagValue !== null) cells.push([`${name}`, `= ${tagValue}`]);
    for (const field of fields) cells.push([`${name ?? ""}.${field.name}: ${field.type}`, range(field)]);
  }
  return cells;
}

export function layoutColumns(
  groups: readonly OnTargets<TypeLayout>[],
  triples: readonly string[],
  paint: Paint,
): string {
  if (groups[0]!.targets.length === triples.length) return layoutTable(groups[0]!.result, paint);
  const columns = groups.map(({ result, targets }) => ({ targets, cells: new Map(layoutCells(result)) }));
  const without = triples.filter((triple) => !groups.some(({ targets }) => targets.includes(triple)));
  if (without.length > 0) columns.push({ targets: without, cells: new Map() });
  const labels = new Set(columns.flatMap(({ cells }) => [...cells.keys()]));
  const headings = Array.from(
    { length: Math.max(...columns.map(({ targets }) => targets.length)) },
    (_, line) => ["", ...columns.map(({ targets }) => targets[line] ?? "")],
  );
  const rows = [
    ...headings,
    ...Array.from(labels, (label) => [label, ...columns.map(({ cells }) => cells.get(label) ?? "-")]),
  ]
    .map((row) => row.map((cell) => printable(cell)));
  const widths = rows[0]!.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0));
  const lines = rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join("  ")}`.trimEnd());
  const names = new Set(groups.map(({ result }) => printable(result.type)));
  return [
    `${paint("bold", [...names].join(" or "))}:`,
    ...lines.map((line, index) => index < headings.length ? paint("dim", line) : line),
  ].join("\n");
}
