// Declares the items of modules and blocks, expanding the macro calls among them.
import { attempt, type Diagnostic, Failure, NO_SPAN, type SourceFile } from "../../diagnostics/mod.ts";
import { type AdtDef, findAttribute, type ItemDef } from "../defs.ts";
import { MacroRules } from "../expand/mod.ts";
import { type ast, type Group, lex, metaInteger, metaList, metaString, parseItems } from "../syntax/mod.ts";
import { activeAttributes, configureItem } from "./attributes.ts";
import { type CrateState, ensureLoaded } from "./crate_state.ts";
import { blind, type Cursor, define, defineBroken, fillGap, reservePlace, whenMacroIsKnown } from "./cursor.ts";
import { defer } from "./deferred.ts";
import { crateNamed } from "./extern_crates.ts";
import {
  folderBeside,
  inlineModuleFolder,
  type ModuleFile,
  NO_FOLDER,
  readModuleAt,
  readModuleNamed,
  readSource,
} from "./files.ts";
import { expandAttribute, mayHaveAttributeMacro, scheduleDerives, subjectOf } from "./item_macros.ts";
import { createDef } from "./items.ts";
import { indexKey, isEager, Origin } from "./library.ts";
import {
  append,
  type Contents,
  type Macro,
  MACROS,
  type MacroScope,
  Module,
  type Namespace,
  narrower,
  type Reach,
  reachOf,
  TYPES,
  VALUES,
} from "./modules.ts";
import { moduleRib } from "./rib.ts";

type ItemOf<Kind extends ast.Item["kind"]> = ast.Item & { readonly kind: Kind };

export function collectCrate(crate: CrateState): void {
  const { root, input } = crate;
  const cursor: Cursor = {
    rib: root.rib,
    macros: null,
    depth: 0,
    folder: folderBeside(input.rootPath, NO_FOLDER),
    contents: root.contents,
    origin: crate.isLibrary ? new Origin("", null, crate) : null,
    diagnostics: crate.diagnostics,
    foreignAbi: null,
  };
  const parsed = parseOrBlind(cursor, () => {
    const file = input.rootText === undefined
      ? readSource(crate, input.rootPath, NO_SPAN)
      : crate.addSource(input.rootPath, input.rootText);
    return root.span = lex(file, crate.edition, !crate.isSelected);
  });
  const attrs = parsed && activeAttributes(crate, parsed.attrs);
  if (attrs instanceof Failure) return blind(cursor, attrs.diagnostics[0]!);
  if (!parsed || !attrs) return;
  root.attrs = attrs;
  crate.isNoStd = !crate.isLibrary && findAttribute(attrs, "no_std") !== undefined;
  const limit = findAttribute(attrs, "recursion_limit");
  crate.recursionLimit = (limit && metaInteger(limit)) ?? crate.recursionLimit;
  collectItems(cursor, parsed.items);
  root.finalMacros = cursor.macros;
}

function parseOrBlind(cursor: Cursor, read: () => Group): ReturnType<typeof parseItems> | null {
  const group = attempt(read);
  if (!(group instanceof Failure)) return parseItems(group.trees, group);
  blind(cursor, group.diagnostics[0]!);
  return null;
}

function collectItems(cursor: Cursor, items: readonly ast.Item[]): void {
  for (const item of items) collectItem(cursor, item);
}

export function collectItem(cursor: Cursor, item: ast.Item): void {
  const { crate } = cursor.rib.module;
  const active = configureItem(crate, item);
  if (active !== true) return active ? hideItem(cursor, item, active) : cursor.origin?.noteRemoved(item);
  if (!mayHaveAttributeMacro(crate, item)) return declareItem(cursor, item);
  const fill = reservePlace(cursor);
  const site: Cursor = { ...cursor };
  const expand = (): void => void crate.pending.push((isLastTry) => tryAttributes(site, item, fill, isLastTry));
  // Other items take part in finding macros, so they cannot wait.
  if (!("generics" in item || "value" in item)) return expand();
  const itemName = item.kind === "impl" ? null : item.name.name;
  defer(cursor.rib.module, { expand, isCall: false, itemName, subject: subjectOf(item) });
}

/** False if an attribute names no macro yet. */
function tryAttributes(
  site: Cursor,
  item: ast.Item,
  fill: ReturnType<typeof reservePlace>,
  isLastTry: boolean,
): boolean {
  const replacement = expandAttribute(site, item, placeOfItems(site));
  if (replacement.kind === "fault" && replacement.isMissing && !isLastTry) return false;
  fill((cursor) => {
    if (replacement.kind === "none") return declareItem(cursor, item);
    if (replacement.kind === "fault") return hideItem(cursor, item, replacement.diagnostic);
    const inner = { ...cursor, depth: cursor.depth + 1 };
    collectItems(inner, replacement.items);
    if ("variants" in item) scheduleDerives(inner, item, replacement.derives, collectOutput);
    cursor.macros = inner.macros;
  });
  return true;
}

