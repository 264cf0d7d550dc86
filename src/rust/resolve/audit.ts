// Finds the mistakes among a module's items that no lookup would meet: unresolved imports and clashing names.
import { attempt, type Diagnostic, error, Failure } from "../../diagnostics/mod.ts";
import type { AdtDef, ImplDef, ItemDef, TraitDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { redefinition } from "./cursor.ts";
import { derivedImpls, derivesOf } from "./derives.ts";
import { stateOf } from "./items.ts";
import { importedBinding, isInLibrary, lookupWholePath } from "./lookup.ts";
import { membersOf } from "./members.ts";
import { type Binding, type Import, leaves, type Module, NAMESPACES, TYPES } from "./modules.ts";

const NOT_IN_TRAIT = { fn: "E0407", type: "E0437", const: "E0438" } as const;

/** Adds those of `module` and of its submodules to `found`. */
export function moduleErrors(module: Module, found: Diagnostic[]): void {
  for (const failed of module.failedDerives?.values() ?? []) found.push(...failed);
  for (const glob of module.globs) checkImport(glob, found);
  for (const [name, entries] of module.imports) {
    for (const entry of entries) checkImport(entry, found);
    if (name !== "_") checkImportClashes(module, name, entries, found);
  }
  for (const def of leaves(module.contents)) {
    if (def.kind === "module") moduleErrors(def, found);
    else checkItem(def, found);
  }
}

function checkImport(entry: Import, found: Diagnostic[]): void {
  const target = importedBinding(entry, TYPES)?.target;
  if (target?.kind === "broken" && target.diagnostic.level === "error") found.push(target.diagnostic);
}

function checkImportClashes(module: Module, name: string, entries: readonly Import[], found: Diagnostic[]): void {
  for (const namespace of NAMESPACES) {
    const declared = module.names[namespace].get(name);
    if (!declared && entries.length === 1) continue;
    const imported = entries.map((entry) => importedBinding(entry, namespace));
    const [first, second] = [declared, ...imported].filter(isCertain).sort((a, b) => a.span.lo - b.span.lo);
    if (!first || !second) continue;
    const isCrate = declared?.target.kind === "module" && !declared.target.outer;
    return void found.push(
      redefinition(isCrate ? "E0254" : declared ? "E0255" : "E0252", name, first.span, second.span),
    );
  }
}

/** `use core::env` finds a module here, but under rustc only a macro. */
function isCertain(binding: Binding | null | undefined): binding is Binding {
  if (!binding || binding.target.kind === "broken") return false;
  return !isInLibrary(binding.target) || binding.target.kind !== "module" && binding.target.kind !== "macro";
}

function checkItem(def: ItemDef, found: Diagnostic[]): void {
  if (def.kind === "adt") checkAdt(def, found);
  else if (def.kind === "impl" || def.kind === "trait") checkMembers(def, found);
  if (def.kind === "const" || def.kind === "static") return;
  const inherited = def.parent!.kind === "module" ? [] : (def.parent as ImplDef | TraitDef).item.generics.params;
  if (def.item.generics.params.length === 0) return;
  checkDistinct([...inherited, ...def.item.generics.params].map((param) => param.name), "E0403", found);
}

function checkAdt(adt: AdtDef, found: Diagnostic[]): void {
  const { variants } = adt.item;
  checkDistinct(variants.map(({ name, span }) => ({ name: name.name, span })), "E0428", found);
  for (const { fields } of variants) checkDistinct(fields.flatMap((field) => field.name ?? []), "E0124", found);
  derivedImpls(adt, null);
  for (const diagnostic of derivesOf(adt).diagnostics) found.push(diagnostic);
}

function checkMembers(owner: ImplDef | TraitDef, found: Diagnostic[]): void {
  const { all, diagnostics } = membersOf(owner);
  for (const diagnostic of diagnostics) found.push(diagnostic);
  for (const member of all) checkItem(member, found);
  const traitPath = owner.kind === "impl" ? owner.item.trait : null;
  const code = owner.kind === "trait" ? "E0428" : traitPath ? "E0201" : "E0592";
  checkDistinct(all.filter((member) => member.kind === "type"), code, found);
  checkDistinct(all.filter((member) => member.kind !== "type" && member.name !== "_"), code, found);
  const trait = traitPath && !traitPath.qualifier && lookupWholePath(stateOf(owner).rib, traitPath, TYPES);
  // kiln's own library may lack a member that the real trait has.
  if (!trait || trait.kind !== "trait" || trait.crate.isLibrary) return;
  const declared = membersOf(trait);
  for (const { kind, name, span } of declared.blindedBy ? [] : all) {
    if (declared.byName.has(name) || declared.brokenByName.has(name)) continue;
    found.push(error(NOT_IN_TRAIT[kind], span, `the trait \`${trait.name}\` has no member \`${name}\``));
  }
}

function checkDistinct(names: readonly ast.Ident[], code: string, found: Diagnostic[]): void {
  if (names.length < 2) return;
  const seen = new Map<string, ast.Ident>();
  for (const each of names) {
    const first = seen.get(each.name);
    if (first) found.push(redefinition(code, each.name, first.span, each.span));
    else seen.set(each.name, each);
  }
}

/** The macros whose rules are malformed. */
export function macroErrors({ crate }: Module, found: Diagnostic[]): void {
  for (const { rules } of [...crate.macros.values()].flat()) {
    const failure = attempt(() => rules?.check());
    if (failure instanceof Failure) found.push(failure.diagnostics[0]!);
  }
}
