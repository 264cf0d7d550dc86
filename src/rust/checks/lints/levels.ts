// Lint levels, from rustc's flags and from `#[allow]`, `#[expect]`, `#[warn]`, `#[deny]` and `#[forbid]` on
// whatever encloses a place.
import type { Diagnostic, Span } from "../../../diagnostics/mod.ts";
import type { Def } from "../../defs.ts";
import type { ast } from "../../syntax/mod.ts";
import { encloses } from "../encloses.ts";

export type LintLevel = "allow" | "warn" | "deny";

const LEVELS: Readonly<Record<string, LintLevel>> = {
  allow: "allow",
  expect: "allow",
  warn: "warn",
  deny: "deny",
  forbid: "deny",
};

/** The group that a lint is in, apart from `warnings`. */
const GROUPS: Readonly<Record<string, string>> = {
  unsafe_op_in_unsafe_fn: "rust_2024_compatibility",
  elided_lifetimes_in_associated_constant: "future_incompatible",
};

/** The level of a lint at `span` in `owner`, where `fallback` is its level if no attribute names it. */
export function lintLevel(name: string, owner: Def, span: Span | null, fallback: LintLevel): LintLevel {
  const attrs = enclosingAttributes(owner, span);
  const { levels = [], cap } = owner.crate.input.lints ?? {};
  const flagsFor = (lint: string): string[] => levels.flatMap((flag) => covers(flag.name, lint) ? flag.level : []);
  if (flagsFor(name).includes("force-warn")) return "warn";
  const levelOf = (lint: string): LintLevel | null => decide([...flagsFor(lint), ...attributesFor(attrs, lint)]);
  const own = levelOf(name) ?? fallback;
  const level = own === "warn" ? levelOf("warnings") ?? own : own;
  return cap === "allow" || (cap === "warn" && level === "deny") ? cap : level;
}

/** A lint's diagnostic, made at the lint's default level, at the level that the program asks for; null if allowed. */
export function applyLintLevel(diagnostic: Diagnostic, owner: Def): Diagnostic | null {
  const fallback = diagnostic.level === "error" ? "deny" : "warn";
  const level = lintLevel(diagnostic.code ?? "", owner, diagnostic.span, fallback);
  if (level === "allow") return null;
  return level === fallback ? diagnostic : { ...diagnostic, level: level === "deny" ? "error" : "warning" };
}

function covers(written: string, lint: string): boolean {
  return written === lint || written === GROUPS[lint];
}

/** The last word decides, unless an earlier one forbids. */
function decide(words: readonly string[]): LintLevel | null {
  return words.includes("forbid") ? "deny" : LEVELS[words.at(-1) ?? ""] ?? null;
}

/** The names of the attributes that set the level of the lint `name`. */
function attributesFor(attrs: readonly ast.Attribute[], name: string): string[] {
  return attrs.filter(({ name: level, args: [list] }) =>
    Object.hasOwn(LEVELS, level) && list?.kind === "group" &&
    list.trees.some((token, index) => covers(token.text, name) && list.trees[index - 1]?.text !== "::")
  ).map((attribute) => attribute.name);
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
