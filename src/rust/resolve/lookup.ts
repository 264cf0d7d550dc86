// Finds names in modules and lexical scopes, and follows paths and imports. These call each other, so they share a file.
import { type Diagnostic, NO_SPAN, unsupported } from "../../diagnostics/mod.ts";
import { type AdtDef, type Def, findAttribute, type ItemDef, type PathTarget } from "../defs.ts";
import { dollarCrateMacro, isBuiltinDerive } from "../expand/mod.ts";
import type { ast } from "../syntax/mod.ts";
import { type CrateState, ensureLoaded } from "./crate_state.ts";
import { expandCallsIn, expandCrate, expandItemNamed, expandModule } from "./deferred.ts";
import { externCrate } from "./extern_crates.ts";
import { globsThatMayHave } from "./glob_index.ts";
import { variantNamed } from "./items.ts";
import { loadLibraryMacro } from "./library.ts";
import { opaqueMacroGap } from "./macro_crates.ts";
import {
  type Binding,
  broken,
  type Container,
  type Import,
  type ImportAnswer,
  isWithin,
  type Macro,
  MACROS,
  type MacroScope,
  type Miss,
  Module,
  type Namespace,
  NAMESPACES,
  type NameTarget,
  narrower,
  type PathSyntax,
  TYPES,
  VALUES,
} from "./modules.ts";
import type { Rib } from "./rib.ts";

export const PRIMITIVES: ReadonlyMap<string, Binding> = new Map(
  "bool char str f32 f64 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize".split(" ")
    .map((name) => [name, publicBinding({ kind: "primitive", name })]),
);

/** What the prelude of a `no_std` crate leaves out. */
const ALLOCATING_PRELUDE = ["Box", "String", "Vec", "ToOwned", "ToString"];

const LONG_SEARCH = 32;

function publicBinding(target: NameTarget): Binding {
  return { target, reach: null, span: NO_SPAN };
}

export function isContainer(target: NameTarget): target is Container {
  return target.kind === "module" || target.kind === "adt" && target.item.kind === "enum";
}

/** The modules that one search through glob imports has visited, with what each gave. */
type GlobSearch = Map<Module, Binding | null>;

export function lookupIn(
  container: Container,
  name: string,
  namespace: Namespace,
  search?: GlobSearch,
): Binding | null {
  if (container.kind === "adt") return variantBinding(container, name, namespace);
  const explicit = explicitBinding(container, name, namespace);
  if (explicit || container.globs.length === 0) return explicit;
  const cache = container.globCache[namespace] ??= new Map<string, Binding | null>();
  let found = cache.get(name);
  if (found === undefined) found = search?.get(container);
  if (found !== undefined) return found;
  found = searchGlobs(container, name, namespace, search ?? new Map());
  if (!search && container.crate.context.clock.depth === 0) cache.set(name, found);
  return found;
}

function variantBinding(adt: AdtDef, name: string, namespace: Namespace): Binding | null {
  const variant = namespace === MACROS ? undefined : variantNamed(adt, name);
  if (!variant || namespace === VALUES && variant.item.shape === "named") return null;
  return { target: variant, reach: null, span: variant.span };
}

function explicitBinding(module: Module, name: string, namespace: Namespace): Binding | null {
  if (module.load) ensureLoaded(module);
  if (namespace === MACROS && module.crate.isLibrary && !module.outer) loadLibraryMacro(module.crate, name);
  const binding = declaredOrImported(module, name, namespace);
  if (!module.crate.deferrals || binding && binding.target.kind !== "broken") return binding;
  return expandWritersOf(module, name, namespace) ? explicitBinding(module, name, namespace) : binding;
}

