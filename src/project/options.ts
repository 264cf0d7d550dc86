import type { Edition } from "../diagnostics/mod.ts";
import type { PrefixPair } from "../paths/mod.ts";
import type { CrateInput } from "../rust/mod.ts";
import type { DiskFiles } from "./disk_files.ts";
import type { Project } from "./project.ts";

/** What rustc's flags say about a crate. In a Cargo project the manifest decides the first three. */
export interface CrateOptions {
  /** 2021 unless given. */
  readonly edition?: Edition;
  readonly crateType?: CrateInput["crateType"];
  readonly crateName?: string;
  /** Each `name` or `name="value"`. */
  readonly cfg?: readonly string[];
  /** The root source file of each dependency, by name. */
  readonly externs?: Readonly<Record<string, string>>;
  /** On unless given, as in rustc. */
  readonly debugAssertions?: boolean;
}

/** What Cargo's flags of the same names say. */
export interface CargoOptions {
  /** Names, `NAME@VERSION` or globs. */
  readonly packages?: readonly string[];
  readonly workspace?: boolean;
  readonly exclude?: readonly string[];
  readonly features?: readonly string[];
  readonly allFeatures?: boolean;
  readonly noDefaultFeatures?: boolean;
  readonly lib?: boolean;
  /** Targets by name, as `--bin`, `--test`, `--example` and `--bench` choose them. */
  readonly bins?: readonly string[];
  readonly tests?: readonly string[];
  readonly examples?: readonly string[];
  readonly benches?: readonly string[];
  /** All targets of a kind, as `--bins`, `--tests`, `--examples` and `--benches` choose them. */
  readonly allBins?: boolean;
  readonly allTests?: boolean;
  readonly allExamples?: boolean;
  readonly allBenches?: boolean;
  readonly allTargets?: boolean;
  /** A triple, or the path of a target's description. It applies to a lone crate too. */
  readonly target?: string;
  readonly release?: boolean;
  /** Cargo's `--profile`. */
  readonly cargoProfile?: string;
  /** In place of `path`. Cargo's configuration is then that of the working folder, as with Cargo. */
  readonly manifestPath?: string;
  readonly targetDir?: string;
  /** Each `KEY=VALUE` or a file. */
  readonly config?: readonly string[];
  readonly jobs?: string;
  readonly offline?: boolean;
  readonly locked?: boolean;
  readonly frozen?: boolean;
  /** Runs none of the project's code; what may depend on a build script is then unsupported. */
  readonly noBuildScripts?: boolean;
  /** Told what Cargo is about to do, when that may take a while. */
  readonly onStatus?: (status: string) => void;
}

export interface ProjectOptions extends CrateOptions, CargoOptions {
  /** A `.rs` file, a folder or a `Cargo.toml`; by default the package around the working folder. */
  readonly path?: string;
  /** The text of a lone crate, in place of the contents of `path`. */
  readonly source?: string;
  /** Makes the build scripts of the chosen packages crates of the project too. `check` does. */
  readonly withBuildScripts?: boolean;
}

export interface DiskProject extends Project {
  readonly files: Pick<DiskFiles, "paths" | "locate" | "readBytes">;
  /** What the user should know about how the project was read. */
  readonly warnings?: readonly string[];
  /** The manifests, configuration files and build scripts, present or not. After a change to one, load it again. */
  readonly buildInputs?: readonly string[];
  /** The folders in which an edit to any file makes Cargo run a build script again. */
  readonly buildFolders?: readonly string[];
  /** Equal for two loads whose crates are compiled alike. Call it at once. */
  readonly fingerprint?: () => string;
  /** The targets beside `target` that Cargo's configuration builds for. Each needs a project of its own. */
  readonly otherTargets?: readonly string[];
  /** The name of the package around a file that is read as a lone crate. */
  readonly ignoredPackage?: string;
  /** A file as an integration test of the chosen package. The project must have been loaded with its tests. */
  readonly testCrateAt?: (path: string) => CrateInput | undefined;
  /** The fields by which Cargo's messages name the target that a source file most likely belongs to. */
  readonly cargoTargetOf?: (path: string | undefined) => object;
  /** The folders that `--trim-paths` renames, if they are not just the working folder. */
  readonly trimmedFolders?: () => readonly PrefixPair[];
}
