// A build that Cargo runs.
import { basename, dirname, join, relative, resolve } from "@std/path";
import { flagValues, isUnder, kindOfPath, unlessRefused } from "../host/mod.ts";
import { TRIMMED_TARGET } from "../paths/mod.ts";
import { artifactsUnder, finalProducts, wasWrittenSince } from "./artifacts.ts";
import type { BuildLog, Unit } from "./build_log.ts";
import { type CargoCommand, readCargoCommand } from "./cargo_command.ts";
import { cargoHome, readToml, valueAt } from "./cargo_config.ts";
import { CargoMessages } from "./cargo_messages.ts";
import { type KilnTable, profileScopes } from "./cargo_profile.ts";
import { ask, type CargoFolders, type Job, type Site, variable } from "./job.ts";
import { probeRustc } from "./rustc.ts";

/** From this release on, Cargo asks for rustc's version through the wrapper. */
const FIRST_MINOR_THAT_REBUILDS = 80;
const PROFILE_FOLDERS: ReadonlyMap<string, string> = new Map([["dev", "debug"], ["test", "debug"], [
  "bench",
  "release",
]]);

interface Member {
  readonly name: string;
  readonly manifest_path: string;
  readonly metadata: unknown;
  readonly dependencies: readonly { readonly path?: string }[];
}

/** From `cargo metadata --no-deps`, which needs neither the network nor a lock file. */
interface Workspace {
  readonly packages: readonly Member[];
  readonly workspace_root: string;
  readonly target_directory: string;
  readonly build_directory?: string;
  readonly metadata: unknown;
}

async function readWorkspace(job: Job, command: CargoCommand, manifest?: string): Promise<Workspace | undefined> {
  const target = flagValues(command.words, "--target-dir").at(-1);
  const text = await ask(job, [
    ...command.program,
    ...["metadata", "--no-deps", "--offline", "--format-version=1"],
    ...flagValues(command.words, "--config").flatMap((value) => ["--config", value]),
    ...manifest === undefined ? [] : ["--manifest-path", manifest],
  ], target === undefined ? {} : { CARGO_TARGET_DIR: target });
  return text?.startsWith("{") ? JSON.parse(text) : undefined;
}

export async function cargoSite(job: Job): Promise<Site> {
  const command = readCargoCommand(job);
  const isInstall = command.subcommand === "install";
  const named = isInstall
    ? flagValues(command.words, "--path").map((folder) => join(folder, "Cargo.toml")).at(-1)
    : flagValues(command.words, "--manifest-path").at(-1);
  const manifest = named === undefined ? undefined : resolve(job.cwd, named);
  const rustcProgram = command.settings.program("rustc");
  const [workspace, rustc] = await Promise.all([
    isInstall && !manifest ? undefined : readWorkspace(job, command, manifest),
    probeRustc(job, rustcProgram ? [rustcProgram] : ["rustc", ...command.program.slice(1)]),
  ]);
  const root = workspace?.workspace_root ?? job.cwd;
  const target = workspace?.target_directory ?? join(root, "target");
  const build = workspace?.build_directory ?? target;
  const tables = workspace ? kilnTables(workspace, command, manifest ? dirname(manifest) : job.cwd) : [];
  const scopes = profileScopes(job, command, join(root, "Cargo.toml"), tables);
  if (scopes.size && Number(rustc?.oldRelease?.split(".")[1]) < FIRST_MINOR_THAT_REBUILDS) {
    job.report("warning", "Cargo before 1.80 does not rebuild when the rules change: run `cargo clean` first");
  }
  const messages = CargoMessages.of(command);
  return {
    home: root,
    root,
    scopes,
    folders: [...new Set([target, build])].map((from) => ({ from, to: TRIMMED_TARGET })),
    rustc,
    rustcWrapper: command.settings.program("rustc-wrapper"),
    cargoFolders: { build, target },
    logFolder: workspace && build,
    buildFileFolders: [],
    listener: messages,
    artifacts(log, startedAt): string[] {
      if (isInstall) return installed(job, command, startedAt);
      return messages ? shipped(messages.files) : inTargetFolder(log, command.profile, { build, target }, startedAt);
    },
    layout: async () => ({ sources: await localPackages(job, command, workspace), outputs: [target, build] }),
  };
}

/** The table of the package being built, if that is one package, and then the workspace's. */
function kilnTables(workspace: Workspace, { words }: CargoCommand, folder: string): KilnTable[] {
  const chosen = [...flagValues(words, "-p"), ...flagValues(words, "--package")];
  const [owner] = workspace.packages
    .filter(({ name, manifest_path }) =>
      chosen.length ? chosen.length === 1 && chosen[0]!.split("@")[0] === name : isUnder(folder, dirname(manifest_path))
    )
    .sort((a, b) => b.manifest_path.length - a.manifest_path.length);
  return [
    { name: "package.metadata.kiln", contents: valueAt(owner?.metadata, "kiln") },
    { name: "workspace.metadata.kiln", contents: valueAt(workspace.metadata, "kiln") },
  ];
}

