// A build that make, CMake, Ninja, a script or a bare compiler runs.
import { basename, join, relative, resolve } from "@std/path";
import { flagValues, isUnder, kindOfPath, realPath, unlessRefused } from "../host/mod.ts";
import { parseScopes, type PrefixPair, TRIMMED_BUILD_FOLDER, TRIMMED_SOURCE_FOLDER } from "../paths/mod.ts";
import { binariesUnder, finalProducts, isBinary, wasWrittenSince } from "./artifacts.ts";
import type { BuildLog } from "./build_log.ts";
import { CargoSettings } from "./cargo_config.ts";
import { isCompilerName } from "./compilers.ts";
import type { Job, Site } from "./job.ts";
import { probeRustc } from "./rustc.ts";

/** The flags by which each tool is told where to build. */
const FOLDER_FLAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ["make", ["-C", "--directory"]],
  ["gmake", ["-C", "--directory"]],
  ["ninja", ["-C"]],
  ["meson", ["-C"]],
  ["cmake", ["-B", "--build"]],
]);

export async function genericSite(job: Job): Promise<Site> {
  const { command, cwd } = job;
  const tool = basename(command[0]!);
  // make takes `-sC DIR` for `-s -C DIR`.
  const words = command.map((word) => /^g?make$/.test(tool) ? word.replace(/^-[a-eiknp-wBLRS]+C/, "-C") : word);
  const named = FOLDER_FLAGS.get(tool)?.flatMap((flag) => flagValues(words, flag)) ?? [];
  const workFolder = resolve(cwd, ...named);
  const source = cmakeSource(job, workFolder);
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
    artifacts: (log, startedAt) => artifactsOf(job, workFolder, log, startedAt),
    layout: () => Promise.resolve({ sources: [root, source ?? root, workFolder], outputs: [] }),
  };
}

/** The top source folder, from CMake's command line or from the cache in its build folder. */
function cmakeSource({ command, cwd }: Job, buildFolder: string): string | undefined {
  const operands = command.slice(1).filter((word, index) => !word.startsWith("-") && command[index] !== "-B");
  const given = basename(command[0]!) === "cmake" ? [...flagValues(command, "-S"), ...operands] : [];
  const cache = unlessRefused(() => Deno.readTextFileSync(join(buildFolder, "CMakeCache.txt"))) ?? "";
  return /^CMAKE_HOME_DIRECTORY:INTERNAL=(.+)$/m.exec(cache)?.[1] ??
    given.map((word) => resolve(cwd, word)).find((folder) => kindOfPath(join(folder, "CMakeLists.txt")));
}

/** What this run wrote, and what earlier runs of the same command did. Failing both, whatever is there. */
function artifactsOf(job: Job, workFolder: string, log: BuildLog, startedAt: Date): string[] {
  const folders = [job.cwd, workFolder];
  const outputs = new Set(log.outputs.flatMap((path) => realPath(path) ?? []));
  const isMade = (path: string): boolean => outputs.has(path) || wasWrittenSince(path, startedAt);
  // A bare compiler writes where it is told, and may be run from a folder as large as the user's home.
  const isBare = isCompilerName(basename(job.command[0]!));
  const unsearched = [...outputs].filter((path) => isBare || !folders.some((folder) => isUnder(path, folder)));
  const made = [
    ...new Set([
      ...binariesUnder(folders, isMade, !isBare),
      ...binariesUnder(unsearched, isMade, false),
      ...unsearched.filter((path) => unlessRefused(() => Deno.statSync(path).isFile) && isBinary(path)),
    ]),
  ];
  log.rememberOutputs(made);
  const isBuildTool = FOLDER_FLAGS.has(basename(job.command[0]!)) && !isConfiguring(job.command);
  if (made.length || !isBuildTool) return finalProducts(made);
  const present = finalProducts(binariesUnder([workFolder], () => true));
  if (present.length) {
    job.report("note", "nothing was compiled; files built earlier keep their paths until a clean build");
  }
  return present;
}

function isConfiguring(command: readonly string[]): boolean {
  return basename(command[0]!) === "cmake" && !command.includes("--build");
}
