// Applies `cfg`, and tells inert attributes from attribute macros.
import { attempt, type Diagnostic, Failure } from "../../diagnostics/mod.ts";
import { configure } from "../expand/mod.ts";
import { type ast, parseInnerAttributes } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import { diagnosticAt } from "./modules.ts";

type Attributes = readonly ast.Attribute[];

const BUILTIN_ATTRIBUTES: ReadonlySet<string> = new Set(
  `allow automatically_derived bench cfg cfg_attr cold collapse_debuginfo crate_name crate_type debugger_visualizer deny
  deprecated derive doc expect export_name feature forbid global_allocator ignore inline instruction_set link link_name
  link_ordinal link_section macro_escape macro_export macro_use must_use naked no_builtins no_implicit_prelude no_link
  no_main no_mangle no_std non_exhaustive panic_handler path proc_macro proc_macro_attribute proc_macro_derive
  recursion_limit repr should_panic target_feature test track_caller type_length_limit used warn windows_subsystem`
    .split(/\s+/),
);

const TOOL_ATTRIBUTE = /^(rustfmt|clippy|diagnostic|miri|rust_analyzer)::/;
const PRELUDE_PATH = /^(::)?(core|std|\$crate)::prelude::\w+::/;

/** The name without any path through the prelude, as in `core::prelude::v1::derive`. */
function attributeName({ name }: ast.Attribute): string {
  return name.includes("::") ? name.replace(PRELUDE_PATH, "") : name;
}

export function isBuiltinAttribute(name: string): boolean {
  return BUILTIN_ATTRIBUTES.has(name);
}

export function isInert(attribute: ast.Attribute): boolean {
  return attribute.isInner || BUILTIN_ATTRIBUTES.has(attributeName(attribute)) || TOOL_ATTRIBUTE.test(attribute.name);
}

export function isDerive(attribute: ast.Attribute): boolean {
  return attributeName(attribute) === "derive";
}

/** Null if `cfg` excludes what bears them. */
export function activeAttributes(
  crate: CrateState,
  attrs: Attributes,
): Attributes | null | Failure {
  if (attrs.length === 0) return attrs;
  const active = attempt(() => configure(attrs, crate.cfg));
  return active instanceof Failure ? new Failure(diagnosticAt(active.diagnostics[0]!, attrs[0]!.span)) : active;
}

/** The nodes that `cfg` leaves, with `cfg_attr` expanded. */
function activeNodes<Node extends { readonly attrs: Attributes }>(
  crate: CrateState,
  nodes: Node[],
): Node[] {
  if (nodes.every((node) => node.attrs.length === 0)) return nodes;
  return nodes.flatMap((node) => {
    const attrs = configure(node.attrs, crate.cfg);
    return attrs === null ? [] : attrs === node.attrs ? node : { ...node, attrs };
  });
}

/** Applies `cfg` to an item and to its parts, in place. Tells whether the item is compiled, or why that is unknown. */
export function configureItem(crate: CrateState, item: ast.Item): boolean | Diagnostic {
  const active = attempt(() => applyCfg(crate, item));
  return active instanceof Failure ? diagnosticAt(active.diagnostics[0]!, item.span) : active;
}

function applyCfg(crate: CrateState, item: ast.Item): boolean {
  const written = withInnerAttributes(item);
  const attrs = written.length > 0 ? configure(written, crate.cfg) : written;
  if (!attrs || (!crate.input.isTest && attrs.some(isTestAttribute))) return false;
  item.attrs = attrs;
  if ("generics" in item) item.generics.params = activeNodes(crate, item.generics.params);
  if (item.kind === "fn") item.params = activeNodes(crate, item.params);
  if ("variants" in item) {
    item.variants = activeNodes(crate, item.variants);
    for (const variant of item.variants) variant.fields = activeNodes(crate, variant.fields);
  }
  return true;
}

function isTestAttribute(attribute: ast.Attribute): boolean {
  const name = attributeName(attribute);
  return name === "test" || name === "bench";
}

/** Modules get theirs when their items are parsed. */
function withInnerAttributes(item: ast.Item): Attributes {
  const hasBraces = item.kind === "fn" || item.kind === "impl" || item.kind === "trait" || item.kind === "externBlock";
  // A body that a macro wrote is transcribed only when it is needed.
  if (!hasBraces || !item.body || item.body.ctx.expansion) return item.attrs;
  const first = item.body.trees[0];
  if (first?.text !== "#" && first?.kind !== "doc") return item.attrs;
  const inner = parseInnerAttributes(item.body.trees, item.body);
  return inner.length > 0 ? [...item.attrs, ...inner] : item.attrs;
}
