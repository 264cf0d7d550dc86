// Which folders belong to the system, to tools, or to a project. The wrappers get the same lists, as shell functions.
import { basename, dirname, join, resolve } from "@std/path";
import { ancestors, isUnder, kindOfPath } from "../host/mod.ts";
import { cargoHome } from "./cargo_config.ts";
import { type Job, searchPath, variable } from "./job.ts";

/** What lies below these is installed software, the same on every machine of the kind. */
export const SYSTEM_FOLDERS: readonly string[] = [
  ...["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc", "/dev", "/proc", "/sys", "/run", "/snap"],
  ...["/nix/store", "/gnu/store", "/Applications", "/Library", "/System"],
];
/** Containers often hold their projects here. */
export const SYSTEM_SOURCE_FOLDERS: readonly string[] = ["/usr/src", "/usr/local/src"];
/** A file of one of these names makes a folder a project's. `.git` does not: an unpacked release must build alike. */
export const PROJECT_FILES: readonly string[] = [
  ...["Makefile", "configure", "CMakeLists.txt", "meson.build", "build.ninja"],
  ...["setup.py", "pyproject.toml", "Cargo.toml", "go.mod"],
];

export function temporaryFolders(job: Job): string[] {
  return [...new Set([resolve(job.cwd, variable(job, "TMPDIR") || "/tmp"), "/tmp", "/var/tmp"])];
}

/** Folders whose entries have nothing to do with each other. */
export function sharedFolders(job: Job): string[] {
  const usual = ["/", "/home", "/Users", "/opt", "/srv", "/mnt", "/media", "/var", "/var/lib", "/usr", "/usr/local"];
  return [...usual, ...SYSTEM_SOURCE_FOLDERS, ...temporaryFolders(job)];
}

export function isSystemPath(path: string): boolean {
  const isBelow = (folder: string): boolean => isUnder(path, folder);
  return SYSTEM_FOLDERS.some(isBelow) && !SYSTEM_SOURCE_FOLDERS.some(isBelow);
}

/** Whether a folder is far too wide to be part of one project: a shared one, or the user's home. */
export function isWide(job: Job, folder: string): boolean {
  return sharedFolders(job).includes(folder) || isUnder(variable(job, "HOME") || "/", folder);
}

export function isProject(folder: string): boolean {
  return PROJECT_FILES.some((name) => kindOfPath(join(folder, name)));
}

export function goPath(job: Job): string {
  return variable(job, "GOPATH")?.split(":")[0] || join(variable(job, "HOME") ?? "/", "go");
}

/** Tells the paths of toolchains and their caches, which a build uses wherever the project is. */
export function toolPathTest(job: Job): (path: string) => boolean {
  const prefixes = searchPath(job).flatMap((folder) => basename(folder) === "bin" ? [folder, dirname(folder)] : folder);
  const named = ["XDG_CACHE_HOME", "RUSTUP_HOME", "GOROOT", "GOMODCACHE"].flatMap((name) => variable(job, name) || []);
  const folders = ["/opt", cargoHome(job), join(goPath(job), "pkg"), ...prefixes, ...named]
    .filter((folder) => folder.startsWith("/") && !isUnder(job.cwd, folder));
  const hidden = `${variable(job, "HOME")}/.`;
  return (path) =>
    isSystemPath(path) || folders.some((folder) => isUnder(path, folder)) ||
    path.startsWith(hidden) && !job.cwd.startsWith(hidden) || ancestors(path).some(isToolchain);
}

function isToolchain(folder: string): boolean {
  return ["lib/gcc", "lib/clang", "lib/rustlib", "pyvenv.cfg"].some((sign) => kindOfPath(join(folder, sign))) &&
    folder !== "/";
}
