// What `kiln build` says once the command has run.
import { relative } from "@std/path";
import { hex, type ScanResult } from "../binary/mod.ts";
import { counted, printable } from "../diagnostics/mod.ts";
import { isUnder } from "../host/mod.ts";
import { type Built, type Comparison, type Difference, explainLeaks, type Job } from "../trim/mod.ts";
import { EXIT } from "./command.ts";
import { reportFileMessages } from "./scan_progress.ts";
import { renderLeaks } from "./scan_report.ts";
import { report, stdout } from "./terminal.ts";

const DIFFERENCES_SHOWN = 8;
const STRINGS_SHOWN = 4;
const NOTES_SHOWN = 4;

export function shownPath(path: string, cwd: string): string {
  return isUnder(path, cwd) ? relative(cwd, path) || "." : path;
}

/** Of several exit statuses: a failure, then a finding, then a part that kiln could not examine. */
export function gravest(...statuses: number[]): number {
  return [EXIT.failed, EXIT.finding, EXIT.unsupported].find((status) => statuses.includes(status)) ?? EXIT.ok;
}

/** Returns the exit status that follows from the scan of a build's artifacts. */
export function reportLeaks(job: Job, built: Built, result: ScanResult, denies: boolean): number {
  const gap = denies ? EXIT.unsupported : EXIT.ok;
  const { leaks, errors, unexamined, notes, files } = result;
  const shown = <Item extends { file: string }>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, file: shownPath(item.file, job.cwd) }));
  reportFileMessages("error", shown(errors));
  if (files === 0 && errors.length === 0) {
    if (denies) report("unsupported", "found no artifact to scan; name what the build makes with `--artifact`");
    return gap;
  }
  reportFileMessages("warning", shown(unexamined));
  reportFileMessages("note", shown(notes.slice(0, NOTES_SHOWN)));
  if (notes.length > NOTES_SHOWN) report("note", `and ${notes.length - NOTES_SHOWN} more that can hide a path`);
  const mapped = built.rules.filter(({ scopes }) => scopes.has("macro") && scopes.has("debuginfo"));
  stdout.write(renderLeaks(shown(leaks), stdout.paint, false, mapped.map(({ from }) => from)));
  for (const reason of explainLeaks(built, leaks)) report("note", reason);
  const scanned = counted(files, "artifact");
  if (leaks.length) report(denies ? "error" : "warning", `${counted(leaks.length, "build path")} left in ${scanned}`);
  else if (unexamined.length || errors.length) {
    report(
      denies ? "unsupported" : "warning",
      `part of ${scanned} could not be examined; the rest holds no build path`,
    );
  } else report("note", `no build paths found in ${scanned}`);
  if (errors.length) return EXIT.failed;
  return denies && leaks.length ? EXIT.finding : unexamined.length ? gap : EXIT.ok;
}

/** `unmoved` are sources that both builds read from the same place. Returns the exit status. */
export function reportComparisons(comparisons: readonly Comparison[], unmoved: readonly string[], cwd: string): number {
  if (comparisons.length === 0) {
    report("unsupported", "the command made nothing to compare; name its output with `--artifact`");
    return EXIT.unsupported;
  }
  const differs = ({ isMade, differences }: Comparison): boolean => isMade.includes(false) || differences.length > 0;
  const lines = comparisons.flatMap((comparison) => {
    const verdict = differs(comparison) ? stdout.paint("red", "differs") : stdout.paint("green", "identical");
    return [`${verdict}: ${printable(shownPath(comparison.path, cwd))}`, ...explanation(comparison)];
  });
  const count = comparisons.filter(differs).length;
  const total = counted(comparisons.length, "artifact");
  if (count) lines.push(`not reproducible: differences in ${count} of ${total}`);
  else if (unmoved.length) lines.push(`not verified: no difference in ${total}, but not all sources were moved`);
  else lines.push(`reproducible: ${total}, byte for byte`);
  stdout.line(lines.join("\n"));
  for (const folder of unmoved) {
    report("unsupported", `both builds compiled sources in \`${folder}\`: kiln could not point them at a copy`);
  }
  if (comparisons.some((comparison) => comparison.isPackage && differs(comparison))) {
    report("note", "archives hold the times of their files; most tools that pack them take one from SOURCE_DATE_EPOCH");
  }
  return count ? EXIT.finding : unmoved.length ? EXIT.unsupported : EXIT.ok;
}

/** Strings show a cause; sizes, offsets and build IDs mostly follow from it. */
function explanation({ isMade, differences }: Comparison): string[] {
  if (isMade.includes(false)) return [`  only the ${isMade[0] ? "first" : "second"} build made it`];
  const weight = ({ strings }: Difference): number => {
    const all = strings.flat();
    return all.some((text) => text.includes("/")) ? 2 : Math.min(all.length, 1);
  };
  const shown = differences.toSorted((a, b) => weight(b) - weight(a)).slice(0, DIFFERENCES_SHOWN);
  const more = differences.length - shown.length;
  return [...shown.flatMap(describe), ...more ? [`  and ${counted(more, "more place")}`] : []];
}

function describe({ member, section, sizes, offset, strings }: Difference): string[] {
  const isMissing = sizes.includes(null);
  const place = [member && `member ${member}`, section ? `section ${section}` : !isMissing && "outside any section"];
  const what = isMissing
    ? `only in the ${sizes[0] === null ? "second" : "first"} build`
    : `from byte ${hex(offset)}${sizes[0] === sizes[1] ? "" : `; ${sizes[0]} bytes against ${sizes[1]}`}`;
  const side = (label: string, texts: readonly string[]): string[] => [
    ...texts.slice(0, STRINGS_SHOWN).map((text) => `    ${label} ${printable(text)}`),
    ...texts.length > STRINGS_SHOWN ? [`    ${label} (and ${texts.length - STRINGS_SHOWN} more)`] : [],
  ];
  return [
    `  ${printable(place.filter(Boolean).join(", "))}: ${what}`,
    ...side("first: ", strings[0]),
    ...side("second:", strings[1]),
  ];
}
