// `kiln bake --all`: repeats the commands that a project's baked files record.
import { dirname, resolve } from "@std/path";
import { counted, InputError } from "../diagnostics/mod.ts";
import { kindOfPath } from "../host/mod.ts";
import {
  type BakedFile,
  findBakedFiles,
  planRefresh,
  planUndo,
  shownPath,
  subjectsAt,
  withGenerators,
} from "../jobs/bake/mod.ts";
import { EvalJob } from "../jobs/mod.ts";
import { settle } from "./bake_changes.ts";
import { type BakeFlags, configurationWords, isManifest, projectPath, replayed, requestOf } from "./bake_flags.ts";
import { EXIT } from "./command.ts";
import { reportThrown } from "./dispatch.ts";
import type { FlagUse } from "./flags.ts";
import { runJob } from "./rust_job.ts";
import { report, stderr } from "./terminal.ts";

/** The worst first. */
const STATUSES = [EXIT.failed, EXIT.finding, EXIT.unsupported];

/** The files that one load of a project serves. */
interface Group {
  readonly project: string;
  readonly flags: BakeFlags;
  readonly files: BakedFile[];
}

interface Tally {
  examined: number;
  readonly statuses: Set<number>;
  readonly changed: Set<string>;
  /** The files that some generator was compiled from. */
  readonly read: Set<string>;
}

/** A file without a record is taken with the command's own flags. */
function groupsIn(project: string, flags: BakeFlags): Group[] {
  const isLone = kindOfPath(project) === "file" && !isManifest(project);
  const groups = new Map<string, Group>();
  for (const file of findBakedFiles(kindOfPath(project) === "file" ? dirname(project) : project)) {
    const record = file.text?.record;
    const folder = dirname(file.path);
    const nearest = projectPath({ ...flags, "manifest-path": undefined }, dirname(file.site?.path ?? file.path));
    const owner = record ? resolve(folder, record.project) : !isLone && isManifest(nearest) ? nearest : project;
    if ((isLone && owner !== project) || (flags.undo && !file.site)) continue;
    const own = replayed(flags, record ? record.flags ?? [] : configurationWords(flags), record ? folder : ".");
    const key = JSON.stringify([owner, configurationWords(own)]);
    groups.getOrInsertComputed(key, () => ({ project: owner, flags: own, files: [] })).files.push(file);
  }
  return [...groups.values()];
}

function runGroup({ project, flags, files }: Group, inOrder: readonly FlagUse[], tally: Tally): Promise<number> {
  // A record names a folder only for an expression that had no source around it.
  const isBare = kindOfPath(project) === "folder" && files.every(({ text }) => text?.record?.expression);
  return runJob({
    flags,
    inOrder,
    path: isBare ? undefined : shownPath(project) || ".",
    mode: "eval",
    mayBeEmpty: isBare,
    adapt: withGenerators,
    work({ session, reporter, project: loaded }) {
      const job = new EvalJob(session);
      if (flags.undo) {
        const subjects = files.map(({ site }) => {
          const [subject] = subjectsAt(session, site!.path, site!.offset);
          if (subject) return subject;
          throw new InputError(
            `a baked item in \`${shownPath(site!.path)}\` is not compiled with the flags that it was baked with`,
          );
        });
        return settle(job, planUndo(job, subjects), flags, reporter);
      }
      const { changes, examined } = planRefresh(job, files, {
        ...requestOf(flags, project),
        isLone: !isManifest(project),
      });
      tally.examined += examined;
      for (const { path, role } of changes) if (role !== "record") tally.changed.add(path);
      for (const { path, isLibrary } of session.sources.files) {
        if (!isLibrary) tally.read.add(loaded.files.locate(path));
      }
      return settle(job, changes, flags, reporter);
    },
  });
}

export async function bakeAll(
  flags: BakeFlags,
  inOrder: readonly FlagUse[],
  path: string | undefined,
): Promise<number> {
  const project = projectPath(flags, path);
  if (!kindOfPath(project)) throw new InputError(`there is no \`${shownPath(project)}\``);
  for (let round = 1;; round++) {
    const groups = groupsIn(project, flags);
    const tally: Tally = { examined: 0, statuses: new Set(), changed: new Set(), read: new Set() };
    for (const group of groups) {
      try {
        tally.statuses.add(await runGroup(group, inOrder, tally));
      } catch (thrown) {
        reportThrown(thrown, "kiln bake --help");
        tally.statuses.add(EXIT.failed);
      }
    }
    const status = STATUSES.find((status) => tally.statuses.has(status)) ?? EXIT.ok;
    const files = groups.flatMap(({ files }) => files);
    // A generator may include a file that was baked with `-o`, and has then just been run on the old one.
    const isOutdated = files.some(({ path }) =>
      tally.read.has(path) && (tally.changed.has(path) || tally.changed.has(path.replace(/(\.rs)?$/, ".bin")))
    );
    if (isOutdated && status === EXIT.ok && !flags.check && !flags["dry-run"] && round < files.length) continue;
    if (status !== EXIT.ok || flags["error-format"] === "json") return status;
    if (flags.undo ? files.length === 0 : tally.examined === 0) {
      report("warning", `nothing is baked in \`${shownPath(project) || "."}\``);
    } else if (!flags.undo && tally.changed.size === 0) {
      stderr.line(`${counted(tally.examined, "baked file")} up to date`);
    }
    return status;
  }
}
