// Has Cargo run build scripts, and nothing else: a wrapper around rustc skips every crate that no script needs.
import { join } from "@std/path";
import { writeAtomically } from "../../host/mod.ts";
import { X86_64_LINUX } from "../../rust/mod.ts";
import { cargoFailure, type CargoOutput, type Invocation, runCargo, selectionArguments } from "./command.ts";
import type { Package, PackageGraph } from "./metadata.ts";

/** A `build-script-executed` message of Cargo's. */
export interface ScriptOutput {
  readonly package_id: string;
  readonly cfgs: readonly string[];
  readonly env: readonly (readonly [string, string])[];
  readonly out_dir: string;
}

/**
 * A skipped crate leaves no output, so Cargo never takes it for built. Calls from inside a build script (where
 * `NUM_JOBS` and `HOST` are set) and Cargo's own questions (which name no `--out-dir`) always reach rustc.
 */
const WRAPPER = `#!/bin/sh
[ -n "$NUM_JOBS" ] && [ -n "$HOST" ] && [ -n "$CARGO_CFG_TARGET_ARCH" ] && exec "$@"
is_unit= is_for_target=
for argument; do
  case $argument in --out-dir) is_unit=1 ;; --target) is_for_target=1 ;; esac
done
[ -z "$is_unit" ] && exec "$@"
[ -n "$is_for_target" ] && exit 0
case $CARGO_CRATE_NAME in build_script_*) exec "$@" ;; esac
case $KILN_SCRIPT_DEPENDENCIES in *" $CARGO_PKG_NAME "*) exec "$@" ;; esac
exit 0
`;

export class BuildScripts {
  #run: { readonly outputs: ReadonlyMap<string, ScriptOutput>; readonly cargo: CargoOutput } | undefined;

  constructor(private readonly invocation: Invocation, private readonly graph: PackageGraph) {}

  /** The first call runs all the scripts of the build that are out of date. Only a script that is asked for may fail. */
  outputOf(owner: Package): ScriptOutput {
    this.#run ??= this.#runAll();
    const output = this.#run.outputs.get(owner.id);
    if (!output) throw cargoFailure(`Cargo could not run the build script of \`${owner.name}\``, this.#run.cargo);
    return output;
  }

  #runAll(): { outputs: Map<string, ScriptOutput>; cargo: CargoOutput } {
    this.invocation.options.onStatus?.("running build scripts");
    const { triple } = X86_64_LINUX;
    const folder = join(this.graph.metadata.target_directory, "kiln");
    const wrapper = join(folder, "skip-rustc.sh");
    Deno.mkdirSync(folder, { recursive: true });
    writeAtomically(wrapper, new TextEncoder().encode(WRAPPER), 0o755);
    const args = ["check", "--keep-going", "--message-format=json-render-diagnostics", `--target=${triple}`];
    const cargo = runCargo(this.invocation, [...args, "--target-dir", folder, ...selectionArguments(this.invocation)], {
      RUSTC_WRAPPER: wrapper,
      CARGO_BUILD_BUILD_DIR: folder,
      KILN_SCRIPT_DEPENDENCIES: ` ${[...this.#scriptDependencies()].map(({ name }) => name).join(" ")} `,
    });
    const outputs = cargo.stdout.split("\n")
      .filter((line) => line.startsWith('{"reason":"build-script-executed"'))
      .map((line): ScriptOutput => JSON.parse(line));
    // A package that build scripts use too runs its script twice; the run for the target counts.
    const isForTarget = (output: ScriptOutput): number => Number(output.out_dir.startsWith(join(folder, triple)));
    outputs.sort((a, b) => isForTarget(a) - isForTarget(b));
    return { outputs: new Map(outputs.map((output) => [output.package_id, output])), cargo };
  }

  #scriptDependencies(): Set<Package> {
    const needed = new Set<Package>();
    const add = (owner: Package, kind: null | "build"): void => {
      for (const [, dependency] of this.graph.dependenciesOf(owner, kind)) needed.add(dependency);
    };
    for (const owner of this.graph.packages.values()) add(owner, "build");
    for (const owner of needed) add(owner, null);
    return needed;
  }
}
