// The types that items declare, lowered from their syntax. Results are generic and not normalised.
import { Failure, type Span, unsupported } from "../../diagnostics/mod.ts";
import type { ConstDef, Def, FnDef, ImplDef, ItemDef, StaticDef, TypeDef, VariantDef } from "../defs.ts";
import { query, type QueryStep } from "../query.ts";
import type { ast } from "../syntax/mod.ts";
import { enclosingItem, genericsOf, identityArgs, type ImplTraitNode, implTraitsIn } from "./generics.ts";
import { lowerConstArg } from "./lower_args.ts";
import { lowerDyn, lowerTraitRef } from "./lower_bounds.ts";
import { lowerPathPrefix } from "./lower_paths.ts";
import { fail, type Lowering } from "./lowering.ts";
import type { TraitRef } from "./predicate.ts";
import { returnTypeOf } from "./return_type.ts";
import {
  adtTy,
  arrayTy,
  type FnHeader,
  fnPtrTy,
  opaqueTy,
  ptrTy,
  refTy,
  SAFE_RUST_FN,
  sliceTy,
  type Ty,
  type Types,
} from "./ty.ts";

export interface FnSig {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  readonly header: FnHeader;
}

export class ItemLowering implements Lowering {
  readonly item: ItemDef | null;
  readonly types: Types;

  constructor(owner: Def, private readonly freshVariable: (() => Ty) | null = null) {
    const { resolver, types } = owner.crate.session;
    this.item = enclosingItem(owner);
    this.types = types;
    if (this.item) resolver.resolveSignature(this.item);
  }

  placeholder(span: Span): Ty {
    return this.freshVariable?.() ?? fail("E0121", span, "`_` cannot stand for a type in an item's signature");
  }

  within(item: ItemDef): Lowering {
    return new ItemLowering(item);
  }

  declaredType(def: TypeDef | ImplDef): Ty {
    return declaredTypeOf(def);
  }

  implTraitRef(def: ImplDef): TraitRef | null {
    return implTraitRef(def);
  }

  type(node: ast.Type): Ty {
    switch (node.kind) {
      case "path":
        return lowerPathPrefix(this, node.path, node.path.segments.length, false);
      case "ref":
        return refTy(this.type(node.pointee), node.isMut);
      case "ptr":
        return ptrTy(this.type(node.pointee), node.isMut);
      case "array":
        return arrayTy(this.type(node.element), lowerConstArg(this, node.length, this.types.usize));
      case "slice":
        return sliceTy(this.type(node.element));
      case "tuple":
        return this.types.tuple(node.elements.map((element) => this.type(element)));
      case "fn": {
        const header = { isUnsafe: node.isUnsafe, abi: node.abi, isVariadic: node.isVariadic };
        return fnPtrTy(node.inputs.map((input) => this.type(input)), this.output(node.output), header);
      }
      case "dyn":
        return lowerDyn(this, node.bounds, node.span);
      case "impl":
        return this.#implTrait(node);
      case "never":
        return this.types.never;
      case "infer":
        return this.placeholder(node.span);
      case "macro":
        throw new Failure(unsupported(node.span, "a macro in this position"));
      case "broken":
        throw new Failure(node.diagnostic);
    }
  }

  output(node: ast.Type | null): Ty {
    return node ? this.type(node) : this.types.unit;
  }

  #implTrait(node: ImplTraitNode): Ty {
    if (this.item?.kind === "fn") {
      const param = genericsOf(this.item).own.find(({ source }) => source === node);
      if (param) return param.ty;
      const index = implTraitsIn([returnTypeOf(this.item)]).indexOf(node);
      if (index >= 0) return opaqueTy(this.item, { index, node }, identityArgs(this.item));
    }
    if (this.item?.kind === "type") throw new Failure(unsupported(node.span, "`impl Trait` in a type alias"));
    return fail("E0562", node.span, "`impl Trait` can stand only in a function's parameters and return type");
  }
}

export function describeSignature(def: ItemDef | VariantDef): QueryStep {
  return { action: `working out the type of ${def.name ? `\`${def.name}\`` : "this impl"}`, span: def.span };
}

/** Of a constant, static, alias or associated type; for an impl, its `Self`. */
export const declaredTypeOf: (def: ConstDef | StaticDef | TypeDef | ImplDef) => Ty = query(
  describeSignature,
  (def: ConstDef | StaticDef | TypeDef | ImplDef) => {
    const lowering = new ItemLowering(def);
    const node = def.kind === "impl" ? def.item.selfType : def.item.type;
    if (!node) throw new Failure(unsupported(def.span, "a type without a definition"));
    return lowering.type(node);
  },
);

export const implTraitRef: (def: ImplDef) => TraitRef | null = query(
  describeSignature,
  (def: ImplDef) => def.item.trait && lowerTraitRef(new ItemLowering(def), def.item.trait, declaredTypeOf(def)),
);

export const declaredFieldTypes: (variant: VariantDef) => readonly Ty[] = query(
  describeSignature,
  (variant: VariantDef) => {
    const lowering = new ItemLowering(variant.parent);
    return variant.item.fields.map((field) => lowering.type(field.type));
  },
);

export const fnSigOf: (def: FnDef | VariantDef) => FnSig = query(describeSignature, (def: FnDef | VariantDef) => {
  if (def.kind === "variant") {
    return { inputs: declaredFieldTypes(def), output: adtTy(def.parent, identityArgs(def)), header: SAFE_RUST_FN };
  }
  const { item, foreignAbi } = def;
  const lowering = new ItemLowering(def);
  const isUnsafe = item.isUnsafe || (foreignAbi !== null && !item.isSafe);
  return {
    inputs: item.params.map((param) => lowering.type(param.type)),
    output: lowering.output(returnTypeOf(def)),
    header: { isUnsafe, abi: foreignAbi ?? item.abi, isVariadic: item.isVariadic },
  };
});
