// From a PATH and flags to the crates to work on.
import { basename, join, resolve } from "@std/path";
import { decodeSource, InputError, plainReason } from "../diagnostics/mod.ts";
import { ancestors, kindOfPath } from "../host/mod.ts";
import type { CrateInput } from "../rust/mod.ts";
import { DiskFiles } from "./disk_files.ts";
import { emptyCrate, loneCrate } from "./lone_crate.ts";
import type { CrateOptions, DiskProject, ProjectOptions } from "./options.ts";
import { hostTarget, targetNamed } from "./targets.ts";

const MANIFEST = "Cargo.toml";
const USUAL_ROOTS = ["src/lib.rs", "src/main.rs", "lib.rs", "main.rs"];
/** The options that would change a value, and so must not be ignored for a lone crate. */
const CARGO_ONLY: readonly (readonly [what: string, keys: readonly (keyof ProjectOptions)[], hint?: string])[] = [
  ["packages", ["packages", "workspace", "exclude"]],
  [
    "features",
    ["features", "allFeatures", "noDefaultFeatures"],
    `for a lone file, turn a feature on with \`--cfg 'feature="NAME"'\``,
  ],
  ["targets", [
    "bins",
    "tests",
    "examples",
    "benches",
    "allBins",
    "allTests",
    "allExamples",
    "allBenches",
    "allTargets",
  ]],
  [
    "profiles and configuration",
    ["release", "cargoProfile", "config"],
    "for a lone file, `-C debug-assertions=off -C overflow-checks=off` gives a release build's values",
  ],
];

/** Whether a command's first operand is its PATH rather than an ITEM. */
export function looksLikePath(operand: string): boolean {
  return /[/\\]|\.(rs|toml)$|^\.\.?$/.test(operand) || kindOfPath(operand) !== null;
}

/** Whether a PATH is neither a folder nor a manifest. */
export function isLoneFile(path: string): boolean {
  const kind = kindOfPath(path);
  return kind !== "folder" && !(kind && basename(path) === MANIFEST);
}

/** The nearest manifest in or above an absolute folder. */
export function manifestAbove(folder: string): string | undefined {
  return ancestors(folder).map((folder) => join(folder, MANIFEST)).find(kindOfPath);
}

/** With `mayBeEmpty`, no path and no package around the working folder give a crate without items. */
export async function loadProject(options: ProjectOptions, mayBeEmpty = false): Promise<DiskProject> {
  const { path, source } = options;
  checkExterns(options);
  if (source !== undefined) return loneProject({ ...loneCrate(path ?? "lib.rs", options), rootText: source }, options);
  if (options.manifestPath !== undefined) return await cargoProject(namedManifest(options), Deno.cwd(), options);
  if (path !== undefined && isLoneFile(path)) return fileProject(path, options, await packageAround(path));

  const folder = resolve(path ?? ".", kindOfPath(path ?? ".") === "file" ? ".." : ".");
  const manifest = manifestAbove(folder);
  if (manifest) return await cargoProject(manifest, folder, options);
  if (path === undefined && mayBeEmpty) return loneProject(emptyCrate(options), options);
  const root = USUAL_ROOTS.map((root) => join(path ?? ".", root)).find(kindOfPath);
  if (root) return fileProject(root, options);
  throw new InputError(`there is no ${MANIFEST} in \`${folder}\` or above it`, "name a .rs file or a package's folder");
}

async function cargoProject(manifest: string, cwd: string, options: ProjectOptions): Promise<DiskProject> {
  const { loadCargoProject } = await import("./cargo/workspace.ts");
  return loadCargoProject(manifest, cwd, options);
}

function namedManifest({ path, manifestPath }: ProjectOptions): string {
  if (path !== undefined) throw new InputError(`\`--manifest-path\` and the PATH \`${path}\` both name the project`);
  if (kindOfPath(manifestPath!) === "file") return resolve(manifestPath!);
  throw new InputError(
    `there is no manifest \`${manifestPath}\``,
    `\`--manifest-path\` needs the path of a ${MANIFEST}`,
  );
}

async function packageAround(path: string): Promise<string | undefined> {
  const manifest = manifestAbove(resolve(path, ".."));
  if (!manifest) return undefined;
  const { readToml, valueAt } = await import("../trim/cargo_config.ts");
  const name = valueAt(readToml(manifest), "package", "name");
  return typeof name === "string" ? name : undefined;
}

function fileProject(path: string, options: ProjectOptions, ignoredPackage?: string): DiskProject {
  const rootText = readRoot(path);
  const project = {
    ...loneProject({ ...loneCrate(path, options), rootText }, options, ignoredPackage),
    ignoredPackage,
  };
  project.files.paths.add(path);
  if (rootText.includes("\n") || !rootText.includes("\r") || !rootText.includes("//")) return project;
  const warning = `the lines of \`${path}\` end in CR alone, so to Rust its first \`//\` comment runs to the end`;
  return { ...project, warnings: [warning] };
}

function loneProject(crate: CrateInput, options: ProjectOptions, around?: string): DiskProject {
  for (const [what, keys, hint] of CARGO_ONLY) {
    const isGiven = keys.some((key) => [options[key] || []].flat().length > 0);
    if (!isGiven) continue;
    const advice = around ? `add \`-p ${around}\` to read the file as part of its package` : hint;
    throw new InputError(`${what} can only be chosen in a Cargo project`, advice);
  }
  const target = options.target ? targetNamed(options.target) : hostTarget();
  return { crates: [crate], target, files: new DiskFiles() };
}

function checkExterns({ externs = {} }: CrateOptions): void {
  for (const path of Object.values(externs)) {
    if (/\.(rlib|rmeta|so|dylib|dll)$/.test(path)) {
      throw new InputError(`\`${path}\` is compiled code`, "give `--extern` the root source file, such as src/lib.rs");
    }
    readRoot(path);
  }
}

function readRoot(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(path);
  } catch (thrown) {
    throw new InputError(`cannot read \`${path}\`: ${plainReason(thrown)}`);
  }
  const text = decodeSource(bytes);
  if (typeof text !== "string") throw new InputError(`cannot read \`${path}\`: ${text.problem}`);
  return text;
}
