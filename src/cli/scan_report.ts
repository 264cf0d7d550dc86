import { groupLeaks, hex, type Leak, placeName } from "../binary/mod.ts";
import { counted, type Paint, printable } from "../diagnostics/mod.ts";

const LEAKS_SHOWN = 10;

/**
 * The leaks by root and cause, each cause with its remedy and, unless `showsAll`, only its first few leaks. No map is
 * advised for the `mapped` folders, which already had one.
 */
export function renderLeaks(
  leaks: readonly Leak[],
  paint: Paint,
  showsAll = false,
  mapped: readonly string[] = [],
): string {
  const lines: string[] = [];
  for (const { root, count, causes } of groupLeaks(leaks, mapped)) {
    lines.push(`${paint("bold", printable(root))}: ${counted(count, "leak")}`);
    for (const { scope, cause, advice, leaks } of causes) {
      lines.push(`  ${paint("yellow", scope)}: ${cause}`);
      const shown = showsAll ? leaks : leaks.slice(0, LEAKS_SHOWN);
      for (const leak of shown) lines.push(`    ${printable(leak.path)}  ${paint("dim", printable(placeOf(leak)))}`);
      if (shown.length < leaks.length) lines.push(`    and ${leaks.length - shown.length} more (kiln scan --all)`);
      lines.push(`    ${paint("green", "fix")}: ${printable(advice)}`);
    }
    lines.push("");
  }
  return lines.map((line) => `${line}\n`).join("");
}

function placeOf({ file, member, unpacked, section, offset, compressed, encoding }: Leak): string {
  const details = [placeName(file, member, unpacked), section, `at ${hex(offset)}${compressed ? " decompressed" : ""}`];
  return `in ${[...details, encoding === "utf-8" ? null : encoding].filter((detail) => detail).join(", ")}`;
}
