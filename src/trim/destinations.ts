// Where a build may have put its results, beyond the folders in which compilers ran.
import { join, resolve } from "@std/path";
import { isUnder, realPath, textOrEmpty } from "../host/mod.ts";
import { cargoHome } from "./cargo_config.ts";
import { type Job, variable } from "./job.ts";
import { destinationsIn, isInstalling, mentionsOf } from "./mentions.ts";
import { goPath, isWide, toolPathTest } from "./places.ts";

const PROGRAM_FOLDERS = ["bin", "sbin", "lib", "lib64", "libexec"];

/** Empty if the file cannot be read. */
/** What CMake or Meson lists as installed, be it just now or already up to date. */
export function installedFiles(job: Job, buildFolder: string): string[] {
  if (!isInstalling(job)) return [];
  const lines = (name: string): string[] =>
    textOrEmpty(join(buildFolder, name)).split("\n").filter((line) => line && !line.startsWith("#"));
  return [
    // CMake leaves DESTDIR out of its list.
    ...lines("install_manifest.txt").map((line) => stagingFolder(job) + line),
    ...lines("meson-logs/install-log.txt"),
  ].map((path) => resolve(job.cwd, path));
}

function stagingFolder(job: Job): string {
  const given = job.command.findLast((word) => word.startsWith("DESTDIR="))?.slice("DESTDIR=".length);
  return given ?? variable(job, "DESTDIR") ?? "";
}

/** Files and folders in which to look for what was just written. */
export function likelyDestinations(job: Job, folders: readonly string[]): string[] {
  const isTool = toolPathTest(job);
  const mentioned = mentionsOf(job, folders).map(({ path }) => path).filter((path) => !isTool(path));
  return [
    ...[...mentioned, ...destinationsIn(job)].filter((path) => !isWide(job, path) && !isUnder(job.cwd, path)),
    ...installFolders(job, folders),
  ].flatMap((path) => realPath(path) ?? []);
}

/** Where an install step puts programs and libraries. */
export function installFolders(job: Job, folders: readonly string[]): string[] {
  if (!isInstalling(job)) return [];
  const prefixes = [...destinationsIn(job), ...installPrefixes(job, folders)];
  const staging = stagingFolder(job) && resolve(job.cwd, stagingFolder(job));
  return [
    ...prefixes.flatMap((prefix) => PROGRAM_FOLDERS.map((name) => join(prefix, name))),
    ...staging && !isUnder(job.cwd, staging) ? [staging] : [],
  ].flatMap((path) => realPath(path) ?? []);
}

function installPrefixes(job: Job, folders: readonly string[]): string[] {
  const configured = folders.flatMap((folder) =>
    /^prefix\s*[?:]?=\s*(\/\S*)$/im.exec(textOrEmpty(join(folder, "Makefile")))?.[1] ?? []
  );
  const mentions = (tool: string): boolean => new RegExp(`\\b${tool}\\b`).test(job.command.join(" "));
  return [
    ...configured.map((prefix) => resolve(job.cwd, stagingFolder(job) + prefix)),
    ...mentions("go") ? [goPath(job)] : [],
    ...mentions("cargo") ? [cargoHome(job)] : [],
  ];
}