/** Runs some of the waiting macros that may declare a name which `module` lacks so far; false if none is left. */
function expandWritersOf(module: Module, name: string, namespace: Namespace): boolean {
  const { crate } = module;
  const mayBeExported = namespace === MACROS && !module.outer;
  if (crate.isCollecting || !module.deferrals && !mayBeExported) return false;
  if (expandItemNamed(module, name)) return true;
  if (namespace === MACROS) {
    // What a macro writes may not shadow a macro of the preludes.
    if (isBuiltinDerive(name) || lookupInPreludes(module, name, MACROS)) return false;
    return mayBeExported ? expandCrate(crate) : expandModule(module);
  }
  if (namespace === TYPES && (PRIMITIVES.has(name) || externCrate(crate, name))) return false;
  // Nearly every item names something of the prelude. Of those names, derives and attributes add only `Result`.
  return name !== "Result" && lookupInPreludes(module, name, namespace) ? expandCallsIn(module) : expandModule(module);
}

function declaredOrImported(module: Module, name: string, namespace: Namespace): Binding | null {
  const declared = module.names[namespace].get(name);
  if (declared) return declared;
  const imports = module.imports.get(name);
  if (!imports) return null;
  let failed: Binding | null = null;
  for (const entry of imports) {
    const binding = importedBinding(entry, namespace);
    if (binding?.target.kind === "broken") failed ??= binding;
    else if (binding) return binding;
  }
  return failed;
}

function searchGlobs(module: Module, name: string, namespace: Namespace, search: GlobSearch): Binding | null {
  search.set(module, null);
  let best: Binding | null = null;
  for (const glob of globsThatMayHave(module, name, namespace, globSource)) {
    const source = globSource(glob);
    const found = source && source.kind !== "broken" ? lookupIn(source, name, namespace, search) : null;
    if (!found || !isWithin(module, found.reach)) continue;
    const reach = narrower(glob.reach, found.reach);
    const isBehindGlobs = source instanceof Module && source.globs.length > 0;
    best = merge(module, best, { target: found.target, reach, span: glob.span, isBehindGlobs });
    // The library has no ambiguities, and looking further would load more of it.
    if (module.crate.isLibrary && best.reach === glob.reach) break;
  }
  search.set(module, best);
  return best;
}

function merge(module: Module, first: Binding | null, second: Binding): Binding {
  if (!first || first.target.kind === "broken") return second;
  if (second.target.kind === "broken") return first;
  if (first.target !== second.target) {
    // Since `core` and `std` are one crate here, a glob may import from it more than it would under rustc.
    if (isInLibrary(second.target)) return first;
    if (isInLibrary(first.target)) return second;
    if (shadowsLate(module, second.target, first.target)) return first;
    if (shadowsLate(module, first.target, second.target)) return second;
    return { ...first, isAmbiguous: true, isBehindGlobs: first.isBehindGlobs || second.isBehindGlobs };
  }
  return narrower(first.reach, second.reach) === first.reach ? { ...first, reach: second.reach } : first;
}

/**
 * Whether `later` waited for a macro or a derive, in a module that by then had `earlier` through a glob import.
 * For rustc that is only a lint, and `importer` keeps what it had.
 */
function shadowsLate(importer: Module, later: NameTarget, earlier: NameTarget): boolean {
  if (!("id" in later) || !("id" in earlier) || !(later.parent instanceof Module)) return false;
  const waits = ({ span, attrs }: Def): boolean => Boolean(span.ctx.expansion || findAttribute(attrs, "derive"));
  if (!waits(later) || (waits(earlier) && earlier.id > later.id)) return false;
  return later.parent.globs.map(globSource).some((source) =>
    source === importer || source === earlier.parent ||
    (source instanceof Module &&
      NAMESPACES.some((space) => explicitBinding(source, earlier.name, space)?.target === earlier))
  );
}

export function isInLibrary(target: NameTarget): boolean {
  return "crate" in target && target.crate.isLibrary;
}

/** What a glob imports from; null while that is being worked out. */
export function globSource(glob: Import): Container | ast.Broken | null {
  const target = importedBinding(glob, TYPES)?.target;
  return target && (target.kind === "broken" || isContainer(target)) ? target : null;
}

