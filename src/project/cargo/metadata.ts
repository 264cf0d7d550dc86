// What Cargo knows about a workspace. The field names are those of `cargo metadata --format-version 1`.
import { dirname } from "@std/path";
import { X86_64_LINUX } from "../../rust/mod.ts";
import { askCargo, featureArguments, type Invocation, selectionArguments } from "./command.ts";

export interface CargoTarget {
  readonly name: string;
  readonly kind: readonly string[];
  readonly src_path: string;
  readonly edition: string;
  readonly "required-features"?: readonly string[];
}

export interface Package {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  /** Null for a package on the user's disk. */
  readonly source: string | null;
  readonly manifest_path: string;
  readonly targets: readonly CargoTarget[];
  readonly authors: readonly string[];
  readonly description: string | null;
  readonly homepage: string | null;
  readonly repository: string | null;
  readonly license: string | null;
  readonly license_file: string | null;
  readonly readme: string | null;
  readonly rust_version: string | null;
}

export interface Dependency {
  /** As the dependent crate spells it, after any rename. */
  readonly name: string;
  readonly pkg: string;
  readonly dep_kinds: readonly { readonly kind: null | "dev" | "build" }[];
}

interface Node {
  readonly id: string;
  readonly deps: readonly Dependency[];
  readonly features: readonly string[];
}

interface Metadata {
  readonly packages: readonly Package[];
  readonly resolve: { readonly nodes: readonly Node[]; readonly root: string | null };
  readonly workspace_members: readonly string[];
  readonly workspace_default_members?: readonly string[];
  readonly workspace_root: string;
  readonly target_directory: string;
}

const METADATA = ["metadata", "--format-version=1"];

export function libraryOf(owner: Package): CargoTarget | undefined {
  return owner.targets.find(({ kind }) => kind.some((name) => name.endsWith("lib") || name === "proc-macro"));
}

export function hasBuildScript(owner: Package): boolean {
  return owner.targets.some(({ kind }) => kind.includes("custom-build"));
}

export async function readMembers(invocation: Invocation): Promise<readonly Package[]> {
  return (JSON.parse(await askCargo(invocation, [...METADATA, "--no-deps"])) as Metadata).packages;
}

export class PackageGraph {
  readonly packages: ReadonlyMap<string, Package>;
  readonly #nodes: ReadonlyMap<string, Node>;
  /** The features of each package in the build, by `NAME vVERSION`, and for local ones by that and their folder. */
  readonly #features = new Map<string, string[]>();

  constructor(readonly metadata: Metadata, tree: string) {
    this.packages = new Map(metadata.packages.map((entry) => [entry.id, entry]));
    this.#nodes = new Map(metadata.resolve.nodes.map((node) => [node.id, node]));
    for (
      const [, features, label, origin] of tree.matchAll(
        /^([^|\n]*)\|(\S+ v\S+)(?: \(proc-macro\))?(.*?)(?: \(\*\))?$/gm,
      )
    ) {
      const isRemote = origin === "" || /^ \((registry |\w+:\/\/)/.test(origin!);
      this.#features.set(isRemote ? label! : label! + origin, features ? features.split(",") : []);
    }
  }

  get defaultMembers(): Package[] {
    const { workspace_default_members, workspace_members, resolve } = this.metadata;
    const ids = workspace_default_members ?? (resolve.root ? [resolve.root] : workspace_members);
    return ids.map((id) => this.packages.get(id)!);
  }

  /** Null if the chosen packages do not use `owner`. */
  featuresOf(owner: Package): readonly string[] | null {
    const label = `${owner.name} v${owner.version}`;
    return this.#features.get(owner.source ? label : `${label} (${dirname(owner.manifest_path)})`) ?? null;
  }

  dependenciesOf(owner: Package, kind: null | "build"): [name: string, Package][] {
    return (this.#nodes.get(owner.id)?.deps ?? [])
      .filter(({ dep_kinds }) => dep_kinds.some((use) => use.kind === kind))
      .map(({ name, pkg }) => [name, this.packages.get(pkg)!]);
  }
}

/**
 * `cargo metadata` merges the features that tests, build scripts and other members ask for, which a build does not:
 * a constant under `cfg(feature)` would come out wrong. `cargo tree` has the features of the build itself.
 */
export async function readPackageGraph(invocation: Invocation): Promise<PackageGraph> {
  const { triple } = X86_64_LINUX;
  const tree = ["tree", "--edges=normal,no-proc-macro", "--prefix=none", "--format={f}|{p}", `--target=${triple}`];
  const answers = await Promise.allSettled([
    askCargo(invocation, [...METADATA, `--filter-platform=${triple}`, ...featureArguments(invocation.options)]),
    askCargo(invocation, [...tree, ...selectionArguments(invocation)]),
  ]);
  const [metadata, features] = answers.map((answer) => {
    if (answer.status === "rejected") throw answer.reason;
    return answer.value;
  });
  return new PackageGraph(JSON.parse(metadata!), features!);
}
