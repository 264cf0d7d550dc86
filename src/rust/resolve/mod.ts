// Macro expansion and name resolution, on demand.
import { LIBRARY } from "../../../generated/library.ts";
import type { Resolver, Session } from "../session.ts";
import { NameResolver } from "./resolver.ts";

/** Touches nothing in `session` until it is first asked something. */
export function createResolver(session: Session): Resolver {
  return new NameResolver(session, LIBRARY);
}
