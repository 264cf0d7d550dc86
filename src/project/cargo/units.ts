// The units of a build: Cargo's messages joined with the recorder's records.
import { basename, dirname, join } from "@std/path";
import { InputError } from "../../diagnostics/mod.ts";
import { unlessRefused } from "../../host/mod.ts";
import type { CargoOptions } from "../options.ts";
import { type Artifact, cargoFailure, type ScriptOutput } from "./command.ts";
import type { Recorder, Recording } from "./recorder.ts";
import { RustcCall } from "./rustc_call.ts";

/** One target of a package, with one set of features and flags. */
export interface Unit {
  readonly artifact: Artifact;
  readonly call: RustcCall;
  readonly recordPath: string;
  /** By the name that the unit uses for each. */
  readonly dependencies: Map<string, Unit>;
  /** Recorded without running its package's build script, and if it is a macro, without building it. */
  readonly isInert: boolean;
  /** What its build script said. An inert unit has this if the real run failed elsewhere. */
  readonly script?: ScriptOutput;
}

export interface Build {
  readonly units: readonly Unit[];
  /** Why some units are inert although build scripts may run. */
  readonly failure?: InputError;
  /** Such as ``could not compile `a` (build script)``. */
  readonly failedSteps?: readonly string[];
}

export function isBuildScript({ target }: Artifact): boolean {
  return target.kind.includes("custom-build");
}

function recordOfLibrary(path: string): string {
  return join(dirname(path), basename(path).replace(/^lib(.*)\.\w+$/, "$1.unit"));
}

/** A library without a hash in its name is reported by its copy one folder up. */
function recordPathsOf(artifact: Artifact): string[] {
  return artifact.filenames.flatMap((path) =>
    isBuildScript(artifact)
      ? join(dirname(path), "build-script.unit")
      : [path, join(dirname(path), "deps", basename(path))].map(recordOfLibrary)
  );
}

function readRecord(artifact: Artifact, folder: string): Pick<Unit, "call" | "recordPath"> {
  for (const recordPath of recordPathsOf(artifact)) {
    const text = unlessRefused(() => Deno.readTextFileSync(recordPath));
    if (text) return { call: new RustcCall(text), recordPath };
  }
  throw new InputError(`kiln has no record of how Cargo compiles \`${artifact.target.name}\``, `remove \`${folder}\``);
}

/** The end of a path holds the unit's hash. It is alike in both folders, and in a target folder that has moved. */
function keyOf(path: string): string {
  const last = path.split("/").slice(-3);
  return last.slice(last.findLastIndex((part) => /\b[0-9a-f]{16}\b/.test(part))).join("/");
}

/** The units of the real run take the place of the inert ones. */
function joinUnits(inert: Recording | undefined, real: Recording | undefined): Unit[] {
  const units = new Map<string, Unit>();
  const scripts = new Map(real?.scripts.map((script) => [keyOf(script.out_dir), script]));
  for (const [recording, isInert] of [[inert, true], [real, false]] as const) {
    for (const artifact of recording?.artifacts ?? []) {
      const record = readRecord(artifact, recording!.folder);
      const script = scripts.get(keyOf(record.call.variables.get("OUT_DIR") ?? ""));
      units.set(keyOf(record.recordPath), { artifact, ...record, dependencies: new Map(), isInert, script });
    }
  }
  for (const { call, dependencies } of units.values()) {
    for (const [name, path] of call.externs) {
      const dependency = units.get(keyOf(recordOfLibrary(path)));
      if (dependency) dependencies.set(name, dependency);
    }
  }
  return [...units.values()];
}

/**
 * Cargo records nothing that depends on a build script or a macro which fails. An inert run then supplies those
 * units, so that the failure harms only what needs it.
 */
export async function recordBuild(recorder: Recorder, options: CargoOptions): Promise<Build> {
  using _lock = await recorder.lock();
  const real = options.noBuildScripts ? undefined : await recorder.record(options, false);
  if (real?.success) return { units: joinUnits(undefined, real) };
  const failedSteps = real?.stderr.match(/(?<=^error: )(could not compile|failed to run custom build).*/gm) ?? [];
  const inert = !real || failedSteps.length ? await recorder.record(options, true) : undefined;
  if (!inert?.success) throw cargoFailure("`cargo check` failed", real ?? inert!);
  const failure = real && cargoFailure("Cargo could not build a build script or a procedural macro", real);
  return { units: joinUnits(inert, real), failure, failedSteps };
}
