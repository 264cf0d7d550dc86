// Edits as the hunks of a unified diff. The edits are known, so nothing has to be searched for.
import { edited, type TextEdit } from "./sites.ts";

const CONTEXT = 3;

export interface Hunk {
  /** `@@ -1,2 +1,5 @@`. */
  readonly header: string;
  /** Each with its sign first, and with the line end that it has. */
  readonly lines: readonly string[];
}

/** The old lines from `start` up to `end` give way to `added`. */
interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly added: readonly string[];
}

const linesOf = (text: string): string[] => text.split(/(?<=\n)/);

/** Splits a list where `isApart` holds of two neighbours. */
function runs<T>(list: readonly T[], isApart: (earlier: T, later: T) => boolean): T[][] {
  const found: T[][] = [];
  list.forEach((entry, index) =>
    index && !isApart(list[index - 1]!, entry) ? found.at(-1)!.push(entry) : found.push([entry])
  );
  return found;
}

function replacements(text: string, lines: readonly string[], edits: readonly TextEdit[]): Replacement[] {
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length - 1;
  return runs(edits.toSorted((a, b) => a.lo - b.lo), (a, b) => lineAt(a.hi) < lineAt(b.lo)).map((run) => {
    const start = lineAt(run[0]!.lo);
    let end = lineAt(run.at(-1)!.hi) + 1;
    const added = linesOf(edited(text, run));
    added.splice(added.length - (lines.length - end));
    added.splice(0, start);
    for (; end > start && added.at(-1) === lines[end - 1]; end--) added.pop();
    return { start, end, added };
  });
}

export function hunksOf(text: string, edits: readonly TextEdit[]): Hunk[] {
  const old = linesOf(text);
  const signed = (sign: string, lines: readonly string[]): string[] => lines.map((line) => sign + line);
  let shift = 0;
  return runs(replacements(text, old, edits), (a, b) => b.start - a.end > 2 * CONTEXT).map((run) => {
    const first = Math.max(0, run[0]!.start - CONTEXT);
    const lines = run.flatMap(({ start, end, added }, index) => [
      ...signed(" ", old.slice(run[index - 1]?.end ?? first, start)),
      ...signed("-", old.slice(start, end)),
      ...signed("+", added),
    ]).concat(signed(" ", old.slice(run.at(-1)!.end, run.at(-1)!.end + CONTEXT)));
    const [before, after] = ["+", "-"].map((other) => lines.filter((line) => line[0] !== other).length);
    const header = `@@ -${first + 1},${before} +${first + 1 + shift},${after} @@`;
    shift += after! - before!;
    return { header, lines };
  });
}
