// Builds two copies of a project in different folders, and compares what comes out.
import { dirname, join, relative, resolve } from "@std/path";
import { walkFiles } from "../binary/mod.ts";
import { InputError } from "../diagnostics/mod.ts";
import { isUnder, kindOfPath } from "../host/mod.ts";
import type { PrefixRule } from "../paths/mod.ts";
import { type Both, compareFiles, type Difference } from "./compare.ts";
import { ProjectCopy } from "./copies.ts";
import type { Job, Site } from "./job.ts";
import { type Built, runTrimmed, siteOf } from "./trimmed_build.ts";

/** They differ in length and in depth, so that neither can stay in a binary unnoticed. */
const PLACES = ["first/a", "second/deeper/other-name"];
/** The search path must keep leading to the same programs. */
const UNMOVED_VARIABLES = /^(?:PATH|HOME|CARGO_HOME|RUSTUP_HOME|TMPDIR|XDG_\w+|DENO_DIR|_)$/;

export interface CopyBuild {
  readonly job: Job;
  readonly built: Built;
  readonly copy: ProjectCopy;
}

export interface Comparison {
  /** Where the artifact would be in the project itself. */
  readonly path: string;
  readonly isMade: Both<boolean>;
  readonly differences: readonly Difference[];
}

/** Stops at a build that fails. `folder` is empty, and outlives the result. */
export async function buildCopies(job: Job, folder: string): Promise<CopyBuild[]> {
  const site = await siteOf({ ...job, report(): void {} });
  const layout = await site.layout();
  if (layout.sources.includes("/")) throw new InputError("`--verify` copies the project's folder, which cannot be `/`");
  const builds: CopyBuild[] = [];
  for (const [index, place] of PLACES.entries()) {
    const copy = new ProjectCopy(layout, join(folder, place));
    await copy.make(job, folder);
    const stateFolder = join(folder, `kiln-${index}`);
    Deno.mkdirSync(stateFolder);
    const moved = { ...relocated(job, site, copy), stateFolder, report: index ? (): void => {} : job.report };
    job.report("note", `building copy ${index + 1} of ${PLACES.length} in ${moved.cwd}`);
    Deno.mkdirSync(moved.cwd, { recursive: true });
    const built = await runTrimmed(moved, true);
    builds.push({ job: moved, built, copy });
    if (built.status !== 0) break;
  }
  return builds;
}

function relocated(job: Job, site: Site, copy: ProjectCopy): Job {
  // Cargo may have been sent to a workspace elsewhere, by a path from here.
  const isInside = isUnder(job.cwd, site.root);
  const cwd = copy.relocate(isInside ? job.cwd : site.root);
  const manifest = (word: string): string =>
    isInside ? word : word.replace(
      /^(--manifest-path=)?([^/].*Cargo\.toml)$/s,
      (_, flag, path) => (flag ?? "") + join(job.cwd, path),
    );
  const env = Object.entries({ ...Deno.env.toObject(), ...job.env })
    .filter(([name]) => !UNMOVED_VARIABLES.test(name))
    .map(([name, value]) => [name, copy.relocate(value)]);
  const cargo = site.cargoFolders && {
    CARGO_TARGET_DIR: copy.relocate(site.cargoFolders.target),
    CARGO_BUILD_BUILD_DIR: copy.relocate(site.cargoFolders.build),
  };
  const move = (rule: PrefixRule): PrefixRule => ({ ...rule, from: copy.relocate(rule.from) });
  return {
    ...job,
    command: job.command.map((word) => copy.relocate(manifest(word))),
    cwd,
    env: { ...Object.fromEntries(env), ...cargo, PWD: cwd },
    artifacts: job.artifacts.map((path) => copy.relocate(path)),
    rules(unscoped): ReturnType<Job["rules"]> {
      const { inherited, own } = job.rules(unscoped);
      return { inherited: inherited.map(move), own: own.map(move) };
    },
  };
}

/** The files of a build, by the paths they would have in the project itself. */
function filesOf({ job, built, copy }: CopyBuild): Map<string, string> {
  const files = walkFiles(built.artifacts.filter(kindOfPath), (path, reason) => {
    throw new InputError(`cannot read \`${path}\`: ${reason}`);
  });
  // An output such as `../out` lies beside the copy.
  const beside = (path: string): string => resolve(copy.original(job.cwd)!, relative(job.cwd, path));
  const isInPlace = (path: string): boolean => isUnder(path, dirname(job.stateFolder!));
  return new Map([...files].map(({ path }) => [copy.original(path) ?? (isInPlace(path) ? beside(path) : path), path]));
}

export function compareCopies(builds: readonly CopyBuild[]): Comparison[] {
  const [first, second] = builds.map(filesOf) as [Map<string, string>, Map<string, string>];
  const paths = [...new Set([...first.keys(), ...second.keys()])].sort();
  if (paths.length === 0) {
    throw new InputError("the command made nothing to compare", "name its output with `--artifact`");
  }
  return paths.map((path) => {
    const [left, right] = [first.get(path), second.get(path)];
    if (left === right) {
      throw new InputError(`both builds wrote \`${path}\`, outside the project`, "write it below the working folder");
    }
    return {
      path,
      isMade: [left !== undefined, right !== undefined],
      differences: left && right ? compareFiles(left, right) : [],
    };
  });
}
