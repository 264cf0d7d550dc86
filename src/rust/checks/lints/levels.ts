// Lint levels, from `#[allow]`, `#[expect]`, `#[warn]`, `#[deny]` and `#[forbid]` on whatever encloses a place.
import type { Diagnostic, Span } from "../../../diagnostics/mod.ts";
import type { Def } from "../../defs.ts";
import type { ast } from "../../syntax/mod.ts";
import { encloses } from "../encloses.ts";

export type LintLevel = "allow" | "warn" | "deny";

const LEVELS: Readonly<Record<string, LintLevel | "forbid">> = {
  allow: "allow",
  expect: "allow",
  warn: "warn",
  deny: "deny",
  forbid: "forbid",
};

/** The level of a lint at `span` in `owner`, where `fallback` is its level if no attribute names it. */
export function lintLevel(name: string, owner: Def, span: Span | null, fallback: LintLevel): LintLevel {
  const attrs = enclosingAttributes(owner, span);
  const level = levelIn(attrs, name) ?? fallback;
  return level === "warn" ? levelIn(attrs, "warnings") ?? level : level;
}

/** A lint's diagnostic, made at the lint's default level, at the level that the program asks for; null if allowed. */
export function applyLintLevel(diagnostic: Diagnostic, owner: Def): Diagnostic | null {
  const fallback = diagnostic.level === "error" ? "deny" : "warn";
  const level = lintLevel(diagnostic.code ?? "", owner, diagnostic.span, fallback);
  if (level === "allow") return null;
  return level === fallback ? diagnostic : { ...diagnostic, level: level === "deny" ? "error" : "warning" };
}

/** The last attribute decides, unless an earlier one forbids. */
function levelIn(attrs: readonly ast.Attribute[], name: string): LintLevel | null {
  let found: LintLevel | null = null;
  for (const attribute of attrs) {
    const list = attribute.args[0];
    if (!Object.hasOwn(LEVELS, attribute.name) || list?.kind !== "group") continue;
    if (!list.trees.some((token, index) => token.text === name && list.trees[index - 1]?.text !== "::")) continue;
    const level = LEVELS[attribute.name]!;
    if (level === "forbid") return "deny";
    found = level;
  }
  return found;
}

/** Outermost first. */
function enclosingAttributes(owner: Def, span: Span | null): ast.Attribute[] {
  const place = span ?? owner.span;
  let regions = owner.crate.session.resolver.lintRegions().filter((region) => encloses(region.span, place));
  const layers: (readonly ast.Attribute[])[] = [];
  const takeRegions = (isInside: (region: Span) => boolean): void => {
    const inside = regions.filter((region) => isInside(region.span));
    inside.sort((a, b) => Number(encloses(a.span, b.span)) - Number(encloses(b.span, a.span)));
    for (const region of inside) layers.push(region.attrs);
    regions = regions.filter((region) => !inside.includes(region));
  };
  for (let def: Def | null = owner; def; def = def.parent) {
    const { span: extent, parent } = def;
    takeRegions((region) => !parent || encloses(extent, region));
    layers.push(def.attrs);
  }
  return layers.reverse().flat();
}