function placeOfItems(cursor: Cursor): "module" | "extern" {
  return cursor.foreignAbi === null ? "module" : "extern";
}

function collectOutput(cursor: Cursor, output: Group): void {
  collectItems(cursor, parseItems(output.trees, output, placeOfItems(cursor)).items);
}

/** For an item whose final form is unknown: an attribute macro may rewrite it at will, and add others. */
function hideItem(cursor: Cursor, item: ast.Item, diagnostic: Diagnostic): void {
  blind(cursor, diagnostic);
  if (item.kind === "use") return hideImports(cursor, item.tree, diagnostic);
  if (!("name" in item) || !item.name) return;
  const isValue = item.kind === "fn" || item.kind === "const" || item.kind === "static";
  const namespaces: Namespace[] = isValue ? [VALUES] : item.kind === "macroRules" ? [MACROS] : [TYPES];
  if (item.kind === "struct" && item.variants[0]!.shape !== "named") namespaces.push(VALUES);
  defineBroken(cursor, item.name, namespaces, diagnostic);
}

/** Otherwise a glob or the prelude would silently supply the names. */
function hideImports(cursor: Cursor, tree: ast.UseTree, diagnostic: Diagnostic): void {
  for (const child of tree.children) hideImports(cursor, child, diagnostic);
  const name = tree.kind === "single" && (tree.rename ?? tree.prefix.at(-1));
  if (name) defineBroken(cursor, name, [TYPES, VALUES, MACROS], diagnostic);
}

function declareItem(cursor: Cursor, item: ast.Item): void {
  const { module } = cursor.rib;
  if (item.kind !== "impl" && item.kind !== "macro") cursor.origin?.noteName();
  switch (item.kind) {
    case "broken":
      if (!item.name) return blind(cursor, item.diagnostic);
      cursor.diagnostics.push(item.diagnostic);
      return defineBroken(cursor, item.name, [TYPES, VALUES], item.diagnostic);
    case "mod":
      return declareModule(cursor, item);
    case "use":
      return declareImports(cursor, item.tree, [], item.tree.isGlobal, reachOf(item.visibility, module));
    case "externCrate":
      return declareExternCrate(cursor, item);
    case "externBlock":
      return collectItems({ ...cursor, foreignAbi: item.abi }, parseItems(item.body.trees, item.body, "extern").items);
    case "macroRules":
      return declareMacro(cursor, item);
    case "macro":
      return collectMacroCall(cursor, item.call);
    default:
      return declareDef(cursor, createDef(item, module, cursor, cursor));
  }
}

function declareDef(cursor: Cursor, def: ItemDef): void {
  const { module } = cursor.rib;
  const { crate } = module;
  cursor.contents.push(def);
  if (!crate.isLibrary) crate.unsearched.push(def);
  if (def.kind === "impl") return void (cursor.origin?.impls ?? crate.newImpls).push(def);
  const reach = reachOf(def.item.visibility, module);
  const isValue = def.kind === "fn" || def.kind === "const" || def.kind === "static";
  define(cursor, def.name, isValue ? VALUES : TYPES, { target: def, reach, span: def.span });
  if (def.kind === "adt") declareAdtParts(cursor, def, reach);
}

function declareAdtParts(cursor: Cursor, adt: AdtDef, reach: Reach): void {
  const { module } = cursor.rib;
  scheduleDerives(cursor, adt.item, Infinity, collectOutput);
  module.crate.adts.push(adt);
  const constructor = adt.variants[0];
  if (adt.item.kind !== "struct" || !constructor || constructor.item.shape === "named") return;
  for (const field of constructor.item.fields) reach = narrower(reach, reachOf(field.visibility, module));
  define(cursor, adt.name, VALUES, { target: constructor, reach, span: adt.span });
}

function declareModule(cursor: Cursor, item: ItemOf<"mod">): void {
  const outer = cursor.rib.module;
  const { crate } = outer;
  const module = new Module(item.name.name, outer, crate, item.span, outer);
  module.attrs = item.attrs;
  const inner: Cursor = { ...cursor, rib: moduleRib(module, null), contents: module.contents };
  if (cursor.origin) {
    const gap: MacroScope = { macro: null, previous: cursor.macros };
    if (findAttribute(item.attrs, "macro_use")) cursor.macros = gap;
    module.load = () => {
      collectModule({ ...inner, origin: new Origin(indexKey(module), null, crate) }, item);
      fillGap(crate, gap, module.finalMacros);
    };
    if (!crate.context.embedded.index) ensureLoaded(module);
  } else {
    if (!collectModule(inner, item)) return;
    if (findAttribute(module.attrs, "macro_use")) cursor.macros = module.finalMacros;
  }
  cursor.contents.push(module);
  define(cursor, module.name, TYPES, { target: module, reach: reachOf(item.visibility, outer), span: item.span });
}

