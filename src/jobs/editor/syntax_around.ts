// The parts of a resolved item that enclose a position and may have a value or a layout.
//
// The walk goes by the fields that nodes happen to have, not by their kinds, so that new syntax needs no case here. It
// prunes nothing by span: the argument of a macro lies outside the spans of the nodes that the macro put around it.
import type { Span } from "../../diagnostics/mod.ts";
import type { ConstOwner, Def, ItemDef } from "../../rust/mod.ts";
import type { ast } from "../../rust/syntax/mod.ts";
import { isNamedAt, isWrittenAt } from "./places.ts";

export type Enclosing =
  & {
    readonly span: Span;
    /** The innermost item, closure or constant expression around it. */
    readonly owner: Def;
  }
  & (
    | { readonly kind: "segment"; readonly path: ast.Path; readonly index: number; readonly isConstructor: boolean }
    | { readonly kind: "length" | "discriminant" | "argument"; readonly arg: ast.ConstArg }
    | { readonly kind: "constBlock"; readonly def: ConstOwner }
    /** One that is no path. */
    | { readonly kind: "type"; readonly node: ast.Type }
  );

/** The fields that lead out of the tree, or to tokens. */
const FOREIGN_FIELDS: ReadonlySet<string> = new Set(
  ["def", "resolution", "scope", "local", "diagnostic", "attrs", "tokens", "call", "literal", "visibility"],
);
const ROLES: Readonly<Record<string, "length" | "discriminant">> = {
  length: "length",
  count: "length",
  discriminant: "discriminant",
};

type Node = ast.Expr | ast.Type | ast.Pattern | ast.ConstArg | ast.Path;

/** Innermost first. */
export function syntaxAround(item: ItemDef, position: number): Enclosing[] {
  const found: Enclosing[] = [];
  const note = (node: Node, field: string, parent: { kind?: string }, owner: Def): void => {
    if ("segments" in node) {
      const index = node.segments.findIndex((segment) => isNamedAt(item.crate, segment, position));
      const isConstructor = parent.kind === "struct" || parent.kind === "tupleStruct";
      if (index < 0) return;
      found.push({ kind: "segment", span: node.segments[index]!.span, owner, path: node, index, isConstructor });
    } else if (node.span && isWrittenAt(node.span, position)) {
      const { span } = node;
      if (node.kind === "constBlock" && node.def) found.push({ kind: "constBlock", span, owner, def: node.def });
      else if ("expr" in node && node.kind === "const" && node.def) {
        found.push({ kind: ROLES[field] ?? "argument", span, owner, arg: node });
      } else if ("element" in node && node.kind !== "repeat" || "pointee" in node) {
        found.push({ kind: "type", span, owner, node });
      }
    }
  };
  const visit = (node: unknown, field: string, parent: object, owner: Def): void => {
    if (typeof node !== "object" || node === null || "lo" in node) return;
    if (Array.isArray(node)) return node.forEach((each) => visit(each, field, parent, owner));
    const { kind, def } = node as { kind?: string; def?: Def | null };
    const isJump = kind === "break" || kind === "continue";
    for (const [name, child] of Object.entries(node)) {
      if (!FOREIGN_FIELDS.has(name) && !(isJump && name === "target")) visit(child, name, node, def ?? owner);
    }
    note(node as Node, field, parent, owner);
  };
  const { resolver } = item.crate.session;
  resolver.resolveSignature(item);
  visit(item.item, "", item, item);
  if (item.kind === "fn" || item.kind === "const" || item.kind === "static") visit(resolver.body(item), "", item, item);
  return found;
}
