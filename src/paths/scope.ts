/** A kind of place where a compiler writes paths. */
export type Scope = "macro" | "diagnostics" | "debuginfo" | "coverage";

export const ALL_SCOPES: readonly Scope[] = ["macro", "diagnostics", "debuginfo", "coverage"];

/** A prefix map or scope that cannot be understood. */
export class PathRuleError extends Error {}

const NAMED_SCOPES: Readonly<Record<string, readonly Scope[]>> = {
  macro: ["macro"],
  diagnostics: ["diagnostics"],
  debuginfo: ["debuginfo"],
  coverage: ["coverage"],
  object: ["macro", "debuginfo", "coverage"],
  all: ALL_SCOPES,
  none: [],
};

const SPLIT_SCOPES = ["unsplit-debuginfo", "split-debuginfo", "split-debuginfo-path"];

/** The union of comma-separated lists of scope names, with remarks for the user. */
export function parseScopes(lists: readonly string[]): { scopes: Set<Scope>; notes: string[] } {
  const scopes = new Set<Scope>();
  const notes: string[] = [];
  for (const name of new Set(lists.flatMap((list) => list.split(",")))) {
    if (SPLIT_SCOPES.includes(name)) {
      scopes.add("debuginfo");
      notes.push(`\`${name}\` is taken as \`debuginfo\`: split DWARF leaves paths in the binary too`);
    } else if (Object.hasOwn(NAMED_SCOPES, name)) {
      for (const scope of NAMED_SCOPES[name]!) scopes.add(scope);
    } else {
      throw new PathRuleError(`unknown scope \`${name}\`; the scopes are ${Object.keys(NAMED_SCOPES).join(", ")}`);
    }
  }
  return { scopes, notes };
}

/** The shortest list of names that `parseScopes` reads as `scopes`. */
export function formatScopes(scopes: ReadonlySet<Scope>): string {
  const present = ALL_SCOPES.filter((scope) => scopes.has(scope)).join(",");
  return Object.keys(NAMED_SCOPES).find((name) => NAMED_SCOPES[name]!.join(",") === present) ?? present;
}
