// MIR: building, checking and printing. Every query may throw a `Failure`.
export { builtMir } from "./build/body.ts";
export { elaborateDrops } from "./elaborate_drops.ts";
export { checkMoves } from "./moves/check.ts";
export { checkPatterns } from "./patterns/check.ts";
export { printMir } from "./print.ts";
