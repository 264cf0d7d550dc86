// A build that make, CMake, Ninja, a script or a bare compiler runs.
import { basename, dirname, join, relative, resolve } from "@std/path";
import { counted } from "../diagnostics/mod.ts";
import { ancestors, flagValues, isUnder, kindOfPath, realPath } from "../host/mod.ts";
import { parseScopes, type PrefixPair, TRIMMED_BUILD_FOLDER, TRIMMED_SOURCE_FOLDER } from "../paths/mod.ts";
import { artifactsUnder, finalProducts, isBinary, isProbe, wasWrittenSince } from "./artifacts.ts";
import type { BuildLog } from "./build_log.ts";
import { CargoSettings } from "./cargo_config.ts";
import { isCompilerName } from "./compilers.ts";
import { configuredSource } from "./configured_source.ts";
import { installedFiles, installFolders, likelyDestinations } from "./destinations.ts";
import type { Job, Site } from "./job.ts";
import { isWide, toolPathTest } from "./places.ts";
import { probeRustc } from "./rustc.ts";

/** The flags by which each tool is told where to build. */
const FOLDER_FLAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ["make", ["-C", "--directory"]],
  ["gmake", ["-C", "--directory"]],
  ["ninja", ["-C"]],
  ["meson", ["-C"]],
  ["cmake", ["-B", "--build", "--install"]],
]);

export async function genericSite(job: Job): Promise<Site> {
  const { command, cwd } = job;
  const tool = basename(command[0]!);
  // make takes `-sC DIR` for `-s -C DIR`.
  const words = command.map((word) => /^g?make$/.test(tool) ? word.replace(/^-[a-eiknp-wBLRS]+C/, "-C") : word);
  const named = FOLDER_FLAGS.get(tool)?.flatMap((flag) => flagValues(words, flag)) ?? [];
  const workFolder = resolve(cwd, ...named);
  const source = configuredSource(job, workFolder);
  const root = [source, workFolder].find((folder) => folder && folder !== "/" && isUnder(cwd, folder)) ?? cwd;
  const outside = (folder: string | undefined, name: string): PrefixPair[] =>
    !folder || isUnder(folder, cwd) ? [] : [{ from: folder, to: isUnder(folder, root) ? relative(cwd, folder) : name }];
  const rustc = tool === "rustc" ? command.slice(0, command[1]?.startsWith("+") ? 2 : 1) : ["rustc"];
  const isWorkApart = source !== undefined && !isUnder(workFolder, source);
  return {
    home: cwd,
    root,
    scopes: job.trim ?? parseScopes(["object"]).scopes,
    folders: [
      ...outside(source ?? workFolder, TRIMMED_SOURCE_FOLDER),
      ...isWorkApart ? outside(workFolder, TRIMMED_BUILD_FOLDER) : [],
    ],
    rustc: await probeRustc(job, rustc),
    rustcWrapper: new CargoSettings(job).program("rustc-wrapper"),
    buildFileFolders: [...new Set([cwd, workFolder])],
    artifacts: (log, startedAt, isGate) => artifactsOf(job, workFolder, log, startedAt, isGate),
    layout: () => Promise.resolve({ sources: [root, source ?? root, workFolder], outputs: [] }),
  };
}

/** What this run wrote or installed, what earlier runs of the same command did, and what a build tool left as it was. */
function artifactsOf(job: Job, workFolder: string, log: BuildLog, startedAt: Date, isGate: boolean): string[] {
  const tool = basename(job.command[0]!);
  const folders = [...new Set([job.cwd, workFolder])].flatMap((folder) => realPath(folder) ?? []);
  const listed = installedFiles(job, workFolder).flatMap((path) => realPath(path) ?? []);
  const known = new Set([...log.outputs.flatMap((path) => realPath(path) ?? []), ...listed]);
  const isMade = (path: string): boolean => known.has(path) || wasWrittenSince(path, startedAt);
  // A bare compiler writes where it is told, and may be run from a folder as large as the user's home.
  const isBare = isCompilerName(tool);
  const isTool = toolPathTest(job);
  const elsewhere = isBare ? [] : [
    ...log.workingFolders.filter((folder) => !isWide(job, folder) && !isUnder(job.cwd, folder) && !isTool(folder)),
    ...isGate ? likelyDestinations(job, folders) : installFolders(job, folders),
  ];
  const made = [
    ...new Set([
      ...artifactsUnder([...folders, ...elsewhere], isMade, !isBare),
      ...artifactsUnder([...known], isMade, false),
    ]),
  ].filter((path) => !isProbe(path));
  log.rememberOutputs(made);
  const isBuildTool = FOLDER_FLAGS.has(tool) && !isConfiguring(job.command);
  // What is installed is what ships. Its twin in the build folder has that folder as its search path, by design.
  const targets = new Set([...listed, ...installFolders(job, folders)]);
  const installed = made.filter((path) => isBuildTool && ancestors(path).some((place) => targets.has(place)));
  if (installed.some(isBinary)) return installed;
  if (!isBuildTool || made.length && !isGate) return finalProducts(made);
  // make does not say which of the files that it left alone belong to the target.
  const isForeign = (path: string): boolean =>
    ancestors(dirname(path)).some((folder) =>
      !isUnder(workFolder, folder) &&
      ["pyvenv.cfg", ...made.length ? ["CACHEDIR.TAG"] : []].some((sign) => kindOfPath(join(folder, sign)))
    );
  const earlier = artifactsUnder(folders.slice(-1), (path) => !isMade(path) && isBinary(path) && !isForeign(path));
  const all = finalProducts([...made, ...earlier]);
  const untouched = all.filter((path) => !isMade(path)).length;
  if (untouched) {
    const what = made.length ? `the build left ${counted(untouched, "file")} alone` : "nothing was compiled";
    job.report("note", `${what}; files built earlier keep their paths until a clean build`);
  }
  return all;
}

function isConfiguring(command: readonly string[]): boolean {
  return basename(command[0]!) === "cmake" && !command.includes("--build") && !command.includes("--install");
}
