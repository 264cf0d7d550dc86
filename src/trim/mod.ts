// Trimmed builds: compiler wrappers, artifacts and verification.
export type { Difference } from "./compare.ts";
export type { Job } from "./job.ts";
export { explainLeaks, scanArtifacts } from "./leaks.ts";
export { findReverseMap, readReverseMap, REVERSE_MAP_NAME, updateReverseMap, writeReverseMap } from "./reverse_map.ts";
export { type Built, runTrimmed, UnsupportedBuild } from "./trimmed_build.ts";
export type { Comparison } from "./verify.ts";
