// The resolver's view of modules, imports and macros: plain data, which `collect.ts` fills and `lookup.ts` searches.
import { type Diagnostic, NO_SPAN, type Span } from "../../diagnostics/mod.ts";
import type { AdtDef, Def, ItemDef, ModuleDef, VariantDef } from "../defs.ts";
import type { MacroRules, ProceduralKind } from "../expand/mod.ts";
import type { ast, Group } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import type { Deferrals } from "./deferred.ts";
import type { Rib } from "./rib.ts";

export const TYPES = 0;
export const VALUES = 1;
export const MACROS = 2;
export type Namespace = typeof TYPES | typeof VALUES | typeof MACROS;
export const NAMESPACES: readonly Namespace[] = [TYPES, VALUES, MACROS];

export const NO_ATTRIBUTES: readonly ast.Attribute[] = [];

export interface Macro {
  readonly kind: "macro";
  readonly name: string;
  readonly crate: CrateState;
  /** Null for a built-in or procedural macro. */
  readonly rules: MacroRules | null;
  readonly procedural?: ProceduralKind;
  readonly body: Group;
  readonly hasLocalInnerMacros: boolean;
  /** Its body sees only the variables and labels with a lower id. */
  definedAt: number;
}

/** The `macro_rules!` definitions in textual scope, latest first. */
export interface MacroScope {
  /** Null where a macro call or a lazily loaded module may yet add definitions. */
  readonly macro: Macro | null;
  previous: MacroScope | null;
  /** Shortens later searches of a long chain. */
  found?: Map<string, { readonly macro: Macro | null; readonly filledGaps: number }>;
}

export interface Primitive {
  readonly kind: "primitive";
  readonly name: string;
}

export type NameTarget = Module | ItemDef | VariantDef | Macro | Primitive | ast.Broken;

/** What a path can go on into: a module, or an enum for its variants. */
export type Container = Module | AdtDef;

/** The module within which a name can be used; null if it is public. */
export type Reach = Module | null;

export interface Binding {
  readonly target: NameTarget;
  readonly reach: Reach;
  readonly span: Span;
  /** Another glob import gives this name a different meaning. */
  readonly isAmbiguous?: boolean;
  /** It was found by a glob import of a module that has globs too. rustc lets some ambiguities among those pass. */
  readonly isBehindGlobs?: boolean;
}

export interface PathSyntax {
  readonly isGlobal: boolean;
  readonly segments: readonly ast.Ident[];
  readonly span: Span;
}

/** One leaf of a `use` tree. */
export interface Import extends PathSyntax {
  readonly rib: Rib;
  readonly macros: MacroScope | null;
  readonly reach: Reach;
  readonly isGlob: boolean;
  /** `a::{self}` imports no value or macro. */
  readonly isTypeOnly: boolean;
  /** By namespace. For a glob, the first is its container. */
  readonly answers: (ImportAnswer | undefined)[];
  /** The `Clock.generation` in which it is being resolved, or 0. */
  activeIn: number;
  failure: ast.Broken | null;
}

export interface ImportAnswer {
  readonly binding: Binding | null;
  /** The name exists, but is not visible from the import. */
  readonly isPrivate: boolean;
  readonly miss: Miss | null;
  /** The last `Clock.epoch` in which the answer holds. */
  readonly validUntil: number;
}

/** Where and why a path stopped resolving. */
export interface Miss {
  readonly kind: "miss";
  readonly path: PathSyntax;
  readonly index: number;
  readonly namespace: Namespace;
  readonly rib: Rib;
  /** What the segments before `index` name; null if the name was sought in the lexical scope or among crates. */
  readonly within: NameTarget | null;
}

/** A module's items in source order. A nested list is the output of a macro call. */
export type Contents = (ItemDef | Module | Contents)[];

