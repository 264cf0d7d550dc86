// Writes the small packages of our own that depend on a crate of the corpus, and runs Cargo on them.
import { dirname, join } from "@std/path";
import { stringify } from "smol-toml";
import type { CorpusCrate, Dependency } from "./crates.ts";

export const DRIVER_NAME = "driver";

export interface Finished {
  readonly success: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export function run(program: string, args: string[], cwd: string, env: Record<string, string> = {}): Finished {
  const { success, stdout, stderr } = new Deno.Command(program, { args, cwd, env }).outputSync();
  const decoder = new TextDecoder();
  return { success, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export function outputOf(finished: Finished): string {
  if (!finished.success) throw new Error(finished.stderr.slice(-4000));
  return finished.stdout;
}

export function dependenciesOf(crate: CorpusCrate): Dependency[] {
  return [crate, ...crate.companions ?? []];
}

export function packageSpec({ name, version }: Dependency): string {
  return `${name}@${version}`;
}

/** A library whose source is `driver`. With `copy`, that folder stands in for the published crate. */
export function writePackage(folder: string, crate: CorpusCrate, driver: string, copy?: string): void {
  const dependencies = [...dependenciesOf(crate), ...crate.helpers ?? []].map(({ name, version, features = [] }) => [
    name,
    { version: `=${version}`, features },
  ]);
  const manifest = {
    package: { name: DRIVER_NAME, version: "0.0.0", edition: "2021" },
    dependencies: Object.fromEntries(dependencies),
    patch: copy ? { "crates-io": { [crate.name]: { path: copy } } } : {},
    profile: { dev: { debug: false, incremental: false } },
    workspace: { exclude: copy ? [copy] : [] },
  };
  Deno.mkdirSync(join(folder, "src"), { recursive: true });
  Deno.writeTextFileSync(join(folder, "Cargo.toml"), stringify(manifest));
  Deno.writeTextFileSync(join(folder, "src/lib.rs"), driver);
}

/** Where Cargo keeps the source of `crate`, a dependency of the package in `folder`. */
export function sourceFolder(folder: string, crate: Dependency): string {
  const args = ["metadata", "--format-version=1", "--filter-platform=x86_64-unknown-linux-gnu"];
  const packages: (Dependency & { manifest_path: string })[] =
    JSON.parse(outputOf(run("cargo", args, folder))).packages;
  return dirname(packages.find((other) => packageSpec(other) === packageSpec(crate))!.manifest_path);
}

const PRIVATE_ITEM =
  /^(?:pub ?\([\w: ]+\) )?(?=(?:mod|static|struct|enum|union|type|trait) |const (?!fn |unsafe |_:))/gm;

/** Copies a crate, making its unindented modules, types and constants public. */
export function copyOpened(from: string, to: string): void {
  Deno.mkdirSync(to, { recursive: true });
  for (const { name, isDirectory } of Deno.readDirSync(from)) {
    const [source, target] = [join(from, name), join(to, name)];
    if (isDirectory) copyOpened(source, target);
    else if (!name.endsWith(".rs") || name === "build.rs") Deno.copyFileSync(source, target);
    else Deno.writeTextFileSync(target, Deno.readTextFileSync(source).replace(PRIVATE_ITEM, "pub "));
  }
}
