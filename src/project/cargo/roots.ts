// Tells the units that the user asked for from those that Cargo checks only because others need them.
import { dirname } from "@std/path";
import { isUnder } from "../../host/mod.ts";
import type { CargoOptions } from "../options.ts";
import { targetArguments } from "./command.ts";
import { isBuildScript, type Unit } from "./units.ts";

const KINDS_AFTER_LIBRARIES = ["bin", "example", "test", "bench", "custom-build"];

/** Libraries come first, and a crate before its test build. */
function rankOf({ artifact, call }: Unit): number {
  return KINDS_AFTER_LIBRARIES.indexOf(artifact.target.kind[0]!) + 1 + (call.isTest ? KINDS_AFTER_LIBRARIES.length : 0);
}

export function isLibrary(unit: Unit): boolean {
  return rankOf(unit) === 0;
}

/** Cargo's messages come in the order in which its jobs end. */
export function inStableOrder(units: readonly Unit[]): Unit[] {
  const keyOf = ({ artifact, recordPath }: Unit): string =>
    [artifact.manifest_path.replace(/Cargo\.toml$/, ""), artifact.target.name, recordPath].join("\0");
  return units.toSorted((a, b) => rankOf(a) - rankOf(b) || (keyOf(a) < keyOf(b) ? -1 : 1));
}

/** A member that a macro crate uses is checked once more for it, with the features and the target of the host. */
function withoutHostTwins(units: readonly Unit[]): Unit[] {
  const forMacros = new Set(units.filter(({ call }) => call.crateType === "proc-macro"));
  for (const unit of forMacros) for (const dependency of unit.dependencies.values()) forMacros.add(dependency);
  const libraries = units.filter((unit) => isLibrary(unit) && !forMacros.has(unit));
  const covered = new Set(libraries.map(({ artifact }) => artifact.package_id));
  return units.filter((unit) => !(isLibrary(unit) && forMacros.has(unit) && covered.has(unit.artifact.package_id)));
}

/** The checked units of the packages that Cargo was asked for. */
export function primaryUnits(units: readonly Unit[]): Unit[] {
  return withoutHostTwins(units.filter(({ call }) => !call.isLinked && call.variables.get("CARGO_PRIMARY_PACKAGE")));
}

/** The checked libraries of the packages that match `NAME` or `NAME@VERSION`. */
export function unitsNamed(units: readonly Unit[], spec: string): Unit[] {
  const [name, version] = spec.split("@");
  return withoutHostTwins(units.filter(({ call }) => !call.isLinked)).filter(({ call: { variables } }) =>
    variables.get("CARGO_PKG_NAME") === name &&
    (!version || `${variables.get("CARGO_PKG_VERSION")}.`.startsWith(`${version}.`))
  );
}

/** Under `--bin` and its like, a package's library is there only as a dependency. */
export function chosenTargets(units: readonly Unit[], options: CargoOptions): Unit[] {
  const wantsLibraries = options.lib || options.allTargets || targetArguments(options).length === 0;
  return inStableOrder(units.filter((unit) => wantsLibraries || !isLibrary(unit)));
}

/** The unit whose root is `path`, or else the first of those whose root lies nearest above it. */
export function unitNearest(units: readonly Unit[], path: string): Unit | undefined {
  const folderOf = ({ artifact }: Unit): string => dirname(artifact.target.src_path);
  return units.find(({ artifact }) => artifact.target.src_path === path) ??
    units.filter((unit) => isUnder(path, folderOf(unit))).sort((a, b) => folderOf(b).length - folderOf(a).length)[0];
}

export function buildScriptsOf(units: readonly Unit[], packages: ReadonlySet<string>): Unit[] {
  return inStableOrder(units.filter(({ artifact }) => isBuildScript(artifact) && packages.has(artifact.package_id)));
}

/** A session has one target. Build scripts and macro crates are for the host, whatever the rest is for. */
export function byPlatform(
  units: readonly Unit[],
  host: string,
): { forTarget: Unit[]; forHost: Unit[]; otherTargets: string[] } {
  const [target = host, ...otherTargets] = [...new Set(units.flatMap(({ call }) => call.target ?? []))].sort();
  return {
    forTarget: units.filter(({ call }) => (call.target ?? host) === target),
    forHost: target === host ? [] : units.filter(({ call }) => !call.target),
    otherTargets,
  };
}
