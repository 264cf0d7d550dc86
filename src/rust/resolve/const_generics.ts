// What an array length, const argument or discriminant may not use. Stable Rust lets its value depend on generic
// parameters only by being one of them.
import { error, type Span } from "../../diagnostics/mod.ts";
import type { ItemDef, PathTarget } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { stateOf } from "./items.ts";
import { broken } from "./modules.ts";
import type { Walker } from "./walker.ts";

type Generic = Extract<PathTarget, { kind: "genericParam" | "selfType" }>;

export function isPlainName(path: ast.Path): boolean {
  return path.segments.length === 1 && !path.qualifier && !path.isGlobal && !path.segments[0]!.args;
}

/** Before expansion: `N`, `{ N }`, or macro calls that may leave either. */
export function mayBeLoneName(expr: ast.Expr): boolean {
  if (expr.kind !== "block") return expr.kind === "macro" || expr.kind === "path" && isPlainName(expr.path);
  const { statements, tail } = expr.block;
  return (!tail || mayBeLoneName(tail)) &&
    statements.every((step) => step.kind === "macro" || step.kind === "expr" && mayBeLoneName(step.expr));
}

/** After expansion: `N` or `{ N }`. */
export function isLoneName(expr: ast.Expr): boolean {
  const inner = expr.kind === "block" && expr.block.statements.length === 0 ? expr.block.tail : expr;
  return inner?.kind === "path" && isPlainName(inner.path);
}

export function barredUse(name: string, span: Span): ast.Broken {
  const message = name === "Self"
    ? "this constant expression cannot use `Self`, which has generic parameters"
    : `this constant expression cannot use the generic parameter \`${name}\``;
  const note = name === "Self"
    ? "name the type, with concrete arguments"
    : "here a const parameter can only stand by itself, as in `[T; N]`";
  return broken(error(null, span, message, { notes: [{ level: "note", message: note }] }));
}

/** `barred` is as `Walker.barredGenerics`. */
export function isBarred(generic: Generic, barred: Walker["barredGenerics"]): boolean {
  if (generic.kind === "genericParam") {
    return barred === "all" || (barred === "consts" && generic.param.kind === "const");
  }
  const { owner } = generic;
  if (barred !== "all" || owner.crate.isLibrary) return false;
  if (owner.kind === "impl") return mentionsParameter(owner.item.selfType);
  return owner.kind === "trait" || owner.item.generics.params.length + owner.item.generics.lifetimes.length > 0;
}

/** False where that is not plain to see, as behind an alias. */
function mentionsParameter(type: ast.Type | ast.ConstArg): boolean {
  switch (type.kind) {
    case "ref":
      return type.lifetime?.name !== "'static" || mentionsParameter(type.pointee);
    case "array":
    case "slice":
      return mentionsParameter(type.element);
    case "tuple":
      return type.elements.some(mentionsParameter);
    case "const":
      return type.expr.kind === "path" && type.expr.path.resolution?.target.kind === "genericParam";
    case "path": {
      const { qualifier, resolution, segments } = type.path;
      if (qualifier) return mentionsParameter(qualifier.type);
      const args = resolution?.target.kind === "adt" ? segments.at(-1)!.args : null;
      if (!args) return resolution?.target.kind === "genericParam";
      return args.lifetimes.some(({ name }) => name !== "'static") || args.args.some(mentionsParameter);
    }
    default:
      return false;
  }
}

function declaresLifetime({ item, parent }: ItemDef, name: string): boolean {
  if ("generics" in item && item.generics.lifetimes.some((lifetime) => lifetime.name === name)) return true;
  return (parent?.kind === "impl" || parent?.kind === "trait") && declaresLifetime(parent, name);
}

/** The fault in naming this lifetime at the walker's place, if there surely is one. */
export function lifetimeFault(walker: Walker, { name, span }: ast.Ident): ast.Broken | null {
  const { item, crate } = walker;
  if (name === "'static" || name === "'_" || crate.isLibrary || stateOf(item).taint) return null;
  if (declaresLifetime(item, name)) return walker.barredGenerics === "none" ? null : barredUse(name, span);
  // The parser drops `for<'a>`, and a macro may have written one.
  if (walker.depth > 0 || item.span.ctx.expansion || span.ctx.expansion) return null;
  const hasBinder = /\bfor\b\s*[</]|'r#/.test(crate.session.sources.textOf(item.span));
  if (hasBinder || (item.parent?.kind === "impl" && item.parent.isDerived)) return null;
  return broken(error("E0261", span, `there is no lifetime \`${name}\` in scope`));
}
