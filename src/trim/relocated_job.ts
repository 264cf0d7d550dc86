// The command and environment with which a copy is built.
import { join } from "@std/path";
import { isUnder, textOrEmpty } from "../host/mod.ts";
import type { PrefixRule } from "../paths/mod.ts";
import { cargoHome } from "./cargo_config.ts";
import type { ProjectCopy } from "./copies.ts";
import { type Job, type Site, variable } from "./job.ts";
import { changeDestinations, destinationsIn, isInstalling } from "./mentions.ts";
import { goPath } from "./places.ts";
import { UnsupportedBuild } from "./trimmed_build.ts";

/** The search path must keep leading to the same programs. */
const UNMOVED_VARIABLES = /^(?:PATH|HOME|CARGO_HOME|RUSTUP_HOME|TMPDIR|XDG_\w+|DENO_DIR|_)$/;

/** The part of `folder` that takes, each under its whole path, what a build would put in the user's folders. */
export function standInsOf(folder: string): string {
  return join(folder, "outside");
}

/**
 * Whether to send an install step elsewhere by DESTDIR. A prefix does not move what was configured with an absolute
 * path, but a later step of the command would miss the files under it.
 */
function needsStaging(job: Job, { buildFileFolders }: Site): boolean {
  const text = job.command.join(" ");
  // These ignore DESTDIR, and hand it on to the libraries that they build for their own use.
  if (!isInstalling(job) || /\b(?:cargo|go|pip[\d.]*) (?:\S+ )?install\b/.test(text)) return false;
  const isAbsolute = (folder: string): boolean =>
    textOrEmpty(join(folder, "cmake_install.cmake")).includes("CMAKE_ABSOLUTE_DESTINATION_FILES");
  return destinationsIn(job).length === 0 || !/install\b.*[;&|\n]/s.test(text) || buildFileFolders.some(isAbsolute);
}

/** Refuses the install steps that nothing can keep from the user's system. */
export function refuseUnstagedInstall(job: Job, { buildFileFolders }: Site): void {
  if (!isInstalling(job) || destinationsIn(job).length) return;
  if (/\bpip[\d.]* install\b/.test(job.command.join(" "))) {
    throw new UnsupportedBuild("`pip install` would change your Python environment; verify `pip wheel` instead");
  }
  const makefile = textOrEmpty(join(buildFileFolders.at(-1) ?? job.cwd, "Makefile"));
  if (
    /^install\s*:/m.test(makefile) && /[\s=]\/(?:usr|opt)\b/.test(makefile) &&
    !/DESTDIR|^-?include|CMAKE/m.test(makefile)
  ) {
    throw new UnsupportedBuild(
      "the makefile knows no DESTDIR, so a copy might install into the system; give it a PREFIX",
    );
  }
}

/** `folder` holds the copies, and all that the job may write. */
export function relocatedJob(job: Job, site: Site, copy: ProjectCopy, folder: string): Job {
  const standIns = standInsOf(folder);
  const cwd = copy.placeOf(job.cwd);
  const env = Object.entries({ ...Deno.env.toObject(), ...job.env })
    .filter(([name]) => !UNMOVED_VARIABLES.test(name))
    .map(([name, value]) => [name, copy.relocate(value)]);
  const cargo = site.cargoFolders && {
    CARGO_TARGET_DIR: copy.relocate(site.cargoFolders.target),
    CARGO_BUILD_BUILD_DIR: copy.relocate(site.cargoFolders.build),
  };
  const inside = (path: string): string =>
    path.startsWith("/") && !isUnder(path, folder) && !isUnder(path, "/dev") ? standIns + path : path;
  const words = job.command.map((word) => copy.relocate(word));
  const isStaged = !!variable(job, "DESTDIR") || /destdir/i.test(words.join(" "));
  const destination = (name: string, usual: string): Record<string, string> => ({
    [name]: inside(copy.relocate(variable(job, name) || usual)),
  });
  const move = (rule: PrefixRule): PrefixRule => ({ ...rule, from: copy.relocate(rule.from) });
  return {
    ...job,
    // Under DESTDIR a prefix is no place on this machine.
    command: isStaged
      ? words.map((word) => word.replace(/(?<=DESTDIR=)\S+/, inside))
      : changeDestinations(words, inside),
    cwd,
    env: {
      ...Object.fromEntries(env),
      ...cargo,
      ...isInstalling(job) || variable(job, "GOBIN") ? destination("GOBIN", join(goPath(job), "bin")) : {},
      ...destination("CARGO_INSTALL_ROOT", cargoHome(job)),
      ...variable(job, "DESTDIR") || needsStaging(job, site) ? destination("DESTDIR", standIns) : {},
      PWD: cwd,
      TMPDIR: join(folder, "tmp"),
      KILN_FENCE: folder,
      // A hit would hand the second build the first one's objects.
      CCACHE_DISABLE: "1",
    },
    artifacts: job.artifacts.map((path) => copy.relocate(path)),
    rules(unscoped): ReturnType<Job["rules"]> {
      const { inherited, own } = job.rules(unscoped);
      return { inherited: inherited.map(move), own: own.map(move) };
    },
  };
}
