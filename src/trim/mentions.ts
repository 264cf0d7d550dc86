// The paths that a build's command, environment and build files name. The wrappers show what compilers touch; this is
// the only evidence of where `cp`, `tar` or an install step puts things, and of what a build needs before it starts.
import { basename, dirname, join, resolve } from "@std/path";
import { kindOfPath, unlessRefused } from "../host/mod.ts";
import { type Job, variable } from "./job.ts";

const BUILD_FILE = new RegExp(
  "^(?:(?:GNU)?[Mm]akefile|build\\.ninja|CMakeCache\\.txt|CMakeLists\\.txt|cmake_install\\.cmake|meson\\.build|" +
    "Cargo\\.toml|go\\.(?:mod|work)|setup\\.(?:py|cfg)|.*\\.(?:mk|mak))$",
);
const LARGEST_BUILD_FILE = 32 << 20;
const DESTINATION_VARIABLE = /^(?:\w+_)?(?:DEST|DIST|OUT|OUTPUT|STAGE|STAGING|TARGET|BUILD|INSTALL)_?(?:DIR|ROOT)?$/;
/** The ways in which makefiles and scripts write the home folder. */
export const HOME_SPELLINGS: readonly string[] = ["$(HOME)", "${HOME}", "$$HOME", "$HOME", "~"];
const PATH_IN_TEXT = new RegExp(
  `(?<=^|[\\s"'=:,;(>]|\\s-[ILBCo])(${HOME_SPELLINGS.map(RegExp.escape).join("|")})?(/[\\p{L}\\w.+@~/-]+)|` +
    `(?<=^|[\\s"'=:,;(>]|\\s-[ILBCo]|[)}]/|PWD/)\\.\\.(?:/[\\p{L}\\w.+@~/-]*|(?![\\w.]))`,
  "gmu",
);
/** A flag or setting that says where results go, in a command whose words are joined by NULs. */
const DESTINATION_SETTING = new RegExp(
  "(?<=(?:^|[\\s\\0])(?:(?:-o|--(?:prefix|root|destdir|wheel-dir|out-?dir))[=\\s\\0]|" +
    "(?<=pip[^]*)(?:-[tw]|--target)[=\\s\\0]|" +
    "(?:DESTDIR|PREFIX|prefix|GOBIN|-DCMAKE_INSTALL_PREFIX(?::PATH)?)=))[^\\s\\0;&|\"']+",
  "g",
);

export interface Mention {
  readonly path: string;
  /** It was written with `..`, and so moves with the project. */
  readonly isRelative: boolean;
}

export function isBuildFile(job: Job, path: string): boolean {
  const name = basename(path);
  return BUILD_FILE.test(name) || name.endsWith(".sh") && job.command.some((word) => word.includes(name));
}

export function isInstalling({ command }: Job): boolean {
  return command.some((word) => /(?:^|\s)(?:--)?install(?:[-/]strip)?(?:$|[\s;&])/.test(word));
}

/** The command, with each value that says where results go passed through `change`. */
export function changeDestinations(command: readonly string[], change: (value: string) => string): string[] {
  return command.join("\0").replace(DESTINATION_SETTING, (value) => change(value)).split("\0");
}

export function destinationsIn({ command, cwd }: Job): string[] {
  return [...command.join("\0").matchAll(DESTINATION_SETTING)].map(([value]) => resolve(cwd, value));
}

/** Also reads the build files that lie directly in `folders`, and the scripts that the command names. */
export function mentionsOf(job: Job, folders: readonly string[]): Mention[] {
  const settings = Object.entries({ ...Deno.env.toObject(), ...job.env })
    .flatMap(([name, value]) => DESTINATION_VARIABLE.test(name) || /^(?:PREFIX|GOBIN)$/.test(name) ? value : []);
  const inWords = [...job.command, ...settings].flatMap((word) => inWord(job, word));
  const listed = folders.flatMap((folder) =>
    (unlessRefused(() => [...Deno.readDirSync(folder)]) ?? []).map(({ name }) => join(folder, name))
  );
  const inFiles = [...new Set([...listed, ...job.command.map((word) => resolve(job.cwd, word))])]
    .filter((path) => isBuildFile(job, path))
    .flatMap((path) => inText(job, readBuildFile(path), path.endsWith(".sh") ? job.cwd : dirname(path)));
  const distinct = new Map([...inWords, ...inFiles].map((found) => [`${found.isRelative}${found.path}`, found]));
  return [...distinct.values()];
}

function readBuildFile(path: string): string {
  const info = unlessRefused(() => Deno.statSync(path));
  const text = info?.isFile && info.size <= LARGEST_BUILD_FILE && unlessRefused(() => Deno.readTextFileSync(path));
  return (text || "").replace(/^\s*(?:#|\/\/).*$/gm, "");
}

/** A word that is one path may hold spaces. Any other may be a script. */
function inWord(job: Job, word: string): Mention[] {
  const value = /^(?:-[ILBCSo]|[\w:-]+=)?((?:\.\.)?\/.*)$/s.exec(word)?.[1];
  const path = value && resolve(job.cwd, value);
  const isWhole = path && (kindOfPath(path) || !/[\s:]/.test(basename(path)) && kindOfPath(dirname(path)));
  return isWhole ? [{ path, isRelative: !value.startsWith("/") }] : inText(job, ` ${word}`, job.cwd);
}

function inText(job: Job, text: string, base: string): Mention[] {
  return [...text.matchAll(PATH_IN_TEXT)].map(([whole, home, absolute]) => ({
    path: resolve(base, home ? variable(job, "HOME") + absolute! : whole),
    isRelative: absolute === undefined,
  }));
}
