// Loads just the parts of the embedded library that a question needs, by an index made at build time.
import type { Def, ImplDef, TraitDef } from "../defs.ts";
import type { TypeHead } from "../session.ts";
import { collecting, type CrateState, ensureLoaded } from "./crate_state.ts";
import { Module, TYPES } from "./modules.ts";

export const LIBRARY_FOLDER = "library/";
export const BLANKET = "*";

export interface EmbeddedLibrary {
  /** Source text, by path below `LIBRARY_FOLDER`. */
  readonly files: Readonly<Record<string, string>>;
  /** Null while the index is being built, when everything is loaded at once. */
  readonly index: LibraryIndex | null;
}

/** Each `Table` is JSON text, so that start-up parses only the few that are consulted. */
export interface LibraryIndex {
  /** The keys of the origins that the tables refer to by number. */
  readonly origins: readonly string[];
  /** The macro calls that declare names. Others give only impls, and wait until one of those is wanted. */
  readonly eagerCalls: readonly string[];
  /** The origins that define a macro for use outside their file, by its name. */
  readonly macros: Table;
  /** The names of the traits that declare a member, by its name. */
  readonly traits: Table;
  /** By head, then by member name: pairs of an origin and a position among its impls. */
  readonly inherentImpls: Readonly<Record<string, Table>>;
  /** By trait, then by head: likewise. */
  readonly traitImpls: Readonly<Record<string, Table>>;
}

type Table = string;

/** A unit of loading: a library file (`num::int`), or a macro call written in one (`num::int@3`). */
export class Origin {
  readonly impls: ImplDef[] = [];
  readonly sharedMacros: string[] = [];
  callCount = 0;
  declaresNames = false;
  expand: (() => void) | null = null;

  constructor(readonly key: string, crate: CrateState) {
    crate.origins.set(key, this);
  }
}

const parsedTables = new Map<Table, Record<string, unknown>>();

function parsed<Row>(table: Table | undefined): Record<string, readonly Row[] | undefined> {
  let rows = parsedTables.get(table ??= "{}");
  if (!rows) parsedTables.set(table, rows = Object.setPrototypeOf(JSON.parse(table), null) as Record<string, unknown>);
  return rows as Record<string, Row[]>;
}

/** A definition's path below the crate root. */
export function indexKey(head: TypeHead): string {
  if (typeof head === "string") return head;
  let key = "";
  for (let def: Def = head; def.parent; def = def.parent) key = `::${def.name}${key}`;
  return key;
}

function loadOrigin(library: CrateState, number: number): Origin | undefined {
  const key = library.context.embedded.index!.origins[number]!;
  if (!library.origins.has(key)) {
    let module = library.root;
    ensureLoaded(module);
    for (const name of key.split("@")[0]!.split("::").slice(1)) {
      const child = module.names[TYPES].get(name)?.target;
      if (child instanceof Module) ensureLoaded(module = child);
    }
  }
  const origin = library.origins.get(key);
  const expand = origin?.expand;
  if (expand) {
    origin.expand = null;
    collecting(library, expand);
  }
  return origin;
}

function loadImpls(library: CrateState, pairs: readonly number[] | undefined, impls: ImplDef[]): ImplDef[] {
  for (let at = 0; pairs && at < pairs.length; at += 2) {
    const impl = loadOrigin(library, pairs[at]!)?.impls[pairs[at + 1]!];
    if (impl) impls.push(impl);
  }
  return impls;
}

export function loadLibraryMacro(library: CrateState, name: string): void {
  for (const origin of parsed<number>(library.context.embedded.index?.macros)[name] ?? []) loadOrigin(library, origin);
}

export function libraryTraitNames(library: CrateState, member: string): readonly string[] {
  return parsed<string>(library.context.embedded.index?.traits)[member] ?? [];
}

export function libraryInherentImpls(library: CrateState, head: TypeHead, name: string): ImplDef[] {
  const table = library.context.embedded.index?.inherentImpls[indexKey(head)];
  return loadImpls(library, parsed<number>(table)[name], []);
}

export function libraryTraitImpls(library: CrateState, trait: TraitDef, head: TypeHead | null): ImplDef[] {
  const byHead = parsed<number>(library.context.embedded.index?.traitImpls[indexKey(trait)]);
  const isForeign = head !== null && typeof head !== "string" && !head.crate.isLibrary;
  const keys = head === null ? Object.keys(byHead) : isForeign ? [BLANKET] : [indexKey(head), BLANKET];
  const impls: ImplDef[] = [];
  for (const key of keys) loadImpls(library, byHead[key], impls);
  return impls;
}
