// Reading Cargo's command line.
import { basename } from "@std/path";
import { flagValues } from "../host/mod.ts";
import { CargoSettings } from "./cargo_config.ts";
import type { Job } from "./job.ts";

const GLOBAL_FLAGS_WITH_VALUE = ["--config", "--color", "-Z", "-C", "--explain"];
const BUILT_IN = ["build", "check", "run", "test", "bench", "install", "rustc", "doc"];
const MOST_ALIAS_STEPS = 16;

export interface CargoCommand {
  /** The program, and perhaps rustup's `+toolchain`. */
  readonly program: readonly string[];
  readonly subcommand: string | undefined;
  /** With aliases expanded, and without what follows `--`. */
  readonly words: readonly string[];
  /** An alias brought its own `--`, after which no flag for Cargo can be added. */
  readonly isClosed: boolean;
  readonly profile: string;
  readonly settings: CargoSettings;
}

export function isCargo({ command }: Job): boolean {
  return basename(command[0]!) === "cargo";
}

function subcommandIndex(words: readonly string[]): number {
  return words.findIndex((word, index) =>
    !word.startsWith("-") && !GLOBAL_FLAGS_WITH_VALUE.includes(words[index - 1]!)
  );
}

function withoutAliases(words: readonly string[], settings: CargoSettings): readonly string[] {
  for (let step = 0; step < MOST_ALIAS_STEPS; step++) {
    const index = subcommandIndex(words);
    const alias = index < 0 || BUILT_IN.includes(words[index]!) ? undefined : settings.get("alias", words[index]!);
    if (alias === undefined) break;
    words = words.toSpliced(index, 1, ...Array.isArray(alias) ? alias.map(String) : String(alias).trim().split(/\s+/));
  }
  return words;
}

function profileOf(subcommand: string | undefined, words: readonly string[]): string {
  const named = flagValues(words, "--profile").at(-1);
  if (named) return named;
  if (words.some((word) => word === "--release" || /^-[vq]*r/.test(word))) return "release";
  if (subcommand === "install") return words.includes("--debug") ? "dev" : "release";
  return subcommand === "bench" ? "bench" : subcommand === "test" || subcommand === "t" ? "test" : "dev";
}

export function readCargoCommand(job: Job): CargoCommand {
  const program = job.command.slice(0, job.command[1]?.startsWith("+") ? 2 : 1);
  const given = job.command.slice(program.length);
  const ownWords = given.includes("--") ? given.slice(0, given.indexOf("--")) : given;
  const settings = new CargoSettings(job, flagValues(ownWords, "--config"));
  const expanded = withoutAliases(ownWords, settings);
  const isClosed = expanded.includes("--");
  const words = isClosed ? expanded.slice(0, expanded.indexOf("--")) : expanded;
  const subcommand = words[subcommandIndex(words)];
  return { program, subcommand, words, isClosed, profile: profileOf(subcommand, words), settings };
}
