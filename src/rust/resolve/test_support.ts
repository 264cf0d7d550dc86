// Resolves source text for tests, and describes the outcome in strings.
import { LIBRARY } from "../../../generated/library.ts";
import { type Diagnostic, type Edition, outermostCallSite } from "../../diagnostics/mod.ts";
import type { Def, ItemDef, PathTarget } from "../defs.ts";
import type { Crate, CrateInput } from "../session.ts";
import type { ast } from "../syntax/mod.ts";
import { standaloneResolver } from "./standalone.ts";

export interface Setup {
  readonly edition?: Edition;
  readonly cfg?: readonly string[];
  readonly unknowns?: CrateInput["unknowns"];
  readonly files?: Readonly<Record<string, string>>;
  /** The source of each dependency; null for a crate of procedural macros. */
  readonly externs?: Readonly<Record<string, string | null>>;
}

function crateInput(name: string, text: string | null, setup: Setup): CrateInput {
  return {
    name,
    rootPath: `src/${name}.rs`,
    rootText: text ?? "",
    edition: setup.edition ?? 2021,
    crateType: text === null ? "proc-macro" : "lib",
    cfg: setup.cfg ?? [],
    externs: new Map(Object.entries(setup.externs ?? {}).map(([name, text]) => [name, crateInput(name, text, {})])),
    env: () => undefined,
    unknowns: setup.unknowns,
  };
}

export function load(source: string, setup: Setup = {}): Crate {
  const readBytes = (path: string): Uint8Array | null => {
    const text = setup.files?.[path];
    return text === undefined ? null : new TextEncoder().encode(text);
  };
  const input = crateInput("test", source, setup);
  return standaloneResolver(LIBRARY, { readBytes }, [input]).crateOf(input);
}

/** Fields that lead out of a syntax tree, or into tokens. */
const NOT_SYNTAX = new Set(["span", "scope", "resolution", "def", "local", "attrs", "literal", "diagnostic", "trees"]);

function* nodesIn(root: unknown): Generator<Record<string, unknown>> {
  const seen = new Set<unknown>();
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop() as Record<string, unknown>;
    if (!node || typeof node !== "object" || "lo" in node || seen.has(node)) continue;
    seen.add(node);
    yield node;
    for (const key of Object.keys(node).reverse()) if (!NOT_SYNTAX.has(key)) waiting.push(node[key]);
  }
}

function syntaxOf(def: ItemDef): unknown[] {
  const hasBody = def.kind === "fn" || def.kind === "const" || def.kind === "static";
  return [def.item, hasBody ? def.crate.session.resolver.body(def) : null];
}

/** Everything that expanding and resolving a whole crate finds wrong. */
export function faultsOf(crate: Crate): Diagnostic[] {
  const { resolver } = crate.session;
  const faults = new Set(resolver.itemDiagnostics(crate));
  for (const node of nodesIn(resolver.items(crate, true).map(syntaxOf))) {
    const suspect = ((node as Partial<ast.Path>).resolution?.target ?? node) as ast.Broken;
    if (suspect.kind === "broken") faults.add(suspect.diagnostic);
  }
  return [...faults];
}

/** Each as its code or level, and the text that it points at. */
export function faults(source: string, setup?: Setup): string[] {
  const crate = load(source, setup);
  return faultsOf(crate).map(({ code, level, span }) => ({ code: code ?? level, span: outermostCallSite(span) }))
    .sort((a, b) => a.span.lo - b.span.lo)
    .map(({ code, span }) => `${code} ${crate.session.sources.textOf(span)}`);
}

export function itemNamed(crate: Crate, name: string): ItemDef {
  return crate.session.resolver.items(crate, false).find((def) => def.name === name)!;
}

export function pathOf(def: Def): string {
  if (def.crate.isLibrary) return `std ${def.name}`;
  const outer = def.parent ? pathOf(def.parent) : "";
  if (!def.parent && def.crate.isSelected) return "";
  return outer && def.name ? `${outer}::${def.name}` : outer + def.name;
}

function describeTarget(target: PathTarget, crate: Crate): string {
  switch (target.kind) {
    case "local": {
      // The initialiser tells a variable from others of its name.
      const { span } = target.local;
      const rest = crate.session.sources.textOf({ ...span, hi: span.hi + 20 });
      return `let ${/^\w+( = \d+)?/.exec(rest)![0]}`;
    }
    case "genericParam":
      return `<${target.param.name.name}>`;
    case "selfType":
      return "Self";
    case "primitive":
      return target.name;
    case "broken":
      return target.diagnostic.code ?? target.diagnostic.level;
    default:
      return pathOf(target);
  }
}

/** What each path in the item called `goal` names, in order. `+n` counts the segments that depend on types. */
export function meanings(source: string, setup?: Setup): string[] {
  const crate = load(source, setup);
  const goal = itemNamed(crate, "goal");
  crate.session.resolver.resolveSignature(goal);
  return [...nodesIn(syntaxOf(goal))].flatMap((node) => {
    const { resolution, segments } = node as Partial<ast.Path>;
    if (!resolution) return [];
    const rest = segments!.length - resolution.length;
    return describeTarget(resolution.target, crate) + (rest > 0 ? `+${rest}` : "");
  });
}
