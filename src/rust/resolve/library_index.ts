// Makes the index by which `library.ts` loads the library piecemeal. Runs only at build time.
import type { Diagnostic } from "../../diagnostics/mod.ts";
import { classifyImpl } from "./impl_heads.ts";
import { indexKey, type LibraryIndex } from "./library.ts";
import { membersOf } from "./members.ts";
import { append } from "./modules.ts";
import type { NameResolver } from "./resolver.ts";

type Rows<Value> = Map<string, Value[]>;

function table<Value>(rows: Rows<Value>): string {
  return JSON.stringify(Object.fromEntries(rows));
}

function tables(byKey: Map<string, Rows<number>>): Record<string, string> {
  return Object.fromEntries([...byKey].map(([key, rows]) => [key, table(rows)]));
}

/** `resolver` must have no index of its own. Impls that do not resolve are left out, and added to `faults`. */
export function buildLibraryIndex(resolver: NameResolver, faults: Diagnostic[]): LibraryIndex {
  const { library } = resolver;
  const traits: Rows<string> = new Map();
  for (const def of resolver.items(library, false)) {
    if (def.kind === "trait") { for (const member of membersOf(def).byName.keys()) append(traits, member, def.name); }
  }
  const allOrigins = [...library.origins.values()];
  const origins = allOrigins.filter((origin) => origin.impls.length + origin.sharedMacros.length > 0);
  const macros: Rows<number> = new Map();
  const inherentImpls = new Map<string, Rows<number>>();
  const traitImpls = new Map<string, Rows<number>>();
  origins.forEach((origin, number) => {
    for (const name of origin.sharedMacros) append(macros, name, number);
    origin.impls.forEach((impl, position) => {
      if (!impl) throw new Error(`\`${origin.key}\` has an impl that the index's target lacks`);
      const found = classifyImpl(impl);
      if ("level" in found) return void faults.push(found);
      const byKey = found.trait ? traitImpls : inherentImpls;
      const key = indexKey(found.trait ?? found.head);
      if (!byKey.has(key)) byKey.set(key, new Map());
      for (const row of found.trait ? [indexKey(found.head)] : membersOf(impl).byName.keys()) {
        append(byKey.get(key)!, row, number);
        append(byKey.get(key)!, row, position);
      }
    });
  });
  return {
    origins: JSON.stringify({ keys: origins.map((origin) => origin.key) }),
    eagerCalls: table(
      new Map(allOrigins.filter((call) => call.outer && call.declaresNames).map(({ key }) => [key, []])),
    ),
    macros: table(macros),
    traits: table(traits),
    inherentImpls: tables(inherentImpls),
    traitImpls: tables(traitImpls),
  };
}
