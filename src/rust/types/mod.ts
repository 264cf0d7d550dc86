// What later stages may ask about items and types. Every function may throw a `Failure`. An `env` is the definition
// whose `where` clauses are assumed, or null for monomorphic code, in which `impl Trait` types are revealed.
export { defPath } from "./def_path.ts";
export { discriminantOf, discriminantsOf } from "./discriminants.ts";
export { displayTy } from "./display.ts";
export { genericsOf, identityArgs } from "./generics.ts";
export { implementsTrait, predicatesHold, resolveConst, resolveInstance, vtableMethods } from "./instances.ts";
export { fieldTypes, instantiate, monomorphize } from "./instantiate.ts";
export { traitOfMember } from "./library_items.ts";
export { dropImplOf, isCopy, isFreeze, isSized, needsDrop, partsOf } from "./properties.ts";
export { discriminantType, reprOf } from "./repr.ts";
export { declaredTypeOf, fnSigOf, implTraitRef } from "./signatures.ts";
