// The names that `kiln build` gives to a workspace's folders, for commands that only read it.
// scripts/rules.sh works the same names out while Cargo runs.
import { dirname, join } from "@std/path";
import { isUnder, kindOfPath } from "../../host/mod.ts";
import { type PrefixPair, TRIMMED_ROOT, TRIMMED_TARGET } from "../../paths/mod.ts";
import type { Package, PackageGraph } from "./metadata.ts";

/** What tells a package from another of the same name and version. */
function originSuffix(folder: string): string {
  if (kindOfPath(join(folder, ".cargo-checksum.json"))) return "-vendor";
  const index = /\/registry\/src\/([^/]+)\//.exec(folder)?.[1];
  if (index) return `-registry-${index.split("-").at(-1)}`;
  const revision = /\/git\/checkouts\/[^/]+\/([^/]+)/.exec(folder)?.[1];
  return revision ? `-git-${revision}` : "-path";
}

export function workspacePairs({ metadata }: PackageGraph): PrefixPair[] {
  const labelOf = ({ name, version }: Package): string => `${name}-${version}`;
  const byLabel = Map.groupBy(metadata.packages, labelOf);
  const outside = metadata.packages.flatMap((owner) => {
    const from = dirname(owner.manifest_path);
    if (!owner.source && isUnder(from, metadata.workspace_root)) return [];
    return { from, to: labelOf(owner) + (byLabel.get(labelOf(owner))!.length > 1 ? originSuffix(from) : "") };
  });
  return [
    { from: metadata.workspace_root, to: TRIMMED_ROOT },
    { from: metadata.target_directory, to: TRIMMED_TARGET },
    ...outside,
  ].sort((a, b) => a.from.length - b.from.length);
}
