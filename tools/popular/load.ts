// Loads the pinned crates as the dependencies of one package, so that build scripts and macro crates are built once.
import { existsSync } from "node:fs";
import { join } from "@std/path";
import { stringify } from "smol-toml";
import { loadProject, type Project } from "../../src/project/mod.ts";
import type { CrateInput } from "../../src/rust/mod.ts";
import PINNED from "./crates.txt" with { type: "text" };

export interface PopularCrate {
  readonly name: string;
  /** With the version. */
  readonly label: string;
  readonly input: CrateInput;
}

/** Several versions of one crate need a name each. */
const aliasOf = (index: number): string => `pinned_${index}`;

function writeIfChanged(path: string, text: string): void {
  if (!existsSync(path) || Deno.readTextFileSync(path) !== text) Deno.writeTextFileSync(path, text);
}

export async function loadPopular(folder: string): Promise<{ project: Project; crates: PopularCrate[] }> {
  const rows = PINNED.trim().split("\n").filter((line) => !line.startsWith("#")).map((line) => line.split(" "));
  const dependencies = rows.map(([name, version, ...features], index) => [aliasOf(index), {
    package: name,
    version: `=${version}`,
    "default-features": features.includes("default"),
    features: features.filter((feature) => feature !== "default"),
  }]);
  const manifest = {
    package: { name: "popular", version: "0.0.0", edition: "2021", "rust-version": "1.95", resolver: "3" },
    dependencies: Object.fromEntries(dependencies),
    profile: { dev: { debug: false, incremental: false } },
    workspace: {},
  };
  Deno.mkdirSync(join(folder, "src"), { recursive: true });
  writeIfChanged(join(folder, "Cargo.toml"), stringify(manifest));
  writeIfChanged(join(folder, "src/lib.rs"), "");
  const project = await loadProject({ path: folder, onStatus: console.error });
  const { externs } = project.crates[0]!;
  const crates = rows.map(([name, version], index) => (
    { name: name!, label: `${name} ${version}`, input: externs.get(aliasOf(index))! }
  ));
  return { project, crates };
}
