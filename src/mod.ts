/// <reference types="./std.d.ts" />
/**
 * kiln as a library, for Deno scripts and tests. Everything here returns data; nothing prints or exits.
 *
 * @module
 */
export {
  type FileMessage,
  type Leak,
  refix,
  type RefixOptions,
  type RefixResult,
  scan,
  type ScanOptions,
  type ScanResult,
} from "./binary/mod.ts";
export {
  bake,
  type Baked,
  check,
  type CheckSummary,
  emitPrefixMap,
  evaluate,
  type EvaluatedItem,
  type Outcome,
  parsePrefixMap,
  type RustOptions,
} from "./jobs/mod.ts";
export { InputError, type JsonDiagnostic, type JsonSpan } from "./diagnostics/mod.ts";
export { type PrefixRule, remapPath, type Scope } from "./paths/mod.ts";
export { VERSION } from "./version.ts";
