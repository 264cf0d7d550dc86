// What `kiln build` says once the command has run.
import { relative } from "@std/path";
import { hex } from "../binary/mod.ts";
import { counted, printable } from "../diagnostics/mod.ts";
import { isUnder } from "../host/mod.ts";
import { type Built, type Comparison, type Difference, explainLeaks, type Job, scanArtifacts } from "../trim/mod.ts";
import { EXIT } from "./command.ts";
import { reportFileMessages } from "./scan_progress.ts";
import { renderLeaks } from "./scan_report.ts";
import { report, stdout } from "./terminal.ts";

const DIFFERENCES_SHOWN = 8;
const STRINGS_SHOWN = 4;

export function shownPath(path: string, cwd: string): string {
  return isUnder(path, cwd) ? relative(cwd, path) || "." : path;
}

export interface LeakPolicy {
  readonly denies: boolean;
  readonly allow: readonly string[];
}

/** Scans the artifacts, and returns the exit status that follows from it. */
export function reportLeaks(job: Job, built: Built, { denies, allow }: LeakPolicy): number {
  if (built.artifacts.length === 0) {
    if (denies) report("warning", "found no artifact to scan; name one with `--artifact`");
    return EXIT.ok;
  }
  const { leaks, errors, files } = scanArtifacts(job, built, allow);
  reportFileMessages("error", errors);
  stdout.write(renderLeaks(leaks.map((leak) => ({ ...leak, file: shownPath(leak.file, job.cwd) })), stdout.paint));
  for (const reason of explainLeaks(built, leaks)) report("note", reason);
  const scanned = counted(files, "artifact");
  if (leaks.length) report(denies ? "error" : "warning", `${counted(leaks.length, "build path")} left in ${scanned}`);
  else if (files) report("note", `no build paths found in ${scanned}`);
  return errors.length ? EXIT.failed : denies && leaks.length ? EXIT.finding : EXIT.ok;
}

/** Returns the exit status. */
export function reportComparisons(comparisons: readonly Comparison[], cwd: string): number {
  const differs = ({ isMade, differences }: Comparison): boolean => isMade.includes(false) || differences.length > 0;
  const lines = comparisons.flatMap((comparison) => {
    const verdict = differs(comparison) ? stdout.paint("red", "differs") : stdout.paint("green", "identical");
    return [`${verdict}: ${printable(shownPath(comparison.path, cwd))}`, ...explanation(comparison)];
  });
  const count = comparisons.filter(differs).length;
  const total = counted(comparisons.length, "artifact");
  lines.push(count ? `not reproducible: differences in ${count} of ${total}` : `reproducible: ${total}, byte for byte`);
  stdout.line(lines.join("\n"));
  return count ? EXIT.finding : EXIT.ok;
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
