// Turns a name that was not found into an error, or into `unsupported` if the fault may be kiln's.
import { closest, type Diagnostic, error, type Note, unsupported } from "../../diagnostics/mod.ts";
import type { PathTarget } from "../defs.ts";
import { allowForNewerRust } from "../library_version.ts";
import type { ast } from "../syntax/mod.ts";
import { isBuiltinAttribute } from "./attributes.ts";
import {
  type Blindness,
  enclosingModules,
  globbedModules,
  isPartial,
  lexicalBlindness,
  moduleBlindness,
} from "./blindness.ts";
import { mayExportMacro } from "./items.ts";
import { isInLibrary, lookupIn, lookupWholePath, preludeOf, PRIMITIVES } from "./lookup.ts";
import { opaqueMacroGap } from "./macro_crates.ts";
import {
  type Import,
  MACROS,
  type Miss,
  Module,
  modulePath,
  type NameTarget,
  type PathSyntax,
  TYPES,
  VALUES,
} from "./modules.ts";

/** Names that rustc always has in scope. */
const PRELUDE_NAMES = `AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Clone Copy Default DoubleEndedIterator Drop Eq Err
  ExactSizeIterator Extend Fn FnMut FnOnce From Into IntoIterator Iterator None Ok Option Ord PartialEq PartialOrd Result
  Send Sized Some Sync Unpin align_of align_of_val drop size_of size_of_val f16 f128`;
const PRELUDE_2021_NAMES = "FromIterator TryFrom TryInto";
const PRELUDE_2024_NAMES = "Future IntoFuture";
const STD_PRELUDE_NAMES = "Box String ToOwned ToString Vec";
const PRELUDE_MACROS = `assert assert_eq assert_ne cfg cfg_select column compile_error concat concat_bytes dbg
  debug_assert debug_assert_eq debug_assert_ne env eprint eprintln file format format_args include include_bytes
  include_str is_x86_feature_detected line log_syntax matches module_path option_env panic print println stringify
  thread_local todo trace_macros try unimplemented unreachable vec write writeln`;

function isListed(list: string, name: string): boolean {
  return list.split(/\s+/).includes(name);
}

export function pathText(path: PathSyntax, length: number = path.segments.length): string {
  return path.segments.slice(0, length).map((segment) => segment.name).join("::");
}

export function describe(target: NameTarget | PathTarget): string {
  switch (target.kind) {
    case "adt":
      return target.item.kind === "enum" ? "an enum" : `a ${target.item.kind}`;
    case "variant":
      return `a ${target.item.shape === "named" ? "struct" : target.item.shape} ` +
        (target.parent.item.kind === "enum" ? "variant" : "struct");
    case "fn":
      return "a function";
    case "const":
      return "a constant";
    case "type":
      return "a type alias";
    case "local":
      return "a variable";
    case "genericParam":
      return `a ${target.param.kind} parameter`;
    case "primitive":
    case "selfType":
      return "a type";
    default:
      return `a ${target.kind}`;
  }
}

export function blindnessDiagnostic(blindness: Blindness, name: ast.Ident): Diagnostic {
  if (!(blindness instanceof Module)) {
    if (blindness.level === "error" || blindness.span === name.span) return blindness;
    const message = `\`${name.name}\` was not found, but may come from here`;
    return { ...blindness, span: name.span, notes: [{ level: "note", message, span: blindness.span }] };
  }
  if (!blindness.crate.isLibrary) return opaqueMacroGap(blindness.crate, name.name, name.span);
  return unsupported(name.span, `\`${modulePath(blindness)}::${name.name}\``, { label: "not in kiln's library" });
}

/** Null if rustc surely fails to find the name too. */
export function possibleGap(miss: Miss, entry: Import | null = null): Diagnostic | null {
  const { rib, within, path, index, namespace } = miss;
  const { crate } = rib.module;
  const name = path.segments[Math.min(index, path.segments.length - 1)]!;
  if (crate.isLibrary) return unsupported(name.span, `\`${pathText(path)}\``, { label: "not in kiln's library" });
  if (name.name === "super" || name.name === "Self" || name.name === "self") return null;
  if (within && within.kind !== "module") return null;
  if (within?.crate.isLibrary && namespace !== MACROS && !isPartial(within) && !name.name.startsWith("_")) {
    return null;
  }
  if (!within && !path.isGlobal && isPreludeName(miss, name.name)) {
    return unsupported(name.span, `\`${name.name}${namespace === MACROS ? "!" : ""}\``);
  }
  if (entry && entry.segments.length === 1 && isBuiltinAttribute(name.name)) {
    return unsupported(name.span, `importing the built-in attribute \`${name.name}\``);
  }
  const isRootRelative = (path.isGlobal || entry !== null) && name.span.ctx.edition === 2015;
  const module = within ?? (isRootRelative ? crate.root : null);
  const blindness = (module ? moduleBlindness(module, entry) : lexicalBlindness(rib, entry)) ??
    (namespace === MACROS || entry ? macroBlindness(module ?? rib.module, namespace === MACROS) : null) ??
    halfImported(module ? [module] : enclosingModules(rib), name.name, entry);
  return blindness && blindnessDiagnostic(blindness, name);
}

function isPreludeName({ rib: { module }, namespace }: Miss, name: string): boolean {
  if (namespace === MACROS) return isListed(PRELUDE_MACROS, name);
  const prelude = preludeOf(module);
  // A name that kiln's prelude has in another namespace is being misused.
  if (!prelude || lookupIn(prelude, name, namespace === TYPES ? VALUES : TYPES)) return false;
  const { edition, isNoStd } = module.crate;
  return isListed(PRELUDE_NAMES, name) || !isNoStd && isListed(STD_PRELUDE_NAMES, name) ||
    edition >= 2021 && isListed(PRELUDE_2021_NAMES, name) || edition >= 2024 && isListed(PRELUDE_2024_NAMES, name);
}

