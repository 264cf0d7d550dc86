// Running `cargo check`, and reading its messages.
import { resolve } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { kindOfPath } from "../../host/mod.ts";
import type { CargoOptions } from "../options.ts";

const MOST_LINES_QUOTED = 30;

/** What every Cargo command of one run is told. */
export interface Invocation {
  readonly manifest: string;
  /** Cargo and rustup find their configuration from here. */
  readonly cwd: string;
  readonly options: CargoOptions;
}

/** A `compiler-artifact` message. */
export interface Artifact {
  readonly package_id: string;
  readonly manifest_path: string;
  readonly target: { readonly kind: readonly string[]; readonly name: string; readonly src_path: string };
  readonly filenames: readonly string[];
}

/** A `build-script-executed` message. */
export interface ScriptOutput {
  readonly cfgs: readonly string[];
  readonly env: readonly (readonly [string, string])[];
  readonly out_dir: string;
}

export interface CargoRun {
  readonly success: boolean;
  readonly artifacts: readonly Artifact[];
  readonly scripts: readonly ScriptOutput[];
  readonly stderr: string;
}

function each(flag: string, values: readonly string[] = []): string[] {
  return values.map((value) => `${flag}=${value}`);
}

function switches(flags: Readonly<Record<string, boolean | undefined>>): string[] {
  return Object.keys(flags).filter((flag) => flags[flag]);
}

export function packageArguments({ packages, workspace, exclude }: CargoOptions): string[] {
  return [...each("--package", packages), ...switches({ "--workspace": workspace }), ...each("--exclude", exclude)];
}

export function targetArguments(options: CargoOptions): string[] {
  return [
    ...switches({
      "--lib": options.lib,
      "--bins": options.allBins,
      "--tests": options.allTests,
      "--examples": options.allExamples,
      "--benches": options.allBenches,
      "--all-targets": options.allTargets,
    }),
    ...each("--bin", options.bins),
    ...each("--test", options.tests),
    ...each("--example", options.examples),
    ...each("--bench", options.benches),
  ];
}

export function buildArguments(options: CargoOptions): string[] {
  return [
    ...each("--features", options.features),
    ...each("--jobs", options.jobs ? [options.jobs] : []),
    ...each("--profile", options.cargoProfile ? [options.cargoProfile] : []),
    ...each(
      "--target",
      options.target ? [options.target.endsWith(".json") ? resolve(options.target) : options.target] : [],
    ),
    ...switches({
      "--all-features": options.allFeatures,
      "--no-default-features": options.noDefaultFeatures,
      "--release": options.release,
      "--offline": options.offline,
      "--locked": options.locked,
      "--frozen": options.frozen,
    }),
  ];
}

/** The values of `--config`, with the names of files made absolute, since Cargo may run in another folder. */
export function configValues({ config = [] }: CargoOptions): string[] {
  return config.map((value) => kindOfPath(value) ? resolve(value) : value);
}

export function cargoFailure(what: string, { stderr }: CargoRun): InputError {
  const lines = stderr.slice(Math.max(0, stderr.search(/^error/m))).trimEnd().split("\n");
  if (lines.length > MOST_LINES_QUOTED) lines.splice(MOST_LINES_QUOTED / 2, lines.length - MOST_LINES_QUOTED, "…");
  return new InputError(`${what}:\n${lines.map((line) => `  ${line}`.trimEnd()).join("\n")}`);
}

export function missingCargo(manifest: string): InputError {
  const hint = "install Cargo, or name the crate's root file, such as src/lib.rs";
  return new InputError(`reading \`${manifest}\` needs \`cargo\`, which is not on the PATH`, hint);
}

/** Gathers Cargo's stderr, and passes on each step that may take a while. */
async function followSteps(stream: ReadableStream<Uint8Array>, onStatus: CargoOptions["onStatus"]): Promise<string> {
  const decoder = new TextDecoder();
  let text = "", seen = 0, built = 0;
  for await (const chunk of stream) {
    text += decoder.decode(chunk, { stream: true });
    const end = text.lastIndexOf("\n") + 1;
    const steps = text.slice(seen, end).matchAll(/^ +(Compiling|Downloaded|Updating|Blocking) ([^(\n]*)/gm);
    for (const [, verb, subject] of steps) {
      const count = verb === "Compiling" ? ` (build scripts and macros, package ${++built})` : "";
      onStatus?.(`Cargo: ${verb!.toLowerCase()} ${subject!.trimEnd()}${count}`);
    }
    seen = end;
  }
  return text;
}

export async function runCargoCheck(
  { manifest, cwd, options }: Invocation,
  extraArguments: readonly string[],
  env: Readonly<Record<string, string>>,
): Promise<CargoRun> {
  const args = [
    ...["check", "--keep-going", "--message-format=json-render-diagnostics", "--color=never"],
    `--manifest-path=${manifest}`,
    ...[packageArguments, targetArguments, buildArguments].flatMap((read) => read(options)),
    ...each("--config", configValues(options)),
    ...extraArguments,
  ];
  const cargo = new Deno.Command("cargo", { args, cwd, env, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  const [stdout, stderr, { success }] = await Promise.all([
    cargo.stdout.text(),
    followSteps(cargo.stderr, options.onStatus),
    cargo.status,
  ]);
  const lines = stdout.split("\n");
  const messages = <Message>(reason: string): Message[] =>
    lines.filter((line) => line.startsWith(`{"reason":"${reason}"`)).map((line) => JSON.parse(line));
  return { success, artifacts: messages("compiler-artifact"), scripts: messages("build-script-executed"), stderr };
}
