// Cargo's packages as the front end's crates. What costs time is a getter, so that only crates in use pay for it.
import { dirname, relative } from "@std/path";
import type { Edition } from "../../diagnostics/mod.ts";
import type { CrateInput } from "../../rust/mod.ts";
import { normalizeCfg, processEnv } from "../lone_crate.ts";
import type { BuildScripts, ScriptOutput } from "./build_scripts.ts";
import { type CargoTarget, hasBuildScript, libraryOf, type Package, type PackageGraph } from "./metadata.ts";

/** Names that rustc, Cargo and their tools give meaning to, so that no build script has reason to set them. */
const RESERVED_CFG =
  /^(target_\w+|unix|windows|panic|feature|debug_assertions|proc_macro|test|doc|doctest|miri|clippy|rustfmt)$/;

export interface CrateSettings {
  readonly graph: PackageGraph;
  /** Null if build scripts may not run. */
  readonly scripts: BuildScripts | null;
  /** For every crate. */
  readonly cfg: readonly string[];
  readonly env: ReadonlyMap<string, string>;
  readonly externs: ReadonlyMap<string, CrateInput>;
}

function crateName(target: CargoTarget): string {
  return target.name.replaceAll("-", "_");
}

function cargoVariables(owner: Package, target: CargoTarget): Map<string, string> {
  const [, major, minor, patch, pre] = /^(\d+)\.(\d+)\.(\d+)(?:-([^+]*))?/.exec(owner.version)!;
  const aboutPackage = {
    NAME: owner.name,
    VERSION: owner.version,
    VERSION_MAJOR: major,
    VERSION_MINOR: minor,
    VERSION_PATCH: patch,
    VERSION_PRE: pre,
    AUTHORS: owner.authors.join(":"),
    DESCRIPTION: owner.description,
    HOMEPAGE: owner.homepage,
    REPOSITORY: owner.repository,
    LICENSE: owner.license,
    LICENSE_FILE: owner.license_file,
    README: owner.readme,
    RUST_VERSION: owner.rust_version,
  };
  const variables = new Map(Object.entries(aboutPackage).map(([name, value]) => [`CARGO_PKG_${name}`, value ?? ""]));
  variables.set("CARGO_MANIFEST_DIR", dirname(owner.manifest_path)).set("CARGO_MANIFEST_PATH", owner.manifest_path);
  variables.set("CARGO_CRATE_NAME", crateName(target));
  return target.kind.includes("bin") ? variables.set("CARGO_BIN_NAME", target.name) : variables;
}

export class CargoCrates {
  readonly #crates = new Map<CargoTarget, CrateInput>();

  constructor(private readonly settings: CrateSettings, private readonly primary: readonly Package[]) {}

  crateOf(owner: Package, target: CargoTarget): CrateInput {
    if (!this.#crates.has(target)) this.#crates.set(target, this.#describe(owner, target));
    return this.#crates.get(target)!;
  }

  #describe(owner: Package, target: CargoTarget): CrateInput {
    const { graph, scripts } = this.settings;
    const crateType = (["bin", "proc-macro"] as const).find((kind) => target.kind.includes(kind)) ?? "lib";
    const hasScript = hasBuildScript(owner) && graph.featuresOf(owner) !== null;
    const script = (): ScriptOutput | undefined => hasScript ? scripts?.outputOf(owner) : undefined;
    const variables = cargoVariables(owner, target);
    if (this.primary.includes(owner)) variables.set("CARGO_PRIMARY_PACKAGE", "1");
    // As Cargo passes them to rustc, which `file!()` shows: relative inside the workspace.
    const inWorkspace = relative(graph.metadata.workspace_root, target.src_path);
    const cfg = once(() => [
      ...this.settings.cfg,
      ...(graph.featuresOf(owner) ?? []).map((feature) => `feature="${feature}"`),
      ...(script()?.cfgs ?? []).map(normalizeCfg),
    ]);
    const externs = once(() => this.#externs(owner, target));
    return {
      name: crateName(target),
      rootPath: owner.source || inWorkspace.startsWith("..") ? target.src_path : inWorkspace,
      edition: Number(target.edition) as Edition,
      crateType,
      get cfg(): readonly string[] {
        return cfg();
      },
      get externs(): CrateInput["externs"] {
        return externs();
      },
      env: (name) =>
        script()?.env.findLast(([key]) => key === name)?.[1] ?? (name === "OUT_DIR" ? script()?.out_dir : undefined) ??
          variables.get(name) ?? this.settings.env.get(name) ?? processEnv(name),
      unknowns: !hasScript || scripts ? undefined : {
        missing:
          `what may depend on the build script of \`${owner.name}\`, which \`--no-build-scripts\` keeps from running`,
        cfg: (name) => !RESERVED_CFG.test(name),
        env: (name) => !variables.has(name),
      },
    };
  }

  #externs(owner: Package, target: CargoTarget): Map<string, CrateInput> {
    const { graph } = this.settings;
    const externs = new Map(this.primary.includes(owner) ? this.settings.externs : []);
    for (const [name, dependency] of graph.dependenciesOf(owner, null)) {
      const library = libraryOf(dependency);
      if (library && (graph.featuresOf(dependency) || library.kind.includes("proc-macro"))) {
        externs.set(name, this.crateOf(dependency, library));
      }
    }
    const own = libraryOf(owner);
    return own && own !== target ? externs.set(crateName(own), this.crateOf(owner, own)) : externs;
  }
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => value ??= compute();
}