/** A macro defined anywhere in a crate can be in textual scope, or be exported at the root. */
function macroBlindness({ crate, outer }: Module, isSurelyMacro: boolean): Blindness | null {
  if (!isSurelyMacro) return outer ? null : crate.blindedBy;
  for (const { root } of crate.macroUses) {
    const blindness = root.crate.opaqueReason ? root : root.crate.blindedBy;
    if (blindness) return blindness;
  }
  // Bodies are read only once the modules are complete.
  const exporter = crate.isCollecting && crate.unsearched.find(mayExportMacro);
  if (exporter) return unsupported(exporter.span, "a macro that is exported from a body and used among items");
  return crate.blindedBy;
}

/** `use std::env` may have found the macro of that name in kiln's library, but not the module. */
function halfImported(starts: Iterable<Module>, name: string, except: Import | null): Blindness | null {
  for (const start of starts) {
    for (const module of globbedModules(start)) {
      for (const entry of module.imports.get(name) ?? []) {
        if (entry === except || entry.segments.length < 2) continue;
        const source = lookupWholePath(entry.rib, { ...entry, segments: entry.segments.slice(0, -1) }, TYPES);
        const hasType = entry.answers[TYPES]?.binding;
        const blindness = source instanceof Module && !hasType ? moduleBlindness(source) : null;
        if (blindness) return blindness;
      }
    }
  }
  return null;
}

function* candidateNames({ rib, within, namespace }: Miss): Generator<string> {
  if (within?.kind === "adt") yield* within.variants.map((variant) => variant.name);
  if (within && within.kind !== "module") return;
  for (const start of within ? [within] : enclosingModules(rib)) {
    for (const module of globbedModules(start)) {
      yield* module.names[namespace].keys();
      yield* module.imports.keys();
    }
  }
  if (within) return;
  if (namespace === MACROS) return yield* [...rib.module.crate.macros.keys(), ...PRELUDE_MACROS.split(/\s+/)];
  if (namespace === TYPES) yield* [...PRIMITIVES.keys(), ...rib.module.crate.input.externs.keys()];
  yield* `${PRELUDE_NAMES} ${STD_PRELUDE_NAMES}`.split(/\s+/);
}

/** The error for a name that surely does not exist. `wanted` reads like "type" or "module or crate". */
export function notFound(miss: Miss, code: string | null, wanted: string, more: Iterable<string> = []): Diagnostic {
  const { path, index, within } = miss;
  const { name, span } = path.segments[index]!;
  if (name === "super") return error("E0433", span, "`super` goes beyond the root of the crate");
  const near = miss.rib.module.crate.suggestionsLeft-- > 0 &&
    closest(name, [...more, ...candidateNames(miss)].filter((other) => other !== name));
  const notes: Note[] = near ? [{ level: "help", message: `did you mean \`${near}\`?`, span, replacement: near }] : [];
  const where = within ? `in \`${index > 0 ? pathText(path, index) : modulePath(within as Module)}\`` : "in scope";
  const fault = error(code, span, `there is no ${wanted} \`${name}\` ${where}`, { label: "not found", notes });
  const { session } = miss.rib.module.crate;
  return mayBeInNewerStd(miss) ? allowForNewerRust(session, fault, `\`${pathText(path, index + 1)}\``) : fault;
}

/** Whether the name was looked for in std: by its path, through a glob, or among the macros that are always in scope. */
function mayBeInNewerStd({ rib, within, namespace }: Miss): boolean {
  if (within && within.kind !== "module") return isInLibrary(within);
  if (!within && namespace === MACROS) return rib.module.crate.input.rustVersion !== undefined;
  return [...within ? [within] : enclosingModules(rib)]
    .some((start) => globbedModules(start).values().some(({ crate }) => crate.isLibrary));
}

/** For a miss before the last segment. */
export function missingPrefix(miss: Miss, code: string): Diagnostic {
  const { path, index, within } = miss;
  if (within && within.kind !== "module" && !(within.kind === "adt" && within.item.kind === "enum")) {
    const { span } = path.segments[index - 1]!;
    return error(code, span, `\`${pathText(path, index)}\` is ${describe(within)}, not a module or an enum`);
  }
  return notFound(miss, code, /^[A-Z]/.test(path.segments[index]!.name) ? "type" : "module or crate");
}

export function explainImport(entry: Import, miss: Miss): Diagnostic {
  const gap = possibleGap(miss, entry);
  if (gap) return gap;
  const last = entry.segments.length - (entry.isGlob ? 0 : 1);
  const isInModule = !miss.within || miss.within.kind === "module" || describe(miss.within) === "an enum";
  if (miss.index === last && isInModule) return { ...notFound(miss, "E0432", "item"), span: entry.span };
  return missingPrefix(miss, miss.index >= last - (isInModule ? 1 : 0) ? "E0432" : "E0433");
}

export function explainMacro(miss: Miss, wanted = "macro"): Diagnostic {
  const { length } = miss.path.segments;
  const isLast = miss.index === length - 1 && (!miss.within || miss.within.kind === "module");
  return possibleGap(miss) ??
    (isLast ? notFound(miss, length > 1 ? "E0433" : null, wanted) : missingPrefix(miss, "E0433"));
}
