// In a body, `include!` takes the first expression of its file. What follows it is refused only by a lint.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import type { Def } from "../defs.ts";
import { type ast, type Group, makeGroup, Parser } from "../syntax/mod.ts";
import type { Rib } from "./rib.ts";

function excusesTheRest({ name, args: [list] }: ast.Attribute): boolean {
  return /^(allow|expect|warn)$/.test(name) && list?.kind === "group" &&
    list.trees.some(({ text }) => text === "incomplete_include");
}

/** `contents` without the rest, if the place is in a body that allows `incomplete_include`. */
export function includedPart(place: Rib, contents: Group): Group {
  let isInBody = false;
  let isExcused = false;
  for (let def: Def | null = place.item ?? place.module; def; def = def.parent) {
    isInBody ||= def.kind === "fn" || def.kind === "const" || def.kind === "static";
    isExcused ||= def.attrs.some(excusesTheRest);
  }
  if (!isInBody || !isExcused) return contents;
  const p = new Parser(contents.trees, contents, true);
  if (attempt(() => p.expression()) instanceof Failure) return contents;
  return makeGroup(contents.text, contents.trees.slice(0, p.index), contents);
}
