// Whether a name that kiln cannot find might exist all the same.
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { expandModule } from "./deferred.ts";
import { globSource } from "./lookup.ts";
import { type Import, type Module, modulePath } from "./modules.ts";
import type { Rib } from "./rib.ts";

/** An earlier fault or gap, or a module of which kiln knows only part. */
export type Blindness = Diagnostic | Module;

/** Outside these modules the library has every stable item of std, but for hidden ones. */
export function isPartial(libraryModule: Module): boolean {
  return /^\w+::(arch|env::consts|intrinsics|os|prelude)\b/.test(modulePath(libraryModule));
}

/** `module` and all that its glob imports reach. The library's own globs are not followed. */
export function globbedModules(module: Module): Set<Module> {
  const modules = new Set([module]);
  for (const current of modules) {
    if (current.crate.isLibrary && current !== module) continue;
    expandModule(current);
    for (const glob of current.globs) {
      const source = globSource(glob);
      if (source?.kind === "module") modules.add(source);
    }
  }
  return modules;
}

/** `except` is an import whose own failure is being explained. */
export function moduleBlindness(start: Module, except: Import | null = null): Blindness | null {
  const modules = [...globbedModules(start)];
  // Of the library's modules, those under `arch` lack the most.
  const arch = modules.find((module) => module.crate.isLibrary && module.superModule?.name === "arch");
  for (const module of modules) {
    if (module.crate.isLibrary && module !== start && !isPartial(module)) continue;
    if (module.crate.isLibrary) return arch ?? module;
    if (module.crate.opaqueReason) return module;
    if (module.blindedBy) return module.blindedBy;
    for (const glob of module.globs) {
      if (glob === except) break;
      const source = globSource(glob);
      if (source?.kind === "broken") return source.diagnostic;
    }
  }
  return null;
}

export function* enclosingModules(start: Rib): Generator<Module> {
  for (let rib: Rib | null = start; rib; rib = rib.parent) {
    if (!rib.item) yield rib.module;
  }
}

export function lexicalBlindness(rib: Rib, except: Import | null = null): Blindness | null {
  for (const module of enclosingModules(rib)) {
    const blindness = moduleBlindness(module, except);
    if (blindness) return blindness;
  }
  return null;
}
