// The state of resolving one signature or body, and the re-entry points of its mutually recursive parts.
import { Failure, type Span } from "../../diagnostics/mod.ts";
import type { Def, ItemDef } from "../defs.ts";
import type { ast, Group } from "../syntax/mod.ts";
import { activeAttributes } from "./attributes.ts";
import { resolveBlock } from "./blocks.ts";
import type { CrateState } from "./crate_state.ts";
import { resolveConstArg, resolveExpr, resolveOptional } from "./expressions.ts";
import type { Folder } from "./files.ts";
import { type Place, stateOf } from "./items.ts";
import type { Enclosure } from "./jumps.ts";
import { Variables } from "./locals.ts";
import type { GenericHit } from "./lookup.ts";
import { expandCall } from "./macros.ts";
import { broken, type MacroScope, NO_ATTRIBUTES } from "./modules.ts";
import type { Rib } from "./rib.ts";
import { resolveGenericArgs, resolveType } from "./type_syntax.ts";

const LINT_LEVELS = ["allow", "warn", "deny", "forbid", "expect"];

export class Walker implements Place {
  rib: Rib;
  macros: MacroScope | null;
  depth: number;
  readonly folder: Folder;
  readonly crate: CrateState;
  /** The innermost item, closure or constant expression. */
  owner: Def;
  readonly variables: Variables = new Variables();
  /** The loops, labelled blocks, closures and constants around the current expression. */
  readonly enclosures: Enclosure[] = [];
  constDepth = 0;
  /** The first pattern whose variables are unknown. */
  brokenPattern: ast.Broken | null = null;
  /** The kinds of generic parameter that the current constant expression may not use. */
  barredGenerics: "none" | "consts" | "all" = "none";
  /** Those used so far, while macros may yet reduce that expression to a lone parameter. */
  genericUses: (ast.Ident & Pick<GenericHit, "generic">)[] | null = null;

  constructor(readonly item: ItemDef) {
    const state = stateOf(item);
    this.rib = state.rib;
    this.macros = state.macros;
    this.depth = state.depth;
    this.folder = state.folder;
    this.crate = state.rib.module.crate;
    this.owner = item;
  }

  expr(expr: ast.Expr): ast.Expr {
    return resolveExpr(this, expr);
  }

  /** Null if `cfg` removes it. */
  optionalExpr(expr: ast.Expr): ast.Expr | null {
    return resolveOptional(this, expr);
  }

  block(block: ast.Block): void {
    resolveBlock(this, block);
  }

  type(type: ast.Type): ast.Type {
    return resolveType(this, type);
  }

  genericArgs(args: ast.GenericArgs): void {
    resolveGenericArgs(this, args);
  }

  constArg(arg: ast.ConstArg, barred: "consts" | "all" = "all"): void {
    resolveConstArg(this, arg, barred);
  }

  /** Expands a call, and has `resolve` parse and resolve the output. */
  expand<Node>(call: ast.MacroCall, resolve: (output: Group) => Node): Node | ast.Broken {
    const expanded = expandCall(this, call);
    if ("level" in expanded) return broken(expanded);
    this.depth++;
    const node = resolve(expanded.output);
    this.depth--;
    return node;
  }

  /** Whether `cfg` keeps what bears these attributes; the fault, if a condition is malformed. */
  isActive(attrs: readonly ast.Attribute[], span: Span): boolean | ast.Broken {
    if (attrs.length === 0) return true;
    const active = activeAttributes(this.crate, attrs);
    if (active instanceof Failure) return broken(active.diagnostics[0]!);
    if (active?.some((attribute) => LINT_LEVELS.includes(attribute.name))) {
      this.crate.context.lintedRegions.push({ crate: this.crate, span, attrs: active });
    }
    return active !== null;
  }

  /** A closure or constant expression of the current owner. */
  createDef<Created extends Def>(kind: Created["kind"], span: Span, arg: ast.ConstArg | null): Created {
    const { owner: parent, crate, rib } = this;
    const id = crate.context.nextId();
    const def = { kind, id, name: "", parent, crate, span, attrs: NO_ATTRIBUTES, answers: null, arg, rib };
    return def as Def as Created;
  }
}
