// A Cargo project, from the units that `cargo check` would compile.
import { dirname, isAbsolute, join, relative, resolve } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { ancestors, isUnder, kindOfPath } from "../../host/mod.ts";
import type { PrefixRule } from "../../paths/mod.ts";
import type { CrateInput, Target } from "../../rust/mod.ts";
import { DiskFiles } from "../disk_files.ts";
import { emptyCrate, externCrates, loneCrate, normalizeCfg } from "../lone_crate.ts";
import type { CargoOptions, DiskProject, ProjectOptions } from "../options.ts";
import type { Toolchain } from "../project.ts";
import { toolchainTarget } from "../targets.ts";
import { CargoCrates } from "./crates.ts";
import { workspacePairs } from "./package_names.ts";
import { Recorder } from "./recorder.ts";
import { buildScriptsOf, chosenTargets, isLibrary, primaryUnits, unitNearest, unitsNamed } from "./roots.ts";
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
  // A session has one target. Build scripts and macro crates are for the host, whatever the rest is for.
  const [triple = toolchain.host, ...otherTargets] = [...new Set(targets.flatMap(({ call }) => call.target ?? []))]
    .sort();
  const roots = [...targets, ...scripts].filter(({ call }) => (call.target ?? toolchain.host) === triple);
  const forHost = [...targets, ...scripts].filter((unit) => !unit.call.target && !roots.includes(unit));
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
  const files = new DiskFiles(root);
  const buildInputs = buildInputsOf(build.units, [root, cwd], recorder.settings.paths);
  for (const path of buildInputs) files.paths.add(path);
  return {
    crates: [
      ...roots.map((unit) => crates.crateOf(unit)),
      overview(roots.filter(isLibrary).map((unit) => crates.crateOf(unit))),
    ],
    target: targetOf(roots[0] ?? anyUnit, toolchain),
    otherTargets,
    hostPart: forHost[0] &&
      {
        crates: forHost.map((unit) => crates.crateOf(unit)),
        target: targetOf(forHost[0], toolchain),
        files,
        toolchain,
      },
    files,
    toolchain,
    pathRules: pathRulesOf(build.units.filter(({ call }) => !call.isLinked)),
    warnings,
    buildInputs,
    testCrateAt: (path) => testCrateAt(path, roots, crates, root),
    cargoTargetOf(path): object {
      const { package_id, manifest_path, target } =
        (path && unitNearest(roots, files.locate(path)) || anyUnit).artifact;
      return { package_id, manifest_path, target };
    },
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
