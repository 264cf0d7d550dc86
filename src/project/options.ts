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
  readonly packages?: readonly string[];
  readonly features?: readonly string[];
  readonly allFeatures?: boolean;
  readonly noDefaultFeatures?: boolean;
  readonly lib?: boolean;
  readonly bins?: readonly string[];
  readonly offline?: boolean;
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
}

export interface DiskProject extends Project {
  readonly files: DiskFiles;
  /** What the user should know about how the project was read. */
  readonly warnings?: readonly string[];
  /** The folders that `--trim-paths` renames, if they are not just the working folder. */
  readonly trimmedFolders?: () => readonly PrefixPair[];
}
