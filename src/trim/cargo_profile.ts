// The scopes that a Cargo project wants trimmed in a profile.
import { InputError } from "../diagnostics/mod.ts";
import { parseScopes, PathRuleError, type Scope } from "../paths/mod.ts";
import type { CargoCommand } from "./cargo_command.ts";
import { readToml, valueAt } from "./cargo_config.ts";
import type { Job } from "./job.ts";

const BUILT_IN_PARENTS: ReadonlyMap<string, string> = new Map([["test", "dev"], ["bench", "release"]]);
const KEY = "trim-paths";

/** A `[….metadata.kiln]` table. */
export interface KilnTable {
  readonly name: string;
  readonly contents: unknown;
}

/** The profile, then those that it inherits from. */
function lineage({ profile, settings }: CargoCommand, rootManifest: string): string[] {
  const names = [profile];
  for (let name = profile; name !== "dev" && name !== "release";) {
    const parent = BUILT_IN_PARENTS.get(name) ?? settings.get("profile", name, "inherits") ??
      valueAt(readToml(rootManifest), "profile", name, "inherits");
    if (typeof parent !== "string" || names.includes(parent)) break;
    names.push(name = parent);
  }
  return names;
}

function isTable(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function settingIn({ contents }: KilnTable, profiles: readonly string[]): unknown {
  const general = valueAt(contents, KEY);
  return profiles.map((name) => valueAt(contents, "profile", name, KEY) ?? valueAt(general, name))
    .find((value) => value !== undefined) ?? (isTable(general) ? undefined : general);
}

function scopesOf(job: Job, setting: unknown, table: string): Set<Scope> {
  const lists = typeof setting === "boolean" ? [setting ? "all" : "none"] : [setting].flat();
  try {
    if (!lists.every((list) => typeof list === "string")) {
      throw new PathRuleError("it must be a scope, a list of scopes, true or false");
    }
    const { scopes, notes } = parseScopes(lists);
    for (const note of notes) job.report("note", note);
    return scopes;
  } catch (thrown) {
    throw thrown instanceof PathRuleError ? new InputError(`\`${KEY}\` in [${table}]: ${thrown.message}`) : thrown;
  }
}

/** `tables` has the strongest first. */
export function profileScopes(
  job: Job,
  command: CargoCommand,
  rootManifest: string,
  tables: readonly KilnTable[],
): ReadonlySet<Scope> {
  for (const { name, contents } of tables) {
    for (
      const key of Object.keys(isTable(contents) ? contents : {}).filter((key) => key !== KEY && key !== "profile")
    ) {
      job.report(
        "warning",
        `[${name}] has the unknown key \`${key}\`; kiln reads \`${KEY}\` and \`profile.NAME.${KEY}\``,
      );
    }
  }
  if (job.trim) return job.trim;
  const profiles = lineage(command, rootManifest);
  for (const table of tables) {
    const setting = settingIn(table, profiles);
    if (setting !== undefined) return scopesOf(job, setting, table.name);
  }
  if (profiles.includes("release") || job.placeholder) return parseScopes(["object"]).scopes;
  job.report(
    "note",
    `the \`${command.profile}\` profile trims no paths (\`none\`), so that debuggers find the sources; ` +
      "pass `--trim-paths object` to trim them",
  );
  return new Set();
}
