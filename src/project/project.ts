import type { CrateInput, FileReader, Target } from "../rust/mod.ts";

/** The crates that a command works on. */
export interface Project {
  /** At least one. Where an item or expression fits several, the first is meant. */
  readonly crates: readonly CrateInput[];
  readonly target?: Target;
  /** What the project asks for; `Settings` can overrule it. */
  readonly overflowChecks?: boolean;
  readonly files: FileReader;
}
