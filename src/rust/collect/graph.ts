// The graph of what mentions what, which the collector explores and failures are traced back through.
import type { Span } from "../../diagnostics/mod.ts";
import type { BodyOwner, ClosureDef, ConstDef, FnDef, InlineConstDef, StaticDef } from "../defs.ts";
import type { Ty } from "../types/mod.ts";

/** Something that exists in the finished program, with concrete types. */
export type Item =
  | { readonly kind: "function"; readonly def: FnDef | ClosureDef; readonly args: readonly Ty[] }
  | { readonly kind: "constant"; readonly def: ConstDef | InlineConstDef | StaticDef; readonly args: readonly Ty[] }
  /** A generic body as it is written, which needs the constants in it that do not depend on its parameters. */
  | { readonly kind: "written"; readonly def: BodyOwner; readonly args: readonly Ty[] }
  | { readonly kind: "dropGlue"; readonly ty: Ty }
  | { readonly kind: "vtable"; readonly ty: Ty; readonly dyn: Ty }
  /** A use of a type's size or alignment. */
  | { readonly kind: "layout"; readonly ty: Ty };

export interface Mention {
  readonly by: Node;
  /** Null if it is not written anywhere, like a field's drop glue. */
  readonly span: Span | null;
}

export interface Node {
  readonly item: Item;
  /** The first is the one by which it was found. */
  readonly mentions: Mention[];
  /** Set if it is checked for its own sake. */
  root: BodyOwner | null;
}

export function itemKey(item: Item): string {
  if ("def" in item) return `${item.def.id}:${item.args.map((arg) => arg.id)}`;
  return item.kind === "vtable" ? `vtable ${item.ty.id} ${item.dyn.id}` : `${item.kind} ${item.ty.id}`;
}

export function isLibraryNode({ item }: Node): boolean {
  return "def" in item && item.def.crate.isLibrary;
}

/** The last place in the user's source on the way by which `node` was found. */
export function nearestUserSpan(node: Node): Span {
  let at = node;
  for (; !at.root; at = at.mentions[0]!.by) {
    const { by, span } = at.mentions[0]!;
    if (span && !isLibraryNode(by)) return span;
  }
  return at.root.span;
}
