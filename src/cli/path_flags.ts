// The prefix-map flags, which every command but `scan` and `refix` takes.
import { InputError } from "../diagnostics/mod.ts";
import {
  ALL_SCOPES,
  decodePrefixMap,
  EARLIER_MAP_VARIABLE,
  type EnvFormat,
  MAP_VARIABLE,
  parseRule,
  parseScopedRule,
  parseScopes,
  PathRuleError,
  type PrefixPair,
  type PrefixRule,
  type Scope,
} from "../paths/mod.ts";
import { UsageError } from "./command.ts";
import type { FlagSpecs, FlagUse } from "./flags.ts";
import { report } from "./terminal.ts";

export const PATH_FLAGS = {
  "trim-paths": { value: "SCOPES", repeats: true, help: "Hide the project's folders in: macro, object, all, none…" },
  "remap-path-prefix": { value: "FROM=TO", repeats: true, help: "Rewrite paths that start with FROM" },
  "remap-path-scope": { value: "SCOPES", repeats: true, help: "Where to rewrite: macro, diagnostics, debuginfo…" },
  "remap-path-prefix-scoped": { value: "SCOPES:FROM=TO", repeats: true, help: "A rule with scopes of its own" },
  "remap-from": { value: "FROM", repeats: true, help: "With --remap-to: a rule for paths that hold `=`" },
  "remap-to": { value: "TO", repeats: true, help: "Replaces the --remap-from at the same position" },
} as const satisfies FlagSpecs;

/** What the flags and the environment say about paths. */
export interface PathChoices {
  /** Undefined without `--trim-paths`. */
  readonly trim: ReadonlySet<Scope> | undefined;
  /** The environment's rules, and the flags'. Those that name no scopes get `unscoped`. */
  rules(unscoped?: ReadonlySet<Scope>): { inherited: PrefixRule[]; own: PrefixRule[] };
}

/** Reads the flags in their order, since the last matching rule wins. */
export function readPathChoices(uses: readonly FlagUse[], envFormat?: EnvFormat): PathChoices {
  const valuesOf = (flag: keyof typeof PATH_FLAGS): string[] =>
    uses.flatMap(({ name, values }) => name === flag ? values : []);
  try {
    const trim = scopesOf(valuesOf("trim-paths"));
    const chosen = scopesOf(valuesOf("remap-path-scope"));
    const own = ownPairs(uses, valuesOf("remap-from"), valuesOf("remap-to"));
    const inherited = inheritedPairs(envFormat);
    return {
      trim,
      rules(unscoped = new Set(ALL_SCOPES)) {
        const scoped = (pair: PrefixPair): PrefixRule => ({ scopes: chosen ?? unscoped, ...pair });
        return { inherited: inherited.map(scoped), own: own.map(scoped) };
      },
    };
  } catch (thrown) {
    throw thrown instanceof PathRuleError ? new UsageError(thrown.message) : thrown;
  }
}

/** All the rules in their order. `trimmed` gives the project's folders, and is asked only under `--trim-paths`. */
export function allRules(choices: PathChoices, trimmed: () => readonly PrefixPair[]): PrefixRule[] {
  const { inherited, own } = choices.rules();
  const scopes = choices.trim;
  return [...inherited, ...scopes?.size ? trimmed().map((pair) => ({ ...pair, scopes })) : [], ...own];
}

function scopesOf(lists: readonly string[]): Set<Scope> | undefined {
  if (lists.length === 0) return undefined;
  const { scopes, notes } = parseScopes(lists);
  for (const note of notes) report("note", note);
  return scopes;
}

function ownPairs(uses: readonly FlagUse[], froms: string[], tos: string[]): (PrefixPair | PrefixRule)[] {
  if (froms.length !== tos.length) {
    const lone = froms.length > tos.length ? `--remap-from ${froms[tos.length]}` : `--remap-to ${tos[froms.length]}`;
    throw new PathRuleError(`\`--remap-from\` and \`--remap-to\` come in pairs, and \`${lone}\` has no partner`);
  }
  return uses.flatMap(({ name, values: [value] }) => {
    if (name === "remap-from") return { from: value!, to: tos.shift()! };
    if (name === "remap-path-prefix") {
      const { from, to } = parseRule(value!, new Set());
      return { from, to };
    }
    if (name !== "remap-path-prefix-scoped") return [];
    const { rule, notes } = parseScopedRule(value!);
    for (const note of notes) report("note", note);
    return rule;
  });
}

/** An earlier format is read from the earlier variable, if that is set. */
function inheritedPairs(format: EnvFormat = "standard"): PrefixPair[] {
  const earlier = format === "standard" ? undefined : variableValue(EARLIER_MAP_VARIABLE);
  const variable = earlier === undefined ? MAP_VARIABLE : EARLIER_MAP_VARIABLE;
  try {
    return decodePrefixMap(earlier ?? variableValue(MAP_VARIABLE) ?? "", format, variable);
  } catch (thrown) {
    throw thrown instanceof PathRuleError ? new InputError(thrown.message) : thrown;
  }
}

function variableValue(name: string): string | undefined {
  try {
    return Deno.env.get(name);
  } catch (thrown) {
    throw thrown instanceof Deno.errors.InvalidData ? new InputError(`${name} is not valid UTF-8`) : thrown;
  }
}
