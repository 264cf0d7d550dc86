// The flags of `bake`, and those of them that a baked file records so that `--all` can repeat the command.
import { basename, join, resolve } from "@std/path";
import { InputError } from "../diagnostics/mod.ts";
import { ancestors, kindOfPath } from "../host/mod.ts";
import { type BakeRequest, relativePath, shownPath } from "../jobs/bake/mod.ts";
import { UsageError } from "./command.ts";
import { type FlagSpecs, type FlagValues, parseArguments } from "./flags.ts";
import { RUST_FLAGS } from "./rust_flags.ts";

export const BAKE_FLAGS = {
  apply: { help: "Bake each ITEM, and edit it to include the result" },
  undo: { help: "Give each ITEM its initialiser back, and remove its baked files" },
  all: { help: "Refresh, check or undo every baked file of the project" },
  check: { help: "Write nothing; exit with 1 if a baked file is stale" },
  "dry-run": { help: "Write nothing; show what would change" },
  suggest: { help: "Rank constants by the time that rustc is estimated to spend on them" },
  json: { help: "With --suggest: print one JSON object" },
  expr: { short: "e", value: "EXPR", repeats: true, help: "Bake an expression at the crate's root" },
  output: { short: "o", value: "FILE", help: "Where to write; `-` is standard output" },
  bytes: { help: "Put plain data in a side file, FILE with the extension .bin, even if it is small" },
  literals: { help: "Write no side file, even for large data" },
  hex: { help: "Write integers in hexadecimal" },
  "no-guard": { help: "Let builds for other targets, features and profiles use the value too" },
  force: { help: "Replace files that kiln did not write" },
  ...RUST_FLAGS,
} as const satisfies FlagSpecs;

export type BakeFlags = FlagValues<typeof BAKE_FLAGS>;

/** They choose what is compiled and how. None of them makes kiln write or run anything else. */
const RECORDED: readonly string[] = [
  ...["package", "workspace", "exclude", "features", "all-features", "no-default-features", "release"],
  ...["cargo-profile", "lib", "bin", "bins", "test", "tests", "example", "examples", "bench", "benches", "all-targets"],
  ...["edition", "crate-type", "crate-name", "cfg", "extern", "codegen", "target"],
];

/** Applies `move` to the path in a flag that has one. */
function withPath(word: string, move: (path: string) => string): string {
  const [, start, path] = /^(--extern=[^=]+=|--target=(?=.*\.json$))(.+)$/s.exec(word) ?? [];
  return path ? start + move(path) : word;
}

export function configurationWords(flags: BakeFlags): string[] {
  return RECORDED.flatMap((name) =>
    [flags[name as keyof BakeFlags] || []].flat().map((value) => value === true ? `--${name}` : `--${name}=${value}`)
  );
}

/** `flags` with the configuration that the baked file in `folder` records. */
export function replayed(flags: BakeFlags, words: readonly string[], folder: string): BakeFlags {
  const stranger = words.find((word) => !RECORDED.includes(/^--([^=]+)/.exec(word)?.[1] ?? ""));
  if (stranger) {
    throw new InputError(`a baked file in \`${shownPath(folder)}\` records \`${stranger}\`, which kiln never does`);
  }
  const recorded =
    parseArguments(BAKE_FLAGS, words.map((word) => withPath(word, (path) => resolve(folder, path)))).flags;
  const chosen = Object.fromEntries(RECORDED.map((name) => [name, recorded[name as keyof BakeFlags]]));
  return { ...flags, ...chosen, "manifest-path": undefined };
}

/** The lone file or the manifest that a PATH stands for; else the folder. Absolute. */
export function projectPath(flags: BakeFlags, path: string | undefined): string {
  const named = resolve(flags["manifest-path"] ?? path ?? ".");
  if (kindOfPath(named) !== "folder") return named;
  return ancestors(named).map((folder) => join(folder, "Cargo.toml")).find(kindOfPath) ?? named;
}

export function isManifest(path: string): boolean {
  return basename(path) === "Cargo.toml";
}

export function requestOf(flags: BakeFlags, project: string): BakeRequest & { readonly isCheck: boolean } {
  if (flags.bytes && flags.literals) throw new UsageError("`--bytes` and `--literals` rule each other out");
  return {
    project,
    flags: (folder) => configurationWords(flags).map((word) => withPath(word, (path) => relativePath(folder, path))),
    style: {
      hex: flags.hex,
      data: flags.bytes ? "bytes" : flags.literals ? "literals" : undefined,
      unguarded: flags["no-guard"],
    },
    force: flags.force,
    isCheck: flags.check,
  };
}
