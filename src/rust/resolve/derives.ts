// Derives are looked at only when the impls of their type are wanted.
import { attempt, error, Failure, unsupported } from "../../diagnostics/mod.ts";
import type { AdtDef, ImplDef } from "../defs.ts";
import { derivePaths, expandDerive, isBuiltinDerive } from "../expand/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { attributeName } from "./attributes.ts";
import { createDef, type Derives, stateOf } from "./items.ts";
import { isProceduralMacro, lookupInModules, lookupWholePath } from "./lookup.ts";
import { MACROS, TYPES } from "./modules.ts";
import type { Rib } from "./rib.ts";

export function derivesOf(adt: AdtDef): Derives {
  const state = stateOf(adt);
  if (state.derives) return state.derives;
  const derives: Derives = state.derives = { builtin: [], procedural: null, diagnostics: [] };
  for (const attribute of adt.attrs) {
    if (attributeName(attribute) !== "derive") continue;
    const paths = attempt(() => derivePaths(attribute));
    if (paths instanceof Failure) {
      derives.diagnostics.push(derives.procedural = paths.diagnostics[0]!);
      continue;
    }
    for (const path of paths) {
      const name = builtinDeriveName(state.rib, path);
      if (name) derives.builtin.push({ name, path, impl: undefined });
      else addUnknown(derives, adt, path);
    }
  }
  return derives;
}

function addUnknown(derives: Derives, adt: AdtDef, path: ast.Path): void {
  const { name } = path.segments.at(-1)!;
  derives.procedural ??= unsupported(path.span, `the procedural derive \`${name}\``);
  // Only a dependency could define it. If it is imported, that import is the error.
  if (adt.crate.input.externs.size > 0 || path.segments.length > 1 || lookupInModules(stateOf(adt).rib, name, MACROS)) {
    return;
  }
  derives.diagnostics.push(error(null, path.span, `there is no derive \`${name}\` in scope`, { label: "not found" }));
}

/** The library declares no derive macros: a path names one if it names the trait and no procedural macro. */
function builtinDeriveName(rib: Rib, path: ast.Path): string | null {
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
    derives.diagnostics.push(derives.procedural = item.diagnostics[0]!);
    return null;
  }
  return createDef<ImplDef>(item, rib.module, { rib: rib.parent!, macros, depth, folder }, { isDerived: true });
}
