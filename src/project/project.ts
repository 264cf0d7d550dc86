import type { PrefixRule } from "../paths/mod.ts";
import type { CrateInput, FileReader, Target } from "../rust/mod.ts";

/** The compiler that Cargo chose. Each answer is kept between runs. */
export interface Toolchain {
  /** The program, to be run in a crate's `process()`. */
  readonly rustc: string;
  readonly sysroot: string;
  /** Such as `1.95.0` or `1.97.0-nightly`. */
  readonly version: string;
  /** The triple that build scripts and macros are built for. */
  readonly host: string;
  /** What rustc prints for arguments that compile nothing. Throws an `InputError` if it fails. */
  ask(args: readonly string[], env?: Readonly<Record<string, string>>): string;
}

/** The crates that a command works on. */
export interface Project {
  /** At least one. Where an item or expression fits several, the first is meant. */
  readonly crates: readonly CrateInput[];
  readonly target?: Target;
  /** If `target` is not the host: the chosen build scripts and macro crates, which are built for the host. */
  readonly hostPart?: Project;
  /** The path of the one source file that the user asked about, if it is part of a larger crate. */
  readonly onlyFile?: string;
  /** From the project's rustflags. Those of `Settings` are stronger. */
  readonly pathRules?: readonly PrefixRule[];
  /** Only a Cargo project has one. */
  readonly toolchain?: Toolchain;
  readonly files: FileReader;
}
