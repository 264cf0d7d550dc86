// Runs the attribute macros and procedural derives on items. An attribute replaces its item; a derive adds to it.
import { attempt, type Diagnostic, Failure, unsupported } from "../../diagnostics/mod.ts";
import {
  attributePath,
  derivePaths,
  isBuiltinDerive,
  type ItemTokens,
  macroInput,
  splitItem,
  withoutInactiveParts,
} from "../expand/mod.ts";
import { type ast, type Group, isDelimited, type ItemPlace, parseItems, type Trees } from "../syntax/mod.ts";
import { isDerive, isInert } from "./attributes.ts";
import type { CrateState } from "./crate_state.ts";
import { type Cursor, reservePlace } from "./cursor.ts";
import { defer } from "./deferred.ts";
import { builtinDeriveName } from "./derives.ts";
import type { Place } from "./items.ts";
import { lookupWholePath } from "./lookup.ts";
import { hasHelperAttribute } from "./macro_crates.ts";
import { findProceduralMacro, runProcedural } from "./macros.ts";
import { explainMacro } from "./misses.ts";
import { diagnosticAt, type Macro, MACROS } from "./modules.ts";

/** What becomes of an item that has attributes which are not built in. */
export type Replacement =
  /** They are all helpers of its derives. */
  | { readonly kind: "none" }
  /** `derives` is how many of the item's written attributes come before the macro, whose derives still run. */
  | { readonly kind: "items"; readonly items: ast.Item[]; readonly derives: number }
  /** With `isMissing`, a macro that has yet to run may define or import the attribute. */
  | { readonly kind: "fault"; readonly diagnostic: Diagnostic; readonly isMissing: boolean };

/** A built-in attribute that an import can replace, as `use tokio::test` does. */
function mayBeImported({ name }: ast.Attribute): boolean {
  return name === "test";
}

export function mayHaveAttributeMacro(crate: CrateState, { attrs }: ast.Item): boolean {
  return !crate.isLibrary && attrs.some((attribute) => !isInert(attribute) || mayBeImported(attribute));
}

/** Runs the first attribute of `item` that is a macro. */
export function expandAttribute(place: Place, item: ast.Item, within: ItemPlace): Replacement {
  const replacement = attempt(() => replace(place, item, within));
  if (!(replacement instanceof Failure)) return replacement;
  return { kind: "fault", diagnostic: diagnosticAt(replacement.diagnostics[0]!, item.span), isMissing: false };
}

function replace(place: Place, item: ast.Item, within: ItemPlace): Replacement {
  if (item.kind === "broken") return { kind: "none" };
  const written = splitItem(item.tokens!, place.rib.module.crate.cfg);
  for (const [index, each] of written.attributes.entries()) {
    const { attribute } = each;
    if (!attribute || isInert(attribute) && !mayBeImported(attribute)) continue;
    const path = attributePath(each);
    const found = findProceduralMacro(place, path, "attribute");
    const mayBeHelper = path.segments.length === 1 && item.attrs.some(isDerive);
    if (found.kind === "miss" && (mayBeHelper || mayBeImported(attribute))) continue;
    if (found.kind === "macro") {
      if (mayBeHelper && isHelper(place, item, attribute.name)) continue;
      const args = attribute.args[0] && isDelimited(attribute.args[0]) ? attribute.args[0].trees : [];
      const output = runProcedural(place, found, macroInput(written, index, isDerive), args, attribute.span);
      const { items } = parseItems(output.trees, output, within);
      inheritDerives(item, written.attributes.slice(index).filter((later) => later.attribute).length, items);
      return { kind: "items", items, derives: index };
    }
    // Nightly Rust has many more built-in attributes, so one that kiln cannot find is no error.
    const gap = unsupported(attribute.span, `the procedural macro \`#[${attribute.name}]\``);
    if (found.kind === "miss") return { kind: "fault", diagnostic: gap, isMissing: true };
    const cause = found.diagnostic;
    return {
      kind: "fault",
      diagnostic: cause.level === "error" ? cause : { ...gap, notes: cause.notes },
      isMissing: true,
    };
  }
  return { kind: "none" };
}

