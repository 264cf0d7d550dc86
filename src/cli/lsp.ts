import { serve } from "../lsp/mod.ts";
import { BAKE_FLAGS, requestOf } from "./bake_flags.ts";
import { defineCommand, UsageError } from "./command.ts";
import { reportInternalError } from "./dispatch.ts";
import { type FlagSpecs, parseArguments } from "./flags.ts";
import { projectOptions, RUST_FLAGS, sessionSettings } from "./rust_flags.ts";

/** Those of `check` that say how to compile, and not which file or how to report. */
const SHARED = [
  ...["no-build-scripts", "features", "all-features", "no-default-features", "all-targets", "package", "exclude"],
  ...["release", "cargo-profile", "target", "target-dir", "config", "offline", "locked", "frozen"],
  ...["edition", "cfg", "codegen", "max-steps", "max-memory"],
] as const satisfies (keyof typeof RUST_FLAGS)[];

const FLAGS = {
  ...Object.fromEntries(SHARED.map((name) => [name, RUST_FLAGS[name]])) as Pick<
    typeof RUST_FLAGS,
    typeof SHARED[number]
  >,
  target: { ...RUST_FLAGS.target, help: "Compute for this target or target file" },
  stdio: { help: "Does nothing: some editors pass it" },
} as const satisfies FlagSpecs;

export default defineCommand({
  summary: "Serve values, layouts and compile-time errors to an editor",
  usage: [""],
  description: "A language server on standard input and output, to run beside rust-analyzer.\n" +
    "It finds the project of each file that the editor opens.",
  flags: FLAGS,
  examples: [
    ["kiln lsp", "What an editor runs"],
    ["kiln lsp --no-build-scripts", "In a folder that you do not trust"],
    ["kiln lsp --target thumbv7em-none-eabihf --features defmt", "Values and layouts for a firmware"],
  ],
  run({ flags: given, operands }) {
    if (operands.length) throw new UsageError(`\`lsp\` takes no operand, but \`${operands[0]}\` is one`);
    if (given.target.length > 1) throw new UsageError("`lsp` is for one `--target` at a time");
    const flags = { ...parseArguments(BAKE_FLAGS, []).flags, ...given };
    return serve({
      project: { ...projectOptions(flags, undefined), target: flags.target[0] },
      settings: sessionSettings(flags),
      bakeSettings: (project) => requestOf(flags, project),
      onInternalError: reportInternalError,
    });
  },
});
