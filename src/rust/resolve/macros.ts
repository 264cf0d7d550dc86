// Finds the macro that a call names, and runs it.
import { attempt, type Diagnostic, Failure, type SourceFile, type Span, unsupported } from "../../diagnostics/mod.ts";
import {
  expandBuiltin,
  expandProcedural,
  type ExpansionSite,
  type MacroHost,
  type ProceduralKind,
} from "../expand/mod.ts";
import { type ast, asWritten, type Group, type Trees } from "../syntax/mod.ts";
import { expandCrate } from "./deferred.ts";
import { besideFile, readBytes, readSource } from "./files.ts";
import type { Place } from "./items.ts";
import { lookupIn, lookupInPreludes, lookupWholePath, textualMacro } from "./lookup.ts";
import { mayKeepState, passesInputWhole } from "./macro_crates.ts";
import { explainMacro } from "./misses.ts";
import { diagnosticAt, type Macro, MACROS, type Miss, modulePath, type NameTarget } from "./modules.ts";
import { includedPart } from "./partial_include.ts";

export interface Expanded {
  readonly output: Group;
  /** The file that `include!` read. */
  readonly included: SourceFile | null;
}

function soleSegment(path: ast.Path): ast.Ident | null {
  return path.segments.length === 1 && !path.isGlobal ? path.segments[0]! : null;
}

/** The macro that wrote this name, if it asks for its calls to be looked up in its own crate. */
function localInnerOwner(name: ast.Ident): Macro | null {
  const writer = name.span.ctx.expansion?.macro as Macro | undefined;
  return writer?.hasLocalInnerMacros ? writer : null;
}

/** Needs no module to be complete, so it can be asked while items are still being collected. */
export function findTextualMacro(place: Place, path: ast.Path): Macro | null {
  const name = soleSegment(path);
  return name && !localInnerOwner(name) ? textualMacro(place.rib.module.crate, place.macros, name.name) : null;
}

export function findMacro(place: Place, path: ast.Path): NameTarget | Miss {
  const { crate } = place.rib.module;
  const found = ofKind(place, path, findAnyMacro(place, path), "function");
  if (found.kind !== "miss" || crate.isCollecting) return found;
  crate.context.uncoverExportedMacros(crate);
  const exported = ofKind(place, path, findAnyMacro(place, path), "function");
  // A procedural macro that has not run yet may put a `macro_rules!` into textual scope.
  return exported.kind === "miss" && expandCrate(crate) ? findMacro(place, path) : exported;
}

export function findProceduralMacro(place: Place, path: ast.Path, kind: ProceduralKind): Macro | ast.Broken | Miss {
  return ofKind(place, path, lookupWholePath(place.rib, path, MACROS), kind) as Macro | ast.Broken | Miss;
}

/** Derives and attributes do not hide function-like macros of the same name, nor the other way round. */
function ofKind({ rib }: Place, path: ast.Path, found: NameTarget | Miss, kind: ProceduralKind): NameTarget | Miss {
  const fits = (target: NameTarget | Miss): boolean =>
    target.kind !== "macro" || (target.procedural ?? "function") === kind;
  if (fits(found)) return found;
  const name = soleSegment(path);
  const outer = name && lookupInPreludes(rib.module, name.name, MACROS)?.target;
  if (outer && fits(outer)) return outer;
  return { kind: "miss", path, index: path.segments.length - 1, namespace: MACROS, rib, within: null };
}

/** Throws a `Failure`. `attribute` holds the arguments of an attribute macro. */
export function runProcedural(
  place: Place,
  macro: Macro,
  input: Trees,
  attribute: Trees | null,
  span: Span,
  depth = place.depth + 1,
): Group {
  const caller = place.rib.module.crate;
  const { name, procedural: kind, crate: { input: library, edition } } = macro;
  const facts = { passesInputWhole: () => passesInputWhole(macro), mayKeepState: () => mayKeepState(macro.crate) };
  const use = { name, kind: kind!, library, caller, input, attribute, span, ...facts };
  const site = { macro, depth, recursionLimit: caller.recursionLimit };
  return noted(place, expandProcedural(caller.session.macros!, use, edition, site));
}

function noted({ rib: { module: { crate } } }: Place, output: Group): Group {
  if (crate.isSelected) crate.session.options.onExpansion?.(output);
  return output;
}

function findAnyMacro(place: Place, path: ast.Path): NameTarget | Miss {
  const name = soleSegment(path);
  const root = name && localInnerOwner(name)?.crate.root;
  if (!root) return findTextualMacro(place, path) ?? lookupWholePath(place.rib, path, MACROS);
  return lookupIn(root, name.name, MACROS)?.target ??
    { kind: "miss", path, index: 0, namespace: MACROS, rib: place.rib, within: root };
}

/** Expands a call one step, or says why that cannot be done. */
export function expandCall(
  place: Place,
  call: ast.MacroCall,
  found: NameTarget | Miss = findMacro(place, call.path),
): Expanded | Diagnostic {
  const { crate } = place.rib.module;
  if (place.depth === 0) crate.runaway = null;
  if (crate.runaway) return crate.runaway;
  const result = attempt(() => run(place, call, found, place.depth + 1));
  if (!(result instanceof Failure)) return result;
  const diagnostic = diagnosticAt(result.diagnostics[0]!, call.span);
  if (place.depth >= crate.recursionLimit) crate.runaway = diagnostic;
  return diagnostic;
}

function run(place: Place, call: ast.MacroCall, found: NameTarget | Miss, depth: number): Expanded {
  if (found.kind === "miss") throw new Failure(explainMacro(found));
  if (found.kind === "broken") throw new Failure(diagnosticAt(found.diagnostic, call.path.span));
  const macro = found as Macro;
  const { crate } = place.rib.module;
  const site: ExpansionSite = { macro, depth, recursionLimit: crate.recursionLimit };
  if (macro.rules) return { output: noted(place, macro.rules.expand(call, site)), included: null };
  if (macro.procedural) {
    return { output: runProcedural(place, macro, call.args.trees, null, call.span, depth), included: null };
  }
  let included: SourceFile | null = null;
  const host: MacroHost = {
    countEagerCall: () => ++crate.eagerCalls,
    sources: crate.session.sources,
    cfg: crate.cfg,
    edition: crate.edition,
    expand: (inner, innerDepth) => run(place, inner, findMacro(place, inner.path), innerDepth).output,
    readBytes: (path, from, span) => readBytes(crate, besideFile(from, path), span),
    readSource: (path, from, span) => included = readSource(crate, besideFile(from, path), span),
    env(name: string): string | undefined {
      const { unknowns } = crate.input;
      if (unknowns?.env(name)) throw new Failure(unsupported(call.span, unknowns.missing));
      return crate.input.env(name);
    },
    modulePath: () => modulePath(place.rib.module).replace(/[^:]+/g, (name) => asWritten(name, crate.edition)),
    macroPath: (path) => crate.session.options.macroPath(path),
  };
  const output = expandBuiltin(macro.name, call, site, host);
  return { output: included ? includedPart(place.rib, output) : output, included };
}