/** An import that finds nothing in any namespace is `broken` in all of them. */
export function importedBinding(entry: Import, namespace: Namespace): Binding | null {
  const { clock } = entry.rib.module.crate.context;
  const known = entry.answers[namespace];
  if (known?.binding && !known.isPrivate && known.validUntil >= clock.epoch) return known.binding;
  if (entry.activeIn === clock.generation) return null;
  const outerActivity = entry.activeIn;
  entry.activeIn = clock.generation;
  clock.depth++;
  try {
    return chooseBinding(entry, namespace);
  } finally {
    entry.activeIn = outerActivity;
    if (--clock.depth === 0) clock.epoch++;
  }
}

function chooseBinding(entry: Import, namespace: Namespace): Binding | null {
  // Types come first, since finding a value may lead back through this import as a module.
  const asType = answerOf(entry, TYPES);
  const answer = answerOf(entry, namespace);
  if (answer.binding && !answer.isPrivate) return answer.binding;
  let isPrivate = false;
  for (const other of NAMESPACES) {
    const sibling = answerOf(entry, other);
    if (sibling.binding && !sibling.isPrivate) return null;
    isPrivate ||= sibling.isPrivate;
  }
  // Privacy goes unchecked: a name that is private in every namespace is imported all the same.
  if (isPrivate) return answer.binding;
  return { target: entry.failure ??= importFailure(entry, asType.miss!), reach: entry.reach, span: entry.span };
}

/** The reason is worked out only when asked for: until macros are all expanded, the failure may be temporary. */
function importFailure(entry: Import, firstMiss: Miss): ast.Broken {
  let diagnostic: Diagnostic | undefined;
  return {
    kind: "broken",
    span: entry.span,
    get diagnostic(): Diagnostic {
      if (diagnostic) return diagnostic;
      // Stands in if the explanation leads back to this import.
      diagnostic = unsupported(entry.span, "imports that depend on each other in this way");
      return diagnostic = entry.rib.module.crate.context.explainImport(entry, entry.answers[TYPES]?.miss ?? firstMiss);
    },
  };
}

const NOT_IMPORTED: ImportAnswer = { binding: null, isPrivate: false, miss: null, validUntil: Infinity };

function answerOf(entry: Import, namespace: Namespace): ImportAnswer {
  if (namespace !== TYPES && (entry.isGlob || entry.isTypeOnly)) return NOT_IMPORTED;
  const { rib } = entry;
  const { clock } = rib.module.crate.context;
  const known = entry.answers[namespace];
  if (known && known.validUntil >= clock.epoch) return known;
  const found = followImport(entry, namespace);
  const isFound = !("kind" in found) && found.target.kind !== "broken";
  if (isFound) clock.epoch++;
  const validUntil = isFound || clock.depth === 1 ? Infinity : clock.epoch;
  if ("kind" in found) return entry.answers[namespace] = { binding: null, isPrivate: false, miss: found, validUntil };
  const isPrivate = !isWithin(rib.module, found.reach);
  // `pub use` of a private `extern crate` is only a lint.
  const isCrate = found.target.kind === "module" && !found.target.outer;
  const reach = isPrivate || isCrate ? entry.reach : narrower(entry.reach, found.reach);
  const binding = { target: found.target, reach, span: entry.span };
  return entry.answers[namespace] = { binding, isPrivate, miss: null, validUntil };
}

function followImport(entry: Import, namespace: Namespace): Binding | Miss {
  const { rib, segments } = entry;
  if (segments.length === 0) return publicBinding(rootOf(entry, rib));
  const textual = namespace === MACROS && segments.length === 1 && !entry.isGlobal &&
    textualMacro(rib.module.crate, entry.macros, segments[0]!.name);
  if (textual) return publicBinding(textual);
  const isRootRelative = entry.isGlobal || segments[0]!.span.ctx.edition === 2015;
  const first = firstSegment(rib, entry, segments.length > 1 ? TYPES : namespace, isRootRelative);
  const found = followPath(rib, entry, first, namespace);
  if ("kind" in found) return found;
  const { binding, length } = found;
  const isComplete = length === segments.length && (!entry.isGlob || isContainer(binding.target));
  if (isComplete || binding.target.kind === "broken") return binding;
  return { kind: "miss", path: entry, index: length, namespace, rib, within: binding.target };
}

