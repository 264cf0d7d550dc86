// The checks on single bodies, and the form in which a body is evaluated.
export { applyLintLevel, type LintLevel, lintLevel } from "./lints/levels.ts";
export { executableMir } from "./pipeline.ts";
