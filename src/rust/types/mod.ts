// What later stages may ask about items and types. Every function may throw a `Failure`.
export { defPath, displayTy } from "./display.ts";
export { genericsOf, identityArgs } from "./generics.ts";
export { discriminantsOf, discriminantType, reprOf } from "./adt.ts";
export { declaredTypeOf, fnSigOf, implTraitRef, traitOfMember } from "./signatures.ts";
export { fieldTypes, instantiate, monomorphize } from "./instantiate.ts";
export { dropImplOf, isCopy, isFreeze, isSized, needsDrop } from "./properties.ts";
export { implementsTrait, predicatesHold, resolveConst, resolveInstance, vtableMethods } from "./instances.ts";