/** The module that a leading `::` names in edition 2015. */
function rootOf(path: PathSyntax, rib: Rib): Module {
  return path.segments[0]?.name === "$crate" ? dollarCrate(path.segments[0], rib).root : rib.module.crate.root;
}

/** A procedural macro can give `$crate` a span that no `macro_rules!` wrote. */
function dollarCrate(segment: ast.Ident, rib: Rib): CrateState {
  return ((dollarCrateMacro(segment.span) as Macro | null) ?? rib.module).crate;
}

/** The first segment of a path, ignoring variables and generic parameters. */
export function firstSegment(
  rib: Rib,
  path: PathSyntax,
  namespace: Namespace,
  isRootRelative: boolean,
): Binding | null {
  const { name, span } = path.segments[0]!;
  const { module } = rib;
  switch (name) {
    case "$crate":
    case "crate":
      return namespace === TYPES ? publicBinding(rootOf(path, rib)) : null;
    case "self":
      return namespace === TYPES ? publicBinding(module.named) : null;
    case "super":
      return namespace === TYPES && module.superModule ? publicBinding(module.superModule) : null;
  }
  if (!isRootRelative) return lookupInModules(rib, name, namespace) ?? lookupInPreludes(module, name, namespace);
  const inRoot = span.ctx.edition === 2015 ? lookupIn(module.crate.root, name, namespace) : null;
  return inRoot ?? (namespace === TYPES ? externCrate(module.crate, name) : null);
}

export interface PathPrefix {
  readonly binding: Binding;
  /** How many segments it stands for. */
  readonly length: number;
}

/** Goes on from the first segment through modules and enums, and stops at anything else. */
export function followPath(rib: Rib, path: PathSyntax, first: Binding | null, last: Namespace): PathPrefix | Miss {
  const { segments } = path;
  if (!first) return { kind: "miss", path, index: 0, namespace: segments.length > 1 ? TYPES : last, rib, within: null };
  let binding = first;
  for (let index = 1; index < segments.length; index++) {
    const within = binding.target;
    if (!isContainer(within)) return { binding, length: index };
    const namespace = index === segments.length - 1 ? last : TYPES;
    const next = nextSegment(within, segments[index]!.name, namespace);
    if (!next && within.kind === "adt") return { binding, length: index };
    if (!next) return { kind: "miss", path, index, namespace, rib, within };
    binding = next;
  }
  return { binding, length: segments.length };
}

function nextSegment(within: Container, name: string, namespace: Namespace): Binding | null {
  if (within.kind === "adt") return lookupIn(within, name, namespace);
  const { crate, superModule } = within;
  if (name === "super") return namespace === TYPES && superModule ? publicBinding(superModule) : null;
  const isPreludeMacro = namespace === MACROS && crate.isLibrary && superModule?.name === "prelude";
  const found = lookupIn(isPreludeMacro ? crate.root : within, name, namespace);
  if (found) return found;
  // In edition 2015 the library is an item of the crate's root.
  const isLibraryItem = !within.outer && crate.edition === 2015 && name === (crate.isNoStd ? "core" : "std");
  if (isLibraryItem && namespace === TYPES) return externCrate(crate, name);
  if (namespace === MACROS && crate.opaqueReason) return publicBinding(broken(opaqueMacroGap(crate, name, NO_SPAN)));
  // No prelude lies behind this path, so any macro of the module may be the source of the name.
  return expandModule(within) ? lookupIn(within, name, namespace) : null;
}

/** One that cannot be run is `broken`, with no span until a use gives it one. */
export function isProceduralMacro(target: NameTarget | Miss): boolean {
  return target.kind === "macro"
    ? target.procedural !== undefined
    : target.kind === "broken" && target.span === NO_SPAN;
}

export function lookupInModules(start: Rib, name: string, namespace: Namespace): Binding | null {
  for (let rib: Rib | null = start; rib; rib = rib.parent) {
    const found = rib.item ? null : lookupIn(rib.module, name, namespace);
    if (found) return found;
  }
  return null;
}

