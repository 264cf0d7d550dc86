// Chooses packages and targets as `cargo check` does.
import { resolve } from "@std/path";
import { didYouMean, InputError } from "../../diagnostics/mod.ts";
import { type CrateInput, X86_64_LINUX } from "../../rust/mod.ts";
import { DiskFiles } from "../disk_files.ts";
import { cfgFromFlags, emptyCrate, externCrates } from "../lone_crate.ts";
import type { CargoOptions, DiskProject, ProjectOptions } from "../options.ts";
import { BuildScripts } from "./build_scripts.ts";
import type { Invocation } from "./command.ts";
import { readCargoConfig } from "./config.ts";
import { CargoCrates } from "./crates.ts";
import {
  type CargoTarget,
  libraryOf,
  type Package,
  type PackageGraph,
  readMembers,
  readPackageGraph,
} from "./metadata.ts";
import { workspacePairs } from "./package_names.ts";

export async function loadCargoProject(manifest: string, options: ProjectOptions): Promise<DiskProject> {
  const invocation = await invocationFor(manifest, options);
  const graph = await readPackageGraph(invocation);
  const files = new DiskFiles(graph.metadata.workspace_root);
  const config = readCargoConfig(files, manifest, graph.metadata.workspace_root);
  const externs = Object.entries(options.externs ?? {}).map(([name, path]) => [name, resolve(path)]);
  const flags = { ...options, debugAssertions: options.debugAssertions ?? config.debugAssertions };
  const chosen = options.packages?.length
    ? options.packages.map((spec) => findPackage(graph, spec))
    : graph.defaultMembers;
  const crates = new CargoCrates({
    graph,
    scripts: options.noBuildScripts ? null : new BuildScripts(invocation, graph),
    cfg: [...config.cfg, ...cfgFromFlags(flags)],
    env: config.env,
    externs: externCrates({ ...flags, externs: Object.fromEntries(externs) }),
  }, chosen);
  for (const owner of graph.packages.values()) if (!owner.source) watchPackage(files, owner);

  const roots = chooseTargets(graph, chosen, options).map(([owner, target]) => crates.crateOf(owner, target));
  const warnings = config.otherTargets.map((target) =>
    `the project builds for ${target}, but kiln computes values for ${X86_64_LINUX.triple}`
  );
  if (options.edition || options.crateType || options.crateName) {
    warnings.push("the edition, type and name of a crate come from its Cargo.toml; the flags for them are ignored");
  }
  return {
    crates: [...roots, overview(roots)],
    files,
    overflowChecks: config.overflowChecks,
    warnings,
    trimmedFolders: () => workspacePairs(graph),
  };
}

function watchPackage(files: DiskFiles, owner: Package): void {
  files.paths.add(owner.manifest_path);
  for (const target of owner.targets) if (target.kind.includes("custom-build")) files.paths.add(target.src_path);
}

/** An empty crate that depends on the chosen libraries, so that paths and expressions may start with their names. */
function overview(roots: readonly CrateInput[]): CrateInput {
  const libraries = roots.filter(({ crateType }) => crateType === "lib");
  return { ...emptyCrate({ crateName: "workspace" }), externs: new Map(libraries.map((crate) => [crate.name, crate])) };
}

function matches(owner: Package, spec: string): boolean {
  const [name, version] = spec.split("@");
  return owner.name === name && (!version || `${owner.version}.`.startsWith(`${version}.`));
}

/** `cargo metadata` has no `-p`, and takes feature flags to mean the package whose manifest it is given. */
async function invocationFor(manifest: string, options: CargoOptions): Promise<Invocation> {
  const plain = { manifest, options, members: [] };
  if (!options.packages?.length) return plain;
  const members = (await readMembers(plain)).filter((owner) => options.packages!.some((spec) => matches(owner, spec)));
  return {
    manifest: members.length === 1 ? members[0]!.manifest_path : manifest,
    options,
    members: members.map(({ name, version }) => `${name}@${version}`),
  };
}

function findPackage(graph: PackageGraph, spec: string): Package {
  const packages = [...graph.packages.values()];
  const named = packages.filter((owner) => matches(owner, spec));
  const used = named.filter((owner) => graph.featuresOf(owner));
  if (used.length === 1) return used[0]!;
  if (used.length > 1) {
    const specs = used.map(({ name, version }) => `\`${name}@${version}\``);
    throw new InputError(`there are several packages named \`${spec}\``, `choose one of ${specs.join(", ")}`);
  }
  if (named.length) throw new InputError(`\`${spec}\` is not a normal dependency of the packages being built`);
  throw new InputError(`there is no package \`${spec}\``, didYouMean(spec, packages.map(({ name }) => name)));
}

/** Libraries, then binaries. */
function chooseTargets(
  graph: PackageGraph,
  chosen: readonly Package[],
  options: CargoOptions,
): [Package, CargoTarget][] {
  const { lib = false, bins = [] } = options;
  const all = chosen.flatMap((owner) => owner.targets.map((target): [Package, CargoTarget] => [owner, target]));
  const libraries = all.filter(([owner, target]) => target === libraryOf(owner));
  const binaries = all.filter(([owner, { kind }]) =>
    kind.includes("bin") && graph.metadata.workspace_members.includes(owner.id)
  );
  const lacking = ([owner, target]: [Package, CargoTarget]): string[] =>
    (target["required-features"] ?? []).filter((name) =>
      !name.includes("/") && !graph.featuresOf(owner)?.includes(name)
    );
  if (!lib && bins.length === 0) return [...libraries, ...binaries.filter((binary) => lacking(binary).length === 0)];

  if (lib && libraries.length === 0) throw new InputError("`--lib` was given, but there is no library");
  const named = bins.map((name) => {
    const binary = binaries.find(([, target]) => target.name === name);
    if (!binary) {
      throw new InputError(
        `there is no binary \`${name}\``,
        didYouMean(name, binaries.map(([, bin]) => bin.name)),
      );
    }
    const features = lacking(binary).join(",");
    if (features) {
      throw new InputError(`the binary \`${name}\` needs features that are off`, `add \`--features ${features}\``);
    }
    return binary;
  });
  return [...lib ? libraries : [], ...named];
}
