// Cargo's units as the front end's crates. What costs time is a getter, so that only crates in use pay for it.
import { dirname, isAbsolute, resolve } from "@std/path";
import type { InputError } from "../../diagnostics/mod.ts";
import type { CrateInput } from "../../rust/mod.ts";
import { normalizeCfg, processEnv } from "../lone_crate.ts";
import type { Toolchain } from "../project.ts";
import { type Build, isBuildScript, type Unit } from "./units.ts";

/** Names that rustc, Cargo and their tools give meaning to, so that no build script has reason to set them. */
const RESERVED_CFG =
  /^(target_\w+|unix|windows|panic|feature|debug_assertions|proc_macro|test|doc|doctest|miri|clippy|rustfmt)$/;

export interface CrateSettings {
  readonly build: Build;
  readonly toolchain: Toolchain;
  /** Where the project's relative paths start. */
  readonly root: string;
  /** The packages that the user chose, by id. */
  readonly chosen: ReadonlySet<string>;
  /** From kiln's own flags, for every crate. */
  readonly cfg: readonly string[];
  readonly debugAssertions: boolean | undefined;
  /** From kiln's own flags, for the chosen packages. */
  readonly externs: ReadonlyMap<string, CrateInput>;
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => value ??= compute();
}

export class CargoCrates {
  readonly #crates = new Map<Unit, CrateInput>();
  readonly #scripted: ReadonlySet<string>;

  constructor(private readonly settings: CrateSettings) {
    const artifacts = settings.build.units.map(({ artifact }) => artifact);
    this.#scripted = new Set(artifacts.filter(isBuildScript).map(({ package_id }) => package_id));
  }

  crateOf(unit: Unit): CrateInput {
    if (!this.#crates.has(unit)) this.#crates.set(unit, this.describe(unit));
    return this.#crates.get(unit)!;
  }

  /** A new crate, compiled as `unit` is. */
  describe(unit: Unit): CrateInput {
    const { call, script, artifact } = unit;
    const { build: { failure }, root, chosen, toolchain } = this.settings;
    const lacksScript = unit.isInert && !script && this.#scripted.has(artifact.package_id) && !isBuildScript(artifact);
    const variables = once(() => variablesOf(unit));
    const cfg = once(() => {
      if (lacksScript && failure) throw failure;
      return [...this.settings.cfg, ...[...call.cfg, ...script?.cfgs ?? []].map(normalizeCfg)];
    });
    const builtInCfg = once(() => this.#builtInCfg(unit));
    const externs = once(() =>
      new Map([
        ...chosen.has(artifact.package_id) ? this.settings.externs : [],
        ...[...unit.dependencies].map(([name, dependency]) => [name, this.crateOf(dependency)] as const),
      ])
    );
    const cwd = isAbsolute(call.rootPath) ? call.cwd : root;
    const lints = once(() => call.lints);
    const overflowChecks = once(() => call.overflowChecks);
    return {
      name: call.name,
      rootPath: resolve(root, call.rootPath) === resolve(artifact.target.src_path)
        ? call.rootPath
        : artifact.target.src_path,
      edition: call.edition,
      crateType: call.crateType,
      isTest: call.isTest,
      get rustVersion(): string {
        return toolchain.version;
      },
      get cfg(): readonly string[] {
        return cfg();
      },
      get builtInCfg(): readonly string[] {
        return builtInCfg();
      },
      get externs(): CrateInput["externs"] {
        return externs();
      },
      get lints(): CrateInput["lints"] {
        return lints();
      },
      get overflowChecks(): boolean {
        return overflowChecks();
      },
      get macroLibrary(): string | undefined {
        return macroLibraryOf(unit, failure);
      },
      env: (name) => variables().get(name) ?? processEnv(name),
      process: () => ({ cwd, env: { ...Deno.env.toObject(), ...Object.fromEntries(variables()) } }),
      unknowns: unknownsOf(unit, lacksScript),
    };
  }

  #builtInCfg({ call }: Unit): string[] {
    const { toolchain, debugAssertions } = this.settings;
    const chosen = debugAssertions === undefined ? [] : [`-Cdebug-assertions=${debugAssertions ? "on" : "off"}`];
    return toolchain.ask(["--print=cfg", ...call.cfgArguments, ...chosen]).split("\n").filter(Boolean);
  }
}

/**
 * A record lacks a script's variable if the user had the same value then. And Cargo keeps a compiled unit when the
 * project moves, so its record may name the old place.
 */
function variablesOf({ call, script, artifact: { manifest_path } }: Unit): ReadonlyMap<string, string> {
  return new Map([
    ...call.variables,
    ["CARGO_MANIFEST_DIR", dirname(manifest_path)],
    ["CARGO_MANIFEST_PATH", manifest_path],
    ...script ? [["OUT_DIR", script.out_dir] as const, ...script.env] : [],
  ]);
}

function macroLibraryOf({ call, artifact, isInert }: Unit, failure: InputError | undefined): string | undefined {
  if (call.crateType !== "proc-macro" || !call.isLinked) return undefined;
  if (isInert && failure) throw failure;
  return isInert ? undefined : artifact.filenames[0];
}

function unknownsOf({ call: { variables, withheld } }: Unit, lacksScript: boolean): CrateInput["unknowns"] {
  if (lacksScript) {
    const owner = variables.get("CARGO_PKG_NAME");
    return {
      missing: `what may depend on the build script of \`${owner}\`, which \`--no-build-scripts\` keeps from running`,
      cfg: (name) => !RESERVED_CFG.test(name),
      env: (name) => !name.startsWith("CARGO") || !variables.has(name),
    };
  }
  if (withheld.size === 0) return undefined;
  const missing = "a variable that a wrapper around rustc sets, which kiln does not record since it may be a secret";
  return { missing, cfg: () => false, env: (name) => withheld.has(name) };
}
