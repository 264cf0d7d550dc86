// A line of source as a terminal shows it: tabs expanded, control characters made visible, wide characters counted.
import { eastAsianWidth } from "get-east-asian-width";
import { printable } from "./printable.ts";

const TAB = "    ";
const ELLIPSIS = "...";

function displayText(text: string): string {
  return printable(text.replaceAll("\t", TAB));
}

function characterWidth(character: string): number {
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0)!);
}

/** How many terminal columns a piece of a source line takes. */
export function displayWidth(text: string): number {
  const shown = displayText(text);
  if (/^[ -~]*$/.test(shown)) return shown.length;
  let width = 0;
  for (const character of shown) width += characterWidth(character);
  return width;
}

/** Columns `from` to `to` of a line, with dots over the ends that were cut. */
export function displayColumns(line: string, from: number, to: number): string {
  const shown = displayText(line);
  const width = displayWidth(line);
  if (from === 0 && width <= to) return shown;
  const first = from === 0 ? 0 : from + ELLIPSIS.length;
  const last = width <= to ? width : to - ELLIPSIS.length;
  let kept = from === 0 ? "" : ELLIPSIS;
  let column = 0;
  for (const character of shown) {
    const next = column + (character <= "~" ? 1 : characterWidth(character));
    if (next > last) return kept + ELLIPSIS;
    if (column >= first) kept += character;
    else if (next > first) kept += " ";
    column = next;
  }
  return kept;
}
