// What later stages may ask about items and types. Every function may throw a `Failure`. An `env` is the definition
// whose `where` clauses are assumed, or null for monomorphic code, in which `impl Trait` types are revealed.
export { BINDERS, hasLifetimes, mayBindLifetimes } from "./binders.ts";
export { callSignature, isAlwaysCopy, isNeverSized, lastField } from "./builtin_impls.ts";
export { defPath } from "./def_path.ts";
export { discriminantOf, discriminantsOf } from "./discriminants.ts";
export { displayPredicate, displayTy } from "./display.ts";
export { requireDynCompatible } from "./dyn_compatibility.ts";
export { environmentOf, forgetMonomorphicProofs } from "./environment.ts";
export { genericsOf, identityArgs, implTraitsIn } from "./generics.ts";
export { ancestry, type BodyInProgress, type Cause, causeAt, type Goal, goalFor } from "./goal.ts";
export { implementsTrait, predicatesHold, resolveConst, resolveInstance, vtableMethods } from "./instances.ts";
export { fieldTypes, instantiate, monomorphize } from "./instantiate.ts";
export {
  findMember,
  type FnTraitName,
  fnTraitName,
  libraryAdt,
  libraryTrait,
  requireFn,
  requireType,
  traitOfMember,
} from "./library_items.ts";
export { anonConstsOf, anonConstType, defaultOf, lowerArgs, lowerConstArg, paramOf } from "./lower_args.ts";
export { lowerBounds, lowerTraitRef, targetOf } from "./lower_bounds.ts";
export { lowerPathPrefix } from "./lower_paths.ts";
export { fail } from "./lowering.ts";
export {
  mapPredicate,
  type Predicate,
  predicateFlags,
  sizedPredicate,
  substitutePredicate,
  traitPredicate,
  type TraitRef,
} from "./predicate.ts";
export { evaluateConstArg } from "./project.ts";
export { dropImplOf, findUnmet, isCopy, isFreeze, isSized, needsDrop, partsOf } from "./properties.ts";
export { discriminantType, reprOf } from "./repr.ts";
export { returnTypeOf } from "./return_type.ts";
export { headOf, inherentBounds, matchImpl, unifyWithAssumption } from "./select.ts";
export { declaredFieldTypes, declaredTypeOf, type FnSig, fnSigOf, implTraitRef, ItemLowering } from "./signatures.ts";
export { Solver } from "./solver.ts";
export {
  type AdtTy,
  adtTy,
  type ArrayTy,
  arrayTy,
  type ClosureTy,
  closureTy,
  type ConstTy,
  type DynTy,
  findInParts,
  flagsOf,
  type FloatTy,
  type FnItemTy,
  fnItemTy,
  type FnPtrTy,
  fnPtrTy,
  HAS_ALIAS,
  HAS_CLOSURE,
  HAS_ERROR,
  HAS_INFER,
  HAS_OPAQUE,
  HAS_PARAM,
  type InferVar,
  type IntInfo,
  type IntTy,
  isBox,
  isUnion,
  isUnit,
  mapArgs,
  NO_ARGS,
  type OpaqueSite,
  type OpaqueTy,
  opaqueTy,
  type PointerTy,
  projectionTy,
  ptrTy,
  refTy,
  SAFE_RUST_FN,
  Seen,
  sliceTy,
  substitute,
  type Ty,
  Types,
} from "./ty.ts";
export type {
  Arm,
  CallSyntax,
  Coercion,
  Expr,
  ExprOf,
  FieldInit,
  FieldPattern,
  JumpTarget,
  Pattern,
  Statement,
  TableCell,
  Turbofish,
  TypedBody,
} from "./typed_tree.ts";
export {
  hasUnboundVariables,
  isUnknown,
  mayMatch,
  type OpaqueDefiner,
  resolve,
  shallow,
  someVariable,
  Unifier,
} from "./unify.ts";
export { explainUnmet, hiddenImplsIn } from "./unmet_goals.ts";
export { declaredBounds, dynPredicates, elaborate, predicatesOf } from "./where_clauses.ts";
