// Loads just the parts of the embedded library that a question needs, by an index made at build time.
//
// One index serves every target. It is made for x86-64 Linux, which must therefore have every impl and every macro call
// that gives impls. On another target, those that `cfg` removes keep their numbers.
import type { Def, ImplDef, TraitDef } from "../defs.ts";
import { perSession } from "../query.ts";
import type { CrateInput, TypeHead } from "../session.ts";
import type { ast } from "../syntax/mod.ts";
import { collecting, type CrateState, ensureLoaded } from "./crate_state.ts";
import { Module, TYPES } from "./modules.ts";

export const LIBRARY_FOLDER = "library/";
export const BLANKET = "*";

/** The library reads the value of one of the target's cfgs as `env!("target_os")`. */
export const libraryInput = perSession(({ target }): CrateInput => ({
  name: "std",
  rootPath: `${LIBRARY_FOLDER}lib.rs`,
  edition: 2024,
  crateType: "lib",
  cfg: target.libraryCfg,
  externs: new Map(),
  env: (name) => target.cfg.find((entry) => entry.startsWith(`${name}=`))?.split('"')[1],
}));

export interface EmbeddedLibrary {
  /** Source text, by path below `LIBRARY_FOLDER`. */
  readonly files: Readonly<Record<string, string>>;
  /** Null while the index is being built, when everything is loaded at once. */
  readonly index: LibraryIndex | null;
}

/** Each `Table` is JSON text, so that start-up parses only the few that are consulted. */
export interface LibraryIndex {
  /** Under `keys`, the origins that the other tables refer to by number. */
  readonly origins: Table;
  /** The macro calls that declare names. Others give only impls, and wait until one of those is wanted. */
  readonly eagerCalls: Table;
  /** The origins that define a macro for use outside their module, by its name. */
  readonly macros: Table;
  /** The names of the traits that declare a member, by its name. */
  readonly traits: Table;
  /** By head, then by member name: pairs of an origin and a position among its impls. */
  readonly inherentImpls: Readonly<Record<string, Table>>;
  /** By trait, then by head: likewise. */
  readonly traitImpls: Readonly<Record<string, Table>>;
}

type Table = string;

/** A unit of loading: a library module (`::num`), a macro call in it (`::num@3`), or one in that output (`::num@3@0`). */
export class Origin {
  readonly impls: (ImplDef | null)[] = [];
  readonly sharedMacros: string[] = [];
  callCount = 0;
  declaresNames = false;
  expand: (() => void) | null = null;

  constructor(readonly key: string, readonly outer: Origin | null, crate: CrateState) {
    crate.origins.set(key, this);
  }

  noteRemoved({ kind }: ast.Item): void {
    if (kind === "impl") this.impls.push(null);
    else if (kind === "macro") this.callCount++;
  }

  noteName(): void {
    this.declaresNames = true;
    if (this.outer && !this.outer.declaresNames) this.outer.noteName();
  }
}

const parsedTables = perSession(() => new Map<Table, Record<string, unknown>>());

function parseTable(table: Table): Record<string, unknown> {
  return Object.setPrototypeOf(JSON.parse(table), null);
}

function parsed<Row>(library: CrateState, table: Table = "{}"): Record<string, readonly Row[] | undefined> {
  return parsedTables(library.session).getOrInsertComputed(table, parseTable) as Record<string, Row[]>;
}

/** A definition's path below the crate root. */
export function indexKey(head: TypeHead): string {
  if (typeof head === "string") return head;
  let key = "";
  for (let def: Def = head; def.parent; def = def.parent) key = `::${def.name}${key}`;
  return key;
}

function loadOrigin(library: CrateState, number: number): Origin | undefined {
  return loadByKey(library, parsed<string>(library, library.context.embedded.index!.origins).keys![number]!);
}

function loadByKey(library: CrateState, key: string): Origin | undefined {
  if (!library.origins.has(key)) {
    if (key.includes("@")) loadByKey(library, key.slice(0, key.lastIndexOf("@")));
    else loadModule(library, key);
  }
  const origin = library.origins.get(key);
  const expand = origin?.expand;
  if (expand) {
    origin.expand = null;
    collecting(library, expand);
  }
  return origin;
}

function loadModule({ root: module }: CrateState, key: string): void {
  ensureLoaded(module);
  for (const name of key.split("::").slice(1)) {
    const child = module.names[TYPES].get(name)?.target;
    if (child instanceof Module) ensureLoaded(module = child);
  }
}

/** Whether a macro call must be expanded as soon as its module is loaded. */
export function isEager(library: CrateState, call: Origin): boolean {
  const { index } = library.context.embedded;
  return !index || call.key in parsed(library, index.eagerCalls);
}

function loadImpls(library: CrateState, pairs: readonly number[] | undefined, impls: ImplDef[]): ImplDef[] {
  for (let at = 0; pairs && at < pairs.length; at += 2) {
    const impl = loadOrigin(library, pairs[at]!)?.impls[pairs[at + 1]!];
    if (impl) impls.push(impl);
  }
  return impls;
}

export function loadLibraryMacro(library: CrateState, name: string): void {
  for (const origin of parsed<number>(library, library.context.embedded.index?.macros)[name] ?? []) {
    loadOrigin(library, origin);
  }
}

export function libraryTraitNames(library: CrateState, member: string): readonly string[] {
  return parsed<string>(library, library.context.embedded.index?.traits)[member] ?? [];
}

export function libraryInherentImpls(library: CrateState, head: TypeHead, name: string): ImplDef[] {
  const table = library.context.embedded.index?.inherentImpls[indexKey(head)];
  return loadImpls(library, parsed<number>(library, table)[name], []);
}

export function libraryTraitImpls(library: CrateState, trait: TraitDef, head: TypeHead | null): ImplDef[] {
  const byHead = parsed<number>(library, library.context.embedded.index?.traitImpls[indexKey(trait)]);
  const isForeign = head !== null && typeof head !== "string" && !head.crate.isLibrary;
  const keys = head === null ? Object.keys(byHead) : isForeign ? [BLANKET] : [indexKey(head), BLANKET];
  const impls: ImplDef[] = [];
  for (const key of keys) loadImpls(library, byHead[key], impls);
  return impls;
}
