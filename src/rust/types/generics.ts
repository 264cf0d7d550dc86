// Which generic parameters an item has, and at which index each stands in an argument list.
import type { Def, ItemDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { ast } from "../syntax/mod.ts";
import type { ParamTy, Ty } from "./ty.ts";

export type ImplTraitNode = Extract<ast.Type, { kind: "impl" }>;

export interface GenericParam {
  readonly ty: ParamTy;
  /** Null for a trait's `Self`; an `impl` node for `impl Trait` in argument position. */
  readonly source: ast.GenericParam | ImplTraitNode | null;
}

export interface Generics {
  /** The impl or trait whose parameters come first. */
  readonly parent: ItemDef | null;
  readonly parentCount: number;
  readonly own: readonly GenericParam[];
  readonly count: number;
  readonly identity: readonly Ty[];
}

const NO_GENERICS: Generics = { parent: null, parentCount: 0, own: [], count: 0, identity: [] };
const known = sessionCache<ItemDef, Generics>();

/** The innermost item around `def`, or `def` itself; null for a module outside any. */
export function enclosingItem(def: Def): ItemDef | null {
  switch (def.kind) {
    case "module":
    case "variant":
    case "closure":
    case "inlineConst":
    case "anonConst":
      return def.parent && enclosingItem(def.parent);
    default:
      return def;
  }
}

export function writtenGenerics(def: ItemDef): ast.Generics | null {
  return def.kind === "const" || def.kind === "static" ? null : def.item.generics;
}

/** Anonymous constants have no parameters: stable Rust does not let their values depend on any. */
export function genericsOf(def: Def): Generics {
  if (def.kind === "closure" || def.kind === "inlineConst" || def.kind === "variant") return genericsOf(def.parent);
  if (def.kind === "module" || def.kind === "anonConst" || def.kind === "static") return NO_GENERICS;
  let generics = known(def.crate.session).get(def);
  if (!generics) known(def.crate.session).set(def, generics = collectGenerics(def));
  return generics;
}

export function identityArgs(def: Def): readonly Ty[] {
  return genericsOf(def).identity;
}

function collectGenerics(def: ItemDef): Generics {
  const parent = def.parent?.kind === "impl" || def.parent?.kind === "trait" ? def.parent : null;
  if (!parent && def.kind === "const") return NO_GENERICS;
  def.crate.session.resolver.resolveSignature(def);
  const inherited = parent ? identityArgs(parent) : [];
  const own: GenericParam[] = [];
  const hasRelaxingClause = writtenGenerics(def)?.predicates.some(({ bounds }) => relaxesSized(bounds));
  const add = (name: string, source: GenericParam["source"]): void => {
    const isSized = source?.kind === "type" && !relaxesSized(source.bounds) && !hasRelaxingClause;
    own.push({ ty: def.crate.session.types.param(inherited.length + own.length, name, isSized), source });
  };
  if (def.kind === "trait") add("Self", null);
  for (const param of writtenGenerics(def)?.params ?? []) add(param.name.name, param);
  if (def.kind === "fn") {
    const bounds = def.item.generics.params.flatMap((param) => param.kind === "type" ? param.bounds : []);
    for (const node of implTraitsIn(def.item.params.map((param) => param.type), bounds)) add(implTraitName(node), node);
  }
  const identity = [...inherited, ...own.map((param) => param.ty)];
  return { parent, parentCount: inherited.length, own, count: identity.length, identity };
}

export function relaxesSized(bounds: readonly ast.Bound[]): boolean {
  return bounds.some((bound) => bound.kind === "trait" && bound.isMaybe);
}

function implTraitName(node: ImplTraitNode): string {
  const traits = node.bounds.flatMap((bound) => bound.kind === "trait" ? [bound.path.segments.at(-1)!.name] : []);
  return `impl ${traits.join(" + ")}`;
}

/** Every `impl Trait` in `bounds` and `types`, outer ones first. */
export function implTraitsIn(types: readonly (ast.Type | null)[], bounds: readonly ast.Bound[] = []): ImplTraitNode[] {
  const found: ImplTraitNode[] = [];
  const visitBounds = (bounds: readonly ast.Bound[]): void => {
    for (const bound of bounds) if (bound.kind === "trait") visitPath(bound.path);
  };
  const visitPath = (path: ast.Path): void => {
    for (const { args } of path.segments) {
      if (!args) continue;
      for (const arg of args.args) if (arg.kind !== "const") visit(arg);
      for (const constraint of args.constraints) {
        visit(constraint.type);
        visitBounds(constraint.bounds);
      }
    }
  };
  const visit = (type: ast.Type | null): void => {
    switch (type?.kind) {
      case "impl":
        found.push(type);
        return visitBounds(type.bounds);
      case "dyn":
        return visitBounds(type.bounds);
      case "path":
        return visitPath(type.path);
      case "ref":
      case "ptr":
        return visit(type.pointee);
      case "array":
      case "slice":
        return visit(type.element);
      case "tuple":
        return type.elements.forEach(visit);
    }
  };
  visitBounds(bounds);
  types.forEach(visit);
  return found;
}
