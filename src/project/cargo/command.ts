// Running Cargo.
import { dirname } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import type { CargoOptions } from "../options.ts";

const MOST_LINES_QUOTED = 30;

/** What every Cargo command of one run is told. */
export interface Invocation {
  readonly manifest: string;
  readonly options: CargoOptions;
  /** The workspace members chosen with `-p`. */
  readonly members: readonly string[];
}

export interface CargoOutput {
  readonly success: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export function featureArguments({ features = [], allFeatures, noDefaultFeatures }: CargoOptions): string[] {
  return [
    ...features.map((list) => `--features=${list}`),
    ...allFeatures ? ["--all-features"] : [],
    ...noDefaultFeatures ? ["--no-default-features"] : [],
  ];
}

export function selectionArguments({ members, options }: Invocation): string[] {
  return [...members.map((name) => `--package=${name}`), ...featureArguments(options)];
}

function command({ manifest, options }: Invocation, args: readonly string[], env = {}): Deno.Command {
  return new Deno.Command("cargo", {
    args: [...args, "--manifest-path", manifest, "--color=never", ...options.offline ? ["--offline"] : []],
    // Cargo and rustup find their configuration from the working folder.
    cwd: dirname(manifest),
    env,
    stdin: "null",
  });
}

function decoded({ success, stdout, stderr }: Deno.CommandOutput): CargoOutput {
  const decoder = new TextDecoder();
  return { success, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export function cargoFailure(what: string, { stderr }: CargoOutput): InputError {
  const lines = stderr.slice(Math.max(0, stderr.search(/^error/m))).trimEnd().split("\n");
  if (lines.length > MOST_LINES_QUOTED) lines.splice(MOST_LINES_QUOTED / 2, lines.length - MOST_LINES_QUOTED, "…");
  return new InputError(`${what}:\n${lines.map((line) => `  ${line}`.trimEnd()).join("\n")}`);
}

/** The standard output of a Cargo command that only reads the project. */
export async function askCargo(invocation: Invocation, args: readonly string[]): Promise<string> {
  let output: CargoOutput;
  try {
    output = decoded(await command(invocation, args).output());
  } catch (thrown) {
    if (!(thrown instanceof Deno.errors.NotFound)) throw thrown;
    const hint = "install Cargo, or name the crate's root file, such as src/lib.rs";
    throw new InputError(`reading \`${invocation.manifest}\` needs \`cargo\`, which is not on the PATH`, hint);
  }
  if (!output.success) throw cargoFailure(`\`cargo ${args[0]}\` failed`, output);
  return output.stdout;
}

/** Blocks, because the front end asks in the middle of its work. */
export function runCargo(invocation: Invocation, args: readonly string[], env: Record<string, string>): CargoOutput {
  return decoded(command(invocation, args, env).outputSync());
}
