// A crate of procedural macros, as its users see it: a root that holds those macros and nothing else.
import { type Diagnostic, NO_SPAN, type Span, unsupported } from "../../diagnostics/mod.ts";
import { findAttribute } from "../defs.ts";
import { makeGroup, metaList } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { leaves, type Macro, MACROS } from "./modules.ts";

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

/** Whether a derive claims attributes called `name` for itself. Only its source says so. */
export function hasHelperAttribute(derive: Macro, name: string): boolean {
  const { crate } = derive;
  return leaves(crate.context.crateOf(crate.input).root.contents).some(({ attrs }) => {
    const declaration = findAttribute(attrs, "proc_macro_derive");
    const [first, helpers] = (declaration && metaList(declaration)) ?? [];
    return first?.name === derive.name && helpers && metaList(helpers)?.some((helper) => helper.name === name);
  });
}
