// A crate of procedural macros, as its users see it: a root that holds those macros and nothing else.
import { type Diagnostic, NO_SPAN, type Span, unsupported } from "../../diagnostics/mod.ts";
import { findAttribute, type ItemDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { makeGroup, metaList, type Trees } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { leaves, type Macro, MACROS, type Module } from "./modules.ts";

export function declareProceduralMacros(crate: CrateState): void {
  const macros = crate.session.macros?.list(crate.input) ?? "only Cargo's packages can have theirs run";
  if (typeof macros === "string") return void (crate.opaqueReason = macros);
  const body = makeGroup("{", [], NO_SPAN);
  for (const { name, kind: procedural } of macros) {
    const target: Macro = {
      kind: "macro",
      name,
      crate,
      rules: null,
      procedural,
      body,
      hasLocalInnerMacros: false,
      definedAt: 0,
    };
    crate.root.names[MACROS].set(name, { target, reach: null, span: NO_SPAN });
  }
}

/** For a use of any name in a crate whose macros cannot be run. */
export function opaqueMacroGap(crate: CrateState, name: string, span: Span): Diagnostic {
  const notes = [{ level: "note", message: `it cannot be run: ${crate.opaqueReason}` }] as const;
  return unsupported(span, `the procedural macro \`${name}\``, { notes });
}

function sourceItems({ crate }: Macro): (ItemDef | Module)[] {
  return leaves(crate.context.crateOf(crate.input).root.contents);
}

/** Whether a derive claims attributes called `name` for itself. Only its source says so. */
export function hasHelperAttribute(derive: Macro, name: string): boolean {
  return sourceItems(derive).some(({ attrs }) => {
    const declaration = findAttribute(attrs, "proc_macro_derive");
    const [first, helpers] = (declaration && metaList(declaration)) ?? [];
    return first?.name === derive.name && helpers && metaList(helpers)?.some((helper) => helper.name === name);
  });
}

/** True only if the macro's function does no more with its streams than rename, extend and return them. */
export function passesInputWhole(macro: Macro): boolean {
  const source = sourceItems(macro).find((def) => def.kind === "fn" && def.name === macro.name);
  if (source?.kind !== "fn" || !source.item.body) return false;
  const streams = new Set(source.item.params.map(({ pattern }) => pattern.kind === "binding" ? pattern.name.name : ""));
  const isHarmless = (trees: Trees, isBody: boolean): boolean =>
    trees.every((tree, index) => {
      if (tree.kind === "group") return isHarmless(tree.trees, false);
      if (!streams.has(tree.text)) return true;
      const [name, before, after, method] = [-2, -1, 1, 2].map((step) => trees[index + step]?.text);
      if (before === "=" && after === ";") return streams.add(name!);
      return isBody && after === undefined || after === "." && method === "extend";
    });
  return isHarmless(source.item.body.trees, true);
}

const CHANGING_STATIC = /\bstatic\s+(mut\b|(ref\s+)?\w+\s*:[^=;]*(Atomic|Mutex|RwLock|Cell))/;
const keepsState = sessionCache<CrateState, boolean>();

/** Judged by the text of its files, since a static can hide in any body. */
export function mayKeepState(crate: CrateState): boolean {
  const { session, context, input } = crate;
  return keepsState(session).getOrInsertComputed(crate, () => {
    const defs = leaves(context.crateOf(input).root.contents);
    for (const def of defs) if (def.kind === "module") leaves(def.contents, defs);
    const files = new Set(defs.map(({ span }) => session.sources.fileAt(span.lo)));
    return files.values().some((file) => file?.isLibrary === false && CHANGING_STATIC.test(file.text));
  });
}
