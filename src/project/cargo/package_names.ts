// The names that `kiln build` gives to a workspace's folders, for commands that only read it.
// scripts/rules.sh works the same names out while Cargo runs.
import { dirname, join } from "@std/path";
import { isUnder, kindOfPath } from "../../host/mod.ts";
import { type PrefixPair, TRIMMED_ROOT, TRIMMED_TARGET } from "../../paths/mod.ts";
import { readToml, valueAt } from "../../trim/cargo_config.ts";
import type { Unit } from "./units.ts";

/** What tells a package from another of the same name and version. */
function originSuffix(folder: string): string {
  if (kindOfPath(join(folder, ".cargo-checksum.json"))) return "-vendor";
  const index = /\/registry\/src\/([^/]+)\//.exec(folder)?.[1];
  if (index) return `-registry-${index.split("-").at(-1)}`;
  const revision = /\/git\/checkouts\/[^/]+\/([^/]+)/.exec(folder)?.[1];
  return revision ? `-git-${revision}` : "-path";
}

export function workspacePairs(units: readonly Unit[], root: string, targetFolder: string): PrefixPair[] {
  const locked = [valueAt(readToml(join(root, "Cargo.lock")), "package") ?? []].flat();
  const byLabel = Map.groupBy(locked, (entry) => `${valueAt(entry, "name")}-${valueAt(entry, "version")}`);
  const outside = new Map(units.flatMap(({ artifact, call: { variables } }) => {
    const from = dirname(artifact.manifest_path);
    if (artifact.package_id.startsWith("path+") && isUnder(from, root)) return [];
    const label = `${variables.get("CARGO_PKG_NAME")}-${variables.get("CARGO_PKG_VERSION")}`;
    return [[from, label + ((byLabel.get(label)?.length ?? 0) > 1 ? originSuffix(from) : "")]];
  }));
  return [
    { from: root, to: TRIMMED_ROOT },
    { from: targetFolder, to: TRIMMED_TARGET },
    ...[...outside].map(([from, to]) => ({ from, to })),
  ].sort((a, b) => a.from.length - b.from.length);
}
