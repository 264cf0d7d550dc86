// What a build tool's call of rustc says about a crate, beyond its sources and dependencies.

export interface LintFlags {
  /** In their order. `level` is `allow`, `warn`, `force-warn`, `deny` or `forbid`. */
  readonly levels: readonly { readonly level: string; readonly name: string }[];
  /** The value of `--cap-lints`. */
  readonly cap?: string;
}

export interface CrateFlags {
  /** In place of the target's cfgs, since flags such as `-C panic` and `-C target-feature` change those. */
  readonly builtInCfg?: readonly string[];
  /** On unless given. */
  readonly overflowChecks?: boolean;
  /** Built with `--test`, which keeps `#[test]` functions. */
  readonly isTest?: boolean;
  readonly lints?: LintFlags;
  /** Of the compiler, such as `1.97.0-nightly`. */
  readonly rustVersion?: string;
  /**
   * Of a procedural macro crate as a dependency: the dynamic library that Cargo built. Absent if the project's code may
   * not run. Reading it throws an `InputError` if the crate failed to build.
   */
  readonly macroLibrary?: string;
  /** The working folder and the whole environment that rustc would run with. */
  process?(): { readonly cwd: string; readonly env: Readonly<Record<string, string>> };
}
