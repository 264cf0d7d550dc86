// MIR: building, analysis and printing. Every query may throw a `Failure`.
export { BitSet } from "./bit_set.ts";
export { builtMir } from "./build/body.ts";
export { type Analysis, solveForward } from "./dataflow.ts";
export { elaborateDrops } from "./elaborate_drops.ts";
export { type MovePath, MovePaths } from "./move_paths.ts";
export { checkMoves } from "./moves/check.ts";
export { nestedBodies } from "./nested_bodies.ts";
export { checkPatterns } from "./patterns/check.ts";
export { printMir } from "./print.ts";
export * from "./visit.ts";
