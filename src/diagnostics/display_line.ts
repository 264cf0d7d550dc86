// A line of source as a terminal shows it: tabs expanded, control characters made visible, wide characters counted.
import { eastAsianWidth } from "get-east-asian-width";
import { printable } from "./printable.ts";
import type { SourceFile } from "./source_map.ts";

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

/** rustc shows a mark in place of each of these. */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/;

function isWithoutWidth(character: string): boolean {
  return character > "~" &&
    /[\p{Default_Ignorable_Code_Point}\p{Grapheme_Extend}\u1160-\u11ff\ud7b0-\ud7ff]/u.test(character);
}

/** The column that `Location` gives for a position, from 1: rustc counts cells of a terminal there. */
export function terminalColumn(file: SourceFile, position: number): number {
  let column = 1;
  for (const character of file.text.slice(file.lineStarts[file.lineAt(position) - 1], position - file.start)) {
    if (character === "\t") column += TAB.length;
    else if (DIRECTION_CONTROLS.test(character)) column++;
    else if (!isWithoutWidth(character)) column += eastAsianWidth(character.codePointAt(0)!);
  }
  return column;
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
