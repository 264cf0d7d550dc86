// The position at which items are being declared, and the ways to add to its module.
import { type Diagnostic, error, type Span } from "../../diagnostics/mod.ts";
import type { ast } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { defer } from "./deferred.ts";
import type { Folder } from "./files.ts";
import type { Place } from "./items.ts";
import type { Origin } from "./library.ts";
import { expandCall, type Expanded, findMacro, findTextualMacro } from "./macros.ts";
import { type Binding, broken, type Contents, type MacroScope, type Namespace } from "./modules.ts";

export interface Cursor extends Place {
  macros: MacroScope | null;
  folder: Folder;
  contents: Contents;
  /** Null outside the library's modules. */
  origin: Origin | null;
  readonly diagnostics: Diagnostic[];
  /** Set inside an extern block. */
  readonly foreignAbi: string | null;
}

export function redefinition(code: string, name: string, first: Span, second: Span): Diagnostic {
  return error(code, second, `\`${name}\` is defined twice`, {
    label: "defined again here",
    labels: [{ span: first, text: "first defined here" }],
  });
}

export function define(cursor: Cursor, name: string, namespace: Namespace, binding: Binding): void {
  if (name === "_") return;
  const names = cursor.rib.module.names[namespace];
  const earlier = names.get(name);
  if (!earlier || earlier.target.kind === "broken") return void names.set(name, binding);
  // A struct that clashes as a type and as a constructor is one mistake.
  if (binding.target.kind === "broken" || cursor.diagnostics.at(-1)?.span === binding.span) return;
  cursor.diagnostics.push(redefinition("E0428", name, earlier.span, binding.span));
}

export function defineBroken(cursor: Cursor, name: ast.Ident, namespaces: Namespace[], diagnostic: Diagnostic): void {
  const binding = { target: broken(diagnostic), reach: null, span: name.span };
  for (const namespace of namespaces) define(cursor, name.name, namespace, binding);
}

/** Reports a fault after which the module may lack names, and the crate impls. */
export function blind(cursor: Cursor, diagnostic: Diagnostic): void {
  const { module } = cursor.rib;
  cursor.diagnostics.push(diagnostic);
  module.blindedBy ??= diagnostic;
  module.crate.blindedBy ??= diagnostic;
}

/** Puts the macros that an expansion or a module defined into scope for what follows it. */
export function fillGap(crate: CrateState, gap: MacroScope, macros: MacroScope | null): void {
  if (gap.previous !== macros) crate.filledGaps++;
  gap.previous = macros;
}

/**
 * Expands a call that may declare things, and passes the output to `collect` with a cursor inside the expansion. A
 * macro in textual scope runs at once; one found by path waits for the items and imports that follow.
 */
export function whenMacroIsKnown(
  cursor: Cursor,
  call: ast.MacroCall,
  collect: (inner: Cursor, expanded: Expanded | Diagnostic) => void,
): void {
  const textual = findTextualMacro(cursor, call.path);
  if (textual) {
    const inner: Cursor = { ...cursor, depth: cursor.depth + 1 };
    collect(inner, expandCall(cursor, call, textual));
    cursor.macros = inner.macros;
    return;
  }
  const { module } = cursor.rib;
  const site: Place = { ...cursor };
  const fill = reservePlace(cursor, cursor.depth + 1);
  module.crate.pending.push((isLastTry) => {
    const found = findMacro(site, call.path);
    if (found.kind !== "macro" && !isLastTry) return false;
    const expand = (): void => fill((inner) => collect(inner, expandCall(site, call, found)));
    if (found.kind !== "macro" || !found.procedural) expand();
    else defer(module, { expand, isCall: true, itemName: null, subject: call.args.trees });
    return true;
  });
}

/**
 * Keeps the cursor's place, among the module's items and in the textual scope of macros, for what is declared later.
 * The result is called once, with the action that declares it.
 */
export function reservePlace(cursor: Cursor, depth = cursor.depth): (declare: (inner: Cursor) => void) => void {
  const inner: Cursor = { ...cursor, depth, contents: [] };
  cursor.contents.push(inner.contents);
  const gap: MacroScope = cursor.macros = { macro: null, previous: cursor.macros };
  return (declare) => {
    declare(inner);
    fillGap(inner.rib.module.crate, gap, inner.macros);
  };
}
