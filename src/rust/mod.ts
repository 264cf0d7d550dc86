// What all stages of the front end share. Each stage has a `mod.ts` of its own.
export {
  type ConstEvaluator,
  type ConstOwner,
  type ConstValue,
  TooGeneric,
  type ValueReferent,
  type ValueTree,
} from "./const_value.ts";
export type { LintFlags } from "./crate_flags.ts";
export {
  type AdtDef,
  type BodyOwner,
  type ConstDef,
  type Def,
  findAttribute,
  type FnDef,
  type ImplDef,
  type ItemDef,
  libraryName,
  type Local,
  type StaticDef,
  type TraitDef,
  type VariantDef,
} from "./defs.ts";
export { Queries, query, sessionCache } from "./query.ts";
export type { BodyFacts, Crate, CrateInput, FileReader, Resolver, Session, SessionOptions } from "./session.ts";
export type { Target } from "./target.ts";
export { builtInTarget, builtInTriples, referenceTarget, targetFromSpec, type TargetSpec } from "./target_spec.ts";
