// Keeps a stale record from ever giving a value. Cargo trusts rustc to list what a crate read, so it would keep a stub
// after a change that alters only the record, such as one to the `[env]` table. Each stub therefore claims to have
// read its manifests and two variables, which hold digests of everything else that its record follows from.
import type { CargoSettings } from "../../trim/cargo_config.ts";
import { unlessRefused } from "../../host/mod.ts";
import { configValues, type Invocation, packageArguments } from "./command.ts";

/** The variables that steer Cargo and rustup, or that they set. */
const CARGOS_OWN = /^(_*CARGO|RUST|DYLD_)|^(PATH|HOME|OUT_DIR|LD_LIBRARY_PATH)$/;
/** Shells change these all the time. */
const VOLATILE = /^(_|PWD|OLDPWD|SHLVL|COLUMNS|LINES)$/;

export interface StampInputs {
  readonly invocation: Invocation;
  readonly settings: CargoSettings;
  readonly environment: readonly (readonly [name: string, value: string])[];
  /** The paths of the user's wrappers. */
  readonly wrappers: readonly string[];
  /** Where the records lie, and the scripts that write them. */
  readonly recorder: readonly string[];
}

async function digestOf(data: unknown): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify(data)))).toHex();
}

/** The variables that scripts/record.awk names in each stub's dependencies. */
export async function stampVariables(inputs: StampInputs): Promise<Record<string, string>> {
  const { invocation: { manifest, options }, settings, environment, wrappers, recorder } = inputs;
  const configuration = JSON.stringify([
    configValues(options),
    settings.paths.map((path) => [path, unlessRefused(() => Deno.readTextFileSync(path))]).filter(([, text]) => text),
  ]);
  // A wrapper may read any variable. Cargo reads its own, and those that the configuration names.
  const matters = (name: string): boolean =>
    !VOLATILE.test(name) && (wrappers.length > 0 || CARGOS_OWN.test(name) || configuration.includes(name));
  const stamp = await digestOf([
    configuration,
    environment.filter(([name]) => matters(name)).sort(),
    wrappers.map((path) => [path, unlessRefused(() => Deno.statSync(path).mtime)]),
    recorder,
  ]);
  // The choice of packages shows in `CARGO_PRIMARY_PACKAGE`. One from a registry is chosen only by its name.
  const choice = await digestOf([manifest, packageArguments(options)]);
  const names = (options.packages ?? []).flatMap((spec) => spec.match(/[\p{L}\p{N}_-]+/gu) ?? []);
  return {
    KILN_RECORDER_STAMP: stamp,
    KILN_RECORDER_CHOICE: choice,
    ...Object.fromEntries(names.map((name) => [`KILN_RECORDER_CHOICE_${name.replaceAll("-", "_")}`, choice])),
  };
}
