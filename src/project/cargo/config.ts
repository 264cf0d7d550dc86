// The settings that change constants but that `cargo metadata` leaves out: rustflags, `[env]` and the dev profile.
import { dirname, join, resolve } from "@std/path";
import { parse as parseToml } from "smol-toml";
import { ancestors, flagValues } from "../../host/mod.ts";
import { X86_64_LINUX } from "../../rust/mod.ts";
import type { DiskFiles } from "../disk_files.ts";
import { normalizeCfg } from "../lone_crate.ts";

type Flags = string | readonly string[];
type EnvEntry = string | { readonly value: string; readonly force?: boolean; readonly relative?: boolean };

/** The parts that matter of a Cargo configuration file or a manifest. */
interface Settings {
  readonly build?: { readonly rustflags?: Flags; readonly target?: Flags };
  readonly target?: Readonly<Record<string, { readonly rustflags?: Flags }>>;
  readonly env?: Readonly<Record<string, EnvEntry>>;
  readonly profile?: { readonly dev?: { readonly "debug-assertions"?: boolean; readonly "overflow-checks"?: boolean } };
}

export interface CargoConfig {
  readonly cfg: readonly string[];
  readonly env: ReadonlyMap<string, string>;
  readonly debugAssertions: boolean;
  readonly overflowChecks: boolean;
  /** The targets that the project builds for by default, if kiln's is not among them. */
  readonly otherTargets: readonly string[];
}

function words(flags: Flags | undefined): readonly string[] {
  return typeof flags === "string" ? flags.split(/\s+/).filter(Boolean) : flags ?? [];
}

/** Cargo has read the same file already, so it is well formed. */
function readSettings(files: DiskFiles, path: string, mustMatch = /./): Settings | null {
  const bytes = files.readBytes(path);
  const text = bytes && new TextDecoder().decode(bytes);
  return text === null ? null : mustMatch.test(text) ? parseToml(text, { integersAsBigInt: "asNeeded" }) : {};
}

/** Whether a `[target.KEY]` table applies: KEY is a triple or a `cfg(…)` predicate. */
function appliesToTarget(key: string): boolean {
  if (!key.startsWith("cfg(")) return key === X86_64_LINUX.triple;
  const tokens = key.match(/\w+\s*=\s*"[^"]*"|\w+\s*\(|\w+|\)/g) ?? [];
  const holds = (token: string): boolean => {
    if (!token.endsWith("(")) return token === "true" || X86_64_LINUX.cfg.includes(normalizeCfg(token));
    const operands: boolean[] = [];
    for (let next = tokens.shift(); next && next !== ")"; next = tokens.shift()) operands.push(holds(next));
    return token.startsWith("any") ? operands.includes(true) : token.startsWith("not") === operands.includes(false);
  };
  return holds(tokens.shift()!);
}

/** The first of Cargo's four sources that is set. */
function rustflags(configs: readonly Settings[]): readonly string[] {
  const fromEnv = Deno.env.get("CARGO_ENCODED_RUSTFLAGS")?.split("\x1f") ?? Deno.env.get("RUSTFLAGS");
  if (fromEnv !== undefined) return words(fromEnv);
  const forTarget = configs.flatMap((config) => Object.entries(config.target ?? {}))
    .flatMap(([key, table]) => appliesToTarget(key) ? words(table.rustflags) : []);
  if (forTarget.length) return forTarget;
  return [
    ...configs.flatMap((config) => words(config.build?.rustflags)),
    ...words(Deno.env.get("CARGO_BUILD_RUSTFLAGS")),
  ];
}

function isOn(
  flags: readonly string[],
  profiles: readonly Settings[],
  name: "debug-assertions" | "overflow-checks",
): boolean {
  const flag = flagValues(flags, "-C").findLast((option) => option.split("=")[0] === name);
  if (flag) return !/=(n|no|off|false)$/.test(flag);
  return profiles.map((settings) => settings.profile?.dev?.[name]).findLast((value) => value !== undefined) ?? true;
}

export function readCargoConfig(files: DiskFiles, manifest: string, workspaceRoot: string): CargoConfig {
  const home = Deno.env.get("CARGO_HOME") ?? join(Deno.env.get("HOME") ?? Deno.env.get("USERPROFILE") ?? ".", ".cargo");
  const folders = new Set([...ancestors(dirname(manifest)).map((folder) => join(folder, ".cargo")), home]);
  const env = new Map<string, string>();
  // The nearest file comes last, and wins.
  const configs = [...folders].reverse().flatMap((folder) => {
    const config = readSettings(files, join(folder, "config")) ?? readSettings(files, join(folder, "config.toml"));
    for (const [name, entry] of Object.entries(config?.env ?? {})) {
      const { value, force = false, relative = false } = typeof entry === "string" ? { value: entry } : entry;
      if (force || !Deno.env.has(name)) env.set(name, relative ? resolve(folder, "..", value) : value);
    }
    return config ?? [];
  });
  const flags = rustflags(configs);
  const profiles = [readSettings(files, join(workspaceRoot, "Cargo.toml"), /-assertions|-checks/) ?? {}, ...configs];
  const targets = words(
    Deno.env.get("CARGO_BUILD_TARGET") ?? configs.findLast(({ build }) => build?.target)?.build?.target,
  );
  return {
    cfg: flagValues(flags, "--cfg").map(normalizeCfg),
    env,
    debugAssertions: isOn(flags, profiles, "debug-assertions"),
    overflowChecks: isOn(flags, profiles, "overflow-checks"),
    otherTargets: targets.includes(X86_64_LINUX.triple) ? [] : targets,
  };
}