export class Module implements ModuleDef {
  readonly kind = "module";
  readonly id: number;
  attrs: readonly ast.Attribute[] = NO_ATTRIBUTES;
  answers: unknown[] | null = null;
  /** Itself, unless it is a block. */
  readonly named: Module;
  /** The scope of its items. */
  rib!: Rib;
  readonly names: readonly [Map<string, Binding>, Map<string, Binding>, Map<string, Binding>] = [
    new Map(),
    new Map(),
    new Map(),
  ];
  /** By the name they bind, which may be `_`. */
  readonly imports: Map<string, Import[]> = new Map();
  readonly globs: Import[] = [];
  readonly globCache: (Map<string, Binding | null> | undefined)[] = [];
  readonly contents: Contents = [];
  /** Collects its items, for a module that has not been read yet. */
  load: (() => void) | null = null;
  /** The textual scope at its end. */
  finalMacros: MacroScope | null = null;
  /** What may have hidden some of its names, such as a macro call that failed. */
  blindedBy: Diagnostic | null = null;
  /** The procedural macros among its items that may not have run yet. */
  deferrals: Deferrals | null = null;
  /** Why procedural derives wrote nothing, by the name of their type. */
  failedDerives: Map<string, Diagnostic[]> | null = null;

  constructor(
    readonly name: string,
    readonly parent: Def | null,
    readonly crate: CrateState,
    public span: Span,
    /** The module or block that it is written in. */
    readonly outer: Module | null,
  ) {
    this.id = crate.context.nextId();
    this.named = name === "" && outer ? outer.named : this;
  }

  /** It costs the module names, and the type impls, but spares the crate's other types. */
  noteFailedDerive(typeName: string, diagnostic: Diagnostic): void {
    this.blindedBy ??= diagnostic;
    append(this.failedDerives ??= new Map(), typeName, diagnostic);
  }

  /** Whether a lookup can pass it by. */
  isEmpty(): boolean {
    return this.imports.size + this.globs.length === 0 && !this.blindedBy && leaves(this.contents).length === 0 &&
      this.names[TYPES].size + this.names[VALUES].size === 0;
  }

  /** What `super` means here. */
  get superModule(): Module | null {
    return this.named.outer?.named ?? null;
  }
}

export function leaves(contents: Contents, found: (ItemDef | Module)[] = []): (ItemDef | Module)[] {
  for (const entry of contents) {
    if (Array.isArray(entry)) leaves(entry, found);
    else found.push(entry);
  }
  return found;
}

export function isWithin(module: Module, reach: Reach): boolean {
  if (reach === null) return true;
  for (let current: Module | null = module; current; current = current.outer) {
    if (current === reach) return true;
  }
  return false;
}

export function narrower(first: Reach, second: Reach): Reach {
  return first !== null && isWithin(first, second) ? first : second;
}

/** A restriction can only name an ancestor, so its path is followed by name, with no lookup. */
export function reachOf(visibility: ast.Visibility, module: Module): Reach {
  if (visibility.kind !== "restricted") return visibility.kind === "public" ? null : module.named;
  const { segments } = visibility.path;
  const first = segments[0]?.name;
  let reach = first === "self" || first === "super" ? module.named : module.crate.root;
  for (const { name } of segments) {
    if (name === "super") reach = reach.superModule ?? reach;
    for (let child: Module | null = module.named; child; child = child.superModule) {
      if (child.name !== name || child.superModule !== reach) continue;
      reach = child;
      break;
    }
  }
  return reach;
}

/** `krate::a::b`, as `module_path!()` gives it. */
export function modulePath(module: Module): string {
  const parent = module.superModule;
  return parent ? `${modulePath(parent)}::${module.named.name}` : module.crate.name;
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** A procedural macro, a crate or a setting has no place of its own, so its diagnostic takes that of its use. */
export function diagnosticAt(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.span === NO_SPAN ? { ...diagnostic, span } : diagnostic;
}

export function broken(diagnostic: Diagnostic): ast.Broken {
  return { kind: "broken", diagnostic, span: diagnostic.span };
}