/** False if an inner `cfg` excludes the module. */
function collectModule(cursor: Cursor, item: ItemOf<"mod">): boolean {
  const { module } = cursor.rib;
  const { crate } = module;
  const attribute = findAttribute(item.attrs, "path");
  const path = attribute ? metaString(attribute) : null;
  module.finalMacros = cursor.macros;
  const parsed = parseOrBlind(cursor, () => {
    if (item.body) {
      cursor.folder = inlineModuleFolder(cursor.folder, module.name, path);
      return item.body;
    }
    const { file, folder }: ModuleFile = path === null
      ? readModuleNamed(crate, cursor.folder, module.name, item.span)
      : readModuleAt(crate, cursor.folder, path, item.span);
    cursor.folder = folder;
    return lex(file, crate.edition, !crate.isSelected);
  });
  if (!parsed) return true;
  const attrs = activeAttributes(crate, parsed.attrs);
  if (!attrs) return false;
  if (attrs instanceof Failure) {
    blind(cursor, attrs.diagnostics[0]!);
    return true;
  }
  if (attrs.length > 0) module.attrs = [...module.attrs, ...attrs];
  collectItems(cursor, parsed.items);
  module.finalMacros = cursor.macros;
  return true;
}

function declareImports(cursor: Cursor, tree: ast.UseTree, outer: ast.Ident[], isGlobal: boolean, reach: Reach): void {
  const segments = [...outer, ...tree.prefix];
  isGlobal ||= tree.isGlobal;
  for (const child of tree.children) declareImports(cursor, child, segments, isGlobal, reach);
  if (tree.kind === "nested") return;
  const isGlob = tree.kind === "glob";
  const isTypeOnly = !isGlob && segments.length > 1 && segments.at(-1)!.name === "self";
  if (isTypeOnly) segments.pop();
  const { rib, macros } = cursor;
  const span = tree.span;
  const entry = {
    rib,
    macros,
    segments,
    isGlobal,
    span,
    reach,
    isGlob,
    isTypeOnly,
    answers: [],
    activeIn: 0,
    failure: null,
  };
  if (isGlob) rib.module.globs.push(entry);
  else append(rib.module.imports, (tree.rename ?? segments.at(-1)!).name, entry);
}

function declareExternCrate(cursor: Cursor, item: ItemOf<"externCrate">): void {
  const { module } = cursor.rib;
  const { crate } = module;
  const { name } = item.rename ?? item.name;
  const target = crateNamed(crate, { name: item.name.name, span: item.span });
  if (target.kind === "broken" && target.diagnostic.level === "error") cursor.diagnostics.push(target.diagnostic);
  define(cursor, name, TYPES, { target, reach: reachOf(item.visibility, module), span: item.span });
  if (module === crate.root) crate.externPrelude.set(name, { target, reach: null, span: item.span });
  const macroUse = findAttribute(item.attrs, "macro_use");
  if (!macroUse) return;
  if (target.kind === "broken") crate.blindedBy ??= target.diagnostic;
  else if (!target.crate.isLibrary) {
    crate.macroUses.unshift({ root: target, names: metaList(macroUse)?.map((meta) => meta.name) ?? null });
  }
}

function declareMacro(cursor: Cursor, item: ItemOf<"macroRules">): void {
  const { module } = cursor.rib;
  const { crate } = module;
  const { name } = item.name;
  const exported = findAttribute(item.attrs, "macro_export");
  const macro: Macro = {
    kind: "macro",
    name,
    crate,
    rules: crate.isLibrary && findAttribute(item.attrs, "builtin") ? null : new MacroRules(item.name, item.body),
    body: item.body,
    hasLocalInnerMacros: exported !== undefined && metaList(exported)?.[0]?.name === "local_inner_macros",
    definedAt: 0,
  };
  cursor.macros = { macro, previous: cursor.macros };
  append(crate.macros, name, macro);
  if (exported || findAttribute(module.attrs, "macro_use")) cursor.origin?.sharedMacros.push(name);
  if (!exported) return;
  define({ ...cursor, rib: crate.root.rib }, name, MACROS, { target: macro, reach: null, span: item.span });
}

function collectMacroCall(cursor: Cursor, call: ast.MacroCall): void {
  const { crate } = cursor.rib.module;
  const contents: Contents = [];
  cursor.contents.push(contents);
  const outer = cursor.origin;
  const origin = outer && new Origin(`${outer.key}@${outer.callCount++}`, outer, crate);
  const expandAt = (site: Cursor): void =>
    whenMacroIsKnown(site, call, (inner, expanded) => {
      if ("level" in expanded) return blind(inner, expanded);
      const { output, included } = expanded;
      Object.assign(inner, { contents, origin, folder: folderAfter(inner, included) });
      collectOutput(inner, output);
    });
  if (!origin || isEager(crate, origin)) return expandAt(cursor);
  const site = { ...cursor };
  origin.expand = () => expandAt(site);
}

function folderAfter(cursor: Cursor, included: SourceFile | null): Cursor["folder"] {
  return included ? folderBeside(included.path, cursor.folder) : cursor.folder;
}
