import { type AdtDef, type BodyOwner, type Def, findAttribute, type VariantDef } from "../defs.ts";
import { fieldTypes, type Ty } from "../types/mod.ts";
import { knownLength } from "./constants.ts";

/** Deeper nesting means a type that contains itself, which is reported elsewhere. */
const MAX_DEPTH = 64;

/** Which types have no values, as far as one body may know: a private field hides its emptiness. */
export class Emptiness {
  readonly #known = new Map<Ty, boolean>();
  #depth = 0;

  constructor(readonly viewer: BodyOwner) {}

  isEmpty(ty: Ty): boolean {
    switch (ty.kind) {
      case "never":
        return true;
      case "tuple":
        return this.#known.getOrInsertComputed(ty, () => ty.args.some((element) => this.isEmpty(element)));
      case "array":
        return (knownLength(ty) ?? 0) > 0 && this.isEmpty(ty.args[0]);
      case "adt":
        return this.#known.get(ty) ?? this.#isEmptyAdt(ty, ty.def);
      default:
        return false;
    }
  }

  isEmptyVariant(variant: VariantDef, args: readonly Ty[]): boolean {
    return variant.item.fields.some((_, index) =>
      this.seesField(variant, index) && this.isEmpty(fieldTypes(variant, args, this.viewer)[index]!)
    );
  }

  seesField(variant: VariantDef, index: number): boolean {
    const { visibility } = variant.item.fields[index]!;
    if (variant.parent.item.kind === "enum" || visibility.kind === "public") return true;
    if (variant.crate !== this.viewer.crate) return false;
    let item: Def = this.viewer;
    while (item.kind === "closure" || item.kind === "inlineConst" || item.kind === "anonConst") item = item.parent;
    return item.crate.session.resolver.scopeOf(item).canAccess(visibility, variant.parent);
  }

  /** Whether `adt` is an enum of another crate that may gain variants. */
  isOpenEnum(adt: AdtDef): boolean {
    return adt.item.kind === "enum" && adt.crate !== this.viewer.crate && !!findAttribute(adt.attrs, "non_exhaustive");
  }

  #isEmptyAdt(ty: Ty, adt: AdtDef): boolean {
    if (adt.item.kind === "union" || this.isOpenEnum(adt) || this.#depth > MAX_DEPTH) return false;
    this.#known.set(ty, false);
    this.#depth++;
    const isEmpty = adt.variants.every((variant) => this.isEmptyVariant(variant, ty.args));
    this.#depth--;
    this.#known.set(ty, isEmpty);
    return isEmpty;
  }
}
