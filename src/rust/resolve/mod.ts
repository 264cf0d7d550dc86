// Macro expansion and name resolution, on demand.
import { LIBRARY } from "../../../generated/library.ts";
import type { Resolver, Session } from "../session.ts";
import { NameResolver } from "./resolver.ts";

export { ensureLoaded } from "./crate_state.ts";
export { externCrate } from "./extern_crates.ts";
export { globSource, lookupIn, lookupInModules, lookupInPreludes } from "./lookup.ts";
export { isWithin, Module, type Namespace, reachOf, TYPES, VALUES } from "./modules.ts";
export { importedAt, itemsNear } from "./nearby.ts";
export { defineProbe } from "./probes.ts";

/** Touches nothing in `session` until it is first asked something. */
export function createResolver(session: Session): Resolver {
  return new NameResolver(session, LIBRARY);
}