function installed(job: Job, { words, settings }: CargoCommand, startedAt: Date): string[] {
  const root = flagValues(words, "--root").at(-1) ?? variable(job, "CARGO_INSTALL_ROOT") ??
    settings.get("install", "root") ?? cargoHome(job);
  return artifactsUnder([resolve(job.cwd, String(root), "bin")], (path) => wasWrittenSince(path, startedAt));
}

interface CargoFile {
  readonly path: string;
  readonly isMacro: boolean;
}

/** Procedural macros count only if nothing else was made. */
function shipped(files: readonly CargoFile[]): string[] {
  const others = files.filter(({ isMacro }) => !isMacro);
  return finalProducts([...new Set((others.length ? others : files).map(({ path }) => path))]).sort();
}

/** For a command that cannot say what it built: what the wrappers saw, and what else is new, such as a package. */
function inTargetFolder(log: BuildLog, profile: string, { build, target }: CargoFolders, startedAt: Date): string[] {
  const profileFolder = PROFILE_FOLDERS.get(profile) ?? profile;
  const seen = uplifted(log, profileFolder, build, target);
  const isNew = (path: string): boolean => wasWrittenSince(path, startedAt) && !seen.some((file) => file.path === path);
  const others = artifactsUnder([target], isNew);
  // Another command built them, and kept its own log.
  const earlier = seen.length || others.length ? [] : artifactsUnder([join(target, profileFolder)], () => true, false);
  return shipped([...seen, ...[...others, ...earlier].map((path) => ({ path, isMacro: false }))]);
}

/** The files that Cargo put in the profile's folder, if they are still those that came through the wrapper. */
function uplifted(log: BuildLog, profileFolder: string, build: string, target: string): CargoFile[] {
  const units = log.units.filter(({ outDir }) => basename(dirname(outDir)) === profileFolder);
  const sizeOf = (path: string): number | undefined => unlessRefused(() => Deno.statSync(path).size);
  const found = new Map<string, Unit>();
  for (const [outDir, inFolder] of Map.groupBy(units, (unit) => unit.outDir)) {
    const folder = join(target, relative(build, basename(outDir) === "deps" ? dirname(outDir) : outDir));
    const byCrate = Map.groupBy(inFolder, ({ stem }) => stem.split("-")[0]);
    for (const { name, isFile } of unlessRefused(() => [...Deno.readDirSync(folder)]) ?? []) {
      const [, base, extension = ""] = /^([^.]*)(\..*)?$/s.exec(name.replaceAll("-", "_"))!;
      if (!isFile || extension === ".d") continue;
      for (const prefix of base!.startsWith("lib") ? ["", "lib"] : [""]) {
        const unit = byCrate.get(base!.slice(prefix.length))?.find(({ stem }) =>
          sizeOf(join(outDir, prefix + stem + extension)) === sizeOf(join(folder, name))
        );
        if (unit) found.set(join(folder, name), unit);
      }
    }
  }
  return [...found].map(([path, { crateTypes }]) => ({ path, isMacro: crateTypes.includes("proc-macro") }));
}

/** The workspace, and the workspaces of the path dependencies outside it. */
async function localPackages(job: Job, command: CargoCommand, first: Workspace | undefined): Promise<string[]> {
  const roots: string[] = [];
  const pending = first ? [first] : [];
  const seen = new Set(pending.map((workspace) => workspace.workspace_root));
  for (const workspace of pending) {
    roots.push(workspace.workspace_root);
    for (const folder of foldersUsedBy(workspace)) {
      if (seen.has(folder) || !kindOfPath(folder)) continue;
      seen.add(folder);
      const outside = await readWorkspace(job, command, join(folder, "Cargo.toml"));
      if (outside) pending.push(outside);
      else roots.push(folder);
    }
  }
  return roots.length ? roots : [job.cwd];
}

/** Those that are not members. */
function foldersUsedBy({ workspace_root, packages }: Workspace): string[] {
  const manifest = readToml(join(workspace_root, "Cargo.toml"));
  const patches = [...Object.values(manifest.patch ?? {}), manifest.replace ?? {}]
    .flatMap((table) => Object.values(table).map((entry) => valueAt(entry, "path")));
  const members = packages.map(({ manifest_path }) => dirname(manifest_path));
  return [...patches, ...packages.flatMap(({ dependencies }) => dependencies.map(({ path }) => path))]
    .flatMap((path) => typeof path === "string" ? resolve(workspace_root, path) : [])
    .filter((folder) => !members.includes(folder) || !isUnder(folder, workspace_root));
}
