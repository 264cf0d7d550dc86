// The files that a project's units follow from. An edit to any other file needs no new run of Cargo.
import { dirname, join, resolve } from "@std/path";
import { ancestors, kindOfPath, textOrEmpty, unlessRefused } from "../../host/mod.ts";
import type { Unit } from "./units.ts";

/** rustc's `.d` file ends with an empty rule for each file that it read. */
function compiledSources({ recordPath, artifact, call }: Unit, root: string): string[] {
  const depInfo = textOrEmpty(join(dirname(recordPath), `${call.outputStem}.d`));
  const read = Array.from(
    depInfo.matchAll(/^([^#\n].*):$/gm),
    ([, path]) => resolve(root, path!.replaceAll("\\ ", " ")),
  );
  return [artifact.target.src_path, ...read];
}

/** Cargo keeps what a script printed beside its `OUT_DIR`, in one of two layouts. */
function printedByScript({ script }: Unit): string {
  if (!script) return "";
  return ["output", "run/stdout"].map((name) => textOrEmpty(join(dirname(script.out_dir), name))).join("\n");
}

function filesWatchedByScript(unit: Unit): string[] {
  const paths = printedByScript(unit).matchAll(/^cargo::?rerun-if-changed=(.*)$/gm);
  return Array.from(paths, ([, path]) => resolve(dirname(unit.artifact.manifest_path), path!));
}

function isLocal({ artifact }: Unit): boolean {
  return artifact.package_id.startsWith("path+");
}

/** A script that names nothing that it depends on depends on its whole package. */
export function buildFoldersOf(units: readonly Unit[]): string[] {
  return units.filter((unit) => unit.script && isLocal(unit)).flatMap((unit) =>
    /^cargo::?rerun-if-/m.test(printedByScript(unit))
      ? filesWatchedByScript(unit).filter((path) => kindOfPath(path) === "folder")
      : [dirname(unit.artifact.manifest_path)]
  );
}

/** All that Cargo said of the units, and the age of each macro library. It must be taken before Cargo runs again. */
export function fingerprintOf(units: readonly Unit[]): string {
  return units.map(({ recordPath, script, isInert, call, artifact }) => {
    const isMacro = call.crateType === "proc-macro" && call.isLinked;
    const builtAt = isMacro && unlessRefused(() => Deno.statSync(artifact.filenames[0]!).mtime);
    return JSON.stringify([recordPath, textOrEmpty(recordPath), script, isInert, builtAt]);
  }).sort().join("\n");
}

/** `cwd` is where Cargo ran, and `configs` the configuration files that it looks for from there. */
export function buildInputsOf(units: readonly Unit[], root: string, cwd: string, configs: readonly string[]): string[] {
  const local = units.filter(isLocal);
  const toolchainFiles = ancestors(cwd)
    .flatMap((folder) => ["rust-toolchain", "rust-toolchain.toml"].map((name) => join(folder, name)));
  return [
    ...new Set([
      ...["Cargo.toml", "Cargo.lock"].map((name) => join(root, name)),
      ...local.map(({ artifact }) => artifact.manifest_path),
      ...configs,
      ...toolchainFiles.filter(kindOfPath),
      ...local.filter(({ call }) => call.isLinked).flatMap((unit) => compiledSources(unit, root)),
      ...local.flatMap(filesWatchedByScript),
    ]),
  ];
}
