// Which traits a method call or an associated path may use.
import type { Diagnostic } from "../../diagnostics/mod.ts";
import type { TraitDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { type Blindness, enclosingModules, globbedModules, lexicalBlindness } from "./blindness.ts";
import { expandModule } from "./deferred.ts";
import { libraryTraitNames } from "./library.ts";
import { globSource, importedBinding, lookupIn, preludeOf } from "./lookup.ts";
import { declares } from "./members.ts";
import { type Import, isWithin, Module, modulePath, type NameTarget, TYPES } from "./modules.ts";
import type { Rib } from "./rib.ts";
import { resolveSignature } from "./signatures.ts";

/** What a module outside the library has in scope, apart from glob imports of the library. */
interface Survey {
  readonly traits: readonly TraitDef[];
  /** An import that failed, and may have been a trait. */
  readonly failure: Diagnostic | null;
}

const surveys = sessionCache<Module, Survey>();
const answers = sessionCache<Module, Map<string, readonly TraitDef[]>>();
const unions = sessionCache<readonly TraitDef[], WeakMap<readonly TraitDef[], readonly TraitDef[]>>();

/** Places with the same traits mostly get the same list, so that a long one is neither copied nor indexed again. */
export function traitsInScope(start: Rib, member: string): readonly TraitDef[] {
  const prelude = preludeOf(start.module);
  const outermostFirst: Rib[] = [];
  for (let rib: Rib | null = start; rib; rib = rib.parent) outermostFirst.unshift(rib);
  let traits = prelude ? traitsOfModule(prelude, member) : [];
  for (const { item, module } of outermostFirst) {
    if (!item) traits = union(traits, traitsOfModule(module, member));
    else if (item.kind === "impl") {
      resolveSignature(item);
      const implemented = item.item.trait?.resolution?.target;
      if (implemented?.kind !== "trait" || !declares(implemented, member) || traits.includes(implemented)) continue;
      traits = [...traits, implemented];
    }
  }
  return traits;
}

function union(outer: readonly TraitDef[], inner: readonly TraitDef[]): readonly TraitDef[] {
  if (outer.length === 0 || inner.length === 0) return outer.length === 0 ? inner : outer;
  return unions(outer[0]!.crate.session).getOrInsertComputed(outer, () => new WeakMap())
    .getOrInsertComputed(inner, () => [...new Set([...inner, ...outer])]);
}

function traitsOfModule(module: Module, member: string): readonly TraitDef[] {
  let known = answers(module.crate.session).get(module);
  if (!known) answers(module.crate.session).set(module, known = new Map());
  let traits = known.get(member);
  if (!traits) {
    const candidates = [...libraryTraits(module, member), ...module.crate.isLibrary ? [] : survey(module).traits];
    known.set(member, traits = [...new Set(candidates)].filter((trait) => declares(trait, member)));
  }
  return traits;
}

/** Asks only for the names that the index gives, so that no other import of the library is followed. */
function libraryTraits(module: Module, member: string): TraitDef[] {
  const names = libraryTraitNames(module.crate.context.library, member);
  const targets = names.map((name) => lookupIn(module, name, TYPES)?.target);
  for (const entry of module.crate.isLibrary && names.length > 0 ? [...module.imports.values()].flat() : []) {
    if (names.includes(entry.segments.at(-1)!.name)) targets.push(importedBinding(entry, TYPES)?.target);
  }
  return targets.filter(isTrait);
}

function isTrait(target: NameTarget | undefined): target is TraitDef {
  return target?.kind === "trait";
}

/** The names and imports of some modules that may be traits. */
interface Stock {
  readonly names: readonly string[];
  readonly imports: readonly (readonly [name: string, entry: Import])[];
}

const stocks = sessionCache<Module, Stock>();

/** With more, one search of all that they reach costs less than one for each. */
const FEW_GLOBS = 4;

function stockOf(modules: Iterable<Module>): Stock {
  const sources = [...modules].filter((source) => !source.crate.isLibrary);
  const mayBeTrait = ({ kind }: NameTarget): boolean => kind === "trait" || kind === "broken";
  return {
    names: sources.flatMap(({ names }) =>
      [...names[TYPES]].flatMap(([name, { target }]) => mayBeTrait(target) ? name : [])
    ),
    imports: sources.flatMap(({ imports }) =>
      [...imports].flatMap(([name, entries]) => entries.map((entry) => [name, entry] as const))
    ),
  };
}

/** Many modules say `use super::*`, and share what that reaches. */
function stocksInReach(module: Module): Stock[] {
  expandModule(module);
  if (module.globs.length > FEW_GLOBS) return [stockOf(globbedModules(module))];
  const shared = stocks(module.crate.session);
  const globbed = module.globs.map(globSource).flatMap((source) =>
    source instanceof Module && !source.crate.isLibrary
      ? shared.getOrInsertComputed(source, () => stockOf(globbedModules(source)))
      : []
  );
  return [stockOf([module]), ...globbed];
}

function survey(module: Module): Survey {
  const known = surveys(module.crate.session).get(module);
  if (known) return known;
  const targets = new Set<NameTarget | undefined>();
  for (const { names, imports } of stocksInReach(module)) {
    for (const name of names) targets.add(lookupIn(module, name, TYPES)?.target);
    for (const [name, entry] of imports) {
      const target = isWithin(module, entry.reach) ? importedBinding(entry, TYPES)?.target : undefined;
      if (name === "_") targets.add(target);
      else if (target?.kind === "trait" || target?.kind === "broken") {
        targets.add(lookupIn(module, name, TYPES)?.target);
      }
    }
  }
  const failure = [...targets].find((target) => target?.kind === "broken")?.diagnostic ?? null;
  const result = { traits: [...targets].filter(isTrait), failure };
  surveys(module.crate.session).set(module, result);
  return result;
}

export function blindSpot(rib: Rib): string | null {
  if (rib.module.crate.isLibrary) return null;
  let blindness: Blindness | null = null;
  for (const module of enclosingModules(rib)) blindness ??= survey(module).failure;
  blindness ??= lexicalBlindness(rib);
  return blindness && reasonOf(blindness);
}

/** Reads like "the procedural derive `Serialize`". */
export function reasonOf(blindness: Blindness): string {
  if (blindness instanceof Module) return `all that \`${modulePath(blindness)}::*\` imports`;
  return blindness.missing ?? `code with an error (${blindness.message})`;
}
