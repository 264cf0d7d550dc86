// A Cargo project, from the units that `cargo check` would compile.
import { isAbsolute, relative, resolve } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { isUnder } from "../../host/mod.ts";
import type { PrefixRule } from "../../paths/mod.ts";
import type { CrateInput, Target } from "../../rust/mod.ts";
import { DiskFiles } from "../disk_files.ts";
import { emptyCrate, externCrates, loneCrate, normalizeCfg } from "../lone_crate.ts";
import type { CargoOptions, DiskProject, ProjectOptions } from "../options.ts";
import type { Project, Toolchain } from "../project.ts";
import { hostTarget, toolchainTarget } from "../targets.ts";
import { buildFoldersOf, buildInputsOf, fingerprintOf } from "./build_inputs.ts";
import { CargoCrates, type CrateSettings } from "./crates.ts";
import { workspacePairs } from "./package_names.ts";
import { Recorder } from "./recorder.ts";
import {
  buildScriptsOf,
  byPlatform,
  chosenTargets,
  isLibrary,
  primaryUnits,
  unitNearest,
  unitsNamed,
} from "./roots.ts";
import { CargoToolchain } from "./toolchain.ts";
import { type Build, recordBuild, type Unit } from "./units.ts";

const NO_TARGETS = "no target of the chosen packages matches";
const IGNORED_FLAGS = "the edition, type and name of a crate come from its Cargo.toml; the flags for them are ignored";

/** Cargo finds its configuration from `cwd`. */
export async function loadCargoProject(manifest: string, cwd: string, options: ProjectOptions): Promise<DiskProject> {
  const recorder = new Recorder({ manifest, cwd, options });
  const { build, asked } = await buildFor(recorder, options);
  const targets = chosenTargets(asked, options);
  if (!targets[0]) {
    return { crates: [emptyCrate({})], target: hostTarget(), files: new DiskFiles(), warnings: [NO_TARGETS] };
  }
  const checked = build.units.filter(({ call }) => !call.isLinked);
  const root = checked.find(({ call }) => !isAbsolute(call.rootPath))?.call.cwd ?? recorder.likelyRoot;
  const toolchain = new CargoToolchain(targets[0]);
  const chosen = new Set(targets.map(({ artifact }) => artifact.package_id));
  const crates = new CargoCrates({ build, toolchain, root, chosen, ...ownFlags(options) });
  const buildInputs = buildInputsOf(build.units, root, cwd, recorder.settings.paths);
  const files = new DiskFiles(root);
  for (const path of buildInputs) files.paths.add(path);

  const roots = [...targets, ...options.withBuildScripts ? buildScriptsOf(build.units, chosen) : []];
  const { forTarget, forHost, otherTargets } = byPlatform(roots, toolchain.host);
  const projectOf = (units: readonly Unit[]): Project => ({
    crates: [...units.map((unit) => crates.crateOf(unit)), overview(units, crates)],
    target: targetOf(units[0]!, toolchain),
    files,
    toolchain,
  });
  return {
    ...projectOf(forTarget),
    files,
    hostPart: forHost.length ? projectOf(forHost) : undefined,
    otherTargets,
    pathRules: pathRulesOf(checked),
    warnings: warningsOf(build, options),
    buildInputs,
    fingerprint: () => [toolchain.version, build.failure?.message, fingerprintOf(build.units)].join("\n"),
    buildFolders: buildFoldersOf(build.units),
    testCrateAt: (path) => testCrateAt(path, forTarget, crates, root),
    cargoTargetOf(path): object {
      const { package_id, manifest_path, target } =
        (path && unitNearest(roots, files.locate(path)) || roots[0]!).artifact;
      return { package_id, manifest_path, target };
    },
    trimmedFolders: () => workspacePairs(build.units, root, recorder.targetFolder),
  };
}

function ownFlags(options: ProjectOptions): Pick<CrateSettings, "cfg" | "debugAssertions" | "externs"> {
  const externs = Object.entries(options.externs ?? {}).map(([name, path]) => [name, resolve(path)]);
  return {
    cfg: (options.cfg ?? []).map(normalizeCfg),
    debugAssertions: options.debugAssertions,
    externs: externCrates({ ...options, externs: Object.fromEntries(externs) }),
  };
}

function warningsOf({ failedSteps = [] }: Build, { edition, crateType, crateName }: ProjectOptions): string[] {
  return [
    ...edition || crateType || crateName ? [IGNORED_FLAGS] : [],
    ...failedSteps.map((step) => `Cargo ${step}`),
  ];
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

/** The library takes its cfgs from the target, so they are those of a unit. */
function targetOf({ call }: Unit, toolchain: Toolchain): Target {
  const cfg = toolchain.ask(["--print=cfg", ...call.cfgArguments]).split("\n")
    .filter((entry) => !/^(|test|proc_macro|debug_assertions)$/.test(entry));
  return { ...toolchainTarget(call.target ?? toolchain.host, toolchain), cfg, knowsFeatures: true };
}

function testCrateAt(path: string, roots: readonly Unit[], crates: CargoCrates, root: string): CrateInput | undefined {
  const library = roots.find(isLibrary);
  const model = roots.find(({ artifact }) => artifact.target.kind.includes("test")) ??
    roots.find(({ call }) => call.isTest) ?? library;
  if (!model) return undefined;
  const own = library ? [[library.call.name, library] as const] : [];
  const test = crates.describe({ ...model, dependencies: new Map([...own, ...model.dependencies]) });
  const { name } = loneCrate(path, {});
  return Object.assign(test, {
    name,
    rootPath: isUnder(path, root) ? relative(root, path) : path,
    crateType: "bin",
    env: (variable: string) => variable === "CARGO_CRATE_NAME" ? name : crates.crateOf(model).env(variable),
  });
}

/** An empty crate that depends on the chosen libraries, so that paths and expressions may start with their names. */
function overview(roots: readonly Unit[], crates: CargoCrates): CrateInput {
  const libraries = roots.filter(isLibrary).map((unit) => crates.crateOf(unit)).filter(({ crateType }) =>
    crateType === "lib"
  );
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