export interface GenericHit {
  readonly generic: Extract<PathTarget, { kind: "genericParam" | "selfType" }>;
  /** It belongs to an item that merely encloses this one. */
  readonly isOutOfReach: boolean;
}

/** Searches blocks, generic parameters and the enclosing module, from the inside out. */
export function lookupLexically(start: Rib, name: string, namespace: Namespace): Binding | GenericHit | null {
  let isOutOfReach = false;
  for (let rib: Rib | null = start; rib; rib = rib.parent) {
    const { item } = rib;
    if (item) {
      const generic = genericNamed(item, name, namespace);
      if (generic) return { generic, isOutOfReach };
      isOutOfReach ||= item.parent!.kind === "module";
    } else {
      const found = lookupIn(rib.module, name, namespace);
      if (found) return found;
    }
  }
  return null;
}

function genericNamed(owner: ItemDef, name: string, namespace: Namespace): GenericHit["generic"] | null {
  if (owner.kind === "const" || owner.kind === "static") return null;
  if (name === "Self") {
    const hasSelf = owner.kind === "impl" || namespace === TYPES && (owner.kind === "trait" || owner.kind === "adt");
    return hasSelf ? { kind: "selfType", owner } : null;
  }
  const kind = namespace === TYPES ? "type" : "const";
  for (const param of owner.item.generics.params) {
    if (param.kind === kind && param.name.name === name) return { kind: "genericParam", owner, param };
  }
  return null;
}

export function lookupInPreludes(module: Module, name: string, namespace: Namespace): Binding | null {
  const { crate } = module;
  if (namespace === MACROS) {
    for (const { root, names } of crate.macroUses) {
      const found = !names || names.includes(name) ? lookupIn(root, name, MACROS) : null;
      if (found && found.reach === null) return found;
    }
    return lookupIn(crate.context.library.root, name, MACROS);
  }
  const direct = namespace === TYPES && (PRIMITIVES.get(name) ?? externCrate(crate, name));
  if (direct) return direct;
  const prelude = preludeOf(module);
  return !prelude || crate.isNoStd && ALLOCATING_PRELUDE.includes(name) ? null : lookupIn(prelude, name, namespace);
}

export function preludeOf(module: Module): Module | null {
  for (let current: Module | null = module; current; current = current.outer) {
    if (current.attrs.some((attribute) => attribute.name === "no_implicit_prelude")) return null;
  }
  const preludes = lookupIn(module.crate.context.library.root, "prelude", TYPES)?.target;
  const prelude = preludes instanceof Module && lookupIn(preludes, `rust_${module.crate.edition}`, TYPES)?.target;
  return prelude instanceof Module ? prelude : null;
}

export function textualMacro(crate: CrateState, start: MacroScope | null, name: string): Macro | null {
  if (crate.isLibrary) loadLibraryMacro(crate, name);
  if (!crate.macros.has(name)) return null;
  const { filledGaps } = crate;
  let macro: Macro | null = null;
  let steps = 0;
  for (let scope = start; scope && !macro; scope = scope.previous, steps++) {
    const known = scope.found?.get(name);
    if (known?.filledGaps === filledGaps) {
      macro = known.macro;
      break;
    }
    if (scope.macro?.name === name) macro = scope.macro;
  }
  if (steps > LONG_SEARCH) (start!.found ??= new Map()).set(name, { macro, filledGaps });
  return macro;
}

/** Follows a path to its last segment, which must be a macro, a derive or an attribute. */
export function lookupWholePath(rib: Rib, path: PathSyntax, namespace: Namespace): NameTarget | Miss {
  const first = firstSegment(rib, path, path.segments.length > 1 ? TYPES : namespace, path.isGlobal);
  const found = followPath(rib, path, first, namespace);
  if ("kind" in found) return found;
  const { target } = found.binding;
  if (found.length === path.segments.length || target.kind === "broken") return target;
  return { kind: "miss", path, index: found.length, namespace, rib, within: target };
}
