// Paths in expressions and patterns.
import { error, Failure, type Span } from "../../diagnostics/mod.ts";
import type { AdtDef, ConstDef, FnDef, VariantDef } from "../defs.ts";
import { allowForNewerRust } from "../library_version.ts";
import type { ast } from "../syntax/mod.ts";
import {
  type AdtTy,
  adtTy,
  displayTy,
  type Expr,
  fail,
  findMember,
  fnItemTy,
  lowerArgs,
  lowerPathPrefix,
  lowerTraitRef,
  NO_ARGS,
  paramOf,
  requireDynCompatible,
  targetOf,
  type TraitRef,
  type Turbofish,
  type Ty,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";
import { fnItemNode } from "./nodes.ts";
import { Probe } from "./probe.ts";
import { sizedTypeOf } from "./value_types.ts";

/** A struct or enum variant, with the type that it builds. */
export interface Constructor extends Turbofish {
  readonly kind: "constructor";
  readonly variant: VariantDef;
  readonly ty: AdtTy;
}

function constructorOf(cx: BodyContext, variant: VariantDef, ty: AdtTy, span: Span): Constructor {
  cx.requireClauses(ty.def, ty.args, span);
  return { kind: "constructor", variant, ty };
}

export function lowerOwnArgs(
  cx: BodyContext,
  def: FnDef | ConstDef | AdtDef,
  segment: ast.PathSegment,
  leading: readonly Ty[],
): readonly Ty[] {
  const args = lowerArgs(cx.lowering, def, segment, leading, true);
  if (segment.args) { for (const arg of args.slice(leading.length)) requireDynCompatible(arg, segment.args.span); }
  return args.length === 0 ? args : args.map((arg) => cx.normalize(arg, segment.span));
}

/** `Enum::<T>::Variant` and `Variant::<T>` both give the enum's arguments. */
function resolvedVariant(cx: BodyContext, variant: VariantDef, path: ast.Path): Constructor {
  const segment = path.segments.slice(-2).find(({ args }) => args) ?? path.segments.at(-1)!;
  const ty = adtTy(variant.parent, lowerOwnArgs(cx, variant.parent, segment, NO_ARGS));
  return { ...constructorOf(cx, variant, ty, path.span), writtenArgs: segment.args };
}

function prefixType(cx: BodyContext, path: ast.Path, count: number): Ty {
  const ty = lowerPathPrefix(cx.lowering, path, count, true);
  requireDynCompatible(ty, path.span);
  return cx.settle(cx.normalize(ty, path.span));
}

/** `Self::Variant` or `Alias::Variant`. */
function variantOfType(cx: BodyContext, ty: Ty, path: ast.Path): Constructor | null {
  if (ty.kind !== "adt" || ty.def.item.kind !== "enum") return null;
  const { name } = path.segments.at(-1)!;
  const variant = ty.def.variants.find((variant) => variant.name === name);
  return variant ? constructorOf(cx, variant, ty, path.span) : null;
}

function structOfType(cx: BodyContext, ty: Ty, span: Span): Constructor {
  if (ty.kind === "adt" && ty.def.item.kind !== "enum") return constructorOf(cx, ty.def.variants[0]!, ty, span);
  return fail("E0071", span, `\`${displayTy(ty)}\` is not a struct, a union or a variant`);
}

/** The path of `Path { … }`. */
export function resolveStructPath(cx: BodyContext, path: ast.Path): Constructor {
  const count = path.segments.length;
  const target = path.resolution && targetOf(path);
  if (target?.kind === "variant") return resolvedVariant(cx, target, path);
  if (path.resolution?.length !== count && !path.qualifier?.trait) {
    const base = prefixType(cx, path, count - 1);
    const variant = variantOfType(cx, base, path);
    if (variant) return variant;
    const { name, span } = path.segments.at(-1)!;
    if (base.kind === "adt" && base.def.item.kind === "enum" && target?.kind !== "selfType") {
      fail("E0599", span, `\`${base.def.name}\` has no variant \`${name}\``);
    }
  }
  const writtenArgs = target?.kind === "adt" ? path.segments.at(-1)!.args : null;
  return { ...structOfType(cx, prefixType(cx, path, count), path.span), writtenArgs };
}

function itemUse(cx: BodyContext, def: FnDef | ConstDef, leading: readonly Ty[], path: ast.Path): Expr {
  const { span } = path;
  const args = lowerOwnArgs(cx, def, path.segments.at(-1)!, leading);
  if (def.kind === "fn") return { ...fnItemNode(cx, def, args, span), writtenArgs: path.segments.at(-1)!.args };
  cx.requireClauses(def, args, span);
  return { kind: "namedConst", ty: cx.instantiate(sizedTypeOf(def), args, span), span, def, args };
}

function traitMemberUse(cx: BodyContext, { trait, args }: TraitRef, path: ast.Path): Expr {
  const { name, span } = path.segments.at(-1)!;
  const member = findMember(trait, "fn", name) ?? findMember(trait, "const", name);
  if (member) return itemUse(cx, member, args.map((arg) => cx.normalize(arg, span)), path);
  const fault = error("E0576", span, `the trait \`${trait.name}\` has no function or constant \`${name}\``);
  throw new Failure(trait.crate.isLibrary ? allowForNewerRust(cx.session, fault, `\`${trait.name}::${name}\``) : fault);
}

function associatedUse(cx: BodyContext, path: ast.Path): Expr | Constructor {
  const ty = prefixType(cx, path, path.segments.length - 1);
  if (ty.kind === "error") return cx.errorExpr(path.span);
  const variant = variantOfType(cx, ty, path);
  if (variant) return variant;
  const probe = new Probe(cx, path.segments.at(-1)!, path.scope!, "path", [ty]);
  const candidate = probe.pick(ty) ?? (probe.admitPrivate() ? probe.pick(ty) : null);
  if (!candidate && ty.kind === "param" && cx.owner.kind === "anonConst") {
    fail(null, path.span, "this constant cannot depend on generic parameters");
  }
  if (!candidate) throw probe.notFound();
  return itemUse(cx, candidate.member, probe.confirm(candidate, ty), path);
}

export function resolveValuePath(cx: BodyContext, path: ast.Path): Expr | Constructor {
  const { span, qualifier, segments } = path;
  if (qualifier) {
    if (!qualifier.trait || segments.length > 1) return associatedUse(cx, path);
    return traitMemberUse(cx, lowerTraitRef(cx.lowering, qualifier.trait, cx.lowering.type(qualifier.type)), path);
  }
  const target = targetOf(path);
  const unresolved = segments.length - path.resolution!.length;
  if (unresolved === 1 && target.kind === "trait") {
    const { name } = segments.at(-1)!;
    // Before 2021, `Trait::name` may also mean `<dyn Trait>::name`.
    if (span.ctx.edition >= 2021 || cx.session.resolver.membersNamed(target, name).length > 0) {
      return traitMemberUse(cx, lowerTraitRef(cx.lowering, path, cx.table.fresh(), true), path);
    }
  }
  if (unresolved > 0) return associatedUse(cx, path);
  switch (target.kind) {
    case "local":
      return { kind: "local", ty: cx.localTypes.get(target.local) ?? cx.types.error, span, local: target.local };
    case "fn":
    case "const":
      return itemUse(cx, target, NO_ARGS, path);
    case "static":
      return { kind: "static", ty: cx.normalize(sizedTypeOf(target), span), span, def: target };
    case "variant":
      return resolvedVariant(cx, target, path);
    case "selfType":
      return structOfType(cx, prefixType(cx, path, 1), span);
    case "genericParam":
      if (target.param.kind !== "const") break;
      return { kind: "constParam", ty: cx.lowerType(target.param.type), span, param: paramOf(target) };
  }
  return fail("E0423", span, `\`${segments.at(-1)!.name}\` is not a value`);
}

/** A constructor as a value: a unit is the value itself, a tuple constructor a function. */
function constructorValue({ variant, ty, writtenArgs }: Constructor, span: Span): Expr {
  if (variant.item.shape === "named") fail("E0533", span, `\`${variant.name}\` has named fields, so it needs braces`);
  if (variant.item.shape === "tuple") return { kind: "fnItem", ty: fnItemTy(variant, ty.args), span, writtenArgs };
  return { kind: "adt", ty, span, variant, fields: [], base: null };
}

export function checkPath(cx: BodyContext, path: ast.Path): Expr {
  const value = resolveValuePath(cx, path);
  return value.kind === "constructor" ? constructorValue(value, path.span) : value;
}