function isHelper({ rib }: Place, item: ast.Item, name: string): boolean {
  return item.attrs.filter(isDerive).flatMap(derivePaths).some((path) => {
    const derive = lookupWholePath(rib, path, MACROS);
    return derive.kind === "macro" && derive.procedural === "derive" && hasHelperAttribute(derive, name);
  });
}

/** The macro is not shown the derives before it, but the type that it writes has their impls and helpers. */
function inheritDerives(item: ast.Item, laterAttributes: number, output: readonly ast.Item[]): void {
  if (!("variants" in item)) return;
  const heir = output.find((each) => "variants" in each && each.name.name === item.name.name);
  if (heir) heir.attrs = [...item.attrs.slice(0, -laterAttributes).filter(isDerive), ...heir.attrs];
}

/** What a macro on `item` is likely to write impls for: a body names too much to tell. */
export function subjectOf(item: ast.Item): Trees {
  return "variants" in item ? item.tokens! : item.tokens!.filter((tree) => tree.text !== "{");
}

/** Without dependencies, the usual derives can only be the built-in ones. */
function isSurelyBuiltin({ args: [list] }: ast.Attribute): boolean {
  return list?.kind === "group" && list.trees.every(({ text }) => text === "," || isBuiltinDerive(text));
}

/**
 * Has the procedural derives among the first `count` written attributes of `item` run when they are needed, and their
 * output passed to `collect`.
 */
export function scheduleDerives(
  cursor: Cursor,
  item: ast.AdtItem,
  count: number,
  collect: (inner: Cursor, output: Group) => void,
): void {
  const { module } = cursor.rib;
  const { crate } = module;
  if (crate.isLibrary || !item.tokens) return;
  if (!item.attrs.some((each) => isDerive(each) && (crate.input.externs.size > 0 || !isSurelyBuiltin(each)))) return;
  const fill = reservePlace(cursor);
  const expand = (): void =>
    fill((inner) => {
      const written = splitItem(item.tokens!, crate.cfg);
      written.attributes.slice(0, count).forEach(({ attribute }, index) => {
        // `derivesOf` reports a malformed list.
        const paths = attribute && isDerive(attribute) ? attempt(() => derivePaths(attribute)) : [];
        for (const path of paths instanceof Failure ? [] : paths) {
          whenDeriveIsKnown(inner, item, path, () => deriveInput(inner, written, index), collect);
        }
      });
    });
  defer(module, { expand, isCall: false, itemName: null, subject: subjectOf(item) });
}

function deriveInput({ rib }: Place, { attributes, rest }: ItemTokens, index: number): Trees {
  return macroInput({ attributes, rest: withoutInactiveParts(rest, rib.module.crate.cfg) }, index, isDerive);
}

function whenDeriveIsKnown(
  cursor: Cursor,
  item: ast.AdtItem,
  path: ast.Path,
  input: () => Trees,
  collect: (inner: Cursor, output: Group) => void,
): void {
  const { module } = cursor.rib;
  const fill = reservePlace(cursor, cursor.depth + 1);
  module.crate.pending.push((isLastTry) => {
    if (builtinDeriveName(cursor.rib, path)) return true;
    const found = findProceduralMacro(cursor, path, "derive");
    if (found.kind !== "macro" && !isLastTry) return false;
    const output = found.kind === "macro"
      ? attempt(() => runProcedural(cursor, found as Macro, input(), null, path.span))
      : new Failure(found.kind === "miss" ? explainMacro(found, "derive") : found.diagnostic);
    if (!(output instanceof Failure)) fill((inner) => collect(inner, output));
    else module.noteFailedDerive(item.name.name, diagnosticAt(output.diagnostics[0]!, path.span));
    return true;
  });
}
