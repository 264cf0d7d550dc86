// Applications of your choice beside Cargo: `deno task bench apps FOLDER...`. Each is built in its own target folder.
// An edit is a new modification time on the root file of each binary, so no source changes.
import { basename } from "@std/path";
import { formatSeconds, geometricMean, median, printTable, timed } from "./measure.ts";

const EDITS = 3;
const IDLE_RUNS = 9;

interface Target {
  readonly kind: readonly string[];
  readonly src_path: string;
}

/** The library of a package with binaries counts too, since most of such an application's code is there. */
function rootFiles(metadata: string): string[] {
  const { packages, workspace_default_members: chosen } = JSON.parse(metadata) as {
    packages: { id: string; targets: Target[] }[];
    workspace_default_members: string[];
  };
  return packages.filter(({ id }) => chosen.includes(id)).flatMap(({ targets }) => targets)
    .filter(({ kind }) => kind.includes("bin") || kind.includes("lib")).map((target) => target.src_path);
}

/** Pairs of seconds, Cargo's and kiln's: after an edit, and with nothing to do. */
function measure(kiln: string, cwd: string): [number, number][] {
  const run = (...argv: string[]): ReturnType<typeof timed> => timed(argv, 0, { cwd, env: { CARGO_INCREMENTAL: "0" } });
  const roots = rootFiles(run("cargo", "metadata", "--no-deps", "--format-version=1").stdout);
  const edit = (): void => roots.forEach((path) => Deno.utimeSync(path, new Date(), new Date()));
  const compare = (runs: number, prepare: () => void, ...commands: string[][]): [number, number] => {
    const rounds = Array.from({ length: runs + 1 }, () => {
      prepare();
      return commands.map((argv) => run(...argv).seconds);
    });
    // The first round builds the dependencies.
    return [0, 1].map((index) => median(rounds.slice(1).map((round) => round[index]!))) as [number, number];
  };
  return [
    compare(EDITS, edit, ["cargo", "build"], [kiln, "check"]),
    compare(IDLE_RUNS, () => {}, ["cargo", "check"], [kiln, "eval", "-e", "1 + 2"]),
  ];
}

export default function (kiln: string, folders: readonly string[]): void {
  if (folders.length === 0) return console.log("name the applications' folders: `deno task bench apps FOLDER...`");
  const results = folders.map((folder) => measure(kiln, folder));
  const rows = results.map((pairs, index) => [
    basename(folders[index]!),
    ...pairs.flatMap(([cargo, own]) => [formatSeconds(cargo), formatSeconds(own), `${(own / cargo).toFixed(2)}x`]),
  ]);
  const means = [0, 1].flatMap((pair) => {
    const mean = geometricMean(results.map((pairs) => pairs[pair]![1] / pairs[pair]![0]));
    return ["", "", `${mean.toFixed(2)}x`];
  });
  printTable(
    ["Application", "`cargo build`", "`kiln check`", "Ratio", "Idle `cargo check`", "`kiln eval -e`", "Ratio"],
    [...rows, ["geometric mean", ...means]],
  );
}
