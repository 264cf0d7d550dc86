// The header of a derived impl. Its members are in derive_members.ts, and are written only if something asks for them.
import type { Span } from "../../diagnostics/mod.ts";
import {
  type AdtItem,
  type Attribute,
  type Bound,
  type Generics,
  type ImplItem,
  isDelimited,
  LazyGroup,
  makePath,
  metaList,
  NO_ATTRIBUTES,
  parsePath,
  Parser,
  type Path,
  PRIVATE,
  syntaxError,
  type Type,
} from "../syntax/mod.ts";
import { defaultVariant, deriveMembers, type DeriveName } from "./derive_members.ts";
import { builtinSpan, type ExpansionSite } from "./expansion.ts";

/** The module of the library that declares each trait. */
const TRAIT_MODULES: Readonly<Record<DeriveName, string>> = {
  Clone: "clone",
  Copy: "marker",
  Debug: "fmt",
  Default: "default",
  PartialEq: "cmp",
  Eq: "cmp",
  PartialOrd: "cmp",
  Ord: "cmp",
  Hash: "hash",
};

export function isBuiltinDerive(name: string): boolean {
  return Object.hasOwn(TRAIT_MODULES, name);
}

/** The paths in `derive(…)`. Throws a `Failure`. */
export function derivePaths(attribute: Attribute): Path[] {
  const list = attribute.args[0];
  if (!list || !isDelimited(list)) throw syntaxError(attribute.span, "`derive` needs a list of traits in parentheses");
  return new Parser(list.trees, list).elements(parseDerivePath, []);
}

function parseDerivePath(p: Parser): Path {
  return p.fragment() === "meta" ? parseDerivePath(p.enter()) : parsePath(p, "module");
}

/** `item` must have been through `cfg`, and `path` is the trait's name in the attribute. Throws a `Failure`. */
export function expandDerive(
  traitName: string,
  item: AdtItem,
  path: Span,
  site: ExpansionSite,
  alsoDerived: readonly string[],
): ImplItem {
  const name = traitName as DeriveName;
  const at = builtinSpan(`#[derive(${name})]`, path, site);
  if (item.kind === "union" && name !== "Clone" && name !== "Copy" && name !== "Eq") {
    throw syntaxError(path, `\`${name}\` cannot be derived for a union`);
  }
  const hasDefaultVariant = name === "Default" && item.kind === "enum";
  if (hasDefaultVariant && defaultVariant(item)?.shape !== "unit") {
    throw syntaxError(path, "to derive `Default`, an enum needs one unit variant marked `#[default]`", "E0665");
  }
  const isPacked = item.attrs.some((attribute) =>
    attribute.name === "repr" && metaList(attribute)?.some((meta) => meta.name === "packed")
  );
  const needsCopy = (isPacked && name !== "Copy" && name !== "Default") || (item.kind === "union" && name === "Clone");
  const required: DeriveName[] = hasDefaultVariant ? [] : needsCopy ? [name, "Copy"] : [name];
  const isGeneric = item.generics.params.some((param) => param.kind === "type");
  const isCopied = item.kind === "union" || (!isGeneric && alsoDerived.includes("Copy"));
  return {
    kind: "impl",
    attrs: NO_ATTRIBUTES,
    visibility: PRIVATE,
    span: at,
    generics: implGenerics(item, () => required.map((trait) => traitBound(trait, at))),
    trait: traitPath(name, at),
    selfType: selfType(item, at),
    isNegative: false,
    isUnsafe: false,
    body: new LazyGroup("{", at, () => deriveMembers(name, { item, at, isPacked, isCopied })),
  };
}

function traitPath(trait: DeriveName, span: Span): Path {
  return makePath(["$crate", TRAIT_MODULES[trait], trait].map((name) => ({ name, span, args: null })), span);
}

function traitBound(trait: DeriveName, span: Span): Bound {
  return { kind: "trait", path: traitPath(trait, span), isMaybe: false, span };
}

function selfType({ name, generics }: AdtItem, span: Span): Type {
  const args = generics.params.map(({ name }): Type => {
    return { kind: "path", span, path: makePath([{ name: name.name, span: name.span, args: null }], span) };
  });
  const lifetimes = generics.lifetimes.slice();
  const generic = args.length + lifetimes.length > 0 ? { args, lifetimes, constraints: [], span } : null;
  return { kind: "path", span, path: makePath([{ name: name.name, span: name.span, args: generic }], span) };
}

/** The item's generics, with `bounds` on every type parameter and on every `T::Name` that a field mentions. */
function implGenerics(item: AdtItem, bounds: () => Bound[]): Generics {
  const generics = copyUnresolved(item.generics);
  const typeNames = new Set<string>();
  for (const param of generics.params) {
    param.default = null;
    if (param.kind !== "type") continue;
    typeNames.add(param.name.name);
    param.bounds.push(...bounds());
  }
  if (typeNames.size === 0) return generics;
  for (const field of item.variants.flatMap((variant) => variant.fields)) {
    visitPathTypes(field.type, (type) => {
      const { qualifier, isGlobal, segments } = type.path;
      if (qualifier || isGlobal || segments.length < 2 || !typeNames.has(segments[0]!.name)) return;
      generics.predicates.push({ type: copyUnresolved(type), bounds: bounds() });
    });
  }
  return generics;
}

/** Fields of nodes that the resolver fills in. */
const RESOLVED_FIELDS = ["resolution", "scope", "def", "local"];

/** Whether `value` is made of syntax nodes, and so is no span, token, diagnostic or literal's bytes. */
function isSyntax(value: unknown): value is object {
  return typeof value === "object" && value !== null && !("ctx" in value) && !("message" in value) &&
    !ArrayBuffer.isView(value);
}

function copyUnresolved<T>(node: T): T {
  if (!isSyntax(node)) return node;
  if (Array.isArray(node)) return node.map(copyUnresolved) as T;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(node)) {
    const isResolved = RESOLVED_FIELDS.includes(key) || (key === "target" && "label" in node);
    copy[key] = isResolved ? null : copyUnresolved(value);
  }
  return copy as T;
}

function visitPathTypes(node: unknown, visit: (type: Extract<Type, { kind: "path" }>) => void): void {
  if (!isSyntax(node)) return;
  const typed = node as Type | { kind: "const" };
  if (typed.kind === "const") return;
  if (typed.kind === "path") visit(typed);
  for (const [key, value] of Object.entries(node)) {
    if (!RESOLVED_FIELDS.includes(key)) visitPathTypes(value, visit);
  }
}
