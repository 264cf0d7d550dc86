// The rules of one build.
import { basename, dirname, join, relative } from "@std/path";
import { isUnder, pairsFor, unlessRefused } from "../host/mod.ts";
import {
  formatScopes,
  isAbsolutePath,
  type PrefixPair,
  type PrefixRule,
  remapPath,
  rulesOfScope,
  type Scope,
  TRIMMED_ROOT,
  withoutFinalSeparator,
} from "../paths/mod.ts";
import { cargoHome } from "./cargo_config.ts";
import type { Job, Site } from "./job.ts";

/** In order of strength. Rules for single packages come between `trimming` and `own`, once Cargo names them. */
export interface Plan {
  readonly inherited: readonly PrefixRule[];
  /** Cargo's home and the toolchain, which are the same for every project. */
  readonly tools: readonly PrefixRule[];
  readonly trimming: readonly PrefixRule[];
  readonly own: readonly PrefixRule[];
}

export function rulesOf({ inherited, tools, trimming, own }: Plan): PrefixRule[] {
  return [...inherited, ...tools, ...trimming, ...own];
}

export function scopesOf(plan: Plan): Set<Scope> {
  return new Set(rulesOf(plan).flatMap(({ scopes }) => [...scopes]));
}

export function planRules(job: Job, site: Site): Plan {
  const { scopes, home } = site;
  const { placeholder } = job;
  const tidy = (rules: readonly PrefixRule[]): PrefixRule[] =>
    rulesOfScope(rules).map((rule) => ({ ...rule, from: withoutFinalSeparator(rule.from) }));
  const spelled = (pairs: readonly PrefixPair[]): PrefixRule[] =>
    tidy(pairs.flatMap(({ from, to }) => pairsFor(from, to)).map((pair) => ({ ...pair, scopes })))
      .sort((a, b) => a.from.length - b.from.length);
  const folders = site.folders.map(({ from, to }) =>
    placeholder && !site.cargoFolders ? { from, to: `${placeholder}/${relative(home, from)}` } : { from, to }
  );
  const tools = spelled([
    { from: join(cargoHome(job), "registry/src"), to: "/cargo/registry" },
    { from: join(cargoHome(job), "git/checkouts"), to: "/cargo/git" },
    ...site.rustc?.library ? [site.rustc.library] : [],
  ]);
  const [inside, apart] = [true, false].map((wanted) => tools.filter(({ from }) => isUnder(from, home) === wanted));
  const { inherited, own } = job.rules(scopes.size ? scopes : undefined);
  return {
    inherited: tidy(inherited),
    tools: apart!,
    trimming: [...spelled([...folders, { from: home, to: placeholder ?? TRIMMED_ROOT }]), ...inside!],
    own: tidy(own),
  };
}

/**
 * gcc and clang match bytes, so a rule for `/src/app` would catch `/src/app-data` too. This adds, after each such
 * rule, one for the neighbours that another rule names. The wrappers name the rest when they meet them: flags that
 * depended on what lies beside a checkout would keep ccache from hitting.
 */
export function withNeighbours(plan: Plan): PrefixRule[] {
  return plan.trimming.flatMap((rule) => {
    const name = basename(rule.from);
    const neighbours = (unlessRefused(() => [...Deno.readDirSync(dirname(rule.from))]) ?? [])
      .filter((entry) => !entry.isFile && entry.name !== name && entry.name.startsWith(name))
      .map((entry) => join(dirname(rule.from), entry.name)).sort();
    return [rule, ...neighbours.map((from) => ({ ...rule, from, to: remapPath(rulesOf(plan), from) }))]
      .filter(({ from, to }, index) => (index === 0 || from !== to) && !to.includes("="));
  });
}

/** What the output depends on, without the place of the project: Cargo hashes this into the names of its files. */
export function describePlan(plan: Plan, job: Job, { scopes, home }: Site): string {
  const describe = ({ from, to, scopes }: PrefixRule): string[] => {
    const isRelated = isAbsolutePath(from) && (isUnder(from, home) || isUnder(home, from));
    return [isRelated ? `<root>/${relative(home, from)}` : from, to, formatScopes(scopes)];
  };
  return JSON.stringify([formatScopes(scopes), job.placeholder, plan.inherited.map(describe), plan.own.map(describe)]);
}
