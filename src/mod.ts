/**
 * kiln as a library, for Deno scripts and tests. Everything here returns data; nothing prints or exits.
 *
 * @module
 */
export { refix, type RefixOptions, type RefixResult } from "./binary/patch/refix.ts";
export type { Leak } from "./binary/scan/leak.ts";
export { scan, type ScanOptions, type ScanResult } from "./binary/scan/scan.ts";
export { bake, check, evaluate, type Outcome, type RustOptions } from "./build/rust_api.ts";
export { InputError } from "./diagnostics/input_error.ts";
export type { JsonDiagnostic, JsonSpan } from "./diagnostics/json.ts";
export type { Baked, BakeOptions } from "./eval/bake/bake.ts";
export type { CheckSummary } from "./eval/check.ts";
export type { EvaluatedItem } from "./eval/evaluate.ts";
export { newPlaceholder } from "./paths/placeholder.ts";
export { emitRules, type Emitted, type Tool } from "./paths/emit.ts";
export { decodePrefixMap, encodePrefixMap, type EnvFormat } from "./paths/env_formats.ts";
export { parseRule, parseScopedRule, type PrefixPair, type PrefixRule, remapPath } from "./paths/prefix_map.ts";
export { Unmapper } from "./paths/reverse.ts";
export { ALL_SCOPES, parseScopes, type Scope } from "./paths/scope.ts";
export { VERSION } from "./version.ts";
