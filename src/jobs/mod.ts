// What a user asks for, as data in and data out.
export type { Baked } from "./bake/mod.ts";
export { checkProject, type CheckSummary } from "./check.ts";
export { EvalJob, type EvaluatedItem, type Selection } from "./evaluate.ts";
export { expansionListing } from "./expansion_listing.ts";
export { JobSession, type Settings } from "./job_session.ts";
export { type Extent, layoutOfType, type TypeLayout, type VariantExtents } from "./layouts.ts";
export { layoutTable } from "./layout_table.ts";
export { mirListing } from "./mir_listing.ts";
export { openProject } from "./open_project.ts";
export { emitPrefixMap, parsePrefixMap } from "./paths_api.ts";
export { bake, check, evaluate, type Outcome, type RustOptions } from "./rust_api.ts";
export { type OnTargets, TargetComparison } from "./several_targets.ts";
export { FlagNames } from "./flag_names.ts";
export { constantInBody } from "./subjects.ts";
export { canonicalPath } from "./tracked_files.ts";
export { BuildStamps, WarmProject } from "./warm_project.ts";
