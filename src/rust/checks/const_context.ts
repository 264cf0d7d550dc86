// Which bodies run at compile time, and under which rules.
import type { BodyOwner } from "../defs.ts";
import type { Body, LocalId } from "../mir/mod.ts";

export type ConstContext = "const" | "inlineConst" | "static" | "staticMut" | "constFn";

/** Null for code that only runs at run time. */
export function constContextOf(def: BodyOwner): ConstContext | null {
  switch (def.kind) {
    case "fn":
      return def.item.isConst ? "constFn" : null;
    case "closure":
      return null;
    case "static":
      return def.item.isMut ? "staticMut" : "static";
    case "inlineConst":
      return "inlineConst";
    default:
      return "const";
  }
}

/** Completes a sentence such as "this cannot be done …". */
export function inContext(context: ConstContext): string {
  if (context === "constFn") return "in a `const fn`";
  if (context === "inlineConst") return "in a `const` block";
  return context === "const" ? "in a constant" : "in a static's initialiser";
}

/** The item or anonymous constant that a closure or inline const is typed with. */
export function outermostBody(def: BodyOwner): BodyOwner {
  while (def.kind === "closure" || def.kind === "inlineConst") def = def.parent;
  return def;
}

/** The locals whose storage begins and never ends. In a constant's body, its final value may point at them. */
export function unendingLocals(body: Body): Set<LocalId> {
  const begun = new Set<LocalId>();
  const ended: LocalId[] = [];
  for (const block of body.blocks) {
    for (const statement of block.statements) {
      if (statement.kind === "storageLive") begun.add(statement.local);
      else if (statement.kind === "storageDead") ended.push(statement.local);
    }
  }
  for (const local of ended) begun.delete(local);
  return begun;
}
