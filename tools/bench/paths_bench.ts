// kiln scan and kiln refix against cat, gzip, strings, an empty script and, if it is on PATH, the original refix.
import { join } from "@std/path";
import { formatSeconds, median, printTable, timed, withTempFolder } from "./measure.ts";
import { MATCHES, writeLargeArchive, writeLargeElf, writeObjects } from "./paths_inputs.ts";

const PREFIXES = ["/home/builder/ci/workspace/product/checkout", "/home/someone/projects/product/main/sources"];
const OBJECTS = 1000;

/** A command that is run once for each round, and the status that it must have. */
type Contender = readonly [command: () => readonly string[], status?: number];

/** Gives OLD and NEW for each run in turn, so that every run has as much to replace as the first. */
function alternatingPrefixes(): () => string[] {
  const prefixes = PREFIXES.toReversed();
  return () => [...prefixes.reverse()];
}

/** The median time of each. They take turns, after one round that warms the caches. */
function race(rounds: number, contenders: readonly Contender[]): number[] {
  const round = (): number[] => contenders.map(([command, status]) => timed(command(), status).seconds);
  round();
  const times = Array.from({ length: rounds }, round);
  return contenders.map((_, index) => median(times.map((seconds) => seconds[index]!)));
}

function isOnPath(program: string): boolean {
  return timed(["sh", "-c", 'command -v "$0" || true', program]).stdout !== "";
}

function timeRow(task: string, kiln: number, peerName: string, peer: number): string[] {
  const ratio = peer > kiln ? `${(peer / kiln).toFixed(1)}x faster` : `${(kiln / peer).toFixed(2)}x the time`;
  return [task, formatSeconds(kiln), `${peerName}: ${formatSeconds(peer)}`, ratio];
}

/** Deno does not tell a child's peak memory, so Python's `getrusage` does. */
function peakMegabytes(argv: readonly string[]): string {
  if (!isOnPath("python3")) return "not measured: no python3";
  const script = "import resource as r, subprocess as s, sys; s.run(sys.argv[1:], stdout=s.DEVNULL); " +
    "print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss)";
  const peak = Number(timed(["python3", "-c", script, ...argv]).stdout);
  return `${Math.round(peak * (Deno.build.os === "darwin" ? 1 : 1024) / 1e6)} MB`;
}

function largeFileRows(kiln: string, folder: string): string[][] {
  const file = join(folder, "large");
  writeLargeElf(file, PREFIXES[0]!);
  const found = JSON.parse(timed([kiln, "scan", "--json", file], 1).stdout).leaks.length;
  if (found < MATCHES) throw new Error(`scan found ${found} of ${MATCHES} paths`);
  const [grep = 0, scan = 0, scanPrefix = 0] = race(3, [
    [() => ["sh", "-c", 'strings "$0" | grep -c /home/', file]],
    [() => [kiln, "scan", file], 1],
    [() => [kiln, "scan", file, "--prefix", PREFIXES[0]!], 1],
  ]);
  const next = alternatingPrefixes();
  const patch = (): string[] => [kiln, "refix", "--require-match", file, ...next()];
  const original: Contender[] = isOnPath("refix") ? [[() => ["refix", file, ...next()]]] : [];
  const [refix = 0, cat = 0, peer] = race(5, [
    [patch],
    [() => ["sh", "-c", 'exec cat "$0" >/dev/null', file]],
    ...original,
  ]);
  return [
    timeRow("refix, 1 GiB", refix, "cat", cat),
    ...peer ? [timeRow("refix, 1 GiB", refix, "original refix", peer)] : [],
    ["refix, 1 GiB, peak memory", peakMegabytes(patch()), "", ""],
    timeRow("scan, 1 GiB", scan, "cat", cat),
    timeRow("scan --prefix, 1 GiB", scanPrefix, "cat", cat),
    timeRow("scan, 1 GiB", scan, "strings and grep", grep),
  ];
}

function archiveRows(kiln: string, folder: string, objects: readonly string[]): string[][] {
  const file = writeLargeArchive(folder, objects);
  const [scan = 0, gzip = 0] = race(3, [
    [() => [kiln, "scan", file], 1],
    [() => ["sh", "-c", 'exec gzip -dc "$0" >/dev/null', file]],
  ]);
  const task = `scan, ${Math.round(Deno.statSync(file).size / 1e6)} MB .tar.gz`;
  return [timeRow(task, scan, "gzip -dc", gzip), [`${task}, peak memory`, peakMegabytes([kiln, "scan", file]), "", ""]];
}

function manyFilesRow(kiln: string, objects: readonly string[]): string[] {
  const next = alternatingPrefixes();
  const oneRun = (): string[] => {
    const [from = "", to = ""] = next();
    return [kiln, "refix", "--require-match", "--from", from, "--to", to, ...objects];
  };
  const task = `refix, ${objects.length} objects`;
  if (!isOnPath("refix")) return [task, formatSeconds(race(5, [[oneRun]])[0]!), "no refix on PATH", "", "3x faster"];
  const loop = 'old=$0 new=$1; shift; for file; do refix "$file" "$old" "$new"; done';
  const [ours = 0, theirs = 0] = race(5, [[oneRun], [() => ["sh", "-c", loop, ...next(), ...objects]]]);
  return timeRow(task, ours, "loop over original refix", theirs);
}

function smallFileRows(kiln: string, folder: string, object: string): string[][] {
  const script = join(folder, "empty.js");
  Deno.writeTextFileSync(script, "");
  const next = alternatingPrefixes();
  const [empty = 0, refix = 0, scan = 0] = race(101, [
    [() => [Deno.execPath(), "run", "--no-config", script]],
    [() => [kiln, "refix", "--require-match", object, ...next()]],
    [() => [kiln, "scan", object], 1],
  ]);
  return [
    timeRow("refix, one object", refix, "empty Deno script", empty),
    timeRow("scan, one object", scan, "empty Deno script", empty),
  ];
}

export default function benchmark(kiln: string): void {
  const rows = withTempFolder((folder) => {
    const [single = "", ...objects] = writeObjects(folder, PREFIXES[0]!, OBJECTS + 1);
    return [
      ...smallFileRows(kiln, folder, single),
      manyFilesRow(kiln, objects),
      ...largeFileRows(kiln, folder),
      ...archiveRows(kiln, folder, objects),
    ];
  });
  printTable(["Task", "kiln", "Peer", "Result"], rows);
}
