// The checks on single bodies, and the form in which a body is evaluated.
export { constContextOf, outermostBody } from "./const_context.ts";
export { declaredLifetimeDiagnostics } from "./declared_lifetimes.ts";
export { encloses } from "./encloses.ts";
export { shortBorrowErrors } from "./lifetimes/short_borrows.ts";
export { knownPanicLints } from "./lints/known_panics.ts";
export { KnownValues } from "./lints/known_values.ts";
export { applyLintLevel, type LintLevel, lintLevel } from "./lints/levels.ts";
export { discriminantLints, overflowingLiteralLints } from "./lints/literals.ts";
export { packedBorrowErrors } from "./packed_borrows.ts";
export { executableMir, validMir } from "./pipeline.ts";
export { findCandidates } from "./promotion/candidates.ts";
export { transmuteErrors } from "./transmutes.ts";
export { unsafetyDiagnostics } from "./unsafety.ts";
export { nestedBodies, walkBody } from "./walk_body.ts";
