// A Cargo project, from the units that `cargo check` would compile.
import { dirname, isAbsolute, join, resolve } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { ancestors, kindOfPath } from "../../host/mod.ts";
import type { PrefixRule } from "../../paths/mod.ts";
import { type CrateInput, X86_64_LINUX } from "../../rust/mod.ts";
import { DiskFiles } from "../disk_files.ts";
import { emptyCrate, externCrates, normalizeCfg } from "../lone_crate.ts";
import type { CargoOptions, DiskProject, ProjectOptions } from "../options.ts";
import { CargoCrates } from "./crates.ts";
import { workspacePairs } from "./package_names.ts";
import { Recorder } from "./recorder.ts";
import { buildScriptsOf, chosenTargets, isLibrary, primaryUnits, unitsNamed } from "./roots.ts";
import { CargoToolchain } from "./toolchain.ts";
import { type Build, isBuildScript, recordBuild, type Unit } from "./units.ts";

/** Cargo finds its configuration from `cwd`. */
export async function loadCargoProject(manifest: string, cwd: string, options: ProjectOptions): Promise<DiskProject> {
  const recorder = new Recorder({ manifest, cwd, options });
  const { build, asked } = await buildFor(recorder, options);
  const warnings = options.edition || options.crateType || options.crateName
    ? ["the edition, type and name of a crate come from its Cargo.toml; the flags for them are ignored"]
    : [];
  const targets = chosenTargets(asked, options);
  if (targets.length === 0) warnings.push("no target of the chosen packages matches");
  const chosen = new Set(targets.map(({ artifact }) => artifact.package_id));
  const scripts = options.withBuildScripts ? buildScriptsOf(build.units, chosen) : [];
  const anyUnit = targets[0] ?? build.units[0];
  if (!anyUnit) return { crates: [emptyCrate({})], files: new DiskFiles(), warnings };

  const toolchain = new CargoToolchain(anyUnit);
  const roots = onOneTarget([...targets, ...scripts], toolchain.host, warnings);
  const root = build.units.find(({ call }) => !isAbsolute(call.rootPath))?.call.cwd ?? dirname(manifest);
  const externs = Object.entries(options.externs ?? {}).map(([name, path]) => [name, resolve(path)]);
  const crates = new CargoCrates({
    build,
    toolchain,
    root,
    chosen,
    cfg: (options.cfg ?? []).map(normalizeCfg),
    debugAssertions: options.debugAssertions,
    externs: externCrates({ ...options, externs: Object.fromEntries(externs) }),
  });
  const triple = roots[0]?.call.target ?? toolchain.host;
  if (triple !== X86_64_LINUX.triple) {
    warnings.push(`the project builds for ${triple}, but kiln computes values for ${X86_64_LINUX.triple}`);
  }
  const files = new DiskFiles(root);
  const buildInputs = buildInputsOf(build.units, [root, cwd], recorder.settings.paths);
  for (const path of buildInputs) files.paths.add(path);
  return {
    crates: [
      ...roots.map((unit) => crates.crateOf(unit)),
      overview(roots.filter(isLibrary).map((unit) => crates.crateOf(unit))),
    ],
    files,
    toolchain,
    pathRules: pathRulesOf(build.units.filter(({ call }) => !call.isLinked)),
    warnings,
    buildInputs,
    trimmedFolders: () => workspacePairs(build.units, root, recorder.targetFolder),
  };
}

/** Cargo refuses features beside the name of a dependency. Here they are the features of the packages that use it. */
async function buildFor(recorder: Recorder, options: CargoOptions): Promise<{ build: Build; asked: Unit[] }> {
  try {
    const build = await recordBuild(recorder, options);
    return { build, asked: primaryUnits(build.units) };
  } catch (thrown) {
    const mayBeDependency = /cannot specify features for packages outside of workspace/;
    if (!(thrown instanceof InputError) || !mayBeDependency.test(thrown.message)) throw thrown;
    const build = await recordBuild(recorder, { ...options, packages: [] });
    const asked = (options.packages ?? []).map((spec) => unitsNamed(build.units, spec));
    if (asked.some((units) => units.length === 0)) throw thrown;
    return { build, asked: asked.flat() };
  }
}

/** A session has one target. Build scripts and macro crates are for the host, whatever the rest is for. */
function onOneTarget(units: readonly Unit[], host: string, warnings: string[]): Unit[] {
  const targetOf = ({ call }: Unit): string => call.target ?? host;
  const target = units.find(({ call }) => call.target)?.call.target ?? host;
  for (const [other, left] of Map.groupBy(units, targetOf)) {
    if (other === target) continue;
    const names = new Set(left.map(({ call }) => `\`${call.name}\``));
    warnings.push(`this run is for ${target}, and leaves out what is built for ${other}: ${[...names].join(", ")}`);
  }
  return units.filter((unit) => targetOf(unit) === target);
}

/** An empty crate that depends on the chosen libraries, so that paths and expressions may start with their names. */
function overview(roots: readonly CrateInput[]): CrateInput {
  const libraries = roots.filter(({ crateType }) => crateType === "lib");
  return { ...emptyCrate({ crateName: "workspace" }), externs: new Map(libraries.map((crate) => [crate.name, crate])) };
}

/** Rules from rustflags are alike for all units, and those that Cargo adds each concern one package's folder. */
function pathRulesOf(units: readonly Unit[]): PrefixRule[] {
  const rules = new Map<string, PrefixRule>();
  for (const rule of units.flatMap(({ call }) => call.pathRules)) {
    rules.delete(rule.from);
    rules.set(rule.from, rule);
  }
  return [...rules.values()];
}

function buildInputsOf(units: readonly Unit[], [root, cwd]: readonly string[], configs: readonly string[]): string[] {
  const local = units.filter(({ artifact }) => artifact.package_id.startsWith("path+"));
  const toolchainFiles = ancestors(cwd!)
    .flatMap((folder) => ["rust-toolchain", "rust-toolchain.toml"].map((name) => join(folder, name)));
  return [
    ...new Set([
      ...["Cargo.toml", "Cargo.lock"].map((name) => join(root!, name)),
      ...local.map(({ artifact }) => artifact.manifest_path),
      ...configs,
      ...toolchainFiles.filter(kindOfPath),
      ...local.filter(({ artifact }) => isBuildScript(artifact)).map(({ artifact }) => artifact.target.src_path),
    ]),
  ];
}
