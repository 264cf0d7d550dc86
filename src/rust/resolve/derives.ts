// The built-in derives, which are looked at only when the impls of their type are wanted.
import { attempt, type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import type { AdtDef, ImplDef } from "../defs.ts";
import { derivePaths, expandDerive, isBuiltinDerive } from "../expand/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { isDerive } from "./attributes.ts";
import { expandMentions } from "./deferred.ts";
import { createDef, type Derives, stateOf } from "./items.ts";
import { isProceduralMacro, lookupWholePath } from "./lookup.ts";
import { MACROS, TYPES } from "./modules.ts";
import type { Rib } from "./rib.ts";

export function derivesOf(adt: AdtDef): Derives {
  const state = stateOf(adt);
  if (state.derives) return state.derives;
  const derives: Derives = state.derives = { builtin: [], diagnostics: [] };
  for (const attribute of adt.attrs.filter(isDerive)) {
    const paths = attempt(() => derivePaths(attribute));
    if (paths instanceof Failure) derives.diagnostics.push(paths.diagnostics[0]!);
    for (const path of paths instanceof Failure ? [] : paths) {
      const name = builtinDeriveName(state.rib, path);
      if (name) derives.builtin.push({ name, path, impl: undefined });
    }
  }
  return derives;
}

/** Why one of the derives of `adt`, built in or procedural, has written no impl. */
export function deriveFault(adt: AdtDef): Diagnostic | undefined {
  const { module } = stateOf(adt).rib;
  expandMentions(module.crate, adt.name);
  return derivesOf(adt).diagnostics[0] ?? module.failedDerives?.get(adt.name)?.[0];
}

/** The library declares no derive macros: a path names one if it names the trait and no procedural macro. */
export function builtinDeriveName(rib: Rib, path: ast.Path): string | null {
  const { name } = path.segments.at(-1)!;
  const isPlain = path.segments.length === 1;
  if (rib.module.crate.isLibrary) return isBuiltinDerive(name) ? name : null;
  // Following any other name would read a dependency such as serde for nothing.
  if (!isBuiltinDerive(name) && !(isPlain && renamesBuiltin(rib, name))) return null;
  if (isProceduralMacro(lookupWholePath(rib, path, MACROS))) return null;
  if (isPlain && isBuiltinDerive(name)) return name;
  const trait = lookupWholePath(rib, path, TYPES);
  if (trait.kind === "trait") return trait.crate.isLibrary && isBuiltinDerive(trait.name) ? trait.name : null;
  const isInPrelude = trait.kind === "miss" && trait.within?.kind === "module" && trait.within.crate.isLibrary;
  return isInPrelude ? name : null;
}

function renamesBuiltin(start: Rib, name: string): boolean {
  for (let rib: Rib | null = start; rib; rib = rib.parent) {
    if (rib.module.imports.get(name)?.some((entry) => isBuiltinDerive(entry.segments.at(-1)!.name))) return true;
  }
  return false;
}

/** The impls that built-in derives write for `adt`: of the trait with this name, or all for null. */
export function derivedImpls(adt: AdtDef, traitName: string | null): ImplDef[] {
  const derives = derivesOf(adt);
  const impls: ImplDef[] = [];
  for (const derive of derives.builtin) {
    if (traitName !== null && derive.name !== traitName) continue;
    if (derive.impl === undefined) derive.impl = writeImpl(adt, derive.name, derive.path, derives);
    if (derive.impl) impls.push(derive.impl);
  }
  return impls;
}

function writeImpl(adt: AdtDef, name: string, path: ast.Path, derives: Derives): ImplDef | null {
  const { rib, macros, depth, folder } = stateOf(adt);
  const { crate } = rib.module;
  const macro = { crate: crate.context.library, definedAt: 0 };
  const site = { macro, depth: depth + 1, recursionLimit: Infinity };
  const siblings = derives.builtin.map((derive) => derive.name);
  const item = attempt(() => expandDerive(name, adt.item, path.span, site, siblings));
  if (item instanceof Failure) {
    derives.diagnostics.push(item.diagnostics[0]!);
    return null;
  }
  return createDef<ImplDef>(item, rib.module, { rib: rib.parent!, macros, depth, folder }, { isDerived: true });
}
