/// <reference types="./std.d.ts" />
/**
 * kiln as a library, for Deno scripts and tests. Everything here returns data; nothing prints or exits.
 *
 * @module
 */
export type { FileMessage } from "./binary/io/errors.ts";
export { refix, type RefixOptions, type RefixResult } from "./binary/patch/refix.ts";
export type { Leak } from "./binary/scan/leak.ts";
export { scan, type ScanOptions, type ScanResult } from "./binary/scan/scan.ts";
export { emitPrefixMap, parsePrefixMap } from "./build/paths_api.ts";
export { bake, check, evaluate, type Outcome, type RustOptions } from "./build/rust_api.ts";
export { InputError } from "./diagnostics/input_error.ts";
export type { JsonDiagnostic, JsonSpan } from "./diagnostics/json.ts";
export type { Baked } from "./eval/bake/bake.ts";
export type { CheckSummary } from "./eval/check.ts";
export type { EvaluatedItem } from "./eval/evaluate.ts";
export { type PrefixRule, remapPath } from "./paths/prefix_map.ts";
export type { Scope } from "./paths/scope.ts";
export { VERSION } from "./version.ts";
