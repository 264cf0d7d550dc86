// Paths in type position, associated types among them.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import type { ItemDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { displayTy } from "./display.ts";
import { genericsOf, identityArgs, writtenGenerics } from "./generics.ts";
import { lowerArgs, paramOf } from "./lower_args.ts";
import {
  findTypeInBounds,
  findTypeInTrait,
  type FoundType,
  lowerDyn,
  lowerTraitRef,
  noSuchType,
  plainTarget,
  resolvedSegment,
  targetOf,
} from "./lower_bounds.ts";
import { fail, type Lowering } from "./lowering.ts";
import { adtTy, NO_ARGS, projectionTy, substitute, type Ty } from "./ty.ts";

/** The type that the first `count` segments of `path` name. `infers` is as for `lowerArgs`. */
export function lowerPathPrefix(lowering: Lowering, path: ast.Path, count: number, infers: boolean): Ty {
  let ty: Ty;
  let next: number;
  let isSelf = false;
  if (path.qualifier) {
    ty = lowering.type(path.qualifier.type);
    isSelf = plainTarget(path.qualifier.type)?.kind === "selfType";
    next = 0;
    if (path.qualifier.trait && count > 0) {
      const traitRef = lowerTraitRef(lowering, path.qualifier.trait, ty);
      const name = path.segments[next++]!;
      const found = findTypeInTrait(lowering, traitRef, name.name) ?? noSuchType(traitRef.trait, name, "E0576");
      ty = projectionTy(found.def, lowerArgs(lowering, found.def, name, found.args, infers));
      isSelf = false;
    }
  } else {
    ty = lowerResolvedPart(lowering, path, infers);
    isSelf = path.resolution!.target.kind === "selfType";
    next = path.resolution!.length;
  }
  for (; next < count; next++, isSelf = false) {
    const name = path.segments[next]!;
    const found = findAssociatedType(lowering, ty, isSelf, name);
    ty = projectionTy(found.def, lowerArgs(lowering, found.def, name, found.args, infers));
  }
  return ty;
}

function lowerResolvedPart(lowering: Lowering, path: ast.Path, infers: boolean): Ty {
  const target = targetOf(path);
  const segment = resolvedSegment(path);
  switch (target.kind) {
    case "primitive": {
      const ty = lowering.types.primitives.get(target.name);
      if (!ty) throw new Failure(unsupported(path.span, `the type \`${target.name}\``));
      return ty;
    }
    case "adt":
      return adtTy(target, lowerArgs(lowering, target, segment, NO_ARGS, infers));
    case "type":
      return substitute(lowering.declaredType(target), lowerArgs(lowering, target, segment, NO_ARGS, infers));
    case "genericParam":
      return paramOf(target);
    case "selfType": {
      const { owner } = target;
      if (owner.kind === "impl") return lowering.declaredType(owner);
      return owner.kind === "adt" ? adtTy(owner, identityArgs(owner)) : identityArgs(owner)[0]!;
    }
    case "trait":
      if ((path.typeEdition ?? path.span.ctx.edition) >= 2021) {
        fail("E0782", path.span, `\`${target.name}\` is a trait; its type needs \`dyn\``);
      }
      return lowerDyn(lowering, [{ kind: "trait", path, isMaybe: false, span: path.span }], path.span);
    default:
      return fail("E0573", path.span, `\`${segment.name}\` is not a type`);
  }
}

/** `Self::Name` or `T::Name`, which only the bounds in scope can explain. */
function findAssociatedType(lowering: Lowering, base: Ty, isSelf: boolean, name: ast.Ident): FoundType {
  for (let item = lowering.item; item; item = genericsOf(item).parent) {
    const found = (isSelf ? findInOwnTrait(lowering, item, name.name) : null) ??
      findTypeInBounds(lowering, base, boundsOn(item, base, isSelf), name.name);
    if (found) return found;
  }
  const shown = displayTy(base);
  if (base.kind === "param" || isSelf) {
    return fail("E0220", name.span, `no bound on \`${shown}\` has an associated type \`${name.name}\``);
  }
  return fail("E0223", name.span, `\`${shown}::${name.name}\` needs its trait: \`<${shown} as Trait>::${name.name}\``);
}

function findInOwnTrait(lowering: Lowering, item: ItemDef, name: string): FoundType | null {
  if (item.kind === "trait") return findTypeInTrait(lowering, { trait: item, args: identityArgs(item) }, name);
  const traitRef = item.kind === "impl" ? lowering.implTraitRef(item) : null;
  return traitRef && findTypeInTrait(lowering, traitRef, name);
}

/** The bounds that `item` itself writes on the parameter `base`, or on `Self`. */
export function boundsOn(item: ItemDef, base: Ty, isSelf: boolean): ast.Bound[] {
  const source = genericsOf(item).own.find((param) => param.ty === base)?.source;
  const bounds = source && source.kind !== "const" ? [...source.bounds] : [];
  for (const predicate of writtenGenerics(item)?.predicates ?? []) {
    const target = plainTarget(predicate.type);
    if (target?.kind === "genericParam" ? paramOf(target) === base : target?.kind === "selfType" && isSelf) {
      bounds.push(...predicate.bounds);
    }
  }
  return bounds;
}
