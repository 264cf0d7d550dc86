import type { Def, ItemDef, NameScope, TraitDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { isWithin, Module, reachOf } from "./modules.ts";

/** One level of the lexical scope: a module, a block with items, or an item with its generic parameters. */
export class Rib implements NameScope {
  /** For a block: the variables of the enclosing body, which its items cannot use. */
  outerVariables: ReadonlyMap<string, unknown> | null = null;

  constructor(
    /** Null for a named module, beyond which only the preludes are searched. */
    readonly parent: Rib | null,
    /** The nearest module or block. */
    readonly module: Module,
    /** Null if this level is `module` itself. */
    readonly item: ItemDef | null,
  ) {}

  traitsDeclaring(name: string): readonly TraitDef[] {
    return this.module.crate.context.traitsInScope(this, name);
  }

  blindSpot(): string | null {
    return this.module.crate.context.blindSpot(this);
  }

  canAccess(visibility: ast.Visibility, owner: Def): boolean {
    if (visibility.kind === "public" || this.module.crate.isLibrary || hasPublicParts(owner)) return true;
    let home = owner;
    while (!(home instanceof Module)) home = home.parent!;
    return isWithin(this.module, reachOf(visibility, home));
  }
}

function hasPublicParts(def: Def): boolean {
  switch (def.kind) {
    case "adt":
      return def.item.kind === "enum";
    case "impl":
      return def.item.trait !== null;
    case "trait":
      return true;
    case "module":
      return false;
    default:
      return hasPublicParts(def.parent!);
  }
}

export function moduleRib(module: Module, enclosing: Rib | null): Rib {
  return module.rib = new Rib(enclosing, module, null);
}
